from typing import Any
from uuid import uuid4

from django.db import models, transaction
from django.db.models.signals import pre_delete
from django.dispatch import receiver
from django.utils import timezone

from workbench.accounts.models import User
from workbench.corpora.bulk import DELETED_AT_ONCE, delete_gradually
from workbench.corpora.models import Corpus, withdrawn
from workbench.lexicons.models import ChangeSet, Layer
from workbench.lexicons.stack import Stack


class Run(models.Model):
    """Word choice over a corpus, or without one over the examples: all, or those that a `change_set` touched.

    `snapshot` pins the stack, as [layer id, version] pairs from the top. `size` is null until a worker has listed
    the examples. The totals grow in the same transaction that stores a chunk, and outlive pruning. A run that
    `is_discarded` is being deleted, and nobody sees it.
    """

    id = models.UUIDField(primary_key=True, default=uuid4)
    owner = models.ForeignKey(User, models.PROTECT, related_name="runs")
    lexicon = models.ForeignKey(Layer, models.CASCADE, related_name="runs")
    corpus = models.ForeignKey(Corpus, models.CASCADE, null=True, related_name="runs")
    change_set = models.ForeignKey(ChangeSet, models.CASCADE, null=True, related_name="runs")
    addenda = models.ManyToManyField(Layer, related_name="runs_through")
    snapshot = models.JSONField()
    is_of_past = models.BooleanField(default=False)
    created = models.DateTimeField(default=timezone.now)
    last_active = models.DateTimeField(default=timezone.now)
    is_started = models.BooleanField(default=False)
    is_cancelled = models.BooleanField(default=False)
    is_pruned = models.BooleanField(default=False)
    is_discarded = models.BooleanField(default=False)
    size = models.PositiveIntegerField(null=True)
    done = models.PositiveIntegerField(default=0)
    words = models.PositiveIntegerField(default=0)
    missing = models.PositiveIntegerField(default=0)
    errors = models.PositiveIntegerField(default=0)
    passed = models.PositiveIntegerField(default=0)
    unparsed = models.PositiveIntegerField(default=0)
    rough = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.corpus or 'examples'} through {self.lexicon}"

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        _discard(Run.objects.filter(pk=self.pk))
        self.delete_sentences()
        return super().delete(*args, **kwargs)

    def delete_sentences(self) -> None:
        for rows in (self.results.all(), self.chunks.all(), self.plans.all(), Summary.objects.filter(run=self)):
            delete_gradually(rows)

    @property
    def is_done(self) -> bool:
        return self.done == self.size

    def stack(self) -> Stack:
        return Stack.from_snapshot(self.lexicon, self.snapshot)

    def stack_before(self, change_set: ChangeSet) -> Stack:
        earlier = [
            [pk, change_set.version - 1 if pk == change_set.layer_id else version] for pk, version in self.snapshot
        ]
        return Stack.from_snapshot(self.lexicon, earlier)


class Plan(models.Model):
    """The examples of one chunk, as [revision id, number of the example in it] pairs."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="plans", db_index=False)
    first = models.PositiveIntegerField()
    cases = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "first"], name="one_plan_per_start")]


class Chunk(models.Model):
    """One task's sentences. Its row is unique, so a task that is delivered twice counts once."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="chunks", db_index=False)
    first = models.PositiveIntegerField()
    tallies = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "first"], name="one_chunk_per_start")]


class Summary(models.Model):
    """The tallies of a finished run's chunks, added up once."""

    run = models.OneToOneField(Run, models.CASCADE, primary_key=True)
    tallies = models.BinaryField()


class Result(models.Model):
    """One sentence of a run. `details` is a packed `results.Details`; the other fields serve to filter and compare.

    `wording` is a digest of the sentence and `outcome` one of its words' outcomes. An example also has `case`,
    `passed`, and a `signature` of what its expected words got.
    """

    run = models.ForeignKey(Run, models.CASCADE, related_name="results", db_index=False)
    position = models.PositiveIntegerField()
    wording = models.BigIntegerField()
    outcome = models.BigIntegerField()
    missing = models.PositiveIntegerField()
    errors = models.PositiveIntegerField()
    case = models.CharField(max_length=32, blank=True)
    suite = models.TextField(blank=True)
    passed = models.BooleanField(default=False)
    signature = models.BigIntegerField(default=0)
    search = models.TextField()
    details = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "position"], name="one_result_per_sentence")]


def _discard(runs: models.QuerySet[Run]) -> None:
    """From here on no worker adds a row to them."""
    runs.update(is_discarded=True, is_cancelled=True)


def delete_runs(runs: models.QuerySet[Run]) -> None:
    """Hides them all at once. Inside a transaction, the large ones are deleted after it, so as not to prolong it."""
    doomed = list(runs)
    if doomed:
        _discard(Run.objects.filter(pk__in=[run.pk for run in doomed]))
    for run in doomed:
        # A rerun goes with its change set, which may be deleted in the same transaction.
        if not run.change_set_id and run.done > DELETED_AT_ONCE:
            transaction.on_commit(run.delete)
        else:
            run.delete()


@receiver(withdrawn)
def _delete_runs_of(corpus: Corpus, **_: object) -> None:
    delete_runs(corpus.runs.all())


@receiver(pre_delete, sender=Layer)
def _delete_runs_through(instance: Layer, **_: object) -> None:
    """Their results hold the addendum's targets."""
    delete_runs(instance.runs_through.all())
