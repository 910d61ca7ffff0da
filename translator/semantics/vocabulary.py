"""What a language's fixtures say about nouns and names, out of context."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from translator.resources import FIXTURES
from translator.semantics.inventory import with_implied
from translator.semantics.table import Table
from translator.text import fold, searchable

Features = frozenset[str]
NO_FEATURES: Features = frozenset()

GIVEN_NAME, COMMON_GIVEN_NAME = "given", "common-given"
SURNAME, COMMON_SURNAME = "surname", "common-surname"

_CACHED_WORDS = 10_000
_SHORTEST_STEM = 3
_SHORTEST_LAST_PART = 4


class Vocabulary:
    """One language's tables and word lists. Features come with all that they imply."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._nouns = Table(folder / "wordnet-nouns.tsv")
        clues = _read_toml(folder / "noun-clues.toml")
        self._plural_endings: Mapping[str, list[str]] = clues["plural_endings"]
        self._irregular_plurals: Mapping[str, str] = clues["irregular_plurals"]
        self._compounds = _features_by_word(clues["compounds"])
        self._noun_suffixes = _features_by_word(clues["suffixes"])
        self.listed = lru_cache(_CACHED_WORDS)(self._listed)
        self.common_noun = lru_cache(_CACHED_WORDS)(self._common_noun)
        self.guessed_noun = lru_cache(_CACHED_WORDS)(self._guessed_noun)

    @cached_property
    def names(self) -> "NameLists":
        return NameLists(self._folder)

    def singulars(self, word: str) -> Iterator[str]:
        """What the word may be the plural of."""
        if word in self._irregular_plurals:
            yield self._irregular_plurals[word]
        for ending, replacements in self._plural_endings.items():
            if word.endswith(ending) and len(word) > len(ending) + 1:
                yield from (word.removesuffix(ending) + replacement for replacement in replacements)

    def _listed(self, spelling: str) -> Features:
        """The features of exactly this spelling."""
        return self._compounds.get(spelling) or with_implied(self._nouns.get(spelling) or ())

    def _common_noun(self, noun: str) -> Features:
        """The features of a noun in lower case, or of its singular."""
        folded = fold(noun)
        for spelling in dict.fromkeys((folded, searchable(folded), folded.replace("-", " "), folded.replace("-", ""))):
            for candidate in (spelling, *self.singulars(spelling)):
                if found := self.listed(candidate):
                    return found
        return NO_FEATURES

    def _guessed_noun(self, noun: str) -> Features:
        """The features of an unlisted noun: of the part after a hyphen, of a suffix, or of a noun that it ends in."""
        folded = fold(noun)
        last_part = folded.replace("/", "-").replace(" ", "-").rpartition("-")[2]
        if last_part != folded and (found := self.common_noun(last_part)):
            return found
        for candidate in (last_part, *self.singulars(last_part)):
            if found := self._by_last_noun(candidate) or by_suffix(candidate, self._noun_suffixes):
                return found
        return NO_FEATURES

    def _by_last_noun(self, word: str) -> Features:
        """The features of the second of two nouns that are written as one word."""
        for cut in range(_SHORTEST_STEM, len(word) - _SHORTEST_LAST_PART + 1):
            if word[cut:] not in self._noun_suffixes and self.listed(word[:cut]) and self.listed(word[cut:]):
                return self.listed(word[cut:])
        return NO_FEATURES


class NameLists:
    """Known names, and the words in and around a name that tell its kind. Keys are as `name_key` gives them."""

    def __init__(self, folder: Path) -> None:
        self._census = Table(folder / "census-names.tsv")
        clues = _read_toml(folder / "name-clues.toml")
        self.honorifics = _words(clues["honorifics"])
        self.titles = self.honorifics | _words(clues["titles"])
        self.place_prepositions = _words(clues["place_prepositions"])
        self.place_governors = _words(clues["place_governors"])
        self.mass_nouns = _words(clues["mass_nouns"])
        self.first_words = _features_by_word(clues["first_words"])
        self.last_words = _features_by_word(clues["last_words"])
        self.suffixes = _features_by_word(clues["suffixes"])
        self.entities = _features_by_word(clues["entities"])
        known = _read_toml(folder / "known-names.toml")
        self._given_names = _words(known["given_names"])
        self.things = _features_by_word(known["things"])
        self.labels = lru_cache(_CACHED_WORDS)(self._labels)

    def _labels(self, key: str) -> frozenset[str]:
        """Whether people have this as a given name or a surname, and whether many do."""
        labels = self._census.get(key) or frozenset()
        return labels | {GIVEN_NAME, COMMON_GIVEN_NAME} if key in self._given_names else labels


@lru_cache(maxsize=64)
def vocabulary_of(language: str) -> Vocabulary | None:
    """The language's vocabulary, if it ships with one."""
    folder = FIXTURES / "languages" / language
    return Vocabulary(folder) if language.isalpha() and (folder / "wordnet-nouns.tsv").is_file() else None


@lru_cache(maxsize=_CACHED_WORDS)
def name_key(text: str) -> str:
    """A name without case, accents, full stops or exclamation marks."""
    return searchable(text).replace(".", "").replace("!", "")


def by_suffix(word: str, suffixes: Mapping[str, Features]) -> Features:
    """The features of the word's longest suffix."""
    return next(
        (suffixes[word[cut:]] for cut in range(_SHORTEST_STEM, len(word)) if word[cut:] in suffixes), NO_FEATURES
    )


def _read_toml(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


def _words(text: str) -> frozenset[str]:
    return frozenset(fold(text).split())


def _features_by_word(lists: Mapping[str, str]) -> Mapping[str, Features]:
    """Turn `{"FEATURE ...": "word ..."}` round. `_` joins the words of one name."""
    found: dict[str, Features] = {}
    for names, text in lists.items():
        found |= dict.fromkeys((word.replace("_", " ") for word in _words(text)), with_implied(names.split()))
    return found
