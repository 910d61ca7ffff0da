"""Where items come from: a protocol that the database satisfies, and its forms in memory and on disk."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, Protocol, runtime_checkable

from translator.decoding import read_lines
from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import Item, Kind, follower_of
from translator.items.sign_kinds import SIGN_KINDS, terms_of
from translator.items.targets import target_words, wanted_words


class StoredItem(NamedTuple):
    """`revision` counts the item's revisions in its layer from 1; it is None where there is no history."""

    kind: Kind
    key: str
    text: str
    layer: str
    revision: int | None = None


# The first two words of an entry's headword.
Opening = tuple[str, str]


class ItemSource(Protocol):
    """A stack of layers, seen from above: of several items with one kind and key, only the first is there."""

    def find(self, lookups: Collection[str]) -> Iterable[StoredItem]:
        """The items whose `lookup` is one of these, upper layers first."""

    def find_short(self, lookups: Collection[str]) -> tuple[Iterable[StoredItem], Collection[Opening]]:
        """As `find`, but of the entries for several words only the openings, and perhaps some that are gone.

        In a whole dictionary, a word such as "be" starts thousands of headwords.
        """

    def find_long(self, opening: Opening) -> Iterable[StoredItem]:
        """The entries whose headwords open so, upper layers first."""

    def every(self, kind: Kind) -> Iterable[StoredItem]:
        """All items of a kind. Translating asks only for functions, lists and rules, which are few."""

    def mentioning(self, kind: Kind, terms: Collection[str]) -> Iterable[StoredItem]:
        """The signs, links or rules of a kind that have one of these among their `terms_of`, and perhaps others."""

    def summaries(self, kind: Kind) -> Iterable[str]:
        """The distinct summaries of a kind's items."""


@runtime_checkable
class TargetSource(Protocol):
    """A source that can be read backwards."""

    def targeting(self, words: Collection[str]) -> Iterable[StoredItem]:
        """The entries that may put a TARGET holding one of these words, and perhaps others, upper layers first.

        Case and accents are ignored. A word that is only among an entry's AMBIGUOUS ones does not find it.
        """


def _targeting(source: ItemSource | None, words: Collection[str]) -> Iterable[StoredItem]:
    return source.targeting(words) if isinstance(source, TargetSource) else ()


class MemorySource:
    """One layer of items, over an optional source that they override."""

    def __init__(self, layer: str, items: Iterable[Item], below: ItemSource | None = None) -> None:
        self._layer = layer
        self._below = below
        self._items = {(item.kind, item.key): item for item in items}
        self._by_lookup = defaultdict(list)
        self._by_term = defaultdict(list)
        self._by_follower: dict[str, dict[str, list[Item]]] = {}
        for item in self._items.values():
            self._by_lookup[item.lookup].append(item)
            for term in terms_of(item.search_text) if item.kind in SIGN_KINDS else ():
                self._by_term[item.kind, term].append(item)
            follower = follower_of(item.key) if item.kind == "entry" else ""
            self._by_follower.setdefault(item.lookup, {}).setdefault(follower, []).append(item)

    def find(self, lookups: Collection[str]) -> Iterator[StoredItem]:
        own = (item for lookup in lookups for item in self._by_lookup.get(lookup, ()))
        return self._over(own, self._below.find(lookups) if self._below else ())

    def find_short(self, lookups: Collection[str]) -> tuple[Iterator[StoredItem], list[Opening]]:
        lower, openings = self._below.find_short(lookups) if self._below else ((), ())
        own = {lookup: self._by_follower[lookup] for lookup in lookups if lookup in self._by_follower}
        short = (item for groups in own.values() for item in groups.get("", ()))
        own_openings = ((lookup, follower) for lookup, groups in own.items() for follower in groups if follower)
        return self._over(short, lower), [*own_openings, *openings]

    def find_long(self, opening: Opening) -> Iterator[StoredItem]:
        own = self._by_follower.get(opening[0], {}).get(opening[1], ())
        return self._over(own, self._below.find_long(opening) if self._below else ())

    def every(self, kind: Kind) -> Iterator[StoredItem]:
        own = (item for item in self._items.values() if item.kind == kind)
        return self._over(own, self._below.every(kind) if self._below else ())

    def mentioning(self, kind: Kind, terms: Collection[str]) -> Iterator[StoredItem]:
        own = dict.fromkeys(item for term in terms for item in self._by_term.get((kind, term), ()))
        return self._over(own, self._below.mentioning(kind, terms) if self._below else ())

    def summaries(self, kind: Kind) -> set[str]:
        own = (item.summary for item in self._items.values() if item.kind == kind)
        return {*own, *(self._below.summaries(kind) if self._below else ())}

    def targeting(self, words: Collection[str]) -> Iterator[StoredItem]:
        own = dict.fromkeys(item for word in sorted(wanted_words(words)) for item in self._by_target.get(word, ()))
        return self._over(own, _targeting(self._below, words))

    @cached_property
    def _by_target(self) -> dict[bytes, list[Item]]:
        found = defaultdict(list)
        for item in self._items.values():
            for word in target_words(item.key, item.search_text) if item.kind == "entry" else ():
                found[word].append(item)
        return found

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

    def find_short(self, lookups: Collection[str]) -> tuple[list[StoredItem], list[Opening]]:
        (stored, openings), (own, own_openings) = self._source.find_short(lookups), self._own.find_short(lookups)
        return self._amended(stored, own), [*own_openings, *openings]

    def find_long(self, opening: Opening) -> list[StoredItem]:
        return self._amended(self._source.find_long(opening), self._own.find_long(opening))

    def every(self, kind: Kind) -> list[StoredItem]:
        return self._amended(self._source.every(kind), self._own.every(kind))

    def mentioning(self, kind: Kind, terms: Collection[str]) -> list[StoredItem]:
        return self._amended(self._source.mentioning(kind, terms), self._own.mentioning(kind, terms))

    def summaries(self, kind: Kind) -> set[str]:
        return {*self._source.summaries(kind), *self._own.summaries(kind)}

    def targeting(self, words: Collection[str]) -> list[StoredItem]:
        return self._amended(_targeting(self._source, words), self._own.targeting(words))

    def _amended(self, stored: Iterable[StoredItem], own: Iterable[StoredItem]) -> list[StoredItem]:
        stored = list(stored)
        upper = [each for each in stored if each.layer in self._above]
        overridden = {each[:2] for each in upper}
        rest = [each for each in stored if each.layer not in self._above and each[:2] not in self._replaced]
        level = [each for each in rest if each.layer == self._layer]
        level += (each for each in own if each[:2] not in overridden)
        level.sort(key=lambda each: each.key)
        return [*upper, *level, *(each for each in rest if each.layer != self._layer)]
