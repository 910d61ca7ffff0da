"""The chart of a sentence, indexed by position, and the constants of a reading."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import count

from translator.grammar.work import Work
from translator.reversible.categories import Categories, Combination, Fit
from translator.reversible.chart import Chart, Edge, Leaf
from translator.reversible.forest import Derivation
from translator.reversible.grammar import Properties

Span = tuple[int, int]


class ParseChart(Chart[Span]):
    def __init__(self, categories: Categories, work: Work, end: int) -> None:
        super().__init__(categories, work)
        self._span = 0, end

    def keys(self, edge: Edge[Span], fit: Fit) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
        border = (edge.place[1 - fit.slot],)
        return border, border

    def may_meet(self, left: Span, right: Span) -> bool:
        return left[0] != right[1]

    def placed(self, combination: Combination, daughters: Sequence[Edge[Span]]) -> tuple[Span, int]:
        return (daughters[0].place[0], daughters[-1].place[1]), 0

    def is_whole(self, place: Span) -> bool:
        return place == self._span


def skolemized(derivation: Derivation) -> tuple[list[tuple[Leaf, tuple[int, ...]]], dict[int, Properties]]:
    """Each leaf with a constant for each of its variables, and the constants' properties. 0 is the main event."""
    assert isinstance(derivation.source, Combination)
    fresh = count(1)
    properties = {0: derivation.source.properties[derivation.source.of_mother[0]]}

    def constants(places: Sequence[int], known: dict[int, int], own: Sequence[Properties]) -> list[int]:
        # From the top down, so a variable is first met where most is known of it.
        for place, each in zip(places, own, strict=True):
            if place not in known:
                known[place] = next(fresh)
                properties[known[place]] = each
        return [known[place] for place in places]

    def below(phrase: Derivation, given: Sequence[int]) -> Iterator[tuple[Leaf, tuple[int, ...]]]:
        source = phrase.source
        if isinstance(source, Leaf):
            yield source, tuple(constants(source.word.places, dict(enumerate(given)), source.word.properties))
            return
        own = [source.properties[each] for each in source.of_daughters]
        row = constants(source.of_daughters, dict(zip(source.of_mother, given, strict=True)), own)
        for daughter in phrase.daughters:
            made = daughter.source
            size = len((made.word.category if isinstance(made, Leaf) else made.mother).variables)
            yield from below(daughter, row[:size])
            row = row[size:]

    return list(below(derivation, (0,))), properties
