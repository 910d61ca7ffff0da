"""The patterns of a query: text with `*`, `?` and `~`, which must match a whole value."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from translator.dictionaries.endings import with_ending
from translator.text import searchable

_PIECE = re.compile(r"(?P<any>\*+)|(?P<one>\?)|~(?P<headword>[^\W\d_]*)|(?P<text>(?:\\.?|[^*?~\\])+)")
_ESCAPED = re.compile(r"\\(.)")


class Piece(NamedTuple):
    """`kind` is a group of `_PIECE`. For the headword, `text` is the ending that follows it."""

    kind: str
    text: str


class Wildcards:
    def __init__(self, pattern: str, language: str) -> None:
        self._language = language
        found = ((str(each.lastgroup), each) for each in _PIECE.finditer(searchable(pattern)))
        self._pieces = [Piece(kind, _ESCAPED.sub(r"\1", each[kind])) for kind, each in found]
        self._texts = [piece.text for piece in self._pieces if piece.kind == "text"]

    def fragments(self, before: str, after: str) -> Iterator[str]:
        """What a matching value holds, when it is written between `before` and `after`."""
        last = len(self._pieces) - 1
        if self._pieces[0].kind != "text":
            yield before
        for index, (kind, text) in enumerate(self._pieces):
            if kind == "text":
                yield before * (index == 0) + text + after * (index == last)

    def matches(self, value: str, headword: str) -> bool:
        """Both are `searchable`. It follows all ways to match at once, so no place is tried twice for a piece."""
        if not all(text in value for text in self._texts):
            return False
        places: Collection[int] = (0,)
        for kind, text in self._pieces:
            if kind == "any":
                places = range(min(places), len(value) + 1)
            elif kind == "one":
                places = [place + 1 for place in places if place < len(value)]
            else:
                # Some dictionaries write the tilde themselves.
                spellings = [text] if kind == "text" else [f"~{text}", *with_ending(headword, text, self._language)]
                places = {place + len(each) for each in spellings for place in places if value.startswith(each, place)}
            if not places:
                return False
        return len(value) in places
