"""Two runs, word by word."""

from dataclasses import dataclass
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.impact import differences
from translator.items.kinds import Kind
from workbench import limits
from workbench.api.base import Input, PageQuery, one, page_slice, reply
from workbench.lexicons.models import Name, text_of
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.history import Change, change_of
from workbench.runs import comparing, models
from workbench.runs.results import details_of
from workbench.runs.views.results import Result, ResultsEndpoint, result_of
from workbench.sentences.explaining import Selection, explain


@dataclass
class Difference:
    """`words` are the ids of those that differ, in result or in the rule that decided."""

    old: Result
    new: Result
    words: list[int]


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


class WordQuery(Input):
    old = serializers.IntegerField(min_value=1, max_value=10**9, help_text="The sentence's position in the first run.")
    new = serializers.IntegerField(min_value=1, max_value=10**9, help_text="Its position in the other.")
    word = serializers.IntegerField(min_value=1, max_value=10**9)


def _difference(old: models.Result, new: models.Result) -> Difference:
    before, after = ([word.outcome for word in details_of(each).words] for each in (old, new))
    return Difference(result_of(old), result_of(new), [word_id for word_id, _, _ in differences(before, after)])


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
        traces = []
        for found, stack, position in zip(runs, (old, new), (query["old"], query["new"]), strict=True):
            lexicon = stack.for_rules()
            traces.append(explain(comparing.analysis_in(found, position, lexicon), lexicon, query["word"], None))
        names = comparing.culprits(runs[1], query["new"], query["word"], old, new)
        if traces[0].rows != traces[1].rows:
            names += comparing.retreed_tests(runs, (query["old"], query["new"]))
        return reply(WhyDifferent(traces[0], traces[1], [_cause(name, old, new) for name in names]))
