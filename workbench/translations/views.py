"""Translating one sentence, at once."""

from contextlib import nullcontext

from django.conf import settings
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.items.notation import parse_item
from translator.items.sign_kinds import SIGN_KINDS
from translator.lexemes.wordlist import Wordlist
from translator.translate import Translator
from workbench.api.base import Input, LineField, TextField, one, reply
from workbench.lexicons.views.base import LexiconEndpoint, StackQuery
from workbench.translations.lending import borrowed
from workbench.translations.shapes import TranslatedSentence, translated_sentence
from workbench.translations.stacks import of_a_pair


class SentenceToTranslate(Input):
    text = LineField(help_text="The sentence.")
    reverse = serializers.BooleanField(default=False, help_text="The sentence is of the target language.")
    draft = TextField(required=False, help_text="An unsaved item, tried on top of the stack as the layer `draft`.")


class TranslateView(LexiconEndpoint):
    @extend_schema(
        summary="The translations of a sentence, each with its steps, or the step that failed",
        description="A sentence without a translation gets 200. A pair without two grammars gets 400.",
        parameters=[StackQuery],
        request=SentenceToTranslate,
        responses=one(TranslatedSentence),
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = of_a_pair(self.stack()), self.body(SentenceToTranslate)
        drafts = [parse_item(asked["draft"])] if "draft" in asked else []
        has_new_signs = any(each.kind in SIGN_KINDS for each in drafts)
        with nullcontext(Wordlist) if has_new_signs else borrowed(stack) as wordlists:
            lexicon, model = stack.for_rules(drafts), settings.LEXWRIGHT_MODEL
            translator = Translator(lexicon, reverse=asked["reverse"], model=model, wordlists=wordlists)
            return reply(translated_sentence(translator.translate(asked["text"])))
