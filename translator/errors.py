"""The one error type for everything a user writes or uploads."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

_SHOWN_BEFORE_CARET = 60
_SHOWN_AFTER_CARET = 40


class Span(NamedTuple):
    """A stretch of text, as offsets in characters."""

    start: int
    end: int


class SourceError(Exception):
    """Bad input: its cause, its place (line and column count from 1), and what to do about it."""

    def __init__(self, message: str, *, line: int | None = None, hint: str = "", file: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint
        self.file = file
        self.line = line
        self.column: int | None = None
        self.span: Span | None = None
        self.source_line = ""

    @classmethod
    def at(cls, text: str, span: Span, message: str, hint: str = "") -> "SourceError":
        """An error that points into `text`."""
        error = cls(message, line=text.count("\n", 0, span.start) + 1, hint=hint)
        line_start = text.rfind("\n", 0, span.start) + 1
        line_end = text.find("\n", span.start)
        error.column = span.start - line_start + 1
        error.span = span
        error.source_line = text[line_start : line_end if line_end >= 0 else None]
        return error

    def __str__(self) -> str:
        parts = (self.file, self.line and f"line {self.line}", self.column and f"column {self.column}")
        place = ", ".join(part for part in parts if part)
        lines = [f"{place}: {self.message}" if place else self.message]
        if self.column and self.source_line.strip():
            start = max(0, self.column - 1 - _SHOWN_BEFORE_CARET)
            shown = self.source_line[start : self.column + _SHOWN_AFTER_CARET].replace("\t", " ")
            lines += [f"    {shown}", f"    {' ' * (self.column - 1 - start)}^"]
        if self.hint:
            lines.append(f"Hint: {self.hint}")
        return "\n".join(lines)


def quoted(text: str, longest: int = 40) -> str:
    """A user's text as a message shows it: in quotes, and cut if long."""
    return f"“{text if len(text) <= longest else text[: longest - 1] + '…'}”"


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A hint naming the choice nearest to `word`, or nothing if none is near."""
    spellings = {choice.casefold(): choice for choice in choices}
    nearest = get_close_matches(word.casefold()[:100], spellings, n=1, cutoff=0.7)
    return f"Did you mean {spellings[nearest[0]]}?" if nearest else ""
