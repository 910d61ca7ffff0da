"""What the rows of a table mean, whichever kind of file they come from."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

from translator.errors import SourceError, quoted
from translator.items.kinds import Expectation, SuiteSentence
from translator.spreadsheets.guarding import guarded, unguarded
from translator.spreadsheets.rows import ROWS_ABOVE_HEADER, Row, tidy
from translator.suites import cells
from translator.suites.collecting import Collector
from translator.text import fold, one_line
from translator.trees.sentence import Sentence

REQUIRED = ("sentence", "word", "target")
WRITTEN = (*REQUIRED, "rule", "suite")
COLUMNS = (*WRITTEN, "lexicon")
_HEADER_HINT = "The columns are sentence, word and target, and if you like rule, suite and lexicon."


def is_header(row: Row) -> bool:
    """Two names are enough, so that a missing third is reported as such."""
    return len(set(_names(row)).intersection(REQUIRED)) > 1


def find_header(rows: Iterator[Row]) -> Row | None:
    """Passes over any title and notes. `rows` is left just below the header."""
    return next(filter(is_header, islice((row for row in rows if not row.is_empty), ROWS_ABOVE_HEADER + 1)), None)


def no_header() -> SourceError:
    return SourceError("The table has no header row that names its columns.", line=1, hint=_HEADER_HINT)


def read(header: Row, rows: Iterable[Row], tests: Collector) -> None:
    columns, names = _columns(header), _names(header)
    for row in rows:
        # Tables that were joined end to end repeat their header.
        if not row.is_empty and _names(row) != names:
            try:
                _read_row(row, columns, tests)
            except SourceError as error:
                raise error if error.line else row.place.error(error.message, error.hint) from None


def write(tests: Iterable[SuiteSentence]) -> Iterator[Sequence[str]]:
    yield WRITTEN
    for test in tests:
        for each in test.expectations:
            row = test.sentence.text, cells.write_word(each), cells.write_targets(each.targets), each.rule, test.suite
            yield [guarded(cell or "") for cell in row]


def _names(row: Row) -> list[str]:
    return [fold(one_line(cell)).strip("#*:' ").removesuffix("s") for cell in row.cells]


def _columns(header: Row) -> dict[str, int]:
    names = _names(header)
    for name in COLUMNS:
        if names.count(name) > 1:
            raise header.place.error(f"Two columns are named {quoted(name)}.", "Rename or delete one of them.")
        if name in REQUIRED and name not in names:
            raise header.place.error(f"The header has no column {quoted(name)}.", _HEADER_HINT)
    return {name: names.index(name) for name in COLUMNS if name in names}


def _read_row(row: Row, columns: Mapping[str, int], tests: Collector) -> None:
    values = dict.fromkeys(COLUMNS, "")
    values |= {name: unguarded(tidy(row.cells[at])) for name, at in columns.items() if at < len(row.cells)}
    if not any(values.values()):
        return
    # A file's bare "" is both an empty cell and the sign for an absorbed word. Where all text is quoted, it is empty.
    if not values["target"] and columns["target"] in row.in_quotes and columns["word"] not in row.in_quotes:
        values["target"] = cells.ABSORBED
    is_for_another = fold(values["lexicon"]) not in ("", fold(tests.lexicon))
    if is_for_another and values["sentence"] and values["word"]:
        tests.other_lexicons[values["lexicon"]] += 1
        return
    for name, at in columns.items():
        if at in row.faults:
            raise SourceError(f"The {name} cell holds {row.faults[at]}.", hint="Format it as text, and type it again.")
    for name in REQUIRED:
        if not values[name]:
            hint = "Every row needs a sentence, a word and a target."
            if name == "target":
                hint = f"Fill it in, or write {cells.ABSORBED} for a word that another word's rule absorbs."
            raise SourceError(f"The {name} cell is empty.", hint=hint)
    form, occurrence = cells.read_word(values["word"])
    expectation = Expectation(form, occurrence, cells.read_targets(values["target"]), values["rule"] or None)
    tests.add(values["suite"], Sentence("", values["sentence"]), expectation, row.place)
