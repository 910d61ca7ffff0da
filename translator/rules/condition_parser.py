"""Parses conditions and the tree patterns inside them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Literal, TypeVar

from translator import limits
from translator.errors import Span, did_you_mean, quoted
from translator.rules import syntax
from translator.rules.attributes import OF_THE_TREE
from translator.rules.pair_parser import parse_pair, parse_value_groups
from translator.rules.relations import RELATIONS
from translator.rules.tokens import Scanner, Token

_OPERATORS = ("has", "before", "after", "and", "or", "not")
_RESERVED = frozenset({*_OPERATORS, "no", "call", "then", "else", "if", "put", "finish"})
_NODE_HINT = "A node's tests stand in double brackets: ((CAT NP) (HUMAN +))"
_DENIAL_HINT = "To deny a relation, write “has no”."
_RELATIONS_HINT = f"The relations are {', '.join(map(str.title, RELATIONS))}."
_CONDITION_HINT = "A condition looks like: CN has Postbrother ((CAT NP))"


Part = TypeVar("Part")


class ConditionParser:
    """Also keeps track of a program's node names: which are bound, and which are used."""

    def __init__(self, scanner: Scanner, parameters: tuple[str, ...]) -> None:
        self._scanner = scanner
        self._given = {*syntax.FIXED_NAMES, *parameters}
        # The names that are certainly or possibly bound at this point of the rule: a bare one refers to its node.
        self.in_scope: frozenset[str] = frozenset()
        self._bound: set[str] = set()
        self._used: list[Token] = []
        self._depth = 0

    def use_name(self, what: str) -> str:
        token = self._scanner.take_word(what)
        self._used.append(token)
        return token.text.upper()

    def node_names(self) -> frozenset[str]:
        """The names that the program binds, once it is known that it uses no others."""
        known = self._bound | self._given
        for token in self._used:
            if token.text.upper() not in known:
                hint = f"Name a node where you match it: CN has Postbrother {token.text} ((CAT NP))"
                message = f"No node is named {quoted(token.text)}."
                raise self._scanner.error(token.span, message, did_you_mean(token.text, known) or hint)
        return frozenset(self._bound)

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._deepen()
        yield
        self._depth -= 1

    def condition(self, operator: Literal["or", "and"] = "or") -> syntax.Condition:
        parts = self._joined(operator, (lambda: self.condition("and")) if operator == "or" else self._simple_condition)
        return parts[0] if len(parts) == 1 else syntax.Junction(operator, tuple(parts))

    def call(self) -> syntax.Call:
        name = self._scanner.take_word("a function's name", "For example: Call OBJECT")
        return self._call(name, with_arguments=self._scanner.at("("))

    def _joined(self, operator: str, parse: Callable[[], Part]) -> list[Part]:
        """The parts around an operator. An alternative does not see the names that another one binds."""
        before = self.in_scope
        parts = [parse()]
        while token := self._scanner.accept(operator):
            if operator != "or" and len(parts) >= limits.JOINED_CONDITIONS:
                message = (
                    f"The condition is too long: the limit is {limits.JOINED_CONDITIONS} parts that must all hold."
                )
                raise self._scanner.error(token.span, message, "Move part of it into a function.")
            bound = self.in_scope
            if operator == "or":
                self.in_scope = before
            parts.append(parse())
            self.in_scope |= bound
        return parts

    def _without_names(self, parse: Callable[[], Part]) -> Part:
        """What is denied binds nothing."""
        before = self.in_scope
        part = parse()
        self.in_scope = before
        return part

    def _deepen(self) -> None:
        self._depth += 1
        if self._depth > limits.PATTERN_DEPTH:
            message = f"This is nested too deeply: the limit is {limits.PATTERN_DEPTH} levels."
            raise self._scanner.error(self._scanner.peek().span, message, "Move part of it into a function.")

    def _call(self, name: Token, with_arguments: bool) -> syntax.Call:
        arguments = []
        if with_arguments:
            self._scanner.take()
            arguments = parse_value_groups(self._scanner)
            self._scanner.expect(")", f"after the arguments of {name.text}")
        return syntax.Call(name.text.upper(), tuple(arguments), self._scanner.since(name))

    def _simple_condition(self) -> syntax.Condition:
        scanner = self._scanner
        first = scanner.peek()
        with self.nested():
            if scanner.accept("not"):
                return syntax.Not(self._without_names(self._simple_condition), scanner.since(first))
            if scanner.accept("call"):
                return self.call()
            if self._at_tests():
                hint = (
                    'Test this word with CN ((BASE "word")). Put alternatives in brackets: (((CAT NP)) or ((CAT PP)))'
                )
                raise scanner.error(first.span, "These tests do not say which node they are about.", hint)
            if scanner.accept("("):
                condition = self.condition()
                self._close(first)
                return condition
            if not self._at_name():
                raise scanner.unexpected("a condition", _CONDITION_HINT)
            self._refuse_call_without_keyword()
            subject = self._node(refers=True)
            pattern = self._qualified(subject, outermost=True)
            if pattern is subject and not subject.tests:
                raise scanner.unexpected(f"“has” or tests after {quoted(first.text)}", _CONDITION_HINT)
            return pattern

    def _refuse_call_without_keyword(self) -> None:
        """A condition that starts with a word which is no node's name is nearly always a call or a lone test."""
        name, following = self._scanner.peek(), self._scanner.peek(1)
        if name.text.upper() in self._given or name.text.upper() in self._bound or self._at_tests(1):
            return
        if following.keyword in ("(", ")", "and", "or", "then"):
            hint = f"To call a function, write: Call {name.text}"
        elif following.keyword not in _OPERATORS and self._scanner.peek(2).keyword == ")":
            hint = f"To test this word, write: CN (({name.text} {following.text}))"
        else:
            return
        raise self._scanner.error(name.span, f"No node is named {quoted(name.text)}.", hint)

    def _close(self, opening: Token) -> None:
        if not self._scanner.accept(")"):
            unclosed = self._scanner.error(opening.span, "")
            hint = f"The bracket at line {unclosed.line}, column {unclosed.column} is still open."
            raise self._scanner.unexpected("“)”", hint)

    def _pattern(self, bare_name_refers: bool = False) -> syntax.Pattern:
        return self._qualified(self._primary(bare_name_refers))

    def _primary(self, bare_name_refers: bool) -> syntax.Pattern:
        scanner = self._scanner
        first = scanner.peek()
        with self.nested():
            if self._at_name():
                name = first.text.upper()
                bare = not self._at_tests(1)
                known = name in self._given or (bare and (bare_name_refers or name in self.in_scope))
                return self._node(refers=known)
            if self._at_tests():
                return self._node(refers=False)
            if not scanner.accept("("):
                raise scanner.unexpected("a node", _NODE_HINT)
            if self._at_name() and scanner.peek(1).kind != "mark" and scanner.peek(1).keyword not in _OPERATORS:
                raise scanner.error(first.span, "This test lacks a pair of brackets.", _NODE_HINT)
            pattern = self._combined(("or", "and", ","), bare_name_refers)
            self._close(first)
            return pattern

    def _combined(self, operators: tuple[Literal["or", "and", ","], ...], bare_name_refers: bool) -> syntax.Pattern:
        if not operators:
            return self._pattern(bare_name_refers)
        parts = self._joined(operators[0], partial(self._combined, operators[1:], bare_name_refers))
        return parts[0] if len(parts) == 1 else syntax.Combined(operators[0], tuple(parts))

    def _qualified(self, pattern: syntax.Pattern, outermost: bool = False) -> syntax.Pattern:
        """The pattern with every `has`, `before` and `after` that follows it."""
        scanner = self._scanner
        outer_depth = self._depth
        while scanner.at("has", "before", "after", "not"):
            self._deepen()
            pattern = self._has(pattern, outermost) if scanner.at("has") else self._ordered(pattern)
        self._depth = outer_depth
        return pattern

    def _ordered(self, left: syntax.Pattern) -> syntax.Ordered:
        scanner = self._scanner
        first = scanner.peek()
        negated = bool(scanner.accept("not"))
        if not scanner.at("before", "after"):
            raise scanner.unexpected("“before” or “after”", _DENIAL_HINT)
        order: Literal["before", "after"] = "before" if scanner.take().keyword == "before" else "after"
        parse = partial(self._pattern, bare_name_refers=True)
        right = self._without_names(parse) if negated else parse()
        return syntax.Ordered(left, negated, order, right, scanner.since(first))

    def _has(self, subject: syntax.Pattern, outermost: bool) -> syntax.Has:
        scanner = self._scanner
        first = scanner.take()
        negated = bool(scanner.accept("no"))
        which: Literal["first", "last"] | None = None
        if scanner.at("first", "last"):
            which = "first" if scanner.take().keyword == "first" else "last"
        if not self._at_name():
            raise scanner.unexpected("a relation", _DENIAL_HINT if scanner.at("not", "no") else _RELATIONS_HINT)
        name = scanner.take()
        relation = name.keyword if name.keyword in RELATIONS else self._call(name, self._at_arguments())
        end = scanner.position
        parse = partial(self._sought, outermost)
        pattern = self._without_names(parse) if negated else parse()
        return syntax.Has(subject, negated, which, relation, pattern, Span(first.span.start, end))

    def _sought(self, outermost: bool) -> syntax.Pattern:
        """What follows a relation: nothing for any node, a pattern, or a series, which here needs no brackets."""
        scanner = self._scanner
        if not self._at_name() and not scanner.at("("):
            return self._qualified(syntax.NodePattern(None, (), False, Span(scanner.position, scanner.position)))
        return self._combined((",",), False) if outermost else self._pattern()

    def _node(self, refers: bool) -> syntax.NodePattern:
        scanner = self._scanner
        first = scanner.peek()
        name = None
        if refers:
            name = self.use_name("a node's name")
        elif self._at_name():
            name = scanner.take().text.upper()
            self._bound.add(name)
            self.in_scope |= {name}
        tests = []
        if scanner.at("("):
            if not self._at_tests():
                raise scanner.error(scanner.peek().span, "This test lacks a pair of brackets.", _NODE_HINT)
            opening = scanner.take()
            while scanner.at("("):
                tests.append(parse_pair(scanner))
                if scanner.peek(1).keyword == "(":
                    scanner.accept("and", ",")
            self._close(opening)
        return syntax.NodePattern(name, tuple(tests), refers, scanner.since(first))

    def _at_name(self, distance: int = 0) -> bool:
        token = self._scanner.peek(distance)
        return token.kind == "word" and token.keyword not in _RESERVED

    def _at_tests(self, distance: int = 0) -> bool:
        """Whether `((` opens a node's tests rather than two groups: only then a value follows the first word."""
        peek = self._scanner.peek
        if peek(distance).keyword != "(" or peek(distance + 1).keyword != "(" or not self._at_name(distance + 2):
            return False
        value, following = peek(distance + 3), peek(distance + 4)
        if value.kind != "mark" and peek(distance + 2).text.upper() in OF_THE_TREE:
            # (BASE before after) lists two words; only `has` shows that a node is named like an attribute.
            return value.keyword != "has" or following.keyword not in (*RELATIONS, "no", "first", "last")
        if value.keyword == "(":
            return following.keyword != "("
        if value.keyword in _OPERATORS:
            return following.keyword == ")"
        return value.keyword != ","

    def _at_arguments(self) -> bool:
        """After a function used as a relation, `(` opens its arguments unless it opens a pattern."""
        peek = self._scanner.peek
        if peek().keyword != "(":
            return False
        if peek(1).keyword == "(":
            return peek(2).kind == "string"
        return peek(1).kind == "string" or peek(2).keyword not in (*_OPERATORS, "(", ",")
