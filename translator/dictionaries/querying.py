"""Finds articles by field and pattern, as LMT's Lexical Query Language does."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from translator.dictionaries.articles import Article, Sense
from translator.dictionaries.query_fields import FIELD_TABLE
from translator.dictionaries.query_parser import Condition, Term, parse_condition
from translator.dictionaries.wildcards import Wildcards
from translator.text import searchable

FIELDS: Mapping[str, str] = {name: field.description for name, field in FIELD_TABLE.items()}
_NO_SENSE = Sense(())
_END_OF_VALUE = "|"

# Of an article, its searchable headword and one of its senses.
_Test = Callable[[Article, str, Sense], bool]


class Query(NamedTuple):
    """`fragments` are in the `search_text` of every article that matches, so a database can narrow by them."""

    holds: _Test
    fragments: tuple[str, ...]

    def matches(self, article: Article) -> Article | None:
        """The article with only those senses of which the whole query holds."""
        headword = searchable(article.headword)
        if not article.senses:
            return article if self.holds(article, headword, _NO_SENSE) else None
        senses = tuple(sense for sense in article.senses if self.holds(article, headword, sense))
        return article._replace(senses=senses) if senses else None


def parse_query(text: str, language: str = "en") -> Query:
    """`language` is that of the headwords, and tells how "~ed" is spelled. An empty query matches every article."""
    return _compiled(parse_condition(text), language)


def search_text(article: Article) -> str:
    values = (
        field.mark + searchable(value)
        for field in FIELD_TABLE.values()
        for sense in article.senses or (_NO_SENSE,)
        for value in field.values(article, sense)
        if value
    )
    return "".join(dict.fromkeys(values)) + _END_OF_VALUE


def _compiled(condition: Condition, language: str) -> Query:
    if isinstance(condition, Term):
        return _term(condition, language)
    parts = [_compiled(part, language) for part in condition.parts]
    tests = [part.holds for part in parts]
    fragments = tuple(dict.fromkeys(fragment for part in parts for fragment in part.fragments))
    if condition.operator == "and":
        return Query(lambda *sense: all(holds(*sense) for holds in tests), fragments)
    if condition.operator == "or":
        shared = tuple(each for each in fragments if all(each in part.fragments for part in parts))
        return Query(lambda *sense: any(holds(*sense) for holds in tests), shared)
    return Query(lambda *sense: not tests[0](*sense), ())


def _term(term: Term, language: str) -> Query:
    field, pattern = FIELD_TABLE[term.field], Wildcards(term.pattern, language)

    def holds(article: Article, headword: str, sense: Sense) -> bool:
        return any(pattern.matches(searchable(value), headword) for value in field.values(article, sense) if value)

    return Query(holds, tuple(pattern.fragments(field.mark, _END_OF_VALUE)))
