"""Listing, reading and changing items. Keys travel in the query, where any character is safe."""

from dataclasses import dataclass

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.errors import quoted
from translator.items.kinds import KINDS, Kind
from workbench import limits
from workbench.api.base import IF_MATCH, Input, LineField, PageQuery, TextField, no_content, one, page_slice, reply
from workbench.errors import NotFound
from workbench.lexicons import access
from workbench.lexicons.editing import Editor, save_targets
from workbench.lexicons.models import Layer, Name, StateName, text_of
from workbench.lexicons.search import search
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import AddendaQuery, ItemQuery, LayerQuery, LexiconEndpoint, StackQuery

WRITE_PARAMETERS: list[type[Input] | OpenApiParameter] = [ItemQuery, AddendaQuery, LayerQuery, IF_MATCH]


@dataclass
class ItemRow:
    kind: Kind
    key: str
    summary: str
    layer: str
    revision: int
    state: StateName


@dataclass
class ItemPage:
    """With `has_more`, counting stopped at `count`."""

    results: list[ItemRow]
    count: int
    has_more: bool
    page_size: int


@dataclass
class Overridden:
    layer: str
    revision: int
    text: str | None


@dataclass
class Item:
    """`text` is null for a hidden item. `save_to` lists where you can save it, the default first."""

    kind: Kind
    key: str
    text: str | None
    layer: str
    revision: int
    etag: str
    overrides: Overridden | None
    save_to: list[str]


class SearchQuery(PageQuery):
    q = LineField(default="", allow_blank=True, max_length=200, help_text="Ignores case, accents and vowel points.")
    kind = serializers.ChoiceField(KINDS, required=False)


class Message(Input):
    message = LineField(max_length=limits.MESSAGE_CHARACTERS, default="", allow_blank=True)


class ItemText(Message):
    text = TextField()


class RemovalQuery(Message):
    hide = serializers.BooleanField(default=False, help_text="Also mask what lies beneath the layer's own revision.")


class ItemEndpoint(LexiconEndpoint):
    def editor(self, message: str) -> Editor:
        return Editor(self.user, self.stack(AddendaQuery), self.query(LayerQuery).get("layer"), message)

    def item(self, stack: Stack, name: Name, status: int = 200) -> Response:
        versions = stack.versions_of(name)
        if not versions:
            raise NotFound(f"{self.lexicon.name} has no {name[0]} {quoted(name[1])}.")
        top = versions[0]
        overridden = next(
            (Overridden(stack.layer_of(each).label, each.number, text_of(each)) for each in versions[1:]), None
        )
        targets = save_targets(self.user, stack, top)
        item = Item(*name, text_of(top), stack.layer_of(top).label, top.number, top.etag, overridden, targets)
        return reply(item, status, top.etag)

    def saved(self, layer: Layer, name: Name, status: int = 200) -> Response:
        """The item from the layer down, at the version that the save made."""
        lexicon = self.lexicon if layer.is_addendum else layer
        active = access.active_addenda(self.user, lexicon)
        lower = active[active.index(layer) + 1 :] if layer in active else []
        return self.item(Stack.of(lexicon, [layer, *lower] if layer.is_addendum else []), name, status)


class ItemsView(ItemEndpoint):
    @extend_schema(
        summary="Search the items", parameters=[SearchQuery, StackQuery, LayerQuery], responses=one(ItemPage)
    )
    def get(self, request: Request, **_: str) -> Response:
        query, stack = self.query(SearchQuery), self.stack()
        only = self.query(LayerQuery).get("layer")
        layer = next((pin.layer for pin in stack.pins if pin.layer.label == only), None)
        if only and layer is None:
            raise NotFound(f"Your stack has no layer {quoted(only, 130)}.")
        matches = search(stack, query["q"], query.get("kind"), layer, page_slice(query["page"]))
        rows = [
            ItemRow(*each.name, each.summary[:200], stack.layer_of(each).label, each.number, each.state_name)
            for each in matches.revisions
        ]
        return reply(ItemPage(rows, matches.total, matches.has_more, limits.PAGE_SIZE))

    @extend_schema(
        summary="Add an item", parameters=[AddendaQuery, LayerQuery], request=ItemText, responses={201: one(Item)}
    )
    def post(self, request: Request, **_: str) -> Response:
        body = self.body(ItemText)
        return self.saved(*self.editor(body["message"]).create(body["text"]), 201)


class ItemView(ItemEndpoint):
    @extend_schema(summary="An item, as the stack shows it", parameters=[ItemQuery, StackQuery], responses=one(Item))
    def get(self, request: Request, **_: str) -> Response:
        return self.item(self.stack(), self.item_name())

    @extend_schema(summary="Save or rename an item", parameters=WRITE_PARAMETERS, request=ItemText, responses=one(Item))
    def put(self, request: Request, **_: str) -> Response:
        body = self.body(ItemText)
        return self.saved(*self.editor(body["message"]).replace(self.item_name(), body["text"], self.if_match()))

    @extend_schema(
        summary="Delete or hide an item", parameters=[*WRITE_PARAMETERS, RemovalQuery], responses={204: None}
    )
    def delete(self, request: Request, **_: str) -> Response:
        query = self.query(RemovalQuery)
        self.editor(query["message"]).remove(self.item_name(), self.if_match(), query["hide"])
        return no_content()
