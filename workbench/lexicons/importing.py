"""Reads and checks a file that people wrote: `.lex`, SEF or a suite."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from io import BytesIO
from itertools import chain, islice
from pathlib import PurePath
from typing import IO

from translator.decoding import read_lines
from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import Entry
from translator.items.lex import PlacedItem
from translator.items.notation import HOW_TO_BEGIN
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.sef.tokens import skip_comments
from translator.suites import xlsx
from translator.suites.collecting import Collector, suite_named_after
from translator.suites.reading import SNIFFED_LINES, reader_for
from workbench.errors import Refusal
from workbench.lexicons.store import Edit

_LISTED = 100
_NAMED_LINES = 10
Progress = Callable[[Iterable[PlacedItem]], Iterable[PlacedItem]]


@dataclass
class CheckedFile:
    edits: list[Edit] = field(default_factory=list)
    suites: list[str] = field(default_factory=list)
    skipped: int = 0
    warnings: list[str] = field(default_factory=list)


def read_file(
    file: IO[bytes],
    lexicon: Lexicon,
    *,
    file_name: str,
    lexicon_name: str,
    encoding: str | None,
    suite: str,
    progress: Progress = iter,
    most: int | None = None,
) -> CheckedFile:
    """Tells the format by the content, and checks every item before anything is stored or locked.

    With `most`, only the first items are read. They may rely on later ones, so they are not checked.
    """
    tests = Collector(
        lexicon_name, suite, suite_named_after(PurePath(file_name).stem), (lexicon.source, lexicon.target)
    )
    # A workbook is read from its end, which a pipe does not allow.
    content = BytesIO(file.read())
    if content.getvalue().startswith(xlsx.SIGNATURE):
        xlsx.read(content, tests)
        return _checked_suites(tests)
    lines = read_lines(content, encoding)
    head = list(islice(lines, SNIFFED_LINES))
    if reader := reader_for(head, tests.languages):
        reader(chain(head, lines), tests)
        return _checked_suites(tests)
    checked = _read_lex(chain(head, lines), lexicon, progress, most)
    if suite:
        checked.warnings.append("The suite's name was not used: the tests of a .lex file name their own.")
    return checked


def _checked_suites(collected: Collector) -> CheckedFile:
    tests = collected.tests()
    suites = sorted({test.suite for test in tests})
    return CheckedFile([Edit.of_item(test) for test in tests], suites, collected.skipped, collected.warnings)


def _read_lex(lines: Iterable[str], lexicon: Lexicon, progress: Progress, most: int | None) -> CheckedFile:
    file = CheckedFile()
    linter = Linter(lexicon)
    # Whether these have a problem depends on the functions and features that the file itself brings.
    doubtful: list[PlacedItem] = []
    for placed in progress(islice(lex.read(lines), most)):
        file.edits.append(Edit.of_item(placed.item))
        if most is None and (not isinstance(placed.item, Entry) or linter.problems(placed.item)):
            doubtful.append(placed)
    if not file.edits:
        raise Refusal("The file holds no items.", hint=HOW_TO_BEGIN)
    with_file = MemorySource("", (placed.item for placed in doubtful), lexicon.items)
    linter = Linter(Lexicon(with_file, lexicon.source.code, lexicon.target.code), with_dependants=False)
    warned: dict[str, list[int | None]] = {}
    for placed in doubtful:
        for severity, detail in linter.problems(placed.item):
            _place_in_file(detail, placed)
            if severity == "error":
                raise detail
            warned.setdefault(detail.message, []).append(detail.line)
    file.warnings = [f"{_lines_named(lines)}: {message}" for message, lines in islice(warned.items(), _LISTED)]
    return file


def _lines_named(lines: list[int | None]) -> str:
    more = f" and {len(lines) - _NAMED_LINES:,} more" * (len(lines) > _NAMED_LINES)
    return f"Line{'s' * (len(lines) > 1)} {', '.join(map(str, lines[:_NAMED_LINES]))}{more}"


def _place_in_file(error: SourceError, placed: PlacedItem) -> None:
    text = placed.item.text
    comment_lines = text.count("\n", 0, skip_comments(text, 0))
    error.line = placed.line - comment_lines + (error.line or 1) - 1
