"""Reads a `.lex` file or a suite into a layer: all of it as one change set, or none of it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from io import BytesIO
from itertools import chain, islice
from pathlib import PurePath
from typing import IO

from translator.decoding import read_lines
from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import Entry, SuiteSentence
from translator.items.lex import PlacedItem
from translator.items.notation import parse_item
from translator.items.sentence_notation import suite_sentence_text
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.suites import xlsx
from translator.suites.collecting import Collector, suite_named_after
from translator.suites.reading import SNIFFED_LINES, reader_for
from workbench.accounts.models import User
from workbench.errors import Refusal
from workbench.lexicons.models import Layer, Origin
from workbench.lexicons.stack import batches
from workbench.lexicons.store import Edit, latest_with_keys, writing

_LISTED = 100
Progress = Callable[[Iterable[PlacedItem]], Iterable[PlacedItem]]


@dataclass
class CheckedFile:
    edits: list[Edit] = field(default_factory=list)
    suites: list[str] = field(default_factory=list)
    skipped: int = 0
    warnings: list[str] = field(default_factory=list)


@dataclass
class ImportReport:
    """`kept` counts items that someone edited in the layer, which an import replaces only when told to.

    For a suite file, `suites` names those it filled, and `skipped` counts the rows or sentences that were left out.
    """

    layer: str
    version: int
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    kept: int = 0
    kept_keys: list[str] = field(default_factory=list)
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
) -> CheckedFile:
    """Tells the format by the content, and checks every item before anything is stored or locked."""
    tests = Collector(lexicon_name, suite, suite_named_after(PurePath(file_name).stem))
    # A workbook is read from its end, which a pipe does not allow.
    content = BytesIO(file.read())
    if content.getvalue().startswith(xlsx.SIGNATURE):
        xlsx.read(content, tests)
        return _checked_suites(tests)
    lines = read_lines(content, encoding)
    head = list(islice(lines, SNIFFED_LINES))
    if reader := reader_for(head):
        reader(chain(head, lines), tests)
        return _checked_suites(tests)
    checked = _read_lex(chain(head, lines), lexicon, progress)
    if suite:
        checked.warnings.append("The suite's name was not used: the tests of a .lex file name their own.")
    return checked


def _checked_suites(collected: Collector) -> CheckedFile:
    tests = collected.tests()
    suites = sorted({test.suite for test in tests})
    return CheckedFile([Edit.of_item(test) for test in tests], suites, collected.skipped, collected.warnings)


def _read_lex(lines: Iterable[str], lexicon: Lexicon, progress: Progress) -> CheckedFile:
    file = CheckedFile()
    linter = Linter(lexicon)
    # Whether these have a problem depends on the functions and features that the file itself brings.
    doubtful: list[PlacedItem] = []
    for placed in progress(lex.read(lines)):
        file.edits.append(Edit.of_item(placed.item))
        if not isinstance(placed.item, Entry) or linter.problems(placed.item):
            doubtful.append(placed)
    if not file.edits:
        raise Refusal("The file holds no items.", hint="An entry begins like: Start book NOUN")
    with_file = MemorySource("", (placed.item for placed in doubtful), lexicon.items)
    linter = Linter(Lexicon(with_file, lexicon.source.code, lexicon.target.code))
    for placed in doubtful:
        for severity, detail in linter.problems(placed.item):
            _place_in_file(detail, placed)
            if severity == "error":
                raise detail
            if len(file.warnings) < _LISTED:
                file.warnings.append(f"Line {detail.line}: {detail.message}")
    return file


def _place_in_file(error: SourceError, placed: PlacedItem) -> None:
    error.line = placed.line + (error.line or 1) - 1


def import_items(layer: Layer, file: CheckedFile, author: User | None, file_name: str, overwrite: bool) -> ImportReport:
    with writing(layer) as writer:
        report = ImportReport(
            layer.label, writer.layer.version, suites=file.suites, skipped=file.skipped, warnings=file.warnings
        )
        edits = []
        for batch in batches(file.edits):
            shown = writer.view.texts([edit.name for edit in batch])
            if file.suites:
                batch = [_over_old_test(edit, shown.get(edit.name)) for edit in batch]
            differing = [edit for edit in batch if edit.text != shown.get(edit.name)]
            edited = set() if overwrite else _edited_by_hand(layer, differing)
            report.unchanged += len(batch) - len(differing)
            for edit in differing:
                if edit.name in edited:
                    report.kept += 1
                    report.kept_keys += [edit.key] * (report.kept <= _LISTED)
                    continue
                is_new = edit.name not in shown
                report.added += is_new
                report.changed += not is_new
                edits.append(edit)
        if edits:
            report.version = writer.commit(edits, author, f"Import {file_name}", Origin.IMPORT).version
    return report


def _over_old_test(edit: Edit, old_text: str | None) -> Edit:
    """A suite file takes away nothing that it cannot hold: a test's tree, or the comments of an unchanged test."""
    if old_text is None or old_text == edit.text:
        return edit
    old, new = parse_item(old_text), parse_item(edit.text)
    assert isinstance(old, SuiteSentence)
    assert isinstance(new, SuiteSentence)
    sentence = new.sentence if new.sentence.words else old.sentence
    is_same = (sentence, new.expectations) == (old.sentence, old.expectations)
    return edit._replace(text=old_text if is_same else suite_sentence_text(new.suite, sentence, new.expectations))


def _edited_by_hand(layer: Layer, edits: Sequence[Edit]) -> set[tuple[str, str]]:
    # An accepted proposal is someone's work in main; in the addendum it has only cleared away the override.
    by_hand = (Origin.EDIT,) if layer.is_addendum else (Origin.EDIT, Origin.PROPOSAL)
    own = latest_with_keys(layer, [edit.key for edit in edits])
    return set(own.filter(origin__in=by_hand).values_list("kind", "key"))
