"""The spellings of a headword with an ending, for which dictionaries write "~ed"."""

import re
import tomllib
from functools import cache, lru_cache
from typing import Any

from translator.resources import FIXTURES
from translator.trees.english.lemmas import lemminflect_rows


@lru_cache(maxsize=10_000)
def with_ending(headword: str, ending: str, language: str) -> frozenset[str]:
    """Some are no words, which does no harm where they are only looked for. Both texts are in lower case."""
    if not ending:
        return frozenset({headword})
    found = _inflected(headword, ending, language)
    # A phrasal verb takes the ending on its first word.
    if " " in headword:
        first, _, rest = headword.partition(" ")
        before, _, last = headword.rpartition(" ")
        found |= {f"{form} {rest}" for form in _inflected(first, ending, language)}
        found |= {f"{before} {form}" for form in _inflected(last, ending, language)}
    return frozenset(found)


def _inflected(word: str, ending: str, language: str) -> set[str]:
    rules = _rules(language)
    inflection = next((each for each in rules.get("inflections", ()) if ending in each["endings"]), {})
    found = set()
    for each in inflection.get("endings", [ending]):
        changed = (re.sub(old, new, f"{word}+{each}") for old, new in rules.get("spelling", {}).items())
        found |= {word + each, *(form for form in changed if form != f"{word}+{each}")}
    for word_class, columns in inflection.get("listed", {}).items():
        listed = _listed_forms().get((word, word_class), [])
        found.update(form for column in columns for forms in listed[column : column + 1] for form in forms.split("/"))
    return found - {""} if inflection.get("may_be_bare") else found - {"", word}


@lru_cache(maxsize=64)
def _rules(language: str) -> dict[str, Any]:
    path = FIXTURES / "languages" / language / "endings.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if language.isalpha() and path.is_file() else {}


@cache
def _listed_forms() -> dict[tuple[str, str], list[str]]:
    return {(lemma, word_class): forms for lemma, word_class, *forms in lemminflect_rows("infl_lu.csv.gz")}
