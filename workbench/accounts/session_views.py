"""Signing in and out, and a user's own password and tokens."""

from dataclasses import dataclass
from datetime import datetime

from django.contrib.auth import login, logout, update_session_auth_hash
from django.middleware.csrf import get_token
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from workbench import limits
from workbench.accounts import tokens, users
from workbench.accounts.authentication import user_with_password
from workbench.accounts.models import User
from workbench.accounts.user_views import Account, account_of
from workbench.api.base import Endpoint, Input, LineField, many, no_content, one, reply
from workbench.errors import NotFound, Refusal, SignInFailed


@dataclass
class Session:
    user: Account | None
    has_admin: bool


@dataclass
class Invited:
    """`username` is null for the link that makes the first admin."""

    username: str | None


@dataclass
class Token:
    """`secret` is given once, when the token is made."""

    id: int
    name: str
    created: datetime
    secret: str | None


def _password() -> serializers.CharField:
    return serializers.CharField(max_length=1000, trim_whitespace=False)


class SignIn(Input):
    username = serializers.CharField(max_length=150)
    password = _password()


class InvitationSecret(Input):
    secret = serializers.CharField(max_length=200)


class Welcome(InvitationSecret):
    username = serializers.CharField(max_length=150, default="", allow_blank=True)
    password = _password()


class PasswordChange(Input):
    current = _password()
    new = _password()


class NewToken(Input):
    name = LineField(max_length=limits.NAME_CHARACTERS)


def _session(request: Request) -> Response:
    get_token(request._request)
    user = account_of(request.user) if isinstance(request.user, User) else None
    return reply(Session(user, users.has_admin()))


def _sign_in(request: Request, user: User) -> Response:
    # Django never deletes them by itself.
    request.session.clear_expired()
    login(request._request, user)
    request.user = user
    return _session(request)


class SessionView(Endpoint):
    permission_classes = [AllowAny]

    @extend_schema(summary="Who is signed in", responses=one(Session))
    def get(self, request: Request) -> Response:
        return _session(request)

    @extend_schema(summary="Sign in", request=SignIn, responses=one(Session))
    def post(self, request: Request) -> Response:
        user = user_with_password(**self.body(SignIn), request=request)
        if user is None:
            raise SignInFailed("The name or the password is wrong.")
        return _sign_in(request, user)

    @extend_schema(summary="Sign out", responses={204: None})
    def delete(self, request: Request) -> Response:
        logout(request._request)
        return no_content()


class InvitationView(Endpoint):
    permission_classes = [AllowAny]

    @extend_schema(summary="Whom a one-time link is for", request=InvitationSecret, responses=one(Invited))
    def post(self, request: Request) -> Response:
        user = tokens.find_invitation(**self.body(InvitationSecret)).user
        return reply(Invited(user.username if user else None))


class WelcomeView(Endpoint):
    permission_classes = [AllowAny]

    @extend_schema(summary="Use a one-time link, and sign in", request=Welcome, responses=one(Session))
    def post(self, request: Request) -> Response:
        return _sign_in(request, tokens.accept_invitation(**self.body(Welcome)))


class PasswordView(Endpoint):
    @extend_schema(summary="Change your password", request=PasswordChange, responses={204: None})
    def post(self, request: Request) -> Response:
        change = self.body(PasswordChange)
        if user_with_password(self.user.username, change["current"], request) is None:
            raise Refusal("The current password is wrong.")
        users.set_password(self.user, change["new"])
        self.user.save(update_fields=["password"])
        self.user.invitation_set.all().delete()
        update_session_auth_hash(request._request, self.user)
        return no_content()


class TokensView(Endpoint):
    @extend_schema(summary="Your API tokens", responses=many(Token))
    def get(self, request: Request) -> Response:
        return reply(Token(each.pk, each.name, each.created, None) for each in self.user.tokens.order_by("pk"))

    @extend_schema(summary="Make an API token", request=NewToken, responses={201: one(Token)})
    def post(self, request: Request) -> Response:
        token, secret = tokens.create_api_token(self.user, **self.body(NewToken))
        return reply(Token(token.pk, token.name, token.created, secret), 201)


class TokenView(Endpoint):
    @extend_schema(summary="Revoke an API token", responses={204: None})
    def delete(self, request: Request, token: int) -> Response:
        if not self.user.tokens.filter(pk=token).delete()[0]:
            raise NotFound("You have no such token.")
        return no_content()
