"""Writes the items that a stack shows as a `.lex` file, and lists them for other formats."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from translator.errors import quoted
from translator.items import lex
from translator.items.kinds import KINDS, Kind, SuiteSentence, suite_lookup
from translator.items.notation import parse_item
from workbench.errors import NotFound
from workbench.lexicons.models import State
from workbench.lexicons.stack import Stack

_LISTED_SUITES = 20


def export_lex(stack: Stack, top_only: bool = False) -> Iterator[str]:
    """The order depends on kinds and keys alone, so two exports can be compared line by line."""
    return lex.write(stored_texts(stack, top_only, KINDS))


def stored_tests(stack: Stack, suite: str = "", top_only: bool = False) -> Iterator[SuiteSentence]:
    """Those of one suite, or of all. A wrong name is refused at once, before a file is begun."""
    if suite:
        _check_suite(stack, suite)
    conditions = {"lookup": suite_lookup(suite)} if suite else {}
    items = map(parse_item, stored_texts(stack, top_only, ["test"], **conditions))
    return (item for item in items if isinstance(item, SuiteSentence))


def _check_suite(stack: Stack, suite: str) -> None:
    layers = (layer.values_list("lookup", flat=True).distinct() for layer in stack.shown(kind="test"))
    names = sorted({lookup.removeprefix(suite_lookup("")) for layer in layers for lookup in layer})
    if suite not in names:
        listed = ", ".join(map(quoted, names[:_LISTED_SUITES])) + ", …" * (len(names) > _LISTED_SUITES)
        hint = f"Its suites are {listed}." if names else "It has no suites yet."
        raise NotFound(f"{stack.lexicon.name} has no suite {quoted(suite, 64)}.", hint=hint)


def stored_texts(stack: Stack, top_only: bool, kinds: Iterable[Kind], **conditions: str) -> Iterator[str]:
    for kind in kinds:
        layers = []
        for pin in stack.pins[:1] if top_only else stack.pins:
            present = stack.visible_in(pin).filter(kind=kind, state=State.PRESENT, **conditions)
            rows = present.order_by("sort").values_list("sort", "key", "text").iterator()
            layers.append(((bytes(sort), key, text) for sort, key, text in rows))
        for _, same_sort in groupby(heapq.merge(*layers, key=itemgetter(0)), key=itemgetter(0)):
            yield from (text for _, _, text in sorted(same_sort))


def count_items(stack: Stack, top_only: bool, kind: Kind) -> int:
    pins = stack.pins[:1] if top_only else stack.pins
    return sum(stack.visible_in(pin).filter(kind=kind, state=State.PRESENT).count() for pin in pins)
