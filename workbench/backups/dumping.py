"""Writes the database to a backup, as it stands at one moment, without holding up anyone's save."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction
from django.db.models import Model
from django.utils import timezone

from workbench.backups import archive
from workbench.backups.schema import applied_migrations, columns_of, models_after

# Whoever read a sign-in's key in a backup could use it. Tokens and passwords are stored as digests.
# An upload lasts only as long as its import.
_LEFT_EMPTY = frozenset({"sessions.session", "exchange.uploadpiece"})
_ROWS_AT_ONCE = 500


def dump(path: Path) -> None:
    with _one_moment():
        applied = applied_migrations()
        archive.write(path, applied, (_table(*each) for each in models_after(applied).items()))


def dump_before(event: str) -> Path:
    """A backup in the home, to undo what is about to happen."""
    path: Path = settings.LEXWRIGHT_HOME / "backups" / f"before-{event}-{timezone.now():%Y%m%d-%H%M%S-%f}.backup"
    path.parent.mkdir(mode=0o700, exist_ok=True)
    dump(path)
    return path


def _table(name: str, model: type[Model]) -> archive.Table:
    columns = list(columns_of(model))
    rows = model._base_manager.order_by("pk").values_list(*columns)
    return archive.Table(name, columns, () if name in _LEFT_EMPTY else rows.iterator(_ROWS_AT_ONCE))


@contextmanager
def _one_moment() -> Iterator[None]:
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
                yield
        else:
            # Not `atomic`, which the settings make take the write lock.
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                connection.connection.rollback()
