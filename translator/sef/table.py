"""The meaning of SEF's names, as fixtures/sef.toml gives it, and the conditions made from its templates."""

import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

from translator.errors import Span
from translator.resources import FIXTURES
from translator.rules import syntax
from translator.rules.condition_parser import ConditionParser
from translator.rules.tokens import Scanner, string_literal

# The paper's typeface does not tell the digit from the letter.
_OBLIGATORY = ("1", "l")


class Category(NamedTuple):
    category: str
    first: str = ""
    node: str = syntax.CURRENT_NODE


class SlotKind(NamedTuple):
    name: str
    filled: str
    argument: str
    marker: str = ""
    frame: str = ""
    is_clause: bool = False
    is_part: bool = False


class Table(NamedTuple):
    categories: Mapping[str, Category]
    slots: Mapping[str, SlotKind]
    tests: Mapping[str, str]
    argument_tests: Mapping[str, str]
    cases: Mapping[str, str]
    genders: Mapping[str, str]
    remarks: list[str]
    irregular_forms: list[str]

    def slot(self, name: str) -> tuple[SlotKind, bool] | None:
        """The slot of this name, and whether the name marks it as obligatory."""
        if name in self.slots:
            return self.slots[name], False
        return (self.slots[name[:-1]], True) if name.endswith(_OBLIGATORY) and name[:-1] in self.slots else None


@cache
def table() -> Table:
    declared = tomllib.loads((FIXTURES / "sef.toml").read_text("utf-8"))
    slots: dict[str, SlotKind] = {}
    for name, facts in declared["slots"].items():
        slots |= dict.fromkeys((name, *facts.pop("aliases", ())), SlotKind(name, **facts))
    categories = {name: Category(**facts) for name, facts in declared["categories"].items()}
    return Table(**{**declared, "slots": slots, "categories": categories})


def condition(template: str, span: Span, node: str = "", words: Iterable[str] = ()) -> syntax.Condition:
    """The template's condition, with all its parts placed at `span` of the SEF text."""
    listed = " ".join(map(string_literal, words))
    text = template.format(node=node, words=listed, choice=f"({listed})" if listed else "nil")
    placed: syntax.Condition = _placed(_parsed(text), span)
    return placed


def joined(operator: Literal["and", "or"], conditions: Iterable[syntax.Condition]) -> syntax.Condition:
    parts = tuple(conditions)
    return parts[0] if len(parts) == 1 else syntax.Junction(operator, parts)


@lru_cache(maxsize=2_000)
def _parsed(text: str) -> syntax.Condition:
    return ConditionParser(Scanner(text), ()).condition()


def _placed(part: Any, span: Span) -> Any:
    if isinstance(part, Span):
        return span
    if isinstance(part, tuple):
        return tuple(_placed(each, span) for each in part)
    if is_dataclass(part) and not isinstance(part, type):
        return type(part)(*(_placed(getattr(part, field.name), span) for field in fields(part)))
    return part
