"""A reading as Universal Dependencies rows, so that entries run on it as on any other tree."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from translator import limits
from translator.grammar.work import TooMuch, Work
from translator.lexemes.lattice import Lattice, Piece
from translator.lexemes.reading import Occurrence, Reading, analysed
from translator.lexemes.wordlist import Wordlist
from translator.lexicon import Lexicon
from translator.reversible.categories import Combination
from translator.reversible.forest import Derivation
from translator.trees.sentence import Sentence, Word

# Marks a relation in which the grammar's head is the dependent, as a preposition or an auxiliary is.
_FLIPPED = "^"
_CONJUNCT = "^conj"


class Rows(NamedTuple):
    """`ids` has the row of each word that is written, or of its head where it is several."""

    sentence: Sentence
    ids: dict[Occurrence, int]


def rows_of(reading: Reading, lattice: Lattice) -> Rows:
    assert reading.derivation
    heads: dict[Occurrence, tuple[Occurrence, str]] = {}
    root = _attach(reading.derivation, heads)
    leaves = [each for each in reading.derivation.leaves() if isinstance(each, Occurrence) and each.pieces]
    places = [(lattice.tokens[piece.token].start, piece) for leaf in leaves for piece in leaf.pieces]
    marks = [(mark.start, Piece(mark.text, mark.text, -1, mark.start, mark.end)) for mark in lattice.marks]
    row = [piece for _, piece in sorted(places + marks, key=lambda each: each[0])]
    numbers = {piece: number for number, piece in enumerate(row, 1)}
    ids = {leaf: numbers[leaf.pieces[-1 if leaf.word.frame.notes["UPOS"] == "NOUN" else 0]] for leaf in leaves}
    assert root
    words = [Word(numbers[mark], mark.shown, mark.shown, "PUNCT", "", "", ids[root], "punct") for _, mark in marks]
    for leaf in leaves:
        head, relation = (ids[heads[leaf][0]], heads[leaf][1]) if leaf in heads else (0, "root")
        words += _words(leaf, numbers, ids[leaf], head, relation)
    ends = {piece: piece.end if piece.token < 0 else lattice.tokens[piece.token].end for piece in row}
    spaced = (each._replace(space_after=_has_space(lattice.text, ends[row[each.id - 1]])) for each in sorted(words))
    return Rows(Sentence("", lattice.text, tuple(spaced)), ids)


def parsed(sentence: Sentence, lexicon: Lexicon) -> Sentence | None:
    """The sentence with the rows of its best reading, if the grammar has one that needs no last resort."""
    wordlist = _wordlist_of(lexicon)
    wordlist.forget_if_full()
    with suppress(TooMuch):
        lattice = Lattice(sentence.text, wordlist.language)
        for analysis in analysed(lattice, wordlist, Work(limits.GRAMMAR_TREE_STEPS), last_resorts=False):
            if reading := next(analysis.readings(), None):
                return sentence._replace(words=rows_of(reading, lattice).sentence.words)
    return None


@lru_cache(maxsize=1)
def _wordlist_of(lexicon: Lexicon) -> Wordlist:
    return Wordlist(lexicon, reverse=False)


def _has_space(text: str, end: int) -> bool:
    return text[end : end + 1] in (" ", "")


def _attach(phrase: Derivation, heads: dict[Occurrence, tuple[Occurrence, str]]) -> Occurrence | None:
    """The word that heads the phrase in the rows. None if nothing of it is written."""
    source = phrase.source
    if not isinstance(source, Combination):
        return source if isinstance(source, Occurrence) and source.pieces else None
    tops = [_attach(each, heads) for each in phrase.daughters]
    head, other = tops.pop(source.rule.head), tops[0] if tops else None
    if not head or not other:
        return head or other
    if source.relation.startswith(_FLIPPED):
        head, other = other, head
        # What an auxiliary has gathered, such as its subject, goes with it. A second conjunct keeps its own.
        if source.relation != _CONJUNCT:
            heads |= {word: (head, relation) for word, (old, relation) in heads.items() if old is other}
    heads[other] = head, source.relation.removeprefix(_FLIPPED) or "dep"
    return head


def _words(leaf: Occurrence, numbers: dict[Piece, int], own: int, head: int, relation: str) -> Iterator[Word]:
    notes = leaf.word.frame.notes
    lemma = next((each.lexeme.lemma for each in leaf.senses.values()), notes.get("LEMMA") or leaf.form)
    lemmas = lemma.split() if len(lemma.split()) == len(leaf.pieces) else [each.word for each in leaf.pieces]
    for piece, part in zip(leaf.pieces, lemmas, strict=True):
        if numbers[piece] == own:
            yield Word(own, piece.shown, part, notes["UPOS"], "", leaf.word.features, head, relation)
        else:
            yield Word(numbers[piece], piece.shown, part, notes["UPOS"], "", "", own, "fixed")
