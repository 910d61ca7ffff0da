"""Runs: starting one, its progress, and its results."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal
from uuid import UUID

from django.db.models import Sum
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.text import searchable
from workbench import limits
from workbench.api.base import Endpoint, Input, LineField, PageQuery, many, no_content, one, page_slice, reply
from workbench.corpora.uploading import find_corpus
from workbench.corpora.views import Corpus, described
from workbench.lexicons.models import Layer
from workbench.lexicons.stack import Pin
from workbench.lexicons.views.base import LexiconEndpoint, StackQuery
from workbench.runs import models
from workbench.runs.running import find_run, start_run, visible_runs
from workbench.runs.tasks import RunWord

_LISTED_RUNS = 50
_LISTED_WORDS = 40


@dataclass
class PinnedLayer:
    layer: str
    version: int


@dataclass
class Run:
    """`done` counts sentences. `is_outdated` says that a layer has moved on.

    `words` leaves out punctuation, and figures and symbols that have no target.
    """

    id: UUID
    lexicon: str
    corpus: Corpus
    snapshot: list[PinnedLayer]
    is_outdated: bool
    created: datetime
    state: Literal["queued", "running", "done"]
    done: int
    words: int
    missing: int
    errors: int


@dataclass
class Result:
    position: int
    id: str
    text: str
    error: str | None
    words: list[RunWord]


@dataclass
class ResultPage:
    results: list[Result]
    count: int
    page_size: int


@dataclass
class MissingWord:
    """`position` and `word` point to its first occurrence."""

    lemma: str
    category: str
    count: int
    position: int
    word: int


class NewRun(Input):
    corpus = serializers.UUIDField()


class ResultsQuery(PageQuery):
    q = LineField(default="", allow_blank=True, max_length=200, help_text="Part of a sentence, lemma or target.")
    only = serializers.ChoiceField(["missing", "errors"], required=False)


def _progress(runs: Sequence[models.Run]) -> list[Run]:
    chunks = models.Chunk.objects.filter(run__in=runs).values_list("run")
    summed = chunks.annotate(Sum("sentences"), Sum("words"), Sum("missing"), Sum("errors"))
    sums = {run: rest for run, *rest in summed}
    layers = Layer.objects.select_related("owner").in_bulk({pk for run in runs for pk, _ in run.snapshot})
    return [
        _run(run, [Pin(layers[pk], version) for pk, version in run.snapshot if pk in layers], *sums.get(run.pk, ()))
        for run in runs
    ]


def _run(run: models.Run, pins: list[Pin], done: int = 0, words: int = 0, missing: int = 0, errors: int = 0) -> Run:
    return Run(
        id=run.id,
        lexicon=run.lexicon.name,
        corpus=described(run.corpus),
        snapshot=[PinnedLayer(pin.layer.label, pin.version) for pin in pins],
        is_outdated=any(pin.version != pin.layer.version for pin in pins),
        created=run.created,
        state="done" if done == run.corpus.size else "running" if run.is_started or done else "queued",
        done=done,
        words=words,
        missing=missing,
        errors=errors,
    )


class RunsView(LexiconEndpoint):
    @extend_schema(summary="Your latest runs through a lexicon", responses=many(Run))
    def get(self, request: Request, **_: str) -> Response:
        runs = visible_runs(self.user).filter(lexicon=self.lexicon).order_by("-created")
        return reply(_progress(list(runs[:_LISTED_RUNS])))

    @extend_schema(
        summary="Run a corpus in the workers", parameters=[StackQuery], request=NewRun, responses={202: one(Run)}
    )
    def post(self, request: Request, **_: str) -> Response:
        stack = self.stack()
        run = start_run(find_corpus(self.user, self.body(NewRun)["corpus"]), stack)
        return reply(_progress([run])[0], 202)


class RunView(Endpoint):
    @extend_schema(summary="A run's progress", responses=one(Run))
    def get(self, request: Request, run: UUID) -> Response:
        return reply(_progress([find_run(self.user, run)])[0])

    @extend_schema(summary="Stop and delete a run", responses={204: None})
    def delete(self, request: Request, run: UUID) -> Response:
        find_run(self.user, run).delete()
        return no_content()


class ResultsView(Endpoint):
    @extend_schema(summary="A run's sentences so far", parameters=[ResultsQuery], responses=one(ResultPage))
    def get(self, request: Request, run: UUID) -> Response:
        found, query = find_run(self.user, run), self.query(ResultsQuery)
        results = found.results.order_by("position")
        if query["q"]:
            results = results.filter(search__contains=searchable(query["q"]))
        if "only" in query:
            results = results.filter(**{f"{query['only']}__gt": 0})
        page = list(results[page_slice(query["page"])])
        sources = found.corpus.sentences.filter(position__in=[each.position for each in page]).defer("words")
        rows = [
            Result(
                each.position, source.label, source.text, each.error or None, [RunWord(**word) for word in each.words]
            )
            for each, source in zip(page, sources.order_by("position"), strict=False)
        ]
        return reply(ResultPage(rows, results.count(), limits.PAGE_SIZE))


class MissingWordsView(Endpoint):
    @extend_schema(summary="The commonest words that got no target", responses=many(MissingWord))
    def get(self, request: Request, run: UUID) -> Response:
        words: dict[tuple[str, str], MissingWord] = {}
        chunks = find_run(self.user, run).chunks.order_by("first")
        for of_chunk in chunks.values_list("missing_words", flat=True).iterator():
            for lemma, category, count, position, word in of_chunk:
                words.setdefault((lemma, category), MissingWord(lemma, category, 0, position, word)).count += count
        return reply(sorted(words.values(), key=lambda each: -each.count)[:_LISTED_WORDS])
