"""Does a job that a worker has claimed."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict

from django.db import OperationalError
from django.utils import timezone

from translator.errors import SourceError
from workbench.dictionaries.models import Dictionary
from workbench.errors import Conflict
from workbench.exchange import jobs
from workbench.exchange.importing import Watcher, import_file
from workbench.exchange.models import WORKING, Job, Phase
from workbench.exchange.reading import ImportedFile
from workbench.exchange.reports import ImportOptions, ImportProblem, ImportReport
from workbench.lexicons.models import Layer

_SECONDS_BETWEEN_UPDATES = 0.5


class Recorder(Watcher):
    def __init__(self, job: Job) -> None:
        self._job = job
        self._phase: Phase = "reading"
        self._due = 0.0

    def progress(self, phase: Phase, share: float) -> None:
        if phase != self._phase or time.monotonic() > self._due:
            # A busy database is no reason to give up.
            with suppress(OperationalError):
                self._update(state=phase, progress=min(share, 1))
            self._phase, self._due = phase, time.monotonic() + _SECONDS_BETWEEN_UPDATES

    def storing(self, dictionary: Dictionary) -> None:
        self._update(dictionary=dictionary)

    def committing(self, layer: Layer, report: ImportReport) -> None:
        self.done(layer=layer, report=asdict(report))

    def done(self, **fields: object) -> None:
        self._update(state="done", progress=1, **fields)

    def _update(self, **fields: object) -> None:
        if not Job.objects.filter(pk=self._job.pk, state__in=WORKING).update(last_active=timezone.now(), **fields):
            raise Conflict("The import has been cancelled.")


def _import(job: Job, recorder: Recorder) -> None:
    destination = jobs.destination_of(job)
    file = ImportedFile.of(job.file_name, jobs.content_of(job), ImportOptions(**job.options), destination.view)
    import_file(file, destination, destination.view, job.owner, recorder)


def work(job_id: str, learn: Callable[[Job, Recorder], None]) -> None:
    """`learn` does a job of that purpose. It lives in a layer above this one."""
    job = Job.objects.filter(pk=job_id, state__in=WORKING).first()
    if job is None:
        return
    problem = None
    try:
        (learn if job.purpose == "learn" else _import)(job, Recorder(job))
    except SourceError as error:
        problem = ImportProblem.of(error)
    except OperationalError:
        problem = ImportProblem("The database was busy, full or out of reach, so nothing was imported.", "Try again.")
    # This changes nothing in a job that is done or cancelled, but deletes its upload.
    jobs.end(job, "failed", problem)
