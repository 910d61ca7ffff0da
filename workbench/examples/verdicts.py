"""What is right is kept apart from what was last accepted; a verdict weighs a result against both."""

from collections.abc import Iterable, Sequence
from typing import Literal, get_args

from translator.pairs.judging import PairCheck

Verdict = Literal["broken", "fail", "changed", "fixed", "pass"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)


def are_same(old: Iterable[Sequence[str | None]], new: Iterable[Sequence[str | None]]) -> bool:
    """Of (word, target, rule) lists. A rule that is known only by its number gets another when one is put above it."""
    before, after = (
        [(word, target, "#" if rule and rule.isdecimal() else rule) for word, target, rule in each]
        for each in (old, new)
    )
    return before == after


def results_of_pair(check: PairCheck) -> list[tuple[str, str | None, str | None]]:
    """In the shape in which the results of words are accepted."""
    return [("", text, None) for text in check.texts]


def verdict(passed: bool, passed_before: bool, is_same: bool) -> Verdict:
    if passed != passed_before:
        return "fixed" if passed else "broken"
    if not is_same:
        return "changed"
    return "pass" if passed else "fail"
