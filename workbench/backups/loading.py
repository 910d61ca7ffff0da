"""Replaces what the database holds with a backup's rows, in one transaction."""

import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, DataError, IntegrityError, connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model
from django.db.utils import ConnectionHandler

from workbench.backups import archive
from workbench.backups.dumping import dump
from workbench.backups.schema import applied_migrations, columns_of, models_after, shipped_migrations
from workbench.errors import Refusal

_ROWS_AT_ONCE = 500


@contextmanager
def up_to_date(path: Path) -> Iterator[Path]:
    """A sound backup with this release's tables. An older one is migrated aside, so a failure changes nothing."""
    migrations, shipped = archive.verify(path), shipped_migrations()
    if migrations - shipped:
        raise archive.from_later_release()
    if migrations == shipped:
        yield path
        return
    with tempfile.TemporaryDirectory(dir=settings.LEXWRIGHT_HOME, prefix="restoring-") as folder:
        migrated = Path(folder, "migrated.backup")
        with _scratch_database(Path(folder, "scratch.sqlite3")):
            _migrate_to(migrations)
            load(path)
            call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
            dump(migrated)
        yield migrated


def load(path: Path) -> None:
    """The database must have been through the same migrations as the backup."""
    models = models_after(applied_migrations())
    unfilled = dict(models)
    tables = [model._meta.db_table for model in models.values()]
    try:
        with transaction.atomic():
            _execute(connection.ops.sql_flush(no_style(), tables, reset_sequences=True))
            for table in archive.read_tables(path):
                if table.name not in unfilled:
                    raise archive.damaged()
                _insert(unfilled.pop(table.name), table)
            if unfilled:
                raise archive.damaged()
            connection.check_constraints()
            _execute(connection.ops.sequence_reset_sql(no_style(), list(models.values())))
    except (DataError, IntegrityError) as error:
        cause = str(error).partition("\n")[0]
        raise Refusal(f"The database refuses the backup's rows, and is as it was: {cause}") from None


def _insert(model: type[Model], table: archive.Table) -> None:
    """Plain SQL, because saving a model may change its values, as `auto_now` does."""
    known = columns_of(model)
    if sorted(table.columns) != sorted(known):
        raise archive.damaged()
    fields = [known[name] for name in table.columns]
    database = connections[DEFAULT_DB_ALIAS]
    quote = database.ops.quote_name
    names = ", ".join(quote(str(field.column)) for field in fields)
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
    rows = (
        [field.get_db_prep_save(field.to_python(value), database) for field, value in zip(fields, row, strict=True)]
        for row in table.rows
    )
    try:
        with database.cursor() as cursor:
            while batch := list(islice(rows, _ROWS_AT_ONCE)):
                cursor.executemany(statement, batch)
    except (ValidationError, TypeError, ValueError, OverflowError):
        raise archive.damaged() from None


def _migrate_to(migrations: Collection[archive.Migration]) -> None:
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    in_order = dict.fromkeys(each for target in sorted(migrations) for each in graph.forwards_plan(target))
    executor.migrate(list(in_order), plan=[(graph.nodes[each], False) for each in in_order])


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


@contextmanager
def _scratch_database(path: Path) -> Iterator[None]:
    """Takes the default's place, so that a migration that names no database cannot reach the real one."""
    real = connections[DEFAULT_DB_ALIAS]
    scratch = ConnectionHandler({DEFAULT_DB_ALIAS: {"ENGINE": "django.db.backends.sqlite3", "NAME": path}})
    connections[DEFAULT_DB_ALIAS] = scratch[DEFAULT_DB_ALIAS]
    try:
        yield
    finally:
        scratch.close_all()
        connections[DEFAULT_DB_ALIAS] = real
