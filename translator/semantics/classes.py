"""The WordNet classes that a word of a sentence belongs to: its hypernyms at any distance."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from translator.errors import quoted
from translator.semantics.likeness import Likeness, Noun, listed_noun
from translator.semantics.nyms import Nyms, nyms_of
from translator.text import fold, pieces

_CACHED = 50_000
_CLASSES_NAMED = 3


@lru_cache(maxsize=_CACHED)
def classes_of(noun: Noun, language: str) -> Mapping[str, int]:
    """Each class by its name, the nearest first, with the number of classes above it."""
    nyms = nyms_of(language)
    if nyms is None or noun.is_person:
        return {}
    return {path[-1]: len(nyms.lineage(sense)) - 1 for sense, path in _lineage(noun, nyms).items() if path}


@lru_cache(maxsize=_CACHED)
def membership(noun: Noun, classes: Sequence[str], language: str) -> Likeness:
    """A class goes by WordNet's name for it, or by any word whose commonest sense it is."""
    if not noun.is_nominal:
        return Likeness(False, "is no noun, and only nouns have classes")
    own = set() if noun.is_person else {pieces(each) for each in noun.written}
    if same := next((each for each in classes if pieces(each) in own), None):
        return Likeness(True, f"is {quoted(same)} itself")
    if (nyms := nyms_of(language)) is None:
        return Likeness(False, "is another word, and this language has no classes")
    if noun.is_person or not noun.listed:
        return Likeness(False, "is taken for a person's name" if noun.is_person else "is not listed in WordNet")
    lineage = _lineage(noun, nyms)
    by_name = {fold(path[-1]): path for path in lineage.values() if path}
    for name in classes:
        path = by_name.get(fold(name), lineage.get(_commonest_sense(name, language, nyms)))
        if path is not None:
            chain = " → ".join(dict.fromkeys((noun.listed[0], *path)))
            return Likeness(True, f"is a kind of {quoted(name)}: {chain}")
    nearest = [name for name in by_name if name != noun.listed[0]][:_CLASSES_NAMED]
    return Likeness(False, f"is a kind of {', '.join(nearest)}" if nearest else "has no class above it")


def _lineage(noun: Noun, nyms: Nyms) -> Mapping[str, tuple[str, ...]]:
    """Of the commonest sense only: through a rarer one, most words would reach most of the broad classes."""
    return nyms.lineage(next(iter(nyms.senses(noun.listed[0])))) if noun.listed else {}


def _commonest_sense(name: str, language: str, nyms: Nyms) -> str:
    # Not by its last word: a "motor vehicle" is narrower than a vehicle.
    listed = listed_noun(name, language)
    return next(iter(nyms.senses(listed))) if listed and len(pieces(listed)) == len(pieces(name)) else ""
