"""Translation links: two lists of signs that share variables."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from itertools import chain, count
from typing import NamedTuple

from translator.items.source import StoredItem
from translator.signs.structures import Node
from translator.signs.syntax import marked
from translator.transfer.core import (
    EVENT,
    arguments,
)
from translator.transfer.signs import Sign

_LETTERS = (tuple("efg"), tuple("xyzwvu"))


class Member(NamedTuple):
    """`sign` is as the lexicon and its rules give it, before the link constrains it.

    One that `is_transferred` is also context. Its partner is the one in the same place among those of the other side.
    """

    sign: Sign
    variables: tuple[str, ...]
    is_context: bool
    is_head: bool
    is_transferred: bool = False

    @property
    def text(self) -> str:
        return marked(self.sign.word or self.sign.name, self.is_context, self.is_transferred)


Sides = tuple[tuple[Member, ...], tuple[Member, ...]]


@dataclass(frozen=True, eq=False)
class Link:
    """A derived link has the `stored` item and the `exceptions` of the link that it comes from in the end."""

    sides: Sides
    structure: Node
    stored: StoredItem
    exceptions: frozenset[str] = frozenset()
    parent: "Link | None" = None
    rule: str = ""

    @property
    def source(self) -> str:
        return " ".join(member.text for member in self.sides[0])

    @property
    def target(self) -> str:
        return " ".join(member.text for member in self.sides[1])

    @property
    def rules(self) -> tuple[str, ...]:
        """The link rules that derived it, in the order in which they applied."""
        return (*self.parent.rules, self.rule) if self.parent else ()

    def head(self, side: int) -> Member:
        return next(member for member in self.sides[side] if member.is_head)

    def reversed(self) -> "Link":
        """The same link from the other language. Its structure keeps the lexicon's direction."""
        return replace(self, sides=(self.sides[1], self.sides[0]), parent=self.parent and self.parent.reversed())


def fresh_variable(wanted: str, taken: Collection[str]) -> str:
    """`wanted`, or the next free name of its kind."""
    letters = next((each for each in _LETTERS if wanted in each), [wanted])
    names = (f"{letter}{number or ''}" for number in count() for letter in letters)
    return next(name for name in chain([wanted], names) if name not in taken)


def event_variables(members: Iterable[Member]) -> frozenset[str]:
    pairs = ((each, zip(each.variables, arguments(each.sign.structure), strict=False)) for each in members)
    nodes = ((name, each.sign.structure.at(*path)) for each, places in pairs for name, path in places)
    return frozenset(name for name, node in nodes if node and node.type == EVENT)
