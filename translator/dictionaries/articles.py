"""A dictionary's content, the same for every format. All text is normalized and on one line."""

from collections.abc import Iterable
from typing import NamedTuple


class Translation(NamedTuple):
    """`text` may hold placeholders, as in "aus etw. bestehen".

    `gender` is masculine, feminine, neuter, common or plural, or several of these with spaces between.
    `labels` tell of usage. The readers share "preferred", for a translation that the file puts before the others,
    and "deprecated", for one that it advises against.
    """

    text: str
    gender: str = ""
    labels: tuple[str, ...] = ()


class Collocation(NamedTuple):
    source: str
    target: str


class Sense(NamedTuple):
    """`pattern` is the collocation that the translations are for ("to consist of sth."), if not the bare headword.

    `indicators` tell this sense from the others: "animal", "of a river". `domains` are subject areas, in lower case.
    `collocations` are further phrases and example sentences. `rank` counts the synonyms that the file names before
    this headword, where it lists several for one sense.
    """

    translations: tuple[Translation, ...]
    pattern: str = ""
    indicators: tuple[str, ...] = ()
    domains: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    collocations: tuple[Collocation, ...] = ()
    line: int = 0
    rank: int = 0


class Article(NamedTuple):
    """One homograph of a headword. `category` is one of `WORD_CATEGORIES`, or None where the file does not say."""

    headword: str
    category: str | None
    senses: tuple[Sense, ...]

    @property
    def key(self) -> str:
        """The key of the entry derived from it."""
        return f"{self.headword} {self.category}" if self.category else self.headword


def gathered(articles: Iterable[Article]) -> list[Article]:
    """One article for each homograph, with its senses in the order of the file."""
    senses: dict[tuple[str, str | None], list[Sense]] = {}
    for article in articles:
        senses.setdefault(article[:2], []).extend(article.senses)
    return [Article(*homograph, tuple(each)) for homograph, each in senses.items()]
