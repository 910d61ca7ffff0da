"""Queries for layers that every request makes. Django takes longer to write one than the database to answer it."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, ParamSpec

from django.db import DEFAULT_DB_ALIAS, connection
from django.db.models import QuerySet

from workbench.lexicons.models import Layer

_REMEMBERED_QUERIES = 1_000
_FIELDS = [field.attname for field in Layer._meta.concrete_fields]

Arguments = ParamSpec("Arguments")


def compiled(query: Callable[Arguments, QuerySet[Layer]]) -> Callable[Arguments, list[Layer]]:
    """Keeps the query's SQL for each set of arguments, and never its rows. It joins no related objects."""

    @lru_cache(_REMEMBERED_QUERIES)
    def sql(*arguments: Any, **named: Any) -> tuple[str, Any]:
        return query(*arguments, **named).values_list(*_FIELDS).query.sql_with_params()

    def layers(*arguments: Arguments.args, **named: Arguments.kwargs) -> list[Layer]:
        with connection.cursor() as cursor:
            cursor.execute(*sql(*arguments, **named))  # type: ignore[arg-type]
            return [Layer.from_db(DEFAULT_DB_ALIAS, _FIELDS, row) for row in cursor.fetchall()]

    return layers
