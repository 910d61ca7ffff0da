"""Apertium's tags, as fixtures/apertium-tags.toml declares them."""

import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from translator.resources import FIXTURES

# Attributes, each with its values as a rule writes them.
Tests = Mapping[str, str]


class PartOfSpeech(NamedTuple):
    category: str
    upos: Sequence[str]
    named: Sequence[str] = ()
    capitalized: Sequence[str] = ()
    lemmas: Mapping[str, Sequence[str]] = {}


class TagTable(NamedTuple):
    parts_of_speech: Mapping[str, PartOfSpeech]
    features: Mapping[str, Tests]
    genders: Mapping[str, str]
    placeholders: Mapping[str, Tests]
    untagged: Tests


@cache
def tag_table() -> TagTable:
    declared = tomllib.loads((FIXTURES / "apertium-tags.toml").read_text(encoding="utf-8"))
    return TagTable({tag: PartOfSpeech(**each) for tag, each in declared.pop("parts-of-speech").items()}, **declared)


def category_of(tags: Sequence[str]) -> str | None:
    known = tag_table().parts_of_speech.get(tags[0]) if tags else None
    return known.category if known else None


def gender_of(tags: Sequence[str]) -> str:
    """Only nouns have one of their own. The first tag counts, so a feminine plural is feminine."""
    genders = tag_table().genders
    return next((genders[tag] for tag in tags if tag in genders), "") if category_of(tags) == "NOUN" else ""


def plain_lemma(lemma: str) -> str:
    """Without the # that marks where the uninflected part of a multiword begins: "take# place"."""
    return " ".join(lemma.replace("# ", " ").split())
