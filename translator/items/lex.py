"""The `.lex` format: items one after another, each exactly as the editor shows it. A `.sef` file is one too."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, Span, quoted
from translator.items.kinds import Item, SefEntry
from translator.items.notation import is_sef, parse_item, read_item
from translator.items.sef_notation import CLOSING_COMMENTS
from translator.rules.tokens import Scanner
from translator.sef.parser import parse_entry
from translator.sef.tokens import skip_comments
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
            joining = ": an entry can hold several pairs, as in word < v < t(…) < v(obj) < t(…)"
            raise SourceError(message, line=line, hint=f"Merge the two into one{joining * isinstance(item, SefEntry)}.")
        first_lines[item.kind, item.key] = line
        yield PlacedItem(item, line)


def write(texts: Iterable[str]) -> Iterator[str]:
    """The file, piece by piece."""
    for index, text in enumerate(texts):
        yield f"\n{text}\n" if index else f"{text}\n"


def _items(text: str) -> Iterator[tuple[int, Item]]:
    """Each item, and where its first keyword is."""
    start = guess = 0
    while (heading := skip_comments(text, start)) < len(text):
        item = None
        if is_sef(text, heading):
            end = _with_comments(text, parse_entry(text, heading).span.end, CLOSING_COMMENTS)
            with suppress(SourceError):
                item = parse_item(text[start:end].strip())
        # Any other nearly always ends at the next line that ends in Finish. Trying that first parses it only once.
        elif guess <= start:
            found = _LIKELY_END.search(text, heading)
            guess = end = _with_comments(text, found.end()) if found else len(text)
            with suppress(SourceError):
                item = parse_item(text[start:end].strip())
        if item is None:
            end = _end_of_item(text, start, heading)
            item = parse_item(text[start:end].strip())
        yield heading, item
        start = end


def _end_of_item(text: str, start: int, heading: int) -> int:
    """Parses the item where it stands, so that an error names its place in the file."""
    scanner = Scanner(text, heading)
    read_item(scanner)
    end = _with_comments(text, scanner.position)
    if len(text[start:end].strip()) > limits.ITEM_CHARACTERS:
        message = f"The item is longer than the limit of {limits.ITEM_CHARACTERS:,} characters."
        raise scanner.error(Span(heading, heading + 1), message)
    return end


def _with_comments(text: str, end: int, closing: re.Pattern[str] = _CLOSING_COMMENTS) -> int:
    if skip_comments(text, end) == len(text):
        return len(text)
    comments = closing.match(text, end)
    return comments.end() if comments else end
