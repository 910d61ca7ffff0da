"""Cues: single tests that hold for a word in its sentence, with their conditions and descriptions."""

import tomllib
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from translator.errors import quoted
from translator.items.kinds import Function
from translator.items.notation import parse_item
from translator.resources import FIXTURES
from translator.rules.attributes import KIND_OF
from translator.rules.syntax import Program
from translator.rules.tokens import string_literal

Kind = Literal["object", "subject", "preposition", "modifier", "list", "nearby", "form", "default"]
# What a cue tests. Any other test is the name of one of the tree's attributes.
WORD, FEATURE, CLASS, PRESENCE = "word", "feature", "class", "presence"
# The open word classes. An untagged word may be of any.
CONTENT = ("NOUN", "VERB", "ADJ", "ADV", "")
_ATTRIBUTES = {WORD: "BASE", CLASS: KIND_OF}
_PREPOSITION = "{preposition}"


class Slot(NamedTuple):
    """A place around a word, from fixtures/learning.toml. Without a `condition` it is the word itself."""

    name: str
    kind: Kind
    weight: float
    condition: str = ""
    where: str = ""
    says: str = ""
    present: str = ""
    categories: tuple[str, ...] = ()
    tests: tuple[str, ...] = ()
    absorbs: bool = False
    anywhere: bool = False

    def written(self, test: str = "", name: str = "") -> str:
        """The condition that a node in this place passes the test."""
        tests = " ".join(filter(None, (self.where, test)))
        node = " ".join(filter(None, (name, tests and f"({tests})")))
        return (self.condition or "CN {node}").replace("{node}", node).strip()

    def for_each(self, prepositions: Sequence[str]) -> Iterator["Slot"]:
        if _PREPOSITION not in self.condition:
            yield self
            return
        for word in prepositions:
            condition = self.condition.replace(_PREPOSITION, string_literal(word))
            yield self._replace(name=word, condition=condition, says=self.says.replace(_PREPOSITION, quoted(word)))


class Cue(NamedTuple):
    slot: Slot
    test: str
    value: str = ""

    @property
    def name(self) -> str:
        return "-".join(filter(None, (self.slot.name, self.value if self.value != "+" else self.test)))

    @property
    def description(self) -> str:
        says = self.slot.says
        if self.test == PRESENCE:
            return self.slot.present
        if self.test == WORD:
            return f"{says} is {quoted(self.value)}"
        if self.test == CLASS:
            return f"{says} is a kind of {self.value}"
        if self.test == FEATURE or self.value == "+":
            return f"{says} is {self.value if self.test == FEATURE else self.test}"
        return f"{says} has {self.test} {self.value}"


def conditions(cues: Sequence[Cue], name: str = "") -> list[str]:
    """Alternatives, one of which holds wherever one of the cues does. Values of one test in one place share one."""
    groups: dict[tuple[Slot, str, str], list[str]] = {}
    for cue in cues:
        groups.setdefault((cue.slot, cue.test, cue.value if cue.test == FEATURE else ""), []).append(cue.value)
    return [slot.written(_test(test, values), name) for (slot, test, _), values in groups.items()]


def _test(test: str, values: Sequence[str]) -> str:
    if test == PRESENCE:
        return ""
    if test == FEATURE:
        return f"({values[0]} +)"
    if test in _ATTRIBUTES:
        return f"({_ATTRIBUTES[test]} {' '.join(map(string_literal, values))})"
    return f"({test} {' '.join(values)})"


@cache
def slots() -> tuple[Slot, ...]:
    tables = tomllib.loads((FIXTURES / "learning.toml").read_text(encoding="utf-8"))
    return tuple(
        Slot(name, **{key: tuple(value) if isinstance(value, list) else value for key, value in table.items()})  # type: ignore[arg-type]
        for name, table in tables.items()
    )


@lru_cache(maxsize=1_000)
def finder(slot: Slot) -> Program:
    """A function that returns the slot's nodes, so that cues are found by the interpreter that will test them."""
    function = parse_item(f"Define FIND If ({slot.written(name='n')}) Then < Return (n); >; Finish")
    assert isinstance(function, Function)
    return function.program
