"""Look-up through layers, each pinned at a version. The first layer that has an item's name wins."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from django.db import connection
from django.db.models import Exists, Func, IntegerField, OuterRef, QuerySet, Subquery

from translator.errors import quoted
from translator.items.kinds import Item, Kind
from translator.items.source import ItemSource, MemorySource, Opening, StoredItem
from translator.items.targets import search_words, target_words, wanted_words
from translator.lexicon import Lexicon
from translator.transfer.bilexicon import Bilexicon
from workbench.errors import NotFound
from workbench.lexicons.catalogue import shared_layers
from workbench.lexicons.models import TERM_CHARACTERS, Layer, LayerKind, Mention, Name, Revision, State

DRAFT = "draft"
_BATCH = 500
# A request asks for all of these more than once, and they are few enough to keep.
_FEW: tuple[Kind, ...] = ("function", "list", "tree", "lexical-rule", "link-rule", "schema")

Each = TypeVar("Each")


def batches(things: Iterable[Each], size: int = _BATCH) -> Iterator[list[Each]]:
    remaining = iter(things)
    return iter(lambda: list(islice(remaining, size)), [])


class Pin(NamedTuple):
    layer: Layer
    version: int


class Stack:
    """A snapshot, an `ItemSource` and a `TargetSource`. Later edits never show in it."""

    def __init__(self, lexicon: Layer, pins: Sequence[Pin]) -> None:
        self.lexicon = lexicon
        self.pins = tuple(pins)
        self._ranks = {pin.layer.pk: rank for rank, pin in enumerate(self.pins)}
        self._few: dict[Kind, list[StoredItem]] = {}

    @classmethod
    def of(cls, lexicon: Layer, addenda: Sequence[Layer] = (), at: str | None = None) -> "Stack":
        """`at` is a version or a release of the lexicon. It leaves the addenda as they are now."""
        upper = [Pin(layer, layer.version) for layer in addenda]
        if at is None:
            return cls(lexicon, [*upper, *(Pin(each, each.version) for each in (lexicon, *shared_layers(lexicon)))])
        is_number = at.isascii() and at.isdigit() and len(at) < 10
        past = (
            lexicon.change_sets.filter(version=int(at)).first()
            if is_number
            else lexicon.releases.filter(name=at).first()
        )
        if past is None:
            hint = f"Its versions are 0 to {lexicon.version}."
            raise NotFound(f"{lexicon.name} has no version or release {quoted(at)}.", hint=hint)
        return cls(lexicon, [*upper, Pin(lexicon, past.version), *_pins(past.beneath)])

    @classmethod
    def beneath_new_pair(cls, name: str, source: str, target: str) -> "Stack":
        """What a pair that is not stored yet would show."""
        pair = Layer(kind=LayerKind.PAIR, name=name, source=source, target=target)
        return cls(pair, [Pin(layer, layer.version) for layer in shared_layers(pair)])

    @classmethod
    def from_snapshot(cls, lexicon: Layer, snapshot: Sequence[Sequence[int]]) -> "Stack":
        return cls(lexicon, _pins(snapshot))

    @property
    def snapshot(self) -> list[list[int]]:
        return [[pin.layer.pk, pin.version] for pin in self.pins]

    @property
    def layers(self) -> list[Layer]:
        return [pin.layer for pin in self.pins]

    @property
    def addenda(self) -> list[Layer]:
        return [layer for layer in self.layers if layer.is_addendum]

    @property
    def main(self) -> "Stack":
        """Without the addenda."""
        return Stack(self.lexicon, [pin for pin in self.pins if not pin.layer.is_addendum])

    def under(self, addendum: Layer) -> "Stack":
        return Stack(self.lexicon, [Pin(addendum, addendum.version), *self.pins])

    def layer_of(self, revision: Revision) -> Layer:
        return self.pins[self._ranks[revision.layer_id]].layer

    def for_rules(self, drafts: Collection[Item] = ()) -> Lexicon:
        source: ItemSource = MemorySource(DRAFT, drafts, self) if drafts else self
        return Lexicon(source, self.lexicon.source, self.lexicon.target)

    def for_links(self, drafts: Collection[Item] = ()) -> Bilexicon:
        return Bilexicon(self.for_rules(drafts).items, self.lexicon.source, self.lexicon.target)

    def versions_of(self, name: Name) -> list[Revision]:
        """The item in every layer that has or hides it, from the top."""
        return sorted(self._standing.filter(kind=name[0], key=name[1]), key=self._rank)

    def top(self, name: Name) -> Revision | None:
        return next(iter(self.versions_of(name)), None)

    def tops(self, names: Iterable[Name]) -> dict[Name, Revision]:
        found: dict[Name, Revision] = {}
        for batch in batches(names):
            revisions = self._winners(self._standing.filter(key__in={key for _, key in batch}))
            found |= {name: revisions[name] for name in batch if name in revisions}
        return found

    def visible_in(self, pin: Pin) -> QuerySet[Revision]:
        """The revisions of one of the pins that no upper layer overrides. Hiding ones are among them."""
        own = Stack(self.lexicon, [pin])._standing
        upper = Stack(self.lexicon, self.pins[: self._ranks[pin.layer.pk]])
        return own.filter(~Exists(upper._of_outer_name())) if upper.pins else own

    def shown(self, **conditions: object) -> Iterator[QuerySet[Revision]]:
        """Layer by layer, the items that show and meet the conditions."""
        return (self.visible_in(pin).filter(state=State.PRESENT, **conditions) for pin in self.pins if pin.version)

    def text_of_outer_name(self) -> Subquery:
        """For a query of revisions: what this stack has under each one's name. Empty where it hides the item."""
        return Subquery(self._of_outer_name().order_by(_by_layer(self._ranks)).values("text")[:1])

    def find(self, lookups: Collection[str]) -> list[StoredItem]:
        return [item for batch in batches(lookups) for item in self._stored(_among("lookup", batch), batch)]

    def find_short(self, lookups: Collection[str]) -> tuple[list[StoredItem], list[Opening]]:
        items: list[StoredItem] = []
        openings: list[Opening] = []
        for batch in batches(lookups):
            # One query for both. The second part reads nothing but the index.
            among = _among("lookup", batch)
            longer = f"""SELECT DISTINCT 0, lookup, follower, '', 0, '' FROM {Revision._meta.db_table}
                WHERE layer_id IN ({self._layer_ids}) AND {among} AND '' < follower"""
            rows = self._rows(f"{among} AND follower = ''", batch * 2, f"UNION ALL {longer}")
            items += self._shown(row for row in rows if row[0])
            openings += (row[1:3] for row in rows if not row[0])
        return items, openings

    def find_long(self, opening: Opening) -> list[StoredItem]:
        return self._stored("lookup = %s AND follower = %s", opening)

    def every(self, kind: Kind) -> list[StoredItem]:
        if kind not in _FEW:
            return self._stored("kind = %s", [kind])
        if kind not in self._few:
            self._few[kind] = self._stored("kind = %s", [kind])
        return list(self._few[kind])

    def with_examples(self) -> list[tuple[int, str]]:
        """The ids and texts of the items that show and have examples, by kind and then in alphabetical order."""
        selects = [
            f"SELECT kind, sort, id, text {visible_sql(self.pins, rank, 'has_examples')} AND state = '{State.PRESENT}'"
            for rank, pin in enumerate(self.pins)
            if pin.version
        ]
        if not selects:
            return []
        with connection.cursor() as cursor:
            cursor.execute(" UNION ALL ".join(selects))
            return [row[2:] for row in sorted(cursor.fetchall(), key=lambda row: (row[0], bytes(row[1]), row[2]))]

    def mentioning(self, kind: Kind, terms: Collection[str]) -> list[StoredItem]:
        keys: set[str] = set()
        query = f"SELECT key FROM {Mention._meta.db_table} WHERE layer_id IN ({self._layer_ids}) AND kind = %s AND "
        with connection.cursor() as cursor:
            # The first release stored long terms whole.
            for batch in batches({*terms, *(term[:TERM_CHARACTERS] for term in terms)}):
                cursor.execute(query + _among("term", batch), [kind, *batch])
                keys.update(key for (key,) in cursor.fetchall())
        return self._named(kind, keys)

    def targeting(self, words: Collection[str]) -> list[StoredItem]:
        """One pass over the search column, however many the words. An index would cost every import its time."""
        wanted, table = wanted_words(words), Revision._meta.db_table
        ids: list[int] = []
        keys: set[str] = set()
        with connection.cursor() as cursor:
            for pin in (pin for pin in self.pins if pin.version and wanted):
                # The || keeps SQLite off the index of kinds, and on the listing index, which spares it the rows.
                cursor.execute(f"SELECT id, search FROM {table} WHERE kind || '' = 'entry' AND {standing_sql([pin])}")
                while rows := cursor.fetchmany(_BATCH):
                    ids += (pk for pk, search in rows if not wanted.isdisjoint(search_words(search)))
            for batch in batches(map(str, ids)):
                cursor.execute(f"SELECT key, search FROM {table} WHERE id IN ({', '.join(batch)})")
                keys.update(row[0] for row in cursor.fetchall() if not wanted.isdisjoint(target_words(*row)))
        ranks = {layer.label: rank for rank, layer in enumerate(self.layers)}
        return sorted(self._named("entry", keys), key=lambda item: (ranks[item.layer], item.key))

    def summaries(self, kind: Kind) -> list[str]:
        query = f"SELECT DISTINCT summary FROM {Revision._meta.db_table} WHERE kind = %s AND {self._standing_sql}"
        with connection.cursor() as cursor:
            cursor.execute(query, [kind])
            return [summary for (summary,) in cursor.fetchall()]

    @cached_property
    def _standing_sql(self) -> str:
        return standing_sql(self.pins)

    @cached_property
    def _layer_ids(self) -> str:
        return ", ".join(map(str, self._ranks)) or "NULL"

    @cached_property
    def _standing(self) -> QuerySet[Revision]:
        version = _by_layer({pin.layer.pk: pin.version for pin in self.pins})
        pinned = Revision.objects.filter(layer_id__in=self._ranks, version__lte=version, until__gt=version)
        return pinned.filter(state__in=(State.PRESENT, State.HIDDEN))

    def _of_outer_name(self) -> QuerySet[Revision]:
        return self._standing.filter(key=OuterRef("key"), kind=OuterRef("kind"))

    def _rank(self, revision: Revision) -> int:
        return self._ranks[revision.layer_id]

    def _winners(self, revisions: Iterable[Revision]) -> dict[Name, Revision]:
        winners: dict[Name, Revision] = {}
        for revision in sorted(revisions, key=lambda each: (self._rank(each), each.key)):
            winners.setdefault(revision.name, revision)
        return winners

    def _named(self, kind: Kind, keys: Iterable[str]) -> list[StoredItem]:
        items = (item for batch in batches(keys) for item in self._stored(_among("key", batch), batch))
        return [item for item in items if item.kind == kind]

    def _stored(self, condition: str, values: Sequence[str]) -> list[StoredItem]:
        return self._shown(self._rows(condition, values))

    def _rows(self, condition: str, values: Sequence[str], more: str = "") -> list[Any]:
        """In SQL, because nearly every sentence asks, and a queryset costs as much as running its rules."""
        query = f"""SELECT layer_id, kind, key, text, number, state FROM {Revision._meta.db_table}
            WHERE {condition} AND {self._standing_sql} {more}"""
        with connection.cursor() as cursor:
            cursor.execute(query, values)
            return list(cursor.fetchall())

    def _shown(self, found: Iterable[Any]) -> list[StoredItem]:
        rows = sorted(found, key=lambda row: (self._ranks[row[0]], row[2]))
        labels = {pin.layer.pk: pin.layer.label for pin in self.pins} if rows else {}
        winners: dict[Name, StoredItem | None] = {}
        for layer, kind, key, text, number, state in rows:
            item = StoredItem(kind, key, text, labels[layer], number)
            winners.setdefault((kind, key), item if state == State.PRESENT else None)
        return [item for item in winners.values() if item]


def standing_sql(pins: Sequence[Pin]) -> str:
    """The condition on revisions that they stand at these pins, and have or hide an item."""
    if not pins:
        return "FALSE"
    layers = ", ".join(f"{pin.layer.pk:d}" for pin in pins)
    # A plain number lets the planner estimate how many rows of a whole layer stand.
    version = _case("layer_id", {pin.layer.pk: pin.version for pin in pins}) if pins[1:] else f"{pins[0].version:d}"
    return f"layer_id IN ({layers}) AND version <= {version} AND until > {version} AND state <> '{State.DELETED}'"


def visible_sql(pins: Sequence[Pin], rank: int, condition: str) -> str:
    """From FROM on: the revisions of one pin that meet the condition, and that no pin above it overrides."""
    table, above = Revision._meta.db_table, [pin for pin in pins[:rank] if pin.version]
    return f"""FROM {table} own WHERE {condition} AND {standing_sql([pins[rank]])} AND NOT EXISTS (
        SELECT 1 FROM {table} WHERE key = own.key AND kind = own.kind AND {standing_sql(above)})"""


def _among(column: str, values: Sequence[str]) -> str:
    return f"{column} IN ({', '.join(['%s'] * len(values))})"


def _case(layer_id: str, numbers: Mapping[int, int]) -> str:
    return f"CASE {layer_id} {' '.join(f'WHEN {layer:d} THEN {number:d}' for layer, number in numbers.items())} END"


def _by_layer(numbers: Mapping[int, int]) -> Func:
    """A number for each layer's id. Django takes longer to build a condition per layer than the query takes."""
    return Func("layer_id", template=_case("%(expressions)s", numbers), output_field=IntegerField())


def _pins(snapshot: Sequence[Sequence[int]]) -> list[Pin]:
    layers = Layer.objects.select_related("owner").in_bulk([pk for pk, _ in snapshot])
    if len(layers) < len(snapshot):
        raise NotFound("An addendum of this snapshot has been deleted.")
    return [Pin(layers[pk], version) for pk, version in snapshot]
