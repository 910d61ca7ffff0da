"""Signs, links, their rules and schemas as they are written, before any type is looked up."""

from typing import Literal, NamedTuple

from translator.errors import Span
from translator.signs.hierarchy import string_of
from translator.signs.spelling import Spelling
from translator.signs.structures import Path

TRANSFER_MARK = "tr"
ORTH = ("ORTH",)


class Name(NamedTuple):
    text: str
    span: Span


class Statement(NamedTuple):
    """`<path> = value`, or inheritance from the path `value` of the sign or rule `parent`."""

    path: Path
    operator: Literal["=", "<=", "<"]
    value: str | Path
    parent: str
    span: Span


class Restriction(NamedTuple):
    """A type or a string. `features` may be the end of its path, or empty: the type system knows the rest."""

    features: Path
    value: str
    span: Span


class RuleUse(NamedTuple):
    """`+rule`, or for a compound `+rule&second`."""

    name: str
    second: str
    span: Span

    def __str__(self) -> str:
        return f"+{self.name}&{self.second}" if self.second else f"+{self.name}"


class Member(NamedTuple):
    """One sign of a link. A context sign may have restrictions in place of a name.

    A transfer variable, `tr(…)`, is a context sign that `is_transferred`. The nth of each side are a pair.
    """

    name: str
    span: Span
    restrictions: tuple[Restriction, ...] = ()
    rules: tuple[RuleUse, ...] = ()
    variables: tuple[str, ...] = ()
    is_context: bool = False
    is_head: bool = False
    is_transferred: bool = False

    def __str__(self) -> str:
        text = (self.name or " ".join(each.value for each in self.restrictions)) + "".join(map(str, self.rules))
        return marked(text, self.is_context, self.is_transferred)


Side = tuple[Member, ...]


class Arc(NamedTuple):
    """CRITTER's numbered argument of the member at `holder`. Its `filler` is a variable, or a member of that side."""

    holder: int
    number: int
    filler: str | int
    is_inverse: bool
    span: Span


class LinkSyntax(NamedTuple):
    """Exactly one member of each side is its head. CRITTER's notation has each side's `arcs` in place of variables."""

    sides: tuple[Side, Side]
    type: Name | None
    statements: tuple[Statement, ...]
    span: Span
    arcs: tuple[tuple[Arc, ...], ...] = ()

    @property
    def heads(self) -> list[Member]:
        return [member for side in self.sides for member in side if member.is_head]


class SignSyntax(NamedTuple):
    """With a `rule`, the sign is that rule's output for the sign `parent`. Otherwise `parent` is its type."""

    name: str
    language: Name
    parent: Name
    rule: RuleUse | None
    statements: tuple[Statement, ...]

    @property
    def stated_spelling(self) -> str | None:
        values = (each.value for each in self.statements if (each.path, each.operator) == (ORTH, "="))
        return next((text for value in values if isinstance(value, str) and (text := string_of(value))), None)

    @property
    def spelling(self) -> str:
        return self.stated_spelling or word_of(self.name)


class LexicalRuleSyntax(NamedTuple):
    name: str
    language: Name
    type: Name | None
    statements: tuple[Statement, ...]
    spelling: Spelling | None


class LinkRuleSyntax(NamedTuple):
    """The two members of `pattern` stand for the heads of a link, and `output` uses their names."""

    pattern: tuple[Member, Member]
    output: LinkSyntax


class SchemaSyntax(NamedTuple):
    """The semantic types of a predicate and of its arguments."""

    predicate: Name
    arguments: tuple[Name, ...]
    language: Name

    def __str__(self) -> str:
        return f"{self.predicate.text}({', '.join(each.text for each in self.arguments)})"


def marked(text: str, is_context: bool, is_transferred: bool) -> str:
    """A member as keys and the texts of links show it."""
    return f"{TRANSFER_MARK * is_transferred}({text})" if is_context else text


def word_of(name: str) -> str:
    """A sign's spelling unless it states another: its name, without what tells its senses apart."""
    return name.partition("_")[0]


def side_of(path: Path) -> int:
    """Of a path in a link: 0 for the source, 1 for the target."""
    return int(path[:1] in (("TFS",), ("TARGET",), ("TARGET-CONTEXT",)))
