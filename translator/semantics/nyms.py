"""Chains of at most two steps between nouns, through synonyms, hypernyms and hyponyms."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from translator.resources import FIXTURES
from translator.semantics.table import Table

# A word's row has the numbers of its senses. A sense's row has its hypernyms, then its kind and its name.
WORDS_FILE, SENSES_FILE = "wordnet-senses.tsv", "wordnet-hypernyms.tsv"
MINOR = "-"
EVERYDAY, TECHNICAL, SPECIFIC, NARROW = "e", "t", "s", "n"

SYNONYM, HYPERNYM, HYPONYM = "synonym", "hypernym", "hyponym"
_LONGEST_CHAIN = 2
_CACHED = 50_000


class Sense(NamedTuple):
    """A specific sense has few kinds, and is like each. A narrow one has so few below it that they are alike."""

    hypernyms: tuple[str, ...]
    name: str
    is_everyday: bool
    is_specific: bool
    is_narrow: bool


class Chain(NamedTuple):
    """The kind of each step, and the words between the two ends."""

    steps: tuple[str, ...]
    through: tuple[str, ...] = ()


class Nyms:
    """A chain keeps to one sense of each word in it, since a change of sense leads anywhere in two steps."""

    def __init__(self, folder: Path) -> None:
        self._words, self._senses = Table(folder / WORDS_FILE), Table(folder / SENSES_FILE)
        self.senses = lru_cache(_CACHED)(self._senses_of)
        self.chain = lru_cache(_CACHED)(self._shortest_chain)
        self._sense = lru_cache(_CACHED)(self._read_sense)
        self.lineage = lru_cache(_CACHED)(self._lineage)
        self._above = lru_cache(_CACHED)(self._chains_upwards)

    def kind_of(self, word: str) -> str:
        """The hypernym of a listed word's commonest sense; empty at the very top."""
        hypernyms = self._sense(next(iter(self.senses(word)))).hypernyms
        return self._sense(hypernyms[0]).name if hypernyms else ""

    def _lineage(self, number: str) -> Mapping[str, tuple[str, ...]]:
        """The sense and all above it, the nearest first, each with the names on the way up to it and its own."""
        name = self._sense(number).name
        found: dict[str, tuple[str, ...]] = {number: (name,) if name else ()}
        waiting = [number]
        for lower in waiting:
            for above in self._sense(lower).hypernyms:
                if above not in found:
                    found[above] = (*found[lower], self._sense(above).name)
                    waiting.append(above)
        return found

    def _senses_of(self, spelling: str) -> Mapping[str, bool]:
        """The senses of exactly this spelling, commonest first, each with whether it is a main one."""
        return {each.rstrip(MINOR): not each.endswith(MINOR) for each in self._words.row(spelling) or ()}

    def _read_sense(self, number: str) -> Sense:
        hypernyms, kind, name = [*(self._senses.row(number) or [MINOR]), "", ""][:3]
        above = () if hypernyms == MINOR else tuple(hypernyms.split(","))
        return Sense(above, name.replace("_", " "), EVERYDAY in kind, SPECIFIC in kind, NARROW in kind)

    def _shortest_chain(self, word: str, typical: str) -> Chain | None:
        chains = (
            chain
            for start, starts_main in self.senses(word).items()
            for end, ends_main in self.senses(typical).items()
            for chain in self._chains(start, end, starts_main, ends_main)
        )
        return min(chains, key=lambda chain: len(chain.steps), default=None)

    def _chains(self, start: str, end: str, starts_main: bool, ends_main: bool) -> Iterator[Chain]:
        """The rarer the senses, the closer they must be."""
        if start == end and (starts_main or ends_main):
            yield Chain((SYNONYM,))
        if not starts_main:
            return
        above = self._above(start)
        if end in above and (ends_main or not above[end].through):
            yield above[end]
        for shared in self._sense(end).hypernyms if ends_main else ():
            sense = self._sense(shared)
            if sense.is_specific and shared == start:
                yield Chain((HYPONYM,))
            elif sense.is_narrow and shared in above and not above[shared].through:
                yield Chain((HYPERNYM, HYPONYM), (sense.name,))

    def _chains_upwards(self, start: str) -> Mapping[str, Chain]:
        """A step passes over technical levels, as a dictionary's definition does: a car is a vehicle."""
        found: dict[str, Chain] = {}
        waiting: list[tuple[str, tuple[str, ...]]] = [(start, ())]
        while waiting:
            lower, through = waiting.pop()
            for number in self._sense(lower).hypernyms:
                if number not in found or len(through) < len(found[number].through):
                    found[number] = Chain((HYPERNYM,) * (len(through) + 1), through)
                    sense = self._sense(number)
                    onward = (*through, sense.name) if sense.is_everyday else through
                    if len(onward) < _LONGEST_CHAIN:
                        waiting.append((number, onward))
        return found


@lru_cache(maxsize=64)
def nyms_of(language: str) -> Nyms | None:
    """The language's network of nouns, if it ships with one."""
    folder = FIXTURES / "languages" / language
    return Nyms(folder) if language.isalpha() and (folder / WORDS_FILE).is_file() else None
