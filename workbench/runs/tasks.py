"""How runs share the workers.

A run is worked off in lanes: each task does one chunk, and then queues its lane's next. So a run has only a few
tasks waiting however large it is, and those of a new run go to the front. The database knows which chunks are done,
so any task may be lost or delivered twice.
"""

from collections.abc import Iterator
from datetime import timedelta

from django.core.exceptions import ObjectDoesNotExist
from django.db import InterfaceError, OperationalError
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from workbench.celery import app
from workbench.errors import NotFound
from workbench.runs.chunks import CHUNK_SENTENCES, do_chunk
from workbench.runs.models import Run
from workbench.runs.planning import plan

LANES = 16
STALLED_AFTER = timedelta(seconds=20)
# With Redis, a lower number is served first.
_FIRST, _LATER = 0, 6
_RETRIED = {
    "autoretry_for": (OperationalError, InterfaceError),
    "retry_backoff": True,
    "retry_backoff_max": 20,
    "max_retries": None,
}


def unfinished_runs() -> QuerySet[Run]:
    return Run.objects.filter(Q(size=None) | Q(done__lt=F("size")), is_cancelled=False)


def enqueue(run: Run) -> None:
    """Queues what is left of the run."""
    if run.size is None:
        plan_run.apply_async((str(run.pk),), priority=_FIRST)
        return
    done = set(run.chunks.values_list("first", flat=True))
    for lane in range(LANES):
        first = next((each for each in _lane(run, 1 + lane * CHUNK_SENTENCES) if each not in done), None)
        if first:
            run_chunk.apply_async((str(run.pk), first), priority=_LATER if done else _FIRST)


def resume_runs(stalled_only: bool = False) -> None:
    """For when the broker may have lost tasks. One that it still has does no harm."""
    runs = unfinished_runs().order_by("created")
    for run in runs.filter(last_active__lt=timezone.now() - STALLED_AFTER) if stalled_only else runs:
        enqueue(run)
        Run.objects.filter(pk=run.pk).update(last_active=timezone.now())


def _lane(run: Run, first: int) -> Iterator[int]:
    return iter(range(first, (run.size or 0) + 1, LANES * CHUNK_SENTENCES))


def _started(run_id: str) -> Run | None:
    run = unfinished_runs().select_related("lexicon", "corpus", "change_set").filter(pk=run_id).first()
    if run and not run.is_started:
        Run.objects.filter(pk=run.pk).update(is_started=True)
    return run


@app.task(**_RETRIED)  # type: ignore[call-overload, untyped-decorator]
def plan_run(run_id: str) -> None:
    run = _started(run_id)
    if run and run.size is None:
        try:
            plan(run)
        except NotFound:
            return
        enqueue(run)


@app.task(**_RETRIED)  # type: ignore[call-overload, untyped-decorator]
def run_chunk(run_id: str, first: int) -> None:
    """Does the lane's first chunk from `first` that is not done yet."""
    run = _started(run_id)
    if run is None:
        return
    waiting = (each for each in _lane(run, first) if not run.chunks.filter(first=each).exists())
    due = next(waiting, None)
    try:
        # Of two tasks in one lane, the one that loses a chunk ends here.
        if due and do_chunk(run, due) and (following := next(waiting, None)):
            run_chunk.apply_async((run_id, following), priority=_LATER)
    except (NotFound, ObjectDoesNotExist):
        return  # The run, or an addendum of it, has just been deleted.
