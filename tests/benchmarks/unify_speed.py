"""Our unifier beside nltk's, on the same pairs of 40-node structures with reentrancy.

python -m tests.benchmarks unify_speed
"""

import random
import time

from nltk.featstruct import FeatDict

from translator.signs.descriptions import Equation
from translator.signs.structures import Node, first_paths
from translator.signs.types import Definition, TypeSystem
from translator.signs.unifier import Clash, unify

NODES = 40
SHARED = 4
PAIRS = 200
ROUNDS = 15
FEATURES = "ABCDEFGH"
ATOMS = "uvwxyz"
COMPLEX = "avm"
TYPES = TypeSystem(Definition(name, (Equation((), "*top*"),)) for name in (COMPLEX, *ATOMS))


def whole(chance):
    """A structure half as large again as its parts, so that two of them share most nodes but not all."""
    inner = [Node(COMPLEX, {})]
    while len(first_paths(inner[0])) < NODES * 3 // 2:
        node = Node(COMPLEX if len(inner) < len(FEATURES) or chance.random() < 0.3 else chance.choice(ATOMS), {})
        if chance.choice(inner).arcs.setdefault(chance.choice(FEATURES), node) is node and node.type == COMPLEX:
            inner.append(node)
    for _ in range(SHARED * 4):
        upper, lower = sorted(chance.choices(range(len(inner)), k=2))
        if upper != lower:
            inner[upper].arcs.setdefault(chance.choice(FEATURES), inner[lower])
    return inner[0]


def part(root, chance):
    """`NODES` of its nodes, with all arcs between them."""
    copies = {root: Node(root.type, {})}
    while len(copies) < NODES:
        node = chance.choice([value for each in copies for value in each.arcs.values() if value not in copies])
        copies[node] = Node(node.type, {})
    for node, copy in copies.items():
        copy.arcs.update((feature, copies[value]) for feature, value in node.arcs.items() if value in copies)
    return copies[root]


def pairs(chance, succeed):
    """A failing pair differs from a succeeding one in one atom, anywhere."""
    while True:
        root = whole(chance)
        first, second = part(root, chance), part(root, chance)
        if not succeed:
            atom = chance.choice([node for node in first_paths(second) if node.type != COMPLEX])
            atom.type = chance.choice(ATOMS)
        arcs = min(sum(len(node.arcs) for node in first_paths(each)) for each in (first, second))
        if arcs >= NODES - 1 + SHARED and isinstance(unify(first, second, TYPES), Clash) != succeed:
            yield first, second


def for_nltk(root):
    made = {node: FeatDict() if node.type == COMPLEX else node.type for node in first_paths(root)}
    for node, each in made.items():
        for feature, value in node.arcs.items():
            each[feature] = made[value]
    return made[root]


def microseconds(function, arguments):
    start = time.process_time()
    for first, second in arguments:
        function(first, second)
    return (time.process_time() - start) / len(arguments) * 1e6


def main():
    chance = random.Random(1)
    for name, succeed in (("successes", True), ("failures", False)):
        ours = [pair for pair, _ in zip(pairs(chance, succeed), range(PAIRS), strict=False)]
        theirs = [tuple(map(for_nltk, pair)) for pair in ours]
        for pair, (first, second) in zip(ours, theirs, strict=True):
            result = unify(*pair, TYPES)
            assert first.unify(second) == (for_nltk(result) if succeed else None)
        # In turns, and the best round of each, as other processes disturb both.
        rounds = [
            (microseconds(lambda a, b: unify(a, b, TYPES), ours), microseconds(lambda a, b: a.unify(b), theirs))
            for _ in range(ROUNDS)
        ]
        our_time, their_time = map(min, zip(*rounds, strict=True))
        print(f"{name:10} ours {our_time:6.1f} µs   nltk {their_time:6.1f} µs   {their_time / our_time:5.1f} times")


if __name__ == "__main__":
    main()
