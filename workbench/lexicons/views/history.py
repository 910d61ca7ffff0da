"""The history of an item and of a layer; restoring, undoing and releasing."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.errors import quoted
from translator.items.kinds import Kind
from workbench import limits
from workbench.accounts.users import require_reviewer
from workbench.api.base import Input, LineField, PageQuery, many, no_content, one, page_slice, reply
from workbench.errors import NotFound
from workbench.lexicons import access, history, models
from workbench.lexicons.editing import etag_of
from workbench.lexicons.models import ChangeSet, StateName, text_of
from workbench.lexicons.stack import Pin
from workbench.lexicons.undoing import undo, undone_versions
from workbench.lexicons.views.base import (
    LABEL_CHARACTERS,
    AddendaQuery,
    ItemQuery,
    LayerQuery,
    LexiconEndpoint,
    StackQuery,
)
from workbench.lexicons.views.items import WRITE_PARAMETERS, ItemEndpoint, Message

_KEYS_NAMED = 4


@dataclass
class Change:
    """One version of a layer. `author` is null for the starter items and the command line."""

    layer: str
    version: int
    message: str
    author: str | None
    accepted_by: str | None
    created: datetime
    size: int


@dataclass
class Revision:
    """`before` and `text` are null where the layer showed no such item."""

    kind: Kind
    key: str
    number: int
    state: StateName
    before: str | None
    text: str | None
    change: Change


@dataclass
class RevisionPage:
    results: list[Revision]
    count: int
    page_size: int


@dataclass
class ItemHistory(RevisionPage):
    """`etag` is the item's as the stack shows it now, which a restore must name."""

    etag: str


@dataclass
class ChangeRow:
    change: Change
    keys: list[str]
    releases: list[str]


@dataclass
class ChangePage:
    """`undone` has all the layer's versions that stand undone."""

    results: list[ChangeRow]
    count: int
    page_size: int
    may_undo: bool
    undone: list[int]


@dataclass
class Release:
    name: str
    version: int
    author: str
    created: datetime


class Restoration(Message):
    layer = LineField(max_length=LABEL_CHARACTERS, help_text="The layer that holds the old revision.")
    revision = serializers.IntegerField(min_value=1, max_value=10**9)


class NewRelease(Input):
    name = LineField(max_length=limits.NAME_CHARACTERS)
    version = serializers.IntegerField(min_value=0, max_value=10**9, required=False, help_text="Default: the latest.")


def change_of(change_set: ChangeSet, layer: models.Layer) -> Change:
    author, acceptor = (user.username if user else None for user in (change_set.author, change_set.accepted_by))
    return Change(
        layer.label, change_set.version, change_set.message, author, acceptor, change_set.created, change_set.size
    )


def _revisions(revisions: QuerySet[models.Revision], page: int) -> list[Revision]:
    return [
        Revision(
            *each.name, each.number, each.state_name, before, text_of(each), change_of(each.change_set, each.layer)
        )
        for each, before in history.texts_before(revisions[page_slice(page)])
    ]


def _release(release: models.Release) -> Release:
    return Release(release.name, release.version, release.author.username, release.created)


class ItemHistoryView(LexiconEndpoint):
    @extend_schema(
        summary="An item's revisions", parameters=[ItemQuery, StackQuery, PageQuery], responses=one(ItemHistory)
    )
    def get(self, request: Request, **_: str) -> Response:
        name, stack = self.item_name(), self.stack()
        revisions = history.revisions_of(name, stack)
        count = revisions.count()
        if not count:
            raise NotFound(f"{self.lexicon.name} has never had the {name[0]} {quoted(name[1])}.")
        shown = _revisions(revisions, self.query(PageQuery)["page"])
        return reply(ItemHistory(shown, count, limits.PAGE_SIZE, etag_of(stack.top(name))))


class RestoreView(ItemEndpoint):
    @extend_schema(
        summary="Restore an old revision as a new one",
        parameters=WRITE_PARAMETERS,
        request=Restoration,
        responses={204: None},
    )
    def post(self, request: Request, **_: str) -> Response:
        body = self.body(Restoration)
        numbered = history.revisions_of(self.item_name(), self.stack(AddendaQuery)).filter(number=body["revision"])
        old = next((each for each in numbered if each.layer.label == body["layer"]), None)
        if old is None:
            raise NotFound("The item has no such revision in your stack.")
        self.editor(body["message"]).restore(old, self.if_match())
        return no_content()


class ChangesView(LexiconEndpoint):
    @extend_schema(summary="A layer's versions", parameters=[LayerQuery, PageQuery], responses=one(ChangePage))
    def get(self, request: Request, **_: str) -> Response:
        layer = self.layer
        change_sets = layer.change_sets.select_related("author", "accepted_by").order_by("-version")
        releases = list(layer.releases.order_by("pk"))
        page = list(change_sets[page_slice(self.query(PageQuery)["page"])])
        keys = history.first_keys(page, _KEYS_NAMED)
        rows = [
            ChangeRow(
                change_of(each, layer),
                keys[each.pk],
                [release.name for release in releases if release.version == each.version],
            )
            for each in page
        ]
        undone = sorted(undone_versions(Pin(layer, layer.version)))
        return reply(ChangePage(rows, layer.version + 1, limits.PAGE_SIZE, access.may_edit(self.user, layer), undone))


class ChangeView(LexiconEndpoint):
    @extend_schema(summary="What one version changed", parameters=[LayerQuery, PageQuery], responses=one(RevisionPage))
    def get(self, request: Request, version: int, **_: str) -> Response:
        change_set = history.find_change_set(self.layer, version)
        revisions = history.with_details(change_set.revisions.order_by("pk"))
        shown = _revisions(revisions, self.query(PageQuery)["page"])
        return reply(RevisionPage(shown, change_set.size, limits.PAGE_SIZE))


class UndoView(LexiconEndpoint):
    @extend_schema(
        summary="Undo a version, as a new one", parameters=[LayerQuery], request=None, responses={201: one(Change)}
    )
    def post(self, request: Request, version: int, **_: str) -> Response:
        access.require_editor(self.user, self.layer)
        return reply(change_of(undo(self.user, self.layer, version), self.layer), 201)


class ReleasesView(LexiconEndpoint):
    @extend_schema(summary="The named versions", responses=many(Release))
    def get(self, request: Request, **_: str) -> Response:
        return reply(map(_release, self.lexicon.releases.select_related("author").order_by("-version", "-pk")))

    @extend_schema(summary="Name a version (reviewers)", request=NewRelease, responses={201: one(Release)})
    def post(self, request: Request, **_: str) -> Response:
        require_reviewer(self.user)
        body = self.body(NewRelease)
        return reply(_release(history.create_release(self.user, self.lexicon, body["name"], body.get("version"))), 201)
