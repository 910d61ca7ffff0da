"""How runs share the workers.

A run is worked off in lanes: each task does one chunk, and then queues its lane's next. So a run has only a few
tasks waiting however large it is, and large runs take turns. A small run's tasks go before theirs. The database
knows which chunks are done, so any task may be lost or delivered twice.
"""

from collections.abc import Iterator
from contextlib import suppress
from datetime import timedelta

from django.core.exceptions import ObjectDoesNotExist
from django.db import InterfaceError, OperationalError
from django.db.models import F, Q, QuerySet
from django.utils import timezone
from kombu.exceptions import OperationalError as BrokerError
from redis import RedisError

from workbench.celery import app
from workbench.errors import NotFound
from workbench.runs.chunks import CHUNK_SENTENCES, do_chunk
from workbench.runs.models import Run
from workbench.runs.planning import plan

LANES = 16
STALLED_AFTER = timedelta(seconds=10)
_SMALL_RUN = 1_000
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
            _queue_chunk(run, first)


def _queue_chunk(run: Run, first: int) -> None:
    is_small = (run.size or 0) <= _SMALL_RUN
    run_chunk.apply_async((str(run.pk), first), priority=_FIRST if is_small else _LATER)


def stalled_runs() -> QuerySet[Run]:
    return unfinished_runs().filter(last_active__lt=timezone.now() - STALLED_AFTER)


def resume_runs(stalled_only: bool = False) -> None:
    """For when the broker may have lost tasks. One that it still has does no harm."""
    for run in (stalled_runs() if stalled_only else unfinished_runs()).order_by("created"):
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
        # The launcher queues what is left once the broker is back.
        with suppress(BrokerError, RedisError):
            enqueue(run)


@app.task(**_RETRIED)  # type: ignore[call-overload, untyped-decorator]
def run_chunk(run_id: str, first: int) -> None:
    """Of two tasks for one chunk, only the one that stores it goes on, so a lane never doubles."""
    run = _started(run_id)
    if run is None:
        return
    waiting = (each for each in _lane(run, first) if not run.chunks.filter(first=each).exists())
    try:
        if next(waiting, None) == first and do_chunk(run, first) and (following := next(waiting, None)):
            with suppress(BrokerError, RedisError):
                _queue_chunk(run, following)
    except (NotFound, ObjectDoesNotExist):
        return  # The run, or an addendum of it, has just been deleted.
