"""Which migrations a database has been through, and the tables that it has as a result."""

from collections.abc import Collection
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Field, Model

from workbench.backups.archive import Migration
from workbench.errors import Refusal


def shipped_migrations() -> set[Migration]:
    return set(MigrationLoader(None).graph.nodes)


def applied_migrations() -> set[Migration]:
    applied = set(MigrationRecorder(connection).applied_migrations())
    if applied - shipped_migrations():
        hint = "Upgrade Lexwright, or restore an earlier backup into an empty home and database."
        raise Refusal("The database was written by a later version of Lexwright.", hint=hint)
    return applied


def models_after(migrations: Collection[Migration]) -> dict[str, type[Model]]:
    """Every table, those of many-to-many fields too, as these migrations leave it."""
    apps = MigrationLoader(None).graph.make_state(sorted(migrations)).apps
    models = apps.get_models(include_auto_created=True)
    return {model._meta.label_lower: model for model in models if not model._meta.proxy}


def columns_of(model: type[Model]) -> "dict[str, Field[Any, Any]]":
    return {field.attname: field for field in model._meta.local_concrete_fields if not field.generated}
