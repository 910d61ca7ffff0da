import pytest

from tests.workbench.support import entry
from workbench import limits


@pytest.fixture
def words(reviewer):
    reviewer.upload(
        entry("book NOUN", "סֵפֶר"), entry("café NOUN", "בית קפה"), entry("Дом NOUN", "אב"), entry("50% ADJ", "a_b")
    )


@pytest.mark.parametrize(
    ("query", "keys"),
    [
        ("ספר", ["book NOUN"]),
        ("סֵפֶר", ["book NOUN"]),
        ("CAFE", ["café NOUN"]),
        ("cafe\u0301 NOUN", ["café NOUN"]),
        ("book noun", ["book NOUN"]),
        ("בית\u00a0קפה", ["café NOUN"]),
        ("дом", ["Дом NOUN"]),
        ("אב", ["Дом NOUN"]),
        ("%", ["50% ADJ"]),
        ("_", ["50% ADJ"]),
        ("default", []),
    ],
)
def test_keys_and_targets_are_found_without_case_accents_or_points(query, keys, words, owner):
    assert owner.keys(q=query, layer="work") == keys


def test_the_word_itself_comes_first_then_its_beginnings_then_the_rest(reviewer):
    keys = ["zork NOUN", "zork VERB", "zork club NOUN", "zorkish ADJ", "azork NOUN"]
    reviewer.upload(*(entry(key, "x") for key in reversed(keys)))
    assert reviewer.keys(q="zork") == keys


def test_what_is_overridden_is_not_found_by_its_old_target(words, owner):
    owner.edit("book NOUN", entry("book NOUN", "כרך"))
    owner.remove(owner.item("café NOUN"))
    assert owner.keys(q="ספר") == owner.keys(q="קפה") == []
    rows = owner.get("items/", kind="entry")["results"]
    assert [(row["key"], row["layer"], row["state"]) for row in rows[1:3]] == [
        ("book NOUN", "owner/personal", "present"),
        ("café NOUN", "owner/personal", "hidden"),
    ]


def test_pages_hold_every_item_of_every_layer_once_and_in_order(reviewer, owner):
    keys = [f"zork{number:03} NOUN" for number in range(130)]
    reviewer.upload(*(entry(key, "main") for key in keys[::2]))
    owner.upload(*(entry(key, "mine") for key in keys if key not in keys[::4]))
    assert [key for page in (1, 2, 3, 4) for key in owner.keys(q="zork", page=page)] == keys
    assert owner.get("items/", q="zork")["count"] == 130


def test_counting_stops_but_paging_goes_on(reviewer, monkeypatch):
    monkeypatch.setattr(limits, "COUNTED_MATCHES", 60)
    reviewer.upload(*(entry(f"zork{number:03} NOUN", "x") for number in range(120)))
    pages = [reviewer.get("items/", q="zork", page=page) for page in (1, 2, 3)]
    assert [(page["count"], page["has_more"]) for page in pages] == [(60, True), (100, True), (120, False)]
