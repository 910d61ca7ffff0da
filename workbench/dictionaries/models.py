"""A dictionary's articles and review list. They never change, but for a note's being done."""

from django.db import models
from django.db.models.signals import pre_delete
from django.dispatch import receiver
from django.utils import timezone

from workbench.accounts.models import User
from workbench.corpora.bulk import DELETED_AT_ONCE, delete_gradually
from workbench.lexicons.models import Layer

FILE_NAME_CHARACTERS = 255


class Dictionary(models.Model):
    """Nobody sees it while it has no `layer`: until its import is committed, and once it is being deleted.

    `domains` counts the senses with each label, and `digest` covers the articles and notes.
    """

    layer = models.ForeignKey(Layer, models.SET_NULL, null=True, related_name="dictionaries")
    version = models.PositiveIntegerField(default=0)
    name = models.CharField(max_length=FILE_NAME_CHARACTERS)
    format = models.CharField(max_length=100)
    digest = models.CharField(max_length=64)
    size = models.PositiveIntegerField()
    senses = models.PositiveIntegerField()
    domains = models.JSONField(default=dict)
    last_active = models.DateTimeField(default=timezone.now)
    is_discarded = models.BooleanField(default=False)

    def discard(self) -> None:
        """Deletes an unpublished one, in short transactions. If that is interrupted, a later sweep goes on."""
        if Dictionary.objects.filter(pk=self.pk, layer=None).update(is_discarded=True):
            delete_gradually(self.articles.all())
            delete_gradually(self.notes.all())
            Dictionary.objects.filter(pk=self.pk).delete()


class StoredArticle(models.Model):
    """`position` counts from 1, alphabetically. `content` is what `packing.pack` makes of the article."""

    dictionary = models.ForeignKey(Dictionary, models.CASCADE, related_name="articles", db_index=False)
    position = models.PositiveIntegerField()
    spelling = models.TextField()
    search = models.TextField()
    content = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["dictionary", "position"], name="one_article_per_position")]
        indexes = [models.Index(fields=["dictionary", "spelling"], name="article_spelling")]


class ReviewNote(models.Model):
    """Something that was imported, but that a person should look at. `position` counts from 1, by line."""

    dictionary = models.ForeignKey(Dictionary, models.CASCADE, related_name="notes", db_index=False)
    position = models.PositiveIntegerField()
    line = models.PositiveIntegerField()
    reason = models.TextField()
    detail = models.TextField()
    key = models.TextField()
    done_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+", db_index=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["dictionary", "position"], name="one_note_per_position")]


@receiver(pre_delete, sender=Layer)
def _delete_dictionaries_of(instance: Layer, **_: object) -> None:
    """The large ones are left for the sweep, so as not to prolong the transaction."""
    doomed = list(instance.dictionaries.all())
    instance.dictionaries.update(layer=None, is_discarded=True)
    for dictionary in doomed:
        if dictionary.size <= DELETED_AT_ONCE:
            dictionary.discard()
