"""An article as one JSON text. A field that is added later, with a default, is simply absent from older rows."""

import json
from typing import Any

from translator import limits
from translator.dictionaries.articles import Article, Collocation, Sense, Translation
from translator.text import pieces

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


def spelling_of(headword: str) -> str:
    """The same for all headwords that match the same words."""
    return " ".join(pieces(headword))[: limits.HEADWORD_CHARACTERS]


def pack(article: Article) -> str:
    return _encode(article)


def unpack(content: str) -> Article:
    headword, category, senses, *rest = json.loads(content)
    return Article(headword, category, tuple(map(_sense, senses)), *_tuples(rest))


def _sense(fields: list[Any]) -> Sense:
    sense = Sense(*_tuples(fields))
    return sense._replace(
        translations=tuple(Translation(*each) for each in sense.translations),
        collocations=tuple(Collocation(*each) for each in sense.collocations),
    )


def _tuples(values: list[Any]) -> tuple[Any, ...]:
    return tuple([_tuples(each) if isinstance(each, list) else each for each in values])
