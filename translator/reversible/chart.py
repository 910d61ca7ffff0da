"""The chart that parsing and generation share. They differ only in which edges may meet."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from translator.grammar.work import Work
from translator.reversible.categories import Categories, Category, Combination, Fit, Kind
from translator.reversible.grammar import Rule
from translator.reversible.words import Word
from translator.signs.unifier import Clash

Place = TypeVar("Place", bound=Hashable)
# Costs are in this unit, so that what is below it can break ties.
COST_UNIT = 10_000


@dataclass(frozen=True, eq=False)
class Leaf:
    word: Word
    form: str
    cost: int


class Way(NamedTuple):
    source: Leaf | Combination
    daughters: tuple["Edge[Any]", ...]
    cost: int


@dataclass(eq=False, slots=True)
class Edge(Generic[Place]):
    """All phrases of one category in one place."""

    category: Category
    place: Place
    ways: list[Way] = field(default_factory=list)


class Chart(ABC, Generic[Place]):
    """Bottom-up, and an edge is never made twice, so left recursion ends."""

    def __init__(self, categories: Categories, work: Work) -> None:
        self.categories = categories
        self.edges: dict[tuple[Category, Place], Edge[Place]] = {}
        self._work = work
        self._rules: frozenset[Rule] = frozenset()
        self._roots: list[Rule] = []
        self._agenda: list[Edge[Place]] = []
        self._waiting: dict[tuple[Rule, int, Hashable], dict[Kind, list[Edge[Place]]]] = defaultdict(dict)

    @abstractmethod
    def keys(self, edge: Edge[Place], fit: Fit) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
        """What the edge is filed under as that daughter, and under what its sisters are."""

    @abstractmethod
    def may_meet(self, left: Place, right: Place) -> bool: ...

    @abstractmethod
    def placed(self, combination: Combination, daughters: Sequence[Edge[Place]]) -> tuple[Place, int] | None:
        """The mother's place and a cost that breaks ties, unless she cannot be."""

    @abstractmethod
    def is_whole(self, place: Place) -> bool: ...

    def add_leaf(self, leaf: Leaf, place: Place) -> None:
        self._add(leaf.word.category, place, Way(leaf, (), leaf.cost * COST_UNIT))

    def sentences(self, rules: Sequence[Rule]) -> list[Edge[Place]]:
        self._rules, self._roots = frozenset(rules), [each for each in rules if "FORCE" in each.notes]
        # First in, first out: of equally good phrases, that of the earlier words comes first.
        for edge in self._agenda:
            for fit in self.categories.fits(edge.category, self._rules):
                self._extend(edge, fit)
        self._agenda = []
        for root, edge in self._whole():
            self._apply(root, edge)
        return self._agenda

    def attempts(self) -> Iterator[tuple[Rule, tuple[Edge[Place], ...]]]:
        """After `sentences`: each rule with the edges that were in the right places for it, unifiable or not."""
        yield from ((root, (edge,)) for root, edge in self._whole())
        for edge in self.edges.values():
            for fit in (each for each in self.categories.fits(edge.category, self._rules) if each.slot):
                buckets = (self._waiting.get((fit.rule, 0, key), {}) for key in self.keys(edge, fit)[1])
                sisters = dict.fromkeys(each for bucket in buckets for edges in bucket.values() for each in edges)
                yield from ((fit.rule, (each, edge)) for each in sisters if self.may_meet(each.place, edge.place))

    def combined(self, rule: Rule, *daughters: Edge[Place]) -> Combination | Clash:
        return self.categories.combine(rule, daughters[0].category, daughters[1].category if daughters[1:] else None)

    def _whole(self) -> list[tuple[Rule, Edge[Place]]]:
        return [(root, edge) for root in self._roots for edge in self.edges.values() if self.is_whole(edge.place)]

    def _extend(self, edge: Edge[Place], fit: Fit) -> None:
        rule, slot, _, kind = fit
        if len(rule.slots) == 1:
            self._apply(rule, edge)
            return
        own, wanted = self.keys(edge, fit)
        sisters: list[Edge[Place]] = []
        for key in wanted:
            if bucket := self._waiting.get((rule, 1 - slot, key)):
                for other, edges in bucket.items():
                    if self.categories.may_combine(kind, other):
                        sisters += edges
        self._work.spend(2 + len(sisters) // 8)
        for sister in dict.fromkeys(sisters):
            left, right = (sister, edge) if slot else (edge, sister)
            if self.may_meet(left.place, right.place):
                self._apply(rule, left, right)
        for key in own:
            self._waiting[rule, slot, key].setdefault(kind, []).append(edge)

    def _apply(self, rule: Rule, *daughters: Edge[Place]) -> None:
        self._work.spend(1)
        combination = self.combined(rule, *daughters)
        if isinstance(combination, Combination) and (found := self.placed(combination, daughters)):
            self._add(combination.mother, found[0], Way(combination, daughters, rule.cost * COST_UNIT + found[1]))

    def _add(self, category: Category, place: Place, way: Way) -> None:
        if (edge := self.edges.get((category, place))) is None:
            edge = self.edges[category, place] = Edge(category, place)
            self._agenda.append(edge)
        edge.ways.append(way)
