"""A grammar's entries and rules."""

from dataclasses import dataclass

from translator.signs.spelling import Spelling
from translator.signs.structures import Node, Path, elements
from translator.signs.types import TypeSystem

ARGS = "ARGS"


@dataclass(frozen=True, eq=False)
class Entry:
    """Of several words, the last is the one that inflects."""

    name: str
    words: tuple[str, ...]
    sign: Node


@dataclass(frozen=True, eq=False)
class Rule:
    """The mother is the root of `sign`. A lexical rule takes only entries and what lexical rules have made of them."""

    name: str
    sign: Node
    is_lexical: bool = False
    spelling: Spelling | None = None

    @property
    def daughters(self) -> list[Node]:
        return elements(self.sign.at(ARGS))


@dataclass(frozen=True)
class Grammar:
    """Without start symbols, whatever covers a sentence is a reading of it."""

    types: TypeSystem
    entries: tuple[Entry, ...]
    rules: tuple[Rule, ...]
    starts: tuple[Node, ...] = ()
    labels: tuple[tuple[str, Node], ...] = ()
    orthography: Path = ("ORTH",)
    # Whether an irregular form rules out the regular one.
    irregular_only: bool = False
