"""Suites as CSV and TSV."""

from collections.abc import Iterable, Iterator, Sequence

from translator.items.kinds import SuiteSentence
from translator.languages import Language
from translator.spreadsheets import delimited
from translator.spreadsheets.rows import Row
from translator.suites import table
from translator.suites.collecting import Collector
from translator.suites.columns import find_header, no_header


def separator_of(lines: Sequence[str], languages: Sequence[Language] = ()) -> str | None:
    """The one that makes a header row of one of the first lines."""
    text = "\n".join(lines)
    candidates = delimited.declared_separator(lines) + delimited.SEPARATORS
    return next((each for each in candidates if find_header(delimited.rows(text, each), languages)), None)


def read(lines: Iterable[str], tests: Collector) -> None:
    found = table_in(list(lines), tests.languages)
    if found is None:
        raise no_header()
    table.read(*found, tests)


def table_in(lines: Sequence[str], languages: Sequence[Language]) -> tuple[Row, Iterator[Row]] | None:
    """The header, and the rows below it."""
    rows = delimited.rows("\n".join(lines), separator_of(lines, languages) or ",")
    header = find_header(rows, languages)
    return header and (header, _no_wider_than(header, rows))


def write(tests: Iterable[SuiteSentence]) -> Iterator[str]:
    return delimited.write(table.write(tests))


def _no_wider_than(header: Row, rows: Iterable[Row]) -> Iterator[Row]:
    width = len(header.cells)
    for row in rows:
        if any(map(str.strip, row.cells[width:])):
            raise row.place.error(
                f"The row has {len(row.cells)} cells, but the header has {width}.",
                "A cell that holds the separator must stand in double quotes, with any quote inside it doubled.",
            )
        yield row
