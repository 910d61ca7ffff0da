"""From the terms that one record has in each language to articles."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from translator import limits
from translator.dictionaries.articles import Article, Collocation, Sense, Translation
from translator.dictionaries.language_names import base_code
from translator.dictionaries.reading import Reading
from translator.dictionaries.vocabulary import conventions_of
from translator.text import pieces

NOT_PRINTABLE = "The text holds an unprintable character."
_UNPRINTABLE = re.compile("[\x00-\x08\x0a-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class Term(NamedTuple):
    """A word or phrase of either language, with what the file says of it."""

    text: str
    category: str | None = None
    gender: str = ""
    labels: tuple[str, ...] = ()
    indicators: tuple[str, ...] = ()
    domains: tuple[str, ...] = ()


class Record(NamedTuple):
    """One meaning. `place` is added to the report of a record that is skipped."""

    line: int
    sources: Sequence[Term]
    targets: Sequence[Term]
    indicators: tuple[str, ...] = ()
    domains: tuple[str, ...] = ()
    collocations: tuple[Collocation, ...] = ()
    place: str = ""

    def reversed(self) -> "Record":
        collocations = tuple(Collocation(target, source) for source, target in self.collocations)
        return self._replace(sources=self.targets, targets=self.sources, collocations=collocations)


def articles_of(record: Record, reading: Reading) -> list[Article]:
    """An article for each source term. A record that gives none is reported as skipped."""
    if fault := _fault(record):
        sides = record.sources, record.targets
        shown = " → ".join(filter(None, ("; ".join(term.text for term in side) for side in sides)))
        reading.skip(record.line, fault, printable(record.place + shown))
        return []
    has_gender = bool(conventions_of(base_code(reading.target)).genders)
    shared = _only({term.category for term in record.sources})
    translated = _only({term.category for term in record.targets})
    articles = []
    for rank, source in enumerate(record.sources):
        senses: dict[tuple[str | None, tuple[str, ...], tuple[str, ...]], list[Translation]] = {}
        for target in record.targets:
            category = source.category or shared or target.category or translated
            indicators = record.indicators + (source.indicators or target.indicators)
            domains = tuple(dict.fromkeys(record.domains + source.domains + target.domains))
            translation = Translation(target.text, target.gender if has_gender else "", target.labels)
            senses.setdefault((category, indicators, domains), []).append(translation)
        # That a headword is the preferred one says nothing of its translations.
        labels = tuple(label for label in source.labels if label != "preferred")
        for (category, indicators, domains), translations in senses.items():
            unique = tuple(dict.fromkeys(translations))
            sense = Sense(unique, "", indicators, domains, labels, record.collocations, record.line, rank)
            articles.append(Article(source.text, category, (sense,)))
    return articles


def _only(categories: set[str | None]) -> str | None:
    named = categories - {None}
    return named.pop() if len(named) == 1 else None


def _fault(record: Record) -> str:
    if not record.sources or not all(pieces(term.text) for term in record.sources):
        return "There is no word in the source language."
    if not record.targets:
        return "There is no translation in the target language."
    if max(len(record.sources), len(record.targets)) > limits.TERMS_PER_MEANING:
        return f"One meaning has more than {limits.TERMS_PER_MEANING} words in one language."
    if any(len(term.text) > limits.HEADWORD_CHARACTERS for term in record.sources):
        return f"The headword is longer than {limits.HEADWORD_CHARACTERS} characters."
    if any(len(term.text) > limits.TRANSLATION_CHARACTERS for term in record.targets):
        return f"A translation is longer than {limits.TRANSLATION_CHARACTERS:,} characters."
    terms = (*record.sources, *record.targets)
    texts = [text for term in terms for text in (term.text, *term.indicators, *term.domains, *term.labels)]
    return NOT_PRINTABLE if is_unprintable("".join((*texts, *record.indicators, *record.domains))) else ""


def is_unprintable(text: str) -> bool:
    """Whether it has a character that no entry may hold."""
    return bool(_UNPRINTABLE.search(text))


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text)
