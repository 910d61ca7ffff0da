"""Examples as tests: what each expects, and whether a sentence's choices meet that."""

from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import NamedTuple

from translator.items.kinds import Entry, Expectation, Item, Kind, SuiteSentence, lookup_of
from translator.select import Choice
from translator.text import fold, one_line, pieces
from translator.trees.sentence import Sentence


class Case(NamedTuple):
    """One `@ Example:` line or one test. `repeat` tells apart an entry's examples that have the same sentence."""

    kind: Kind
    key: str
    suite: str | None
    sentence: Sentence
    expectations: tuple[Expectation, ...]
    repeat: int = 1

    @property
    def identity(self) -> str:
        """Stays the same when rules are added, moved or renamed, and when what is expected changes."""
        return sha256(f"{self.kind}\n{self.key}\n{self.sentence.text}\n{self.repeat}".encode()).hexdigest()[:32]


class Check(NamedTuple):
    """One expectation beside what happened. `word_id` is None where the tree has no such word."""

    word: str
    word_id: int | None
    right_targets: tuple[str, ...]
    right_rule: str | None
    target: str | None
    rule: str | None
    error: str | None
    passed: bool


def cases_of(item: Item) -> Iterator[Case]:
    """Those about words. `translator.pairs` has those about whole sentences."""
    if isinstance(item, SuiteSentence) and item.expectations:
        yield Case(item.kind, item.key, item.suite, item.sentence, item.expectations)
    elif isinstance(item, Entry):
        repeats: Counter[str] = Counter()
        for sentence, rule, target in item.examples:
            repeats[sentence] += 1
            expectation = Expectation(item.headword, 1, (target,), rule)
            yield Case(item.kind, item.key, None, Sentence("", sentence), (expectation,), repeats[sentence])


def judge(case: Case, choices: Sequence[Choice]) -> list[Check]:
    if case.kind == "entry":
        return [_judge_example(case.key, case.expectations[0], choices)]
    return [
        _check(each, next(iter(_written(each.form, choices)[each.occurrence - 1 :]), None))
        for each in case.expectations
    ]


def expectations_met(choices: Sequence[Choice]) -> list[Expectation]:
    """What a test would expect if every target of these choices is right."""
    seen: Counter[str] = Counter()
    expectations = []
    for choice in choices:
        form = one_line(choice.word.form)
        seen[fold(form)] += 1
        if choice.target is not None and pieces(form):
            expectations.append(Expectation(form, seen[fold(form)], (choice.target,)))
    return expectations


def _written(form: str, choices: Sequence[Choice]) -> list[Choice]:
    """Each word written so. Where the tree cuts it up, as it may `ice cream`, it is the part that has the target."""
    forms = [fold(one_line(choice.word.form)) for choice in choices]
    if whole := [choice for choice, each in zip(choices, forms, strict=True) if each == fold(form)]:
        return whole
    found, letters = [], "".join(pieces(form))
    for start in range(len(choices)):
        spelled, end = "", start
        while end < len(forms) and spelled != letters and letters.startswith(spelled):
            spelled, end = spelled + "".join(pieces(forms[end])), end + 1
        if spelled == letters:
            found.append(max(choices[start:end], key=lambda choice: bool(choice.target)))
    return found


def _judge_example(key: str, expectation: Expectation, choices: Sequence[Choice]) -> Check:
    """The word may stand several times, as in "my old friend is not old"; one that fits is enough."""
    own = [each for each in choices if each.entry and each.entry.key == key and each.decided_by == each.word.id]
    checks = [_check(expectation, each) for each in own]
    if checks:
        return max(checks, key=lambda check: (check.passed, check.target in check.right_targets))
    # Another entry took the word, or none did: show what it got instead.
    first = lookup_of(expectation.form)
    alike = (each for each in choices if first in (lookup_of(each.word.lemma), lookup_of(each.word.form)))
    choice = next(alike, None)
    check = _check(expectation, choice)
    other = choice and choice.entry and choice.error is None and f"The entry {choice.entry.key} decided instead."
    return check._replace(passed=False, error=other or check.error)


def _check(expectation: Expectation, choice: Choice | None) -> Check:
    right = expectation.targets, expectation.rule
    if choice is None:
        return Check(expectation.word, None, *right, None, None, "The sentence has no such word.", passed=False)
    has_target = choice.target is not None and one_line(choice.target) in map(one_line, expectation.targets)
    has_rule = expectation.rule is None or fold(expectation.rule) == fold(choice.rule or "")
    return Check(
        expectation.word, choice.word.id, *right, choice.target, choice.rule, choice.error, has_target and has_rule
    )
