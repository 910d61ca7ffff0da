from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.errors import quoted
from translator.impact import with_corrected
from translator.items.notation import parse_item
from translator.query import Query
from workbench import limits
from workbench.api.base import Input, LineField, TextField, one, reply
from workbench.corpora.access import find_corpus, visible_corpora
from workbench.errors import Conflict, NotFound, Refusal
from workbench.impact import finding, pairs, previews
from workbench.impact.amending import Amendment, drafted, unsaved
from workbench.impact.scanning import Scan
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import AddendaQuery, ItemQuery, LayerQuery, LexiconEndpoint, StackQuery
from workbench.reviews.comparing import compare
from workbench.reviews.models import Status
from workbench.reviews.proposals import find_proposal

_Post = Callable[..., Response]


class StartQuery(Input):
    start = serializers.IntegerField(min_value=0, default=0, help_text="`progress.done` of the last answer.")


class SliceQuery(StartQuery):
    corpus = serializers.UUIDField(required=False, help_text="Default: all that you see in the source language.")


class ChangeToPreview(Input):
    draft = TextField(required=False, help_text="An unsaved item.")
    remove = ItemQuery(required=False, help_text="An item that would no longer show, as after a rename.")
    proposal = serializers.IntegerField(min_value=1, required=False, help_text="Instead: a proposal, against main.")


class EntryQuery(Input):
    key = LineField(max_length=1_000, help_text="Such as `avoid VERB`.")


class Condition(Input):
    condition = TextField(max_length=limits.CONDITION_CHARACTERS, help_text="What would stand between If and Then.")


class ScanningEndpoint(LexiconEndpoint):
    def scan(self, terms: set[str] | None) -> Scan:
        query = self.query(SliceQuery)
        if "corpus" in query:
            return Scan([find_corpus(self.user, query["corpus"])], terms, query["start"])
        # The oldest first, so that an upload between two slices shifts nothing.
        corpora = visible_corpora(self.user).filter(language=self.lexicon.source).reverse()
        return Scan(list(corpora), terms, query["start"])

    def amendment(self) -> Amendment:
        stack, asked = self.stack(AddendaQuery), self.body(ChangeToPreview)
        if "proposal" in asked:
            return self._of_proposal(asked["proposal"], stack.main)
        return self._of_draft(asked, stack)

    def _of_proposal(self, number: int, main: Stack) -> Amendment:
        proposal = find_proposal(self.user, number)
        if proposal.lexicon != self.lexicon:
            raise NotFound(f"There is no proposal {number}.")
        # Once accepted it is part of main, and changes nothing more.
        compared = [] if proposal.status == Status.ACCEPTED else compare(proposal, main)
        if any(each.has_conflict for each in compared):
            raise Conflict("The proposal conflicts with main, so there is no result to preview.")
        removed = [each.proposed.name for each in compared if each.result is None]
        return unsaved(main, self.lexicon.name, [each.item for each in compared if each.item], removed)

    def _of_draft(self, asked: dict[str, Any], stack: Stack) -> Amendment:
        items = [parse_item(asked["draft"])] if "draft" in asked else []
        removed = [(asked["remove"]["kind"], asked["remove"]["key"])] if "remove" in asked else []
        if not items and not removed:
            raise Refusal("There is no change to preview.", hint="Give draft, remove or proposal.")
        return drafted(self.user, stack, self.query(LayerQuery).get("layer"), items, removed)


def _preview_schema(summary: str, output: type, *queries: type[Input]) -> Callable[[_Post], _Post]:
    parameters: list[type[Input]] = [AddendaQuery, LayerQuery, *queries]
    return extend_schema(summary=summary, parameters=parameters, request=ChangeToPreview, responses=one(output))


class CorpusPreviewView(ScanningEndpoint):
    @_preview_schema(
        "The corpus words that a change would alter; a slice at a time", previews.CorpusPreview, SliceQuery
    )
    def post(self, request: Request, **_: str) -> Response:
        amendment = self.amendment()
        return reply(previews.preview_corpora(amendment, self.scan(amendment.reach())))


class ExamplesPreviewView(ScanningEndpoint):
    @_preview_schema("The examples that a change would break, fix or alter", previews.ExamplesPreview)
    def post(self, request: Request, **_: str) -> Response:
        return reply(previews.preview_examples(self.amendment()))


class PairsPreviewView(ScanningEndpoint):
    @_preview_schema(
        "The sentence pairs whose translations a change would alter; a slice at a time", pairs.PairsPreview, StartQuery
    )
    def post(self, request: Request, **_: str) -> Response:
        return reply(pairs.preview_pairs(self.amendment(), self.query(StartQuery)["start"]))


class ConcordanceView(ScanningEndpoint):
    @extend_schema(
        summary="The corpus words that an entry decides, with the rule; a slice at a time",
        parameters=[EntryQuery, StackQuery, SliceQuery],
        responses=one(finding.Concordance),
    )
    def get(self, request: Request, **_: str) -> Response:
        stack, key = self.stack(), self.query(EntryQuery)["key"]
        entry = stack.top(("entry", key))
        if entry is None or not entry.is_present:
            raise NotFound(f"{self.lexicon.name} has no entry {quoted(key)}.")
        lexicon = stack.for_rules()
        return reply(finding.concordance(key, lexicon, self.scan(with_corrected({entry.lookup}, lexicon))))


class SearchView(ScanningEndpoint):
    @extend_schema(
        summary="The corpus words that meet a condition; a slice at a time",
        parameters=[StackQuery, SliceQuery],
        request=Condition,
        responses=one(finding.Findings),
    )
    def post(self, request: Request, **_: str) -> Response:
        lexicon = self.stack().for_rules()
        query = Query(self.body(Condition)["condition"])
        needed = query.needed_words
        return reply(finding.search(query, lexicon, self.scan(needed and with_corrected(needed, lexicon))))
