"""Reads the table to learn from: words with their targets, or sentences with their translations."""

from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from itertools import islice
from typing import NamedTuple

from translator import limits
from translator.analysis import check_sentence
from translator.decoding import read_lines
from translator.errors import SourceError, quoted
from translator.languages import Language
from translator.spreadsheets import workbook
from translator.spreadsheets.rows import Place, Row, tidy
from translator.suites import csv
from translator.suites.columns import REQUIRED, find_header, is_of_pairs, names_of
from translator.text import pieces, refuse_control_characters

_OF_PAIRS = ("sentence", "translation")
_SPLIT = "Split it, and keep the rows of each word together."


class Line(NamedTuple):
    """A row. Without a `word`, the `target` is the translation of the whole sentence."""

    place: Place
    sentence: str
    word: str
    target: str


def read_table(content: bytes, languages: Sequence[Language], encoding: str | None = None) -> list[Line]:
    """CSV, TSV or xlsx. `languages` are the lexicon's two."""
    check_size(len(content))
    tables = list(_tables(content, languages, encoding))
    source, target = (each.code for each in languages)
    hint = f"Name the columns sentence, word and target; or, for parallel sentences, {source} and {target}."
    if not tables:
        raise SourceError("The table has no header row that names its columns.", line=1, hint=hint)
    every = (line for header, rows in tables for line in _lines(header, rows, languages, hint))
    lines = list(islice(every, limits.LEARNED_ROWS))
    if extra := next(every, None):
        raise extra.place.error(f"The table has more rows than the limit of {limits.LEARNED_ROWS:,}.", _SPLIT)
    if not lines:
        raise tables[0][0].place.error("The table has no rows below its header.")
    return lines


def check_size(size: int) -> None:
    if size > limits.LEARNED_BYTES:
        raise SourceError(f"The file is larger than the limit of {limits.LEARNED_BYTES // 1024**2} MB.", hint=_SPLIT)


def _tables(content: bytes, languages: Sequence[Language], encoding: str | None) -> Iterator[tuple[Row, Iterable[Row]]]:
    if content.startswith(workbook.SIGNATURE):
        for rows in map(iter, workbook.sheets(BytesIO(content)).values()):
            if header := find_header(rows, languages):
                yield header, rows
    elif table := csv.table_in(list(read_lines(BytesIO(content), encoding)), languages):
        yield table


def _lines(header: Row, rows: Iterable[Row], languages: Sequence[Language], hint: str) -> Iterator[Line]:
    names, wanted = names_of(header, languages), _OF_PAIRS if is_of_pairs(header, languages) else REQUIRED
    for name in wanted:
        if names.count(name) != 1:
            how_many = "more than one" if name in names else "no"
            raise header.place.error(f"The header has {how_many} column {quoted(name)}.", hint)
    for row in rows:
        if not row.is_empty:
            try:
                cells = {name: _cell(row, names.index(name), name) for name in wanted}
                check_sentence(cells["sentence"])
            except SourceError as error:
                raise row.place.error(error.message, error.hint) from None
            yield Line(row.place, cells["sentence"], cells.get("word", ""), cells[wanted[-1]])


def _cell(row: Row, index: int, name: str) -> str:
    if index in row.faults:
        raise SourceError(row.faults[index])
    text = tidy(row.cells[index]) if index < len(row.cells) else ""
    refuse_control_characters(text)
    if name == "target" and text == '""':
        return ""
    if not pieces(text):
        raise SourceError(f"The row has no {name}.", hint="Fill it in, or delete the row.")
    if name in ("word", "target") and len(text) > limits.HEADWORD_CHARACTERS:
        raise SourceError(f"The {name} is longer than the limit of {limits.HEADWORD_CHARACTERS} characters.")
    return text
