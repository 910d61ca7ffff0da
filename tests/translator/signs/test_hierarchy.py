from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from translator import limits
from translator.errors import SourceError
from translator.signs.hierarchy import TOP, Hierarchy, string_type

CROSSED = {"a": [TOP], "b": [TOP], "c": ["a", "b"], "d": ["a", "b"]}


def test_the_meet_is_the_most_general_common_subtype():
    hierarchy = Hierarchy({"a": [TOP], "b": [TOP], "both": ["a", "b"], "lower": ["both"], "apart": [TOP]})
    assert hierarchy.meet("a", "b") == "both"
    assert hierarchy.meet("a", "lower") == "lower"
    assert hierarchy.meet("a", "apart") is None
    assert not hierarchy.added


def test_a_missing_bound_is_added_between_its_parents_and_children():
    hierarchy = Hierarchy(CROSSED)
    (added,) = hierarchy.added
    assert hierarchy.meet("a", "b") == added
    assert sorted(hierarchy.parents(added)) == ["a", "b"]
    assert hierarchy.parents("c") == [added]


def test_an_added_bound_does_not_take_a_declared_name():
    assert Hierarchy({**CROSSED, "glbtype1": [TOP]}).added == {"glbtype2"}


def test_a_string_meets_only_itself_and_what_is_above_strings():
    hierarchy = Hierarchy({"atom": [TOP], "string": ["atom"], "name": ["string"], "other": [TOP]})
    dog = string_type("dog")
    for other in (TOP, "atom", "string", dog):
        assert hierarchy.meet(dog, other) == hierarchy.meet(other, dog) == dog
    for other in ("name", "other", string_type("Dog")):
        assert hierarchy.meet(dog, other) is hierarchy.meet(other, dog) is None


def test_a_hierarchy_that_needs_too_many_bounds_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "ADDED_TYPES", 50)
    upper = {f"u{n}": [TOP] for n in range(20)}
    lower = {f"below-{left_out}": [name for name in upper if name != left_out] for left_out in upper}
    with pytest.raises(SourceError, match="more than 50 greatest lower bounds"):
        Hierarchy(upper | lower)


@settings(max_examples=60)
@given(st.lists(st.sets(st.integers(0, 6), max_size=3), min_size=4, max_size=9))
def test_any_hierarchy_is_completed_and_keeps_its_order(choices):
    declared = {f"t{n}": [f"t{each}" for each in some if each < n] or [TOP] for n, some in enumerate(choices)}
    above = {TOP: {TOP}}
    for name, parents in declared.items():
        above[name] = {name}.union(*(above[parent] for parent in parents))
    hierarchy = Hierarchy(declared)
    for general, specific in product(above, repeat=2):
        assert hierarchy.subsumes(general, specific) == (general in above[specific])
    below = {name: {each for each in hierarchy.names if hierarchy.subsumes(name, each)} for name in hierarchy.names}
    for first, second in combinations(hierarchy.names, 2):
        assert below.get(hierarchy.meet(first, second), set()) == below[first] & below[second]
