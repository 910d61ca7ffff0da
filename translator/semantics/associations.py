"""How close two sets of words are in subject, by a table of word vectors."""

import math
from collections.abc import Mapping
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from translator.semantics.table import table_of

FILE = "associations.tsv"
DIMENSIONS = 128
# A vector is written with a letter for each dimension.
FIRST_LETTER, LEVELS = ord("a"), 16
SAME_WORD = 2
Vector = NDArray[np.float32]

_CACHED = 50_000
_NOTHING: Vector = np.zeros(DIMENSIONS, np.float32)
# On the Zipf scale: the first is where a word's weight starts to fall, the second where a word is too rare to offer.
_COMMON, _RARE = 4.8, 3.3
_LEAST_WEIGHT, _FALL = 0.5, 1.5


class Associations:
    """A language without a table still has the words' weights, and each word is close to itself."""

    def __init__(self, language: str) -> None:
        self._language = language
        self._table = table_of(language, FILE)
        self.vector = lru_cache(_CACHED)(self._vector)

    def weight(self, word: str) -> float:
        """The commonest words, and punctuation, say least."""
        if not any(map(str.isalpha, word)):
            return _LEAST_WEIGHT
        return max(_LEAST_WEIGHT, min(1.0, 1 - (self.zipf(word) - _COMMON) / _FALL))

    def zipf(self, word: str) -> float:
        return math.log10(self._frequencies.get(word, 1e-9)) + 9

    def knows(self, word: str) -> bool:
        """Without a table, every word counts as known."""
        return self._table is None or self.vector(word) is not _NOTHING

    def neighbours(self, word: str, most: int) -> list[str]:
        """The everyday words that are closest to this one, in any of its senses."""
        if self.vector(word) is _NOTHING:
            return []
        words, vectors = self._everyday
        nearest = np.argsort(-(vectors @ self.vector(word)), kind="stable")[: most + 1]
        return [words[index] for index in nearest if words[index] != word][:most]

    def _vector(self, word: str) -> Vector:
        row = self._table.row(word) if self._table else None
        if not row:
            return _NOTHING
        levels = np.frombuffer(row[0].encode(), np.uint8).astype(np.float32)
        return unit(levels - np.float32(FIRST_LETTER + (LEVELS - 1) / 2))

    @cached_property
    def _frequencies(self) -> Mapping[str, float]:
        from wordfreq import available_languages, get_frequency_dict

        code = self._language.partition("_")[0]
        return get_frequency_dict(code, "small") if code in available_languages("small") else {}

    @cached_property
    def _everyday(self) -> tuple[list[str], Vector]:
        words = [word for word in (self._table.keys() if self._table else ()) if self.zipf(word) > _RARE]
        return words, np.array([self._vector(word) for word in words])


class Bag:
    """Weighted words. A word is close to another by their vectors, and to itself by `SAME_WORD` more."""

    def __init__(self, weights: Mapping[str, float], associations: Associations) -> None:
        self.weights = weights
        self.vector: Vector = sum((associations.vector(word) * weight for word, weight in weights.items()), _NOTHING)
        own = sum(each**2 for each in weights.values())
        self.length = math.sqrt(float(self.vector @ self.vector) + SAME_WORD * own) or 1.0

    def closeness(self, other: "Bag") -> float:
        """A cosine: 1 for the same words, about 0 for unrelated ones."""
        shared = sum(weight * other.weights.get(word, 0) for word, weight in self.weights.items())
        return (float(self.vector @ other.vector) + SAME_WORD * shared) / (self.length * other.length)


def unit(vector: Vector) -> Vector:
    return vector / np.float32(np.linalg.norm(vector) or 1)


@lru_cache(maxsize=16)
def associations_of(language: str) -> Associations:
    return Associations(language)
