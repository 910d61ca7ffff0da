"""Notes which items a job reads."""

from collections.abc import Collection, Iterable

from translator.items.kinds import Kind
from translator.items.source import ItemSource, Opening, StoredItem, TargetSource


class WatchedSource:
    """`names` has the kind and key of every item that it has handed out."""

    def __init__(self, source: ItemSource) -> None:
        self._source = source
        self.names: set[tuple[Kind, str]] = set()

    def find(self, lookups: Collection[str]) -> list[StoredItem]:
        return self._noted(self._source.find(lookups))

    def find_short(self, lookups: Collection[str]) -> tuple[list[StoredItem], Collection[Opening]]:
        items, openings = self._source.find_short(lookups)
        return self._noted(items), openings

    def find_long(self, opening: Opening) -> list[StoredItem]:
        return self._noted(self._source.find_long(opening))

    def every(self, kind: Kind) -> list[StoredItem]:
        return self._noted(self._source.every(kind))

    def mentioning(self, kind: Kind, terms: Collection[str]) -> list[StoredItem]:
        return self._noted(self._source.mentioning(kind, terms))

    def targeting(self, words: Collection[str]) -> list[StoredItem]:
        return self._noted(self._source.targeting(words) if isinstance(self._source, TargetSource) else ())

    def summaries(self, kind: Kind) -> Iterable[str]:
        return self._source.summaries(kind)

    def _noted(self, items: Iterable[StoredItem]) -> list[StoredItem]:
        listed = list(items)
        self.names.update((each.kind, each.key) for each in listed)
        return listed
