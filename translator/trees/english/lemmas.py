"""Lemmas from a word's form and Penn tag."""

import gzip
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from translator.text import fold
from translator.trees.english.tables import table

_SHORTEST_STEM = 2


def lemma_of(form: str, tag: str, guess: str = "") -> str:
    """The lemma. A tagger's `guess` serves for an inflected word that no table knows."""
    if listed := listed_word(form, tag):
        return listed[0]
    is_name = tag.startswith("NNP") or tag == "ADD"
    word = form if is_name else form.lower()
    inflection = table("penn-tags")["inflected"].get(tag)
    if not inflection:
        return word
    if lemmas := _lemmas().get((fold(form), inflection["class"])):
        # A present tense that can be its own lemma is: "they lay bricks".
        lemma = word if tag == "VBP" and word in lemmas else lemmas[0]
        return form[0] + lemma[1:] if is_name else lemma
    if guess and not is_name:
        return guess.lower()
    for ending, replacement in inflection["endings"]:
        if word.endswith(ending) and len(word) - len(ending) >= _SHORTEST_STEM:
            return word.removesuffix(ending) + str(replacement)
    return word


def listed_word(form: str, tag: str) -> list[str]:
    """The lemma, UPOS and any features of a word that penn-tags.toml lists; else nothing."""
    words = table("penn-tags")["words"]
    entry: str = (words.get(tag) or words.get(tag[:2], {})).get(fold(form), "")
    return entry.split()


def can_be(form: str, *word_classes: str) -> bool:
    """Whether the form is a common word of one of lemminflect's classes."""
    return any((fold(form), word_class) in _lemmas() for word_class in word_classes)


def lemmas_of(form: str, word_class: str) -> list[str]:
    """The lemmas that the form has in one of lemminflect's classes."""
    return _lemmas().get((fold(form), word_class), [])


def finite_tag(form: str) -> str | None:
    """The Penn tag that the form would have as a verb with a tense, if it can be one."""
    word = fold(form)
    lemmas = _lemmas().get((word, "verb"))
    if not lemmas or word in lemmas:
        return "VBP" if lemmas else None
    return None if word.endswith("ing") else "VBZ" if word.endswith("s") else "VBD"


@cache
def _lemmas() -> dict[tuple[str, str], list[str]]:
    rows = lemminflect_rows("lemma_lu.csv.gz")
    return {(form, word_class): lemmas.split("/") for form, word_class, lemmas in rows}


def lemminflect_rows(name: str) -> Iterator[list[str]]:
    """Its tables are read as files, because importing the package imports spaCy, which takes seconds."""
    package = find_spec("lemminflect")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("No module named 'lemminflect'")
    with gzip.open(Path(package.origin).parent / "resources" / name, "rt", encoding="utf-8") as file:
        yield from (line.rstrip().split(",") for line in file)
