"""Learning from the browser: a job for a worker, whose report its owner reads and then applies."""

from collections.abc import Collection
from dataclasses import asdict, dataclass

from django.db import transaction

from translator.errors import quoted
from workbench import limits
from workbench.accounts.models import User
from workbench.corrections.applying import apply
from workbench.corrections.learning import LearnedEntry, learn
from workbench.errors import Conflict, Refusal, Unavailable
from workbench.exchange import jobs
from workbench.exchange.destinations import destination_for, stored_name
from workbench.exchange.models import Job
from workbench.exchange.working import Recorder
from workbench.lexicons import access
from workbench.lexicons.models import Layer
from workbench.lexicons.stack import Pin
from workbench.lexicons.undoing import undone_versions
from workbench.reviews.proposals import propose
from workbench.translations.stacks import of_a_pair


@dataclass
class Applied:
    """The change set that the entries became. `left_out` has the keys of those that were not wanted."""

    layer: str
    version: int
    size: int
    left_out: list[str]
    proposal: int | None
    is_undone: bool


def start(user: User, lexicon: Layer, label: str, name: str, content: bytes, encoding: str) -> Job:
    destination = destination_for(user, lexicon, label)
    of_a_pair(destination.view)
    jobs.make_room(user)
    job = Job(owner=user, lexicon=lexicon, layer=destination.layer, purpose="learn", options={"encoding": encoding})
    job.file_name, job.size = stored_name(name), len(content)
    try:
        jobs.start(jobs.store(job, content))
    except Unavailable:
        # With no preview to come back to, it would wait for nothing.
        job.delete()
        raise
    return job


def learn_from_upload(job: Job, recorder: Recorder) -> None:
    view = jobs.destination_of(job).view
    report = learn(job.file_name, jobs.content_of(job), job.options["encoding"] or None, view, recorder.progress)
    recorder.done(report=asdict(report))


@transaction.atomic
def apply_job(job: Job, label: str, left_out: Collection[str], title: str) -> None:
    """With a `title`, the entries are proposed for the main lexicon too."""
    job.refresh_from_db(from_queryset=Job.objects.select_for_update())
    if job.report is None or applied_of(job):
        raise Conflict("The entries have been applied already." if job.applied else "Nothing has been learned yet.")
    learned = [LearnedEntry(**each) for each in job.report["entries"]]
    if unknown := set(left_out).difference(each.key for each in learned):
        raise Refusal(f"No entry {quoted(min(unknown))} was learned.")
    entries = [each for each in learned if each.key not in left_out]
    if not entries:
        raise Refusal("There is no entry to apply.")
    destination = destination_for(job.owner, job.lexicon, label)
    if title and not destination.is_addendum:
        raise Refusal("A proposal is made from an addendum.", hint="Apply the entries to one.")
    if title and len(entries) > limits.PROPOSED_ITEMS:
        hint = "Apply the entries, and propose them in parts."
        raise Refusal(f"A proposal holds at most {limits.PROPOSED_ITEMS:,} items.", hint=hint)
    change_set = apply(entries, destination, job.owner, job.file_name)
    layer = change_set.layer
    proposal = propose(job.owner, layer, [("entry", each.key) for each in entries], title, "").pk if title else None
    outcome = {"version": change_set.version, "size": len(entries), "left_out": sorted(left_out), "proposal": proposal}
    Job.objects.filter(pk=job.pk).update(applied={"layer": layer.pk, **outcome})


def applied_of(job: Job) -> Applied | None:
    """None too where the entries went into an addendum that the owner no longer sees."""
    if job.applied is None:
        return None
    pk = job.applied["layer"]
    layer = job.lexicon if pk == job.lexicon_id else access.visible_addenda(job.owner).filter(pk=pk).first()
    if layer is None:
        return None
    is_undone = job.applied["version"] in undone_versions(Pin(layer, layer.version))
    return Applied(**job.applied | {"layer": layer.label, "is_undone": is_undone})
