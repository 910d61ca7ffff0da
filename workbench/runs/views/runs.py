"""Starting runs, following them, and clearing old ones away."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal
from uuid import UUID

from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from workbench.api.base import Endpoint, Input, many, no_content, one, reply
from workbench.corpora.access import find_corpus
from workbench.corpora.views import Corpus, described
from workbench.lexicons.models import Layer
from workbench.lexicons.views.base import LexiconEndpoint, StackQuery
from workbench.runs import models, running
from workbench.runs.tasks import unfinished_runs

_LISTED_RUNS = 100
RunKind = Literal["corpus", "examples", "rerun"]
_KINDS: dict[RunKind, dict[str, bool]] = {
    "corpus": {"corpus__isnull": False},
    "examples": {"corpus__isnull": True, "change_set__isnull": True},
    "rerun": {"change_set__isnull": False},
}


@dataclass
class PinnedLayer:
    layer: str
    version: int


@dataclass
class Run:
    """A `rerun` is of the examples that a save touched. `size`, `done` and `passed` count sentences.

    `words` leaves out punctuation, and figures and symbols that have no target. `is_outdated` says that a layer
    has moved on. `unparsed` counts the sentences that ran without a tree, and `rough` those that had a rough one.
    """

    id: UUID
    kind: RunKind
    lexicon: str
    corpus: Corpus | None
    snapshot: list[PinnedLayer]
    is_outdated: bool
    is_pruned: bool
    created: datetime
    state: Literal["queued", "running", "done", "cancelled"]
    size: int | None
    done: int
    words: int
    missing: int
    errors: int
    passed: int
    unparsed: int
    rough: int


@dataclass
class Pruned:
    runs: int


class RunsQuery(Input):
    kind = serializers.ChoiceField(list(_KINDS), required=False)


class NewRun(Input):
    corpus = serializers.UUIDField(required=False, help_text="Without one, the examples and suites are run.")


class Pruning(Input):
    older_than_days = serializers.IntegerField(min_value=0, max_value=36_500)


def progress(runs: Sequence[models.Run]) -> list[Run]:
    layers = Layer.objects.select_related("owner").in_bulk({pk for run in runs for pk, _ in run.snapshot})
    return [_run(run, [(layers[pk], version) for pk, version in run.snapshot if pk in layers]) for run in runs]


def _run(run: models.Run, pins: Sequence[tuple[Layer, int]]) -> Run:
    is_running = run.is_started or run.done
    return Run(
        id=run.id,
        kind="corpus" if run.corpus else "rerun" if run.change_set_id else "examples",
        lexicon=run.lexicon.name,
        corpus=described(run.corpus) if run.corpus else None,
        snapshot=[PinnedLayer(layer.label, version) for layer, version in pins],
        is_outdated=any(version != layer.version for layer, version in pins),
        is_pruned=run.is_pruned,
        created=run.created,
        state="done" if run.is_done else "cancelled" if run.is_cancelled else "running" if is_running else "queued",
        size=run.size,
        done=run.done,
        words=run.words,
        missing=run.missing,
        errors=run.errors,
        passed=run.passed,
        unparsed=run.unparsed,
        rough=run.rough,
    )


class RunsView(LexiconEndpoint):
    @extend_schema(summary="Your latest runs through a lexicon", parameters=[RunsQuery], responses=many(Run))
    def get(self, request: Request, **_: str) -> Response:
        of_kind = _KINDS.get(self.query(RunsQuery).get("kind", ""), {})
        runs = running.visible_runs(self.user).filter(lexicon=self.lexicon, **of_kind).order_by("-created")
        return reply(progress(list(runs[:_LISTED_RUNS])))

    @extend_schema(
        summary="Run a corpus, or the examples, in the workers",
        parameters=[StackQuery],
        request=NewRun,
        responses={202: one(Run)},
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, asked = self.stack(), self.body(NewRun)
        corpus = find_corpus(self.user, asked["corpus"]) if "corpus" in asked else None
        return reply(progress([running.start_run(self.user, stack, corpus)])[0], 202)


class PruneView(LexiconEndpoint):
    @extend_schema(summary="Delete the sentences of your old runs; totals stay", request=Pruning, responses=one(Pruned))
    def post(self, request: Request, **_: str) -> Response:
        before = timezone.now() - timedelta(days=self.body(Pruning)["older_than_days"])
        return reply(Pruned(running.prune(running.visible_runs(self.user).filter(lexicon=self.lexicon), before)))


class RunView(Endpoint):
    @extend_schema(summary="A run's progress", responses=one(Run))
    def get(self, request: Request, run: UUID) -> Response:
        return reply(progress([running.find_run(self.user, run)])[0])

    @extend_schema(summary="Stop and delete a run", responses={204: None})
    def delete(self, request: Request, run: UUID) -> Response:
        found = running.find_run(self.user, run)
        # Cancelled first, so that no worker adds a result while the others are being deleted.
        unfinished_runs().filter(pk=found.pk).update(is_cancelled=True)
        found.delete()
        return no_content()


class CancelView(Endpoint):
    @extend_schema(summary="Stop a run, and keep its results so far", request=None, responses=one(Run))
    def post(self, request: Request, run: UUID) -> Response:
        unfinished_runs().filter(pk=running.find_run(self.user, run).pk).update(is_cancelled=True)
        return reply(progress([running.find_run(self.user, run)])[0])
