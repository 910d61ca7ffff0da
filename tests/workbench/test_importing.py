"""Files in and out through the API, and the starter lexicons."""

import pytest

from tests.workbench.support import LEXICON, entry
from workbench import limits
from workbench.lexicons import starters


def counts(report):
    return tuple(report[name] for name in ("added", "changed", "unchanged", "kept"))


def test_an_import_is_one_change_set_and_a_repeat_is_none(reviewer):
    texts = [entry(f"zork{number} NOUN", "x") for number in range(1_200)]
    assert (counts(report := reviewer.upload(*texts)), report["version"]) == ((1_200, 0, 0, 0), 1)
    assert (counts(report := reviewer.upload(*texts)), report["version"]) == ((0, 0, 1_200, 0), 1)
    assert len(reviewer.get("versions/")["results"][0]["keys"]) == 4


@pytest.mark.parametrize("name", ["reviewer", "owner"])
def test_a_second_import_keeps_what_was_edited_or_deleted_unless_told(name, person):
    writer, keys = person(name), ["cat NOUN", "dog NOUN", "fish NOUN"]
    writer.upload(*(entry(key, "1") for key in keys))
    edited = writer.edit("cat NOUN", entry("cat NOUN", "by hand"))
    writer.remove(writer.item("dog NOUN"))
    second = [entry(key, "2") for key in keys]
    report = writer.upload(*second)
    assert (counts(report), report["kept_keys"]) == ((0, 1, 0, 2), keys[:2])
    assert writer.item("cat NOUN") == edited
    assert counts(writer.upload(*second, overwrite=True)) == (1, 1, 1, 0)


def test_an_import_that_was_undone_can_be_done_again(reviewer):
    reviewer.upload(entry("cat NOUN", "1"))
    second = entry("cat NOUN", "2"), entry("dog NOUN", "2")
    reviewer.undo(reviewer.upload(*second)["version"])
    assert counts(reviewer.upload(*second)) == (1, 1, 0, 0)


def test_an_edit_that_an_undo_brings_back_is_still_protected(reviewer):
    reviewer.add(entry("cat NOUN", "by hand"))
    reviewer.undo(reviewer.upload(entry("cat NOUN", "2"), overwrite=True)["version"])
    assert reviewer.upload(entry("cat NOUN", "2"))["kept"] == 1


@pytest.mark.parametrize(
    ("last", "line"), [(entry("cat NOUN", "again"), 5), ('Start dog NOUN\n  Put (SIZE "x");\nFinish', 6), ("Strat", 5)]
)
def test_a_bad_file_names_its_line_and_stores_nothing(last, line, owner):
    assert owner.upload(entry("cat NOUN", "1"), last, expect=400)["line"] == line
    assert owner.get("addenda/") == []


def test_an_entry_may_use_a_function_from_further_down_its_file(reviewer):
    caller = 'Start cat NOUN\n  If (CN has LATER) Then < Put (TARGET "x"); >;\nFinish'
    report = reviewer.upload(caller, "Define LATER\n  If (CN has Postbrother n) Then < Return (n); >;\nFinish")
    assert report["added"] == 2
    assert report["warnings"] == ["Line 2: The word gets no target where no rule holds."]


def test_a_legacy_encoding_is_refused_until_it_is_named(reviewer):
    file = entry("book NOUN", "ספר").encode("windows-1255")
    assert reviewer.post("import/", {"file": file}, expect=400)["line"] == 2
    reviewer.post("import/", {"file": file, "encoding": "windows-1255"})
    assert reviewer.keys(q="ספר") == ["book NOUN"]


@pytest.mark.parametrize("path", [LEXICON + "import/", "corpora/"])
@pytest.mark.parametrize("encoding", ["klingon", "hex", "idna", "utf-16", "undefined", "punycode", "unicode_escape"])
def test_an_encoding_that_cannot_read_the_file_is_refused(path, encoding, reviewer):
    reviewer.ask("POST", path, {"file": b"Start \xff\\u12 NOUN", "encoding": encoding}, expect=400)


def test_a_file_over_the_limit_is_refused(reviewer, monkeypatch):
    monkeypatch.setattr(limits, "UPLOAD_BYTES", 1_000)
    assert reviewer.upload(entry("cat NOUN", "x" * 1_000), expect=413)["code"] == "too_large"


def test_an_export_is_given_to_a_client_that_asks_for_text(reviewer):
    response = reviewer.client.get(f"/api/v1/{LEXICON}export/", headers={"Accept": "text/plain"})
    assert response.headers["Content-Disposition"] == 'attachment; filename="work.lex"'


def test_an_upgrade_renews_the_starter_items_that_nobody_has_changed(reviewer, admin, tmp_path, monkeypatch):
    def ship(target, *words):
        (tmp_path / "work" / "words.lex").write_text("\n".join(entry(f"{word} NOUN", target) for word in words))
        starters.load_starters()

    (tmp_path / "work").mkdir()
    (tmp_path / "starters.toml").write_text('[work]\nsource = "en"\ntarget = "he"')
    monkeypatch.setattr(starters, "_FOLDER", tmp_path)
    monkeypatch.setattr(starters, "_LIST", tmp_path / "starters.toml")
    ship("1", "kept", "edited", "deleted", "dropped", "undone")
    reviewer.edit("edited NOUN", entry("edited NOUN", "by hand"))
    reviewer.remove(reviewer.item("deleted NOUN"))
    reviewer.add(entry("own NOUN", "by hand"))
    reviewer.load("new,נגזר,noun")
    reviewer.edit("undone NOUN", entry("undone NOUN", "a mistake"))
    reviewer.undo(reviewer.version())
    for _ in range(2):
        ship("2", "kept", "edited", "deleted", "own", "new", "undone")
    shown = {row["key"].split()[0]: row["summary"] for row in reviewer.get("items/")["results"]}
    assert shown == {"kept": "2", "edited": "by hand", "own": "by hand", "new": "2", "undone": "2"}
    assert reviewer.version() == 8

    reviewer.undo(8)
    ship("2", "kept", "new")
    assert reviewer.item("kept NOUN")["text"] == entry("kept NOUN", "1")
