"""A stack beside the same stack after a change, and what that change can reach."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from django.db.models import Q

from translator import impact
from translator.items.kinds import Item
from translator.items.notation import is_sef, parse_item
from translator.items.source import AmendedSource
from translator.lexicon import Lexicon
from translator.rules.attributes import DOMAIN
from workbench.accounts.models import User
from workbench.lexicons import access
from workbench.lexicons.editing import PERSONAL, save_targets
from workbench.lexicons.models import STILL_CURRENT, Name, State, text_of
from workbench.lexicons.stack import Stack

# An addendum with more, such as a whole dictionary, is previewed as if it were on already.
_COMPARED_ITEMS = 5_000


class Amendment(NamedTuple):
    """`changes` has each changed item as it was and as it would be."""

    stack: Stack
    old: Lexicon
    new: Lexicon
    changes: dict[Name, tuple[Item | None, Item | None]]

    def reach(self) -> set[str]:
        return impact.reach(self.changes.values(), self.old, self._mentioning)

    def _mentioning(self, functions: Collection[str]) -> Iterator[str]:
        """By their text, since parsing every caller of OBJECT would take longer than a slice may."""
        # Not in SQL, whose idea of case is not the parser's: `Call fuß` calls FUSS.
        named = re.compile(rf"(?<![\w-])(?:{'|'.join(map(re.escape, functions))})(?![\w-])")
        # An SEF entry, which has a <, calls functions without naming them.
        may_call = Q(text__icontains="call") | Q(text__icontains="has") | Q(text__contains="<")
        for entries in self.stack.shown(kind="entry"):
            likely = entries.filter(may_call | Q(text__icontains=DOMAIN) if DOMAIN in functions else may_call)
            rows = likely.values_list("lookup", "text").iterator()
            for lookup, text in rows:
                if impact.calls_any(parse_item(text), functions) if is_sef(text) else named.search(text.upper()):
                    yield lookup


def shown_items(stack: Stack, names: Sequence[Name]) -> dict[Name, Item]:
    return {name: parse_item(text) for name, top in stack.tops(names).items() if (text := text_of(top))}


def drafted(user: User, stack: Stack, label: str | None, items: Sequence[Item], removed: Sequence[Name]) -> Amendment:
    """As if `user` saved to that layer, or else to the likeliest. `label` may also name a layer beneath the pair."""
    shown = stack.top(removed[0] if removed else (items[0].kind, items[0].key))
    label = label or save_targets(user, stack, shown)[0]
    if label != f"{user.username}/{PERSONAL}":
        if all(layer.label != label for layer in stack.layers):
            # Saving leaves it switched off, so this is what the edit does for those who switch it on.
            stack = stack.under(access.find_addendum(user, stack.lexicon, label))
        return unsaved(stack, label, items, removed)
    personal, layers = access.lookup_addendum(user, stack.lexicon, label), stack.layers
    if personal is None or (
        personal in layers and not (shown and stack.layer_of(shown) in layers[: layers.index(personal)])
    ):
        return unsaved(stack, label, items, removed)
    # Saving switches it on and puts it on top, and with it all that it holds.
    moved = Stack(stack.lexicon, [pin for pin in stack.pins if pin.layer != personal]).under(personal)
    own = personal.revisions.filter(until=STILL_CURRENT).exclude(state=State.DELETED).only("kind", "key", "layer")
    edit = unsaved(moved, label, items, removed)
    if own[_COMPARED_ITEMS:].exists():
        return edit
    move = saved(stack, moved, [*(revision.name for revision in own), *edit.changes])
    changes = move.changes | {name: (move.changes[name][0], item) for name, (_, item) in edit.changes.items()}
    return Amendment(stack, move.old, edit.new, changes)


def unsaved(stack: Stack, layer: str, items: Sequence[Item], removed: Sequence[Name]) -> Amendment:
    """As if saved to the layer labelled `layer`. One that is not in the stack goes on top."""
    labels = [each.label for each in stack.layers]
    above = labels[: labels.index(layer)] if layer in labels else []
    after: dict[Name, Item | None] = dict.fromkeys(removed) | {(item.kind, item.key): item for item in items}
    for name, top in stack.tops(after).items():
        item = after[name]
        # An unchanged text is not stored, so it stays in its layer.
        if stack.layer_of(top).label in above or (item and item.text.strip() == text_of(top)):
            del after[name]
    before = shown_items(stack, list(after))
    source = AmendedSource(stack, layer, [item for item in after.values() if item], after, above)
    new = Lexicon(source, stack.lexicon.source, stack.lexicon.target)
    return Amendment(stack, stack.for_rules(), new, {name: (before.get(name), item) for name, item in after.items()})


def saved(before: Stack, after: Stack, names: Sequence[Name]) -> Amendment:
    old, new = shown_items(before, names), shown_items(after, names)
    return Amendment(
        before, before.for_rules(), after.for_rules(), {name: (old.get(name), new.get(name)) for name in names}
    )
