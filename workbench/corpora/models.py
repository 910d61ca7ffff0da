from uuid import uuid4

from django.db import models
from django.utils import timezone

from translator.trees.sentence import Sentence, Word
from workbench.accounts.models import User


class Corpus(models.Model):
    """Private to its owner. It has a `size` only once all its sentences are stored."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    owner = models.ForeignKey(User, models.PROTECT, related_name="corpora")
    name = models.CharField(max_length=255)
    size = models.PositiveIntegerField(null=True)
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name


class CorpusSentence(models.Model):
    """`position` counts from 1. `words` holds the fields of each `Word`, and is empty for plain text."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="sentences", db_index=False)
    position = models.PositiveIntegerField()
    label = models.TextField()
    text = models.TextField()
    words = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "position"], name="one_sentence_per_position")]

    def __str__(self) -> str:
        return self.text

    def as_sentence(self, corrected: Sentence | None = None) -> Sentence:
        """A corrected tree wins over the file's: without words, the sentence is looked up."""
        return Sentence(self.label, self.text, () if corrected else tuple(Word(*fields) for fields in self.words))
