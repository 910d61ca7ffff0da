"""Applies the equations of a sign, a rule or a link."""

from collections.abc import Callable, Sequence

from translator.errors import quoted
from translator.signs import syntax
from translator.signs.descriptions import Builder, Equation, IllFormed, within_limits
from translator.signs.structures import Node, written
from translator.transfer.core import (
    placed,
)


def apply_statements(
    builder: Builder,
    statements: Sequence[syntax.Statement],
    parent_of: Callable[[syntax.Statement], Node],
    own_defaults: Sequence[Equation] = (),
) -> None:
    """Defaults come last wherever they are written, so that they never cause a clash."""
    for statement in (each for each in statements if each.operator != "<"):
        with placed(statement.span):
            if statement.operator == "=":
                builder.add(Equation(statement.path, statement.value))
            else:
                builder.inherit(statement.path, _inherited(statement, parent_of(statement)))
            # A cycle shows only in a result, and its place should be the equation that closed it.
            if not isinstance(statement.value, str):
                within_limits(builder.result())
    builder.add_where_possible(own_defaults)
    for statement in (each for each in statements if each.operator == "<"):
        with placed(statement.span):
            builder.inherit_by_default(statement.path, _inherited(statement, parent_of(statement)))


def _inherited(statement: syntax.Statement, parent: Node) -> Node:
    assert not isinstance(statement.value, str)
    if (node := parent.at(*statement.value)) is None:
        raise IllFormed(f"{quoted(statement.parent)} has nothing at {written(statement.value)}.")
    return node
