"""Tables as text, with commas, semicolons or tabs between the cells.

Python's reader would not do: it takes the quotes off a sentence that begins with one in a plain TSV file, and cannot
tell an empty cell from `""`.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from translator.spreadsheets.rows import Place, Row

SEPARATORS = "\t,;"
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)
# Without it, Excel reads the file in the computer's own code page.
_BYTE_ORDER_MARK = "\ufeff"


def declared_separator(lines: Sequence[str]) -> str:
    """The one in Excel's `sep=` line, if there is such a line."""
    declared = _DECLARED.match(lines[0]) if lines else None
    return declared[1] if declared else ""


def write(table: Iterable[Sequence[str]]) -> Iterator[str]:
    for index, row in enumerate(table):
        line = ",".join('"' + cell.replace('"', '""') + '"' for cell in row)
        yield f"{'' if index else _BYTE_ORDER_MARK}{line}\r\n"


def rows(text: str, separator: str) -> Iterator[Row]:
    """A cell counts as quoted only if its quotes close at its end; otherwise they are part of its text."""
    gap = re.escape(separator)
    # Across tabs, a quote that opens one row's sentence could pair with one that closes a later row's.
    inside = r'[^"\t]' if separator == "\t" else r'[^"]'
    cell = re.compile(rf'(?: *+"(?P<quoted>(?:{inside}|"")*+)" *|(?P<plain>[^{gap}\n]*))(?P<end>{gap}|\n|\Z)')
    line, start = 1, 0
    cells: list[str] = []
    in_quotes: set[int] = set()
    for match in cell.finditer(text):
        if match["quoted"] is not None:
            in_quotes.add(len(cells))
        cells.append(match["plain"] if match["quoted"] is None else match["quoted"].replace('""', '"'))
        if match["end"] != separator:
            yield Row(Place(line), cells, in_quotes)
            line += text.count("\n", start, match.end())
            start, cells, in_quotes = match.end(), [], set()
