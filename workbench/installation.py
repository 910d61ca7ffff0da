"""Brings a home up to date on first use, and after an upgrade."""

import sqlite3
from contextlib import closing
from hashlib import sha256
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone
from filelock import FileLock

from workbench.errors import Refusal
from workbench.lexicons.models import Installation
from workbench.lexicons.starters import load_starters, shipped_files


def prepare() -> Path | None:
    """Migrates and loads the starter lexicons, where that is due. Returns the backup made before migrating."""
    fingerprint = _fingerprint()
    with FileLock(settings.LEXWRIGHT_HOME / "prepare.lock"):
        has_table = Installation._meta.db_table in connection.introspection.table_names()
        if has_table and Installation.objects.filter(fingerprint=fingerprint).exists():
            return None
        backup = _migrate()
        load_starters()
        Installation.objects.update_or_create(pk=1, defaults={"fingerprint": fingerprint})
    return backup


def _fingerprint() -> str:
    migrations = sorted(Path(__file__).parent.glob("*/migrations/*.py"))
    digest = sha256()
    for path in (*migrations, *shipped_files()):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


def _migrate() -> Path | None:
    executor = MigrationExecutor(connection)
    loader = executor.loader
    if set(loader.applied_migrations) - set(loader.graph.nodes):
        raise Refusal("The database was written by a later version of Lexwright.", hint="Upgrade Lexwright.")
    if not executor.migration_plan(loader.graph.leaf_nodes()):
        return None
    backup = _copy_sqlite() if loader.applied_migrations and connection.vendor == "sqlite" else None
    call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    return backup


def _copy_sqlite() -> Path:
    path: Path = settings.LEXWRIGHT_HOME / "backups" / f"before-migration-{timezone.now():%Y%m%d-%H%M%S}.sqlite3"
    path.parent.mkdir(exist_ok=True)
    with closing(sqlite3.connect(path)) as copy:
        connection.connection.backup(copy)
    return path
