import pytest

from tests.translator.signs.from_tdl import are_alike, snapshot, structure, types_of
from translator.signs import unifier as unifier_module
from translator.signs.structures import elements
from translator.signs.unifier import Clash, Unifier, unify

TYPES = types_of("""
value := *top*. x := value. y := value.
left := value & [ L value ]. right := value & [ R value ].
both := left & right & [ L #1, R #1, MORE x ].
sign := *top* & [ A *top*, B *top*, C *top* ].
""")


def sign(text):
    return structure(TYPES, text)


def test_information_flows_through_reentrancies_of_both_sides():
    result = unify(sign("[ A #1, B #1, C x ]"), sign("[ B #1, C #1 ]"), TYPES)
    assert result.at("A") is result.at("B") is result.at("C")
    assert result.at("A").type == "x"


def test_a_type_below_both_brings_its_own_constraint():
    result = unify(sign("[ A.L y, B.L x ]"), sign("[ A right, B right ]"), TYPES)
    assert are_alike(result, sign("[ A both & [ R y ], B both & [ R x ] ]"), TYPES)


@pytest.mark.parametrize(
    ("first", "second", "clash"),
    [
        ("x", "y", Clash((), "x", "y")),
        ("[ A.L x ]", "[ A.L y ]", Clash(("A", "L"), "x", "y")),
        ("[ A #1, B #1 ]", "[ A x, B y ]", Clash(("B",), "x", "y")),
        ("[ A.L x ]", "[ A.R y ]", Clash(("A", "L"), "x", "y")),
        ("[ A < x > ]", "[ A < x, y > ]", Clash(("A", "REST"), "*null*", "*ne-list*")),
        ('[ A "a" ]', '[ A "b" ]', Clash(("A",), '"a"', '"b"')),
    ],
)
def test_a_failure_names_its_path_and_both_types(first, second, clash):
    assert unify(sign(first), sign(second), TYPES) == clash


def test_a_failure_reads_as_a_sentence():
    assert str(Clash(("A", "L"), "x", "y")) == "x clashes with y at <A : L>"
    assert str(Clash(("A",))) == "the value at <A> would contain itself"


def test_a_cycle_is_a_failure():
    assert unify(sign("[ A #1, B #1 ]"), sign("[ A.L #1, B #1 ]"), TYPES) == Clash(("A", "L"))


def test_a_cycle_is_a_failure_even_in_what_is_left_out():
    unifier, empty = Unifier(TYPES), sign("[ A <! !> ]")
    assert unifier.merge(empty, sign("[ A <! x !> ]")) is None
    assert unifier.result(empty, without=("A",)) == Clash(("A", "LIST", "REST"))


def test_difference_lists_append():
    append = sign("[ A [ LIST #1, LAST #2 ], B [ LIST #2, LAST #3 ], C [ LIST #1, LAST #3 ] ]")
    result = unify(append, sign("[ A <! x, y !>, B <! x !> ]"), TYPES)
    assert [each.type for each in elements(result.at("C"))] == ["x", "y", "x"]


def test_a_result_shares_no_node_with_its_unchanged_arguments():
    first, second = sign("[ A.L #1, B #1 ]"), sign("[ A right, C x ]")
    before = snapshot(first, second)
    assert not snapshot(unify(first, second, TYPES)).keys() & before.keys()
    assert snapshot(first, second) == before


def test_a_clash_neither_changes_nor_copies_anything(monkeypatch):
    first, second = sign("[ A.L x, B left, C x ]"), sign("[ A left, B.L y, C y ]")
    before = snapshot(first, second)
    for name in ("copy", "_copied", "_blank"):
        monkeypatch.delattr(unifier_module, name)
    assert unify(first, second, TYPES) == Clash(("C",), "x", "y")
    assert snapshot(first, second) == before


def test_a_unifier_goes_back_to_a_mark_after_a_clash():
    unifier, root = Unifier(TYPES), sign("sign")
    unifier.merge(root, sign("[ C x ]"))
    mark = unifier.mark()
    assert unifier.merge(root, sign("[ A y, C y ]"))
    unifier.back_to(mark)
    assert are_alike(unifier.result(root), sign("[ C x ]"), TYPES)
