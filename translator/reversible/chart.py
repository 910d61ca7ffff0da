"""The chart that parsing and generation share. They differ only in which edges may meet."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from translator.grammar.work import Work
from translator.reversible.categories import Categories, Category, Combination, Fit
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


class Miss(NamedTuple, Generic[Place]):
    """Edges that were in the right places for a rule, but did not unify."""

    rule: Rule
    daughters: tuple[Edge[Place], ...]
    clash: Clash


class Chart(ABC, Generic[Place]):
    """Bottom-up, and an edge is never made twice, so left recursion ends."""

    def __init__(self, categories: Categories, work: Work) -> None:
        self.categories = categories
        self.edges: dict[tuple[Category, Place], Edge[Place]] = {}
        self.misses: list[Miss[Place]] = []
        self._work = work
        self._agenda: list[Edge[Place]] = []
        self._waiting: dict[tuple[Rule, int, Hashable], list[Edge[Place]]] = defaultdict(list)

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

    def sentences(self, roots: Iterable[Rule]) -> list[Edge[Place]]:
        self._fill()
        whole = [edge for edge in self.edges.values() if self.is_whole(edge.place)]
        for root in roots:
            for edge in whole:
                self._apply(root, edge)
        found, self._agenda = self._agenda, []
        return found

    def _fill(self) -> None:
        waiting = self._waiting
        # First in, first out: of equally good phrases, that of the earlier words comes first.
        for edge in self._agenda:
            for fit in self.categories.fits(edge.category):
                rule, slot, _ = fit
                if len(rule.slots) == 1:
                    self._apply(rule, edge)
                    continue
                own, wanted = self.keys(edge, fit)
                sisters = dict.fromkeys(each for key in wanted for each in waiting.get((rule, 1 - slot, key), ()))
                self._work.spend(1 + len(sisters) // 8)
                for sister in sisters:
                    left, right = (sister, edge) if slot else (edge, sister)
                    if self.may_meet(left.place, right.place):
                        self._apply(rule, left, right)
                for key in own:
                    waiting[rule, slot, key].append(edge)
        self._agenda = []

    def _apply(self, rule: Rule, *daughters: Edge[Place]) -> None:
        self._work.spend(1)
        right = daughters[1].category if daughters[1:] else None
        combination = self.categories.combine(rule, daughters[0].category, right)
        if isinstance(combination, Clash):
            self.misses.append(Miss(rule, daughters, combination))
        elif found := self.placed(combination, daughters):
            self._add(combination.mother, found[0], Way(combination, daughters, rule.cost * COST_UNIT + found[1]))

    def _add(self, category: Category, place: Place, way: Way) -> None:
        if (edge := self.edges.get((category, place))) is None:
            edge = self.edges[category, place] = Edge(category, place)
            self._agenda.append(edge)
        edge.ways.append(way)
