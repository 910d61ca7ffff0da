"""Each example is a batch of structures from one seed: drawing them piece by piece would take ten times as long."""

from itertools import combinations
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.featstruct import FeatDict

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


def random_untyped(chance, unknown=TOP):
    """Of atoms, sets of features, and values of the type `unknown`."""
    nodes = [Node(chance.choice((unknown, unknown, unknown, *ATOMS)), {}) for _ in range(3)]
    for _ in range(chance.randint(1, 4)):
        nodes.append(Node("avm", {feature: chance.choice(nodes) for feature in chance.choices("ABC", k=3)}))
    return nodes[-1]


def for_nltk(root):
    made = {node: node.type if node.type in ATOMS else FeatDict() for node in first_paths(root)}
    for node, each in made.items():
        for feature, value in node.arcs.items():
            each[feature] = made[value]
    return made[root]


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
    """Without nltk's variables, which lose a reentrancy once they are bound to a structure."""
    for first, second in combinations([random_untyped(chance, "avm") for _ in range(8)], 2):
        # It allows cycles, and may never return from one.
        if meet(skeleton(first), skeleton(second), UNTYPED):
            ours = meet(first, second, UNTYPED)
            assert (ours and for_nltk(ours)) == for_nltk(first).unify(for_nltk(second))
