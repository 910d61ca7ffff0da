"""What a change would do to the sentence pairs."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from django.conf import settings

from translator.items.kinds import Kind
from translator.items.sign_kinds import SIGN_KINDS
from translator.lexemes.wordlist import Wordlist, Wordlists
from translator.lexicon import Lexicon
from translator.pairs.cases import PairCase, pair_cases_of
from translator.pairs.judging import PairCheck, PairJudge
from translator.pairs.reach import Reach
from translator.translate import can_translate
from workbench.examples.cases import stored_cases
from workbench.examples.verdicts import Verdict, verdict
from workbench.impact import scanning
from workbench.impact.amending import Amendment
from workbench.impact.scanning import Progress
from workbench.translations.lending import borrowed


@dataclass
class PairChange:
    """`before` is null for a new pair, whose verdict is pass or fail."""

    kind: Kind
    key: str
    suite: str | None
    sentence: str
    verdict: Verdict
    before: PairCheck | None
    after: PairCheck


@dataclass
class PairsPreview:
    """Each direction of a pair counts as one. `changes` has the new ones, and those whose result would be another.

    `tried` counts those of this slice that the change could affect, and `dropped` all that it takes away.
    """

    changes: list[PairChange]
    tried: int
    dropped: int
    progress: Progress


def pair_reach(amendment: Amendment, wordlists: Wordlists = Wordlist) -> Callable[[PairCase], bool]:
    """Tells whether the change can affect a pair."""
    old, new = amendment.old, amendment.new

    @cache
    def reach(reverse: bool) -> Reach:
        items = [item for both in amendment.changes.values() for item in both if item]
        return Reach(items, () if reverse else amendment.reach(), old, new, reverse, wordlists)

    def is_reached(case: PairCase) -> bool:
        if (case.kind, case.key) in amendment.changes:
            return True
        return can_translate(old.source.code, old.target.code) and reach(case.reverse).has(case.sentence.text)

    return is_reached


def preview_pairs(amendment: Amendment, start: int) -> PairsPreview:
    has_new_signs = any(kind in SIGN_KINDS for kind, _ in amendment.changes)
    with borrowed(amendment.stack) as known:

        def wordlists(lexicon: Lexicon, reverse: bool) -> Wordlist:
            return (Wordlist if has_new_signs and lexicon is amendment.new else known)(lexicon, reverse)

        return _preview(amendment, start, wordlists)


def _preview(amendment: Amendment, start: int, wordlists: Wordlists) -> PairsPreview:
    deadline = time.monotonic() + scanning.SLICE_SECONDS
    stored = {case.identity: case for _, _, case in stored_cases(amendment.stack) if isinstance(case, PairCase)}
    cases = [case for _, item in amendment.changes.values() if item for case in pair_cases_of(item)]
    cases += (case for case in stored.values() if (case.kind, case.key) not in amendment.changes)
    dropped = len(stored.keys() - {case.identity for case in cases})
    is_reached = pair_reach(amendment, wordlists)
    old, new = (PairJudge(each, settings.LEXWRIGHT_MODEL, wordlists) for each in (amendment.old, amendment.new))
    changes, tried, done = [], 0, min(start, len(cases))
    for case in cases[done:]:
        done += 1
        if is_reached(case):
            tried += 1
            before, after = old.check(stored[case.identity]) if case.identity in stored else None, new.check(case)
            was = before or after
            if before is None or (was.passed, was.texts) != (after.passed, after.texts):
                judged = verdict(after.passed, was.passed, was.texts == after.texts)
                changes.append(PairChange(case.kind, case.key, case.suite, case.sentence.text, judged, before, after))
        if time.monotonic() > deadline:
            break
    return PairsPreview(changes, tried, dropped, Progress(done, len(cases), []))
