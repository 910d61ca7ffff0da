"""Each example is a batch of structures from one seed: drawing them piece by piece would take ten times as long."""

from itertools import combinations, count
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.featstruct import FeatDict, Variable

from tests.translator.signs.from_tdl import are_alike, snapshot
from translator.errors import SourceError
from translator.signs.descriptions import Builder, Equation
from translator.signs.hierarchy import TOP
from translator.signs.structures import Node, copy, first_paths, subsumes
from translator.signs.types import Definition, TypeSystem
from translator.signs.unifier import Clash, unify

ATOMS = ("x", "y")
UNTYPED = TypeSystem(Definition(name, (Equation((), TOP),)) for name in ("avm", *ATOMS))
chances = st.integers().map(Random)
batches = settings(max_examples=settings.default.max_examples // 3)


def random_types(chance):
    """Multiple inheritance, with features, values and reentrancies at every level."""
    while True:
        definitions = [Definition("t0", (Equation((), TOP),))]
        for number in range(1, 9):
            earlier = [each.name for each in definitions]
            equations = [Equation((), parent) for parent in chance.choices(earlier, k=2)]
            if chance.random() < 0.6:
                equations.append(Equation((f"F{number}",), chance.choice(["t0", "t0", *earlier])))
            if chance.random() < 0.2:
                equations.append(Equation((f"F{number}",), (f"G{number}",)))
            definitions.append(Definition(f"t{number}", tuple(equations)))
        try:
            types = TypeSystem(definitions)
            types.check()
        except SourceError:
            continue
        if types.introducers:
            return types


def random_typed(chance, types):
    def path():
        return tuple(chance.choices(list(types.introducers), k=chance.randint(0, 2)))

    builder = Builder(types, Node(TOP, {}))
    values = (path() if chance.random() < 0.4 else chance.choice(types.hierarchy.names) for _ in range(4))
    builder.add_where_possible(Equation(path(), value) for value in values)
    return builder.result()


def random_untyped(chance):
    """Of atoms, variables (which have the top type) and sets of features."""
    nodes = [Node(chance.choice((TOP, TOP, TOP, *ATOMS)), {}) for _ in range(3)]
    for _ in range(chance.randint(1, 4)):
        nodes.append(Node("avm", {feature: chance.choice(nodes) for feature in chance.choices("ABC", k=3)}))
    return nodes[-1]


def for_nltk(root, name="v"):
    """Variables are numbered in a fixed order of paths, so that equal structures compare equal."""
    made = {}
    variables = (Variable(f"?{name}{number}") for number in count())

    def visit(node):
        if node not in made:
            made[node] = FeatDict() if node.arcs else next(variables) if node.type == TOP else node.type
            for feature in sorted(node.arcs):
                made[node][feature] = visit(node.arcs[feature])
        return made[node]

    return visit(root)


def from_nltk(root):
    made = {}

    def visit(value):
        key = value if isinstance(value, Variable) else id(value)
        if isinstance(value, str):
            return Node(value, {})
        if key not in made:
            made[key] = Node(TOP if isinstance(value, Variable) else "avm", {})
            if isinstance(value, FeatDict):
                made[key].arcs.update((feature, visit(each)) for feature, each in value.items())
        return made[key]

    return visit(root)


def skeleton(root):
    bare = copy(root)
    for node in first_paths(bare):
        node.type = TOP
    return bare


def meet(first, second, types):
    result = unify(first, second, types) if first and second else None
    return None if isinstance(result, Clash) else result


def agree(first, second, types):
    return are_alike(first, second, types) if first and second else first is second


def check_laws(structures, types):
    before = snapshot(*structures)
    for each in structures:
        assert agree(meet(each, each, types), each, types)
        assert agree(meet(each, copy(each), types), each, types)
    for first, second in combinations(structures, 2):
        result = meet(first, second, types)
        assert agree(result, meet(second, first, types), types)
        assert subsumes(first, second, types.hierarchy) == agree(result, second, types)
        if result:
            assert subsumes(first, result, types.hierarchy)
            assert subsumes(second, result, types.hierarchy)
    for a, b, c in combinations(structures, 3):
        assert agree(meet(meet(a, b, types), c, types), meet(a, meet(b, c, types), types), types)
    assert snapshot(*structures) == before


@batches
@given(chances)
def test_untyped_unification_is_commutative_associative_idempotent_and_subsumed(chance):
    check_laws([random_untyped(chance) for _ in range(8)], UNTYPED)


@batches
@given(chances)
def test_typed_unification_obeys_the_same_laws_and_stays_well_formed(chance):
    types = random_types(chance)
    structures = [random_typed(chance, types) for _ in range(6)]
    check_laws(structures, types)
    for result in filter(None, (meet(*pair, types) for pair in combinations(structures, 2))):
        assert all(subsumes(types.constraint(node.type), node, types.hierarchy) for node in first_paths(result))


@batches
@given(chances)
def test_it_agrees_with_nltk_on_untyped_structures(chance):
    for first, second in combinations([random_untyped(chance) for _ in range(7)], 2):
        # It allows cycles, and may never return from one.
        if meet(skeleton(first), skeleton(second), UNTYPED):
            # Its own renaming of variables can give two of them one name.
            theirs = for_nltk(first).unify(for_nltk(second, "w"), rename_vars=False)
            ours = meet(first, second, UNTYPED)
            # Compared in its terms, as its atoms have no identity.
            assert (ours and for_nltk(ours)) == (theirs and for_nltk(from_nltk(theirs)))
