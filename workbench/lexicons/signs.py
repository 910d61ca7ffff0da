"""What a change set owes to signs, links and their rules: an index of their words, and that none loses its footing."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Protocol

from django.db.models import Q

from translator.errors import quoted
from translator.items.kinds import Kind
from translator.items.sign_kinds import SIGN_KINDS, terms_of
from translator.items.source import ItemSource, StoredItem
from translator.transfer.checking import dependants
from workbench.errors import Conflict
from workbench.lexicons.catalogue import lexicons
from workbench.lexicons.models import TERM_CHARACTERS, ChangeSet, Layer, LayerKind, Mention, Name, Origin, State
from workbench.lexicons.rows import insert_rows
from workbench.lexicons.stack import Stack

_LISTED = 20


class _Edit(Protocol):
    @property
    def name(self) -> Name: ...
    @property
    def state(self) -> str: ...
    @property
    def search(self) -> str: ...


class SignChanges:
    def __init__(self) -> None:
        self._mentions: list[tuple[Kind, str, str]] = []
        self._removed: list[Name] = []

    def add(self, edits: Iterable[_Edit]) -> None:
        for edit in edits:
            kind, key = edit.name
            if kind in SIGN_KINDS and edit.state == State.PRESENT:
                self._mentions += ((kind, term[:TERM_CHARACTERS], key) for term in terms_of(edit.search))
            elif kind in ("sign", "lexical-rule"):
                self._removed.append(edit.name)

    def record(self, change_set: ChangeSet) -> None:
        """Once its revisions are written, and inside its transaction."""
        layer = change_set.layer
        if self._mentions:
            rows = [(layer.pk, *mention) for mention in self._mentions]
            insert_rows(Mention._meta.db_table, ("layer_id", "kind", "term", "key"), rows)
        # An upgrade must go through, and a reviewer who clears an addendum is not to learn what else is in it.
        is_exempt = change_set.origin == Origin.STARTER or (change_set.origin == Origin.PROPOSAL and layer.is_addendum)
        if self._removed and not is_exempt:
            _refuse_if_needed(Stack.of(layer.main, [layer] if layer.is_addendum else []), self._removed)


def needing(items: ItemSource, stack: Stack, name: Name) -> Iterator[tuple[Layer, StoredItem]]:
    """What names a sign or a rule among the stack's `items`, and for a language in the pairs above it too.

    Never in another's addendum, whose links are private.
    """
    lexicon = stack.lexicon
    yield from ((lexicon, each) for each in dependants(items, *name, (lexicon.source, lexicon.target)))
    if lexicon.kind == LayerKind.LANGUAGE and not stack.addenda:
        pairs = lexicons().filter(Q(source=lexicon.name) | Q(target=lexicon.name), kind=LayerKind.PAIR)
        for pair in pairs.filter(is_archived=False):
            above = Stack.of(pair)
            top = above.top(name)
            if top is None or top.layer_id != pair.pk:
                found = dependants(above, *name, (pair.source, pair.target))
                yield from ((pair, each) for each in found if each.layer != lexicon.name)


def _refuse_if_needed(stack: Stack, removed: list[Name]) -> None:
    shown = stack.tops(removed)
    for name in (each for each in removed if each not in shown or not shown[each].is_present):
        if found := list(islice(needing(stack, stack, name), _LISTED + 1)):
            named = (f"the {each.kind.replace('-', ' ')} {quoted(each.key, 80)} in {at.name}" for at, each in found)
            listed = ", ".join(islice(named, _LISTED)) + " and others" * (len(found) > _LISTED)
            hint = "Nothing was stored. Change or delete those first."
            raise Conflict(f"{quoted(name[1])} is needed by {listed}.", hint=hint)
