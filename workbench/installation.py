"""Brings a home up to date on first use, and after an upgrade."""

from hashlib import sha256
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from filelock import FileLock

from workbench.accounts.models import User
from workbench.lexicons.models import ChangeSet, Installation, Origin
from workbench.lexicons.starters import load_starters, shipped_files


def prepare() -> Path | None:
    """Migrates and loads the starters and samples, where that is due. Returns the backup made before migrating."""
    with FileLock(settings.LEXWRIGHT_HOME / "prepare.lock"):
        if is_prepared():
            return None
        # Imported late: every command comes here, and few need the readers of trees.
        from workbench.corpora.sample import offer_sample_corpus

        backup = _migrate()
        load_starters()
        offer_sample_corpus()
        Installation.objects.update_or_create(pk=1, defaults={"fingerprint": _fingerprint()})
    return backup


def is_prepared() -> bool:
    """Whether the database was last brought up to date by this release."""
    has_table = Installation._meta.db_table in connection.introspection.table_names()
    return has_table and Installation.objects.filter(fingerprint=_fingerprint()).exists()


def holds_work() -> bool:
    """Whether there is more here than a first start makes."""
    return User.objects.exists() or ChangeSet.objects.filter(size__gt=0).exclude(origin=Origin.STARTER).exists()


def _fingerprint() -> str:
    migrations = sorted(Path(__file__).parent.glob("*/migrations/*.py"))
    digest = sha256()
    for path in (*migrations, *shipped_files()):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


def _migrate() -> Path | None:
    # Imported late: the migration machinery would slow the start of every command.
    from workbench.backups.dumping import dump_before
    from workbench.backups.schema import applied_migrations, shipped_migrations

    applied = applied_migrations()
    if applied == shipped_migrations():
        return None
    backup = dump_before("migration") if applied else None
    call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    return backup
