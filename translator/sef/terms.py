"""An SEF entry as written: terms and operators, before slots and tests have a meaning."""

from typing import Literal, NamedTuple, TypeAlias

from translator.errors import Span

Operator = Literal["|", ".", "&", ":", "-"]


class Term(NamedTuple):
    """`name(argument, ...)`. A `quoted` name is only text."""

    name: str
    arguments: tuple["Expression", ...]
    quoted: bool
    span: Span

    @property
    def keyword(self) -> str:
        return "" if self.quoted else self.name.lower()


class Operation(NamedTuple):
    operator: Operator
    operands: tuple["Expression", ...]
    span: Span


Expression: TypeAlias = Term | Operation


class Selector(NamedTuple):
    """`test ? target ; slots`"""

    test: Expression | None
    target: str
    target_span: Span
    slots: Expression | None
    span: Span


class Transfer(NamedTuple):
    """`t(selector | ...)`"""

    selectors: tuple[Selector, ...]
    span: Span


class Doubt(NamedTuple):
    """Something for lint to warn of."""

    span: Span
    message: str
    hint: str


class WrittenEntry(NamedTuple):
    """`elements` are source and transfer elements. `slips` are the brackets that had to be supplied."""

    headword: str
    elements: tuple[Term | Transfer, ...]
    slips: tuple[Doubt, ...]
    span: Span


def operands(expression: Expression, operator: Operator) -> tuple[Expression, ...]:
    """What the operator joins, which may be just the expression itself."""
    if isinstance(expression, Operation) and expression.operator == operator:
        return expression.operands
    return (expression,)


def terms_in(expression: Expression) -> list[Term]:
    """The terms that operators join, without those in their brackets."""
    if isinstance(expression, Term):
        return [expression]
    return [term for operand in expression.operands for term in terms_in(operand)]
