from uuid import uuid4

from django.db import models
from django.db.models.signals import pre_delete
from django.dispatch import receiver
from django.utils import timezone

from workbench.corpora.models import Corpus
from workbench.lexicons.models import Layer


class Run(models.Model):
    """Word choice over a corpus. `snapshot` pins the stack, as [layer id, version] pairs from the top."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="runs")
    lexicon = models.ForeignKey(Layer, models.CASCADE, related_name="runs")
    addenda = models.ManyToManyField(Layer, related_name="runs_through")
    snapshot = models.JSONField()
    created = models.DateTimeField(default=timezone.now)
    is_started = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"{self.corpus} through {self.lexicon}"


class Chunk(models.Model):
    """The totals of one task's sentences. Its row is unique, so a task that is delivered twice counts once."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="chunks", db_index=False)
    first = models.PositiveIntegerField()
    sentences = models.PositiveIntegerField()
    words = models.PositiveIntegerField()
    missing = models.PositiveIntegerField()
    errors = models.PositiveIntegerField()
    # [lemma, category, count, position of a sentence, id of the word in it]
    missing_words = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "first"], name="one_chunk_per_start")]

    def __str__(self) -> str:
        return f"{self.run} from {self.first}"


class Result(models.Model):
    """One sentence of a run. `error` is set where the sentence as a whole failed."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="results", db_index=False)
    position = models.PositiveIntegerField()
    missing = models.PositiveIntegerField(default=0)
    errors = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    search = models.TextField()
    words = models.JSONField(default=list)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "position"], name="one_result_per_sentence")]

    def __str__(self) -> str:
        return f"{self.run}, sentence {self.position}"


@receiver(pre_delete, sender=Layer)
def _delete_runs_through(instance: Layer, **_: object) -> None:
    """Their results hold the addendum's targets."""
    instance.runs_through.all().delete()
