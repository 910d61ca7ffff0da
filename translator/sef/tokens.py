"""Cuts SEF, which is written as Prolog terms, into tokens."""

import re
from typing import Literal, NamedTuple, cast

from translator import limits
from translator.errors import SourceError, Span, quoted
from translator.text import DIRECTION_MARKS

BLOCK_COMMENT = r"/\*(?s:.*?)\*/"
BLANK = rf"(?:[\s{DIRECTION_MARKS}]+|[%@][^\n]*|{BLOCK_COMMENT})*+"
# Word processors turn straight quotes into curly ones.
STRING = r"""'(?:[^'\\\n]|\\.|'')*+'|"(?:[^"\\\n]|\\.)*+"|[‘‚][^‘’'\n]*+[‘’']|[“„][^“”"\n]*+[“”"]"""
# Not \w, which leaves out vowel points.
_LETTER = rf"[^\s!-/:-@\[-^`{{-~‘’‚“”„¬–—−{DIRECTION_MARKS}]"
WORD = rf"{_LETTER}++(?:[-'’]{_LETTER}++)*+"
_BLANK = re.compile(BLANK)
_TOKEN = re.compile(rf"{BLANK}(?:(?P<word>{WORD})|(?P<string>{STRING})|(?P<mark>/\*|\\\+|\S)|(?P<end>\Z))")
_ESCAPE = re.compile(r"""\\([\\'"])""")
_NEGATIONS = ("–", "—", "−", "¬", "~", "\\+")
# These are marks only where they open something that never ends.
UNCLOSED = ("/*", *"'\"‘’‚“”„")

Kind = Literal["word", "string", "mark", "end"]


class Token(NamedTuple):
    kind: Kind
    text: str
    span: Span

    @property
    def mark(self) -> str:
        return self.text if self.kind == "mark" else ""


def skip_comments(text: str, position: int) -> int:
    """The position after any spaces and comments, Prolog's included."""
    blank = _BLANK.match(text, position)
    return blank.end() if blank else position


class Tokens:
    """Reads on demand, because what follows an entry may be in another notation."""

    def __init__(self, text: str, position: int) -> None:
        self.text = text
        self.position = position
        self._scanned: list[Token] = []
        self._taken = 0

    def peek(self, distance: int = 0) -> Token:
        scanned = self._scanned
        while len(scanned) <= self._taken + distance:
            if len(scanned) > limits.SEF_TOKENS:
                message = f"The entry is longer than the limit of {limits.SEF_TOKENS:,} words and signs."
                raise self.error(scanned[0].span, message, "Put long lists of words into a List item.")
            scanned.append(self._scan(scanned[-1].span.end if scanned else self.position))
        return scanned[self._taken + distance]

    def at(self, *marks: str) -> bool:
        return self.peek().mark in marks

    def take(self) -> Token:
        token = self.peek()
        self._taken += 1
        self.position = token.span.end
        return token

    def accept(self, mark: str) -> Token | None:
        return self.take() if self.at(mark) else None

    def take_text(self, what: str, hint: str) -> Token:
        if self.peek().kind not in ("word", "string"):
            raise self.unexpected(what, hint)
        return self.take()

    def close(self, opening: Token) -> None:
        if not self.accept(")"):
            place = self.error(opening.span, "")
            raise self.unexpected("“)”", f"The bracket at line {place.line}, column {place.column} is still open.")

    def since(self, first: Token) -> Span:
        return Span(first.span.start, self.position)

    def error(self, span: Span, message: str, hint: str = "") -> SourceError:
        return SourceError.at(self.text, span, message, hint)

    def unexpected(self, expected: str, hint: str) -> SourceError:
        token = self.peek()
        if token.kind == "end":
            last = Span(max(0, self.position - 1), self.position)
            return self.error(last, f"Expected {expected}, but the text ends here.", hint)
        if token.mark == "/*":
            return self.error(token.span, "This comment is never closed.", "End it with */.")
        if token.mark in UNCLOSED:
            hint = "Close them on the same line. Between single quotes, write an apostrophe twice."
            return self.error(token.span, "These quotes are never closed.", hint)
        return self.error(token.span, f"Expected {expected}, but found {quoted(token.text)}.", hint)

    def _scan(self, position: int) -> Token:
        match = _TOKEN.match(self.text, position)
        assert match is not None
        kind = cast(Kind, match.lastgroup)
        text = match[kind]
        if kind == "string":
            text = _ESCAPE.sub(r"\1", text[1:-1].replace("''", "'") if text[0] == "'" else text[1:-1])
        elif kind == "mark" and text in _NEGATIONS:
            text = "-"
        return Token(kind, text, Span(*match.span(kind)))
