"""The only writer of revisions. Every change is one change set, made under its layer's lock."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from django.db import connection, transaction
from django.db.models import QuerySet
from django.dispatch import Signal

from translator.errors import quoted
from translator.items.kinds import Item, Kind
from translator.text import searchable
from translator.trees.tags import WORD_CATEGORIES
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Conflict, NotFound, Refusal
from workbench.lexicons.catalogue import versions_beneath
from workbench.lexicons.models import STILL_CURRENT, ChangeSet, Layer, LayerKind, Name, Origin, Revision, State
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


# Models would take five times as long over a large import, during which nobody else can write to SQLite.
_COLUMNS = (*Edit._fields, "layer_id", "change_set_id", "version", "until", "number", "base_id", "sort")
_INSERT = 'INSERT INTO {} ("{}") VALUES ({})'.format(
    Revision._meta.db_table, '", "'.join(_COLUMNS), ", ".join(["%s"] * len(_COLUMNS))
)


def sort_key(key: str) -> bytes:
    """The part of speech is set off by a NUL, so that `book NOUN` comes before `book club NOUN`."""
    headword, _, category = key.rpartition(" ")
    parts = (headword, category) if headword and category in WORD_CATEGORIES else (key,)
    return "\0".join(map(searchable, parts)).encode()[:_SORTED_BYTES]


def latest_with_keys(layer: Layer, keys: Sequence[str]) -> QuerySet[Revision]:
    return Revision.objects.filter(layer=layer, key__in=keys, until=STILL_CURRENT)


def current_revisions(layer: Layer, names: Sequence[Name]) -> dict[Name, Revision]:
    """The layer's own latest revisions of these items, tombstones included."""
    found: dict[Name, Revision] = {}
    for batch in batches(names):
        latest = latest_with_keys(layer, [key for _, key in batch])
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
        layer = self.layer
        if layer.main.kind != LayerKind.PAIR:
            _refuse_bilingual(edits, layer.main)
        layer.version += 1
        layer.save(update_fields=["version"])
        change_set = layer.change_sets.create(
            version=layer.version,
            origin=origin,
            message=message[: limits.MESSAGE_CHARACTERS],
            author=author,
            accepted_by=accepted_by,
            size=len(edits),
            beneath=versions_beneath(layer),
        )
        for batch in batches(edits):
            self._append(change_set, batch, bases or {})
        transaction.on_commit(lambda: committed.send_robust(ChangeSet, change_set=change_set))
        if len(edits) >= _RESHAPING_EDITS and connection.vendor == "postgresql":
            transaction.on_commit(_refresh_statistics, robust=True)
        return change_set

    def _append(self, change_set: ChangeSet, edits: Sequence[Edit], bases: Mapping[Name, Revision | None]) -> None:
        names = [edit.name for edit in edits]
        latest = latest_with_keys(self.layer, [edit.key for edit in edits])
        found = latest.values_list("kind", "key", "id", "number", "state", "base_id", named=True)
        by_name = {(each.kind, each.key): each for each in found}
        earlier = {name: by_name[name] for name in names if name in by_name}
        base_ids: dict[Name, int | None] = {}
        if self.layer.is_addendum:
            for name, lower in self.beneath.tops(names).items():
                base_ids[name] = lower.base_id if self.beneath.layer_of(lower).is_addendum else lower.pk
            base_ids |= {name: each.base_id for name, each in earlier.items() if each.state != State.DELETED}
            base_ids |= {name: base.pk if (base := bases[name]) else None for name in names if name in bases}
        Revision.objects.filter(pk__in=[each.id for each in earlier.values()]).update(until=change_set.version)
        rows = [
            (
                *edit._replace(state=str(edit.state), origin=str(edit.origin or change_set.origin)),
                *(self.layer.pk, change_set.pk, change_set.version, STILL_CURRENT),
                earlier[edit.name].number + 1 if edit.name in earlier else 1,
                base_ids.get(edit.name),
                sort_key(edit.key),
            )
            for edit in edits
        ]
        with connection.cursor() as cursor:
            cursor.executemany(_INSERT, rows)


def _refuse_bilingual(edits: Sequence[Edit], shared: Layer) -> None:
    """A target stored in a shared layer would become the translation in every pair above it."""
    for edit in edits:
        if edit.kind in ("entry", "test") and edit.state == State.PRESENT:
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
