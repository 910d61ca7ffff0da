"""Nouns, verbs, adjectives and adverbs, from lemminflect's forms and WordNet's counts, frames and features."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from math import log
from typing import NamedTuple

from translator.semantics.table import table_of
from translator.semantics.verb_frames import frames_of
from translator.semantics.word_classes import uses_by_class
from translator.trees.english.lemmas import lemma_of, lemmas_of, lemminflect_rows
from translator.trees.english.tables import table

_NOUNS_FILE = "wordnet-nouns.tsv"
# What a word counts for in a class where the concordance never has it.
_UNSEEN = 0.4


class Guess(NamedTuple):
    """`kind` is a category with its flags."""

    kind: str
    tag: str
    lemma: str
    cost: float


def row(file: str, word: str) -> list[str]:
    found = table_of("en", file)
    return (found and found.row(word)) or []


def guesses_for(word: str) -> list[Guess]:
    """Each costs the logarithm of how much rarer it is than the likeliest."""
    words = table("rough-words")
    weights = {
        (tag, lemma): (_counts(lemma).get(word_class, 0) + _UNSEEN) * shares[tag]
        for word_class, shares in words["shares"].items()
        for tag, lemma in _analyses(word, word_class)
    }
    best = max(weights.values(), default=0)
    costs = {key: log(best / weight) * words["costs"]["rarity"] for key, weight in weights.items()}
    if ("JJ", word) in costs and any(tag in ("VBG", "VBN") for tag, _ in costs):
        costs["JJ", word] += words["costs"]["participle_as_adjective"]
    return [Guess(words["open"][tag], tag, lemma, cost) for (tag, lemma), cost in costs.items()]


def is_only_a_name(word: str) -> bool:
    """Whether WordNet has the noun with a capital, and not without."""
    return bool(row(_NOUNS_FILE, word.capitalize())) and not row(_NOUNS_FILE, word)


def flags_of(word: str, tag: str) -> Iterator[str]:
    """The word's lists, and a verb's frames or a noun's features."""
    words, lemma = table("rough-words"), lemma_of(word, tag).lower()
    yield from _lists().get(lemma, ())
    if tag.startswith("VB"):
        frames = frames_of(lemma, "en") or words["unknown_frames"]
        yield from (flag for frame in frames for flag in words["frames"].get(frame, "").split())
    elif tag in ("NN", "NNS"):
        yield from (words["features"].get(feature, "") for feature in row(_NOUNS_FILE, lemma))
        if lemma in _inflections().get(f"{lemma},noun", "").split("/"):
            yield "mass"


def _counts(lemma: str) -> dict[str, int]:
    return uses_by_class(lemma, "en") or ({"noun": 0} if row(_NOUNS_FILE, lemma) else {})


def _analyses(word: str, word_class: str) -> Iterator[tuple[str, str]]:
    """The tags that the word can have in the class, each with its lemma."""
    words = table("rough-words")
    plain, columns = words["plain"][word_class], words["columns"][word_class]
    lemmas = lemmas_of(word, word_class)
    # WordNet lists some comparatives as adjectives of their own.
    is_graded = word_class == "adj" and lemmas and word not in lemmas
    if word in lemmas or (word_class in _counts(word) and not is_graded):
        yield from ((tag, word) for tag in plain)
    for lemma in lemmas:
        cells = _inflections().get(f"{lemma},{word_class}", "").split(",")
        for tag, cell in zip(columns, cells, strict=False):
            # An empty cell repeats the first. A noun that is also its own plural has no count, or hardly a plural.
            forms = (cell or cells[0]).split("/")
            if word in (forms[:1] if word == lemma else forms):
                yield tag, lemma
    if not lemmas:
        guessed = ((tag, lemma_of(word, tag)) for tag in columns)
        yield from ((tag, lemma) for tag, lemma in guessed if lemma != word and word_class in _counts(lemma))


@cache
def _inflections() -> dict[str, str]:
    return {",".join(each[:2]): ",".join(each[2:]) for each in lemminflect_rows(table("inflection")["lemminflect"])}


@cache
def _lists() -> dict[str, list[str]]:
    """By lemma, the names of the lists that have it."""
    own = {name: lemmas.split() for name, lemmas in table("rough-words")["lists"].items()}
    names = defaultdict(list)
    for name, lemmas in (table("syntax")["classes"] | own).items():
        for lemma in lemmas:
            names[lemma].append(name)
    return dict(names)
