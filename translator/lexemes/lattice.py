"""A sentence as all the rows of plain words that it may stand for."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from typing import NamedTuple

from translator import limits
from translator.grammar.work import TooMuch
from translator.morphology.orthography import Token, orthography_of
from translator.text import fold

# Marks that no grammar has a use for. Any other is a word, which the lexicon must know.
_PUNCTUATION = frozenset(",.;:!?¿¡…\"'“”‘’«»()")
_CLOSING = " \"'”’»)"


class Piece(NamedTuple):
    """One plain word between two points. `shown` keeps the capitals of a token that stands for itself.

    `rank` is that of its reading among the token's.
    """

    word: str
    shown: str
    token: int
    start: int
    end: int
    rank: int = 0


class Lattice:
    def __init__(self, text: str, language: str) -> None:
        orthography = orthography_of(language)
        assert orthography
        tokens = orthography.tokens(text)
        self.text = text
        self.forces = orthography.forces(text)
        self.is_exclaimed = text.rstrip(_CLOSING).endswith("!")
        self.tokens = [each for each in tokens if each.text not in _PUNCTUATION]
        self.marks = [each for each in tokens if each.text in _PUNCTUATION]
        if len(self.tokens) > limits.TRANSLATED_WORDS:
            raise TooMuch(f"The sentence has more than {limits.TRANSLATED_WORDS} words.")
        self.end = len(self.tokens)
        self.by_word: dict[str, list[Piece]] = defaultdict(list)
        self._from: dict[int, list[Piece]] = defaultdict(list)
        inner = count(self.end + 1)
        for number, token in enumerate(self.tokens):
            for rank, reading in enumerate(token.readings):
                points = pairwise([number, *(next(inner) for _ in reading[1:]), number + 1])
                for word, (start, end) in zip(reading, points, strict=True):
                    piece = Piece(fold(word), word if rank else token.text, number, start, end, rank)
                    self.by_word[piece.word].append(piece)
                    self._from[start].append(piece)
        self.points = [*self._from, self.end]

    def marks_for(self, force: str) -> str:
        """The orthography's name for the punctuation of a translation."""
        return "exclamation" if self.is_exclaimed and force != "question" else force

    def paths(self, words: Sequence[str]) -> Iterator[tuple[Piece, ...]]:
        """Wherever the sentence has these folded words in a row."""
        rows: list[tuple[Piece, ...]] = [(piece,) for piece in self.by_word.get(words[0], ())]
        for word in words[1:]:
            rows = [(*row, piece) for row in rows for piece in self._from.get(row[-1].end, ()) if piece.word == word]
        return iter(rows)

    def unknown(self, known: set[Piece]) -> list[Token]:
        """The tokens that have no reading of known pieces."""
        reached = set(range(self.end))
        passed = set()
        for start in sorted(self._from):
            for piece in self._from[start] if start in reached else ():
                if piece in known:
                    reached.add(piece.end)
                    passed.update([piece.token] if piece.end == piece.token + 1 else [])
        return [token for number, token in enumerate(self.tokens) if number not in passed]
