"""A change set of any size that keeps others waiting only for a moment.

Its rows are prepared in a temporary table, without any lock. Under the lock, only the items that have changed
meanwhile are looked at again, and then the database moves the rows by itself.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple
from uuid import uuid4

from django.db import DatabaseError, connection, transaction
from django.db.models import Q, Sum

from workbench.lexicons.models import STILL_CURRENT, ChangeSet, Layer, Name, Revision
from workbench.lexicons.rows import insert_rows
from workbench.lexicons.signs import SignChanges
from workbench.lexicons.stack import Pin, Stack, batches
from workbench.lexicons.store import ROW_COLUMNS, Edit, Writer, refuse_bilingual, rows_for, writing

_COLUMNS = ", ".join(f'"{name}"' for name in ROW_COLUMNS)
_RECHECKED_UNDER_LOCK = 1_000
_SQLITE_CACHE_KILOBYTES = 200_000


class Destination(NamedTuple):
    """A layer that may not be stored yet, as `view` shows it. `open` makes it if need be, in the final transaction."""

    view: Stack
    layer: Layer | None
    is_addendum: bool
    open: Callable[[], Layer]

    @classmethod
    def of(cls, layer: Layer, check: Callable[[], object] = lambda: None) -> "Destination":
        def open_() -> Layer:
            check()
            return layer

        return cls(Stack.of(layer.main, [layer] * layer.is_addendum), layer, layer.is_addendum, open_)


class Stage:
    """`view` and `layer` are the destination's, as they were when the stage last caught up with it."""

    def __init__(self, destination: Destination, table: str) -> None:
        self._table = table
        self.view, self.layer, self.is_addendum, self._open = destination
        self._positions: dict[Name, int] = {}
        self._written = 0
        self._signs = SignChanges()

    def __len__(self) -> int:
        return len(self._positions)

    def put(self, edits: Sequence[Edit], bases: Mapping[Name, Revision | None] | None = None) -> None:
        """One batch, of items that are not on the stage."""
        if not edits:
            return
        refuse_bilingual(edits, self.view.lexicon)
        main = self.view.main if self.is_addendum else None
        prepared = rows_for(self.layer, main, edits, bases or {})
        rows = [(position, earlier, *row) for position, (earlier, row) in enumerate(prepared, self._written)]
        self._positions.update((edit.name, position) for position, edit in enumerate(edits, self._written))
        self._written += len(rows)
        self._signs.add(edits)
        with _private_transaction():
            insert_rows(self._table, ("position", "earlier", *ROW_COLUMNS), rows)

    def take_back(self, names: Sequence[Name]) -> None:
        for batch in batches([self._positions.pop(name) for name in names if name in self._positions]):
            _execute(f"DELETE FROM {self._table} WHERE position IN ({', '.join(map(str, batch))})")

    @contextmanager
    def locked(self, recheck: Callable[[list[Name]], None]) -> Iterator[Writer]:
        """`recheck` is given the items that have changed in the view, and must put right what depends on them."""
        while True:
            with transaction.atomic(), writing(self._open()) as writer:
                missed = self._catch_up(writer)
                size = ChangeSet.objects.filter(missed).aggregate(all=Sum("size", default=0))["all"]
                if size <= _RECHECKED_UNDER_LOCK:
                    recheck(_names_in(missed))
                    yield writer
                    return
                # A layer that was made just now is not to outlive a failure.
                transaction.set_rollback(True)
            recheck(_names_in(missed))

    def move_into(self, change_set: ChangeSet) -> None:
        table, version = Revision._meta.db_table, change_set.version
        selected = _COLUMNS.replace('"origin"', "COALESCE(NULLIF(origin, ''), %s)")
        with _roomy_cache():
            _execute(f"UPDATE {table} SET until = %s WHERE id IN (SELECT earlier FROM {self._table})", version)
            _execute(
                f"""INSERT INTO {table} ({_COLUMNS}, layer_id, change_set_id, version, until)
                SELECT {selected}, %s, %s, %s, %s FROM {self._table} ORDER BY position""",
                *(str(change_set.origin), change_set.layer_id, change_set.pk, version, STILL_CURRENT),
            )
        self._signs.record(change_set)

    def _catch_up(self, writer: Writer) -> Q:
        """Returns the condition on change sets that they came in between."""
        seen = {pin.layer.pk: pin.version for pin in self.view.pins}
        self.view = Stack(writer.view.lexicon, [pin for pin in writer.view.pins if pin.version])
        self.layer = writer.layer if writer.layer.version else None
        later = (_between(pin, seen.get(pin.layer.pk, 0)) for pin in writer.view.pins)
        return Q(*later, _connector=Q.OR)


def _between(pin: Pin, seen: int) -> Q:
    return Q(layer=pin.layer.pk, version__gt=seen, version__lte=pin.version)


def _names_in(change_sets: Q) -> list[Name]:
    revisions = Revision.objects.filter(change_set__in=list(ChangeSet.objects.filter(change_sets)))
    return list(dict.fromkeys(revisions.values_list("kind", "key")))  # type: ignore[arg-type]


@contextmanager
def staging(destination: Destination) -> Iterator[Stage]:
    """The table is the connection's own, so it goes even if the process is killed."""
    types = {field.column: field.db_type(connection) for field in Revision._meta.concrete_fields}
    columns = ", ".join(f'"{name}" {types[name]}' for name in ROW_COLUMNS)
    table = f"staged_{uuid4().hex}"
    _execute(f"CREATE TEMPORARY TABLE {table} (position integer PRIMARY KEY, earlier bigint, {columns})")
    try:
        yield Stage(destination, table)
    finally:
        with suppress(DatabaseError):
            _execute(f"DROP TABLE {table}")


def _execute(statement: str, *values: str | int) -> None:
    with connection.cursor() as cursor:
        cursor.execute(statement, values)


@contextmanager
def _private_transaction() -> Iterator[None]:
    """For the temporary table alone. On SQLite `atomic` would take the whole database's write lock."""
    if connection.vendor != "sqlite":
        with transaction.atomic():
            yield
        return
    _execute("SAVEPOINT staging")
    try:
        yield
    finally:
        with suppress(DatabaseError):
            _execute("RELEASE staging")


@contextmanager
def _roomy_cache() -> Iterator[None]:
    """With its usual 2 MB, SQLite would write each page of an index many times."""
    if connection.vendor != "sqlite":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("PRAGMA cache_size")
        (usual,) = cursor.fetchone()
    _execute(f"PRAGMA cache_size = -{_SQLITE_CACHE_KILOBYTES}")
    try:
        yield
    finally:
        _execute(f"PRAGMA cache_size = {usual}")
