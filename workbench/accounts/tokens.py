"""Secrets that are shown once and stored as digests: one-time links and API tokens."""

import secrets
from hashlib import sha256

from django.db import transaction
from django.utils import timezone

from workbench import limits
from workbench.accounts.models import ApiToken, Invitation, Role, User
from workbench.accounts.users import create_user, has_admin, set_password
from workbench.errors import NotFound


def _digest(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def create_api_token(user: User, name: str) -> tuple[ApiToken, str]:
    secret = f"lw_{secrets.token_urlsafe(32)}"
    return ApiToken.objects.create(user=user, name=name, digest=_digest(secret)), secret


def owner_of_api_token(secret: str) -> User | None:
    return User.objects.filter(tokens__digest=_digest(secret), is_active=True).first()


@transaction.atomic
def invite(user: User | None) -> str:
    """The path of a link that replaces earlier ones. Its secret follows #, which keeps it out of server logs."""
    secret = secrets.token_urlsafe(24)
    Invitation.objects.filter(user=user).delete()
    Invitation.objects.create(user=user, digest=_digest(secret), expires=timezone.now() + limits.INVITATION_LIFETIME)
    return f"/welcome#{secret}"


def find_invitation(secret: str) -> Invitation:
    invitation = Invitation.objects.filter(digest=_digest(secret), expires__gt=timezone.now()).first()
    if invitation is None or (not invitation.user.is_active if invitation.user else has_admin()):
        raise _used_up()
    return invitation


@transaction.atomic
def accept_invitation(secret: str, username: str, password: str) -> User:
    invitation = find_invitation(secret)
    deleted, _ = Invitation.objects.filter(pk=invitation.pk).delete()
    if not deleted:
        raise _used_up()
    if invitation.user is None:
        return create_user(username, Role.ADMIN, password)
    set_password(invitation.user, password)
    invitation.user.save(update_fields=["password"])
    return invitation.user


def _used_up() -> NotFound:
    return NotFound("This link has been used, or has expired.", hint="Sign in, or ask an admin for a new link.")
