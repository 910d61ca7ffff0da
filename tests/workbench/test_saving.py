"""Where a save goes, what it must pass, and what happens when two of them meet."""

import pytest

from tests.workbench.support import LEXICON, entry, rules

PRIVATE_FUNCTION = "Define NEIGHBOUR\n  If (CN has Postbrother n) Then < Return (n); >;\nFinish"
CALLER = 'Start cat NOUN\n  If (CN has NEIGHBOUR) Then < Put (TARGET "x"); >;\nFinish'


@pytest.fixture
def cat(reviewer):
    return reviewer.add(entry("cat NOUN", "חתול"))


def test_reviewers_and_admins_edit_main(cat, admin, outsider):
    assert admin.save(cat, entry("cat NOUN", "חתולה"))["layer"] == "work"
    assert outsider.item("cat NOUN")["revision"] == 2


def test_anyone_else_starts_an_override_in_one_step(cat, owner, reviewer):
    assert owner.item("cat NOUN")["save_to"] == ["owner/personal"]
    assert owner.save(cat, entry("cat NOUN", "חתולה"))["layer"] == "owner/personal"
    assert reviewer.item("cat NOUN") == cat
    owner.add(entry("dog NOUN", "כלב"), layer="work", expect=403)


def test_a_save_must_name_its_starting_point(cat, reviewer):
    assert reviewer.save(cat | {"etag": None}, entry("cat NOUN", "x"), expect=428)["code"] == "if_match_required"
    reviewer.save(cat | {"etag": "*"}, entry("cat NOUN", "x"), expect=412)
    reviewer.save(cat | {"etag": f"W/{cat['etag']}"}, entry("cat NOUN", "x"))


@pytest.mark.parametrize("name", ["reviewer", "owner"])
def test_the_second_of_two_tabs_is_told_sees_both_texts_and_loses_nothing(name, cat, person):
    writer = person(name)
    start = writer.save(cat, rules("cat NOUN", a="1", b="2"))
    first = writer.save(start, rules("cat NOUN", a="first", b="2"))
    typed = rules("cat NOUN", a="1", b="second")
    current = writer.save(start, typed, expect=412)["current"]
    assert current == {"layer": first["layer"], "text": first["text"], "etag": first["etag"]}

    merged = writer.ask("POST", "merge/", {"base": start["text"], "mine": typed, "theirs": current["text"]})
    assert writer.save(start | current, merged["text"])["text"] == rules("cat NOUN", a="first", b="second")


def test_two_tabs_cannot_both_start_the_override(cat, owner):
    owner.save(cat, entry("cat NOUN", "first"))
    owner.save(cat, entry("cat NOUN", "second"), expect=412)
    owner.save(cat, entry("cat NOUN", "second"), addenda="", expect=412)


def test_an_override_of_a_revision_that_main_has_left_is_refused_without_a_trace(cat, owner, reviewer):
    reviewer.save(cat, entry("cat NOUN", "later"))
    owner.save(cat, entry("cat NOUN", "mine"), expect=412)
    assert owner.get("addenda/") == []


def test_stale_deletes_and_saves_after_a_delete_are_refused(cat, reviewer):
    later = reviewer.save(cat, entry("cat NOUN", "later"))
    reviewer.remove(cat, expect=412)
    reviewer.remove(later)
    current = reviewer.save(later, entry("cat NOUN", "x"), expect=412)["current"]
    assert current["text"] is None
    assert reviewer.save(later | current, entry("cat NOUN", "x"))["revision"] == 4


def test_an_unchanged_text_makes_no_version(cat, reviewer):
    assert reviewer.save(cat, f"\r\n{cat['text']}\r\n") == cat
    assert reviewer.version() == 1


def test_an_item_is_added_once_however_it_is_composed(reviewer, owner):
    reviewer.add(entry("café NOUN", "x"))
    for person in (reviewer, owner):
        person.add(entry("cafe\u0301 NOUN", "y"), expect=409)
    assert owner.item("cafe\u0301 NOUN")["key"] == "café NOUN"


def test_a_new_key_renames_in_one_change_set(cat, reviewer):
    reviewer.save(cat, entry("kitten NOUN", "חתול"))
    reviewer.item("cat NOUN", expect=404)
    assert reviewer.get("versions/")["results"][0]["keys"] == ["kitten NOUN", "cat NOUN"]
    reviewer.undo(2)
    assert reviewer.keys(layer="work") == ["cat NOUN"]


def test_renaming_in_an_addendum_hides_the_old_name_there(cat, owner, reviewer):
    owner.save(cat, entry("kitten NOUN", "חתול"))
    assert owner.item("cat NOUN")["text"] is None
    assert reviewer.keys(layer="work") == ["cat NOUN"]


def test_renaming_never_replaces_another_item(cat, reviewer):
    reviewer.add(entry("dog NOUN", "כלב"))
    reviewer.save(cat, entry("dog NOUN", "חתול"), expect=409)
    assert reviewer.version() == 2


def test_an_error_names_its_place_in_the_text_as_typed_and_stores_nothing(owner):
    failure = owner.add('\n\nStart cat NOUN\n  Put (TARGT "x");\nFinish', expect=400)
    assert (failure["line"], failure["hint"]) == (4, "Did you mean TARGET?")
    assert owner.get("addenda/") == []


def test_main_cannot_rely_on_a_function_in_an_addendum(reviewer):
    label = reviewer.start_addendum("drafts")
    reviewer.add(PRIVATE_FUNCTION, layer=label)
    assert "NEIGHBOUR" in reviewer.add(CALLER, layer="work", expect=400)["detail"]
    reviewer.upload(CALLER, layer="work", expect=400)
    assert reviewer.post("check/", {"text": CALLER}, layer="work")["problems"][0]["severity"] == "error"
    reviewer.add(CALLER, layer=label)
    reviewer.post(
        "item/restore/", {"layer": label, "revision": 1}, etag="absent", key="cat NOUN", layer="work", expect=400
    )


def test_an_addendum_that_is_off_can_rely_on_its_own_functions(owner):
    label = owner.start_addendum("drafts")
    owner.add(PRIVATE_FUNCTION)
    owner.switch_on()
    assert owner.add(CALLER, layer=label)["layer"] == label


def test_a_rule_that_can_never_run_is_a_warning_on_its_line(reviewer):
    always_ends = 'If (CN has Father) Then < Put (TARGET "x"); End; > Else < Put (TARGET "z"); End; >;'
    text = f'Start cat NOUN\n  a: {always_ends}\n  b: Put (TARGET "y");\nFinish'
    (problem,) = reviewer.post("check/", {"text": text})["problems"]
    assert (problem["severity"], problem["place"]["line"]) == ("warning", 3)
    reviewer.add(text)


def test_an_example_keeps_its_rule_when_another_is_inserted_above(reviewer):
    body = '  other: Put (TARGET "y");\n  @ Example: Cats sleep.\nFinish'
    inserted = '  new: If (CN has Prebrother ((CAT ADJ))) Then < Put (TARGET "x"); End; >;\n'
    before, after = (reviewer.post("check/", {"text": f"Start cat NOUN\n{each}{body}"}) for each in ("", inserted))
    assert before["examples"] == after["examples"] == [{"sentence": "Cats sleep.", "rule": "other", "target": "y"}]


def test_completion_offers_the_stacks_functions_and_features(owner):
    owner.upload(PRIVATE_FUNCTION, "List PETS\n  cat\nFinish", "Features cat NOUN\n  (FURRY +)\nFinish")
    roles = {term["name"]: term["role"] for term in owner.get("vocabulary/")["terms"]}
    assert [roles[name] for name in ("NEIGHBOUR", "OBJECT", "PETS", "FURRY")] == [*["function"] * 2, *["feature"] * 2]


def test_an_archived_lexicon_is_read_but_not_changed(cat, admin, owner):
    admin.ask("PATCH", LEXICON, {"is_archived": True})
    assert "work" not in [each["name"] for each in owner.ask("GET", "lexicons/")]
    for person in (admin, owner):
        person.edit("cat NOUN", entry("cat NOUN", "x"), expect=409)
    admin.ask("PATCH", LEXICON, {"is_archived": False})
    admin.save(cat, entry("cat NOUN", "x"))


def test_a_new_lexicon_is_at_version_0_over_its_languages(admin):
    assert admin.ask("POST", "lexicons/", {"name": "yo-ha", "source": "yo", "target": "ha"})["version"] == 0
    assert admin.on("yo-ha").get()["layers"] == ["yo-ha", "yo", "ha", "library"]


@pytest.mark.parametrize(
    ("name", "source", "status"), [("WORK", "yo", 409), ("yo", "yo", 409), ("a b", "yo", 400), ("new", "Yoruba", 400)]
)
def test_a_refused_lexicon_leaves_no_layers_behind(name, source, status, admin):
    before = admin.ask("GET", "lexicons/", all=True)
    admin.ask("POST", "lexicons/", {"name": name, "source": source, "target": "ha"}, expect=status)
    assert admin.ask("GET", "lexicons/", all=True) == before
