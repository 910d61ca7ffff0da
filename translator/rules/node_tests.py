"""Compiles the `(ATTRIBUTE value ...)` tests of a node."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from translator.errors import Span, quoted
from translator.rules.attributes import OF_THE_TREE, SETTABLE, TARGET, word_category
from translator.rules.indicators import JUDGES
from translator.rules.run import Run
from translator.rules.scope import Atom, Scope
from translator.rules.spelling import CAPITALS, TAKE_WILDCARDS, is_wildcard, shape_of, wildcard_pattern
from translator.rules.syntax import Pair
from translator.rules.tokens import string_literal
from translator.text import fold
from translator.trees.phrases import Node
from translator.trees.tags import MORPHOLOGY

_SINGLE_VALUED = ("CAT", "BASE", "FORM", "ROLE", "UPOS", "XPOS", "WH", "PASSIVE")
# Universal Dependencies writes a plus as Yes; the paper's listings also write it as 1.
_PLUS = frozenset({"+", "yes"})
_DENIALS = (("-", False), ("nil", False), ("NIL", False))
_VALUES_NAMED = 8


_Predicate = Callable[[Node, Run], bool]


class NodeTest(NamedTuple):
    """`wanted` is the test as written. One that only compares a tree's attribute has that and its `accepted` values."""

    holds: _Predicate
    describe: Callable[[Node, Run], str]
    wanted: str
    span: Span
    on_argument: bool = False
    attribute: str = ""
    accepted: frozenset[str | None] | None = None
    # Whether `describe` also tells why the test holds.
    explains: bool = False


def compile_tests(pairs: Iterable[Pair], scope: Scope) -> Iterator[NodeTest]:
    """A test on a parameter that the caller left out is dropped, which makes every parameter optional."""
    for pair in pairs:
        attributes = tuple(name.upper() for name, _ in scope.substitute([(pair.attribute, False)]))
        values = scope.substitute([(value.text, value.quoted) for value in pair.values])
        if attributes and values:
            on_argument = scope.is_parameter(pair.attribute) or any(scope.is_parameter(v.text) for v in pair.values)
            yield _shared_test(attributes, values)._replace(span=pair.span, on_argument=on_argument)


@lru_cache(maxsize=5_000)
def _shared_test(attributes: tuple[str, ...], values: tuple[Atom, ...]) -> NodeTest:
    """A test without its place. Most entries ask the same few things."""
    written = " ".join(string_literal(text) if is_quoted else text for text, is_quoted in values[:_VALUES_NAMED])
    wanted = f"({' or '.join(attributes)} {written}{' …' * (len(values) > _VALUES_NAMED)})"
    if len(attributes) == 1 and attributes[0] in JUDGES:
        return NodeTest(*JUDGES[attributes[0]](values), wanted, Span(0, 0), explains=True)
    predicates, accepted = zip(*(_predicate(attribute, values) for attribute in attributes), strict=True)
    holds = _combined(predicates, denying=all(value in _DENIALS for value in values))
    describe = partial(_describe, attributes, ("+", False) in values)
    plain = accepted[0] if len(attributes) == 1 else None
    return NodeTest(holds, describe, wanted, Span(0, 0), False, attributes[0], plain)


def _combined(predicates: Sequence[_Predicate], denying: bool) -> _Predicate:
    """Where P is several features, (P +) asks for any of them and (P -) for none."""
    if len(predicates) == 1:
        return predicates[0]
    quantifier = all if denying else any
    return lambda node, run: quantifier(holds(node, run) for holds in predicates)


def _describe(attributes: Sequence[str], wants_plus: bool, node: Node, run: Run) -> str:
    """What the node has instead."""
    values = {attribute: _value(node, attribute, run) for attribute in attributes}
    attribute = next((name for name, value in values.items() if value not in (None, "-")), None)
    if attribute is None:
        names = " or ".join(attributes)
        if names == "CAT":
            return "has no part of speech"
        return f"is not {names}" if wants_plus or "-" in values.values() else f"has no {names}"
    value = str(values[attribute])
    if attribute in ("BASE", "FORM", *SETTABLE):
        return f"has {attribute} {quoted(value)}"
    if value in _PLUS:
        return f"is {attribute}"
    if attribute == "CAT":
        return f"is {value.upper()}"
    spelled = value.upper() if attribute in ("UPOS", "XPOS") else value.title() if attribute in MORPHOLOGY else value
    return f"has {attribute} {spelled}"


def _value(node: Node, attribute: str, run: Run) -> str | None:
    value = shape_of(node.word.form) if attribute == CAPITALS else node.attributes.get(attribute)
    if value is not None or attribute in OF_THE_TREE:
        return value
    if attribute in SETTABLE and (put := run.puts.get((node.head, attribute))):
        return put_value(attribute, put[0])
    return run.surroundings.attribute(node.head, attribute)


def put_value(attribute: str, text: str) -> str | None:
    """What a test sees of a `Put`: an empty target is a value, but (FRAME nil) takes the frame away."""
    return fold(text) if text or attribute == TARGET else None


def _wildcard_predicate(attribute: str, values: tuple[Atom, ...]) -> _Predicate:
    fits = wildcard_pattern(text for text, is_quoted in values if is_wildcard(text, is_quoted)).match
    is_listed, _ = _predicate(attribute, tuple(value for value in values if not is_wildcard(*value)))
    return lambda node, run: is_listed(node, run) or bool((text := node.attributes.get(attribute)) and fits(text))


def _predicate(attribute: str, values: tuple[Atom, ...]) -> tuple[_Predicate, frozenset[str | None] | None]:
    if attribute in JUDGES:
        return JUDGES[attribute](values).holds, None
    if attribute in TAKE_WILDCARDS and any(is_wildcard(*value) for value in values):
        return _wildcard_predicate(attribute, values), None
    accepted: set[str | None] = set()
    accepts_all_but_plus = False
    for text, is_quoted in values:
        symbol = None if is_quoted else text.lower()
        if symbol == "nil":
            accepted.add(None)
        elif symbol == "-" and attribute not in ("BASE", "FORM"):
            accepts_all_but_plus = True
        elif symbol in ("+", "1") and attribute not in ("BASE", "FORM"):
            accepted |= {symbol, *_PLUS}
        else:
            accepted.add(fold((attribute == "CAT" and word_category(text)) or text))

    if attribute in _SINGLE_VALUED and not accepts_all_but_plus:
        return lambda node, _: node.attributes.get(attribute) in accepted, frozenset(accepted)

    def holds(node: Node, run: Run) -> bool:
        value = _value(node, attribute, run)
        if value in accepted or (accepts_all_but_plus and value not in _PLUS):
            return True
        if value is None or "," not in value or attribute == TARGET:
            return False
        return any(each.strip() in accepted for each in value.split(","))

    return holds, None
