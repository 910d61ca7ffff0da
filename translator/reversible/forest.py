"""The derivations packed into a chart, cheapest first, each worked out only when it is asked for."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from heapq import heappop, heappush, merge
from itertools import count, takewhile
from typing import Any, NamedTuple

from translator.grammar.work import Work
from translator.reversible.categories import Combination
from translator.reversible.chart import Edge, Leaf


class Derivation(NamedTuple):
    """`parts` is equal for derivations that have the same rules and forms, in whatever order."""

    cost: int
    source: Leaf | Combination
    daughters: tuple["Derivation", ...]
    parts: int

    def leaves(self) -> Iterator[Leaf]:
        if isinstance(self.source, Leaf):
            yield self.source
        for daughter in self.daughters:
            yield from daughter.leaves()


@dataclass(slots=True)
class _Progress:
    """A candidate is a way, with the rank of each daughter's derivation."""

    found: list[Derivation] = field(default_factory=list)
    candidates: list[tuple[int, int, tuple[int, ...], tuple[Derivation, ...]]] = field(default_factory=list)
    waiting: list[tuple[int, tuple[int, ...]]] = field(default_factory=list)
    seen: set[Hashable] = field(default_factory=set)
    is_busy: bool = False


class Forest:
    """Without `permutations`, only the best order of the same parts is given."""

    def __init__(self, work: Work, *, permutations: bool) -> None:
        self._work = work
        self._permutations = permutations
        self._progress: dict[Edge[Any], _Progress] = {}

    def derivations(self, edges: Sequence[Edge[Any]]) -> Iterator[Derivation]:
        return merge(*map(self._all, edges), key=lambda each: each.cost)

    def _all(self, edge: Edge[Any]) -> Iterator[Derivation]:
        return filter(None, takewhile(bool, (self._nth(edge, rank) for rank in count())))

    def _nth(self, edge: Edge[Any], rank: int) -> Derivation | None:
        if (progress := self._progress.get(edge)) is None:
            firsts = [(number, (0,) * len(way.daughters)) for number, way in enumerate(edge.ways)]
            progress = self._progress[edge] = _Progress(waiting=firsts)
        # A busy edge is being asked for by one of its own daughters.
        if rank >= len(progress.found) and not progress.is_busy:
            progress.is_busy = True
            while rank >= len(progress.found) and self._advance(edge, progress):
                pass
            progress.is_busy = False
        return progress.found[rank] if rank < len(progress.found) else None

    def _advance(self, edge: Edge[Any], progress: _Progress) -> bool:
        self._work.spend(len(progress.waiting))
        for number, ranks in progress.waiting:
            way = edge.ways[number]
            daughters = tuple(filter(None, map(self._nth, way.daughters, ranks)))
            if len(daughters) == len(ranks):
                cost = way.cost + sum(each.cost for each in daughters)
                heappush(progress.candidates, (cost, number, ranks, daughters))
        progress.waiting = []
        if not progress.candidates:
            return False
        cost, number, ranks, daughters = heappop(progress.candidates)
        for index in range(len(ranks)):
            if (later := (number, (*ranks[:index], ranks[index] + 1, *ranks[index + 1 :]))) not in progress.seen:
                progress.seen.add(later)
                progress.waiting.append(later)
        source = edge.ways[number].source
        parts = hash(source.form if isinstance(source, Leaf) else source.rule.name) + sum(
            each.parts for each in daughters
        )
        if self._permutations or parts not in progress.seen:
            progress.seen.add(parts)
            progress.found.append(Derivation(cost, source, daughters, parts))
        return True
