"""Two runs, word by word."""

from dataclasses import dataclass
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.impact import NO_OUTCOME, differences
from translator.items.kinds import Kind
from workbench import limits
from workbench.api.base import Input, PageQuery, many, one, page_slice, reply
from workbench.lexicons.models import Name, text_of
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.history import Change, change_of
from workbench.runs import comparing, models
from workbench.runs.results import details_of
from workbench.runs.views.results import Result, ResultsEndpoint, result_of
from workbench.sentences.explaining import Selection, explain


@dataclass
class Difference:
    """`words` are the ids in `new` of those that differ, in result or in the rule that decided.

    `counterparts` has, for each word of `new`, the id of the word in its place in `old`.
    """

    old: Result
    new: Result
    words: list[int]
    counterparts: list[int | None]


@dataclass
class Comparison:
    """`count` of the `common` sentences differ."""

    results: list[Difference]
    count: int
    page_size: int
    common: int


@dataclass
class Cause:
    """An item that made the difference. `revision` and `change` say which change to it did so."""

    kind: Kind
    key: str
    old: str | None
    new: str | None
    revision: int
    change: Change


@dataclass
class WhyDifferent:
    old: Selection
    new: Selection
    causes: list[Cause]


class PairQuery(Input):
    old = serializers.IntegerField(min_value=1, max_value=10**9, help_text="The pair's position in the first run.")


class WordQuery(Input):
    old = serializers.IntegerField(min_value=1, max_value=10**9, help_text="The sentence's position in the first run.")
    new = serializers.IntegerField(min_value=1, max_value=10**9, help_text="Its position in the other.")
    word = serializers.IntegerField(min_value=1, max_value=10**9)
    old_word = serializers.IntegerField(
        min_value=1, max_value=10**9, required=False, help_text="The word's id in the first run, if that is another."
    )


def _difference(old: models.Result, new: models.Result) -> Difference:
    before, after = details_of(old).words, details_of(new).words
    ids = comparing.counterparts([word.form for word in before], [word.form for word in after])
    were = [before[each - 1].outcome if each else NO_OUTCOME for each in ids]
    words = [word_id for word_id, _, _ in differences(were, [word.outcome for word in after])]
    return Difference(result_of(old), result_of(new), words, ids)


def _cause(name: Name, old: Stack, new: Stack) -> Cause:
    guilty = comparing.guilty_revision(name, old, new)
    texts = text_of(old.top(name)), text_of(new.top(name))
    return Cause(*name, *texts, guilty.number, change_of(guilty.change_set, guilty.layer))


class ComparisonView(ResultsEndpoint):
    @extend_schema(summary="The sentences in which two runs differ", parameters=[PageQuery], responses=one(Comparison))
    def get(self, request: Request, run: UUID, other: UUID) -> Response:
        runs = self.unpruned(run), self.unpruned(other)
        common, differing = comparing.align(*runs)
        pairs = differing[page_slice(self.query(PageQuery)["page"])]
        old, new = (
            {each.position: each for each in found.results.filter(position__in=[pair[side] for pair in pairs])}
            for side, found in enumerate(runs)
        )
        rows = [_difference(old[before], new[after]) for before, after in pairs]
        return reply(Comparison(rows, len(differing), limits.PAGE_SIZE, common))


class WhyDifferentView(ResultsEndpoint):
    @extend_schema(
        summary="Both traces of a word, and the revisions that made it differ",
        parameters=[WordQuery],
        responses=one(WhyDifferent),
    )
    def get(self, request: Request, run: UUID, other: UUID) -> Response:
        runs, query = (self.unpruned(run), self.unpruned(other)), self.query(WordQuery)
        old, new = (each.stack() for each in runs)
        places = (query["old"], query.get("old_word", query["word"])), (query["new"], query["word"])
        traces = []
        for found, stack, (position, word) in zip(runs, (old, new), places, strict=True):
            lexicon = stack.for_rules()
            traces.append(explain(comparing.analysis_in(found, position, lexicon), lexicon, word, None))
        names = comparing.culprits(runs[1], query["new"], query["word"], old, new)
        if traces[0].rows != traces[1].rows:
            names += comparing.retreed_tests(runs, (query["old"], query["new"]))
        return reply(WhyDifferent(traces[0], traces[1], [_cause(name, old, new) for name in names]))


class PairCausesView(ResultsEndpoint):
    @extend_schema(summary="The revisions that made a pair differ", parameters=[PairQuery], responses=many(Cause))
    def get(self, request: Request, run: UUID, other: UUID) -> Response:
        first = self.unpruned(run)
        old, new = first.stack(), self.unpruned(other).stack()
        names = comparing.culprits_of_pair(first, self.query(PairQuery)["old"], old, new)
        return reply(_cause(name, old, new) for name in names)
