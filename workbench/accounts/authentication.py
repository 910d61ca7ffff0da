"""Tells who is asking: by API token, or by a password with limited attempts."""

from django.contrib.auth.hashers import make_password
from django.utils import timezone
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from translator.text import fold, one_line
from workbench import limits
from workbench.accounts.models import PasswordAttempt, User
from workbench.accounts.tokens import owner_of_api_token
from workbench.accounts.users import lookup_user
from workbench.errors import TooManyAttempts


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, None] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        user = owner_of_api_token(secret.strip())
        if user is None:
            raise AuthenticationFailed("The token is unknown, or has been revoked.")
        return user, None

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


def user_with_password(username: str, password: str, request: Request) -> User | None:
    """Unknown names are limited and timed like known ones, so that neither tells which exist."""
    name, address = fold(one_line(username))[:150], request.META.get("REMOTE_ADDR", "")[:100]
    attempts = PasswordAttempt.objects
    attempts.filter(made__lt=timezone.now() - limits.SIGN_IN_WINDOW).delete()
    attempt = attempts.create(username=name, address=address)
    own = attempts.filter(username=name, address=address)
    widest = max(attempts.filter(username=name).count(), attempts.filter(address=address).count())
    if own.count() > limits.FAILURES_PER_NAME_AND_ADDRESS or widest > limits.FAILURES_PER_NAME_OR_ADDRESS:
        attempt.delete()
        minutes = limits.SIGN_IN_WINDOW.seconds // 60
        raise TooManyAttempts("There have been too many wrong passwords.", hint=f"Wait {minutes} minutes.")
    user = lookup_user(username)
    if user is None:
        make_password(password)
    elif user.check_password(password) and user.is_active:
        own.delete()
        return user
    return None
