"""Revisions, versions, restoring, undoing, releases and `at`."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.workbench.support import entry, rolled_back, rules
from workbench.errors import Conflict, NotFound
from workbench.lexicons import addenda
from workbench.lexicons.catalogue import find_lexicon
from workbench.lexicons.editing import Editor, etag_of
from workbench.lexicons.exporting import export_lex
from workbench.lexicons.models import Revision
from workbench.lexicons.stack import Pin, Stack
from workbench.lexicons.undoing import undo


def test_an_items_history_tells_who_why_and_what_it_replaced(reviewer, admin, owner):
    first = reviewer.add(entry("cat NOUN", "1"))
    second = admin.save(first, entry("cat NOUN", "2"), "A better word")
    owner.save(second, entry("cat NOUN", "3"))
    told = [
        (each["change"]["layer"], each["change"]["author"], each["change"]["message"], each["before"], each["text"])
        for each in owner.history("cat NOUN")
    ]
    assert told == [
        ("owner/personal", "owner", "", second["text"], entry("cat NOUN", "3")),
        ("work", "admin", "A better word", first["text"], second["text"]),
        ("work", "reviewer", "", None, first["text"]),
    ]


def test_a_pairs_first_revision_is_compared_with_the_layer_beneath_as_it_was(reviewer):
    english = reviewer.on("en")
    shared = english.add("List PETS\n  cat\nFinish")
    reviewer.save(shared, "List PETS\n  cat dog\nFinish")
    english.save(shared, "List PETS\n  fish\nFinish")
    assert reviewer.get("versions/1/")["results"][0]["before"] == shared["text"]


def test_nothing_rewrites_an_old_revision(reviewer):
    columns = [field.attname for field in Revision._meta.fields if field.name != "until"]
    stored = Revision.objects.filter(layer__name="work").values_list(*columns)
    reviewer.add(entry("cat NOUN", "1"))
    for change in (
        lambda: reviewer.edit("cat NOUN", entry("cat NOUN", "2")),
        lambda: reviewer.remove(reviewer.item("cat NOUN")),
        lambda: reviewer.restore("cat NOUN", "work", 1),
        lambda: reviewer.undo(4),
        lambda: reviewer.upload(entry("cat NOUN", "3"), overwrite=True),
    ):
        before = set(stored.all())
        change()
        assert before < set(stored.all())


def test_a_deleted_item_is_restored_as_a_new_revision(reviewer):
    first = reviewer.add(entry("cat NOUN", "1"))
    reviewer.remove(first)
    reviewer.restore("cat NOUN", "work", 1)
    restored = reviewer.item("cat NOUN")
    assert (restored["text"], restored["revision"]) == (first["text"], 3)


def test_a_lexicographer_restores_into_an_override(reviewer, owner):
    first = reviewer.add(entry("cat NOUN", "1"))
    second = reviewer.save(first, entry("cat NOUN", "2"))
    owner.restore("cat NOUN", "work", 1)
    assert (owner.item("cat NOUN")["text"], reviewer.item("cat NOUN")) == (first["text"], second)


def test_a_stale_restore_is_refused(reviewer):
    first = reviewer.add(entry("cat NOUN", "1"))
    reviewer.save(first, entry("cat NOUN", "2"))
    reviewer.post("item/restore/", {"layer": "work", "revision": 1}, etag=first["etag"], key="cat NOUN", expect=412)


def test_undo_takes_back_a_whole_change_set(reviewer):
    reviewer.upload(entry("cat NOUN", "1"))
    before = reviewer.export()
    reviewer.upload(entry("cat NOUN", "2"), entry("dog NOUN", "2"))
    after = reviewer.export()
    assert reviewer.undo(2)["version"] == 3
    assert reviewer.export() == before
    reviewer.undo(2, expect=409)
    reviewer.undo(3)
    assert reviewer.export() == after


def test_undo_keeps_later_edits_to_other_lines(reviewer):
    reviewer.add(rules("cat NOUN", a="1", b="1"))
    reviewer.edit("cat NOUN", rules("cat NOUN", a="2", b="1"))
    reviewer.edit("cat NOUN", rules("cat NOUN", a="2", b="3"))
    reviewer.undo(2)
    assert reviewer.item("cat NOUN")["text"] == rules("cat NOUN", a="1", b="3")


def test_undo_does_nothing_where_it_would_lose_a_later_edit(reviewer):
    reviewer.upload(entry("cat NOUN", "1"), entry("dog NOUN", "1"))
    reviewer.edit("dog NOUN", entry("dog NOUN", "2"))
    assert "dog NOUN" in reviewer.undo(1, expect=409)["detail"]
    assert reviewer.keys(layer="work") == ["cat NOUN", "dog NOUN"]


def test_every_version_can_be_browsed_run_and_exported(reviewer):
    reviewer.save(reviewer.add(entry("father NOUN", "1")), entry("father NOUN", "2"))
    assert [reviewer.words(at=at)["father"]["target"] for at in (0, 1, 2)] == [None, "1", "2"]
    assert reviewer.keys(layer="work", at=0) == []
    assert reviewer.export(at=1, top_only=True) == entry("father NOUN", "1") + "\n"
    assert len(reviewer.history("father NOUN", at=1)) == 1


@pytest.mark.parametrize("at", ["3", "-1", "1.0", "9" * 30, "٣"])
def test_an_unknown_version_is_refused_with_those_there_are(at, reviewer):
    assert reviewer.get("items/", at=at, expect=404)["hint"] == "Its versions are 0 to 0."


def test_at_pins_the_layers_beneath_and_leaves_addenda_as_they_are(reviewer, owner):
    reviewer.add(entry("father NOUN", "1"))
    reviewer.on("en").add("List ZORKS\n  father\nFinish")
    owner.add(entry("old ADJ", "mine"))
    words = owner.words(at=1)
    assert "ZORKS" not in words["father"]["features"]
    assert words["old"]["target"] == "mine"


def test_a_release_names_the_lexicon_as_it_shows_now(reviewer):
    reviewer.add(entry("father NOUN", "1"))
    reviewer.on("en").add("List ZORKS\n  father\nFinish")
    reviewer.post("releases/", {"name": "1.0"})
    released = reviewer.export()
    reviewer.edit("father NOUN", entry("father NOUN", "2"))
    assert reviewer.export(at="1.0") == released
    assert [row["releases"] for row in reviewer.get("versions/")["results"]] == [[], ["1.0"], []]


def test_a_release_has_one_name_that_is_no_number(reviewer):
    reviewer.post("releases/", {"name": "spring", "version": 0})
    reviewer.post("releases/", {"name": "spring"}, expect=409)
    reviewer.post("releases/", {"name": "2027"}, expect=400)
    reviewer.post("releases/", {"name": "autumn", "version": 5}, expect=404)


KEYS = ["zork NOUN", "Zork NOUN", "zork VERB"]
HIDDEN = "hidden"
changes = st.tuples(
    st.sampled_from(["save", "save", "hide", "delete", "undo"]), st.booleans(), st.sampled_from(KEYS), st.integers(0, 5)
)


def modelled(versions, beneath, action, key, number):
    """The layer after a change, as a dict of texts. None where the store must refuse or make no version."""
    now = versions[-1]
    shown, without = (beneath | now).get(key, HIDDEN), {each: now[each] for each in now if each != key}
    if action == "save":
        return None if shown == entry(key, number) else now | {key: entry(key, number)}
    if action == "delete" and key in now:
        return without
    if action != "undo":
        return None if shown == HIDDEN else now | {key: HIDDEN} if key in beneath else without
    if not 0 < number < len(versions):
        return None
    old, new = versions[number - 1 : number + 1]
    undone = dict(now)
    for each in (each for each in KEYS if old.get(each) != new.get(each)):
        # Hidden and deleted are both "no text": one cannot conflict with the other.
        both_gone = {now.get(each), new.get(each)} <= {None, HIDDEN} and old.get(each) not in (None, HIDDEN)
        if now.get(each) not in (old.get(each), new.get(each)) and not both_gone:
            return None
        undone[each] = old.get(each)
    return {each: text for each, text in undone.items() if text}


@settings(max_examples=settings.default.max_examples // 4, suppress_health_check=list(HealthCheck))
@given(st.lists(changes, min_size=5, max_size=14))
def test_any_sequence_of_changes_gives_at_every_version_what_dicts_give(reviewer, sequence):
    with rolled_back():
        main = find_lexicon("work")
        addendum = addenda.create_addendum(reviewer.user, main, "model")
        versions = {main: [{}], addendum: [{}]}
        for action, in_addendum, key, number in sequence:
            layer, name = addendum if in_addendum else main, ("entry", key)
            expected = modelled(versions[layer], versions[main][-1] if in_addendum else {}, action, key, number)
            stack = Stack.of(main, [addendum] * in_addendum)
            editor, etag = Editor(reviewer.user, stack, layer.label), etag_of(stack.top(name))
            try:
                if action == "save":
                    editor.replace(name, entry(key, number), etag)
                elif action == "undo":
                    undo(reviewer.user, layer, number)
                else:
                    editor.remove(name, etag, hide=action == "hide")
            except (Conflict, NotFound):
                assert expected in (None, versions[layer][-1])
            layer.refresh_from_db()
            if layer.version == len(versions[layer]):
                versions[layer].append(expected)
            else:
                assert expected in (None, versions[layer][-1])
        for upper, mine in enumerate(versions[addendum]):
            for lower, theirs in enumerate(versions[main]):
                stack = Stack(main, [Pin(addendum, upper), Pin(main, lower)])
                shown = {key: text for key, text in (theirs | mine).items() if text != HIDDEN}
                assert {each.key: each.text for each in stack.find(["zork"])} == shown
            assert {text.strip() for text in export_lex(stack)} == set(shown.values())
