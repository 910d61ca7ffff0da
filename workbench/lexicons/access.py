"""Who sees and who edits which layer. Every route reaches an addendum through here."""

from collections.abc import Sequence

from django.db.models import Q, QuerySet, prefetch_related_objects

from translator.errors import quoted
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Forbidden, NotFound, Refusal
from workbench.lexicons.compiled import compiled
from workbench.lexicons.models import Layer, Share


def visible_addenda(user: User | int) -> QuerySet[Layer]:
    """Roles play no part: an admin sees no more than anyone."""
    shared = Share.objects.filter(user=user).values("addendum")
    return Layer.objects.filter(Q(owner=user) | Q(pk__in=shared)).select_related("owner", "lexicon")


@compiled
def _switched_on(user: int, lexicon: int) -> QuerySet[Layer]:
    return visible_addenda(user).filter(lexicon=lexicon, activations__user=user).order_by("activations__position", "pk")


@compiled
def _named(user: int, lexicon: int, owner: str, name: str) -> QuerySet[Layer]:
    return visible_addenda(user).filter(lexicon=lexicon, owner__username=owner, name=name)


def _joined(addenda: list[Layer], user: User, lexicon: Layer) -> list[Layer]:
    for addendum in addenda:
        addendum.lexicon = lexicon
        if addendum.owner_id == user.pk:
            addendum.owner = user
    prefetch_related_objects([each for each in addenda if each.owner_id != user.pk], "owner")
    return addenda


def active_addenda(user: User, lexicon: Layer) -> list[Layer]:
    return _joined(_switched_on(user.pk, lexicon.pk), user, lexicon)


def lookup_addendum(user: User, lexicon: Layer, label: str) -> Layer | None:
    owner, _, name = label.partition("/")
    return next(iter(_joined(_named(user.pk, lexicon.pk, owner, name), user, lexicon)), None)


def find_addendum(user: User, lexicon: Layer, label: str) -> Layer:
    addendum = lookup_addendum(user, lexicon, label)
    if addendum is None:
        raise NotFound(f"{lexicon.name} has no addendum {quoted(label, 130)}.")
    return addendum


def find_addenda(user: User, lexicon: Layer, labels: Sequence[str]) -> list[Layer]:
    if len(set(labels)) > limits.ACTIVE_ADDENDA:
        raise Refusal(f"At most {limits.ACTIVE_ADDENDA} addenda can be switched on at once.")
    return [find_addendum(user, lexicon, label) for label in dict.fromkeys(labels)]


def find_layer(user: User, lexicon: Layer, label: str | None) -> Layer:
    """The lexicon itself, or one of its addenda."""
    return lexicon if label in (None, lexicon.name) else find_addendum(user, lexicon, label)


def may_edit(user: User, layer: Layer) -> bool:
    if not layer.is_addendum:
        return user.may_review
    return layer.owner_id == user.pk or layer.shares.filter(user=user, may_edit=True).exists()


def require_editor(user: User, layer: Layer) -> None:
    if may_edit(user, layer):
        return
    if layer.is_addendum:
        raise Forbidden(f"{layer.label} is shared with you only to read.")
    raise Forbidden(f"Only reviewers edit {layer.name}.", hint="Save to an addendum, and propose the change.")


def require_owner(user: User, addendum: Layer) -> None:
    if addendum.owner_id != user.pk:
        raise Forbidden(f"Only the owner of {addendum.label} can do this.")
