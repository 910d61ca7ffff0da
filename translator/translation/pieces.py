"""Where a bag gives no sentence: its largest phrases, in the order of the source."""

from collections.abc import Iterator, Sequence
from itertools import islice

from translator.grammar.work import Work
from translator.lexemes.forms import words_in
from translator.morphology.orthography import Word as Written
from translator.reversible.categories import Combination
from translator.reversible.chart import COST_UNIT
from translator.reversible.forest import Derivation, Forest
from translator.reversible.generation import bits
from translator.translation.realization import Generation

Piece = tuple[Sequence[int], Derivation | int]
# Of a phrase that the grammar has no piece for, such as a preposition without its noun.
_UNFINISHED_COST = 1_000


def pieces_of(generation: Generation) -> list[Piece]:
    """Each with the indices of its signs. A sign that no word fits is its index alone."""
    chart, forest = generation.chart, Forest(Work(), permutations=False)
    roots = [each for each in chart.categories.grammar.roots if each.notes["FORCE"] == "piece"]
    by_signs: dict[int, list[int]] = {}
    edges = list(chart.edges.values())
    for number, edge in enumerate(edges):
        by_signs.setdefault(edge.place.signs, []).append(number)
    left = (1 << len(generation.bag.signs)) - 1
    pieces: list[Piece] = []
    for signs in sorted(filter(None, by_signs), key=lambda each: -each.bit_count()):
        ranked = []
        for edge in (edges[number] for number in by_signs[signs]) if not signs & ~left else ():
            costs = (each.cost for each in roots if isinstance(chart.combined(each, edge), Combination))
            cost = min(costs, default=_UNFINISHED_COST if signs.bit_count() == 1 else None)
            if cost is not None and (best := _written_out(forest.derivations([edge]))):
                ranked.append((cost * COST_UNIT + best.cost, best))
        if ranked:
            pieces.append((list(bits(signs)), min(ranked, key=lambda each: each[0])[1]))
            left &= ~signs
    return sorted([*pieces, *(([index], index) for index in bits(left))], key=lambda each: each[0][0])


def _written_out(derivations: Iterator[Derivation]) -> Derivation | None:
    """The best, but for a subject that is dropped where it has no verb to show it."""
    first = list(islice(derivations, 2))
    return min(first, key=lambda each: not any(leaf.form for leaf in each.leaves()), default=None)


def words_of_pieces(pieces: Sequence[Piece], generation: Generation, marks: Sequence[str]) -> Iterator[Written]:
    """`marks` has for each sign of the bag the punctuation that stood before its word."""
    for number, (signs, piece) in enumerate(pieces):
        if number and marks[signs[0]]:
            yield Written(marks[signs[0]], "PUNCT")
        yield from (
            [Written(generation.bag.signs[piece].lexeme.text, "X")] if isinstance(piece, int) else words_in(piece)
        )
