"""What `lexwright import` shows while it works, and afterwards."""

import json
import sys
from dataclasses import asdict

import click
from tqdm import tqdm

from translator.dictionaries.reading import Question, Reading
from translator.errors import quoted
from workbench.cli.common import isolated
from workbench.exchange.importing import Watcher
from workbench.exchange.models import Phase
from workbench.exchange.reading import ImportedFile
from workbench.exchange.reports import ImportCase, ImportReason, ImportReport
from workbench.lexicons.models import Origin

_NAMED_CASES = 3
_HEADINGS = {"kept": "Kept", "skipped": "Skipped", "review": "To review"}


class ProgressBar(Watcher):
    """On standard error, if that is a terminal and the work takes a while."""

    def __init__(self) -> None:
        shape = "{desc} {percentage:3.0f}% {bar} {elapsed}"
        self._bar = tqdm(total=1, bar_format=shape, delay=1, leave=False, miniters=0, disable=not sys.stderr.isatty())

    def progress(self, phase: Phase, share: float) -> None:
        self._bar.set_description_str(phase.title(), refresh=False)
        self._bar.update(min(share, 1) - self._bar.n)

    def close(self) -> None:
        self._bar.close()


def with_option(question: Question, reading: Reading) -> Question:
    """Adds how to answer it on the command line."""
    roles = ",".join(column.role for column in reading.found_columns)
    has_both = {"source", "target"} <= {column.role for column in reading.found_columns}
    options = {
        "columns": f"a role for each column, such as --columns {roles if has_both else 'source,target'}",
        "source_side": "--source-side left or --source-side right",
        "encoding": "--encoding, such as --encoding windows-1252",
    }
    question.hint = f"{question.hint} Answer with {options[question.about]}".lstrip()
    if question.about == "columns":
        for number, column in enumerate(reading.found_columns, 1):
            texts = (isolated(quoted(text, 20)) for text in (column.heading, *column.samples[:2]) if text)
            question.hint += f"\n    {number}: {', '.join(texts)}"
    return question


def tell(report: ImportReport, file: ImportedFile, as_json: bool) -> None:
    for warning in report.warnings:
        click.echo(f"Warning: {warning}", err=True)
    if as_json:
        click.echo(json.dumps(asdict(report), ensure_ascii=False))
        return
    if file.origin == Origin.DERIVED:
        _tell_reasons(report, file.reading)
    elif report.kept:
        keys = ", ".join(report.kept_keys) + ", …" * (report.kept > len(report.kept_keys))
        click.echo(f"Kept as edited in the workbench (--overwrite replaces them): {keys}", err=True)
    counts = f"{report.added:,} added, {report.changed:,} changed, {report.unchanged:,} unchanged, {report.kept:,} kept"
    skipped = f", {report.skipped:,} skipped" * (file.origin == Origin.DERIVED)
    click.echo(f"{report.layer} is at version {report.version}: {counts}{skipped}.")
    if report.suites:
        click.echo(f"The tests are in {', '.join(quoted(name, 64) for name in report.suites)}.", err=True)


def _tell_reasons(report: ImportReport, reading: Reading) -> None:
    found = [
        report.format,
        reading.found_encoding,
        reading.found_columns and "columns " + ",".join(column.role for column in reading.found_columns),
        reading.found_side and not reading.found_columns and f"{reading.source} on the {reading.found_side}",
    ]
    records = f"{report.records:,} record{'s' * (report.records != 1)}"
    articles = f", {report.articles:,} article{'s' * (report.articles != 1)}" * bool(report.articles)
    click.echo(f"Read {records}{articles}: {'; '.join(each for each in found if each)}.", err=True)
    shown = [each for each in report.reasons if each.outcome in _HEADINGS]
    for reason in shown:
        click.echo(reason_text(reason), err=True)
    if any(reason.count > _NAMED_CASES for reason in shown):
        click.echo("The same command with --json lists them all.", err=True)


def reason_text(reason: ImportReason) -> str:
    return f"{_HEADINGS[reason.outcome]} ({reason.count:,}): {reason.reason}{_examples(reason)}"


def _examples(reason: ImportReason) -> str:
    named = ", ".join(filter(None, map(_case, reason.cases[:_NAMED_CASES])))
    return f"\n    {named}{', …' * (reason.count > _NAMED_CASES)}" if named else ""


def _case(case: ImportCase) -> str:
    text = case.key or case.detail
    return " ".join(filter(None, [f"line {case.line}" if case.line else "", text and isolated(quoted(text))]))
