"""The scanner that every item notation shares."""

import re
from typing import Literal, NamedTuple, cast

from translator.errors import SourceError, Span, quoted
from translator.text import DIRECTION_MARKS

_BLANK = re.compile(rf"(?:[\s{DIRECTION_MARKS}]+|@[^\n]*)*+")
# Word processors turn straight quotes into curly ones, sometimes only one of the pair.
_STRING = r'"(?:[^"\\\n]|\\.)*+"|[“”„](?:[^“”"\\\n]|\\.)*+[“”"]'
_HALF_CURLED = r'"[^"“”\n]*+”(?= *\))'
_TOKEN = re.compile(
    rf"(?P<string>{_STRING})|(?P<mark>[()<>;:,])|(?P<word>[^\s()<>;:,@\"“”„{DIRECTION_MARKS}]+)|(?P<end>\Z)"
)
_HALF_CURLED_STRING = re.compile(f"(?P<string>{_HALF_CURLED})")
_RAW_WORD = re.compile(rf"[^\s{DIRECTION_MARKS}]+")
_ESCAPE = re.compile(r'\\([\\"“”])')
_WRONG_QUOTES = "'‘’‚«»`"

Kind = Literal["string", "mark", "word", "end"]


class Token(NamedTuple):
    """`keyword` is what the token is compared by: a word in lower case, a mark, or nothing for a string."""

    kind: Kind
    text: str
    keyword: str
    span: Span


def string_literal(text: str) -> str:
    """`text` as the notation writes it."""
    return '"' + re.sub(r'([\\"])', r"\\\1", text) + '"'


class Scanner:
    """Reads tokens on demand, because headwords and trees are scanned by other rules than statements."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self._ahead: list[Token] = []

    def peek(self, distance: int = 0) -> Token:
        while len(self._ahead) <= distance:
            self._ahead.append(self._scan(self._ahead[-1].span.end if self._ahead else self.position))
        return self._ahead[distance]

    def at(self, *keywords: str) -> bool:
        return self.peek().keyword in keywords

    def take(self) -> Token:
        token = self.peek()
        self.position = self._ahead.pop(0).span.end
        return token

    def accept(self, *keywords: str) -> Token | None:
        return self.take() if self.at(*keywords) else None

    def expect(self, keyword: str, purpose: str, hint: str = "") -> Token:
        if not self.at(keyword.lower()):
            raise self.unexpected(f"“{keyword}” {purpose}", hint)
        return self.take()

    def take_word(self, what: str, hint: str = "") -> Token:
        if self.peek().kind != "word":
            raise self.unexpected(what, hint)
        return self.take()

    def take_raw(self) -> Token:
        """A string, or everything up to the next space: `C++`, `and/or` and `End` are all just text here."""
        start = self._skip_blank(self.position)
        raw = _RAW_WORD.match(self.text, start)
        if not raw or raw[0][0] in '"“”„':
            return self.take()
        self.move_to(raw.end())
        return Token("word", raw[0], raw[0].lower(), Span(*raw.span()))

    def move_to(self, position: int) -> None:
        self.position = position
        self._ahead.clear()

    def rest_of_line(self) -> str:
        end = self.text.find("\n", self.position)
        return self.text[self.position : end if end >= 0 else None]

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

    def refuse_wrong_quotes(self, token: Token) -> None:
        text = token.text
        if token.kind == "word" and len(text) > 1 and text[0] in _WRONG_QUOTES and text[-1] in _WRONG_QUOTES:
            message = f"The quotes {text[0]} {text[-1]} do not mark a string."
            raise self.error(token.span, message, f"Use double quotes: {string_literal(text[1:-1])}")

    def _skip_blank(self, position: int) -> int:
        blank = _BLANK.match(self.text, position)
        return blank.end() if blank else position

    def _scan(self, position: int) -> Token:
        start = self._skip_blank(position)
        match = _HALF_CURLED_STRING.match(self.text, start) or _TOKEN.match(self.text, start)
        if not match:
            hint = 'Close it with " on the same line. Inside a string, write a quote as \\" and a backslash as \\\\.'
            raise self.error(Span(start, start + 1), "These quotes are never closed.", hint)
        kind, span = cast(Kind, match.lastgroup), Span(*match.span())
        if kind == "string":
            return Token(kind, _ESCAPE.sub(r"\1", match[0][1:-1]), "", span)
        return Token(kind, match[0], match[0].lower(), span)
