"""Addenda: the list, the order they are looked in, and whom they are shared with."""

from dataclasses import dataclass
from functools import cached_property

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from workbench import limits
from workbench.accounts.users import find_user
from workbench.api.base import Input, LineField, many, no_content, one, reply
from workbench.lexicons import access, addenda
from workbench.lexicons.models import Layer
from workbench.lexicons.overrides import outdated, own_revisions
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import LABEL_CHARACTERS, LexiconEndpoint


@dataclass
class Share:
    username: str
    may_edit: bool


@dataclass
class Addendum:
    """Only the owner sees all `shares`. `outdated` counts the overrides under which main has changed."""

    label: str
    owner: str
    name: str
    version: int
    size: int
    outdated: int
    is_on: bool
    may_edit: bool
    shares: list[Share]


class AddendumName(Input):
    name = LineField(max_length=limits.NAME_CHARACTERS)


class StackOrder(Input):
    addenda = serializers.ListField(child=LineField(max_length=LABEL_CHARACTERS), max_length=limits.ACTIVE_ADDENDA)


class ShareRight(Input):
    may_edit = serializers.BooleanField()


class AddendumEndpoint(LexiconEndpoint):
    @cached_property
    def _main(self) -> Stack:
        return Stack.of(self.lexicon)

    def described(self, addendum: Layer) -> Addendum:
        shares = addendum.shares.select_related("user").order_by("user__username")
        return Addendum(
            label=addendum.label,
            owner=addendum.label.partition("/")[0],
            name=addendum.name,
            version=addendum.version,
            size=own_revisions(addendum).count(),
            outdated=outdated(addendum, self._main).count(),
            is_on=addendum.activations.filter(user=self.user).exists(),
            may_edit=access.may_edit(self.user, addendum),
            shares=[
                Share(share.user.username, share.may_edit)
                for share in shares
                if self.user.pk in (addendum.owner_id, share.user_id)
            ],
        )

    def listed(self) -> Response:
        active = access.active_addenda(self.user, self.lexicon)
        visible = access.visible_addenda(self.user).filter(lexicon=self.lexicon).order_by("owner__username", "name")
        return reply(map(self.described, [*active, *(each for each in visible if each not in active)]))


class AddendaView(AddendumEndpoint):
    @extend_schema(summary="Your addenda and those shared with you, in stack order", responses=many(Addendum))
    def get(self, request: Request, **_: str) -> Response:
        return self.listed()

    @extend_schema(summary="Start an addendum", request=AddendumName, responses={201: one(Addendum)})
    def post(self, request: Request, **_: str) -> Response:
        return reply(self.described(addenda.create_addendum(self.user, self.lexicon, **self.body(AddendumName))), 201)

    @extend_schema(summary="Switch on exactly these, the first on top", request=StackOrder, responses=many(Addendum))
    def put(self, request: Request, **_: str) -> Response:
        chosen = access.find_addenda(self.user, self.lexicon, self.body(StackOrder)["addenda"])
        addenda.activate(self.user, self.lexicon, chosen)
        return self.listed()


class AddendumView(AddendumEndpoint):
    @extend_schema(summary="An addendum", responses=one(Addendum))
    def get(self, request: Request, **_: str) -> Response:
        return reply(self.described(self.addendum))

    @extend_schema(summary="Rename an addendum", request=AddendumName, responses=one(Addendum))
    def patch(self, request: Request, **_: str) -> Response:
        access.require_owner(self.user, self.addendum)
        addenda.rename(self.addendum, **self.body(AddendumName))
        return reply(self.described(self.addendum))

    @extend_schema(summary="Delete an addendum for good, with its history", responses={204: None})
    def delete(self, request: Request, **_: str) -> Response:
        access.require_owner(self.user, self.addendum)
        addenda.delete(self.addendum)
        return no_content()


class ShareView(AddendumEndpoint):
    @extend_schema(summary="Share an addendum with a user", request=ShareRight, responses=one(Addendum))
    def put(self, request: Request, username: str, **_: str) -> Response:
        access.require_owner(self.user, self.addendum)
        addenda.share(self.addendum, find_user(username), **self.body(ShareRight))
        return reply(self.described(self.addendum))

    @extend_schema(summary="Stop sharing, or leave an addendum shared with you", responses={204: None})
    def delete(self, request: Request, username: str, **_: str) -> Response:
        if username != self.user.username:
            access.require_owner(self.user, self.addendum)
        addenda.unshare(self.addendum, find_user(username))
        return no_content()
