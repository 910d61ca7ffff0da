"""A chart's edges, and the derivations that are packed into them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from math import prod
from typing import NamedTuple

from translator.errors import quoted
from translator.grammar.rules import Entry, Rule
from translator.grammar.work import TooMuch
from translator.signs.structures import Node


class Derivation(NamedTuple):
    """`words` are those of an entry or of a lexical rule's result, spelt as they are at that point."""

    source: Entry | Rule
    daughters: tuple["Derivation", ...]
    start: int
    end: int
    words: tuple[str, ...]


@dataclass(eq=False, slots=True)
class Edge:
    """`ways` are the entries and rules that give it, each with its daughters. Only a lexical edge has `words`."""

    start: int
    end: int
    sign: Node
    words: tuple[str, ...]
    stubs: list[Node]
    size: int
    unary_chain: int
    ways: list[tuple[Entry | Rule, tuple["Edge", ...]]] = field(default_factory=list)


class Forest:
    """All readings of a sentence. They are counted without being listed."""

    def __init__(self, roots: Sequence[Edge]) -> None:
        self._roots = roots
        self._counts: dict[Edge, int] = {}
        for edge in _bottom_up(roots):
            self._counts[edge] = sum(self._count(daughters) for _, daughters in edge.ways)
        self.count = sum(self._counts[root] for root in roots)

    def __iter__(self) -> Iterator[Derivation]:
        return (self._derivation(root, number) for root in self._roots for number in range(self._counts[root]))

    def _count(self, daughters: Sequence[Edge]) -> int:
        return prod(self._counts[each] for each in daughters)

    def _derivation(self, edge: Edge, number: int) -> Derivation:
        ways = iter(edge.ways)
        source, daughters = next(ways)
        while number >= (count := self._count(daughters)):
            number -= count
            source, daughters = next(ways)
        below = []
        for daughter in daughters:
            number, own = divmod(number, self._counts[daughter])
            below.append(self._derivation(daughter, own))
        return Derivation(source, tuple(below), edge.start, edge.end, edge.words)


def _bottom_up(roots: Sequence[Edge]) -> list[Edge]:
    below: dict[Edge, set[Edge]] = {}
    waiting = list(roots)
    while waiting:
        if (edge := waiting.pop()) not in below:
            below[edge] = {each for _, daughters in edge.ways for each in daughters}
            waiting += below[edge]
    try:
        return list(TopologicalSorter(below).static_order())
    except CycleError as cycle:
        daughter, mother = cycle.args[1][:2]
        name = next(source.name for source, daughters in mother.ways if daughter in daughters)
        raise TooMuch(f"The readings never end, as the rule {quoted(name)} can apply again and again.") from None
