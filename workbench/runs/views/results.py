"""A run's sentences, the verdicts of its examples, and its coverage."""

from collections import Counter
from dataclasses import dataclass
from typing import Any, get_args
from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.items.kinds import Kind
from translator.pairs.judging import PairCheck
from translator.text import searchable
from workbench import limits
from workbench.api.base import Endpoint, Input, LineField, PageQuery, many, no_content, one, page_slice, reply
from workbench.errors import Conflict
from workbench.examples.verdicts import VERDICTS, Verdict
from workbench.impact.previews import Check, checks_of
from workbench.runs import accepting, models
from workbench.runs.coverage import Coverage, EntryUse, Shown, tallies_of
from workbench.runs.results import details_of
from workbench.runs.running import find_run

_UNACCEPTED = ("broken", "changed", "fixed")


@dataclass
class RunWord:
    id: int
    form: str
    lemma: str
    category: str
    target: str | None
    frame: str | None
    notes: str | None
    error: str | None
    entry: str | None
    rule: str | None
    layer: str | None
    revision: int | None
    decided_by: int | None
    is_missing: bool


@dataclass
class Result:
    """An example that is a sentence pair has a `pair`, and no words."""

    position: int
    id: str
    text: str
    error: str | None
    words: list[RunWord]
    pair: PairCheck | None


@dataclass
class ResultPage:
    results: list[Result]
    count: int
    page_size: int


@dataclass
class AcceptedWord:
    word: str
    target: str | None
    rule: str | None


@dataclass
class ExampleResult(Result):
    """`id` is the key of its item. `accepted` is what its words got when you last accepted it.

    Of a pair, `accepted` has each translation as a `target`.
    """

    kind: Kind
    suite: str | None
    verdict: Verdict
    passed: bool
    checks: list[Check]
    accepted: list[AcceptedWord]


@dataclass
class VerdictCount:
    verdict: Verdict
    count: int


@dataclass
class ExamplePage:
    """The worst verdicts come first. `verdicts` counts within the other filters."""

    results: list[ExampleResult]
    count: int
    page_size: int
    verdicts: list[VerdictCount]
    suites: list[str]


@dataclass
class MissingWord:
    """`position` and `word` point to its first occurrence."""

    lemma: str
    category: str
    count: int
    position: int
    word: int


@dataclass
class CoveragePage:
    results: list[EntryUse]
    count: int
    page_size: int


class TextQuery(Input):
    q = LineField(default="", allow_blank=True, max_length=200, help_text="Part of a sentence, lemma or target.")


class ResultsQuery(TextQuery, PageQuery):
    only = serializers.ChoiceField(["missing", "errors"], required=False)


class ExamplesQuery(TextQuery):
    suite = LineField(required=False, allow_blank=True, max_length=200, help_text="Empty for those outside suites.")
    verdict = serializers.ChoiceField(VERDICTS, required=False)


class ToAccept(ExamplesQuery):
    positions = serializers.ListField(
        child=serializers.IntegerField(min_value=1), required=False, help_text="Default: all that the filters leave."
    )


class CoverageQuery(PageQuery):
    show = serializers.ChoiceField(
        get_args(Shown),
        default="met",
        help_text="Entries that ran; those of them with a rule that never fired; never met; without examples.",
    )


def result_of(stored: models.Result) -> Result:
    details = details_of(stored)
    words = [RunWord(*each) for each in details.words]
    return Result(stored.position, details.label, details.text, details.error or None, words, details.pair)


def _kind_of(example: models.Result) -> Kind:
    pair = details_of(example).pair
    return pair.kind if pair else "test" if example.suite else "entry"


class ResultsEndpoint(Endpoint):
    def unpruned(self, run: UUID) -> models.Run:
        found = find_run(self.user, run)
        if found.is_pruned:
            raise Conflict(
                "This run's sentences have been pruned.", hint="Run it again, at the same version if need be."
            )
        return found

    def of_examples(self, run: UUID) -> models.Run:
        found = self.unpruned(run)
        if found.corpus:
            raise Conflict("This is a run of a corpus, which has no expectations.")
        return found


def _filtered(run: models.Run, query: dict[str, Any]) -> QuerySet[models.Result]:
    results = run.results.order_by("position")
    if query["q"]:
        results = results.filter(search__contains=searchable(query["q"]))
    if "only" in query:
        results = results.filter(**{f"{query['only']}__gt": 0})
    return results.filter(suite=query["suite"]) if "suite" in query else results


class ResultsView(ResultsEndpoint):
    @extend_schema(summary="A run's sentences so far", parameters=[ResultsQuery], responses=one(ResultPage))
    def get(self, request: Request, run: UUID) -> Response:
        found, query = self.unpruned(run), self.query(ResultsQuery)
        results = _filtered(found, query)
        rows = [result_of(each) for each in results[page_slice(query["page"])]]
        return reply(ResultPage(rows, results.count(), limits.PAGE_SIZE))


class VerdictsView(ResultsEndpoint):
    @extend_schema(
        summary="A run's examples, against what is right and what you last accepted",
        parameters=[ExamplesQuery, PageQuery],
        responses=one(ExamplePage),
    )
    def get(self, request: Request, run: UUID) -> Response:
        found, query = self.of_examples(run), self.query(ExamplesQuery)
        judged = accepting.verdicts(found, _filtered(found, query))
        counts = Counter(judged.values())
        listed = [position for position, verdict in judged.items() if query.get("verdict", verdict) == verdict]
        listed.sort(key=lambda position: VERDICTS.index(judged[position]))
        positions = listed[page_slice(self.query(PageQuery)["page"])]
        stored = sorted(found.results.filter(position__in=positions), key=lambda each: positions.index(each.position))
        accepted = dict(
            accepting.accepted_of(found).filter(case__in=[each.case for each in stored]).values_list("case", "words")
        )
        rows = [
            ExampleResult(
                **vars(result_of(each)),
                kind=_kind_of(each),
                suite=each.suite or None,
                verdict=judged[each.position],
                passed=each.passed,
                checks=checks_of(details_of(each).checks),
                accepted=[AcceptedWord(*word) for word in accepted.get(each.case, ())],
            )
            for each in stored
        ]
        suites = sorted(found.results.exclude(suite="").values_list("suite", flat=True).distinct())
        return reply(
            ExamplePage(
                rows, len(listed), limits.PAGE_SIZE, [VerdictCount(each, counts[each]) for each in VERDICTS], suites
            )
        )


class AcceptResultsView(ResultsEndpoint):
    @extend_schema(summary="Accept a run's changed results, right or not", request=ToAccept, responses={204: None})
    def post(self, request: Request, run: UUID) -> Response:
        found, asked = self.of_examples(run), self.body(ToAccept)
        judged = accepting.verdicts(found, _filtered(found, asked))
        wanted = [asked["verdict"]] if "verdict" in asked else _UNACCEPTED
        accepting.accept(
            found, [each for each in dict.fromkeys(asked.get("positions", judged)) if judged.get(each) in wanted]
        )
        return no_content()


class MissingWordsView(ResultsEndpoint):
    @extend_schema(
        summary="The commonest words that got no target", parameters=[PageQuery], responses=many(MissingWord)
    )
    def get(self, request: Request, run: UUID) -> Response:
        words = sorted(tallies_of(self.unpruned(run)).missing.items(), key=lambda each: -each[1][0])
        return reply(MissingWord(*name, *facts) for name, facts in words[page_slice(self.query(PageQuery)["page"])])


class CoverageView(ResultsEndpoint):
    @extend_schema(summary="How often each rule fired", parameters=[CoverageQuery], responses=one(CoveragePage))
    def get(self, request: Request, run: UUID) -> Response:
        coverage, query = Coverage(self.unpruned(run)), self.query(CoverageQuery)
        keys = coverage.keys(query["show"])
        return reply(CoveragePage(coverage.uses(keys[page_slice(query["page"])]), len(keys), limits.PAGE_SIZE))
