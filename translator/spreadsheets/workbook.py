"""The visible sheets of an Excel workbook."""

import warnings
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import islice
from typing import IO, Any
from xml.parsers import expat
from zipfile import ZipFile

from translator import limits
from translator.errors import SourceError
from translator.spreadsheets.rows import Place, Row

SIGNATURE = b"PK\x03\x04"
_STRICT_NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main"
_SHEET_ROWS = 1_048_576


def sheets(file: IO[bytes], most_rows: int | None = None) -> dict[str, list[Row]]:
    """The sheets that show anything, without their empty rows."""
    # Imported here because it takes a fifth of a second, which most commands have no use for.
    from openpyxl import load_workbook

    try:
        _check_archive(file)
        # It warns of styles and extensions that it cannot keep, which is no loss to a reader.
        with (
            warnings.catch_warnings(action="ignore"),
            closing(load_workbook(file, read_only=True, data_only=True)) as book,
        ):
            visible = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            return {sheet.title: rows for sheet in visible if (rows := list(islice(_rows(sheet), most_rows)))}
    except SourceError:
        raise
    except Exception:
        # openpyxl passes on whatever its zip, XML and number parsers raise.
        raise SourceError(
            "The file is a zip archive, but not an Excel workbook that can be read.",
            hint="Save the table as .xlsx or as CSV in UTF-8. Unpack an archive first.",
        ) from None


def _check_archive(file: IO[bytes]) -> None:
    hint = "Save the table as CSV in UTF-8."
    with ZipFile(file) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > limits.WORKBOOK_BYTES:
            message = f"Unpacked, the workbook is larger than the limit of {limits.WORKBOOK_BYTES // 1024**2} MB."
            raise SourceError(message, hint=hint)
        if len(members) > limits.WORKBOOK_FILES:
            raise SourceError(f"The archive holds more than the limit of {limits.WORKBOOK_FILES:,} files.", hint=hint)
        for member in members:
            with archive.open(member) as part:
                _check_part(part, hint)


def _check_part(part: IO[bytes], hint: str) -> None:
    """Reads up to the root's start tag. Pictures and other parts are no XML at all."""

    def refuse_entity(*_: object) -> None:
        raise SourceError("The workbook declares XML entities, which are refused.", hint=hint)

    def stop_at_root(_: str, attributes: dict[str, str]) -> None:
        # openpyxl finds no sheet in such a workbook, and does not say why.
        if _STRICT_NAMESPACE in attributes.values():
            message = "The workbook is a “Strict Open XML Spreadsheet”, which cannot be read."
            raise SourceError(message, hint="Save it as an ordinary Excel workbook, or as CSV in UTF-8.")
        raise expat.ExpatError

    parser = expat.ParserCreate()
    parser.EntityDeclHandler, parser.StartElementHandler = refuse_entity, stop_at_root
    with suppress(expat.ExpatError):
        while chunk := part.read(1 << 20):
            parser.Parse(chunk)


def _text(value: object) -> str:
    text = "" if value is None else str(value)
    if "_x" not in text:
        return text
    from openpyxl.utils.escape import unescape

    # Escapes such as _x000D_ count in UTF-16, so one character may take two.
    return unescape(text).encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")


def _rows(sheet: Any) -> Iterator[Row]:
    # The size that a sheet declares is often wrong.
    sheet.reset_dimensions()
    for number, row in zip(range(1, _SHEET_ROWS + 1), sheet.iter_rows(), strict=False):
        cells = row[: limits.TABLE_COLUMNS]
        texts = [_text(cell.value) for cell in cells]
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
