"""A stack beside the same stack after a change, and what that change can reach."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from django.db.models import Q

from translator import impact
from translator.items.kinds import Item
from translator.items.notation import parse_item
from translator.items.source import AmendedSource
from translator.lexicon import Lexicon
from workbench.lexicons.models import Name, text_of
from workbench.lexicons.stack import Stack

_NAMES_IN_SQL = 100


class Amendment(NamedTuple):
    """`changes` has each changed item as it was and as it would be."""

    stack: Stack
    old: Lexicon
    new: Lexicon
    changes: dict[Name, tuple[Item | None, Item | None]]

    def reach(self) -> set[str]:
        return impact.reach(self.changes.values(), self.old, self._mentioning)

    def _mentioning(self, functions: Collection[str]) -> Iterator[str]:
        # SQLite ignores the case of ASCII letters only.
        is_plain = len(functions) <= _NAMES_IN_SQL and all(name.isascii() for name in functions)
        mentions = reduce(or_, (Q(text__icontains=name) for name in functions)) if is_plain else Q()
        has_call = re.compile("call|has", re.IGNORECASE)
        for entries in self.stack.shown(kind="entry"):
            yield from filter(has_call.search, entries.filter(mentions).values_list("text", flat=True).iterator())


def shown_items(stack: Stack, names: Sequence[Name]) -> dict[Name, Item]:
    return {name: parse_item(text) for name, top in stack.tops(names).items() if (text := text_of(top))}


def unsaved(stack: Stack, layer: str, items: Sequence[Item], removed: Sequence[Name]) -> Amendment:
    """As if saved to the layer labelled `layer`. One that is not in the stack goes on top, as a save would put it."""
    labels = [each.label for each in stack.layers]
    above = labels[: labels.index(layer)] if layer in labels else []
    after: dict[Name, Item | None] = dict.fromkeys(removed) | {(item.kind, item.key): item for item in items}
    tops = stack.tops(after)
    after = {
        name: item for name, item in after.items() if name not in tops or stack.layer_of(tops[name]).label not in above
    }
    before = shown_items(stack, list(after))
    source = AmendedSource(stack, layer, [item for item in after.values() if item], after, above)
    new = Lexicon(source, stack.lexicon.source, stack.lexicon.target)
    return Amendment(stack, stack.for_rules(), new, {name: (before.get(name), item) for name, item in after.items()})


def saved(before: Stack, after: Stack, names: Sequence[Name]) -> Amendment:
    old, new = shown_items(before, names), shown_items(after, names)
    return Amendment(
        before, before.for_rules(), after.for_rules(), {name: (old.get(name), new.get(name)) for name in names}
    )
