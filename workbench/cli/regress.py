"""`lexwright regress`."""

import json
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

import click

from translator.suites import junit
from workbench.cli import common

if TYPE_CHECKING:
    from translator.lexicon import Lexicon
    from translator.regression import Case
    from workbench.cli.example_reports import Report
    from workbench.examples.cases import AnyCase
    from workbench.lexicons.stack import Stack

_BATCH = 100


@click.command()
@common.lexicon_option
@click.option("--junit", "report", type=click.Path(path_type=Path), metavar="FILE", help="Also write JUnit XML.")
@common.addenda_option
@common.at_option
@common.areas_option
@common.suite_option("Only this suite's tests, without the examples of entries and links.")
@click.option("--json", "as_json", is_flag=True, help="One JSON object for each example, passed or failed.")
def regress(
    lexicon: str,
    report: Path | None,
    addenda: Sequence[str],
    at: str | None,
    areas: Sequence[str],
    suite: str,
    as_json: bool,
) -> None:
    """Run the examples, the suites' tests and the sentence pairs. Exits with 1 if one fails."""
    common.open_home()
    from translator.analysis import why_rough, why_unparsed

    stack = common.open_stack(lexicon, addenda, at)
    cases, name = _cases(stack, suite), stack.lexicon.name
    outcomes, unparsed, rough = [], 0, 0
    # Opened first, so that a wrong path does not cost a whole run.
    with report.open("wb") if report else nullcontext() as file:
        for each in _reports(common.with_progress(cases, "examples"), common.rules_in_area(stack, areas)):
            outcomes.append(each.outcome(name))
            unparsed += each.is_unparsed
            rough += each.is_rough
            if as_json:
                common.write_result(json.dumps(each.as_json(), ensure_ascii=False))
            elif not each.passed:
                common.write_result(each.as_text())
        if file:
            file.write(junit.write(name, outcomes))
    if unparsed:
        count = f"{unparsed:,} of {len(outcomes):,} sentences could not be parsed."
        click.echo(f"Warning: {count} {why_unparsed(stack.lexicon.source)}", err=True)
    if rough:
        click.echo(f"Warning: {rough:,} of {len(outcomes):,} sentences had a rough tree. {why_rough()}", err=True)
    failed = sum(outcome.status != "pass" for outcome in outcomes)
    summary = f"{name}: {len(outcomes) - failed:,} passed, {failed:,} failed."
    if not outcomes:
        hint = "Add an “@ Example:” line to an entry, or import a suite."
        summary = f"{name} has no examples or tests, so nothing was run. {hint}"
    if as_json:
        click.echo(summary, err=True)
    else:
        common.write_result(summary)
    if failed:
        raise click.exceptions.Exit(1)


def _cases(stack: "Stack", suite: str) -> list["AnyCase"]:
    from workbench.examples.cases import all_cases_of, stored_cases
    from workbench.lexicons.exporting import stored_tests

    if suite:
        return [case for test in stored_tests(stack, suite) for case in all_cases_of(test)]
    return [stored.case for stored in stored_cases(stack)]


def _reports(cases: Iterable["AnyCase"], lexicon: "Lexicon") -> Iterator["Report"]:
    from django.conf import settings

    from translator.pairs.judging import PairJudge
    from translator.regression import Case
    from workbench.cli.example_reports import of_pair
    from workbench.lexicons.stack import batches

    judge = PairJudge(lexicon, settings.LEXWRIGHT_MODEL)
    for batch in batches(cases, _BATCH):
        of_words = _of_words([case for case in batch if isinstance(case, Case)], lexicon)
        for case in batch:
            start = time.perf_counter()
            yield (
                next(of_words)
                if isinstance(case, Case)
                else of_pair(case, judge.check(case), time.perf_counter() - start)
            )


def _of_words(cases: Sequence["Case"], lexicon: "Lexicon") -> Iterator["Report"]:
    from workbench.cli.example_reports import of_words
    from workbench.examples.cases import try_cases
    from workbench.examples.trees import known_trees

    timed, start = [], time.perf_counter()
    for tried in try_cases(cases, lexicon):
        timed.append((tried, time.perf_counter() - start))
        start = time.perf_counter()
    if any(tried.error for tried, _ in timed):
        _check_parser(lexicon)
    # Every real parse has been kept by now, so a sentence that still has no tree ran on a rough or a flat one.
    known = known_trees([case.sentence for case in cases], lexicon)
    for (tried, seconds), sentence in zip(timed, known, strict=True):
        yield of_words(tried, not (sentence.words or tried.error or tried.is_rough), seconds)


def _check_parser(lexicon: "Lexicon") -> None:
    """A model that cannot be loaded is one bad setting, not a failure of every sentence."""
    from django.conf import settings

    from translator.analysis import parse
    from translator.trees.sentence import Sentence

    parse(Sentence("", "."), lexicon.source.code, settings.LEXWRIGHT_MODEL)
