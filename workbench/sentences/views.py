"""Word choice for one sentence, at once, in the web server."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator import limits
from translator.analysis import Analysis, is_rough
from translator.errors import SourceError, quoted
from translator.items.kinds import SuiteSentence
from translator.items.notation import parse_item
from translator.items.sentence_notation import DEFAULT_SUITE, suite_sentence_text
from translator.lexicon import Lexicon
from translator.regression import expectations_met
from translator.select import select
from translator.text import refuse_control_characters
from translator.trees import conllu
from translator.trees.phrases import Tree
from translator.trees.sentence import UNKNOWN, Sentence, Word, check_length, check_tree, text_of
from translator.trees.tags import CATEGORY_OF_UPOS
from workbench.api.base import Input, LineField, TextField, one, reply
from workbench.corpora.access import find_corpus
from workbench.corpora.trees import analyse_stored
from workbench.errors import NotFound, Refusal
from workbench.examples.trees import analyse_example
from workbench.lexicons.models import text_of as text_of_revision
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, StackQuery
from workbench.lexicons.views.items import Item, ItemEndpoint
from workbench.sentences.explaining import Selection, explain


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
    test = LineField(required=False, max_length=1_000, help_text="Or the key of a test, to use its tree.")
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


def sentence_to_keep(analysis: Analysis, lexicon: Lexicon) -> Sentence:
    """A test keeps its tree for good, and a stand-in should give way to a model's."""
    tree, origin = analysis
    stands_in = origin == "unparsed" or is_rough(origin, lexicon.source.code)
    return tree.sentence._replace(words=()) if stands_in else tree.sentence


class NewTest(SentenceToTry):
    suite = LineField(max_length=limits.LABEL_CHARACTERS, default=DEFAULT_SUITE)


class SentenceEndpoint(ItemEndpoint):
    def analysed(self, asked: dict[str, Any], stack: Stack) -> tuple[Analysis, Lexicon]:
        lexicon = stack.for_rules([parse_item(asked["draft"])] if "draft" in asked else [])
        if "rows" in asked:
            return Analysis(Tree(_corrected(asked["rows"], asked.get("text", ""))), "given"), lexicon
        if "corpus" in asked:
            stored = find_corpus(self.user, asked["corpus"]).sentences.filter(position=asked["position"]).first()
            if stored is None:
                raise NotFound(f"The corpus has no sentence {asked['position']}.")
            return analyse_stored(stored, lexicon), lexicon
        if "test" in asked:
            test = parse_item(text) if (text := text_of_revision(stack.top(("test", asked["test"])))) else None
            if not isinstance(test, SuiteSentence):
                raise NotFound(f"{self.lexicon.name} has no test {quoted(asked['test'])}.")
            return analyse_example(test.sentence, lexicon), lexicon
        if "text" not in asked:
            raise Refusal("There is no sentence.", hint="Give text, rows, test, or corpus and position.")
        return analyse_example(Sentence("1", asked["text"]), lexicon), lexicon


class SelectView(SentenceEndpoint):
    @extend_schema(
        summary="Each word's target, and the rule that decided",
        parameters=[StackQuery],
        request=SentenceToTry,
        responses=one(Selection),
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = self.stack(), self.body(SentenceToTry)
        return reply(explain(*self.analysed(asked, stack), asked.get("word"), asked.get("entry")))


class TestsView(SentenceEndpoint):
    @extend_schema(
        summary="Keep a sentence, its tree and its present targets as a test",
        parameters=[AddendaQuery, LayerQuery],
        request=NewTest,
        responses={201: one(Item)},
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = self.stack(AddendaQuery), self.body(NewTest)
        analysis, lexicon = self.analysed(asked, stack)
        expectations = expectations_met(select(analysis.tree, lexicon))
        if not expectations:
            raise Refusal("No word has a target yet, so there is nothing to expect.", hint="Add an entry first.")
        text = suite_sentence_text(asked["suite"], sentence_to_keep(analysis, lexicon), expectations)
        return self.saved(*self.editor("Keep as a test").create(text), 201)
