"""Taking a change set back, as a new one."""

from collections.abc import Iterable, Sequence

from translator.errors import SourceError, quoted
from translator.items.notation import parse_item
from workbench.accounts.models import User
from workbench.errors import Conflict
from workbench.lexicons.history import find_change_set, predecessors
from workbench.lexicons.merging import merge
from workbench.lexicons.models import STILL_CURRENT, ChangeSet, Layer, Name, Origin, Revision, State, text_of
from workbench.lexicons.stack import Pin, batches
from workbench.lexicons.staging import Destination, Stage, staging
from workbench.lexicons.store import Edit, current_revisions

_NAMED_CONFLICTS = 5


def undo(user: User, layer: Layer, version: int) -> ChangeSet:
    """Later edits to its items are kept; if they cannot be, nothing is done."""
    destination = Destination.of(layer)
    undone = find_change_set(layer, version)
    with staging(destination) as stage:
        reversal = _Reversal(undone, stage)
        reversal.add(undone.revisions.order_by("pk").iterator())
        with stage.locked(reversal.recheck) as writer:
            reversal.refuse_conflicts()
            if not len(stage) and not _moves_a_dictionary(undone, writer.layer):
                raise Conflict(f"There is nothing left of version {version} to undo.")
            message = f"Undo version {version}" + (f": {undone.message}" if undone.message else "")
            change_set = writer.begin(len(stage), user, message, Origin.UNDO, undoes=version)
            stage.move_into(change_set)
    layer.version = change_set.version
    return change_set


def undone_versions(pin: Pin) -> set[int]:
    """Those that stand undone at the pin. Undoing an undo brings the original back."""
    latest = dict(_effects(pin).values())
    return {original for original, is_undone in latest.items() if is_undone}


def _effects(pin: Pin) -> dict[int, tuple[int, bool]]:
    """For each undo in turn: the version that it is about in the end, and whether it leaves that undone."""
    effects: dict[int, tuple[int, bool]] = {}
    undos = pin.layer.change_sets.filter(version__lte=pin.version, undoes__gt=0).order_by("version")
    for version, undoes in undos.values_list("version", "undoes"):
        original, was_undone = effects.get(undoes, (undoes, False))
        effects[version] = original, not was_undone
    return effects


def _moves_a_dictionary(undone: ChangeSet, layer: Layer) -> bool:
    """A dictionary's articles come and go with its import, even where that wrote no entry."""
    now = Pin(layer, layer.version)
    original, left_undone = _effects(now).get(undone.version, (undone.version, False))
    is_dictionary = find_change_set(layer, original).origin == Origin.DERIVED
    return is_dictionary and left_undone == (original in undone_versions(now))


class _Reversal:
    def __init__(self, undone: ChangeSet, stage: Stage) -> None:
        self._undone = undone
        self._stage = stage
        self._conflicts: dict[Name, None] = {}

    def add(self, revisions: Iterable[Revision]) -> None:
        for batch in batches(predecessors(revisions)):
            replaced = [revision.name for revision, _ in batch if revision.until != STILL_CURRENT]
            current = current_revisions(self._undone.layer, replaced)
            edits: list[Edit] = []
            bases: dict[Name, Revision | None] = {}
            for revision, earlier in batch:
                now = current.get(revision.name, revision)
                edit = _undoing(revision, earlier, now)
                if edit is None:
                    # What a person has made of a derived entry is theirs, and is no reason to keep all the others.
                    if revision.origin != Origin.DERIVED or now.origin == Origin.DERIVED:
                        self._conflicts[revision.name] = None
                    continue
                # The override goes back to the base that it had, unless it has been merged with main since.
                if earlier and edit.state != State.DELETED and revision.base_id == now.base_id:
                    bases[edit.name] = earlier.base
                is_rebased = edit.name in bases and earlier is not None and earlier.base_id != now.base_id
                if (edit.state, edit.text) != (now.state, now.text) or is_rebased:
                    edits.append(edit)
            self._stage.put(edits, bases)

    def recheck(self, names: Sequence[Name]) -> None:
        undone = self._undone
        for batch in batches(names):
            # By layer and key, which an index covers.
            candidates = undone.layer.revisions.filter(key__in=[key for _, key in batch], version=undone.version)
            revisions = [each for each in candidates if each.name in batch]
            self._stage.take_back(batch)
            for name in batch:
                self._conflicts.pop(name, None)
            self.add(revisions)

    def refuse_conflicts(self) -> None:
        if keys := [key for _, key in self._conflicts]:
            named = ", ".join(map(quoted, keys[:_NAMED_CONFLICTS])) + " and others" * (len(keys) > _NAMED_CONFLICTS)
            hint = "Undo the later changes first, or restore each item from its history."
            raise Conflict(f"Undoing version {self._undone.version} would lose later changes to {named}.", hint=hint)


def _undoing(revision: Revision, earlier: Revision | None, now: Revision) -> Edit | None:
    back = Edit.back_to(earlier)._replace(origin=earlier.origin) if earlier else Edit.removing(revision)
    if revision.origin == Origin.STARTER:
        # Or the next upgrade would bring back what was undone.
        back = back._replace(origin=Origin.EDIT)
    if (now.state, now.text) in ((revision.state, revision.text), (back.state, back.text)):
        return back
    merged = merge(text_of(revision), text_of(now), text_of(earlier))
    if merged.conflicts or merged.text is None:
        return None
    try:
        origin = Origin.DERIVED if revision.origin == now.origin == Origin.DERIVED else Origin.EDIT
        return Edit.of_item(parse_item(merged.text))._replace(origin=origin)
    except SourceError:
        return None
