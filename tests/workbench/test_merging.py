"""Three-way merges, and overrides under which main has changed."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.workbench.support import entry, rules
from workbench.lexicons.merging import merge

texts = st.lists(st.sampled_from("abcde"), min_size=1, max_size=8).map("\n".join)
PERSONAL = "addenda/owner/personal/"


@given(texts, texts)
def test_a_change_on_one_side_or_the_same_on_both_is_taken(base, changed):
    assert merge(base, changed, base) == merge(base, base, changed) == merge(base, changed, changed) == (changed, 0)


@given(texts, texts, texts)
def test_no_line_that_either_side_added_is_lost_and_none_is_invented(base, mine, theirs):
    merged = merge(base, mine, theirs)
    old, ours, others, lines = (set(text.split("\n")) for text in (base, mine, theirs, merged.text))
    assert (ours | others) - old <= lines
    assert {line for line in lines if len(line) == 1} <= ours | others
    assert merged.text.count("<<<<<<<") == merged.conflicts


@given(texts, texts, texts)
def test_a_clean_merge_does_not_depend_on_the_side(base, mine, theirs):
    one, other = merge(base, mine, theirs), merge(base, theirs, mine)
    assert one.conflicts == other.conflicts
    assert one.conflicts or one.text == other.text


@given(st.lists(st.sampled_from(["", "mine", "theirs"]), min_size=1, max_size=12))
def test_changes_to_different_rules_are_both_kept(changers):
    def text(*sides):
        return "\n".join(f"{number}{side * (side in sides)}" for number, side in enumerate(changers))

    assert merge(text(), text("mine"), text("theirs")) == (text("mine", "theirs"), 0)


def test_changes_to_one_line_show_both_sides():
    assert merge("a\nb\nc", "a\nx\nc", "a\ny\nc") == ("a\n<<<<<<< yours\nx\n=======\ny\n>>>>>>> theirs\nc", 1)


def test_a_change_against_a_deletion_is_a_conflict_that_keeps_the_text():
    assert merge("a", "b", None) == merge("a", None, "b") == ("b", 1)


@pytest.fixture
def override(reviewer, owner):
    return owner.save(reviewer.add(rules("cat NOUN", a="1", b="1")), rules("cat NOUN", a="mine", b="1"))


@pytest.fixture
def outdated(override, reviewer, owner):
    assert owner.get()["outdated"] == 0
    reviewer.edit("cat NOUN", rules("cat NOUN", a="1", b="main"))
    return owner.get(PERSONAL + "merge/", key="cat NOUN")


def resolve(owner, ways, resolution, text="", **query):
    body = {"resolution": resolution, "text": text}
    return owner.post(PERSONAL + "merge/", body, etag=ways["etag"], key="cat NOUN", **query)


def test_the_owner_is_told_when_main_changes_and_gets_a_merge(outdated, owner):
    assert owner.get()["outdated"] == owner.get(PERSONAL)["outdated"] == 1
    assert [row["key"] for row in owner.get(PERSONAL + "items/", outdated=True)["results"]] == ["cat NOUN"]
    assert outdated["merged"] == {"text": rules("cat NOUN", a="mine", b="main"), "conflicts": 0}


@pytest.mark.parametrize(
    ("resolution", "a", "b"), [("merged", "mine", "main"), ("mine", "mine", "1"), ("main", "1", "main")]
)
def test_each_resolution_brings_it_up_to_date_and_can_be_undone(resolution, a, b, outdated, owner):
    resolve(owner, outdated, resolution, outdated["merged"]["text"])
    assert owner.item("cat NOUN")["text"] == rules("cat NOUN", a=a, b=b)
    assert owner.get()["outdated"] == 0
    owner.undo(2, layer="owner/personal")
    assert owner.get(PERSONAL + "merge/", key="cat NOUN")["merged"] == outdated["merged"]
    assert owner.get()["outdated"] == 1


def test_a_merge_is_refused_if_main_has_moved_again(outdated, owner, reviewer):
    reviewer.edit("cat NOUN", rules("cat NOUN", a="1", b="again"))
    resolve(owner, outdated, "mine", expect=412)


@pytest.mark.parametrize("text", ["<<<<<<< yours", entry("dog NOUN", "x"), ""])
def test_a_merged_text_must_be_the_same_sound_item(text, outdated, owner):
    resolve(owner, outdated, "merged", text, expect=400)


def test_editing_an_outdated_override_does_not_make_it_current(outdated, owner):
    owner.edit("cat NOUN", rules("cat NOUN", a="again", b="1"))
    assert owner.get()["outdated"] == 1


def test_a_copy_of_an_outdated_override_is_outdated_too(outdated, owner):
    owner.edit("cat NOUN", rules("cat NOUN", a="copy", b="1"), layer=(label := owner.start_addendum("other")))
    assert owner.get(f"addenda/{label}/")["outdated"] == 1


@pytest.mark.parametrize("way", ["restore", "undo"])
def test_an_override_that_is_brought_back_learns_what_it_missed(way, override, owner, reviewer):
    owner.remove(override)
    reviewer.edit("cat NOUN", rules("cat NOUN", a="1", b="main"))
    if way == "undo":
        owner.undo(2, layer="owner/personal")
    else:
        owner.restore("cat NOUN", "owner/personal", 1)
    assert owner.get()["outdated"] == 1


def test_main_adding_deleting_or_changing_a_shared_layer_all_count(override, owner, reviewer):
    owner.add(entry("dog NOUN", "mine"))
    shared = reviewer.on("en").add("List PETS\n  cat\nFinish")
    owner.save(shared, "List PETS\n  mine\nFinish")
    reviewer.add(entry("dog NOUN", "main"))
    reviewer.remove(reviewer.item("cat NOUN"))
    reviewer.on("en").save(shared, "List PETS\n  fish\nFinish")
    assert owner.get()["outdated"] == 3


def test_main_changing_back_or_to_the_same_text_is_no_news(outdated, owner, reviewer):
    for text in (outdated["base"], outdated["mine"]):
        reviewer.edit("cat NOUN", text)
        assert owner.get()["outdated"] == 0
