"""From a file of any format to the items that it would write. Nothing here writes to the database."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from io import BytesIO
from itertools import islice
from typing import Literal, TypeVar

from translator.dictionaries import ding, formats
from translator.dictionaries.apertium import lrx
from translator.dictionaries.articles import Article, gathered
from translator.dictionaries.code_pages import find_encoding
from translator.dictionaries.derived import DerivedEntry
from translator.dictionaries.deriving import derive
from translator.dictionaries.reading import Note, Reading
from translator.dictionaries.tables import files
from translator.errors import SourceError
from translator.items.kinds import Item
from translator.items.lex import PlacedItem
from translator.items.notation import HOW_TO_BEGIN
from translator.spreadsheets import workbook
from workbench.dictionaries.shelf import article_of, dictionaries_of
from workbench.errors import Refusal
from workbench.exchange.homographs import with_homographs
from workbench.exchange.judging import DictionaryJudge, Judge, RulesJudge
from workbench.exchange.models import Phase
from workbench.exchange.reports import ImportOptions
from workbench.lexicons.importing import read_file
from workbench.lexicons.models import LayerKind, Name, Origin
from workbench.lexicons.stack import Stack
from workbench.lexicons.store import Edit

# Told the phase, and the share of it that is done. It may raise, to stop the import.
Progress = Callable[[Phase, float], None]
_BETWEEN_REPORTS = 500
_FORMATS = (
    "Lexwright reads tables of two columns or more (CSV, TSV, .xlsx), Ding, TEI, LIFT, TBX, .dix, .lrx, SEF and .lex. "
    + HOW_TO_BEGIN
)

Each = TypeVar("Each")


class FullReading(Reading):
    """Lists every skipped record, and not only the first of each reason."""

    def skip(self, line: int, reason: str, detail: str = "") -> None:
        self.skipped_counts[reason] += 1
        self.skipped.append(Note(line, reason, detail[:200]))


@dataclass
class ImportedFile:
    """Filled in as it is read, so that what was found out is there even after an error."""

    name: str
    content: bytes
    options: ImportOptions
    reading: Reading
    format: str = ""
    holds: Literal["dictionary", "rules", "items", "suite"] | None = None
    edits: list[Edit] = field(default_factory=list)
    lines: dict[Name, int] = field(default_factory=dict)
    articles: list[Article] = field(default_factory=list)
    suites: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, name: str, content: bytes, options: ImportOptions, view: Stack, full: bool = False) -> "ImportedFile":
        columns = tuple(options.columns) if options.columns else None
        answers = options.encoding or None, columns, options.source_side
        reading = (FullReading if full else Reading)(view.lexicon.source, view.lexicon.target, name, *answers)
        return cls(name, content, options, reading)

    @property
    def origin(self) -> Origin:
        return Origin.DERIVED if self.holds in ("dictionary", "rules") else Origin.IMPORT

    def new_judge(self) -> Judge:
        if self.origin == Origin.DERIVED:
            return DictionaryJudge() if self.holds == "dictionary" else RulesJudge()
        return Judge(self.options.overwrite, self.holds == "suite")

    def read(self, view: Stack, checking: Stack, progress: Progress, most: int | None = None) -> None:
        """`checking` is what the items may rely on. With `most`, stops after so many articles or items."""
        reading = self.reading
        reading.progress = lambda share: progress("reading", share)
        progress("reading", 0)
        found = self._find_format()
        if found is None:
            try:
                self._read_items(checking, most)
            except SourceError as error:
                if error.hint == HOW_TO_BEGIN and not self.lines and not self.options.read_as:
                    error.message, error.hint = "The file is in no known format.", _FORMATS
                raise
            return
        self.format, self.holds = found.name, "dictionary" if found.read else "rules"
        if view.lexicon.kind != LayerKind.PAIR:
            hint = "Import it into a language pair, such as en-de."
            raise Refusal(f"{view.lexicon.name} is shared by pairs, so it cannot hold translations.", hint=hint)
        if self.options.suite:
            self.warnings.append(f"The suite's name was not used: the file was read as {found.name}.")
        if found.read:
            self.articles = gathered(islice(found.read(self.content, reading), most))
            # What Ding leaves unmarked is a rare use or a phrase, which should not displace a marked word.
            if found.name != ding.NAME:
                self.articles = list(with_homographs(self.articles, view))
            reading.progress = lambda _: None
            self._take(derive(_reported(self.articles, lambda share: progress("deriving", share)), reading))
        else:
            entries = view.find, partial(view.every, "entry"), partial(article_of, dictionaries_of(view))
            self._take(islice(lrx.amend(self.content, reading, *entries), most))
        if not self.edits:
            self.warnings.append(f"The file holds nothing for a lexicon from {reading.source} to {reading.target}.")

    def _find_format(self) -> formats.Format | None:
        match self.options.read_as:
            case "ding":
                find_encoding(self.content, self.reading)
                return formats.Format(ding.NAME, ding.read)
            case "table" if self.content.startswith(workbook.SIGNATURE):
                return formats.Format("XLSX", files.read_workbook)
            case "table":
                return formats.Format("Table", files.read_text)
            case "items":
                return None
        return formats.detect(self.content, self.reading)

    def _take(self, items: Iterable[Item]) -> None:
        for item in items:
            edit, line = Edit.of_item(item), item.line if isinstance(item, DerivedEntry) else 0
            if edit.name in self.lines:
                self.reading.skip(line, "Another headword gives an entry of the same name.", edit.key)
            else:
                self.lines[edit.name] = line
                self.edits.append(edit)

    def _read_items(self, checking: Stack, most: int | None) -> None:
        reading, last_line = self.reading, self.content.count(b"\n") + 1

        def watched(items: Iterable[PlacedItem]) -> Iterator[PlacedItem]:
            for count, placed in enumerate(items, 1):
                self.lines[placed.item.kind, placed.item.key] = placed.line
                if not count % _BETWEEN_REPORTS:
                    reading.progress(min(placed.line / last_line, 1))
                yield placed

        checked = read_file(
            BytesIO(self.content),
            checking.for_rules(),
            file_name=self.name,
            lexicon_name=checking.lexicon.name,
            encoding=reading.encoding,
            suite=self.options.suite,
            progress=watched,
            most=most,
        )
        self.format, self.holds = ("Suite of tests", "suite") if checked.suites else ("Lexicon text", "items")
        self.edits, self.suites, self.warnings = checked.edits, checked.suites, checked.warnings
        # What was noted while the file was tried as a dictionary does not apply.
        reading.found_encoding, reading.found_columns, reading.found_side = reading.encoding or "", (), None
        reading.records = len(checked.edits) + checked.skipped
        if checked.skipped:
            reading.skipped_counts["It is for another lexicon, or expects nothing."] = checked.skipped


def _reported(things: Sequence[Each], progress: Callable[[float], None]) -> Iterator[Each]:
    for index, thing in enumerate(things):
        if not index % _BETWEEN_REPORTS:
            progress(index / len(things))
        yield thing
