"""Tables in an Excel workbook. Every visible sheet that has a header row is read."""

import warnings
from collections.abc import Iterator
from contextlib import closing
from typing import IO, Any
from zipfile import ZipFile

from translator.errors import SourceError
from translator.suites import table
from translator.suites.collecting import Collector, Place
from translator.suites.table import Row

SIGNATURE = b"PK\x03\x04"
UNPACKED_BYTES = 200 * 1024 * 1024
_SHEET_ROWS = 1_048_576
_READ_COLUMNS = 100


def read(file: IO[bytes], tests: Collector) -> None:
    try:
        sheets = _sheets(file)
    except SourceError:
        raise
    except Exception:
        # openpyxl passes on whatever its zip, XML and number parsers raise.
        raise SourceError(
            "The file is a zip archive, but not an Excel workbook that can be read.",
            hint="Save the table as .xlsx or as CSV in UTF-8. Unpack an archive first.",
        ) from None
    for name, every_row in sheets.items():
        rows = iter(every_row)
        if header := table.find_header(rows):
            table.read(header, rows, tests)
        else:
            tests.other_sheets.append(name)
    if len(tests.other_sheets) == len(sheets):
        raise table.no_header()


def _sheets(file: IO[bytes]) -> dict[str, list[Row]]:
    """The sheets that show anything."""
    # Imported here because it takes a fifth of a second, which most commands have no use for.
    from openpyxl import load_workbook

    with ZipFile(file) as archive:
        if sum(member.file_size for member in archive.infolist()) > UNPACKED_BYTES:
            message = f"Unpacked, the workbook is larger than the limit of {UNPACKED_BYTES // 1024**2} MB."
            raise SourceError(message, hint="Save the table as CSV in UTF-8.")
    # It warns of styles and extensions that it cannot keep, which is no loss to a reader.
    with warnings.catch_warnings(action="ignore"), closing(load_workbook(file, read_only=True, data_only=True)) as book:
        visible = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
        return {sheet.title: rows for sheet in visible if (rows := list(_rows(sheet)))}


def _rows(sheet: Any) -> Iterator[Row]:
    from openpyxl.utils.escape import unescape

    # The size that a sheet declares is often wrong.
    sheet.reset_dimensions()
    for number, row in zip(range(1, _SHEET_ROWS + 1), sheet.iter_rows(), strict=False):
        cells = row[:_READ_COLUMNS]
        texts = ["" if cell.value is None else unescape(str(cell.value)) for cell in cells]
        if any(texts):
            faults = {index: fault for index, cell in enumerate(cells) if (fault := _fault(cell))}
            yield Row(Place(number, sheet.title), texts, faults=faults)


def _fault(cell: Any) -> str | None:
    """What the cell holds, if Excel has made something else of the text that was typed."""
    if cell.data_type == "e":
        return f"the error {cell.value}"
    if cell.value is None or isinstance(cell.value, str):
        return None
    if type(cell.value) is int and cell.number_format in ("General", "0", "@"):
        return None
    return f"{'a date' if cell.is_date else 'a number or truth value'}, not text"
