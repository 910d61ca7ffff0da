"""A language's tables in fixtures/, and the two notations that all of them use."""

import tomllib
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from translator.resources import FIXTURES

Table = Mapping[str, Any]
Features = Mapping[str, str]

NO_FORM = "-"
THIRD_SINGULAR = 2


def read_table(language: str, name: str) -> Table:
    """Empty where the language has no such table."""
    path = FIXTURES / "languages" / language / f"{name}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if language.isalpha() and path.is_file() else {}


def pairs(text: str) -> list[tuple[str, str]]:
    """Reads `old>new old>new`. An item without `>` stays as it is."""
    return [(old, new if arrow else old) for old, arrow, new in (item.partition(">") for item in text.split())]


@lru_cache(maxsize=2048)
def read_features(text: str) -> Features:
    return {name: value for name, _, value in (item.partition("=") for item in text.split("|"))}


def agreement_place(features: Features) -> int:
    """The place in a row of four: masculine, feminine, then their plurals."""
    return (features.get("Gender") == "Fem") + 2 * (features.get("Number") == "Plur")


def person_place(features: Features, default: int = THIRD_SINGULAR) -> int:
    """The place in a row of six: the three persons, then their plurals."""
    return {"1": 0, "2": 1, "3": 2}.get(features.get("Person", ""), default) + 3 * (features.get("Number") == "Plur")


def with_capitals(form: str, model: str) -> str:
    """A lower-case form with the capitals of the word that it was made from."""
    if model.islower():
        return form
    return (
        "".join(new.upper() if old.isupper() else new for new, old in zip(form, model, strict=False))
        + form[len(model) :]
    )
