"""What a change would do to corpus sentences and to examples."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, zip_longest

from translator import impact, regression
from translator.items.kinds import Kind
from translator.regression import Case, cases_of
from translator.select import select, select_both
from translator.text import pieces
from translator.trees.sentence import Sentence
from workbench.examples.cases import stored_cases, try_cases
from workbench.examples.trees import known_trees
from workbench.examples.verdicts import VERDICTS, Verdict, are_same, verdict
from workbench.impact.amending import Amendment
from workbench.impact.scanning import InContext, Progress, Scan
from workbench.lexicons.stack import batches

EXAMPLES_SECONDS = 3
_EXAMPLES_AT_ONCE = 25
_LISTED_EXAMPLES = 200


@dataclass
class Outcome:
    """`notes` has the target's gender, and the word's triggers and ambiguous targets."""

    target: str | None
    frame: str | None
    notes: str | None
    error: str | None
    entry: str | None
    rule: str | None


@dataclass
class WordChange:
    """With `is_same_result`, only the entry or rule that decided is another."""

    at: InContext
    old: Outcome
    new: Outcome
    is_same_result: bool


@dataclass
class CorpusPreview:
    """`tried` counts the sentences of this slice that the change could affect."""

    changes: list[WordChange]
    tried: int
    progress: Progress


@dataclass
class Check:
    word: str
    word_id: int | None
    right_targets: list[str]
    right_rule: str | None
    target: str | None
    rule: str | None
    error: str | None
    passed: bool


@dataclass
class ExampleChange:
    """`before` is null for a new example, whose verdict is pass or fail."""

    kind: Kind
    key: str
    suite: str | None
    sentence: str
    verdict: Verdict
    before: list[Check] | None
    after: list[Check]


@dataclass
class ExamplesPreview:
    """`results` has the worst first, and leaves out those that still pass. `skipped` were left for lack of time.

    `dropped` counts the examples that the change takes away.
    """

    results: list[ExampleChange]
    tried: int
    broken: int
    skipped: int
    dropped: int


def checks_of(checks: Sequence[regression.Check]) -> list[Check]:
    return [Check(**{**each._asdict(), "right_targets": list(each.right_targets)}) for each in checks]


def preview_corpora(amendment: Amendment, scan: Scan) -> CorpusPreview:
    changes, tried = [], 0
    for found, (old_tree, new_tree) in scan.trees(amendment.old, amendment.new):
        tried += 1
        if old_tree is new_tree and scan.terms is not None:
            before, after = select_both(old_tree, amendment.old, amendment.new, scan.terms)
        else:
            before, after = select(old_tree, amendment.old), select(new_tree, amendment.new)
        for word_id, (was, now) in enumerate(zip_longest(before, after), 1):
            if was is now:
                continue
            old, new = (impact.outcome_of(each) if each else impact.NO_OUTCOME for each in (was, now))
            if old != new:
                at = found.in_context((new_tree if now else old_tree).sentence.words, word_id)
                changes.append(WordChange(at, Outcome(*old), Outcome(*new), old.has_result_of(new)))
    return CorpusPreview(changes, tried, scan.progress)


def reached(cases: Sequence[Case], terms: set[str], amendment: Amendment) -> Iterator[bool]:
    """Whether the change can affect each example. One that has never been parsed may have any word."""
    for batch in batches(cases):
        sentences: list[Sentence] = known_trees([case.sentence for case in batch], amendment.old) if terms else []
        for index, case in enumerate(batch):
            if (case.kind, case.key) in amendment.changes:
                yield True
            else:
                yield bool(terms) and not (
                    sentences[index].words and terms.isdisjoint(impact.terms_of(sentences[index]))
                )


def preview_examples(amendment: Amendment) -> ExamplesPreview:
    deadline = time.monotonic() + EXAMPLES_SECONDS
    stored = [each.case for each in stored_cases(amendment.stack) if isinstance(each.case, Case)]
    old_cases = {case.identity: case for case in stored}
    others = [case for case in stored if (case.kind, case.key) not in amendment.changes]
    touched = [case for _, item in amendment.changes.values() if item for case in cases_of(item)]
    dropped = len(old_cases.keys() - {case.identity for case in (*others, *touched)})
    terms = amendment.reach()
    # Time may run out on those that have yet to be parsed, so the ones that look as if they have the word go first.
    beginnings = {term[:3] for term in terms}
    touched += sorted(
        compress(others, reached(others, terms, amendment)),
        key=lambda case: beginnings.isdisjoint(piece[:3] for piece in pieces(case.sentence.text)),
    )
    results: list[ExampleChange] = []
    for batch in batches(touched, _EXAMPLES_AT_ONCE):
        earlier = [old_cases[case.identity] for case in batch if case.identity in old_cases]
        before = {tried.case.identity: tried for tried in try_cases(earlier, amendment.old)}
        # An example that is still being typed is not worth keeping a tree for.
        for after in try_cases(batch, amendment.new, keep_trees=False):
            case, was = after.case, before.get(after.case.identity)
            judged = verdict(after.passed, (was or after).passed, are_same((was or after).results, after.results))
            checks = checks_of(was.checks) if was else None, checks_of(after.checks)
            results.append(ExampleChange(case.kind, case.key, case.suite, case.sentence.text, judged, *checks))
        if time.monotonic() > deadline:
            break
    notable = sorted(
        (each for each in results if each.verdict != "pass" or each.before is None),
        key=lambda each: VERDICTS.index(each.verdict),
    )
    broken = sum(each.verdict == "broken" for each in results)
    return ExamplesPreview(notable[:_LISTED_EXAMPLES], len(results), broken, len(touched) - len(results), dropped)
