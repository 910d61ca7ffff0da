"""A sentence's result as it is stored: packed, because a large run has millions of words."""

import json
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from functools import lru_cache
from hashlib import blake2b
from typing import Any, NamedTuple

from translator.impact import Outcome, outcome_of
from translator.pairs.judging import PairCheck
from translator.regression import Check
from translator.select import Choice
from translator.text import searchable
from translator.trees.phrases import Tree
from workbench.examples.verdicts import results_of_pair
from workbench.runs.models import Result, Run
from workbench.sentences.explaining import is_missing

_searchable = lru_cache(maxsize=50_000)(searchable)


class Decided(NamedTuple):
    """A word. The six fields from `target` are its `Outcome`."""

    id: int
    form: str
    lemma: str
    category: str
    target: str | None
    frame: str | None
    notes: str | None
    error: str | None
    entry: str | None
    rule: str | None
    layer: str | None
    revision: int | None
    decided_by: int | None
    is_missing: bool

    @property
    def outcome(self) -> Outcome:
        return Outcome(*self[4:10])

    @property
    def is_counted(self) -> bool:
        """Punctuation is no word, nor are figures and symbols without an entry."""
        return self.is_missing or (self.category != "PUNC" and (self.target is not None or self.error is not None))


class Details(NamedTuple):
    """`label` is a corpus's id for the sentence, or the key of an example's item. `error` failed it as a whole.

    A sentence pair has its `pair` instead of words and checks. `is_rough` says that its tree was.
    """

    label: str
    text: str
    error: str
    words: Sequence[Decided]
    checks: Sequence[Check] = ()
    pair: PairCheck | None = None
    is_rough: bool = False

    @property
    def passed(self) -> bool:
        return self.pair.passed if self.pair else not self.error and all(check.passed for check in self.checks)

    @property
    def results(self) -> list[tuple[str, str | None, str | None]]:
        """What an example got, as it is accepted."""
        return (
            results_of_pair(self.pair) if self.pair else [(each.word, each.target, each.rule) for each in self.checks]
        )

    @property
    def is_unparsed(self) -> bool:
        """It ran on the flat stand-in for a tree, whose words have no part of speech."""
        return {word.category for word in self.words} - {"PUNC"} == {""}


class Tallies(NamedTuple):
    """Counts by (lemma, category) and by (entry, rule), each with the position and word of a first occurrence.

    (entry, "") counts the words on which the entry ran.
    """

    missing: dict[tuple[str, str], list[int]]
    fired: dict[tuple[str, str], list[int]]

    def add(self, position: int, words: Sequence[Decided]) -> None:
        # A rule that gives several words their targets has fired once.
        firings = {(word.entry, word.rule, word.decided_by) for word in words if word.target is not None}
        met = {(word.entry, None, word.id) for word in words if word.decided_by == word.id}
        for entry, rule, word_id in sorted((each for each in firings | met if each[0]), key=lambda each: each[2] or 0):
            self.fired.setdefault((entry or "", rule or ""), [0, position, word_id or 0])[0] += 1
        for word in words:
            if word.is_missing:
                self.missing.setdefault((word.lemma, word.category), [0, position, word.id])[0] += 1

    def packed(self) -> bytes:
        return pack([[[*name, *facts] for name, facts in counts.items()] for counts in self])


def added_up(packed: Iterable[bytes | memoryview]) -> Tallies:
    total = Tallies({}, {})
    for each in packed:
        for counts, rows in zip(total, _unpack(each), strict=True):
            for first, second, count, position, word in rows:
                counts.setdefault((first, second), [0, position, word])[0] += count
    return total


def pack(value: object) -> bytes:
    return zlib.compress(json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode(), 1)


def _unpack(packed: bytes | memoryview) -> Any:
    return json.loads(zlib.decompress(packed))


def digest(value: object) -> int:
    return int.from_bytes(blake2b(json.dumps(value).encode(), digest_size=8).digest(), signed=True)


def decided(tree: Tree, choices: Sequence[Choice]) -> list[Decided]:
    words = []
    for choice, leaf in zip(choices, tree.leaves, strict=True):
        word, entry = choice.word, choice.entry
        layer, revision = (entry.layer, entry.revision) if entry else (None, None)
        rest = layer, revision, choice.decided_by, is_missing(choice, leaf)
        words.append(Decided._make((word.id, word.form, word.lemma, leaf.category, *outcome_of(choice), *rest)))
    return words


def result_of(run: Run, position: int, details: Details) -> Result:
    words, pair = details.words, details.pair
    others = {text for word in words for text in (word.lemma, word.target) if text and text != word.form}
    if pair:
        others = {*pair.texts, *(text for each in pair.wanted for text in each.alternatives)}
    return Result(
        run_id=run.pk,
        position=position,
        wording=digest([details.text, pair.reverse] if pair else details.text),
        outcome=digest(pair.texts if pair else [word[4:10] for word in words]),
        missing=sum(word.is_missing for word in words),
        errors=bool(details.error) + sum(word.error is not None for word in words),
        search=" ".join([searchable(details.text), *sorted(map(_searchable, others))]),
        details=pack([*details[:-2], pair and asdict(pair), details.is_rough]),
    )


def details_of(result: Result) -> Details:
    label, text, error, words, checks, *rest = _unpack(result.details)
    # Older results end earlier.
    pair = PairCheck.from_dict(rest[0]) if rest and rest[0] else None
    decided_words, all_checks = [Decided(*word) for word in words], [Check(*check) for check in checks]
    return Details(label, text, error, decided_words, all_checks, pair, *rest[1:])
