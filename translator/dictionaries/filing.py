"""Under which headword a collocation belongs: "to consist of sth." under *consist*."""

from collections.abc import Iterable, Iterator

from translator.dictionaries.articles import Article, Sense
from translator.dictionaries.patterns import Grammar, grammar_of
from translator.dictionaries.reading import Reading


def headword_of(text: str, category: str | None, sense: Sense, source: Grammar, target: Grammar) -> str | None:
    """None for a collocation that no sentence can match word for word."""
    pattern = source.parse(text, category == "VERB")
    if category == "VERB" and (split := source.verb_and_object(pattern.words)):
        # Where the translation is a verb and its object too, the verb's entry can choose the one by the other.
        translated = (target.parse(each.text, True).words for each in sense.translations)
        if any(map(target.verb_and_object, translated)):
            return split[0]
    words = pattern.words
    if category in ("NOUN", "ADJ") and words[1:] and words[0] in source.determiners:
        words = words[1:] if category == "NOUN" else ()
    return " ".join(words) if words and not source.has_placeholder(" ".join(words)) else None


def refiled(articles: Iterable[Article], reading: Reading) -> Iterator[Article]:
    """For formats whose headwords are as their authors typed them, some with placeholders."""
    source, target = grammar_of(reading.source), grammar_of(reading.target)
    for article in articles:
        # Written out, "something" may well be part of a phrase: "something else".
        if not (article.category == "VERB" or "." in article.headword) or not source.has_placeholder(article.headword):
            yield article
            continue
        for sense in article.senses:
            headword = headword_of(article.headword, article.category, sense, source, target)
            patterned = sense._replace(pattern=sense.pattern or article.headword)
            yield Article(headword, article.category, (patterned,)) if headword else article._replace(senses=(sense,))
