"""Starts the parts in order, and keeps them running."""

import socket
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress

from django.db import DatabaseError, connection
from kombu.exceptions import OperationalError
from redis import RedisError

from workbench import health
from workbench.errors import Unavailable
from workbench.exchange.jobs import sweep
from workbench.exchange.tasks import resume_imports, stalled_imports
from workbench.launcher.broker import EmbeddedBroker
from workbench.launcher.processes import Guarded
from workbench.launcher.sizing import web_processes_needed
from workbench.launcher.web import web_server
from workbench.runs.tasks import resume_runs, stalled_runs

_START_SECONDS = 120
_WATCH_SECONDS = 1
_SWEEP_SECONDS = 3


class Web:
    """This process answers requests, and so do as many more as `size` says or, without one, as the team needs."""

    def __init__(self, listener: socket.socket, size: int | None, started: ExitStack) -> None:
        self.thread = started.enter_context(web_server(listener))
        self.others: list[Guarded] = []
        self._file = listener.fileno()
        self._size = size
        self._started = started

    def grow(self) -> None:
        command = _python("web_process", self._file)
        for _ in range((self._size or web_processes_needed()) - 1 - len(self.others)):
            self.others.append(self._started.enter_context(Guarded("web process", command, files=[self._file])))


class Parts:
    """`tell` gets a line for each thing that goes wrong."""

    def __init__(self, web: Web | None, broker: Guarded | None, workers: Guarded, tell: Callable[[str], None]) -> None:
        self._web = web
        self._broker = broker
        self._workers = workers
        self._tell = tell

    def watch(self) -> None:
        may_have_lost_tasks, next_sweep = False, 0.0
        while self._web is None or self._web.thread.is_alive():
            time.sleep(_WATCH_SECONDS)
            if self._restart_the_dead():
                may_have_lost_tasks = True
            elif not health.broker_answers():
                if not may_have_lost_tasks:
                    self._tell("The broker does not answer. Editing works, and runs go on when it is back.")
                may_have_lost_tasks = True
            else:
                with suppress(DatabaseError, OperationalError, RedisError):
                    # With no worker to take them, more tasks would only pile up.
                    if may_have_lost_tasks or (stalled_runs().exists() and health.worker_answers()):
                        resume_runs(stalled_only=not may_have_lost_tasks)
                    if may_have_lost_tasks or (stalled_imports().exists() and health.worker_answers()):
                        resume_imports(stalled_only=not may_have_lost_tasks)
                    may_have_lost_tasks = False
            if time.monotonic() > next_sweep:
                with suppress(DatabaseError):
                    sweep()
                    if self._web:
                        self._web.grow()
                next_sweep = time.monotonic() + _SWEEP_SECONDS
            connection.close()
        raise Unavailable("The web server has stopped.")

    def _restart_the_dead(self) -> bool:
        parts = self._broker, self._workers, *(self._web.others if self._web else ())
        dead = [part for part in parts if part and not part.is_running]
        for part in dead:
            self._tell(f"Restarting the {part.name}, which stopped unexpectedly.")
            part.restart()
        return bool(dead)


@contextmanager
def running(
    listener: socket.socket,
    embedded: EmbeddedBroker | None,
    worker_count: int,
    web_count: int | None,
    tell: Callable[[str], None],
) -> Iterator[Parts]:
    """Entered once /healthz would answer 200. Leaving it stops the parts in reverse order."""
    with ExitStack() as started:
        broker = None
        if embedded:
            broker = started.enter_context(Guarded("broker", embedded.configure(), embedded.variables))
            _wait_for(broker, health.broker_answers, f"See {embedded.log}, or set REDIS_URL to use another.")
        workers = started.enter_context(_workers(worker_count))
        web = Web(listener, web_count, started)
        resume_runs()
        _wait_for(workers, health.worker_answers, "What they printed is above.")
        yield Parts(web, broker, workers, tell)


@contextmanager
def working(worker_count: int, tell: Callable[[str], None]) -> Iterator[Parts]:
    """Workers alone, for a server that runs elsewhere. Entered once they answer."""
    with _workers(worker_count) as workers:
        _wait_for(workers, lambda: health.worker_answers(workers.pid), "What they printed is above.")
        yield Parts(None, None, workers, tell)


def _workers(count: int) -> Guarded:
    return Guarded("workers", _python("worker", count))


def _python(module: str, argument: int) -> list[str]:
    return [sys.executable, "-P", "-m", f"workbench.launcher.{module}", str(argument)]


def check_own_broker(hint: str) -> None:
    if fault := health.broker_fault():
        raise Unavailable(f"The Redis server of REDIS_URL cannot be used: {fault}", hint=hint)


def _wait_for(part: Guarded, answers: Callable[[], bool], hint: str) -> None:
    deadline = time.monotonic() + _START_SECONDS
    while not answers():
        if not part.is_running or time.monotonic() > deadline:
            raise Unavailable(f"The {part.name} did not start.", hint=hint)
        time.sleep(0.05)
