"""A bottom-up chart, filled from left to right.

When an edge is taken up, all that ends before it is complete. So it is tried only as the last daughter of each rule,
and the other daughters are sought leftwards within one unifier, with no active edges to copy.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import NamedTuple

from translator import limits
from translator.errors import quoted
from translator.grammar.edges import Edge
from translator.grammar.orthography import spelt
from translator.grammar.packing import check_untouched, hide, paths_to_hide, shape_of, without_implied_daughters
from translator.grammar.rules import Entry, Grammar, Rule
from translator.grammar.words import Match, Respellings
from translator.grammar.work import TooMuch, Work
from translator.signs.structures import Node, Path, copy
from translator.signs.unifier import Clash, Unifier

_STEPS_PER_ATTEMPT = 4


class Prepared(NamedTuple):
    """A rule, with what the chart would otherwise work out for every edge."""

    rule: Rule
    slots: list[Node]
    hidden: list[Path]


def prepare(grammar: Grammar, needed: Collection[Path]) -> dict[Rule, Prepared]:
    return {
        rule: Prepared(rule, rule.daughters, [] if rule.is_lexical else paths_to_hide(rule, needed))
        for rule in grammar.rules
    }


class Chart:
    def __init__(self, grammar: Grammar, rules: dict[Rule, Prepared], words: Sequence[str], work: Work) -> None:
        self._grammar = grammar
        self._rules = rules
        self._words = words
        self._work = work
        self._unifier = Unifier(grammar.types)
        self._bare_starts = {start: without_implied_daughters(start, grammar.types) for start in grammar.starts}
        self._edges: dict[Hashable, Edge] = {}
        self._agenda: list[Edge] = []
        # By their end and a daughter of a rule: the edges that could be that daughter.
        self._fitting: dict[tuple[int, Node], list[Edge]] = defaultdict(list)
        self._whole: list[Edge] = []
        self.covered: set[int] = set()

    def add_word(self, last: int, matches: Sequence[Match], respellings: Respellings) -> None:
        """Adds every edge that ends with the word at `last`."""
        for entry, start, base in matches:
            # A copy, as the entry may stand twice in one phrase.
            self._add(entry, (), copy(entry.sign), start, last + 1, (*self._words[start:last], base))
        while self._agenda:
            edge = self._agenda.pop()
            if edge.words:
                self._apply_lexical_rules(edge, respellings[edge.words[-1]])
            if not edge.words or edge.words[-1] == self._words[last]:
                self._apply_phrase_rules(edge)

    def readings(self) -> list[Edge]:
        starts = self._grammar.starts
        return [edge for edge in self._whole if not starts or any(self._satisfies(edge, start) for start in starts)]

    def _satisfies(self, edge: Edge, start: Node) -> bool:
        if self._grammar.types.hierarchy.subsumes(start.type, edge.sign.type):
            start = self._bare_starts[start]
        holds = self._merges(start, edge) and self._result(start, (edge,)) is not None
        self._unifier.back_to(0)
        return holds

    def _apply_lexical_rules(self, edge: Edge, respellings: Sequence[tuple[Rule, str]]) -> None:
        plain = [(rule, edge.words[-1]) for rule in self._rules if rule.is_lexical and not rule.spelling]
        for rule, form in (*plain, *respellings):
            if self._merges(self._rules[rule].slots[0], edge) and (sign := self._result(rule.sign, (edge,))):
                words = (*edge.words[:-1], form)
                if rule.spelling:
                    sign = spelt(sign, self._grammar.orthography, words, self._grammar.types)
                self._add(rule, (edge,), sign, edge.start, edge.end, words)
            self._unifier.back_to(0)

    def _apply_phrase_rules(self, edge: Edge) -> None:
        if edge.words:
            self.covered.update(range(edge.start, edge.end))
        if edge.end - edge.start == len(self._words):
            self._whole.append(edge)
        for rule, slots, hidden in self._rules.values():
            if rule.is_lexical:
                continue
            for index, slot in enumerate(slots):
                if index and (edge.start, slots[index - 1]) not in self._fitting:
                    continue
                fits = self._merges(slot, edge)
                if fits and slots[index + 1 :]:
                    self._fitting[edge.end, slot].append(edge)
                elif fits:
                    for daughters in self._leftwards(slots, (edge,)):
                        if sign := self._result(rule.sign, daughters):
                            hide(sign, hidden, daughters[0].start, edge.end)
                            self._add(rule, daughters, sign, daughters[0].start, edge.end, ())
                self._unifier.back_to(0)

    def _leftwards(self, slots: Sequence[Node], found: tuple[Edge, ...]) -> Iterator[tuple[Edge, ...]]:
        """Each full row of daughters, while the unifier holds it."""
        if len(found) == len(slots):
            yield found
            return
        slot, mark = slots[-1 - len(found)], self._unifier.mark()
        for edge in self._fitting[found[0].start, slot]:
            if self._merges(slot, edge):
                yield from self._leftwards(slots, (edge, *found))
            self._unifier.back_to(mark)

    def _merges(self, slot: Node, edge: Edge) -> bool:
        before = self._unifier.mark()
        clash = self._unifier.merge(slot, edge.sign)
        self._work.spend(_STEPS_PER_ATTEMPT + self._unifier.mark() - before)
        return clash is None

    def _result(self, root: Node, daughters: Sequence[Edge]) -> Node | None:
        self._work.spend(self._unifier.mark() + sum(each.size for each in daughters))
        result = self._unifier.result(root)
        if isinstance(result, Clash):
            return None
        for daughter in daughters:
            check_untouched(daughter.stubs, self._unifier)
        return result

    def _add(
        self,
        source: Entry | Rule,
        daughters: tuple[Edge, ...],
        sign: Node,
        start: int,
        end: int,
        words: tuple[str, ...],
    ) -> None:
        shape = shape_of(sign)
        self._work.spend(shape.size)
        key = (start, end, words, shape.key)
        if (edge := self._edges.get(key)) is None:
            chain = daughters[0].unary_chain + 1 if len(daughters) == 1 else 0
            if chain > limits.UNARY_CHAIN:
                raise TooMuch(
                    f"More than {limits.UNARY_CHAIN} rules with one daughter apply in a row to "
                    f"{quoted(' '.join(self._words[start:end]))}, above all {quoted(_most_applied(daughters[0]))}."
                )
            edge = self._edges[key] = Edge(start, end, sign, words, shape.stubs, shape.size, chain)
            self._agenda.append(edge)
        edge.ways.append((source, daughters))


def _most_applied(edge: Edge) -> str:
    names: Counter[str] = Counter()
    while edge.unary_chain:
        source, (edge,) = edge.ways[0]
        names[source.name] += 1
    return names.most_common(1)[0][0]
