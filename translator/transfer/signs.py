"""Expanded signs and lexical rules."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from translator.errors import quoted
from translator.items.source import StoredItem
from translator.signs import syntax
from translator.signs.descriptions import Builder, IllFormed
from translator.signs.spelling import Spelling
from translator.signs.structures import Node, Path, unsubsumed, written
from translator.transfer.core import (
    ORTH,
    QUALIA,
    Fault,
    equations_of,
    is_a,
    shared_types,
)


class LexicalRule(NamedTuple):
    structure: Node
    spelling: Spelling | None


class Step(NamedTuple):
    """A lexical rule as it applied to `base`. `blocked` is the regular form that a stored sign has displaced."""

    rule: str
    base: "Sign"
    structure: Node
    blocked: str | None = None


@dataclass(frozen=True, eq=False)
class Sign:
    """With neither `stored` nor `step`, it is a default sign."""

    name: str
    language: str
    structure: Node
    stored: StoredItem | None = None
    step: Step | None = None

    @property
    def word(self) -> str:
        return self.structure.text(*ORTH) or ""

    @property
    def steps(self) -> list[Step]:
        return [*self.step.base.steps, self.step] if self.step else []

    def restricted(self, restrictions: Sequence[syntax.Restriction]) -> "Sign":
        if not restrictions:
            return self
        builder = Builder(shared_types(), self.structure)
        for restriction, equation in zip(restrictions, equations_of(restrictions), strict=True):
            try:
                builder.add(equation)
            except IllFormed as fault:
                message = f"The sign {quoted(self.name)} cannot be {restriction.value}. {fault.message}"
                hint = f"For another sense, add a sign such as {syntax.word_of(self.name)}_2." * bool(self.stored)
                raise Fault(restriction.span, message, hint) from None
        return replace(self, structure=builder.result())


def unmet(wanted: Node, sign: Sign, path: Path) -> str | None:
    """What a sign lacks of `wanted`. To unify is not enough here: an unknown fruit is no tree fruit."""
    actual = sign.structure.at(*path)
    if actual is None:
        return f"{quoted(sign.name)} has no {written(path)}"
    below = unsubsumed(wanted, actual, shared_types().hierarchy)
    if below is None:
        return None
    ours, theirs = actual.at(*below), wanted.at(*below)
    place = f" at {written((*path, *below))}" if path or below else ""
    wanted_type = theirs.type if theirs else wanted.type
    if ours is None or (is_a(wanted_type, ours.type) and (*path, *below) not in ((), QUALIA)):
        return f"{quoted(sign.name)} does not say that it is {wanted_type}{place}"
    return f"{quoted(sign.name)} is {ours.type}{place}, not {wanted_type}"
