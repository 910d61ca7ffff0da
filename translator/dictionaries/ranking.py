"""How likely a translation is. Scores are in points, one point being a tenfold frequency."""

import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from math import log10

from translator.dictionaries.articles import Article, Sense
from translator.resources import FIXTURES

# Set by trial on half of the parallel sentences that docs/benchmarks.md names.
_EXCESS = 1.5
_FURTHER_WORD = 0.8
_ATTESTED = 2.0
_SENSES = 0.8
_COGNATE = 0.8
_LATER_TRANSLATION = 0.5
_LATER_HEADWORD = 1.0
_NARROWED = 0.2
_ILLUSTRATED = 0.3

_PHRASES_PER_WORD = 300
_LONGEST_ENDING = 3
_SHORTEST_STEM = 4
_WORDS = re.compile(r"\w+")


class Ranker:
    """Knows how common each word is, and how the dictionary's own phrases translate its headwords."""

    def __init__(self, articles: Sequence[Article], source: str, target: str) -> None:
        self._source, self._target = source, target
        self._phrases: dict[str, list[str]] = {
            article.headword.lower(): []
            for article in articles
            if " " not in article.headword and (article.senses[1:] or article.senses[0].translations[1:])
        }
        for source_text, target_text in _phrases(articles):
            for word in _WORDS.findall(source_text.lower()):
                found = self._phrases_with(word)
                if found is not None and len(found) < _PHRASES_PER_WORD:
                    found.append(target_text)

    def of_targets(self, headword: str, senses: Mapping[str, int]) -> dict[str, float]:
        """`senses` has each of the headword's targets, with the number of senses that list it."""
        own = _zipf(headword, self._source)
        phrases = self._phrases.get(headword.lower(), ())
        translated = " " + " ".join(phrases).lower()
        scores = {}
        for target, count in senses.items():
            frequency = _zipf(target, self._target)
            # A word far commoner than the headword owes its frequency to other meanings.
            excess = max(0.0, frequency - own) if own else 0.0
            attested = min([len(phrases), *(translated.count(_stem(word)) for word in target.lower().split())])
            scores[target] = (
                frequency
                - _EXCESS * excess
                - _FURTHER_WORD * target.count(" ")
                + _ATTESTED * log10(1 + attested)
                + _SENSES * log10(count)
                + _COGNATE * (target[:_SHORTEST_STEM].lower() == headword[:_SHORTEST_STEM].lower())
            )
        return scores

    def _phrases_with(self, word: str) -> list[str] | None:
        for length in range(len(word), max(len(word) - _LONGEST_ENDING, min(len(word), _SHORTEST_STEM)) - 1, -1):
            if (found := self._phrases.get(word[:length])) is not None:
                return found
        return None


def of_sense(sense: Sense) -> float:
    """A general sense with many collocations comes before a narrow one that names the headword last."""
    return (
        of_labels(sense.labels)
        - _LATER_HEADWORD * log10(1 + sense.rank)
        - _NARROWED * (bool(sense.indicators) + bool(sense.domains) / 2)
        + _ILLUSTRATED * log10(1 + len(sense.collocations))
    )


def of_position(position: int) -> float:
    return -_LATER_TRANSLATION * log10(1 + position)


@lru_cache(maxsize=5_000)
def of_labels(labels: tuple[str, ...]) -> float:
    weights, other = _usage()
    points = [weights.get(label.lower().rstrip("."), other) for label in labels]
    return min(0, *points, 0) + max(0, *points, 0)


@cache
def _usage() -> tuple[Mapping[str, float], float]:
    table = tomllib.loads((FIXTURES / "dictionaries" / "usage.toml").read_text("utf-8"))
    return table["labels"], table["other"]


def _phrases(articles: Iterable[Article]) -> Iterable[tuple[str, str]]:
    for article in articles:
        for sense in article.senses:
            yield from sense.collocations
    for article in articles:
        if " " in article.headword:
            yield article.headword, " ".join(each.text for each in article.senses[0].translations)


def _stem(word: str) -> str:
    """What to look for in running text. A short word must at least begin one."""
    return f" {word}" if len(word) <= _SHORTEST_STEM else word[: max(_SHORTEST_STEM, len(word) - 2)]


def _zipf(text: str, language: str) -> float:
    """The logarithm of the rarest word's occurrences in a billion words; 0 for an unknown one."""
    frequencies = _frequencies(language)
    rarest = min((frequencies.get(word, 0.0) for word in _WORDS.findall(text.casefold())), default=0.0)
    return log10(rarest) + 9 if rarest else 0.0


@cache
def _frequencies(language: str) -> Mapping[str, float]:
    import wordfreq

    code = language.partition("_")[0]
    return wordfreq.get_frequency_dict(code) if code in wordfreq.available_languages() else {}
