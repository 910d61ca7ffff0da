"""A user's changes to single items. Each names the revision it started from, and is refused if that has moved."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction

from translator.errors import quoted
from translator.items.notation import parse_item
from workbench.accounts.models import User
from workbench.errors import Conflict, Current, NotFound, Stale
from workbench.lexicons import access, addenda
from workbench.lexicons.checking import checked_item
from workbench.lexicons.models import Layer, Name, Revision, text_of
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
    return list(dict.fromkeys([*own_first, *editable, _personal(user)]))


def stack_for_checking(user: User, stack: Stack, label: str) -> Stack:
    """What a text saved to this layer can rely on. Main cannot call a function that is in someone's addendum."""
    if label == _personal(user):
        layer = access.lookup_addendum(user, stack.lexicon, label)
    else:
        layer = access.find_layer(user, stack.lexicon, label)
    if layer is None or layer in stack.addenda:
        return stack
    return stack.under(layer) if layer.is_addendum else stack.main


def layer_to_write(user: User, stack: Stack, label: str, shown: Revision | None = None) -> Layer:
    """The personal addendum is made on first use, and is moved to where the save will show."""
    if label != _personal(user):
        layer = access.find_layer(user, stack.lexicon, label)
        access.require_editor(user, layer)
        return layer
    layer = addenda.own_addendum(user, stack.lexicon, PERSONAL)
    active = access.active_addenda(user, stack.lexicon)
    if layer not in active or (shown and stack.layer_of(shown) in active[: active.index(layer)]):
        addenda.put_on_top(user, layer)
    return layer


def _personal(user: User) -> str:
    return f"{user.username}/{PERSONAL}"


class Editor:
    """`stack` is what the user is looking at. `layer` is a label to save to; without it the likeliest is taken."""

    def __init__(self, user: User, stack: Stack, layer: str | None, message: str = "") -> None:
        self._user = user
        self._stack = stack
        self._label = layer
        self._message = message

    def create(self, text: str) -> tuple[Layer, Name]:
        item = parse_item(text)
        name = item.kind, item.key
        with self._writing(name) as writer:
            edit = self._checked(writer, text)
            _require_free(writer, name)
            writer.commit([edit], self._user, self._message)
        return writer.layer, name

    def replace(self, name: Name, text: str, etag: str) -> tuple[Layer, Name]:
        """A text with another key renames the item."""
        with self._writing(name) as writer:
            edit = self._checked(writer, text)
            start, top = self._starting_point(writer, name, etag), writer.view.top(name)
            edits = [edit]
            if edit.name != name:
                _require_free(writer, edit.name)
                edits += [writer.removal(top)] if top and top.is_present else []
            # An unchanged text is stored only where it is being copied from an addendum higher up.
            if edit.name != name or text_of(top) != edit.text or start != top:
                writer.commit(edits, self._user, self._message, bases=_inherited_base(start))
        return writer.layer, edit.name

    def remove(self, name: Name, etag: str, hide: bool) -> Layer:
        """Without `hide`, a layer's own revision is withdrawn and what lies beneath shows again."""
        with self._writing(name) as writer:
            self._starting_point(writer, name, etag)
            top = writer.view.top(name)
            withdraws = top is not None and top.layer_id == writer.layer.pk and not hide
            if top is None or not (top.is_present or withdraws):
                raise NotFound(f"{writer.layer.label} shows no item {quoted(name[1])}.")
            writer.commit([Edit.removing(top) if withdraws else writer.removal(top)], self._user, self._message)
        return writer.layer

    def restore(self, old: Revision, etag: str) -> Layer:
        with self._writing(old.name) as writer:
            self._starting_point(writer, old.name, etag)
            is_own = old.layer_id == writer.layer.pk
            if old.is_present:
                edit = self._checked(writer, old.text)
            else:
                edit = Edit.back_to(old) if is_own else writer.removal(old)
            # Those who read this layer's history may not know of the addendum that the text comes from.
            source = old.layer.label if not old.layer.is_addendum else "this addendum" if is_own else "an addendum"
            message = self._message or f"Restore revision {old.number} of {source}"
            writer.commit([edit], self._user, message, bases=_inherited_base(old))
        return writer.layer

    @contextmanager
    def _writing(self, name: Name) -> Iterator[Writer]:
        user, stack = self._user, self._stack
        shown = stack.top(name)
        label = self._label or save_targets(user, stack, shown)[0]
        # One transaction, so that a refused save leaves no new addendum behind.
        with transaction.atomic():
            layer = layer_to_write(user, stack, label, shown)
            if label == _personal(user):
                lower = [each for each in stack.addenda if each != layer]
            else:
                lower = stack.addenda[stack.addenda.index(layer) + 1 :] if layer in stack.addenda else []
            with writing(layer, lower) as writer:
                yield writer

    def _checked(self, writer: Writer, text: str) -> Edit:
        return Edit.of_item(checked_item(text, stack_for_checking(self._user, self._stack, writer.layer.label)))

    def _starting_point(self, writer: Writer, name: Name, etag: str) -> Revision | None:
        """The revision that `etag` names, unless saving would replace or mask a later one."""
        top = writer.view.top(name)
        if etag == etag_of(top):
            return top
        # A new override may also start from an addendum higher up: it replaces nothing of the layer's own.
        if writer.layer.is_addendum and (top is None or top.layer_id != writer.layer.pk):
            shown = self._stack.top(name)
            if shown and shown.etag == etag and self._stack.layer_of(shown) not in writer.view.layers:
                return shown
        label = writer.view.layer_of(top).label if top else writer.layer.label
        raise Stale(
            f"{quoted(name[1])} has changed in {label} since you opened it.",
            hint="Nothing was stored. Read it again, and merge your change into it.",
            current=Current(label, text_of(top), etag_of(top)),
        )


def _inherited_base(source: Revision | None) -> dict[Name, Revision | None]:
    """A text taken from an override lacks the same changes of main as that override."""
    return {source.name: source.base} if source and source.layer.is_addendum else {}


def _require_free(writer: Writer, name: Name) -> None:
    taken = writer.view.top(name)
    if taken and taken.is_present:
        label = writer.view.layer_of(taken).label
        hint = "For another sense of the same words, add a line such as: Sense colour"
        hint = hint if name[0] == "link" else "Open it, and add your rules there."
        raise Conflict(f"{quoted(name[1])} already exists in {label}.", hint=hint)
