"""Imports a file of any format into a layer: all of it as one change set, or none of it."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack

from translator.dictionaries.reading import LISTED_PER_REASON, Reading
from translator.errors import SourceError
from workbench.accounts.models import User
from workbench.dictionaries.models import Dictionary
from workbench.dictionaries.shelf import dictionaries_of
from workbench.dictionaries.storing import Draft
from workbench.errors import Conflict
from workbench.exchange.judging import Verdict
from workbench.exchange.models import Phase
from workbench.exchange.reading import FullReading, ImportedFile, Progress
from workbench.exchange.reports import (
    ImportCase,
    ImportColumn,
    ImportPreview,
    ImportProblem,
    ImportReason,
    ImportReport,
    PreviewedItem,
)
from workbench.lexicons.models import Layer, Name
from workbench.lexicons.stack import Stack, batches
from workbench.lexicons.staging import Destination, Stage, staging
from workbench.lexicons.store import Edit, refuse_bilingual, sort_key

_PREVIEWED_ARTICLES = 200
_PREVIEWED_ITEMS = 20
_KEPT_KEYS = 100
# Past this, rows are written in the order of the indexes, which is several times as quick.
_SORTED_FROM = 2_000
_SHARE_OF_COMPARING = 0.4


class Watcher:
    """Is told how an import goes. Each method may raise, to stop it."""

    def progress(self, phase: Phase, share: float) -> None:
        pass

    def storing(self, dictionary: Dictionary) -> None:
        """The articles are about to be written under this row."""

    def committing(self, layer: Layer, report: ImportReport) -> None:
        """Inside the final transaction."""


def preview(file: ImportedFile, destination: Destination, checking: Stack) -> ImportPreview:
    view, layer = destination.view, destination.layer
    problem, items = None, []
    try:
        file.read(view, checking, lambda *_: None, _PREVIEWED_ARTICLES)
        refuse_bilingual(file.edits, view.lexicon)
        for edit, verdict in file.new_judge().judge(file.edits[:_PREVIEWED_ITEMS], view, layer.pk if layer else None):
            reason = verdict.reason if verdict.outcome == "kept" else ""
            line = file.lines.get(edit.name) or None
            items.append(PreviewedItem(edit.kind, edit.key, edit.text, line, verdict.outcome, reason))
    except SourceError as error:
        problem = ImportProblem.of(error)
    reading = file.reading
    columns = [ImportColumn(each.heading, list(each.samples), each.role) for each in reading.found_columns]
    found = reading.found_encoding, columns, reading.found_side
    return ImportPreview(file.format, file.holds, *found, items, _skipped(reading), problem)


def import_file(
    file: ImportedFile, destination: Destination, checking: Stack, author: User | None, watcher: Watcher
) -> ImportReport:
    """Takes the layer's lock only at the very end."""
    file.read(destination.view, checking, watcher.progress)
    watcher.progress("storing", 0)
    if len(file.edits) > _SORTED_FROM:
        file.edits.sort(key=lambda edit: sort_key(edit.key))
    draft = Draft(file.name, file.format, file.articles, file.reading.review) if file.articles else None
    with staging(destination) as stage, ExitStack() as stored:
        plan = _Plan(file, stage)
        plan.add(file.edits, _within(watcher.progress, 0, _SHARE_OF_COMPARING))
        is_stored = draft is not None and not _shelved(draft, stage.view)
        if draft and is_stored:
            stored.enter_context(draft.stored(_within(watcher.progress, _SHARE_OF_COMPARING, 1), watcher.storing))
        report = plan.report()
        with stage.locked(plan.recheck) as writer:
            report = plan.report() if plan.has_rechecked else report
            same = _shelved(draft, writer.view) if draft else None
            if draft and not (same or is_stored):
                raise Conflict("The same file's earlier import was undone or replaced just now.", hint="Try again.")
            new = None if same else draft
            if len(stage) or new:
                change_set = writer.begin(len(stage), author, f"Import {file.name or 'standard input'}", file.origin)
                stage.move_into(change_set)
                if new:
                    new.publish(change_set)
                report.is_new_version = True
            layer = writer.layer
            report.layer, report.version = layer.label, layer.version
            if draft:
                report.dictionary, report.articles = (same or draft.dictionary).pk, draft.dictionary.size
            watcher.committing(layer, report)
    return report


def _within(progress: Progress, start: float, end: float) -> Callable[[float], None]:
    return lambda share: progress("storing", start + share * (end - start))


def _shelved(draft: Draft, view: Stack) -> Dictionary | None:
    """The uppermost dictionary of that name, if it has the very same content."""
    namesake = next((each for each in dictionaries_of(view) if each.name == draft.dictionary.name), None)
    return namesake if namesake and namesake.digest == draft.dictionary.digest else None


class _Plan:
    """The verdict on each of a file's items. Those to be written are on the stage."""

    def __init__(self, file: ImportedFile, stage: Stage) -> None:
        self._file = file
        self._stage = stage
        self._judge = file.new_judge()
        self._verdicts: dict[Name, Verdict] = {}
        self.has_rechecked = False

    def add(self, edits: Sequence[Edit], progress: Callable[[float], None] = lambda _: None) -> None:
        stage, done = self._stage, 0
        for batch in batches(edits):
            judged = list(self._judge.judge(batch, stage.view, stage.layer.pk if stage.layer else None))
            self._verdicts.update((edit.name, verdict) for edit, verdict in judged)
            stage.put([edit for edit, verdict in judged if verdict.outcome in ("added", "changed")])
            done += len(batch)
            progress(done / len(edits))

    def recheck(self, changed: Sequence[Name]) -> None:
        if changed and (affected := self._judge.affected(self._file.edits, changed)):
            self._stage.take_back([edit.name for edit in affected])
            self.add(affected)
            self.has_rechecked = True

    def report(self) -> ImportReport:
        file, reading = self._file, self._file.reading
        counts = Counter(verdict.outcome for verdict in self._verdicts.values())
        cases: dict[tuple[str, str], list[tuple[int, str, str]]] = {}
        for name, (outcome, reason, detail) in self._verdicts.items():
            if reason:
                cases.setdefault((outcome, reason), []).append((file.lines.get(name, 0), name[1], detail))
        notes = sorted(set(reading.review))
        for note in notes:
            cases.setdefault(("review", note.reason), []).append((note.line, note.key, note.detail))
        most = None if isinstance(reading, FullReading) else LISTED_PER_REASON
        reasons = [
            ImportReason(outcome, reason, len(each), _cases(each[:most]))  # type: ignore[arg-type]
            for (outcome, reason), each in cases.items()
        ]
        kept = [key for (_, key), verdict in self._verdicts.items() if verdict.outcome == "kept"]
        return ImportReport(
            layer="",
            version=0,
            format=file.format,
            records=reading.records,
            added=counts["added"],
            changed=counts["changed"],
            unchanged=counts["unchanged"],
            kept=counts["kept"],
            kept_keys=kept[:_KEPT_KEYS],
            skipped=reading.skipped_counts.total(),
            reasons=sorted([*reasons, *_skipped(reading)], key=lambda each: (each.outcome == "review", each.outcome)),
            to_review=len(notes),
            suites=file.suites,
            warnings=file.warnings,
        )


def _cases(cases: Iterable[tuple[int, str, str]]) -> list[ImportCase]:
    return [ImportCase(line or None, key, detail) for line, key, detail in sorted(cases)]


def _skipped(reading: Reading) -> list[ImportReason]:
    listed: dict[str, list[tuple[int, str, str]]] = {reason: [] for reason in reading.skipped_counts}
    for note in reading.skipped:
        listed[note.reason].append((note.line, note.key, note.detail))
    commonest = reading.skipped_counts.most_common()
    return [ImportReason("skipped", reason, count, _cases(listed[reason])) for reason, count in commonest]
