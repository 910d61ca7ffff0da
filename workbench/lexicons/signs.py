"""What a change set owes to signs, links and their rules: an index of their words, and that none loses its footing."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Protocol

from django.db.models import Q

from translator.errors import quoted
from translator.items.kinds import Kind
from translator.items.sign_kinds import SIGN_KINDS, terms_of
from translator.transfer.checking import dependants
from workbench.errors import Conflict
from workbench.lexicons.catalogue import lexicons
from workbench.lexicons.models import ChangeSet, Layer, LayerKind, Mention, Name, Origin, State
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
                self._mentions += ((kind, term, key) for term in terms_of(edit.search))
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
        for stack in _stacks_over(layer) if self._removed and not is_exempt else ():
            shown = stack.tops(self._removed)
            for name in self._removed:
                if name not in shown or not shown[name].is_present:
                    _refuse_if_needed(stack, name)


def _stacks_over(layer: Layer) -> Iterator[Stack]:
    """Never with another's addendum, whose links are private."""
    yield Stack.of(layer.main, [layer] if layer.is_addendum else [])
    if layer.kind == LayerKind.LANGUAGE:
        pairs = lexicons().filter(Q(source=layer.name) | Q(target=layer.name), kind=LayerKind.PAIR, is_archived=False)
        yield from map(Stack.of, pairs)


def _refuse_if_needed(stack: Stack, name: Name) -> None:
    lexicon = stack.lexicon
    if needing := list(islice(dependants(stack, *name, (lexicon.source, lexicon.target)), _LISTED + 1)):
        named = (f"the {each.kind.replace('-', ' ')} {quoted(each.key, 80)}" for each in needing[:_LISTED])
        listed = ", ".join(named) + " and others" * (len(needing) > _LISTED)
        message = f"{quoted(name[1])} is needed in {lexicon.name} by {listed}."
        raise Conflict(message, hint="Nothing was stored. Change or delete those first.")
