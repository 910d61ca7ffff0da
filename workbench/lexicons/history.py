"""Looking back: what each revision replaced, and naming a version."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet

from translator.errors import quoted
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Conflict, NotFound, Refusal
from workbench.lexicons.catalogue import versions_beneath
from workbench.lexicons.models import ChangeSet, Layer, Name, Release, Revision, State, text_of
from workbench.lexicons.stack import Stack, batches

_RELEASE_NAME = re.compile(rf"\w[\w. -]{{0,{limits.NAME_CHARACTERS - 1}}}")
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
