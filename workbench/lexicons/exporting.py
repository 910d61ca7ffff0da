"""Writes the items that a stack shows as a `.lex` file."""

import heapq
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from translator.items import lex
from translator.items.kinds import KINDS
from workbench.lexicons.models import State
from workbench.lexicons.stack import Stack


def export_lex(stack: Stack, top_only: bool = False) -> Iterator[str]:
    """The order depends on kinds and keys alone, so two exports can be compared line by line."""
    return lex.write(_texts(stack, top_only))


def _texts(stack: Stack, top_only: bool) -> Iterator[str]:
    for kind in KINDS:
        layers = []
        for pin in stack.pins[:1] if top_only else stack.pins:
            present = stack.visible_in(pin).filter(kind=kind, state=State.PRESENT)
            rows = present.order_by("sort").values_list("sort", "key", "text").iterator()
            layers.append(((bytes(sort), key, text) for sort, key, text in rows))
        for _, same_sort in groupby(heapq.merge(*layers, key=itemgetter(0)), key=itemgetter(0)):
            yield from (text for _, _, text in sorted(same_sort))
