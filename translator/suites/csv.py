"""Tables as text, with commas, semicolons or tabs between the cells.

Python's reader would not do: it takes the quotes off a sentence that begins with one in a plain TSV file, and cannot
tell an empty cell from `""`.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from translator.items.kinds import SuiteSentence
from translator.suites import table
from translator.suites.collecting import Collector, Place
from translator.suites.table import Row

SEPARATORS = "\t,;"
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)
# Without it, Excel reads the file in the computer's own code page.
_BYTE_ORDER_MARK = "\ufeff"


def separator_of(lines: Sequence[str]) -> str | None:
    """The one that makes a header row of one of the first lines."""
    declared = _DECLARED.match(lines[0]) if lines else None
    text = "\n".join(lines)
    candidates = (declared[1] if declared else "") + SEPARATORS
    return next((each for each in candidates if table.find_header(_rows(text, each))), None)


def read(lines: Iterable[str], tests: Collector) -> None:
    every_line = list(lines)
    rows = _rows("\n".join(every_line), separator_of(every_line) or ",")
    header = table.find_header(rows)
    if header is None:
        raise table.no_header()
    table.read(header, _no_wider_than(header, rows), tests)


def write(tests: Iterable[SuiteSentence]) -> Iterator[str]:
    for index, row in enumerate(table.write(tests)):
        line = ",".join('"' + cell.replace('"', '""') + '"' for cell in row)
        yield f"{'' if index else _BYTE_ORDER_MARK}{line}\r\n"


def _no_wider_than(header: Row, rows: Iterable[Row]) -> Iterator[Row]:
    width = len(header.cells)
    for row in rows:
        if any(map(str.strip, row.cells[width:])):
            raise row.place.error(
                f"The row has {len(row.cells)} cells, but the header has {width}.",
                "A cell that holds the separator must stand in double quotes, with any quote inside it doubled.",
            )
        yield row


def _rows(text: str, separator: str) -> Iterator[Row]:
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
