"""The two kinds of file that hold tables."""

from collections import Counter
from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import dropwhile, islice

from translator import limits
from translator.decoding import read_lines
from translator.dictionaries.articles import Article
from translator.dictionaries.code_pages import find_encoding
from translator.dictionaries.reading import Reading
from translator.dictionaries.sides import leaning
from translator.dictionaries.tables.headings import header_index
from translator.dictionaries.tables.sheets import read_sheets
from translator.errors import SourceError
from translator.spreadsheets import delimited, workbook
from translator.spreadsheets.rows import Row

SNIFFED_LINES = 200
_SEPARATORS = ("\t", ";", ",", "|", " = ", " - ", " – ")


def separator_of(lines: Sequence[str], reading: Reading) -> str | None:
    """The one that parts most of the first lines into the same number of cells. None where they are no table."""
    if declared := delimited.declared_separator(lines):
        return declared
    scores = {}
    for separator in _SEPARATORS:
        if not any(separator in line for line in lines[:SNIFFED_LINES]):
            continue
        rows = rows_of(lines[:SNIFFED_LINES], separator)
        body = [row for row in rows if not row.cells[0].startswith("# ")]
        widths = [len(row.cells) for row in dropwhile(lambda row: len(row.cells) < 2, body)]
        if parted := [width for width in widths if width > 1]:
            even = Counter(parted).most_common(1)[0][1]
            has_header = header_index(rows, reading) is not None
            # Tabs are seldom part of a cell, so their rows may be as ragged as they like.
            count = len(parted) if separator == "\t" or has_header else (even + len(parted)) / 2
            if count * 2 >= len(widths) and (has_header or len(widths) * 3 >= len(body)):
                scores[separator] = has_header, count * (1.5 if separator == "\t" else 1)
    best = [separator for separator, score in scores.items() if score == max(scores.values())]
    return max(best, key=lambda each: _contrast(lines, each, reading)) if len(best) > 1 else next(iter(best), None)


def _contrast(lines: Sequence[str], separator: str, reading: Reading) -> int:
    """How well it parts one language from the other, as the comma does in "dog,Hund;Köter"."""
    rows = [row.cells for row in rows_of(lines[:SNIFFED_LINES], separator) if len(row.cells) > 1]
    left, right = (leaning([cells[index] for cells in rows], reading) for index in (0, 1))
    return round(abs(left - right))


def rows_of(lines: Sequence[str], separator: str) -> list[Row]:
    """Those that are not empty."""
    if len(separator) > 1:
        lines, separator = [line.replace(separator, "\t", 1) for line in lines], "\t"
    rows = [row for row in delimited.rows("\n".join(lines), separator) if not row.is_empty]
    return rows[1:] if delimited.declared_separator(lines) else rows


def read_text(content: bytes, reading: Reading) -> Iterator[Article]:
    lines = list(islice(read_lines(BytesIO(content), find_encoding(content, reading)), limits.TABLE_ROWS + 1))
    _check_length(len(lines))
    rows = rows_of(lines, separator_of(lines, reading) or ",")
    yield from read_sheets([rows] if rows else [], reading)


def read_workbook(content: bytes, reading: Reading) -> Iterator[Article]:
    sheets = [[row for row in rows if not row.is_empty] for rows in workbook.sheets(BytesIO(content)).values()]
    _check_length(sum(map(len, sheets)))
    yield from read_sheets([rows for rows in sheets if rows], reading)


def _check_length(rows: int) -> None:
    if rows > limits.TABLE_ROWS:
        raise SourceError(f"The table has more than the limit of {limits.TABLE_ROWS:,} rows.", hint="Split it in two.")
