"""Lists the items that a stack shows, in alphabetical order, without reading more of them than a page needs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from django.db import connection

from translator.text import searchable
from workbench import limits
from workbench.lexicons.models import Layer, Revision
from workbench.lexicons.stack import Stack, visible_sql
from workbench.lexicons.store import sort_key

# This is SQL, not a queryset, for speed: the database merges the layers and stops at the limit, and the test that
# rules out most rows is the first that it makes on each of them.
_FIRST = "ORDER BY 1, 2 LIMIT %(most)s"
# No UTF-8 text has the byte FF, so it bounds every key that starts with the query.
_AFTER_ALL_TEXT = b"\xff"


class Matches(NamedTuple):
    """Counting stops a little past the page, or past `limits.COUNTED_MATCHES`; then `has_more` is set."""

    revisions: list[Revision]
    total: int
    has_more: bool


def search(stack: Stack, query: str, kind: str | None, layer: Layer | None, page: slice) -> Matches:
    """Keys that start with the query come first, then items that hold it in their key or targets."""
    wanted = max(page.stop, limits.COUNTED_MATCHES)
    of_kind = "kind = %(kind)s" if kind else "TRUE"
    conditions = [of_kind]
    if text := searchable(query):
        starts = "sort >= %(start)s AND sort < %(end)s"
        holds = f"{'instr' if connection.vendor == 'sqlite' else 'strpos'}(search, %(text)s) > 0"
        conditions = [f"{starts} AND {of_kind}", f"{holds} AND {of_kind} AND NOT ({starts})"]
    values = {"kind": kind, "text": text, "start": sort_key(query), "end": sort_key(query) + _AFTER_ALL_TEXT}
    ids: list[int] = []
    for condition in conditions:
        if len(ids) <= wanted:
            is_sparse = condition != conditions[0] and len(text) > 1
            ids += _sorted_ids(stack, layer, condition, values | {"most": wanted + 1 - len(ids)}, is_sparse)
    shown = Revision.objects.only("layer", "kind", "key", "summary", "number", "state").in_bulk(ids[page])
    return Matches([shown[pk] for pk in ids[page] if pk in shown], min(len(ids), wanted), len(ids) > wanted)


def _sorted_ids(
    stack: Stack, layer: Layer | None, condition: str, values: Mapping[str, Any], is_sparse: bool
) -> list[int]:
    selects = [
        f"SELECT sort, id {visible_sql(stack.pins, rank, condition)}"
        for rank, pin in enumerate(stack.pins)
        if pin.version and layer in (None, pin.layer)
    ]
    if not selects:
        return []
    if connection.vendor != "sqlite" and not is_sparse:
        # Otherwise PostgreSQL scans each layer and sorts all its matches, which pays only where they are few.
        selects = [f"SELECT * FROM ({each} {_FIRST}) AS layer" for each in selects]
    with connection.cursor() as cursor:
        cursor.execute(f"{' UNION ALL '.join(selects)} {_FIRST}", values)
        return [pk for _, pk in cursor.fetchall()]
