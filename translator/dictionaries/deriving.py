"""From an article to an entry."""

from collections.abc import Iterable, Iterator

from translator.dictionaries.articles import Article
from translator.dictionaries.derived import DerivedEntry
from translator.dictionaries.reading import Reading
from translator.rules.tokens import string_literal


def derive(articles: Iterable[Article], reading: Reading) -> Iterator[DerivedEntry]:
    """At most one entry for each of the gathered articles. Adds to the reading's skipped and review lists."""
    for article in articles:
        first = article.senses[0]
        target = first.translations[0].text
        text = (
            f"Start {string_literal(article.headword)} {article.category or ''}".rstrip()
            + f"\n  default: Put (TARGET {string_literal(target)});\nFinish"
        )
        yield DerivedEntry(article.key, text, article.headword, article.category, (target,), first.line)
