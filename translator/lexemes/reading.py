"""Analysis: from a sentence to its readings, each a list of signs with constants."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from translator.grammar.work import Work
from translator.lexemes.forms import forms_of
from translator.lexemes.lattice import Lattice, Piece
from translator.lexemes.lexeme import Lexeme
from translator.lexemes.wordlist import Offer, Wordlist
from translator.reversible.categories import Combination
from translator.reversible.chart import COST_UNIT, Leaf
from translator.reversible.forest import Derivation, Forest
from translator.reversible.frames import Frame, marks_of
from translator.reversible.grammar import Properties
from translator.reversible.parsing import ParseChart, Span, skolemized
from translator.reversible.words import Word, Words, words_of
from translator.text import fold

_WRONG_CAPITAL = 200


class Sense(NamedTuple):
    lexeme: Lexeme
    word: Word
    cost: int


@dataclass(frozen=True, eq=False)
class Occurrence(Leaf):
    """All senses that are alike to the grammar, by their keys. A function word has none."""

    pieces: tuple[Piece, ...] = ()
    senses: Mapping[Hashable, Sense] = field(default_factory=dict)


class SourceSign(NamedTuple):
    """The last of the `constants` is the word's own. `senses` are those of the occurrence that the schemas allow."""

    occurrence: Occurrence
    constants: tuple[int, ...]
    senses: Mapping[Hashable, Sense]

    @property
    def first(self) -> Sense:
        return next(iter(self.senses.values()))


class Reading(NamedTuple):
    cost: int
    force: str
    derivation: Derivation
    signs: Sequence[SourceSign]
    properties: Mapping[int, Properties]


def analysed(lattice: Lattice, wordlist: Wordlist, offer: Offer, work: Work) -> Iterator["Analysis"]:
    """With the words that have links, and then, for as long as one asks, with the others too."""
    words = words_of(wordlist.language)
    linked = [unit.lexeme for each in offer.pairings for unit in each.source]
    yield Analysis(lattice, linked, words, work)
    yield Analysis(lattice, [*linked, *wordlist.unlinked(lattice, offer)], words, work)


class Analysis:
    """`unknown` are the tokens that no lexeme or function word accounts for."""

    def __init__(self, lattice: Lattice, lexemes: Iterable[Lexeme], words: Words, work: Work) -> None:
        self._lattice = lattice
        self._words = words
        self._work = work
        self._found: dict[
            tuple[Span, tuple[Piece, ...], Hashable], dict[Hashable, tuple[Word, str, int, Lexeme | None]]
        ] = {}
        self.chart = ParseChart(words.categories, work, lattice.end)
        marks: dict[tuple[str, str], None] = {}
        distinct: dict[Hashable, Lexeme] = {}
        for lexeme in lexemes:
            distinct.setdefault(lexeme.key, lexeme)
        for lexeme in distinct.values():
            for frame in words.frames(lexeme.structure):
                if self._look_for(frame, lexeme):
                    marks |= dict.fromkeys(marks_of(frame))
        for frame in (*words.function_frames, *(each for mark in marks for each in words.markers(*mark))):
            self._look_for(frame, None)
        known = self._add_leaves()
        self.unknown = lattice.unknown(known)
        roots = [each for each in words.grammar.roots if each.notes["FORCE"] in lattice.forces]
        self.sentences = [] if self.unknown else self.chart.sentences(roots)

    def readings(self) -> Iterator[Reading]:
        """The cheapest first."""
        seen = set()
        for derivation in Forest(self._work, permutations=True).derivations(self.sentences):
            leaves, properties = skolemized(derivation)
            self._work.spend(4 * len(leaves))
            signs = [
                SourceSign(leaf, own, leaf.senses)
                for leaf, own in leaves
                if isinstance(leaf, Occurrence) and leaf.senses
            ]
            numbers = {
                each: at for at, each in enumerate(dict.fromkeys(each for sign in signs for each in sign.constants), 1)
            }
            signs = [each._replace(constants=tuple(map(numbers.__getitem__, each.constants))) for each in signs]
            properties = {number: properties[each] for each, number in numbers.items()}
            assert isinstance(derivation.source, Combination)
            force = derivation.source.rule.notes["FORCE"]
            key = (
                force,
                *((each.occurrence.pieces, *each.senses, each.constants) for each in signs),
                *properties.values(),
            )
            if key not in seen:
                seen.add(key)
                yield Reading(derivation.cost // COST_UNIT, force, derivation, signs, properties)

    def _look_for(self, frame: Frame, lexeme: Lexeme | None) -> bool:
        lattice, is_there = self._lattice, False
        forms = forms_of(self._words.grammar.language, frame, lexeme)
        for first in (each for each in ("", *lattice.by_word) if each in forms):
            for form, cell in forms[first]:
                if word := self._words.word(frame, cell):
                    for span, pieces in self._places(form):
                        cost = word.cost + _WRONG_CAPITAL * _has_wrong_capital(form, pieces)
                        alike = span, pieces, (word.category, word.places, word.properties, lexeme is None)
                        senses = self._found.setdefault(alike, {})
                        key = lexeme and lexeme.key
                        if key not in senses or cost < senses[key][2]:
                            senses[key] = word, form, cost, lexeme
                        is_there = True
        return is_there

    def _places(self, form: str) -> Iterator[tuple[Span, tuple[Piece, ...]]]:
        if not form:
            return (((point, point), ()) for point in self._lattice.points)
        return (((row[0].start, row[-1].end), row) for row in self._lattice.paths(fold(form).split()))

    def _add_leaves(self) -> set[Piece]:
        known: set[Piece] = set()
        for (span, pieces, _), found in self._found.items():
            ranked = sorted(found.values(), key=lambda each: each[2])
            word, form, least, _ = ranked[0]
            senses = {lexeme.key: Sense(lexeme, own, cost - least) for own, _, cost, lexeme in ranked if lexeme}
            self.chart.add_leaf(Occurrence(word, form, least, pieces, senses), span)
            known.update(pieces)
        return known


def _has_wrong_capital(form: str, pieces: Sequence[Piece]) -> bool:
    """The name Bill is no bill, nor a bill the name, unless nothing else fits."""
    if not pieces or (not pieces[0].token and not form[0].isupper()):
        return False
    return form[0].isupper() != pieces[0].shown[0].isupper()
