"""Writing and deleting many rows. SQLite has one writer at a time, so each write must be over in a moment."""

import time
from collections.abc import Callable, Sequence
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.models import Field, Model, QuerySet

DELETED_AT_ONCE = 1_000


def insertion(rows: Sequence[Model]) -> Callable[[], None]:
    """Prepares rows of one model. Unlike `bulk_create`, the function returned holds the lock only to write them."""
    fields = [field for field in rows[0]._meta.concrete_fields if not field.primary_key]
    columns = ", ".join(f'"{field.column}"' for field in fields)
    statement = f"INSERT INTO {rows[0]._meta.db_table} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    return _writing(statement, rows, fields)


def update(rows: Sequence[Model], names: Sequence[str]) -> None:
    if rows:
        meta = rows[0]._meta
        fields = [field for field in meta.concrete_fields if field.name in names]
        columns = ", ".join(f'"{field.column}" = %s' for field in fields)
        _writing(f"UPDATE {meta.db_table} SET {columns} WHERE id = %s", rows, [*fields, meta.pk])()


def _writing(statement: str, rows: Sequence[Model], fields: "Sequence[Field[Any, Any]]") -> Callable[[], None]:
    database = connections[DEFAULT_DB_ALIAS]
    values = [[field.get_db_prep_save(getattr(row, field.attname), database) for field in fields] for row in rows]

    def write() -> None:
        with transaction.atomic(savepoint=False), database.cursor() as cursor:
            cursor.executemany(statement, values)

    return write


def delete_gradually(rows: QuerySet[Any]) -> None:
    """For rows that nothing refers to."""
    while batch := list(rows.values_list("pk", flat=True)[:DELETED_AT_ONCE]):
        started = time.monotonic()
        rows.model.objects.filter(pk__in=batch).delete()
        if len(batch) == DELETED_AT_ONCE and not connections[DEFAULT_DB_ALIAS].in_atomic_block:
            # Waiting writers do not queue but poll, so the lock has to stand free for a while.
            time.sleep(min(time.monotonic() - started, 0.1))
