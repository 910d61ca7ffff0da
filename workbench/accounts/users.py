"""Making, finding and changing users."""

import re

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from translator.errors import quoted
from translator.text import fold, normalize
from workbench import limits
from workbench.accounts.models import Role, User
from workbench.errors import Conflict, Forbidden, NotFound, Refusal

_USERNAME = re.compile(rf"\w[\w.@+-]{{0,{limits.NAME_CHARACTERS - 1}}}")


def lookup_user(username: str) -> User | None:
    name = normalize(username).strip()
    if not _USERNAME.fullmatch(name):
        return None
    if exact := User.objects.filter(username=name).first():
        return exact
    # SQLite knows the cases of ASCII letters only, and PostgreSQL those of its locale.
    likely = User.objects.filter(username__iexact=name) if name.isascii() else User.objects.order_by("pk")
    return next((user for user in likely if fold(user.username) == fold(name)), None)


def find_user(username: str) -> User:
    user = lookup_user(username)
    if user is None:
        raise NotFound(f"There is no user named {quoted(username)}.")
    return user


def create_user(username: str, role: str, password: str | None) -> User:
    """Without a password the user cannot sign in until an invitation sets one."""
    name = normalize(username).strip()
    if not _USERNAME.fullmatch(name):
        hint = f"Use up to {limits.NAME_CHARACTERS} letters, digits and . @ + - _ with no spaces."
        raise Refusal(f"{quoted(name)} cannot be a user name.", hint=hint)
    user = User(username=name, role=role)
    if password is None:
        user.set_unusable_password()
    else:
        set_password(user, password)
    taken = Conflict(f"There is already a user named {quoted(name)}.")
    if lookup_user(name):
        raise taken
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise taken from None
    return user


def set_password(user: User, password: str) -> None:
    """Leaves the saving to the caller."""
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Refusal(" ".join(error.messages)) from None
    user.set_password(password)


@transaction.atomic
def change_user(user: User, role: str | None, is_active: bool | None) -> None:
    admins = list(User.objects.select_for_update(no_key=True).filter(role=Role.ADMIN, is_active=True).order_by("pk"))
    user.refresh_from_db(from_queryset=User.objects.select_for_update(no_key=True))
    user.role = role or user.role
    user.is_active = user.is_active if is_active is None else is_active
    if admins == [user] and not (user.is_admin and user.is_active):
        raise Conflict(f"{user.username} is the only admin.", hint="Make someone else an admin first.")
    user.save(update_fields=["role", "is_active"])


def has_admin() -> bool:
    return User.objects.filter(role=Role.ADMIN, is_active=True).exists()


def require_admin(user: User) -> None:
    if not user.is_admin:
        raise Forbidden("Only an admin can do this.")


def require_reviewer(user: User) -> None:
    if not user.may_review:
        raise Forbidden("Only a reviewer or an admin can do this.")
