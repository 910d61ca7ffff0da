"""`lexwright regress`."""

import json
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from translator.suites import junit
from workbench.cli import common

if TYPE_CHECKING:
    from translator.lexicon import Lexicon
    from translator.regression import Case, Check
    from workbench.examples.cases import Tried
    from workbench.lexicons.stack import Stack

_BATCH = 100


class _Result(NamedTuple):
    tried: "Tried"
    is_unparsed: bool
    seconds: float


@click.command()
@common.lexicon_option
@click.option("--junit", "report", type=click.Path(path_type=Path), metavar="FILE", help="Also write JUnit XML.")
@common.addenda_option
@common.at_option
@common.areas_option
@common.suite_option("Only this suite's tests, without the entries' examples.")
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
    """Run the entries' examples and the suites' tests. Exits with 1 if one fails."""
    common.open_home()
    from translator.analysis import why_unparsed

    stack = common.open_stack(lexicon, addenda, at)
    cases, name = _cases(stack, suite), stack.lexicon.name
    outcomes, unparsed = [], 0
    # Opened first, so that a wrong path does not cost a whole run.
    with report.open("wb") if report else nullcontext() as file:
        for result in _results(common.with_progress(cases, "examples"), common.rules_in_area(stack, areas)):
            outcomes.append(_outcome(result, name))
            unparsed += result.is_unparsed
            if as_json:
                common.write_result(json.dumps(_as_json(result), ensure_ascii=False))
            elif not result.tried.passed:
                common.write_result(_as_text(result))
        if file:
            file.write(junit.write(name, outcomes))
    if unparsed:
        count = f"{unparsed:,} of {len(outcomes):,} sentences could not be parsed."
        click.echo(f"Warning: {count} {why_unparsed(stack.lexicon.source)}", err=True)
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


def _cases(stack: "Stack", suite: str) -> list["Case"]:
    from translator.regression import cases_of
    from workbench.examples.cases import stored_cases
    from workbench.lexicons.exporting import stored_tests

    if suite:
        return [case for test in stored_tests(stack, suite) for case in cases_of(test)]
    return [stored.case for stored in stored_cases(stack)]


def _results(cases: Iterable["Case"], lexicon: "Lexicon") -> Iterator[_Result]:
    from workbench.examples.cases import try_cases
    from workbench.examples.trees import known_trees
    from workbench.lexicons.stack import batches

    for batch in batches(cases, _BATCH):
        timed, start = [], time.perf_counter()
        for tried in try_cases(batch, lexicon):
            timed.append((tried, time.perf_counter() - start))
            start = time.perf_counter()
        if any(tried.error for tried, _ in timed):
            _check_parser(lexicon)
        # Every real parse has been kept by now, so a sentence that still has no tree ran on a flat stand-in.
        known = known_trees([case.sentence for case in batch], lexicon)
        for (tried, seconds), sentence in zip(timed, known, strict=True):
            yield _Result(tried, not (sentence.words or tried.error), seconds)


def _check_parser(lexicon: "Lexicon") -> None:
    """A model that cannot be loaded is one bad setting, not a failure of every sentence."""
    from django.conf import settings

    from translator.analysis import parse
    from translator.trees.sentence import Sentence

    parse(Sentence("", "."), lexicon.source.code, settings.LEXWRIGHT_MODEL)


def _outcome(result: _Result, lexicon: str) -> junit.Outcome:
    tried, case = result.tried, result.tried.case
    if case.suite is None:
        group, name = f"{lexicon}.entries", f"{case.key}: {case.sentence.text}"
    else:
        group, name = f"{lexicon}.suites.{case.suite}", case.sentence.text
    if tried.passed:
        return junit.Outcome(group, name, "pass", result.seconds)
    is_error = result.is_unparsed or bool(tried.error)
    return junit.Outcome(group, name, "error" if is_error else "failure", result.seconds, _causes(result))


def _as_json(result: _Result) -> dict[str, object]:
    tried, case = result.tried, result.tried.case
    return {
        "text": case.sentence.text,
        "entry": case.key if case.suite is None else None,
        "suite": case.suite,
        "passed": tried.passed,
        "unparsed": result.is_unparsed,
        "error": tried.error or None,
        "checks": [check._asdict() for check in tried.checks],
    }


def _as_text(result: _Result) -> str:
    case = result.tried.case
    origin = f"entry {case.key}" if case.suite is None else f"suite {case.suite}"
    heading = f"FAIL {common.isolated(case.sentence.text)} ({common.isolated(origin)})"
    return "\n  ".join([heading, *_causes(result)]) + "\n"


def _causes(result: _Result) -> list[str]:
    if result.tried.error:
        return [result.tried.error]
    causes = [_difference(check) for check in result.tried.checks if not check.passed]
    return causes + ["The sentence could not be parsed, so it has no tree."] * result.is_unparsed


def _difference(check: "Check") -> str:
    expected = " or ".join(map(_shown, check.right_targets)) + _by(check.right_rule)
    actual = "no target" if check.target is None else _shown(check.target) + _by(check.rule)
    return f"{common.isolated(check.word)}: expected {expected}, got {actual}. {check.error or ''}".rstrip()


def _shown(target: str) -> str:
    return f'"{common.isolated(target)}"' if target else '"" (absorbed)'


def _by(rule: str | None) -> str:
    return f" by rule {common.isolated(rule)}" if rule else ""
