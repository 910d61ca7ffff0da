"""The fields of an article that a query can name."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from translator.dictionaries.articles import Article, Sense

HEADWORD, PART_OF_SPEECH, GENDER = "headword", "pos", "gender"
NO_CATEGORY = "none"


class Field(NamedTuple):
    """`mark` stands before each of the field's values in an article's search text."""

    mark: str
    description: str
    values: Callable[[Article, Sense], Iterable[str]]


FIELD_TABLE = {
    HEADWORD: Field("|h", "The word that the article is about", lambda article, _: [article.headword]),
    PART_OF_SPEECH: Field(
        "|p",
        f"Its part of speech, such as verb, or {NO_CATEGORY}",
        lambda article, _: [article.category or NO_CATEGORY],
    ),
    "translation": Field("|t", "A translation of the sense", lambda _, sense: (t.text for t in sense.translations)),
    GENDER: Field(
        "|g",
        "The gender of a translation",
        lambda _, sense: (gender for each in sense.translations for gender in each.gender.split()),
    ),
    "collocation": Field(
        "|c",
        "The sense's pattern, or one of its phrases and examples",
        lambda _, sense: (sense.pattern, *(each.source for each in sense.collocations)),
    ),
    "collocation-translation": Field(
        "|r",
        "The translation of such a pattern, phrase or example",
        lambda _, sense: (
            *(each.text for each in sense.translations if sense.pattern),
            *(each.target for each in sense.collocations),
        ),
    ),
    "indicator": Field("|i", "What tells the sense from others, such as animal", lambda _, sense: sense.indicators),
    "domain": Field("|d", "A subject area, such as medicine", lambda _, sense: sense.domains),
    "label": Field(
        "|l",
        "A usage label of the sense or of a translation, such as dated",
        lambda _, sense: (*sense.labels, *(label for each in sense.translations for label in each.labels)),
    ),
}
