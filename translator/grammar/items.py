"""A file of sentences to parse, such as the LKB's test.items."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from translator.text import DIRECTION_MARKS, one_line


class Item(NamedTuple):
    """A star says that the sentence is meant to fail."""

    line: int
    text: str
    is_starred: bool


def read_items(lines: Iterable[str]) -> Iterator[Item]:
    """Blank lines and comments, which start with a semicolon, are no sentences."""
    for number, line in enumerate(lines, 1):
        text = one_line(line).lstrip(f" {DIRECTION_MARKS}")
        if text and text[0] != ";":
            yield Item(number, text.lstrip("* "), text[0] == "*")
