"""How `lexwright regress` tells of one example: as text, as JSON and for JUnit."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import NamedTuple

from translator.pairs.cases import PairCase
from translator.pairs.judging import PairCheck
from translator.regression import Check
from translator.suites import junit
from workbench.cli.common import isolated
from workbench.examples.cases import AnyCase, Tried

_LISTED_TRANSLATIONS = 8


class Report(NamedTuple):
    """`fields` are those of its JSON that words and pairs do not share."""

    case: AnyCase
    passed: bool
    causes: list[str]
    fields: dict[str, object]
    seconds: float
    error: str
    is_unparsed: bool = False
    is_rough: bool = False

    def outcome(self, lexicon: str) -> junit.Outcome:
        case, name = self.case, self.case.sentence.text + self._way
        if case.suite is None:
            group, name = f"{lexicon}.{'entries' if case.kind == 'entry' else 'links'}", f"{case.key}: {name}"
        else:
            group = f"{lexicon}.suites.{case.suite}"
        if self.passed:
            return junit.Outcome(group, name, "pass", self.seconds)
        status: junit.Status = "error" if self.is_unparsed or self.is_rough or self.error else "failure"
        return junit.Outcome(group, name, status, self.seconds, self.causes)

    def as_json(self) -> dict[str, object]:
        case = self.case
        return {
            "text": case.sentence.text,
            "entry": case.key if case.kind == "entry" else None,
            "suite": case.suite,
            "passed": self.passed,
            "unparsed": self.is_unparsed,
            "rough": self.is_rough,
            "error": self.error or None,
            **self.fields,
        }

    def as_text(self) -> str:
        case = self.case
        origin = f"{case.kind} {case.key}" if case.suite is None else f"suite {case.suite}"
        heading = f"FAIL {isolated(case.sentence.text)}{self._way} ({isolated(origin)})"
        return "\n  ".join([heading, *self.causes]) + "\n"

    @property
    def _way(self) -> str:
        if not isinstance(self.case, PairCase):
            return ""
        return " [back]" if self.case.reverse else " [forward]"


def of_words(tried: Tried, is_unparsed: bool, seconds: float) -> Report:
    causes = [_difference(check) for check in tried.checks if not check.passed]
    causes += ["The sentence could not be parsed, so it has no tree."] * is_unparsed
    causes += ["No parser model is installed, so its tree is rough."] * tried.is_rough
    fields: dict[str, object] = {"checks": [check._asdict() for check in tried.checks]}
    causes = [tried.error] if tried.error else causes
    return Report(tried.case, tried.passed, causes, fields, seconds, tried.error, is_unparsed, tried.is_rough)


def of_pair(case: PairCase, check: PairCheck, seconds: float) -> Report:
    fields: dict[str, object] = {"checks": [], "pair": {"key": case.key, **asdict(check)}}
    return Report(case, check.passed, list(_faults(check)), fields, seconds, check.error)


def _faults(check: PairCheck) -> Iterator[str]:
    for wanted in check.wanted:
        if not wanted.rank or wanted.rank > check.within:
            place = f" among the first {check.within}, but it is number {wanted.rank}" * bool(wanted.rank)
            yield f"Expected {' or '.join(map(_shown, wanted.alternatives))}{place}."
    yield from (f"Must never give {_shown(each.text)}." for each in check.translations if each.standing == "never")
    if failure := check.failure:
        step = "Could not be tried" if check.error else f"No translation, at the step {failure.stage}"
        yield f"{step}: {failure.message} {failure.hint}".rstrip()
    else:
        more = len(check.texts) - _LISTED_TRANSLATIONS
        yield f"Got {', '.join(map(_shown, check.texts[:_LISTED_TRANSLATIONS]))}{f' and {more} more' * (more > 0)}."


def _difference(check: Check) -> str:
    expected = " or ".join(map(_shown, check.right_targets)) + _by(check.right_rule)
    actual = "no target" if check.target is None else _shown(check.target) + _by(check.rule)
    return f"{isolated(check.word)}: expected {expected}, got {actual}. {check.error or ''}".rstrip()


def _shown(target: str) -> str:
    return f'"{isolated(target)}"' if target else '"" (absorbed)'


def _by(rule: str | None) -> str:
    return f" by rule {isolated(rule)}" if rule else ""
