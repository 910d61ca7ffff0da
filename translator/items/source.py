"""Where items come from: a protocol that the database satisfies, and its forms in memory and on disk."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, Protocol

from translator.decoding import read_lines
from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import Item, Kind


class StoredItem(NamedTuple):
    """`revision` counts the item's revisions in its layer from 1; it is None where there is no history."""

    kind: Kind
    key: str
    text: str
    layer: str
    revision: int | None = None


class ItemSource(Protocol):
    """A stack of layers, seen from above: of several items with one kind and key, only the first is there."""

    def find(self, lookups: Collection[str]) -> Iterable[StoredItem]:
        """The items whose `lookup` is one of these, upper layers first."""

    def every(self, kind: Kind) -> Iterable[StoredItem]:
        """All items of a kind. Only asked for functions and lists, which are few."""

    def summaries(self, kind: Kind) -> Iterable[str]:
        """The distinct summaries of a kind's items."""


class MemorySource:
    """One layer of items, over an optional source that they override."""

    def __init__(self, layer: str, items: Iterable[Item], below: ItemSource | None = None) -> None:
        self._layer = layer
        self._below = below
        self._items = {(item.kind, item.key): item for item in items}
        self._by_lookup = defaultdict(list)
        for item in self._items.values():
            self._by_lookup[item.lookup].append(item)

    def find(self, lookups: Collection[str]) -> Iterator[StoredItem]:
        own = (item for lookup in lookups for item in self._by_lookup.get(lookup, ()))
        return self._over(own, self._below.find(lookups) if self._below else ())

    def every(self, kind: Kind) -> Iterator[StoredItem]:
        own = (item for item in self._items.values() if item.kind == kind)
        return self._over(own, self._below.every(kind) if self._below else ())

    def summaries(self, kind: Kind) -> set[str]:
        own = (item.summary for item in self._items.values() if item.kind == kind)
        return {*own, *(self._below.summaries(kind) if self._below else ())}

    def _over(self, own: Iterable[Item], lower: Iterable[StoredItem]) -> Iterator[StoredItem]:
        yield from (StoredItem(item.kind, item.key, item.text, self._layer) for item in own)
        yield from (stored for stored in lower if (stored.kind, stored.key) not in self._items)


def read_folder(folder: Path) -> Iterator[Item]:
    """The items of a folder's `.lex` files."""
    for path in sorted(folder.glob("*.lex")):
        try:
            with path.open("rb") as file:
                yield from (placed.item for placed in lex.read(read_lines(file)))
        except SourceError as error:
            error.file = str(path)
            raise


def folder_source(top: Path, *lower: Path) -> ItemSource:
    """A stack of folders, the first on top. Each layer is named after its folder."""
    return MemorySource(top.name, read_folder(top), folder_source(*lower) if lower else None)


class AmendedSource:
    """A source as it would be after a change to one of its layers. `above` names the layers over that one."""

    def __init__(
        self,
        source: ItemSource,
        layer: str,
        items: Collection[Item],
        removed: Collection[tuple[Kind, str]] = (),
        above: Collection[str] = (),
    ) -> None:
        self._source = source
        self._own = MemorySource(layer, items)
        self._layer = layer
        self._replaced = {*removed, *((item.kind, item.key) for item in items)}
        self._above = above

    def find(self, lookups: Collection[str]) -> list[StoredItem]:
        return self._amended(self._source.find(lookups), self._own.find(lookups))

    def every(self, kind: Kind) -> list[StoredItem]:
        return self._amended(self._source.every(kind), self._own.every(kind))

    def summaries(self, kind: Kind) -> set[str]:
        return {*self._source.summaries(kind), *self._own.summaries(kind)}

    def _amended(self, stored: Iterable[StoredItem], own: Iterable[StoredItem]) -> list[StoredItem]:
        stored = list(stored)
        upper = [each for each in stored if each.layer in self._above]
        overridden = {each[:2] for each in upper}
        rest = [each for each in stored if each.layer not in self._above and each[:2] not in self._replaced]
        level = [each for each in rest if each.layer == self._layer]
        level += (each for each in own if each[:2] not in overridden)
        level.sort(key=lambda each: each.key)
        return [*upper, *level, *(each for each in rest if each.layer != self._layer)]
