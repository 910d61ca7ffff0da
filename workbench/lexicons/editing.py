"""A user's changes to single items. Each names the revision it started from, and is refused if that has moved."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction

from translator.errors import quoted
from workbench.accounts.models import User
from workbench.errors import Conflict, NotFound, Stale
from workbench.lexicons import access, addenda
from workbench.lexicons.checking import checked_item
from workbench.lexicons.models import Layer, Name, Revision, State, text_of
from workbench.lexicons.stack import Stack
from workbench.lexicons.store import Edit, Writer, writing

PERSONAL = "personal"
# The tag of an item that no layer has.
ABSENT = '"absent"'


def etag_of(revision: Revision | None) -> str:
    return revision.etag if revision else ABSENT


def save_targets(user: User, stack: Stack, shown: Revision | None = None) -> list[str]:
    """The layers where a save would take effect, the likeliest first. An addendum that is on comes before main."""
    source = stack.layer_of(shown) if shown else stack.lexicon
    reach = stack.addenda[: stack.addenda.index(source) + 1] if source.is_addendum else [*stack.addenda, stack.lexicon]
    editable = [layer.label for layer in reach if access.may_edit(user, layer)]
    own_first = [source.label] if source.is_addendum and source.label in editable else []
    return list(dict.fromkeys([*own_first, *editable, f"{user.username}/{PERSONAL}"]))


def layer_to_write(user: User, stack: Stack, label: str, shown: Revision | None = None) -> Layer:
    """The personal addendum is made on first use, and is moved to where the save will show."""
    if label != f"{user.username}/{PERSONAL}":
        layer = access.find_layer(user, stack.lexicon, label)
        access.require_editor(user, layer)
        return layer
    layer = addenda.own_addendum(user, stack.lexicon, PERSONAL)
    active = access.active_addenda(user, stack.lexicon)
    if layer not in active or (shown and stack.layer_of(shown) in active[: active.index(layer)]):
        addenda.put_on_top(user, layer)
    return layer


class Editor:
    """`stack` is what the user is looking at. `layer` is a label to save to; without it the likeliest is taken."""

    def __init__(self, user: User, stack: Stack, layer: str | None, message: str = "") -> None:
        self._user = user
        self._stack = stack
        self._label = layer
        self._message = message

    def create(self, text: str) -> tuple[Layer, Name]:
        item = checked_item(text, self._stack)
        name = item.kind, item.key
        with self._writing(name) as writer:
            self._require_free(writer, name)
            writer.commit([Edit.of_item(item)], self._user, self._message)
        return writer.layer, name

    def replace(self, name: Name, text: str, etag: str) -> tuple[Layer, Name]:
        """A text with another key renames the item."""
        item = checked_item(text, self._stack)
        edit = Edit.of_item(item)
        with self._writing(name) as writer:
            top = self._require_fresh(writer, name, etag)
            edits = [edit]
            if edit.name != name:
                self._require_free(writer, edit.name)
                edits += [writer.removal(top)] if top and top.is_present else []
            # An unchanged text is stored only where it would otherwise stay overridden.
            if edit.name != name or text_of(top) != edit.text or etag_of(top) != etag:
                writer.commit(edits, self._user, self._message)
        return writer.layer, edit.name

    def remove(self, name: Name, etag: str, hide: bool) -> Layer:
        """Without `hide`, a layer's own revision is withdrawn and what lies beneath shows again."""
        with self._writing(name) as writer:
            top = self._require_fresh(writer, name, etag)
            is_own = top is not None and top.layer_id == writer.layer.pk
            if top is None or not (top.is_present or (is_own and not hide)):
                raise NotFound(f"{writer.layer.label} shows no item {quoted(name[1])}.")
            edit = Edit.removing(top) if is_own and not hide else writer.removal(top)
            writer.commit([edit], self._user, self._message)
        return writer.layer

    def restore(self, old: Revision, etag: str) -> Layer:
        with self._writing(old.name) as writer:
            top = self._require_fresh(writer, old.name, etag)
            if old.is_present or old.layer_id == writer.layer.pk:
                edit = Edit.back_to(old)
            else:
                edit = writer.removal(top or old)
            message = self._message or f"Restore revision {old.number} of {old.layer.label}"
            writer.commit([edit], self._user, message)
        return writer.layer

    @contextmanager
    def _writing(self, name: Name) -> Iterator[Writer]:
        user, stack = self._user, self._stack
        shown = stack.top(name)
        label = self._label or save_targets(user, stack, shown)[0]
        # One transaction, so that a refused save leaves no new addendum behind.
        with transaction.atomic():
            layer = layer_to_write(user, stack, label, shown)
            with writing(layer) as writer:
                yield writer

    def _require_fresh(self, writer: Writer, name: Name, etag: str) -> Revision | None:
        top = writer.view.top(name)
        if etag == etag_of(top):
            return top
        # A new override may also start from another addendum's revision: it replaces nothing of the layer's own.
        starts_override = writer.layer.is_addendum and (top is None or top.layer_id != writer.layer.pk)
        others = (each for each in self._stack.versions_of(name) if each.layer_id != writer.layer.pk)
        if starts_override and any(each.etag == etag and self._stack.layer_of(each).is_addendum for each in others):
            return top
        hint = "Nothing was stored. Read it again, and merge your change into it."
        raise Stale(f"{quoted(name[1])} has changed in {writer.layer.label} since you opened it.", hint=hint)

    @staticmethod
    def _require_free(writer: Writer, name: Name) -> None:
        taken = writer.view.top(name)
        if taken and taken.state == State.PRESENT:
            label = writer.view.layer_of(taken).label
            raise Conflict(f"{quoted(name[1])} already exists in {label}.", hint="Open it, and add your rules there.")
