"""Word choice for one sentence, at once, in the web server."""

from typing import Any

from django.conf import settings
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator import limits
from translator.analysis import analyse
from translator.errors import SourceError
from translator.items.notation import parse_item
from translator.lexicon import Lexicon
from translator.text import refuse_control_characters
from translator.trees import conllu
from translator.trees.sentence import UNKNOWN, Sentence, Word, check_length, check_tree, text_of
from translator.trees.tags import CATEGORY_OF_UPOS
from workbench.api.base import Input, LineField, TextField, one, reply
from workbench.corpora.uploading import find_corpus
from workbench.errors import NotFound, Refusal
from workbench.lexicons.views.base import LexiconEndpoint, StackQuery
from workbench.runs.explaining import Selection, explain


class EditedRow(Input):
    form = LineField(max_length=limits.SENTENCE_CHARACTERS)
    lemma = LineField(max_length=limits.SENTENCE_CHARACTERS)
    upos = serializers.ChoiceField([*CATEGORY_OF_UPOS, UNKNOWN])
    xpos = LineField(max_length=200, default="", allow_blank=True)
    feats = LineField(max_length=2000, default="", allow_blank=True, help_text="Such as Number=Sing|Tense=Past.")
    head = serializers.IntegerField(min_value=0, max_value=limits.SENTENCE_WORDS)
    deprel = LineField(max_length=200)
    space_after = serializers.BooleanField(default=True)
    entity = LineField(max_length=200, default="", allow_blank=True)


class SentenceToTry(Input):
    text = LineField(required=False, help_text="The sentence. Or give `corpus` and `position`.")
    corpus = serializers.UUIDField(required=False)
    position = serializers.IntegerField(min_value=1, max_value=10**9, default=1)
    rows = serializers.ListField(
        child=EditedRow(), required=False, min_length=1, max_length=limits.SENTENCE_WORDS, help_text="A tree to use."
    )
    draft = TextField(required=False, help_text="An unsaved item, tried on top of the stack as the layer `draft`.")
    word = serializers.IntegerField(min_value=1, required=False, help_text="The id of the word to explain.")
    entry = LineField(required=False, help_text="Without `word`: explain the first word that this entry decided.")


def _corrected(rows: list[dict[str, Any]], text: str) -> Sentence:
    """The rows as they read back once stored, so that what is tried is what a sample tree would keep."""
    words = [Word(id=number, **row) for number, row in enumerate(rows, 1)]
    check_tree(words)
    text = text or text_of(words)
    check_length(characters=len(text))
    refuse_control_characters(text)
    written = conllu.write_rows(words)
    try:
        refuse_control_characters(written)
        return next(conllu.read(written.split("\n")))._replace(text=text)
    except SourceError as error:
        raise Refusal(f"Word {error.line}: {error.message}", hint=error.hint) from None


class SelectView(LexiconEndpoint):
    @extend_schema(
        summary="Each word's target, and the rule that decided",
        parameters=[StackQuery],
        request=SentenceToTry,
        responses=one(Selection),
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = self.stack(), self.body(SentenceToTry)
        lexicon = stack.for_rules([parse_item(asked["draft"])] if "draft" in asked else [])
        analysis = analyse(self._sentence(asked, lexicon), lexicon, settings.LEXWRIGHT_MODEL)
        return reply(explain(analysis, lexicon, asked.get("word"), asked.get("entry")))

    def _sentence(self, asked: dict[str, Any], lexicon: Lexicon) -> Sentence:
        if "rows" in asked:
            return _corrected(asked["rows"], asked.get("text", ""))
        if "corpus" in asked:
            stored = find_corpus(self.user, asked["corpus"]).sentences.filter(position=asked["position"]).first()
            if stored is None:
                raise NotFound(f"The corpus has no sentence {asked['position']}.")
            return stored.as_sentence(lexicon.sample_tree(stored.text))
        if "text" not in asked:
            raise Refusal("There is no sentence.", hint="Give text, rows, or corpus and position.")
        return Sentence("1", asked["text"])
