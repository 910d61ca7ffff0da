"""Which dictionaries a stack shows, and their articles."""

import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from translator.dictionaries.articles import Article
from translator.dictionaries.querying import Query
from translator.trees.tags import WORD_CATEGORIES
from workbench import limits
from workbench.dictionaries.models import Dictionary
from workbench.dictionaries.packing import spelling_of, unpack
from workbench.errors import NotFound
from workbench.lexicons.models import LayerKind
from workbench.lexicons.stack import Pin, Stack
from workbench.lexicons.undoing import undone_versions

SEARCH_SECONDS = 1.5
_SCANNED_AT_ONCE = 10_000
_BILINGUAL = (LayerKind.PAIR, LayerKind.ADDENDUM)


class Found(NamedTuple):
    dictionary: Dictionary
    article: Article


class Bookmark(NamedTuple):
    """The last article that a search has been through."""

    dictionary: int
    position: int


class Matches(NamedTuple):
    """Without a `bookmark` the search is complete. `searched` counts the articles behind it."""

    found: list[Found]
    bookmark: Bookmark | None
    searched: int


def _dictionaries_in(pin: Pin) -> list[Dictionary]:
    """The newest first. Of those with one file name only the latest that has not been undone."""
    imported = list(pin.layer.dictionaries.filter(version__lte=pin.version).order_by("version"))
    undone = undone_versions(pin) if imported else set()
    latest = {each.name: each for each in imported if each.version not in undone}
    return sorted(latest.values(), key=lambda each: -each.version)


def dictionaries_of(stack: Stack) -> list[Dictionary]:
    return [each for pin in stack.pins if pin.layer.kind in _BILINGUAL for each in _dictionaries_in(pin)]


def find_dictionary(stack: Stack, id_: int) -> Dictionary:
    found = next((each for each in dictionaries_of(stack) if each.pk == id_), None)
    if found is None:
        raise NotFound(f"{stack.lexicon.name} shows no such dictionary.")
    return found


def articles_for(dictionaries: Sequence[Dictionary], key: str) -> list[Found]:
    """Those about the entry's word, whatever their capitals. In each dictionary, the entry's own comes first."""
    headword, _, category = key.rpartition(" ")
    if not (headword and category in WORD_CATEGORIES):
        headword, category = key, ""
    found = []
    for dictionary in dictionaries:
        rows = dictionary.articles.filter(spelling=spelling_of(headword)).values_list("position", "content")
        articles = (unpack(content) for _, content in sorted(rows))
        fitting = [each for each in articles if not category or each.category in (category, None)]
        found += [Found(dictionary, each) for each in sorted(fitting, key=lambda each: each.key != key)]
    return found[: limits.PAGE_SIZE]


def article_of(dictionaries: Sequence[Dictionary], key: str) -> Article | None:
    """The one that an entry was last derived from."""
    return next((article for _, article in articles_for(dictionaries, key) if article.key == key), None)


def search_articles(dictionaries: Sequence[Dictionary], query: Query, after: Bookmark | None) -> Matches:
    """Stops at a full page, or when the time is up."""
    deadline = time.monotonic() + SEARCH_SECONDS
    ids = [each.pk for each in dictionaries]
    if after and after.dictionary not in ids:
        raise NotFound("The dictionary that was being searched is no longer here.", hint="Search again.")
    first = ids.index(after.dictionary) if after else 0
    found: list[Found] = []
    searched = sum(each.size for each in dictionaries[:first])
    for dictionary in dictionaries[first:]:
        start = after.position if after and after.dictionary == dictionary.pk else 0
        for position, content in _candidates(dictionary, query.fragments, start):
            if content and (match := query.matches(unpack(content))):
                found.append(Found(dictionary, match))
            is_last = dictionary == dictionaries[-1] and position == dictionary.size
            if not is_last and (len(found) == limits.PAGE_SIZE or time.monotonic() > deadline):
                return Matches(found, Bookmark(dictionary.pk, position), searched + position)
        searched += dictionary.size
    return Matches(found, None, searched)


def _candidates(dictionary: Dictionary, fragments: Sequence[str], after: int) -> Iterator[tuple[int, str]]:
    """Positions with their content. One without content marks how far the scan has come."""
    narrowed = dictionary.articles.order_by("position")
    for fragment in sorted(fragments, key=len, reverse=True)[:5]:
        narrowed = narrowed.filter(search__contains=fragment)
    for start in range(after, dictionary.size, _SCANNED_AT_ONCE):
        end = min(start + _SCANNED_AT_ONCE, dictionary.size)
        yield from narrowed.filter(position__gt=start, position__lte=end).values_list("position", "content")
        yield end, ""
