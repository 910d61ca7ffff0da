"""Parses `word < element < ... .` into terms."""

from itertools import count

from translator import limits
from translator.errors import SourceError, Span
from translator.sef.terms import Doubt, Expression, Operation, Operator, Selector, Term, Transfer, WrittenEntry
from translator.sef.tokens import UNCLOSED, Token, Tokens
from translator.text import one_line, pieces

ENTRY_HINT = "An SEF entry looks like: eat < v(obj) < t(essen)."
_SELECTOR_HINT = "A selector looks like: animal.x ? fressen ; obj. Its test and its slots may be left out."
_TRANSFER = "t"
# From the loosest to the tightest.
_OPERATORS: tuple[Operator, ...] = ("|", ".", "&", ":")


def parse_entry(text: str, position: int) -> WrittenEntry:
    """The entry that starts at `position`, up to its full stop."""
    return _Parser(Tokens(text, position)).entry()


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self._tokens = tokens
        self._slips: list[Doubt] = []
        self._depth = 0

    def entry(self) -> WrittenEntry:
        tokens = self._tokens
        first = tokens.peek()
        headword = self._headword()
        elements: list[Term | Transfer] = []
        while tokens.accept("<"):
            is_transfer = tokens.peek().kind == "word" and tokens.peek().text.lower() == _TRANSFER
            elements.append(self._transfer() if is_transfer else self._source())
        if not elements:
            raise tokens.unexpected("“<” after the headword", ENTRY_HINT)
        if not tokens.accept("."):
            raise self._unfinished()
        return WrittenEntry(headword, tuple(elements), tuple(self._slips), tokens.since(first))

    def _unfinished(self) -> SourceError:
        tokens = self._tokens
        following = tokens.peek()
        if following.kind == "end" or (not following.mark and tokens.peek(1).mark != "("):
            last = Span(tokens.position - 1, tokens.position)
            return tokens.error(last, "Expected “.” after the last element.", "An entry ends with a full stop.")
        hint = "There is one closing bracket too many." if following.mark == ")" else "Each element follows a <."
        if following.mark in ("(", ":"):
            hint = "If the ) before it stands for a 1, write that: v(obj1(inf).iobj1:reflex)"
        return tokens.unexpected("“<” or “.”", hint)

    def _headword(self) -> str:
        first = self._tokens.peek()
        headword = self._words("a headword", ENTRY_HINT)
        if not pieces(headword) or len(headword) > limits.HEADWORD_CHARACTERS:
            raise self._tokens.error(first.span, f"A headword has 1 to {limits.HEADWORD_CHARACTERS} characters.")
        return headword

    def _words(self, what: str, hint: str) -> str:
        """A string, or the words that follow each other on one line."""
        tokens = self._tokens
        words = [tokens.take_text(what, hint)]
        while words[-1].kind == tokens.peek().kind == "word" and tokens.peek(1).mark != "(" and self._on_this_line():
            words.append(tokens.take())
        return one_line(" ".join(word.text for word in words))

    def _on_this_line(self) -> bool:
        return "\n" not in self._tokens.text[self._tokens.position : self._tokens.peek().span.start]

    def _source(self) -> Term:
        tokens = self._tokens
        name = tokens.take_text("a source element such as v(obj), or t(…)", ENTRY_HINT)
        arguments: tuple[Expression, ...] = ()
        if opening := tokens.accept("("):
            arguments = self._arguments()
            if tokens.at("<") and tokens.text[tokens.position - 1] == ")":
                self._supply(opening, "This bracket is never closed.", "Add ) before the next <.")
            else:
                tokens.close(opening)
        return Term(name.text, arguments, name.kind == "string", tokens.since(name))

    def _transfer(self) -> Transfer:
        tokens = self._tokens
        first = tokens.take()
        if not (opening := tokens.accept("(")):
            raise tokens.unexpected("“(” after t", ENTRY_HINT)
        selectors: list[Selector] = []
        while True:
            around = tokens.take() if tokens.at("(") and self._depth_of_question() != 0 else None
            selectors.append(self._selector(may_share_bracket=opening if not (selectors or around) else None))
            if around:
                tokens.close(around)
            if not tokens.accept("|"):
                break
        if around and tokens.at(".", "<"):
            self._supply(around, "This bracket is one too many.", "Delete it, or add ) after the selector.")
        elif tokens.at("?"):
            raise tokens.unexpected("“|” or “)”", "Selectors are separated by |.")
        else:
            tokens.close(opening)
        return Transfer(tuple(selectors), tokens.since(first))

    def _selector(self, may_share_bracket: Token | None) -> Selector:
        tokens = self._tokens
        first = tokens.peek()
        test = None
        depth = self._depth_of_question()
        if depth == -1 and may_share_bracket:
            test = self._test_in_bracket_of_transfer(may_share_bracket)
        elif depth is not None and depth >= 0:
            test = self._expression(1)
        if test and not tokens.accept("?"):
            raise tokens.unexpected("“?” after the test", _SELECTOR_HINT)
        start = tokens.peek()
        parts = [self._words("a target", _SELECTOR_HINT)]
        while tokens.accept(":"):
            parts.append(self._words("a target's next part", "Several words look like: 'unter Wasser':stehen"))
        target_span = tokens.since(start)
        if tokens.at("(", "&") or (tokens.at(".") and not self._at_full_stop()):
            raise tokens.unexpected("“;”, “|” or “)” after the target", f"A test ends with ?. {_SELECTOR_HINT}")
        slots = self._expression(1) if tokens.accept(";") else None
        return Selector(test, " ".join(filter(None, parts)), target_span, slots, tokens.since(first))

    def _test_in_bracket_of_transfer(self, opening: Token) -> Expression:
        """As in `t(animate&-human).x ? …`, where one bracket opens both the element and its first test."""
        first = self._expression()
        self._tokens.close(opening)
        self._supply(opening, "A second bracket is missing here.", "Write t(( where the first test has brackets.")
        return self._joined(1, first, first.span.start)

    def _depth_of_question(self) -> int | None:
        """How deep in brackets the coming selector's question mark stands. None if it has none."""
        tokens, depth = self._tokens, 0
        for distance in count():
            token = tokens.peek(distance)
            if token.mark == "?":
                return depth
            depth += (token.mark == "(") - (token.mark == ")")
            if token.kind == "end" or token.mark in ("<", ";", *UNCLOSED) or (token.mark == "|" and depth <= 0):
                break
            # Past the element's own bracket, only a dot without a space after it goes on with the test.
            is_full_stop = token.mark == "." and tokens.text[token.span.end : token.span.end + 1].strip() == ""
            if depth < -1 or (depth < 0 and is_full_stop):
                break
        return None

    def _expression(self, level: int = 0) -> Expression:
        if level == len(_OPERATORS):
            return self._operand()
        start = self._tokens.peek().span.start
        return self._joined(level, self._expression(level + 1), start)

    def _joined(self, level: int, first: Expression, start: int) -> Expression:
        tokens, operator = self._tokens, _OPERATORS[level]
        parts = [first]
        while tokens.at(operator) and not self._at_full_stop():
            mark = tokens.take()
            if operator != "|" and len(parts) >= limits.JOINED_CONDITIONS:
                raise tokens.error(mark.span, f"The limit is {limits.JOINED_CONDITIONS} parts joined by {operator}")
            parts.append(self._expression(level + 1))
        return first if len(parts) == 1 else Operation(operator, tuple(parts), Span(start, tokens.position))

    def _at_full_stop(self) -> bool:
        """A dot that ends the text, or that the next entry follows, joins nothing."""
        tokens = self._tokens
        if not tokens.at("."):
            return False
        following = tokens.peek(1)
        return following.kind == "end" or (following.span.start > tokens.peek().span.end and tokens.peek(2).mark == "<")

    def _operand(self) -> Expression:
        tokens = self._tokens
        first = tokens.peek()
        self._depth += 1
        if self._depth > limits.PATTERN_DEPTH:
            raise tokens.error(first.span, f"This is nested too deeply: the limit is {limits.PATTERN_DEPTH} levels.")
        operand: Expression
        if tokens.accept("-"):
            operand = Operation("-", (self._operand(),), tokens.since(first))
        elif tokens.accept("("):
            operand = self._expression()
            tokens.close(first)
        else:
            operand = self._term()
        self._depth -= 1
        return operand

    def _term(self) -> Term:
        tokens = self._tokens
        name = tokens.accept("*") or tokens.take_text("a slot or a test", "For example: obj, p(of), human, x")
        arguments: tuple[Expression, ...] = ()
        if name.kind == "word" and (opening := tokens.accept("(")):
            arguments = self._arguments()
            tokens.close(opening)
        term = Term(name.text, arguments, name.kind == "string", tokens.since(name))
        if not arguments and tokens.peek().kind == "word" and tokens.peek(1).mark not in ("(", "<"):
            # A name may follow its one argument, as in `engr sa`.
            return Term(tokens.take().text, (term,), False, tokens.since(name))
        return term

    def _arguments(self) -> tuple[Expression, ...]:
        arguments = [self._expression()]
        while self._tokens.accept(","):
            arguments.append(self._expression())
        return tuple(arguments)

    def _supply(self, bracket: Token, message: str, hint: str) -> None:
        self._slips.append(Doubt(bracket.span, message, hint))
