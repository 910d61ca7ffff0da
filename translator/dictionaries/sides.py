"""Which language some words are in, by their script and by how frequent they are in each language."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from statistics import fmean
from typing import TypeVar

import regex
from langcodes import Language

from translator.dictionaries.language_names import base_code, described, other_languages
from translator.dictionaries.reading import Question, Reading, Side
from translator.text import fold

_Sampled = TypeVar("_Sampled")
SAMPLED = 400
# Fits are on the Zipf scale: 3 is once in a million words, and 6 once in a thousand.
CLEAR_LEAD = 0.5
_FOREIGN_SCRIPT = -3.0
_BEYOND_DOUBT = 4.2
_WORDS_TO_NAME_A_LANGUAGE = 8
_WORD = regex.compile(r"[\p{L}\p{M}]{2,}|\p{Lo}")
_POINTS = re.compile("[\u0591-\u05c7\u064b-\u065f]")
_SCRIPTS = {"Jpan": ("Hani", "Hira", "Kana"), "Kore": ("Hang", "Hani"), "Hans": ("Hani",), "Hant": ("Hani",)}


def source_side(left: Sequence[str], right: Sequence[str], reading: Reading) -> Side:
    """The side that is in the lexicon's source language. Words and phrases will do, and any number of them."""
    side = reading.source_side
    if side is None:
        left, right = spread(left), spread(right)
        lead = leaning(left, reading) - leaning(right, reading)
        side = "left" if lead >= 0 else "right"
        source, target = (left, right) if side == "left" else (right, left)
        seen = [language_of(source, reading.source), language_of(target, reading.target)]
        if seen != [reading.source, reading.target]:
            hint = "That is judged by its words. If it is wrong, say which side the source language is on."
            raise Question(other_languages(dict.fromkeys(seen), reading).message, "source_side", hint)
        if abs(lead) < CLEAR_LEAD:
            message = f"The words do not show which side of the file is {described(reading.source)}."
            raise Question(message, "source_side", "Say whether the source language is on the left or the right.")
    reading.found_side = side
    return side


def spread(texts: Sequence[_Sampled]) -> Sequence[_Sampled]:
    """A sample from all over, since a sorted file begins with numbers and names."""
    return texts[:: len(texts) // SAMPLED + 1]


def leaning(texts: Sequence[str], reading: Reading) -> float:
    """Above zero for texts that are more like the source language than the target."""
    return fit(texts, reading.source) - fit(texts, reading.target)


def fit(texts: Sequence[str], code: str) -> float:
    """The mean frequency of the texts' words in a language. Unknown words count 0, and those in another script less."""
    return _fit(_words(texts), code, _frequencies(_word_list(code)))


def language_of(texts: Sequence[str], expected: str) -> str:
    """`expected`, unless the texts are plainly in another language. Empty if that one cannot be named."""
    words = _words(texts)
    own = _fit(words, expected, _frequencies(_word_list(expected)))
    if own >= _BEYOND_DOUBT or not _word_list(expected):
        return expected
    fallback = "" if own < _FOREIGN_SCRIPT * 0.8 else expected
    if len(set(map(tuple, words))) < _WORDS_TO_NAME_A_LANGUAGE:
        return fallback
    wanted = {word for each in words for word in each}
    in_script = (code for code in _word_lists() if _fit(words, code, {}) > _FOREIGN_SCRIPT / 2)
    best, code = max(((_fit(words, code, _read(code, wanted)), code) for code in in_script), default=(0, ""))
    return code if best > max(own, 0) * 1.3 + CLEAR_LEAD else fallback


def has_word_list(code: str) -> bool:
    return bool(_word_list(code))


def has_letter(letter: str, code: str) -> bool:
    """Whether the language's common words have it. Without a word list, any letter of its script will do."""
    return bool(_script(code).match(letter)) and (not has_word_list(code) or letter.casefold()[0] in _letters(code))


@lru_cache(maxsize=20)
def _letters(code: str) -> frozenset[str]:
    return frozenset("".join(_frequencies(_word_list(code))))


def _words(texts: Sequence[str]) -> list[list[str]]:
    return [words for text in texts if (words := _WORD.findall(_POINTS.sub("", fold(text[:200]))))]


def _fit(texts: list[list[str]], code: str, frequencies: dict[str, float]) -> float:
    in_script = _script(code).match
    scores = [fmean([frequencies.get(w, 0) if in_script(w) else _FOREIGN_SCRIPT for w in words]) for words in texts]
    return fmean(scores) if scores else 0


@lru_cache(maxsize=200)
def _script(code: str) -> "regex.Pattern[str]":
    # Serbian and others are written in two scripts, and the word list may be in the second.
    script = Language.get(base_code(code) or "und").maximize().script or "Latn"
    names = (*_SCRIPTS.get(script, (script,)), *["Latn"] * (base_code(code) == "sr"))
    try:
        return regex.compile("|".join(rf"\p{{Script={name}}}" for name in names))
    except regex.error:
        return regex.compile("")


@cache
def _word_lists() -> dict[str, str]:
    # Imported here because it takes a fifth of a second.
    from wordfreq import available_languages

    return dict(available_languages("small"))


def _word_list(code: str) -> str:
    return next((each for each in _word_lists() if base_code(each) == base_code(code)), "")


@lru_cache(maxsize=6)
def _frequencies(word_list: str) -> dict[str, float]:
    return _read(word_list) if word_list else {}


def _read(word_list: str, only: set[str] | None = None) -> dict[str, float]:
    """wordfreq's own look-up would keep every language in memory, and needs extra packages for some."""
    from wordfreq import read_cBpack

    bands = enumerate(read_cBpack(_word_lists()[word_list]))
    return {
        word: 9 - rank / 100 for rank, band in bands for word in (band if only is None else only.intersection(band))
    }
