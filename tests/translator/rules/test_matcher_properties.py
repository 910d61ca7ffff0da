"""The compiled matcher, against a slow and plain reading of the same conditions."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.translator.support import GAVE, holds, sentence
from translator.trees.phrases import Tree

TREE = Tree(sentence(GAVE))


def above(node):
    return [node.father, *above(node.father)] if node.father else []


def siblings(node):
    return node.father.sons if node.father else []


RELATIONS = {
    "Prebrother": lambda node: [other for other in reversed(siblings(node)) if other.word.id < node.word.id],
    "Postbrother": lambda node: [other for other in siblings(node) if other.word.id > node.word.id],
    "Brother": lambda node: [other for other in siblings(node) if other is not node],
    "Son": lambda node: list(node.sons),
    "Father": lambda node: above(node)[:1],
    "Ancestor": above,
    "Descendent": lambda node: [other for other in TREE.nodes if node in above(other)],
    "Relative": lambda node: [other for other in TREE.nodes if other is not node],
}
CATEGORIES = st.lists(st.sampled_from(sorted({node.category for node in TREE.nodes})), min_size=2, max_size=6)

# Each strategy gives a piece of text, and a function that says what the text means.


@st.composite
def patterns(draw, depth):
    """The meaning takes the nodes that may match, and all the nodes of the relation."""
    categories = draw(CATEGORIES)
    text = f"((CAT {' '.join(categories)}))"

    def plain(nodes, _):
        return [node for node in nodes if node.category in categories]

    form = draw(st.sampled_from(["plain", "has", "order", "or"])) if depth else "plain"
    if form == "has":
        more, inner = draw(clauses(depth - 1))
        return f"({text} {more})", lambda nodes, every: [node for node in plain(nodes, every) if inner(node)]
    if form == "plain":
        return text, plain
    more, other = draw(patterns(depth - 1))
    if form == "or":
        return f"({text} or {more})", lambda nodes, every: plain(nodes, every) + other(nodes, every)
    negated, sign = draw(st.booleans()), draw(st.sampled_from([1, -1]))
    return f"({text} {'not ' * negated}{'before' if sign > 0 else 'after'} {more})", lambda nodes, every: [
        node
        for node in plain(nodes, every)
        if any((far.word.id - node.word.id) * sign > 0 for far in other(every, every)) != negated
    ]


@st.composite
def clauses(draw, depth):
    relation, negated = draw(st.sampled_from(list(RELATIONS))), draw(st.booleans())
    which = draw(st.sampled_from(["", "", "First", "Last"]))
    text, matching = draw(patterns(depth))

    def meaning(node):
        every = RELATIONS[relation](node)
        return bool(matching({"": every, "First": every[:1], "Last": every[-1:]}[which], every)) != negated

    return f"has {'no ' * negated}{which} {relation} {text}", meaning


@settings(max_examples=300)
@given(clauses(2), clauses(1), st.sampled_from(["and", "or", "and not"]), st.sampled_from(["give", "old", "in"]))
def test_the_matcher_agrees_with_a_naive_one(first, second, operator, word):
    left = first[1](next(leaf for leaf in TREE.leaves if leaf.word.lemma == word))
    right = second[1](TREE.root)
    expected = {"and": left and right, "or": left or right, "and not": left and not right}[operator]
    assert holds(f"CN {first[0]} {operator} MAIN {second[0]}", word=word) == expected
