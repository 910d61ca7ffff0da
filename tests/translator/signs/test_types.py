import pytest

from tests.translator.signs.from_tdl import structure, types_of
from translator.errors import SourceError
from translator.signs.structures import elements, subsumes, unsubsumed

TYPES = types_of("""
number := *top*. sg := number. pl := number.
head := *top*. noun := head & [ NUMBER number ]. verb := head.
sign := *top* & [ HEAD head, OTHER head, ITEMS *list*, WORDS *dlist* ].
nominal := sign & [ HEAD noun ].
agreeing := sign & [ HEAD #1, OTHER #1 ].
both := nominal & agreeing.
""")


def sign(text):
    return structure(TYPES, text)


def test_a_type_has_the_constraints_of_all_its_parents_and_values():
    both = TYPES.constraint("both")
    assert both.at("HEAD") is both.at("OTHER")
    assert both.at("OTHER", "NUMBER").type == "number"


def test_a_feature_brings_the_type_that_introduces_it():
    found = sign("[ HEAD.NUMBER sg ]")
    assert (found.type, found.at("HEAD").type, found.at("ITEMS").type) == ("sign", "noun", "*list*")


def test_an_added_bound_has_the_constraints_of_its_parents():
    types = types_of("a := *top* & [ A string ]. b := *top* & [ B string ]. c := a & b. d := a & b.")
    found = structure(types, "a & b")
    assert found.type in types.hierarchy.added
    assert sorted(found.arcs) == ["A", "B"]


@pytest.mark.parametrize(
    ("written", "types", "end"),
    [("< >", [], "*null*"), ("< ... >", [], "*list*"), ("< sg, pl >", ["sg", "pl"], "*null*")]
    + [(each, ["sg"], "*list*") for each in ("< sg, ... >", "< sg . *list* >", "< sg . #rest >")],
)
def test_lists(written, types, end):
    items = sign(f"[ ITEMS {written} ]").at("ITEMS")
    assert [each.type for each in elements(items)] == types
    assert items.at(*["REST"] * len(types)).type == end


@pytest.mark.parametrize("words", [[], ["a"], ["a", "b"]])
def test_a_difference_list_ends_in_its_last(words):
    found = sign(f"[ WORDS <! {', '.join(map(repr, words))} !> ]".replace("'", '"')).at("WORDS")
    assert [each.text() for each in elements(found)] == words
    assert found.at("LIST", *["REST"] * len(words)) is found.at("LAST")


@pytest.mark.parametrize(
    ("general", "specific", "path"),
    [
        ("sign", "nominal", ()),
        ("[ HEAD noun ]", "[ HEAD.NUMBER sg ]", ("HEAD", "NUMBER")),
        ("[ HEAD verb, OTHER verb ]", "[ HEAD #1 & verb, OTHER #1 ]", ("OTHER",)),
    ],
)
def test_subsumption_goes_by_types_and_reentrancy(general, specific, path):
    assert subsumes(sign(general), sign(specific), TYPES.hierarchy)
    assert unsubsumed(sign(specific), sign(general), TYPES.hierarchy) == path


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("nominal & [ HEAD verb ]", "noun clashes with verb at <HEAD>"),
        ("[ HEAD verb & [ NUMBER sg ] ]", "verb at <HEAD> has no feature “NUMBER”.\nHint: It belongs to the type noun"),
        ("[ HEED verb ]", "Did you mean HEAD"),
        ("[ HEAD nuon ]", "no type named “nuon”"),
        ("[ ITEMS #1 & < sg . #1 > ]", "<ITEMS : REST> would contain itself"),
    ],
)
def test_a_faulty_instance_is_refused_with_its_cause(text, message):
    with pytest.raises(SourceError, match=message):
        sign(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a := *top*.\nb := c.", "no type named “c”"),
        ("a := *top*.\na := *top*.", "already defined"),
        ("a := *top*.\nb := b.", "inherits from itself"),
        ("a := *top* & [ F string ].\nb := *top* & [ F string ].", "already introduced by a"),
        ("a := *top*.\nb := *top* & [ F b ].", "would never end: b → b"),
        ('a := *top* & [ F "x" ].\nb := a & [ F "y" ].', "clashes with .* at <F>"),
    ],
)
def test_faulty_types_are_refused_with_their_line(text, message):
    with pytest.raises(SourceError, match=message) as raised:
        types_of(text)
    assert raised.value.line == 2


def test_types_that_double_at_every_step_are_refused():
    doubling = "".join(f"t{n + 1} := *top* & [ L{n} t{n}, R{n} t{n} ]." for n in range(40))
    with pytest.raises(SourceError, match="more than 5,000 nodes"):
        types_of("t0 := *top*." + doubling)
