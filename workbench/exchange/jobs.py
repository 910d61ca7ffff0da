"""The life of an import from the browser. Every step is a conditional update, so two processes cannot both take it."""

from dataclasses import asdict
from datetime import timedelta
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone
from kombu.exceptions import OperationalError
from redis import RedisError

from workbench import limits
from workbench.accounts.models import User
from workbench.celery import app
from workbench.dictionaries.models import Dictionary
from workbench.dictionaries.storing import sweep_dictionaries
from workbench.errors import Conflict, NotFound, Unavailable
from workbench.exchange import importing
from workbench.exchange.destinations import destination_for, personal_label, stored_name
from workbench.exchange.models import UNFINISHED, WORKING, Job, JobState, Purpose, UploadPiece
from workbench.exchange.reading import ImportedFile
from workbench.exchange.reports import ImportOptions, ImportProblem
from workbench.health import broker_answers
from workbench.lexicons import access
from workbench.lexicons.models import Layer
from workbench.lexicons.stack import Pin
from workbench.lexicons.staging import Destination
from workbench.lexicons.undoing import undone_versions

SILENT_AFTER = timedelta(seconds=30)
STOPPED = ImportProblem("The worker stopped before it was done, so nothing was imported.", "Upload it again.")
_ABANDONED_AFTER = timedelta(days=1)
_FORGOTTEN_AFTER = timedelta(days=30)
_PIECE_BYTES = 2 * 1024 * 1024
TASK = "workbench.exchange.tasks.start_import"


def visible_jobs(user: User, purpose: Purpose = "import") -> QuerySet[Job]:
    """A preview and a report tell what the layer holds, so they go when it is no longer shared."""
    is_visible = Q(layer=None) | Q(layer__owner=None) | Q(layer__in=access.visible_addenda(user).values("pk"))
    visible = user.imports.filter(is_visible, purpose=purpose)
    return visible.select_related("owner", "lexicon", "layer__owner", "layer__lexicon")


def find_job(user: User, id_: UUID, purpose: Purpose = "import") -> Job:
    job = visible_jobs(user, purpose).filter(pk=id_).first()
    if job is None:
        raise NotFound("You have no such import." if purpose == "import" else "You have no such job.")
    return job


def label_of(job: Job) -> str:
    return job.layer.label if job.layer else personal_label(job.owner)


def is_undone(job: Job) -> bool:
    if not (job.layer and job.report and job.report["is_new_version"]):
        return False
    return job.report["version"] in undone_versions(Pin(job.layer, job.layer.version))


def destination_of(job: Job) -> Destination:
    return destination_for(job.owner, job.lexicon, label_of(job))


def content_of(job: Job) -> bytes:
    content = b"".join(job.pieces.order_by("position").values_list("content", flat=True))
    if len(content) != job.size:
        raise Conflict("The uploaded file is no longer here.", hint="Upload it again.")
    return content


def upload(user: User, lexicon: Layer, label: str, name: str, content: bytes, options: ImportOptions) -> Job:
    destination = destination_for(user, lexicon, label)
    make_room(user)
    job = Job(owner=user, lexicon=lexicon, layer=destination.layer, file_name=stored_name(name), size=len(content))
    job.options, job.preview = asdict(options), _preview(job, content, options, destination)
    return store(job, content)


def store(job: Job, content: bytes) -> Job:
    job.save()
    for position, start in enumerate(range(0, len(content), _PIECE_BYTES)):
        job.pieces.create(position=position, content=content[start : start + _PIECE_BYTES])
    return job


def make_room(user: User) -> None:
    """A file that was previewed and left gives way to a newer one."""
    unfinished = list(user.imports.filter(state__in=UNFINISHED).order_by("last_active"))
    if len(unfinished) >= limits.UNFINISHED_IMPORTS:
        idle = next((job for job in unfinished if job.state == "previewing"), None)
        if idle is None:
            raise Conflict(f"You already have {len(unfinished)} unfinished imports.", hint="Wait, or cancel one.")
        end(idle, "cancelled")


def _preview(job: Job, content: bytes, options: ImportOptions, destination: Destination) -> dict[str, object]:
    file = ImportedFile.of(job.file_name, content, options, destination.view)
    return asdict(importing.preview(file, destination, destination.view))


def preview_again(job: Job, options: ImportOptions, label: str | None = None) -> None:
    _advance(job, "previewing")
    destination = destination_for(job.owner, job.lexicon, label or label_of(job))
    shown = _preview(job, content_of(job), options, destination)
    _advance(job, "previewing", options=asdict(options), preview=shown, layer=destination.layer)


def start(job: Job) -> None:
    destination_of(job)
    if job.state == "previewing" and job.preview and (problem := job.preview["problem"]):
        raise Conflict(problem["detail"], line=problem["line"], hint=problem["hint"])
    if not broker_answers():
        raise _no_broker()
    _advance(job, "queued")
    try:
        enqueue(job.pk)
    except (OperationalError, RedisError):
        if Job.objects.filter(pk=job.pk, state="queued").update(state="previewing"):
            raise _no_broker() from None


def enqueue(id_: UUID) -> None:
    # With Redis, a lower number is served first. The task is over in a moment.
    app.send_task(TASK, (str(id_),), priority=0)


def _advance(job: Job, state: JobState, **fields: object) -> None:
    if not Job.objects.filter(pk=job.pk, state="previewing").update(state=state, last_active=timezone.now(), **fields):
        raise Conflict("The import has already been started or cancelled.")


def end(job: Job, state: JobState, problem: ImportProblem | None = None) -> None:
    """Unless it has ended already. A process that is still at it finds out, and cannot commit."""
    unfinished = Job.objects.filter(pk=job.pk, state__in=UNFINISHED)
    unfinished.update(state=state, problem=asdict(problem) if problem else None, last_active=timezone.now())
    _delete_pieces(job.pieces.all())


def _delete_pieces(pieces: QuerySet[UploadPiece]) -> None:
    for pk in list(pieces.values_list("pk", flat=True)):
        UploadPiece.objects.filter(pk=pk).delete()


def sweep() -> None:
    """Ends the imports that nobody is at any more, and deletes what ended ones have left. Only reads, if none."""
    now = timezone.now()
    silent = Job.objects.filter(state__in=WORKING, last_active__lt=now - SILENT_AFTER)
    if silent.exists():
        silent.update(state="failed", problem=asdict(STOPPED))
    for job in Job.objects.filter(state="previewing", last_active__lt=now - _ABANDONED_AFTER):
        end(job, "cancelled")
    ended = Job.objects.exclude(state__in=UNFINISHED)
    _delete_pieces(UploadPiece.objects.filter(job__in=ended))
    for dictionary in Dictionary.objects.filter(layer=None, pk__in=ended.values("dictionary")):
        dictionary.discard()
    if (forgotten := ended.filter(last_active__lt=now - _FORGOTTEN_AFTER)).exists():
        forgotten.delete()
    sweep_dictionaries()


def _no_broker() -> Unavailable:
    hint = "Editing still works. Start it again in a moment."
    return Unavailable("The task queue cannot be reached, so the work was not started.", hint=hint)
