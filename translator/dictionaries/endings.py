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
        # A dictionary may file "to be located" under "be located", which has its ending already.
        found |= {word for word in rest.split() if _has_ending(word, ending, language)}
    return frozenset(found)


def _inflection(ending: str, language: str) -> dict[str, Any]:
    return next((each for each in _rules(language).get("inflections", ()) if ending in each["endings"]), {})


def _has_ending(word: str, ending: str, language: str) -> bool:
    return word.endswith(_inflection(ending, language).get("endings", [ending])[0]) or word in _all_listed(
        ending, language
    )


@lru_cache(maxsize=16)
def _all_listed(ending: str, language: str) -> frozenset[str]:
    inflection = _inflection(ending, language)
    lemmas = {lemma for lemma, kind in _listed_forms() if kind in inflection["listed"]} if inflection else ()
    return frozenset(form for lemma in lemmas for form in _listed(lemma, inflection))


def _listed(word: str, inflection: dict[str, Any]) -> set[str]:
    rows = ((_listed_forms().get((word, kind), []), columns) for kind, columns in inflection.get("listed", {}).items())
    cells = (row[column] for row, columns in rows for column in columns if column < len(row))
    return {form for cell in cells for form in cell.split("/") if form}


def _inflected(word: str, ending: str, language: str) -> set[str]:
    rules, inflection = _rules(language), _inflection(ending, language)
    found = _listed(word, inflection)
    for each in inflection.get("endings", [ending]):
        changed = (re.sub(old, new, f"{word}+{each}") for old, new in rules.get("spelling", {}).items())
        found |= {word + each, *(form for form in changed if form != f"{word}+{each}")}
    return found if inflection.get("may_be_bare") else found - {word}


@lru_cache(maxsize=64)
def _rules(language: str) -> dict[str, Any]:
    path = FIXTURES / "languages" / language / "endings.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if language.isalpha() and path.is_file() else {}


@cache
def _listed_forms() -> dict[tuple[str, str], list[str]]:
    return {(lemma, word_class): forms for lemma, word_class, *forms in lemminflect_rows("infl_lu.csv.gz")}
