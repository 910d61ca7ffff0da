"""The only writer of revisions. Every change is one change set, made under its layer's lock."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Literal, NamedTuple

from django.db import connection, transaction
from django.dispatch import Signal

from translator.errors import quoted
from translator.items.kinds import Item, Kind, follower_of
from translator.text import searchable
from translator.trees.tags import WORD_CATEGORIES
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Conflict, NotFound, Refusal
from workbench.lexicons.catalogue import versions_beneath
from workbench.lexicons.models import STILL_CURRENT, ChangeSet, Layer, LayerKind, Name, Origin, Revision, State
from workbench.lexicons.rows import insert_rows
from workbench.lexicons.signs import SignChanges
from workbench.lexicons.stack import Stack, batches

_SORTED_BYTES = 800
# Sent with `change_set` once it is safely stored. A receiver's failure does not fail the change.
committed = Signal()
_RESHAPING_EDITS = 500


class Edit(NamedTuple):
    """What an item becomes. Unlike a parsed item it is small, so a whole import fits in memory.

    Without an `origin`, it gets its change set's.
    """

    kind: Kind
    key: str
    state: str
    lookup: str
    search: str
    summary: str = ""
    text: str = ""
    has_examples: bool = False
    origin: str = ""

    @property
    def name(self) -> Name:
        return self.kind, self.key

    @classmethod
    def of_item(cls, item: Item) -> "Edit":
        return cls(
            item.kind,
            item.key,
            State.PRESENT,
            item.lookup,
            item.search_text,
            item.summary,
            item.text,
            item.has_examples,
        )

    @classmethod
    def back_to(cls, old: Revision) -> "Edit":
        return cls(*old.name, old.state, old.lookup, old.search, old.summary, old.text, old.has_examples)

    @classmethod
    def removing(cls, revision: Revision, state: str = State.DELETED) -> "Edit":
        return cls(*revision.name, state, revision.lookup, searchable(revision.key))


class Latest(NamedTuple):
    """Of an item's current revision in a layer, what it takes to decide on the next."""

    layer_id: int
    kind: Kind
    key: str
    state: str
    origin: str
    text: str
    id: int
    number: int
    base_id: int | None


# Models would take five times as long over a large import.
ROW_COLUMNS = (*Edit._fields, "number", "base_id", "sort", "follower")
_COLUMNS = (*ROW_COLUMNS, "layer_id", "change_set_id", "version", "until")
Row = tuple[str | int | bytes | None, ...]


def sort_key(key: str) -> bytes:
    """The part of speech is set off by a NUL, so that `book NOUN` comes before `book club NOUN`."""
    headword, _, category = key.rpartition(" ")
    parts = (headword, category) if headword and category in WORD_CATEGORIES else (key,)
    return "\0".join(map(searchable, parts)).encode()[:_SORTED_BYTES]


def latest_rows(
    layers: Sequence[Layer], column: Literal["key", "lookup"], values: Sequence[str], but_for: str = ""
) -> list[Latest]:
    """For one batch of values, in the order of the layers. `but_for` is an origin to leave out."""
    if not (layers and values):
        return []
    ranks = {layer.pk: rank for rank, layer in enumerate(layers)}
    query = f"""SELECT {", ".join(Latest._fields)} FROM {Revision._meta.db_table}
        WHERE layer_id IN ({", ".join(map(str, ranks))}) AND {column} IN ({", ".join(["%s"] * len(values))})
        AND until = {STILL_CURRENT} AND origin <> %s"""
    with connection.cursor() as cursor:
        cursor.execute(query, [*values, str(but_for)])
        return sorted(map(Latest._make, cursor.fetchall()), key=lambda row: ranks[row.layer_id])


def rows_for(
    layer: Layer | None, beneath: Stack | None, edits: Sequence[Edit], bases: Mapping[Name, Revision | None]
) -> Iterator[tuple[int | None, Row]]:
    """For one batch: the id of the revision that each edit ends, and its `ROW_COLUMNS`. `beneath` is an addendum's."""
    names = [edit.name for edit in edits]
    found = latest_rows([layer] if layer else [], "key", [edit.key for edit in edits])
    earlier = {(each.kind, each.key): each for each in found}
    base_ids: dict[Name, int | None] = {}
    if beneath:
        for name, lower in beneath.tops(names).items():
            base_ids[name] = lower.base_id if beneath.layer_of(lower).is_addendum else lower.pk
        base_ids |= {name: each.base_id for name, each in earlier.items() if each.state != State.DELETED}
        base_ids |= {name: base.pk if (base := bases[name]) else None for name in names if name in bases}
    for name, edit in zip(names, edits, strict=True):
        ended = earlier.get(name)
        own = (*edit[:2], str(edit.state), *edit[3:-1], str(edit.origin))
        place = sort_key(edit.key), follower_of(edit.key) if edit.kind == "entry" else ""
        yield ended.id if ended else None, (*own, ended.number + 1 if ended else 1, base_ids.get(name), *place)


def current_revisions(layer: Layer, names: Sequence[Name]) -> dict[Name, Revision]:
    """The layer's own latest revisions of these items, tombstones included."""
    found: dict[Name, Revision] = {}
    for batch in batches(names):
        latest = Revision.objects.filter(layer=layer, key__in=[key for _, key in batch], until=STILL_CURRENT)
        by_name = {revision.name: revision for revision in latest}
        found |= {name: by_name[name] for name in batch if name in by_name}
    return found


class Writer:
    """Holds a layer's lock. `view` is what the layer shows: itself, over any `lower` addenda and the lexicon."""

    def __init__(self, layer: Layer, lower: Sequence[Layer]) -> None:
        self.layer = layer
        self.view = Stack.of(layer.main, [layer, *lower] if layer.is_addendum else [])
        self.beneath = Stack(layer.main, self.view.pins[1:])

    def shown_beneath(self, name: Name) -> bool:
        lower = self.beneath.top(name) if self.beneath.pins else None
        return lower is not None and lower.is_present

    def removal(self, top: Revision) -> Edit:
        """The edit after which the layer no longer shows the item."""
        return Edit.removing(top, State.HIDDEN if self.shown_beneath(top.name) else State.DELETED)

    def commit(
        self,
        edits: Sequence[Edit],
        author: User | None,
        message: str,
        origin: Origin = Origin.EDIT,
        accepted_by: User | None = None,
        bases: Mapping[Name, Revision | None] | None = None,
    ) -> ChangeSet:
        """An override keeps the base that it started from, unless `bases` gives it another."""
        refuse_bilingual(edits, self.layer.main)
        change_set = self.begin(len(edits), author, message, origin, accepted_by)
        beneath = self.beneath if self.layer.is_addendum else None
        place = self.layer.pk, change_set.pk, change_set.version, STILL_CURRENT
        for batch in batches(edit._replace(origin=edit.origin or origin) for edit in edits):
            rows = list(rows_for(self.layer, beneath, batch, bases or {}))
            Revision.objects.filter(pk__in=[ended for ended, _ in rows if ended]).update(until=change_set.version)
            insert_rows(Revision._meta.db_table, _COLUMNS, [(*row, *place) for _, row in rows])
        signs = SignChanges()
        signs.add(edits)
        signs.record(change_set)
        return change_set

    def begin(
        self,
        size: int,
        author: User | None,
        message: str,
        origin: Origin,
        accepted_by: User | None = None,
        undoes: int = 0,
    ) -> ChangeSet:
        """The next version, still without its revisions."""
        layer = self.layer
        layer.version += 1
        layer.save(update_fields=["version"])
        change_set = layer.change_sets.create(
            version=layer.version,
            origin=origin,
            message=message[: limits.MESSAGE_CHARACTERS],
            author=author,
            accepted_by=accepted_by,
            size=size,
            undoes=undoes,
            beneath=versions_beneath(layer),
        )
        transaction.on_commit(lambda: committed.send_robust(ChangeSet, change_set=change_set))
        if size >= _RESHAPING_EDITS and connection.vendor == "postgresql":
            transaction.on_commit(_refresh_statistics, robust=True)
        return change_set


def refuse_bilingual(edits: Sequence[Edit], shared: Layer) -> None:
    """A target stored in a shared layer would become the translation in every pair above it."""
    if shared.kind == LayerKind.PAIR:
        return
    for edit in edits:
        if edit.kind in ("entry", "test", "link", "link-rule") and edit.state == State.PRESENT:
            message = (
                f"{quoted(edit.key)} has targets, and {shared.name} is shared by pairs with other target languages."
            )
            raise Refusal(message, hint="Save it in a language pair, such as en-he.")


def _refresh_statistics() -> None:
    """Until it gets round to this itself, PostgreSQL plans queries for the layers as they were."""
    with connection.cursor() as cursor:
        cursor.execute(f"ANALYZE {Revision._meta.db_table}")


@contextmanager
def writing(layer: Layer, lower: Sequence[Layer] = ()) -> Iterator[Writer]:
    """A transaction in which nobody else changes the layer, so what is checked inside it stays true."""
    with transaction.atomic():
        # A no-key lock does not block rows that merely refer to the layer.
        locked = Layer.objects.select_for_update(no_key=True).filter(pk=layer.pk).first()
        if locked is None:
            raise NotFound("The addendum has been deleted.")
        if locked.main.is_archived:
            raise Conflict(f"{locked.main.name} is archived.", hint="An admin can bring it back.")
        yield Writer(locked, lower)
        layer.version = locked.version
