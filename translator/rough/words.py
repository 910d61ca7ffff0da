"""What a word may be, and at what cost: from the closed classes, the word tables, its capitals or its ending."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from translator import limits
from translator.rough.open_classes import Guess, flags_of, guesses_for, is_only_a_name, row
from translator.rough.rules import State, grammar
from translator.text import fold
from translator.trees.english.tables import table

# "free" is a capital that says little, as on a sentence's first word.
Capital = Literal["none", "free", "telling"]
_OPEN, _NAME = "OPEN", "NNP"


class Reading(NamedTuple):
    state: State
    tag: str
    cost: float


@lru_cache(maxsize=limits.REMEMBERED_WORDS)
def readings_of(form: str, capital: Capital, in_question: bool) -> tuple[Reading, ...]:
    word = fold(form)
    readings = []
    for kind, tag, lemma, cost in _guesses(form, capital):
        category, *flags = kind.split()
        flags += [tag, f"={word}", *flags_of(lemma, tag), *["asked"] * in_question]
        readings.append(Reading(grammar().state(category, flags), tag, cost))
    return tuple(readings)


def _guesses(form: str, capital: Capital) -> Iterator[Guess]:
    words, word = table("rough-words"), fold(form)
    costs = words["costs"]
    closed = _closed().get(word, [])
    known = [each for each in closed if each.kind != _OPEN] or _shaped(word, "shapes")
    extra = next((each.cost for each in closed if each.kind == _OPEN), None if known else 0)
    if extra is not None:
        known += [each._replace(cost=each.cost + extra) for each in guesses_for(word)]
    is_given_name = "common-given" in row("census-names.tsv", word)
    name = Guess(words["open"][_NAME] + " animate" * is_given_name, _NAME, word, 0)
    if capital == "free" and not closed and is_only_a_name(word) and all(each.tag[0] in "NJ" for each in known):
        capital = "telling"
    if capital == "telling" and not (closed and len(word) == 1) and form[0].isalpha():
        yield name._replace(cost=costs["closed_as_name"] if extra is None else 0)
        for each in known:
            is_free = each.tag == "JJ" or extra is None
            yield each._replace(cost=each.cost + costs["capital_adjective" if is_free else "capital_word"])
    elif known:
        yield from known
        if capital == "free" and extra is not None:
            yield name._replace(cost=costs["given_name" if is_given_name else "word_as_name"])
    else:
        is_name = capital == "free" or "given" in row("census-names.tsv", word)
        yield from [name] * is_name
        for each in _shaped(word, "endings"):
            yield each._replace(cost=each.cost + costs["name_as_word"] * is_name)


def _shaped(word: str, section: str) -> list[Guess]:
    """By the first pattern of the section that fits."""
    words = table("rough-words")
    tags: dict[str, float]
    tags = next((tags for pattern, tags in words[section].items() if re.search(pattern, word)), {})
    return [Guess(words["open"][tag], tag, word, cost) for tag, cost in tags.items()]


@cache
def _closed() -> dict[str, list[Guess]]:
    guesses = defaultdict(list)
    for key, forms in table("rough-words")["closed"].items():
        description, _, cost = key.partition(" ?")
        tag, _, kind = description.partition(" ")
        for form in forms.split():
            guesses[form].append(Guess(kind or tag, tag, form, float(cost or 0)))
    return dict(guesses)
