"""Categories, and what the rules make of them.

A category says which of its variables are the same, but not which constants they stand for, nor which words it is of.
So sentences share most of theirs, and each unification is made once and then looked up.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from translator.grammar.packing import shape_of
from translator.reversible.grammar import Grammar, Properties, Rule
from translator.signs.hierarchy import TOP
from translator.signs.structures import Node, Path, copy, subsumes
from translator.signs.unifier import Clash, Unifier

# Most unifications would fail at one of these, which are cheaper to compare.
_TELLING: tuple[Path, ...] = (
    *(("STAGE", "BAR"), ("STAGE", "WH"), ("STAGE", "ORDER"), ("HEAD",), ("HEAD", "VF"), ("HEAD", "CASE")),
    *(("COMPS",), ("SUBJ",), ("MOD",), ("MARK",), ("GAP", "IN"), ("GAP", "OUT"), ("INDEX",)),
)

Outline = tuple[str, ...]


@dataclass(frozen=True, eq=False, slots=True)
class Kind:
    """The outlines of a daughter and of the sister that she asks for. `sisters` remembers which kinds fit those."""

    own: Outline
    wanted: Outline
    sisters: dict["Kind", bool] = field(default_factory=dict)


class Fit(NamedTuple):
    """A category can be a rule's daughter at `slot`. `shared` are its variables that the other daughter sees."""

    rule: Rule
    slot: int
    shared: tuple[int, ...]
    kind: Kind


@dataclass(eq=False, slots=True)
class Category:
    node: Node
    variables: Sequence[Node]
    slots: dict[tuple[Rule, int], Fit | None] = field(default_factory=dict)
    fits: dict[frozenset[Rule], Sequence[Fit]] = field(default_factory=dict)
    # By the rule and the right daughter, if there is one.
    mothers: dict[tuple[Rule, "Category | None"], "Combination | Clash"] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, slots=True)
class Combination:
    """A rule on its daughters. Their variables, in a row, and the mother's have one number where they are one."""

    rule: Rule
    mother: Category
    of_daughters: tuple[int, ...]
    of_mother: tuple[int, ...]
    properties: Sequence[Properties]
    relation: str


class Categories:
    """Threads may share one: at worst they do a piece of work twice."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._known: dict[Hashable, Category] = {}
        self._labels: dict[Category, str] = {}
        self._likely: dict[Outline, list[tuple[Rule, int]]] = {}
        self._kinds: dict[tuple[Outline, Outline], Kind] = {}
        self._slots = [(rule, at, _outline(slot)) for rule in grammar.rules for at, slot in enumerate(rule.slots)]

    def __len__(self) -> int:
        return len(self._known)

    def category(self, node: Node) -> tuple[Category, list[Node]]:
        """The category, and the node's own variables in the order of the category's."""
        shape = shape_of(node)
        variables = [each for each in shape.nodes if each.type in self.grammar.variable_types]
        return self._known.get(shape.key) or self._known.setdefault(shape.key, Category(node, variables)), variables

    def fits(self, category: Category, rules: frozenset[Rule]) -> Sequence[Fit]:
        if (found := category.fits.get(rules)) is None:
            own = _outline(category.node)
            if own not in self._likely:
                self._likely[own] = [(rule, index) for rule, index, outline in self._slots if self._agree(outline, own)]
            wanted = [each for each in self._likely[own] if each[0] in rules]
            for slot in (each for each in wanted if each not in category.slots):
                category.slots[slot] = self._fit(*slot, category, own)
            found = category.fits[rules] = list(filter(None, map(category.slots.__getitem__, wanted)))
        return found

    def may_combine(self, one: Kind, other: Kind) -> bool:
        if (known := one.sisters.get(other)) is None:
            known = one.sisters[other] = self._agree(one.wanted, other.own) and self._agree(other.wanted, one.own)
        return known

    def combine(self, rule: Rule, left: Category, right: Category | None) -> Combination | Clash:
        if (known := left.mothers.get((rule, right))) is None:
            known = left.mothers[rule, right] = self._combination(rule, left, right)
        return known

    def label(self, category: Category) -> str:
        if category not in self._labels:
            hierarchy = self.grammar.types.hierarchy
            fitting = (
                each for each in self.grammar.labels if subsumes(each.node.arcs["LABELLED"], category.node, hierarchy)
            )
            self._labels[category] = next((each.notes["LABEL"] for each in fitting), "X")
        return self._labels[category]

    def _agree(self, one: Outline, other: Outline) -> bool:
        return all(map(self.grammar.types.hierarchy.meet, one, other))

    def _fit(self, rule: Rule, index: int, category: Category, own: Outline) -> Fit | None:
        unifier = Unifier(self.grammar.types)
        if unifier.merge(rule.slots[index], category.node):
            return None
        if len(rule.slots) == 1:
            return Fit(rule, index, (), Kind(own, ()))
        sister = rule.slots[1 - index]
        seen, wanted = unifier.reachable(sister), _outline(sister, unifier)
        shared = (place for place, each in enumerate(category.variables) if unifier.current(each) in seen)
        return Fit(rule, index, tuple(shared), self._kinds.setdefault((own, wanted), Kind(own, wanted)))

    def _combination(self, rule: Rule, left: Category, right: Category | None) -> Combination | Clash:
        daughters = [(left.node, left.variables)]
        if right is left:
            daughters.append((twin := copy(left.node), self.category(twin)[1]))
        elif right:
            daughters.append((right.node, right.variables))
        unifier = Unifier(self.grammar.types)
        for slot, (node, _) in zip(rule.slots, daughters, strict=True):
            if clash := unifier.merge(slot, node):
                return clash
        variables = [each for _, own in daughters for each in own]
        wanted = {str(number): each for number, each in enumerate(variables)}
        result = unifier.result(Node(TOP, wanted | {name: rule.node.arcs[name] for name in ("MOTHER", "RELATION")}))
        if isinstance(result, Clash):
            return result
        mother, of_mother = self.category(result.arcs["MOTHER"])
        of_daughters = [result.arcs[name] for name in wanted]
        numbers = dict(zip(dict.fromkeys([*of_daughters, *of_mother]), count()))
        return Combination(
            rule,
            mother,
            tuple(numbers[each] for each in of_daughters),
            tuple(numbers[each] for each in of_mother),
            [self.grammar.properties(each) for each in numbers],
            result.text("RELATION") or "",
        )


def _outline(root: Node, unifier: Unifier | None = None) -> Outline:
    types = []
    for path in _TELLING:
        node: Node | None = root
        for feature in path:
            node = node and (unifier.current(node) if unifier else node).arcs.get(feature)
        types.append((unifier.current(node) if unifier else node).type if node else TOP)
    return tuple(types)
