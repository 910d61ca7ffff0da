"""What is right is kept apart from what was last accepted; a verdict weighs a result against both."""

from typing import Literal, get_args

Verdict = Literal["broken", "fail", "changed", "fixed", "pass"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)


def verdict(passed: bool, passed_before: bool, is_same: bool) -> Verdict:
    if passed != passed_before:
        return "fixed" if passed else "broken"
    if not is_same:
        return "changed"
    return "pass" if passed else "fail"
