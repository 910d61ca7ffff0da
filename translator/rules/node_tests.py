"""Compiles the `(ATTRIBUTE value ...)` tests of a node."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from translator.errors import Span
from translator.rules.attributes import OF_THE_TREE, SETTABLE, word_category
from translator.rules.run import Run
from translator.rules.scope import Atom, Scope
from translator.rules.syntax import Pair
from translator.rules.tokens import string_literal
from translator.text import fold
from translator.trees.phrases import Node

_SINGLE_VALUED = ("CAT", "BASE", "FORM", "ROLE", "UPOS", "XPOS", "WH", "PASSIVE")
# Universal Dependencies writes a plus as Yes; the paper's listings also write it as 1.
_PLUS = frozenset({"+", "yes"})


class NodeTest(NamedTuple):
    holds: Callable[[Node, Run], bool]
    attribute: str
    wanted: str
    span: Span

    def describe(self, node: Node, run: Run) -> str:
        """What the node has instead."""
        value = _value(node, self.attribute, run)
        if value is None:
            return f"is not {self.attribute}" if self.wanted.endswith("+)") else f"has no {self.attribute}"
        if value in ("+", "-"):
            return f"is {'not ' * (value == '-')}{self.attribute}"
        return f"is {value.upper()}" if self.attribute == "CAT" else f"has {self.attribute} {value}"


def compile_tests(pairs: Iterable[Pair], scope: Scope) -> Iterator[NodeTest]:
    """A test on a parameter that the caller left out is dropped, which makes every parameter optional."""
    for pair in pairs:
        attributes = [name.upper() for name, _ in scope.substitute([(pair.attribute, False)])]
        values = scope.substitute([(value.text, value.quoted) for value in pair.values])
        if attributes and values:
            written = " ".join(string_literal(text) if is_quoted else text for text, is_quoted in values)
            holds = _any_of([_predicate(attribute, values) for attribute in attributes])
            yield NodeTest(holds, attributes[0], f"({' or '.join(attributes)} {written})", pair.span)


def _any_of(predicates: list[Callable[[Node, Run], bool]]) -> Callable[[Node, Run], bool]:
    if len(predicates) == 1:
        return predicates[0]
    return lambda node, run: any(holds(node, run) for holds in predicates)


def _value(node: Node, attribute: str, run: Run) -> str | None:
    value = node.attributes.get(attribute)
    if value is not None or attribute in OF_THE_TREE:
        return value
    if attribute in SETTABLE:
        for leaf, name, text, _, _ in reversed(run.puts):
            if leaf is node.head and name == attribute:
                return fold(text)
    return run.surroundings.attribute(node.head, attribute)


def _predicate(attribute: str, values: tuple[Atom, ...]) -> Callable[[Node, Run], bool]:
    accepted: set[str | None] = set()
    accepts_all_but_plus = False
    for text, is_quoted in values:
        symbol = None if is_quoted else text.lower()
        if symbol == "nil":
            accepted.add(None)
        elif symbol == "-":
            accepts_all_but_plus = True
        elif symbol in ("+", "1") and attribute not in ("BASE", "FORM"):
            accepted |= {symbol, *_PLUS}
        else:
            accepted.add(fold((attribute == "CAT" and word_category(text)) or text))

    if attribute in _SINGLE_VALUED and not accepts_all_but_plus:
        return lambda node, _: node.attributes.get(attribute) in accepted

    def holds(node: Node, run: Run) -> bool:
        value = _value(node, attribute, run)
        if value in accepted or (accepts_all_but_plus and value not in _PLUS):
            return True
        return value is not None and "," in value and any(each.strip() in accepted for each in value.split(","))

    return holds
