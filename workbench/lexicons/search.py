"""Lists the items that a stack shows, in alphabetical order, without reading more of them than a page needs."""

import heapq
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from django.db.models import Q, Value
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan

from translator.text import searchable
from workbench import limits
from workbench.lexicons.models import Layer, Revision
from workbench.lexicons.stack import Stack
from workbench.lexicons.store import sort_key


class Matches(NamedTuple):
    """Counting stops a little past the page, or past `limits.COUNTED_MATCHES`; then `has_more` is set."""

    revisions: list[Revision]
    total: int
    has_more: bool


def search(stack: Stack, query: str, kind: str | None, layer: Layer | None, page: slice) -> Matches:
    """Keys that start with the query come first, then items that hold it in their key or targets."""
    wanted = max(page.stop, limits.COUNTED_MATCHES)
    narrowed = Q(kind=kind) if kind else Q()
    groups = [narrowed]
    if text := searchable(query):
        # No UTF-8 text has the byte FF, so it bounds every key that starts with the query.
        starts = Q(sort__gte=sort_key(query), sort__lt=sort_key(query) + b"\xff")
        groups = [narrowed & starts, narrowed & Q(GreaterThan(StrIndex("search", Value(text)), 0)) & ~starts]
    found = chain.from_iterable(_sorted_ids(stack, group, layer, wanted + 1) for group in groups)
    ids = list(islice(found, wanted + 1))
    shown = Revision.objects.defer("text", "search").in_bulk(ids[page])
    return Matches([shown[pk] for pk in ids[page]], min(len(ids), wanted), len(ids) > wanted)


def _sorted_ids(stack: Stack, condition: Q, layer: Layer | None, most: int) -> Iterator[int]:
    pins = [pin for pin in stack.pins if pin.version and layer in (None, pin.layer)]
    rows = (stack.visible_in(pin).filter(condition).order_by("sort", "pk").values_list("sort", "pk") for pin in pins)
    return (pk for _, pk in heapq.merge(*(((bytes(sort), pk) for sort, pk in each[:most]) for each in rows)))
