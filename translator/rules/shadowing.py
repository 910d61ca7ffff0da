"""Finds rules that an earlier, more general rule always forestalls."""

from collections.abc import Hashable, Iterator
from dataclasses import fields, is_dataclass

from translator.errors import Span, quoted
from translator.rules import syntax
from translator.text import fold


def shadowed_rules(program: syntax.Program) -> Iterator[tuple[Span, str, str]]:
    """Each one's place, message and hint. Only the sure cases: the earlier condition is the later, or a part of it."""
    if any(syntax.find_all(program, syntax.Goto)):
        return
    stopping: dict[frozenset[Hashable], str] = {}
    for statement in program.statements:
        rule = statement.instruction
        if not isinstance(rule, syntax.If) or rule.otherwise:
            # What it puts may change the answer to a condition.
            stopping.clear()
            continue
        parts = _parts(rule.condition)
        general = (frozenset(parts), *(frozenset([part]) for part in parts))
        if earlier := next((stopping[each] for each in general if each in stopping), None):
            hint = f"Rule {quoted(earlier)} holds whenever it does, and stops. Move it above that one."
            yield statement.span, f"Rule {quoted(statement.name)} can never run.", hint
        elif not any(isinstance(each, syntax.End | syntax.Return) for each in rule.then):
            stopping.clear()
        elif not _uses_a_name(rule.condition, program):
            stopping[frozenset(parts)] = statement.name


def _parts(condition: syntax.Condition) -> list[Hashable]:
    match condition:
        case syntax.Junction("and", conditions):
            return [_shape(each) for each in conditions]
    return [_shape(condition)]


def _uses_a_name(condition: syntax.Condition, program: syntax.Program) -> bool:
    """The same name may stand for another node in a later rule."""
    referring = (node.name for node in syntax.find_all(condition, syntax.NodePattern) if node.refers)
    passed = (value.text.upper() for value in syntax.find_all(condition, syntax.Value) if not value.quoted)
    return any(name in program.node_names and name not in syntax.FIXED_NAMES for name in (*referring, *passed))


def _shape(part: object) -> Hashable:
    """A piece of program without its place in the text."""
    if is_dataclass(part):
        return type(part).__name__, *(
            _shape(getattr(part, field.name)) for field in fields(part) if field.name != "span"
        )
    if isinstance(part, tuple):
        return tuple(map(_shape, part))
    return fold(part) if isinstance(part, str) else repr(part)
