"""Whether a sentence's translations are those that its pair asks for."""

from dataclasses import dataclass
from typing import Any, Literal

from translator.errors import SourceError
from translator.items.kinds import Kind
from translator.lexemes.wordlist import Wordlist, Wordlists
from translator.lexicon import Lexicon
from translator.pairs.cases import PairCase
from translator.text import wording
from translator.translate import Translator
from translator.translation.results import Result, Stage

# The way back has more to choose from: a dropped subject, a tense that English splits in two.
WITHIN, WITHIN_BACK = 3, 5


@dataclass(frozen=True)
class WantedTranslation:
    """`rank` is that of the best of the `alternatives`, from 1, and null where none is given."""

    alternatives: list[str]
    rank: int | None


@dataclass(frozen=True)
class GivenTranslation:
    text: str
    complete: bool
    standing: Literal["right", "never"] | None


@dataclass(frozen=True)
class NoTranslation:
    """At the stage `input`, the sentence could not be tried at all."""

    stage: Literal[Stage, "input"]
    message: str
    hint: str


@dataclass(frozen=True)
class PairCheck:
    """It has `passed` if each of `wanted` is among the first `within`, and no translation stands as `never`.

    `kind` is that of the item which holds the pair.
    """

    kind: Kind
    reverse: bool
    within: int
    wanted: list[WantedTranslation]
    translations: list[GivenTranslation]
    failure: NoTranslation | None
    passed: bool

    @classmethod
    def from_dict(cls, fields: dict[str, Any]) -> "PairCheck":
        """Undoes `asdict`."""
        parts: dict[str, Any] = {
            "wanted": [WantedTranslation(**each) for each in fields["wanted"]],
            "translations": [GivenTranslation(**each) for each in fields["translations"]],
            "failure": fields["failure"] and NoTranslation(**fields["failure"]),
        }
        return cls(**fields | parts)

    @property
    def texts(self) -> list[str]:
        return [each.text for each in self.translations]

    @property
    def error(self) -> str:
        return self.failure.message if self.failure and self.failure.stage == "input" else ""


class PairJudge:
    """Keeps a translator for each direction, so make one for a whole job."""

    def __init__(self, lexicon: Lexicon, model: str = "", wordlists: Wordlists = Wordlist) -> None:
        self._lexicon = lexicon
        self._model = model
        self._wordlists = wordlists
        self._translators: dict[bool, Translator] = {}

    def check(self, case: PairCase) -> PairCheck:
        try:
            if case.reverse not in self._translators:
                self._translators[case.reverse] = Translator(
                    self._lexicon, reverse=case.reverse, model=self._model, wordlists=self._wordlists
                )
            result = self._translators[case.reverse].translate(case.sentence.text)
        except SourceError as error:
            return untried(case, error.message, error.hint)
        return judge(case, result)


def judge(case: PairCase, result: Result) -> PairCheck:
    failure = result.failure and NoTranslation(result.failure.stage, result.failure.message, result.failure.hint)
    return _checked(case, [(each.text, each.complete) for each in result.translations], failure)


def untried(case: PairCase, message: str, hint: str = "") -> PairCheck:
    return _checked(case, [], NoTranslation("input", message, hint))


def _checked(case: PairCase, translations: list[tuple[str, bool]], failure: NoTranslation | None) -> PairCheck:
    given, within = [_compared(text) for text, _ in translations], WITHIN_BACK if case.reverse else WITHIN
    standings: dict[str, Literal["right", "never"]] = {_compared(text): "right" for each in case.right for text in each}
    standings |= {_compared(text): "never" for text in case.never}
    wanted = []
    for alternatives in case.right:
        right = set(map(_compared, alternatives))
        rank = next((rank for rank, each in enumerate(given, 1) if each in right), None)
        wanted.append(WantedTranslation(list(alternatives), rank))
    shown = [GivenTranslation(*each, standings.get(key)) for each, key in zip(translations, given, strict=True)]
    # A search that was cut short does not show that a wrong translation is never given.
    was_tried = failure is None or failure.stage not in ("input", "limit")
    has_right = all(each.rank and each.rank <= within for each in wanted)
    passed = was_tried and has_right and all(each.standing != "never" for each in shown)
    return PairCheck(case.kind, case.reverse, within, wanted, shown, failure, passed)


def _compared(sentence: str) -> str:
    """Spacing, the style of quotes and a last full stop are the typist's. Capitals and accents are not."""
    return wording(sentence).removesuffix(" .")
