"""The words that files use for grammar and for headings, from the fixtures."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from translator.resources import FIXTURES
from translator.rules.attributes import GENDERS
from translator.text import searchable

_BETWEEN_MARKS = re.compile(r"[\s,;/.:_()\[\]{}+&]+")


class Marks(NamedTuple):
    """`is_complete` says that every word was a mark. A name is a noun whose text is never taken apart."""

    category: str | None = None
    gender: str = ""
    is_name: bool = False
    is_complete: bool = False


class Conventions(NamedTuple):
    """conventions.toml explains the fields."""

    code_pages: list[str]
    genders: tuple[str, ...] = GENDERS
    articles: Mapping[str, str] = {}
    phrases: tuple[str, ...] = ()
    hides_gender: tuple[str, ...] = ()
    capital_nouns: bool = False


@cache
def fixture(name: str) -> dict[str, Any]:
    return tomllib.loads((FIXTURES / "dictionaries" / f"{name}.toml").read_text("utf-8"))


@cache
def meanings(name: str, table: str) -> dict[str, str]:
    """From each word of a fixture's table to the key that it is listed under."""
    return {searchable(word): key for key, words in fixture(name)[table].items() for word in words.split(",")}


@lru_cache(maxsize=200)
def conventions_of(code: str) -> Conventions:
    facts = fixture("conventions")["default"] | fixture("conventions").get(code, {})
    return Conventions(**facts | {name: tuple(facts[name]) for name in ("genders", "hides_gender") if name in facts})


def status_of(text: str) -> str:
    """Preferred, admitted or deprecated, or nothing."""
    return meanings("marks", "statuses").get(searchable(text), "")


def category_marks(text: str) -> Marks:
    """From a field for the part of speech, where n is a noun: "n", "nf", "Transitive verb", "noun (m)"."""
    return _marks(text[:100], has_neuter=False)


def gender_marks(text: str, code: str) -> Marks:
    """From beside a word of the language `code`, or from a field for its gender: "m", "f pl", "der", "adj."."""
    conventions = conventions_of(code)
    if (gender := conventions.articles.get(text.lower())) and len(text) > 1:
        return Marks("NOUN", gender, is_complete=True)
    return _marks(text[:100], has_neuter="neuter" in conventions.genders)


@lru_cache(maxsize=10_000)
def _marks(text: str, has_neuter: bool) -> Marks:
    categories, genders = meanings("marks", "categories"), meanings("marks", "genders")
    words = [word for word in _BETWEEN_MARKS.split(searchable(text)) if word]
    if " ".join(words) in categories:
        words = [" ".join(words)]
    named: list[str] = []
    found: list[str] = []
    for word in words:
        if word in genders and (has_neuter or named or word not in categories):
            found += genders[word].split()
        elif word in categories:
            named.append(categories[word])
    is_complete = bool(words) and all(word in categories or word in genders for word in words)
    first = next((each for each in named if each != "OTHER"), "NOUN" if found and is_complete else None)
    # "noun, verb" is either, while in "v. aux." both say the same.
    if is_complete and len(set(named) - {"OTHER", "NAME", "NUM"}) > 1:
        first = None
    category = "NOUN" if first == "NAME" else first
    return Marks(category, " ".join(dict.fromkeys(found)) if category == "NOUN" else "", first == "NAME", is_complete)
