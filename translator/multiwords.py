"""Finds headwords that span several words of a sentence, such as `ice cream` or `well-known`."""

from collections.abc import Sequence
from typing import NamedTuple

from translator.lexicon import FoundEntry, WordFacts
from translator.text import pieces
from translator.trees.phrases import Node


class Multiword(NamedTuple):
    """The entry runs on one word of the span, and absorbs the `others`."""

    found: FoundEntry
    others: list[Node]


def find_multiwords(leaves: Sequence[Node], facts: Sequence[WordFacts]) -> dict[Node, Multiword]:
    """By the word that each runs on. The leftmost match wins, and of those the longest."""
    multiwords = {}
    free_from = 0
    for start, known in enumerate(facts):
        for found in known.longer if start >= free_from else ():
            span = _span(leaves, start, pieces(found.entry.headword))
            head = _head(span, found.entry.category) if len(span) > 1 else None
            if head:
                multiwords[head] = Multiword(found, [leaf for leaf in span if leaf is not head])
                free_from = start + len(span)
                break
    return multiwords


def _span(leaves: Sequence[Node], start: int, wanted: tuple[str, ...]) -> Sequence[Node]:
    for end in range(start, len(leaves)):
        word = leaves[end].word
        spellings = (pieces(word.form), pieces(word.lemma))
        matched = next((each for each in spellings if each and wanted[: len(each)] == each), None)
        if matched is None:
            break
        wanted = wanted[len(matched) :]
        if not wanted:
            return leaves[start : end + 1]
    return ()


def _head(span: Sequence[Node], category: str | None) -> Node | None:
    """The span's top word, if the words belong together. Words without a space between them always do."""
    ids = range(span[0].word.id, span[-1].word.id + 1)
    tops = [leaf for leaf in span if leaf.word.head not in ids]
    spaced = any(leaf.word.space_after for leaf in span[:-1])
    if spaced and len({leaf.word.head for leaf in tops}) > 1:
        return None
    return next((leaf for leaf in reversed(tops) if leaf.category == category), tops[0])
