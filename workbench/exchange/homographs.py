"""Lets a glossary without parts of speech meet the entries that a lexicon has under them."""

from collections.abc import Iterator, Sequence

from translator.dictionaries.articles import Article
from translator.rules.tokens import string_literal
from translator.trees.tags import WORD_CATEGORIES
from workbench.lexicons.models import State
from workbench.lexicons.stack import Stack, batches
from workbench.lexicons.store import latest_rows


def with_homographs(articles: Sequence[Article], view: Stack) -> Iterator[Article]:
    """`dog NOUN` is found before `dog`, which would never be used. So the article is filed under that key too."""
    own = {article.key for article in articles}
    unmarked = (article for article in articles if article.category is None)
    keys = (each._replace(category=category).key for each in unmarked for category in WORD_CATEGORIES)
    rivals: dict[str, dict[str, str]] = {}
    for batch in batches(key for key in keys if key not in own):
        for row in latest_rows(view.layers, "key", batch):
            if row.kind == "entry" and row.state == State.PRESENT:
                headword, _, category = row.key.rpartition(" ")
                rivals.setdefault(headword, {}).setdefault(category, row.text)
    for article in articles:
        yield article
        if article.category is None and (texts := rivals.get(article.headword)):
            yield from (article._replace(category=category) for category in _meant(article, texts))


def _meant(article: Article, texts: dict[str, str]) -> list[str]:
    """The parts of speech whose entries have one of its translations already, else all."""
    targets = [string_literal(each.text) for sense in article.senses for each in sense.translations]
    return sorted([category for category, text in texts.items() if any(each in text for each in targets)] or texts)
