"""The scanner that every item notation shares."""

import re
from typing import Literal, NamedTuple, cast

from translator.errors import SourceError, Span, quoted
from translator.text import DIRECTION_MARKS

BLANK_TEXT = rf"(?:[\s{DIRECTION_MARKS}]+|@[^\n]*)*+"
_BLANK = re.compile(BLANK_TEXT)
# Word processors turn straight quotes into curly ones, sometimes only one of the pair.
STRING = r'"(?:[^"“”\\\n]|\\.)*+”(?= *\))|"(?:[^"\\\n]|\\.)*+"|[“”„](?:[^“”"\\\n]|\\.)*+[“”"]'
_TOKEN = re.compile(
    rf"{BLANK_TEXT}(?:(?P<mark>[()<>;:,])|(?P<word>[^\s()<>;:,@\"“”„{DIRECTION_MARKS}]+)"
    rf"|(?P<string>{STRING})|(?P<end>\Z))"
)
_RAW_WORD = re.compile(rf"[^\s{DIRECTION_MARKS}]+")
_ESCAPE = re.compile(r'\\([\\"“”])')
_NEEDS_ESCAPE = re.compile(r'[\\"]|”(?= *\))')
_WRONG_QUOTES = "'‘’‚«»`"
# Longer than any heading, and short enough that a file on one line is still read in linear time.
_LINE_AHEAD = 1_000
_LINE_BLANKS = f" \t\r{DIRECTION_MARKS}"

Kind = Literal["string", "mark", "word", "end"]


class Token(NamedTuple):
    """`keyword` is what the token is compared by: a word in lower case, a mark, or nothing for a string."""

    kind: Kind
    text: str
    keyword: str
    span: Span


def string_literal(text: str) -> str:
    """`text` as the notation writes it."""
    return '"' + _NEEDS_ESCAPE.sub(r"\\\g<0>", text) + '"'


def skip_blank(text: str, position: int) -> int:
    """The position after any spaces and comments."""
    blank = _BLANK.match(text, position)
    return blank.end() if blank else position


class Scanner:
    """Reads tokens on demand, because headwords and trees are scanned by other rules than statements."""

    tokens = _TOKEN

    def __init__(self, text: str, position: int = 0) -> None:
        self.text = text
        self.position = position
        self._ahead: list[Token] = []

    def peek(self, distance: int = 0) -> Token:
        ahead = self._ahead
        while len(ahead) <= distance:
            ahead.append(self._scan(ahead[-1].span.end if ahead else self.position))
        return ahead[distance]

    def at(self, *keywords: str) -> bool:
        return (self._ahead[0] if self._ahead else self.peek()).keyword in keywords

    def take(self) -> Token:
        token = self._ahead.pop(0) if self._ahead else self._scan(self.position)
        self.position = token.span.end
        return token

    def accept(self, *keywords: str) -> Token | None:
        return self.take() if self.peek().keyword in keywords else None

    def expect(self, keyword: str, purpose: str, hint: str = "") -> Token:
        if self.peek().keyword != keyword.lower():
            raise self.unexpected(f"“{keyword}” {purpose}", hint)
        return self.take()

    def take_word(self, what: str, hint: str = "") -> Token:
        if self.peek().kind != "word":
            raise self.unexpected(what, hint)
        return self.take()

    def take_raw(self) -> Token:
        """A string, or everything up to the next space: `C++`, `and/or` and `End` are all just text here."""
        start = skip_blank(self.text, self.position)
        raw = _RAW_WORD.match(self.text, start)
        if not raw or raw[0][0] in '"“”„':
            return self.take()
        self.move_to(raw.end())
        return Token("word", raw[0], raw[0].lower(), Span(*raw.span()))

    def move_to(self, position: int) -> None:
        self.position = position
        self._ahead.clear()

    def rest_of_line(self) -> str:
        return self.text[self.position : self.position + _LINE_AHEAD].partition("\n")[0].strip(_LINE_BLANKS)

    def since(self, first: Token) -> Span:
        return Span(first.span.start, self.position)

    def error(self, span: Span, message: str, hint: str = "") -> SourceError:
        return SourceError.at(self.text, span, message, hint)

    def unexpected(self, expected: str, hint: str = "") -> SourceError:
        token = self.peek()
        if token.kind == "end":
            last = Span(max(0, self.position - 1), self.position)
            return self.error(last, f"Expected {expected}, but the text ends here.", hint)
        return self.error(token.span, f"Expected {expected}, but found {quoted(token.text)}.", hint)

    def refuse_wrong_quotes(self, first: Token, last: Token) -> None:
        """Refuse the words from `first` to `last` if they stand in single quotes or guillemets."""
        if first.text[:1] in _WRONG_QUOTES and first.kind == last.kind == "word" and last.text[-1] in _WRONG_QUOTES:
            text = self.text[first.span.start : last.span.end]
            if len(text) > 2:
                message = f"The quotes {text[0]} {text[-1]} do not mark a string."
                hint = f"Use double quotes: {string_literal(text[1:-1][:60])}"
                raise self.error(Span(first.span.start, last.span.end), message, hint)

    def _scan(self, position: int) -> Token:
        match = self.tokens.match(self.text, position)
        if not match:
            start = skip_blank(self.text, position)
            hint = 'Close it with " on the same line. Inside a string, write a quote as \\" and a backslash as \\\\.'
            raise self.error(Span(start, start + 1), "These quotes are never closed.", hint)
        kind = cast(Kind, match.lastgroup)
        text, span = match[kind], Span(match.start(kind), match.end())
        if kind == "string":
            return Token(kind, _ESCAPE.sub(r"\1", text[1:-1]) if "\\" in text else text[1:-1], "", span)
        return Token(kind, text, text.lower(), span)
