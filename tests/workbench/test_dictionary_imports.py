"""What a dictionary's import writes, what it leaves alone, and how it is undone."""

import pytest

from tests.workbench.support import LEXICON, entry, glossary
from workbench.dictionaries.models import Dictionary, StoredArticle
from workbench.errors import Conflict
from workbench.exchange.importing import Watcher, import_file
from workbench.exchange.reading import ImportedFile
from workbench.exchange.reports import ImportOptions
from workbench.lexicons import staging, undoing
from workbench.lexicons.catalogue import find_lexicon
from workbench.lexicons.staging import Destination

ROWS = "eat,אכל,verb", "cat,חתול,noun", "dog,כלב,noun"
LRX = b"""<rules>
<rule><match lemma="big"/><match lemma="cat" tags="n.*"><select lemma="%s"/></match></rule>
</rules>""" % "נמר".encode()


def counts(report):
    return tuple(report[name] for name in ("added", "changed", "unchanged", "kept"))


def kept(report):
    return {
        case["key"]: each["reason"] for each in report["reasons"] if each["outcome"] == "kept" for case in each["cases"]
    }


def summaries(person, **query):
    return {row["key"]: row["summary"] for row in person.get("items/", kind="entry", **query)["results"]}


def test_it_is_one_change_set_and_a_repeat_changes_nothing(reviewer):
    first, second = reviewer.load(*ROWS), reviewer.load(*ROWS)
    assert (counts(first), first["version"], first["is_new_version"]) == ((3, 0, 0, 0), 1, True)
    assert (counts(second), second["version"], second["is_new_version"]) == ((0, 0, 3, 0), 1, False)
    assert second["dictionary"] == first["dictionary"] == Dictionary.objects.get().pk


def test_a_file_that_main_already_has_is_not_stored_again_above_it(reviewer, owner):
    assert reviewer.load(*ROWS)["dictionary"] == owner.load(*ROWS)["dictionary"]
    assert owner.version(layer="owner/personal") == 0


def test_it_replaces_what_an_earlier_dictionary_gave_and_a_lex_file_replaces_that(reviewer):
    reviewer.load(*ROWS)
    assert counts(reviewer.load("eat,זלל,verb", *ROWS[1:])) == (0, 1, 2, 0)
    assert counts(reviewer.upload(entry("eat VERB", "סעד"))) == (0, 1, 0, 0)


@pytest.mark.parametrize("importer", ["reviewer", "owner"])
@pytest.mark.parametrize("key", ["eat VERB", "eat", "EAT VERB", "Eat VERB"])
@pytest.mark.parametrize("how", ["add", "upload"])
def test_what_a_person_wrote_is_neither_replaced_nor_outranked(how, key, importer, reviewer, person):
    getattr(reviewer, how)(entry(key, "by hand"))
    report = person(importer).post("import/", {"file": glossary(*ROWS), "overwrite": True})
    assert counts(report) == (2, 0, 0, 1)
    assert [case["line"] for each in report["reasons"] for case in each["cases"]] == [2]
    assert summaries(person(importer), q="eat") == {key: "by hand"}


def test_an_entry_for_another_part_of_speech_or_for_any_is_no_rival(reviewer):
    reviewer.upload(entry("eat NOUN", "1"), entry("cat NOUN", "2"))
    assert counts(reviewer.load("eat,אכל,verb", "cat,חתול")) == (2, 0, 0, 1)


@pytest.mark.parametrize("importer", ["reviewer", "owner"])
def test_a_glossary_without_parts_of_speech_replaces_the_entries_that_would_hide_it(importer, reviewer, person):
    reviewer.load(*ROWS, "dog,כלבלב,noun", "dog,רדף,verb")
    glossary_rows, who = ("cat,שונרא", "dog,כלבלב"), person(importer)
    assert [counts(who.load(*glossary_rows)) for _ in range(2)] == [(2, 2, 0, 0), (0, 0, 4, 0)]
    assert summaries(who, q="dog") == {"dog": "כלבלב", "dog NOUN": "כלבלב", "dog VERB": "רדף"}
    assert summaries(who, q="cat") == {"cat": "שונרא", "cat NOUN": "שונרא"}


@pytest.mark.parametrize("content", [b'{"cat": "x"}', b"cat\ndog\n"])
def test_a_file_in_no_known_format_is_told_the_formats(content, reviewer):
    assert "no known format" in reviewer.post("import/", {"file": content}, expect=400)["detail"]


def test_a_warning_that_many_items_share_is_given_once(reviewer):
    report = reviewer.upload(*(f"{word} < v < t(human ? x)." for word in "abc"))
    assert [each.partition(" ")[0] for each in report["warnings"]] == ["Lines"]


def test_a_starter_entry_is_kept_and_its_article_is_shown(owner):
    owner = owner.on("en-he")
    assert kept(owner.load("avoid,ברח,verb")) == {"avoid VERB": "It is a starter item."}
    (article,) = owner.get("articles/", key="avoid VERB")
    assert article["senses"][0]["translations"][0]["text"] == "ברח"


@pytest.mark.parametrize(("remover", "importer"), [("reviewer", "reviewer"), ("reviewer", "owner"), ("owner", "owner")])
def test_what_a_person_deleted_stays_deleted(remover, importer, reviewer, person):
    reviewer.load(*ROWS)
    person(remover).remove(reviewer.item("cat NOUN"))
    assert kept(person(importer).load(*ROWS)) == {"cat NOUN": "A person deleted it."}


def test_an_accepted_proposal_is_kept(owner, reviewer):
    owner.add(entry("cat NOUN", "proposed"))
    reviewer.decide(reviewer.proposal(owner.propose("owner/personal", "cat NOUN")), "accept")
    assert kept(owner.load(*ROWS)) == kept(reviewer.load(*ROWS)) == {"cat NOUN": "A person wrote it."}


def test_lrx_rules_amend_derived_entries_once_and_outlast_the_next_import(reviewer):
    rows = "cat,חתול,noun", "cat,נמר,noun"
    reviewer.load(*rows)
    assert [counts(reviewer.post("import/", {"file": LRX})) for _ in range(2)] == [(0, 1, 0, 0), (0, 0, 1, 0)]
    assert counts(reviewer.load(*rows)) == (0, 0, 1, 0)
    assert counts(reviewer.load(*rows, "cat,שונרא,noun")) == (0, 1, 0, 0)
    text = reviewer.item("cat NOUN")["text"]
    assert "שונרא" in text
    assert '"big"' in text
    reviewer.edit("cat NOUN", entry("cat NOUN", "נמר").replace("default", 'a: Put (TARGET "חתול"); b'))
    assert counts(reviewer.post("import/", {"file": LRX})) == (0, 0, 0, 1)


def test_a_shared_layer_takes_no_dictionary(reviewer):
    assert "shared by pairs" in reviewer.on("en").load(*ROWS, layer="en", expect=400)["detail"]


def test_undoing_leaves_what_a_person_made_of_an_entry_and_the_import_can_be_done_again(reviewer):
    version = reviewer.load(*ROWS)["version"]
    reviewer.edit("cat NOUN", entry("cat NOUN", "by hand"))
    reviewer.undo(version)
    assert (summaries(reviewer), reviewer.get("articles/", key="cat NOUN")) == ({"cat NOUN": "by hand"}, [])
    assert counts(reviewer.load(*ROWS)) == (2, 0, 0, 1)


def test_a_dictionary_comes_and_goes_with_its_version_even_without_entries(reviewer):
    def shown(**query):
        return [each["version"] for each in reviewer.get("dictionaries/", **query)["dictionaries"]]

    reviewer.add(entry("cat NOUN", "by hand"))
    assert [reviewer.load(f"cat,{target},noun")["version"] for target in ("חתול", "נמר")] == [2, 3]
    assert shown() == [3]
    reviewer.undo(3)
    assert shown() == [2]
    reviewer.undo(3, expect=409)
    reviewer.undo(4)
    assert [shown(), shown(at=1), shown(at=2), shown(at=4)] == [[3], [], [2], [2]]


def test_a_dictionary_is_deleted_with_its_addendum(owner):
    owner.load(*ROWS)
    owner.ask("DELETE", f"{LEXICON}addenda/owner/personal/")
    assert (Dictionary.objects.count(), StoredArticle.objects.count()) == (0, 0)


class Meanwhile(Watcher):
    """Does something when the entries have been compared, and the lock has not been taken."""

    def __init__(self, action):
        self._action = action

    def storing(self, dictionary):
        self._action()


def import_while(action, *rows):
    destination = Destination.of(find_lexicon("work"))
    file = ImportedFile.of("words.csv", glossary(*rows), ImportOptions(), destination.view)
    return import_file(file, destination, destination.view, None, Meanwhile(action))


@pytest.mark.parametrize("under_lock", [1_000, 0])
def test_what_is_saved_during_an_import_is_kept_too(under_lock, reviewer, monkeypatch):
    monkeypatch.setattr(staging, "_RECHECKED_UNDER_LOCK", under_lock)
    reviewer.load("dog,כלבלב,noun", "fish,דג,noun")

    def save():
        assert reviewer.get("articles/", key="eat VERB") == []
        reviewer.upload(entry("eat", "by hand"), entry("cat NOUN", "by hand"))
        reviewer.load("fish,דגיג,noun")
        reviewer.remove(reviewer.item("dog NOUN"))

    report = import_while(save, *ROWS, "fish,דג-זהב,noun")
    assert (report.added, report.changed, report.kept, report.version) == (0, 1, 3, 5)
    assert summaries(reviewer) == {"eat": "by hand", "cat NOUN": "by hand", "fish NOUN": "דג-זהב"}
    assert [each["number"] for each in reviewer.history("fish NOUN")] == [3, 2, 1]


def test_of_two_imports_of_one_file_at_once_only_one_counts(reviewer):
    report = import_while(lambda: import_while(lambda: None, *ROWS), *ROWS)
    assert (report.unchanged, report.version, Dictionary.objects.get().pk) == (3, 1, report.dictionary)


def test_what_is_saved_during_an_undo_is_kept(reviewer, monkeypatch):
    version, locked = reviewer.load(*ROWS)["version"], staging.Stage.locked

    def late(stage, recheck):
        reviewer.edit("cat NOUN", entry("cat NOUN", "by hand"))
        return locked(stage, recheck)

    monkeypatch.setattr(staging.Stage, "locked", late)
    assert undoing.undo(reviewer.user, find_lexicon("work"), version).size == 2
    assert summaries(reviewer) == {"cat NOUN": "by hand"}


def test_an_import_that_fails_at_the_end_leaves_nothing(reviewer, admin):
    with pytest.raises(Conflict, match="archived"):
        import_while(lambda: admin.ask("PATCH", LEXICON, {"is_archived": True}), *ROWS)
    assert (find_lexicon("work").version, Dictionary.objects.count(), StoredArticle.objects.count()) == (0, 0, 0)
