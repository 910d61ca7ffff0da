"""Keeping a sentence and a translation of it as a test."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator import limits
from translator.items.kinds import Pairing, SuiteSentence
from translator.items.notation import parse_item
from translator.items.sentence_notation import suite_sentence_text, with_pairing
from translator.trees.sentence import Sentence
from workbench.api.base import Input, LineField, one
from workbench.lexicons.models import text_of
from workbench.lexicons.views.base import AddendaQuery, LayerQuery
from workbench.lexicons.views.items import Item, ItemEndpoint

# Not the suite of Keep as test, which needs the sentence's name to be free.
_SUITE = "pairs"


class NewPair(Input):
    text = LineField(help_text="The sentence that was translated.")
    translation = LineField()
    reverse = serializers.BooleanField(default=False, help_text="`text` is in the lexicon's target language.")
    both_ways = serializers.BooleanField(default=False)
    suite = LineField(max_length=limits.LABEL_CHARACTERS, default=_SUITE)


class PairsView(ItemEndpoint):
    @extend_schema(
        summary="Keep a sentence and its translation as a test, or add it to the sentence's test",
        parameters=[AddendaQuery, LayerQuery],
        request=NewPair,
        responses={200: one(Item), 201: one(Item)},
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = self.stack(AddendaQuery), self.body(NewPair)
        source, target = (asked["text"], asked["translation"])[:: -1 if asked["reverse"] else 1]
        pairing = Pairing((target,), "both" if asked["both_ways"] else "back" if asked["reverse"] else "forward")
        text = suite_sentence_text(asked["suite"], Sentence("", source), (), [pairing])
        shown, editor = stack.top(("test", parse_item(text).key)), self.editor("Keep as a sentence pair")
        test = parse_item(stored) if (stored := text_of(shown)) else None
        if shown is None or not isinstance(test, SuiteSentence):
            return self.saved(*editor.create(text), 201)
        if any(target in each.translations and each.way in (pairing.way, "both") for each in test.pairings):
            return self.item(stack, shown.name)
        return self.saved(*editor.replace(shown.name, with_pairing(test, pairing), shown.etag))
