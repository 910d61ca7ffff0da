"""Tests of how a word is spelled: wildcards in values, and capitals."""

import fnmatch
import re
from collections.abc import Iterable

from translator.text import fold

CAPITALS = "CAPITALS"
SHAPES = ("none", "first", "all", "mixed")
TAKE_WILDCARDS = ("BASE", "FORM", "XPOS")


def is_wildcard(text: str, is_quoted: bool) -> bool:
    """A lone * is the character itself."""
    return not is_quoted and "*" in text and len(text) > 1


def wildcard_pattern(values: Iterable[str]) -> re.Pattern[str]:
    """For folded text. * is any number of characters, and ? is one."""
    return re.compile("|".join(fnmatch.translate(fold(value).replace("[", "[[]")) for value in values))


def shape_of(form: str) -> str:
    """One of `SHAPES`."""
    if form.isupper():
        return "all"
    capitals = [character.isupper() for character in form]
    if not any(capitals):
        return "none"
    return "first" if capitals == sorted(capitals, reverse=True) else "mixed"
