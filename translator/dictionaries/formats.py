"""Tells the formats of dictionaries from one another, and from other files, by their content."""

import re
from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from typing import NamedTuple

from translator.decoding import SNIFFED_BYTES, encoding_of
from translator.dictionaries import ding, lift, tbx, tei, xml_input
from translator.dictionaries.apertium import dix
from translator.dictionaries.articles import Article
from translator.dictionaries.code_pages import find_encoding
from translator.dictionaries.lookalikes import is_other_notation, is_suite
from translator.dictionaries.reading import Reading
from translator.dictionaries.tables import files
from translator.errors import SourceError, quoted
from translator.spreadsheets import workbook
from translator.text import normalize


class Format(NamedTuple):
    """`read` is None for rules that amend entries, and hold no articles."""

    name: str
    read: Callable[[bytes, Reading], Iterator[Article]] | None


LRX = Format("Apertium .lrx", None)
_BY_ROOT = {
    **dict.fromkeys(tei.ROOTS, Format(tei.NAME, tei.read)),
    **dict.fromkeys(lift.ROOTS, Format(lift.NAME, lift.read)),
    **dict.fromkeys(tbx.ROOTS, Format(tbx.NAME, tbx.read)),
    **dict.fromkeys(("rules", "lrx"), LRX),
    "dictionary": Format(dix.NAME, dix.read),
}
_HEAD_BYTES = 1 << 17
_XML = re.compile(r"\s*<(?:[?!]|(?:\w+:)?(?:" + "|".join(map(re.escape, _BY_ROOT)) + r")[\s/>]|html)")


def detect(content: bytes, reading: Reading) -> Format | None:
    """None for what is no dictionary: .lex, SEF and suites. Raises for XML and archives that nothing here can read."""
    if content.startswith(workbook.SIGNATURE):
        sheets = workbook.sheets(BytesIO(content), files.SNIFFED_LINES).values()
        return None if any(is_suite(rows, reading) for rows in sheets) else Format("XLSX", files.read_workbook)
    lines = _head(content, reading)
    if _XML.match("\n".join(lines)):
        return _xml_format(xml_input.root_name(content, reading))
    if is_other_notation(lines):
        return None
    if ding.recognises(lines):
        find_encoding(content, reading)
        return Format(ding.NAME, ding.read)
    separator = files.separator_of(lines, reading)
    if separator is None or any(is_suite(files.rows_of(lines, each), reading) for each in {separator, *"\t,;"}):
        return None
    return Format("TSV" if separator == "\t" else "CSV", files.read_text)


def _head(content: bytes, reading: Reading) -> Sequence[str]:
    """The first lines, well enough to see their shape. Faults of the encoding are left for the reader to report."""
    try:
        text = content[:_HEAD_BYTES].decode(encoding_of(content[:SNIFFED_BYTES], reading.encoding), "replace")
    except (LookupError, ValueError):
        return []
    return [] if "\0" in text else normalize(text).split("\n")[: files.SNIFFED_LINES]


def _xml_format(root: str) -> Format:
    if root not in _BY_ROOT:
        hint = "The XML formats are FreeDict TEI, LIFT, TBX, and Apertium's .dix and .lrx."
        raise SourceError(f"The file is XML with the root {quoted(root)}, which is no known format.", line=1, hint=hint)
    return _BY_ROOT[root]
