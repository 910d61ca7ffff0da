"""The semantic features there are, as fixtures/semantics.toml declares them."""

import tomllib
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from translator.resources import FIXTURES


class Feature(NamedTuple):
    """One feature, and where in WordNet it comes from."""

    description: str
    implies: frozenset[str]
    synsets: frozenset[str]
    files: frozenset[str]
    except_synsets: frozenset[str]
    unless: frozenset[str]
    extends: frozenset[str]


@cache
def features() -> Mapping[str, Feature]:
    declared = tomllib.loads((FIXTURES / "semantics.toml").read_text(encoding="utf-8"))
    return {
        name: Feature(
            description=table["description"],
            implies=frozenset(table.get("implies", ())),
            synsets=frozenset(table.get("synsets", ())),
            files=frozenset(table.get("files", ())),
            except_synsets=frozenset(table.get("except", ())),
            unless=frozenset(table.get("unless", ())),
            extends=frozenset(table.get("extends", ())),
        )
        for name, table in declared.items()
    }


@cache
def descriptions() -> Mapping[str, str]:
    """Every feature's name, with a line that explains it."""
    return {name: feature.description for name, feature in features().items()}


@lru_cache(maxsize=1024)
def implied_by(feature: str) -> frozenset[str]:
    """What a feature brings with it, at any remove. An unknown name brings nothing."""
    if feature not in features():
        return frozenset()
    return with_implied(features()[feature].implies)


def with_implied(names: Iterable[str]) -> frozenset[str]:
    """The features, and all that they imply."""
    return frozenset(found for name in names for found in (name, *implied_by(name)))
