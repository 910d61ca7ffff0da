"""Correcting one word, at once, in the web server."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.learning.occurrences import Occurrence
from workbench import limits
from workbench.api.base import LineField, one, reply
from workbench.corrections.advising import SuggestedRules, advise
from workbench.corrections.keeping import check_word, expectation_of, keep
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, StackQuery
from workbench.lexicons.views.items import Item
from workbench.sentences.views import SentenceEndpoint, SentenceToTry, sentence_to_keep
from workbench.translations.stacks import of_a_pair


class Correction(SentenceToTry):
    word = serializers.IntegerField(min_value=1, help_text="The id of the word, as `select/` gives it.")
    target = LineField(max_length=limits.TARGET_CHARACTERS, allow_blank=True, help_text="Empty to absorb the word.")

    def get_fields(self) -> "dict[str, serializers.Field[Any, Any, Any, Any]]":
        return {name: field for name, field in super().get_fields().items() if name not in ("draft", "entry")}


class CorrectionsView(SentenceEndpoint):
    @extend_schema(
        summary="Keep a word's right target as a test, in your own addendum",
        parameters=[AddendaQuery, LayerQuery],
        request=Correction,
        responses=one(Item),
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = of_a_pair(self.stack(AddendaQuery)), self.body(Correction)
        analysis, lexicon = self.analysed(asked, stack)
        wanted = expectation_of(analysis.tree.sentence, asked["word"], asked["target"])
        sentence = sentence_to_keep(analysis, lexicon)
        return self.saved(*keep(self.user, stack, self.query(LayerQuery).get("layer"), sentence, wanted))


class RulesView(SentenceEndpoint):
    @extend_schema(
        summary="Ranked rules that would give a word its right target; stores none",
        parameters=[StackQuery],
        request=Correction,
        responses=one(SuggestedRules),
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = of_a_pair(self.stack()), self.body(Correction)
        (tree, _origin), lexicon = self.analysed(asked, stack)
        check_word(tree.sentence, asked["word"])
        return reply(advise(Occurrence(tree, asked["word"], asked["target"]), stack, lexicon))
