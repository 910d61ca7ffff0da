"""An addendum's items, and three-way merges."""

from dataclasses import dataclass
from typing import get_args

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator import limits as engine_limits
from translator.items.kinds import Kind
from workbench import limits
from workbench.api.base import IF_MATCH, Endpoint, Input, PageQuery, TextField, no_content, one, page_slice, reply
from workbench.lexicons import access, overrides
from workbench.lexicons.merging import merge
from workbench.lexicons.models import text_of
from workbench.lexicons.overrides import Effect, Override, Resolution
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import ItemQuery, LexiconEndpoint


@dataclass
class OverrideRow:
    kind: Kind
    key: str
    summary: str
    revision: int
    etag: str
    effect: Effect
    is_outdated: bool


@dataclass
class OverridePage:
    results: list[OverrideRow]
    count: int
    page_size: int


@dataclass
class Merged:
    """With `conflicts`, the text shows both sides between markers."""

    text: str | None
    conflicts: int


@dataclass
class ThreeWays:
    """`base` is main's text when the override started. A null text means no such item."""

    base: str | None
    mine: str | None
    main: str | None
    merged: Merged
    is_outdated: bool
    etag: str


class OverridesQuery(PageQuery):
    outdated = serializers.BooleanField(default=False, help_text="Only those under which main has changed.")


class MergeChoice(Input):
    resolution = serializers.ChoiceField(get_args(Resolution))
    text = TextField(default="", allow_blank=True, help_text="For `merged`.")


class ThreeTexts(Input):
    base = TextField(allow_blank=True, max_length=engine_limits.ITEM_CHARACTERS)
    mine = TextField(allow_blank=True, max_length=engine_limits.ITEM_CHARACTERS)
    theirs = TextField(allow_blank=True, max_length=engine_limits.ITEM_CHARACTERS)


def _row(override: Override) -> OverrideRow:
    own = override.own
    return OverrideRow(*own.name, own.summary[:200], own.number, own.etag, override.effect, override.is_outdated)


class OverridesView(LexiconEndpoint):
    @extend_schema(
        summary="What an addendum adds, overrides and hides", parameters=[OverridesQuery], responses=one(OverridePage)
    )
    def get(self, request: Request, **_: str) -> Response:
        addendum, query, main = self.addendum, self.query(OverridesQuery), Stack.of(self.lexicon)
        own = overrides.outdated(addendum, main) if query["outdated"] else overrides.own_revisions(addendum)
        shown = overrides.beside_main(own[page_slice(query["page"])], main)
        return reply(OverridePage([_row(override) for override in shown], own.count(), limits.PAGE_SIZE))


class OverrideMergeView(LexiconEndpoint):
    @extend_schema(
        summary="An override, merged with main's later changes", parameters=[ItemQuery], responses=one(ThreeWays)
    )
    def get(self, request: Request, **_: str) -> Response:
        override = overrides.find_override(self.addendum, self.item_name(), Stack.of(self.lexicon))
        base, mine, main = text_of(override.own.base), text_of(override.own), text_of(override.main)
        ways = ThreeWays(base, mine, main, Merged(*override.merged), override.is_outdated, override.etag)
        return reply(ways, etag=override.etag)

    @extend_schema(
        summary="Bring an override up to date",
        parameters=[ItemQuery, IF_MATCH],
        request=MergeChoice,
        responses={204: None},
    )
    def post(self, request: Request, **_: str) -> Response:
        access.require_editor(self.user, self.addendum)
        active = access.active_addenda(self.user, self.lexicon)
        stack = Stack.of(self.lexicon, list(dict.fromkeys([self.addendum, *active])))
        choice = self.body(MergeChoice)
        overrides.resolve(self.user, self.addendum, self.item_name(), self.if_match(), **choice, stack=stack)
        return no_content()


class MergeView(Endpoint):
    @extend_schema(summary="Merge two changes of one text; stores nothing", request=ThreeTexts, responses=one(Merged))
    def post(self, request: Request) -> Response:
        return reply(Merged(*merge(**self.body(ThreeTexts))))
