import pytest

from tests.translator.signs.from_tdl import are_alike, snapshot, structure, types_of
from translator.signs.descriptions import Builder, IllFormed

TYPES = types_of("""
value := *top*. x := value. y := value. pair := value & [ L value, R value ].
sign := *top* & [ A value, B value, C value ]. one := sign. other := sign.
""")


@pytest.mark.parametrize(
    ("own", "parent", "expected"),
    [
        ("[ A x ]", "[ A y, B y ]", "[ A x, B y ]"),
        ("[ A.L x ]", "[ A [ L y, R y ] ]", "[ A [ L x, R y ] ]"),
        ("[ A x ]", "[ A.L y, B y ]", "[ A x, B y ]"),
        ("one", "other & [ A x ]", "one & [ A x ]"),
        ("[ A x ]", "[ A #1, B #1 ]", "[ A #1 & x, B #1 ]"),
        ("[ A x, B y ]", "[ A #1, B #1, C x ]", "[ A x, B y, C x ]"),
        ("[ A.L x, B.L y ]", "[ A #1 & pair, B #1 ]", "[ A.L x, B.L y ]"),
        ("[ A.L #1, B #1 ]", "[ A #1, B #1 ]", "[ A.L #1, B #1 ]"),
        ("[ A.L x, B.L y ]", "[ A #1 & [ R x ], B #1 ]", "[ A [ L x, R x ], B [ L y, R x ] ]"),
    ],
)
def test_a_default_holds_wherever_nothing_contradicts_it(own, parent, expected):
    own, parent = structure(TYPES, own), structure(TYPES, parent)
    before = snapshot(own, parent)
    builder = Builder(TYPES, own)
    builder.inherit_by_default((), parent)
    assert are_alike(builder.result(), structure(TYPES, expected), TYPES)
    assert snapshot(own, parent) == before


def test_a_default_can_be_inherited_at_a_path():
    builder = Builder(TYPES, structure(TYPES, "[ A.L x ]"))
    builder.inherit_by_default(("A",), structure(TYPES, "[ L y, R y ]"))
    assert are_alike(builder.result(), structure(TYPES, "[ A [ L x, R y ] ]"), TYPES)


def test_strict_inheritance_refuses_a_contradiction():
    builder = Builder(TYPES, structure(TYPES, "[ A.L x ]"))
    with pytest.raises(IllFormed, match="x clashes with y at <A : L>"):
        builder.inherit(("A",), structure(TYPES, "[ L y ]"))


def test_one_parent_at_two_paths_does_not_join_them():
    builder, parent = Builder.of_type(TYPES, "sign"), structure(TYPES, "pair")
    builder.inherit(("A",), parent)
    builder.inherit(("B",), parent)
    result = builder.result()
    assert result.at("A", "L") is not result.at("B", "L")
