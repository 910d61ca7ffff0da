"""Runs sentences as they would go with other entries."""

from collections.abc import Collection, Iterable

from translator.items.kinds import Entry, Kind
from translator.items.notation import parse_item
from translator.items.source import AmendedSource, ItemSource, Opening, StoredItem
from translator.lexicon import Lexicon

_DRAFT_LAYER = "draft"


def entry_of(text: str) -> Entry:
    entry = parse_item(text)
    assert isinstance(entry, Entry)
    return entry


class Trials:
    """Many drafts over one lexicon, whose source is asked for each thing only once."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._source = _Remembering(lexicon.items)

    def lexicon_with(self, texts: Iterable[str]) -> Lexicon:
        amended = AmendedSource(self._source, _DRAFT_LAYER, [entry_of(text) for text in texts])
        return Lexicon(amended, self._lexicon.source.code, self._lexicon.target.code)


class _Remembering:
    def __init__(self, source: ItemSource) -> None:
        self._source = source
        self._short: dict[frozenset[str], tuple[list[StoredItem], Collection[Opening]]] = {}
        self._long: dict[Opening, list[StoredItem]] = {}
        self._every: dict[Kind, list[StoredItem]] = {}

    def find_short(self, lookups: Collection[str]) -> tuple[Iterable[StoredItem], Collection[Opening]]:
        if (key := frozenset(lookups)) not in self._short:
            items, openings = self._source.find_short(lookups)
            self._short[key] = list(items), openings
        return self._short[key]

    def find_long(self, opening: Opening) -> Iterable[StoredItem]:
        if opening not in self._long:
            self._long[opening] = list(self._source.find_long(opening))
        return self._long[opening]

    def every(self, kind: Kind) -> Iterable[StoredItem]:
        if kind not in self._every:
            self._every[kind] = list(self._source.every(kind))
        return self._every[kind]

    def find(self, lookups: Collection[str]) -> Iterable[StoredItem]:
        return self._source.find(lookups)

    def mentioning(self, kind: Kind, terms: Collection[str]) -> Iterable[StoredItem]:
        return self._source.mentioning(kind, terms)

    def summaries(self, kind: Kind) -> Iterable[str]:
        return self._source.summaries(kind)
