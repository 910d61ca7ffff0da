"""Analysis: from a sentence to its readings, each a list of signs with constants."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from translator.grammar.work import Work
from translator.lexemes.forms import forms_of, words_in, written
from translator.lexemes.lattice import Lattice, Piece
from translator.lexemes.lexeme import Lexeme
from translator.lexemes.wordlist import Offer, Wordlist
from translator.reversible.categories import Combination
from translator.reversible.chart import COST_UNIT, Leaf
from translator.reversible.forest import Derivation, Forest
from translator.reversible.frames import Frame, affordable, marks_of
from translator.reversible.grammar import Properties
from translator.reversible.parsing import ParseChart, Span, skolemized
from translator.reversible.words import Word, Words, words_of
from translator.text import fold
from translator.trees.sentence import Sentence

_WRONG_CAPITAL = 200


class Sense(NamedTuple):
    lexeme: Lexeme
    cost: int


@dataclass(frozen=True, eq=False)
class Occurrence(Leaf):
    """All senses that are alike to the grammar, by their keys. A function word has none."""

    pieces: tuple[Piece, ...] = ()
    senses: Mapping[Hashable, Sense] = field(default_factory=dict)


class SourceSign(NamedTuple):
    """The last of the `constants` is the word's own. `senses` are those of the occurrence that the schemas allow.

    A sign from a parser's tree has a `row` in place of an occurrence.
    """

    occurrence: Occurrence | None
    constants: tuple[int, ...]
    senses: Mapping[Hashable, Sense]
    row: int = 0

    @property
    def first(self) -> Sense:
        return next(iter(self.senses.values()))


class Reading(NamedTuple):
    """`top` is the constant of the main clause's event. A reading has a `derivation`, or else a parser's `sentence`."""

    cost: int
    force: str
    top: int
    derivation: Derivation | None
    signs: Sequence[SourceSign]
    properties: Mapping[int, Properties]
    sentence: Sentence | None = None


class _Found(NamedTuple):
    cost: int
    word: Word
    form: str
    lexeme: Lexeme | None


def analysed(lattice: Lattice, wordlist: Wordlist, work: Work, *, last_resorts: bool = True) -> Iterator["Analysis"]:
    """For as long as one asks: with the words that have links, with last resorts too, and then with any word."""
    words, offer = words_of(wordlist.language), wordlist.offer(lattice)
    analysis = Analysis(lattice, offer, (), words, work, last_resorts=False)
    if analysis.unknown:
        offer = wordlist.with_unchanged(offer, lattice, analysis.unknown)
        analysis = Analysis(lattice, offer, (), words, work, last_resorts=False)
    yield analysis
    if last_resorts:
        yield Analysis(lattice, offer, (), words, work, last_resorts=True)
    yield Analysis(lattice, offer, list(wordlist.unlinked(lattice, offer)), words, work, last_resorts=last_resorts)


class Analysis:
    """`unknown` are the tokens that no lexeme or function word accounts for."""

    def __init__(
        self, lattice: Lattice, offer: Offer, others: Sequence[Lexeme], words: Words, work: Work, *, last_resorts: bool
    ) -> None:
        self.lattice = lattice
        self.offer = offer
        self.chart = ParseChart(words.categories, work, lattice.end)
        self._words = words
        self._work = work
        self._found: dict[tuple[Span, tuple[Piece, ...], Hashable], dict[Hashable, _Found]] = {}
        distinct: dict[Hashable, Lexeme] = {}
        for lexeme in (*(unit.lexeme for each in offer.pairings for unit in each.source), *others):
            distinct.setdefault(lexeme.key, lexeme)
        marks: dict[tuple[str, str], None] = {}
        for lexeme in distinct.values():
            for frame in affordable(words.frames(lexeme.structure), last_resorts):
                if self._look_for(frame, lexeme):
                    marks |= dict.fromkeys(marks_of(frame))
        for frame in words.function_words(marks, last_resorts):
            self._look_for(frame, None)
        self.unknown = lattice.unknown(self._add_leaves())
        rules = words.grammar.rules_for(lattice.forces, last_resorts=last_resorts)
        self._sentences = [] if self.unknown else self.chart.sentences(rules)

    def readings(self) -> Iterator[Reading]:
        """The cheapest first. Derivations that give the same signs are one reading."""
        seen = set()
        for derivation in Forest(self._work, permutations=True).derivations(self._sentences):
            reading = _reading(derivation)
            self._work.spend(4 * len(reading.signs))
            signs = (
                (each.occurrence and each.occurrence.pieces, *each.senses, each.constants) for each in reading.signs
            )
            if (key := (reading.force, reading.top, *signs, *reading.properties.values())) not in seen:
                seen.add(key)
                yield from [reading] if self._is_spelt_right(derivation) else []

    def _is_spelt_right(self, derivation: Derivation) -> bool:
        """A word may stand for another only where the spelling rules would put it, as "el" does in "el agua"."""
        leaves, tokens = list(derivation.leaves()), self.lattice.tokens
        pieces = (piece for each in leaves if isinstance(each, Occurrence) for piece in each.pieces)
        changed = [tokens[each.token] for each in pieces if each.rank and each.end == each.start + 1 == each.token + 1]
        if not (doubtful := [fold(each.text) for each in changed if each.text.isalpha()]):
            return True
        respelt = Counter(fold(written(words_in(derivation), self._words.grammar.language, "")).split())
        return all(respelt[each] >= sum(fold(token.text) == each for token in tokens) for each in doubtful)

    def _look_for(self, frame: Frame, lexeme: Lexeme | None) -> bool:
        lattice, is_there = self.lattice, False
        forms = forms_of(self._words.grammar.language, frame, lexeme)
        for first in (each for each in ("", *lattice.by_word) if each in forms):
            for form, cell in forms[first]:
                if word := self._words.word(frame, cell):
                    for span, pieces in self._places(form):
                        cost = word.cost + _WRONG_CAPITAL * _has_wrong_capital(form, pieces)
                        cost += sum(each.rank for each in pieces)
                        alike = span, pieces, (word.category, word.places, word.properties, lexeme is None)
                        senses = self._found.setdefault(alike, {})
                        key, found = lexeme and lexeme.key, _Found(cost, word, form, lexeme)
                        senses[key] = min(senses.get(key, found), found, key=lambda each: each.cost)
                        is_there = True
        return is_there

    def _places(self, form: str) -> Iterator[tuple[Span, tuple[Piece, ...]]]:
        if not form:
            return (((point, point), ()) for point in self.lattice.points)
        return (((row[0].start, row[-1].end), row) for row in self.lattice.paths(fold(form).split()))

    def _add_leaves(self) -> set[Piece]:
        known: set[Piece] = set()
        for (span, pieces, _), found in self._found.items():
            ranked = sorted(found.values(), key=lambda each: each.cost)
            least, word, form, _ = ranked[0]
            senses = {lexeme.key: Sense(lexeme, cost - least) for cost, _, _, lexeme in ranked if lexeme}
            self.chart.add_leaf(Occurrence(word, form, least, pieces, senses), span)
            known.update(pieces)
        return known


def _reading(derivation: Derivation) -> Reading:
    """The signs' arguments are numbered from 1 as they come, and then the words' own constants."""
    assert isinstance(derivation.source, Combination)
    leaves, properties = skolemized(derivation)
    own = [(leaf, constants) for leaf, constants in leaves if isinstance(leaf, Occurrence) and leaf.senses]
    order = [*(each for _, constants in own for each in constants[:-1]), *(constants[-1] for _, constants in own)]
    numbers = {each: number for number, each in enumerate(dict.fromkeys(order), 1)}
    return Reading(
        derivation.cost // COST_UNIT,
        derivation.source.rule.notes["FORCE"],
        numbers[0],
        derivation,
        [SourceSign(leaf, tuple(numbers[each] for each in constants), leaf.senses) for leaf, constants in own],
        {number: properties[each] for each, number in numbers.items()},
    )


def _has_wrong_capital(form: str, pieces: Sequence[Piece]) -> bool:
    """The name Bill is no bill, nor a bill the name, unless nothing else fits."""
    if not pieces or (not pieces[0].token and not form[0].isupper()):
        return False
    return form[0].isupper() != pieces[0].shown[0].isupper()
