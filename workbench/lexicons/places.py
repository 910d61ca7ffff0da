"""Positions in an item's text, as an editor needs them."""

import re
from bisect import bisect_right
from dataclasses import dataclass

from translator.errors import Span


@dataclass
class Place:
    """Lines and columns count from 1, in characters. Unlike offsets, they survive normalizing other lines."""

    line: int
    column: int
    end_line: int
    end_column: int


class Places:
    def __init__(self, text: str) -> None:
        self._starts = [0, *(newline.end() for newline in re.finditer("\n", text))]

    def of(self, span: Span) -> Place:
        return Place(*self._point(span.start), *self._point(span.end))

    def _point(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1
