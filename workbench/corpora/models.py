from collections.abc import Iterable
from typing import Any
from uuid import uuid4

from django.db import models
from django.dispatch import Signal
from django.utils import timezone

from translator.impact import terms_of
from translator.trees.sentence import Sentence, Word
from workbench.accounts.models import User
from workbench.corpora.bulk import delete_gradually
from workbench.lexicons.models import ListingIndex

# Sent with `corpus` before it is deleted, outside any transaction.
withdrawn = Signal()


class Corpus(models.Model):
    """Private to its owner unless shared with everyone. It has a `size` only once all its sentences are stored.

    Plain text `needs_parsing` until a run has been through it. The sample corpus has no owner.
    """

    id = models.UUIDField(primary_key=True, default=uuid4)
    owner = models.ForeignKey(User, models.PROTECT, null=True, related_name="corpora")
    name = models.CharField(max_length=255)
    language = models.CharField(max_length=12)
    size = models.PositiveIntegerField(null=True)
    is_shared = models.BooleanField(default=False)
    needs_parsing = models.BooleanField(default=False)
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        """Hides it at once. If the rest is cut short, it counts as an abandoned upload."""
        Corpus.objects.filter(pk=self.pk).update(size=None)
        withdrawn.send(Corpus, corpus=self)
        delete_gradually(self.sentences.all())
        return super().delete(*args, **kwargs)


class SampleOffer(models.Model):
    """One row, once it is settled whether this home gets the sample corpus. So a deleted sample stays deleted."""


class CorpusSentence(models.Model):
    """`position` counts from 1. `words` holds the fields of each `Word`, and is empty until the text is parsed.

    `origin` says where the words came from. `terms` are those of `translator.impact`, between spaces.
    """

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="sentences", db_index=False)
    position = models.PositiveIntegerField()
    terms = models.TextField()
    origin = models.CharField(max_length=10)
    label = models.TextField()
    text = models.TextField()
    words = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "position"], name="one_sentence_per_position")]
        indexes = [ListingIndex(fields=["corpus", "position", "terms"], name="sentence_terms")]

    def __str__(self) -> str:
        return self.text

    @property
    def sentence(self) -> Sentence:
        return Sentence(self.label, self.text, tuple(map(Word._make, self.words)))

    def set_tree(self, sentence: Sentence, origin: str) -> None:
        self.words, self.origin = sentence.words, origin
        self.terms = f" {' '.join(sorted(terms_of(sentence)))} " if sentence.words else ""


def lookups_in(terms: Iterable[str]) -> list[str]:
    """The look-ups among the `terms` of some sentences. The others are digests of their wordings."""
    return [term for term in set("".join(terms).split()) if not term.startswith("§")]
