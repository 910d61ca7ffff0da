"""The program that an entry or a function is parsed into. Names of attributes, nodes and functions are upper case."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias, TypeVar

from translator.errors import Span

CURRENT_NODE = "CN"
ROOT_NODE = "MAIN"
FIXED_NAMES = (CURRENT_NODE, ROOT_NODE)

Part = TypeVar("Part")


@dataclass(frozen=True, slots=True)
class Value:
    """`nil`, `+`, `-` and parameters have their meaning only when not `quoted`."""

    text: str
    quoted: bool
    span: Span


@dataclass(frozen=True, slots=True)
class Pair:
    """`(ATTRIBUTE value ...)`, as a test or in a `Put`."""

    attribute: str
    values: tuple[Value, ...]
    span: Span


@dataclass(frozen=True, slots=True)
class Call:
    """Each argument is one value, or several alternatives."""

    function: str
    arguments: tuple[tuple[Value, ...], ...]
    span: Span


@dataclass(frozen=True, slots=True)
class NodePattern:
    """One node. If it `refers`, the name stands for a node found earlier; otherwise a match binds the name."""

    name: str | None
    tests: tuple[Pair, ...]
    refers: bool
    span: Span


@dataclass(frozen=True, slots=True)
class Has:
    """`subject has [no] [First|Last] relation pattern`. A function that returns nodes serves as a relation."""

    subject: "Pattern"
    negated: bool
    which: Literal["first", "last"] | None
    relation: str | Call
    pattern: "Pattern"
    span: Span


@dataclass(frozen=True, slots=True)
class Ordered:
    """`left [not] before|after right`; it matches the left node."""

    left: "Pattern"
    negated: bool
    order: Literal["before", "after"]
    right: "Pattern"
    span: Span


@dataclass(frozen=True, slots=True)
class Combined:
    """Patterns in one relation: any of them, all of them, or all of them from left to right."""

    operator: Literal["or", "and", ","]
    patterns: tuple["Pattern", ...]


@dataclass(frozen=True, slots=True)
class Not:
    """`cause` is what the trace says where the condition holds after all."""

    condition: "Condition"
    span: Span
    cause: str = "The condition after “not” holds"


@dataclass(frozen=True, slots=True)
class Junction:
    operator: Literal["or", "and"]
    conditions: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class Put:
    node: str
    pairs: tuple[Pair, ...]
    span: Span


@dataclass(frozen=True, slots=True)
class If:
    condition: "Condition"
    then: tuple["Instruction", ...]
    otherwise: tuple["Instruction", ...]


@dataclass(frozen=True, slots=True)
class Goto:
    label: str
    span: Span


@dataclass(frozen=True, slots=True)
class End:
    span: Span


@dataclass(frozen=True, slots=True)
class Return:
    """`result` is a truth value, or the name of a node."""

    result: bool | str
    span: Span


@dataclass(frozen=True, slots=True)
class Statement:
    """A rule. Its name is its label, else its position from 1."""

    name: str
    labelled: bool
    instruction: "Instruction"
    span: Span


@dataclass(frozen=True, slots=True, eq=False)
class Program:
    """Compared and hashed by identity, which makes it a cheap key for its compiled form."""

    parameters: tuple[str, ...]
    node_names: frozenset[str]
    statements: tuple[Statement, ...]


Pattern: TypeAlias = NodePattern | Has | Ordered | Combined
Condition: TypeAlias = Pattern | Call | Not | Junction
Instruction: TypeAlias = Put | If | Goto | End | Return | Call

# Last field first, as a stack takes them.
_INNER_PARTS: dict[type, tuple[str, ...]] = {
    Pair: ("values",),
    Call: ("arguments",),
    NodePattern: ("tests",),
    Has: ("pattern", "relation", "subject"),
    Ordered: ("right", "left"),
    Combined: ("patterns",),
    Not: ("condition",),
    Junction: ("conditions",),
    Put: ("pairs",),
    If: ("otherwise", "then", "condition"),
    Statement: ("instruction",),
    Program: ("statements",),
}


def find_all(root: object, kind: type[Part]) -> Iterator[Part]:
    """Every part of one kind in a piece of program, in the order of the text."""
    waiting = [root]
    while waiting:
        part = waiting.pop()
        if isinstance(part, kind):
            yield part
        if type(part) is tuple:
            waiting.extend(reversed(part))
        else:
            for field in _INNER_PARTS.get(type(part), ()):
                waiting.append(getattr(part, field))


def extent(condition: Condition) -> Span:
    """The text from a condition's first part to its last, without the brackets that group them."""
    spans = [part.span for part in find_all(condition, object) if hasattr(part, "span")]
    return Span(min(span.start for span in spans), max(span.end for span in spans))


def reachable(block: tuple[Instruction, ...]) -> tuple[Instruction, ...]:
    """A block up to its first End, Goto or Return."""
    stops = (index for index, each in enumerate(block, 1) if isinstance(each, End | Goto | Return))
    return block[: next(stops, None)]


def puts_in(instruction: Instruction) -> Iterator[Put]:
    """The `Put`s of an instruction. Quicker than `find_all`, which also walks the conditions."""
    if isinstance(instruction, Put):
        yield instruction
    elif isinstance(instruction, If):
        for inner in (*instruction.then, *instruction.otherwise):
            yield from puts_in(inner)
