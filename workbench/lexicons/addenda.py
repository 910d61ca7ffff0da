"""Making, sharing and switching on addenda."""

import re
from collections.abc import Iterable, Sequence

from django.db import IntegrityError, transaction

from translator.errors import quoted
from translator.text import one_line
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Conflict, Refusal
from workbench.lexicons.access import active_addenda
from workbench.lexicons.catalogue import create_layer
from workbench.lexicons.models import Activation, Layer, LayerKind

# Letters of any script with their marks; no slash or comma, which separate labels.
_NAME = re.compile(rf"\w[^/,\\%?#\x00-\x1f]{{0,{limits.NAME_CHARACTERS - 1}}}")


def checked_name(name: str) -> str:
    name = one_line(name)
    if not _NAME.fullmatch(name):
        hint = (
            f"Use up to {limits.NAME_CHARACTERS} characters, starting with a letter or digit, and none of / \\ , % ? #"
        )
        raise Refusal(f"{quoted(name)} cannot be an addendum's name.", hint=hint)
    return name


def _lock(user: User) -> None:
    """Serializes changes to one user's stack."""
    User.objects.select_for_update(no_key=True).get(pk=user.pk)


def lock_addenda(ids: Iterable[int]) -> list[int]:
    """Returns those that still exist. Locks go in one order: user, addenda by id, proposal, main lexicon."""
    locked = Layer.objects.select_for_update(no_key=True).filter(pk__in=ids).order_by("pk")
    return list(locked.values_list("pk", flat=True))


@transaction.atomic
def create_addendum(owner: User, lexicon: Layer, name: str) -> Layer:
    """It starts switched on, on top, if there is room."""
    _lock(owner)
    addendum = Layer(kind=LayerKind.ADDENDUM, name=checked_name(name), lexicon=lexicon, owner=owner)
    addendum.source, addendum.target = lexicon.source, lexicon.target
    create_layer(addendum, owner)
    if len(active_addenda(owner, lexicon)) < limits.ACTIVE_ADDENDA:
        put_on_top(owner, addendum)
    return addendum


@transaction.atomic
def own_addendum(owner: User, lexicon: Layer, name: str) -> Layer:
    """The addendum, made if need be."""
    _lock(owner)
    return owner.addenda.filter(lexicon=lexicon, name=checked_name(name)).first() or create_addendum(
        owner, lexicon, name
    )


@transaction.atomic
def delete(addendum: Layer) -> None:
    # The full lock also waits for those who are adding rows that refer to it.
    if Layer.objects.select_for_update().filter(pk=addendum.pk).first():
        addendum.delete()


def rename(addendum: Layer, name: str) -> None:
    addendum.name = checked_name(name)
    try:
        with transaction.atomic():
            Layer.objects.filter(pk=addendum.pk).update(name=addendum.name)
    except IntegrityError:
        raise Conflict(f"There is already an addendum named {quoted(addendum.name)}.") from None


@transaction.atomic
def activate(user: User, lexicon: Layer, addenda: Sequence[Layer]) -> None:
    """Exactly these are switched on, the first on top."""
    if len(addenda) > limits.ACTIVE_ADDENDA:
        raise Refusal(f"At most {limits.ACTIVE_ADDENDA} addenda can be switched on at once.")
    _lock(user)
    existing = lock_addenda([addendum.pk for addendum in addenda])
    Activation.objects.filter(user=user, addendum__lexicon=lexicon).delete()
    Activation.objects.bulk_create(
        Activation(user=user, addendum=addendum, position=position)
        for position, addendum in enumerate(addenda)
        if addendum.pk in existing
    )


def put_on_top(user: User, addendum: Layer) -> None:
    others = [each for each in active_addenda(user, addendum.main) if each != addendum]
    activate(user, addendum.main, [addendum, *others])


def share(addendum: Layer, user: User, may_edit: bool) -> None:
    if user.pk == addendum.owner_id:
        raise Refusal("An addendum cannot be shared with its owner.")
    addendum.shares.update_or_create(user=user, defaults={"may_edit": may_edit})


@transaction.atomic
def unshare(addendum: Layer, user: User) -> None:
    lock_addenda([addendum.pk])
    if addendum.shares.filter(user=user).delete()[0]:
        addendum.activations.filter(user=user).delete()
