"""What the routes under one lexicon share: which stack a request looks through, and which item it means."""

from functools import cached_property
from typing import Any

from rest_framework import serializers

from translator.items.kinds import KINDS
from translator.text import one_line
from workbench.api.base import Endpoint, Input, LineField
from workbench.lexicons import access
from workbench.lexicons.catalogue import find_lexicon
from workbench.lexicons.models import Layer, Name
from workbench.lexicons.stack import Stack

LABEL_CHARACTERS = 200


class AddendaQuery(Input):
    addenda = LineField(
        required=False,
        allow_blank=True,
        max_length=5_000,
        help_text="USER/NAME of each addendum to look through, between commas. Default: those you have switched on.",
    )


class StackQuery(AddendaQuery):
    at = LineField(required=False, max_length=LABEL_CHARACTERS, help_text="A version or release of the lexicon.")


class ItemQuery(Input):
    kind = serializers.ChoiceField(KINDS, default="entry")
    key = LineField(max_length=1_000, help_text="Such as `avoid VERB`.")


class LayerQuery(Input):
    layer = LineField(required=False, max_length=LABEL_CHARACTERS, help_text="The lexicon's name, or USER/NAME.")


class LexiconEndpoint(Endpoint):
    kwargs: dict[str, Any]

    @cached_property
    def lexicon(self) -> Layer:
        return find_lexicon(self.kwargs["lexicon"])

    @cached_property
    def addendum(self) -> Layer:
        """The one that the address names."""
        return access.find_addendum(self.user, self.lexicon, one_line(f"{self.kwargs['owner']}/{self.kwargs['name']}"))

    @cached_property
    def layer(self) -> Layer:
        """The one that the query names; by default the lexicon itself."""
        return access.find_layer(self.user, self.lexicon, self.query(LayerQuery).get("layer"))

    def item_name(self) -> Name:
        query = self.query(ItemQuery)
        return query["kind"], query["key"]

    def stack(self, shape: type[AddendaQuery] = StackQuery) -> Stack:
        query = self.query(shape)
        if "addenda" in query:
            labels = [label.strip() for label in query["addenda"].split(",") if label.strip()]
            addenda = access.find_addenda(self.user, self.lexicon, labels)
        else:
            addenda = access.active_addenda(self.user, self.lexicon)
        return Stack.of(self.lexicon, addenda, query.get("at"))
