"""How imports share the workers.

The task only claims its job and starts a process for it. So it ends long before the broker would deliver it again,
the worker is free for runs however long the import takes, and the import's memory is given back afterwards.
"""

import subprocess
import sys
from contextlib import suppress
from datetime import timedelta
from threading import Thread

from django.db import DatabaseError, InterfaceError, OperationalError, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone
from kombu.exceptions import OperationalError as BrokerError
from redis import RedisError

from workbench import limits
from workbench.celery import app
from workbench.exchange import jobs
from workbench.exchange.models import STARTED, WORKING, Job

_HEARTBEAT_SECONDS = 1
_REQUEUED_AFTER = timedelta(seconds=10)


@app.task(name=jobs.TASK, autoretry_for=(OperationalError, InterfaceError), retry_backoff=True, max_retries=3)
def start_import(job_id: str) -> None:
    if _claim(job_id):
        launch(job_id)


@transaction.atomic
def _claim(job_id: str) -> bool:
    """A job that finds no room stays queued, and is offered again when another ends."""
    states = list(Job.objects.select_for_update().filter(state__in=STARTED).order_by("pk").values_list("state"))
    if sum(state in WORKING for (state,) in states) >= limits.IMPORTS_AT_ONCE:
        return False
    return bool(Job.objects.filter(pk=job_id, state="queued").update(state="reading", last_active=timezone.now()))


def launch(job_id: str) -> None:
    """The process is in the worker's process group, and so is stopped with it."""
    command = [sys.executable, "-P", "-m", "workbench.launcher.importer", job_id]
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL)
    Thread(target=_supervise, args=(job_id, process), daemon=True).start()


def _supervise(job_id: str, process: "subprocess.Popen[bytes]") -> None:
    """Tells the database that the process lives, kills it if it is cancelled, and clears up after it."""
    job = Job.objects.filter(pk=job_id)
    while process.poll() is None:
        with suppress(subprocess.TimeoutExpired):
            process.wait(_HEARTBEAT_SECONDS)
        try:
            is_working = job.filter(state__in=WORKING).update(last_active=timezone.now())
            if not is_working and not job.filter(state="done").exists():
                process.kill()
        except (DatabaseError, InterfaceError):
            connection.close()
    # The server's own sweep makes up for what fails here.
    with suppress(DatabaseError, InterfaceError, BrokerError, RedisError):
        if unreported := job.first():
            jobs.end(unreported, "failed", jobs.STOPPED)
        resume_imports()
        jobs.sweep()
    connection.close()


def stalled_imports() -> QuerySet[Job]:
    return Job.objects.filter(state="queued", last_active__lt=timezone.now() - _REQUEUED_AFTER)


def resume_imports(stalled_only: bool = False) -> None:
    """Offers the queued jobs again. A task that the broker still has does no harm."""
    queued = stalled_imports() if stalled_only else Job.objects.filter(state="queued")
    for pk in list(queued.order_by("created").values_list("pk", flat=True)):
        jobs.enqueue(pk)
        queued.filter(pk=pk).update(last_active=timezone.now())
