"""The `.lex` format: items one after another, each exactly as the editor shows it."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, quoted
from translator.items.kinds import Item
from translator.items.notation import parse_item, read_item
from translator.rules.tokens import Scanner, skip_blank
from translator.text import refuse_control_characters

_LIKELY_END = re.compile(r"(?<=[\s;>)])finish(?=[ \t]*+(?:@|$))", re.IGNORECASE | re.MULTILINE)
# The rest of the line, and the comment lines right below if an empty line sets them off from the next item.
_CLOSING_COMMENTS = re.compile(r"(?:[ \t]*+@.*)?(?:(?:\n[ \t]*@.*)++(?=\n[ \t]*\n))?")


class PlacedItem(NamedTuple):
    item: Item
    line: int


def read(lines: Iterable[str]) -> Iterator[PlacedItem]:
    """The file's items. A comment belongs to the item below it, unless it is attached to the `Finish` above."""
    text = "\n".join(lines)
    refuse_control_characters(text)
    first_lines: dict[tuple[str, str], int] = {}
    line, counted_to = 1, 0
    for start, item in _items(text):
        line += text.count("\n", counted_to, start)
        counted_to = start
        if (item.kind, item.key) in first_lines:
            message = f"{quoted(item.key)} is already defined at line {first_lines[item.kind, item.key]}."
            raise SourceError(message, line=line, hint="Merge the two into one.")
        first_lines[item.kind, item.key] = line
        yield PlacedItem(item, line)


def write(texts: Iterable[str]) -> Iterator[str]:
    """The file, piece by piece."""
    for index, text in enumerate(texts):
        yield f"\n{text}\n" if index else f"{text}\n"


def _items(text: str) -> Iterator[tuple[int, Item]]:
    """Each item, and where its first keyword is."""
    start = guess = 0
    while (heading := skip_blank(text, start)) < len(text):
        item = None
        # An item nearly always ends at the next line that ends in Finish. Trying that first parses it only once.
        if guess <= start:
            found = _LIKELY_END.search(text, heading)
            guess = end = _with_comments(text, found.end()) if found else len(text)
            with suppress(SourceError):
                item = parse_item(text[start:end].strip())
        if item is None:
            end = _end_of_item(text, start)
            item = parse_item(text[start:end].strip())
        yield heading, item
        start = end


def _end_of_item(text: str, start: int) -> int:
    """Parses the item where it stands, so that an error names its place in the file."""
    scanner = Scanner(text, start)
    first = scanner.peek()
    read_item(scanner)
    end = _with_comments(text, scanner.position)
    if len(text[start:end].strip()) > limits.ITEM_CHARACTERS:
        raise scanner.error(first.span, f"The item is longer than the limit of {limits.ITEM_CHARACTERS:,} characters.")
    return end


def _with_comments(text: str, end: int) -> int:
    if skip_blank(text, end) == len(text):
        return len(text)
    comments = _CLOSING_COMMENTS.match(text, end)
    return comments.end() if comments else end
