"""Reads a `.lex` file into a layer: all of it as one change set, or none of it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import Entry
from translator.items.lex import PlacedItem
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.lint import Linter
from workbench.accounts.models import User
from workbench.errors import Refusal
from workbench.lexicons.models import Layer, Origin
from workbench.lexicons.stack import batches
from workbench.lexicons.store import Edit, latest_with_keys, writing

_LISTED = 100


@dataclass
class LexFile:
    edits: list[Edit] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@dataclass
class ImportReport:
    """`kept` counts items that someone edited in the layer, which an import replaces only when told to."""

    layer: str
    version: int
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    kept: int = 0
    kept_keys: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_lex(
    lines: Iterable[str], lexicon: Lexicon, progress: Callable[[Iterable[PlacedItem]], Iterable[PlacedItem]] = iter
) -> LexFile:
    """Checks every item, before anything is stored or locked."""
    file = LexFile()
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


def import_items(layer: Layer, file: LexFile, author: User | None, file_name: str, overwrite: bool) -> ImportReport:
    with writing(layer) as writer:
        report = ImportReport(layer.label, writer.layer.version, warnings=file.warnings)
        edits = []
        for batch in batches(file.edits):
            shown = writer.view.texts([edit.name for edit in batch])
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


def _edited_by_hand(layer: Layer, edits: Sequence[Edit]) -> set[tuple[str, str]]:
    # An accepted proposal is someone's work in main; in the addendum it has only cleared away the override.
    by_hand = (Origin.EDIT,) if layer.is_addendum else (Origin.EDIT, Origin.PROPOSAL)
    own = latest_with_keys(layer, [edit.key for edit in edits])
    return set(own.filter(origin__in=by_hand).values_list("kind", "key"))
