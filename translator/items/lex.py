"""The `.lex` format: items one after another, each exactly as the editor shows it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, Span, quoted
from translator.items.kinds import Item
from translator.items.notation import parse_item, read_item
from translator.rules.tokens import Scanner


class PlacedItem(NamedTuple):
    item: Item
    line: int


def read(lines: Iterable[str]) -> Iterator[PlacedItem]:
    """The file's items. A comment belongs to the item below it, or at the end of the file to the last one."""
    text = "\n".join(lines)
    first_lines: dict[tuple[str, str], int] = {}
    line, counted_to = 1, 0
    for span in _item_spans(text):
        written = text[span.start : span.end]
        start = span.end - len(written.lstrip())
        line += text.count("\n", counted_to, start)
        counted_to = start
        if len(written.strip()) > limits.ITEM_CHARACTERS:
            raise SourceError(f"The item is longer than the limit of {limits.ITEM_CHARACTERS:,} characters.", line=line)
        item = parse_item(written.strip())
        if (item.kind, item.key) in first_lines:
            message = f"{quoted(item.key)} is already defined at line {first_lines[item.kind, item.key]}."
            raise SourceError(message, line=line, hint="Merge the two into one.")
        first_lines[item.kind, item.key] = line
        yield PlacedItem(item, line)


def write(texts: Iterable[str]) -> Iterator[str]:
    """The file, piece by piece."""
    for index, text in enumerate(texts):
        yield f"\n{text}\n" if index else f"{text}\n"


def _item_spans(text: str) -> Iterator[Span]:
    scanner = Scanner(text)
    start = 0
    while scanner.peek().kind != "end":
        read_item(scanner)
        end = scanner.position
        if scanner.peek().kind == "end":
            end = len(text)
        elif scanner.rest_of_line().lstrip().startswith("@"):
            end += len(scanner.rest_of_line())
        yield Span(start, end)
        start = end
