"""From the rows of one or several sheets to articles."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from translator.dictionaries.articles import Article
from translator.dictionaries.filing import refiled
from translator.dictionaries.language_names import base_code, language_named
from translator.dictionaries.pairing import Record, Term, articles_of
from translator.dictionaries.reading import Reading
from translator.dictionaries.tables.layout import Layout
from translator.dictionaries.typed_terms import Typed, noted, read_pair
from translator.dictionaries.vocabulary import category_marks, conventions_of, gender_marks
from translator.errors import SourceError
from translator.spreadsheets.guarding import unguarded
from translator.spreadsheets.rows import Row, tidy

# What an export has after its two languages. Under this header a cell is one term, just as it stands.
EXPORTED_HEADINGS = ("part of speech", "gender", "usage", "frame", "rule")
_ROWS_PER_REPORT = 2_000


def read_sheets(sheets: Sequence[Sequence[Row]], reading: Reading) -> Iterator[Article]:
    """The sheets have no empty rows. One without the two languages is skipped, unless all are so."""
    if not sheets:
        raise SourceError("The table is empty.", line=1)
    layouts = [Layout(rows, replace(reading)) for rows in sheets]
    faults = _lay_out(layouts, reading)
    total = sum(len(layout.rows) for layout in layouts)
    for layout in layouts:
        reader = _RowReader(layout, reading)
        for row in layout.rows:
            # Tables that were joined end to end repeat their header.
            if layout.header and row.cells == layout.header.cells:
                continue
            reading.records += 1
            if reading.records % _ROWS_PER_REPORT == 0:
                reading.progress(min(1, reading.records / total))
            if layout in faults:
                reader.skip(row, "The sheet has no columns that are clearly in the two languages.")
            else:
                yield from reader.articles(row)


def _lay_out(layouts: Sequence[Layout], reading: Reading) -> dict[Layout, SourceError]:
    """The user is shown the longest sheet that could be read. An answer is for all sheets with its headings."""
    faults = {}
    for layout in layouts:
        try:
            layout.guess()
        except SourceError as error:
            faults[layout] = error
    shown = max(layouts, key=lambda layout: (layout not in faults, len(layout.rows)))
    reading.found_columns = shown.columns
    if reading.columns is not None:
        for layout in layouts:
            if layout.titles == shown.titles:
                layout.assign(reading.columns, is_guessed=faults.pop(layout, None) is None)
        reading.found_columns = shown.columns
    if shown in faults:
        raise faults[shown]
    reading.found_side = "left" if shown.having("source") < shown.having("target") else "right"
    return faults


class _RowReader:
    def __init__(self, layout: Layout, reading: Reading) -> None:
        self._reading = reading
        self._codes = base_code(reading.source), base_code(reading.target)
        # Where both languages have genders, "nf" as a part of speech may be about either.
        self._is_source_genderless = not conventions_of(self._codes[0]).genders
        self._columns = {field.role: layout.having(field.role) for field in layout.fields if field.role != "ignore"}
        self._read = [index for indexes in self._columns.values() for index in indexes]
        self._width = len(layout.header.cells) if layout.header else None
        self._is_literal = tuple(layout.titles[2:]) == EXPORTED_HEADINGS
        is_reversed = layout.having("source") > layout.having("target")
        self._languages = [field.index for field in layout.languages[:: -1 if is_reversed else 1]]

    def skip(self, row: Row, reason: str) -> None:
        self._reading.skip(row.place.line, reason, _sheet_of(row) + " | ".join(filter(None, map(tidy, row.cells))))

    def articles(self, row: Row) -> list[Article]:
        cells = {
            role: [unguarded(row.cells[at].strip()) for at in indexes if at < len(row.cells)]
            for role, indexes in self._columns.items()
        }
        named = ("".join(row.cells[at : at + 1]) for at in self._languages)
        languages = tuple(language_named(tidy(cell), self._reading) for cell in named)
        if languages == self._codes[::-1]:
            cells |= {"source": cells["target"], "target": cells["source"], "gender": []}
        if fault := self._fault(row, languages):
            self.skip(row, fault)
            return []
        marks = category_marks(next(filter(None, cells.get("category", ())), ""))
        source, target = self._codes
        if self._is_literal:
            sources, targets = (
                [Term(text, marks.category) for text in map(tidy, side) if text]
                for side in (cells["source"], cells["target"])
            )
        else:
            sources, targets = read_pair(Typed(cells["source"], source), Typed(cells["target"], target), marks)
        notes = Term("")
        for note in cells.get("indicator", ()):
            notes = noted(notes, tidy(note))
        written = next(filter(None, cells.get("gender", ())), "")
        gender = gender_marks(written, target).gender or (marks.gender if self._is_source_genderless else "")
        if gender or notes.labels:
            category = "NOUN" if gender and not self._is_literal else None
            targets = [_amended(term, category, gender, notes.labels) for term in targets]
        domains = tuple(filter(None, (tidy(cell).lower() for cell in cells.get("domain", ())))) + notes.domains
        record = Record(row.place.line, sources, targets, notes.indicators, domains, place=_sheet_of(row))
        articles = articles_of(record, self._reading)
        return articles if self._is_literal else list(refiled(articles, self._reading))

    def _fault(self, row: Row, languages: tuple[str, ...]) -> str:
        if any(languages) and set(languages) != set(self._codes):
            return "The row is for other languages."
        if self._width and not row.place.sheet and any(map(tidy, row.cells[self._width :])):
            return "The row has more cells than the header. A cell that holds the separator must stand in quotes."
        if _is_torn(row):
            return "A cell in quotes holds a tab, or its quotes are not closed."
        if any(at in row.faults for at in self._read):
            return "The spreadsheet has turned a cell into a date, a number, a truth value or an error."
        return "The row is a comment." if row.cells[0].startswith("# ") and not self._is_literal else ""


def _amended(term: Term, category: str | None, gender: str, labels: tuple[str, ...]) -> Term:
    return term._replace(category=term.category or category, gender=term.gender or gender, labels=term.labels + labels)


def _is_torn(row: Row) -> bool:
    plain = (cell for index, cell in enumerate(row.cells) if index not in row.in_quotes)
    return not row.place.sheet and any(cell.startswith('"') and cell.count('"') == 1 for cell in plain)


def _sheet_of(row: Row) -> str:
    return f"{row.place.sheet}: " if row.place.sheet else ""
