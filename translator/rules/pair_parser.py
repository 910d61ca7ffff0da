"""Parses `(ATTRIBUTE value ...)`, and the values of a call."""

from translator.rules import syntax
from translator.rules.tokens import Scanner

_DASHES = ("–", "—", "−")
_PAIR_HINT = 'An attribute and its value look like (CAT NP) or (TARGET "word").'


def parse_pair(scanner: Scanner) -> syntax.Pair:
    opening = scanner.expect("(", "before an attribute", _PAIR_HINT)
    attribute = scanner.take_word("an attribute's name", _PAIR_HINT)
    scanner.refuse_wrong_quotes(attribute, attribute)
    values = tuple(value for group in parse_value_groups(scanner) for value in group)
    if not values:
        raise scanner.unexpected(f"a value for {attribute.text[:60]}", _missing_value_hint(attribute.text[:60]))
    scanner.expect(")", f"after the value of {attribute.text[:60]}", _PAIR_HINT)
    return syntax.Pair(attribute.text.upper(), values, scanner.since(opening))


def parse_value_groups(scanner: Scanner) -> list[tuple[syntax.Value, ...]]:
    """Single values, and alternatives in brackets, up to the closing bracket."""
    groups: list[tuple[syntax.Value, ...]] = []
    while True:
        groups += [(value,) for value in _values(scanner)]
        if not scanner.accept("("):
            return groups
        groups.append(tuple(_values(scanner)))
        if not groups[-1]:
            raise scanner.unexpected("a value", _PAIR_HINT)
        scanner.expect(")", "after the values", _PAIR_HINT)


def _values(scanner: Scanner) -> list[syntax.Value]:
    values = []
    first = scanner.peek()
    while scanner.peek().kind in ("word", "string"):
        token = scanner.take()
        scanner.refuse_wrong_quotes(token, token)
        scanner.refuse_wrong_quotes(first, token)
        text = "-" if token.keyword in _DASHES else token.text
        # Relations such as nsubj:pass hold the mark that elsewhere ends a label.
        while token.kind == "word" and scanner.at(":") and scanner.peek(1).kind == "word":
            text += scanner.take().text + scanner.take().text
        values.append(syntax.Value(text, token.kind == "string", scanner.since(token)))
        scanner.accept(",")
    return values


def _missing_value_hint(written: str) -> str:
    name, equals, value = written.partition("=")
    if equals:
        return f"Write a space, not an equals sign: ({name} {value})"
    sign = "-" if "-" in (written[0], written[-1]) else "+"
    return f"Write the value after the name: ({written.strip('+-')} {sign})"
