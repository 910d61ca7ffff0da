"""The list of users, and what admins do to it."""

from dataclasses import dataclass
from typing import Literal, cast

from django.db.models.functions import Lower
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from workbench.accounts import tokens, users
from workbench.accounts.models import Role, User
from workbench.api.base import Endpoint, Input, many, one, reply

RoleName = Literal["lexicographer", "reviewer", "admin"]


@dataclass
class Account:
    username: str
    role: RoleName
    is_active: bool


@dataclass
class OneTimeLink:
    """The user opens `path` on this server to choose a password."""

    username: str
    path: str


class NewUser(Input):
    username = serializers.CharField(max_length=150)
    role = serializers.ChoiceField(Role.values, default=Role.LEXICOGRAPHER.value)


class UserChange(Input):
    role = serializers.ChoiceField(Role.values, required=False)
    is_active = serializers.BooleanField(required=False)


def account_of(user: User) -> Account:
    return Account(user.username, cast(RoleName, user.role), user.is_active)


class UsersView(Endpoint):
    @extend_schema(summary="The users; only admins see deactivated ones", responses=many(Account))
    def get(self, request: Request) -> Response:
        everyone = User.objects.order_by(Lower("username"))
        return reply(map(account_of, everyone if self.user.is_admin else everyone.filter(is_active=True)))

    @extend_schema(summary="Add a user (admins)", request=NewUser, responses={201: one(OneTimeLink)})
    def post(self, request: Request) -> Response:
        users.require_admin(self.user)
        user = users.create_user(**self.body(NewUser), password=None)
        return reply(OneTimeLink(user.username, tokens.invite(user)), 201)


class UserView(Endpoint):
    @extend_schema(
        summary="Change a user's role, or deactivate them (admins)", request=UserChange, responses=one(Account)
    )
    def patch(self, request: Request, username: str) -> Response:
        users.require_admin(self.user)
        user, change = users.find_user(username), self.body(UserChange)
        users.change_user(user, change.get("role"), change.get("is_active"))
        return reply(account_of(user))


class UserLinkView(Endpoint):
    @extend_schema(summary="Make a link to choose a new password (admins)", request=None, responses=one(OneTimeLink))
    def post(self, request: Request, username: str) -> Response:
        users.require_admin(self.user)
        user = users.find_user(username)
        return reply(OneTimeLink(user.username, tokens.invite(user)))
