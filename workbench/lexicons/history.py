"""Looking back: what each revision replaced, undoing a change set, and naming a version."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet

from translator.errors import SourceError, quoted
from translator.items.notation import parse_item
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Conflict, NotFound, Refusal
from workbench.lexicons.catalogue import versions_beneath
from workbench.lexicons.merging import merge
from workbench.lexicons.models import ChangeSet, Layer, Name, Origin, Release, Revision, State, text_of
from workbench.lexicons.stack import Stack, batches
from workbench.lexicons.store import Edit, current_revisions, writing

_RELEASE_NAME = re.compile(rf"\w[\w. -]{{0,{limits.NAME_CHARACTERS - 1}}}")
_NAMED_CONFLICTS = 5
_READ_WHOLE = 200


def revisions_of(name: Name, stack: Stack) -> QuerySet[Revision]:
    """In every layer of the stack, the newest first."""
    up_to_pins = Q(*(Q(layer=pin.layer, version__lte=pin.version) for pin in stack.pins), _connector=Q.OR)
    revisions = Revision.objects.filter(up_to_pins, kind=name[0], key=name[1])
    return with_details(revisions).order_by("-change_set__created", "-pk")


def with_details(revisions: QuerySet[Revision]) -> QuerySet[Revision]:
    return revisions.select_related("layer__owner", "base", "change_set__author", "change_set__accepted_by")


def predecessors(revisions: Iterable[Revision]) -> Iterator[tuple[Revision, Revision | None]]:
    """Each revision, with the one before it in its layer."""
    for batch in batches(revisions):
        later = [each for each in batch if each.number > 1]
        candidates = Revision.objects.select_related("base").filter(
            layer_id__in={each.layer_id for each in later},
            key__in={each.key for each in later},
            until__in={each.version for each in later},
        )
        earlier = {(each.layer_id, each.name, each.number + 1): each for each in candidates}
        yield from ((each, earlier.get((each.layer_id, each.name, each.number))) for each in batch)


def texts_before(revisions: Iterable[Revision]) -> Iterator[tuple[Revision, str | None]]:
    """Each revision, with the text that its layer showed until then: its own, or one from beneath."""
    pairs = list(predecessors(revisions))
    uncovered: dict[ChangeSet, list[Revision]] = defaultdict(list)
    for revision, earlier in pairs:
        if earlier is None or earlier.state == State.DELETED:
            uncovered[revision.change_set].append(revision)
    beneath: dict[Revision, Revision | None] = {}
    for change_set, new in uncovered.items():
        if change_set.beneath:
            tops = Stack.from_snapshot(new[0].layer, change_set.beneath).tops(each.name for each in new)
            beneath |= {each: tops.get(each.name) for each in new}
        else:
            beneath |= {each: each.base for each in new}
    return ((revision, text_of(beneath.get(revision, earlier))) for revision, earlier in pairs)


def first_keys(change_sets: Sequence[ChangeSet], most: int) -> dict[int, list[str]]:
    """By change set's id. Only the start of a large import is read."""
    keys: dict[int, list[str]] = {each.pk: [] for each in change_sets}
    small = Revision.objects.filter(change_set__in=[each for each in change_sets if each.size <= _READ_WHOLE])
    large = (each.revisions.order_by("pk")[:most] for each in change_sets if each.size > _READ_WHOLE)
    for revisions in (small.order_by("pk"), *large):
        for change_set, key in revisions.values_list("change_set", "key"):
            keys[change_set] += [key] * (len(keys[change_set]) < most)
    return keys


def find_change_set(layer: Layer, version: int) -> ChangeSet:
    change_set = layer.change_sets.select_related("author", "accepted_by").filter(version=version).first()
    if change_set is None:
        raise NotFound(f"{layer.label} has no version {version}.")
    return change_set


def undo(user: User, layer: Layer, version: int) -> ChangeSet:
    """A new change set that takes one back. Later edits to its items are kept; if they cannot be, nothing is done."""
    with writing(layer) as writer:
        undone = find_change_set(layer, version)
        edits: list[Edit] = []
        bases: dict[Name, Revision | None] = {}
        conflicts = []
        for batch in batches(predecessors(undone.revisions.order_by("pk").iterator())):
            current = current_revisions(layer, [revision.name for revision, _ in batch])
            for revision, earlier in batch:
                now = current[revision.name]
                edit = _undoing(revision, earlier, now)
                if edit is None:
                    conflicts.append(quoted(revision.key))
                    continue
                # The override goes back to the base that it had, unless it has been merged with main since.
                if earlier and edit.state != State.DELETED and revision.base_id == now.base_id:
                    bases[edit.name] = earlier.base
                is_rebased = edit.name in bases and earlier is not None and earlier.base_id != now.base_id
                if (edit.state, edit.text) != (now.state, now.text) or is_rebased:
                    edits.append(edit)
        if conflicts:
            named = ", ".join(conflicts[:_NAMED_CONFLICTS]) + (" and others" * (len(conflicts) > _NAMED_CONFLICTS))
            hint = "Undo the later changes first, or restore each item from its history."
            raise Conflict(f"Undoing version {version} would lose later changes to {named}.", hint=hint)
        if not edits:
            raise Conflict(f"There is nothing left of version {version} to undo.")
        message = f"Undo version {version}" + (f": {undone.message}" if undone.message else "")
        return writer.commit(edits, user, message, Origin.UNDO, bases=bases)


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
        return Edit.of_item(parse_item(merged.text))._replace(origin=Origin.EDIT)
    except SourceError:
        return None


def create_release(user: User, lexicon: Layer, name: str, version: int | None) -> Release:
    if not _RELEASE_NAME.fullmatch(name) or name.isdigit():
        hint = "Use letters, digits, spaces and . - _ such as 1.0 or spring-2027. A bare number means a version."
        raise Refusal(f"{quoted(name)} cannot be a release's name.", hint=hint)
    if version in (None, lexicon.version):
        version, beneath = lexicon.version, versions_beneath(lexicon)
    else:
        beneath = find_change_set(lexicon, version).beneath
    try:
        with transaction.atomic():
            return lexicon.releases.create(name=name, version=version, beneath=beneath, author=user)
    except IntegrityError:
        raise Conflict(f"There is already a release named {quoted(name)}.") from None
