from typing import cast

from django.db import models
from django.utils import timezone

from translator.items.kinds import Kind
from workbench import limits
from workbench.accounts.models import User
from workbench.lexicons.models import ChangeSet, Layer, Name, Revision


class Status(models.TextChoices):
    OPEN = "open"
    RETURNED = "returned"
    ACCEPTED = "accepted"
    WITHDRAWN = "withdrawn"


class Proposal(models.Model):
    """Items offered for a main lexicon. `round` counts submissions. Only the author is told the `addendum`."""

    lexicon = models.ForeignKey(Layer, models.CASCADE, related_name="proposals")
    addendum = models.ForeignKey(Layer, models.SET_NULL, null=True, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    title = models.CharField(max_length=limits.MESSAGE_CHARACTERS)
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    round = models.PositiveIntegerField(default=1)
    created = models.DateTimeField(default=timezone.now)
    change_set = models.ForeignKey(ChangeSet, models.PROTECT, null=True, related_name="+")

    def __str__(self) -> str:
        return self.title


class ProposedItem(models.Model):
    """A copy, so that reviewers never read the addendum itself. An empty `text` proposes to remove the item."""

    proposal = models.ForeignKey(Proposal, models.CASCADE, related_name="items")
    kind = models.CharField(max_length=20)
    key = models.TextField()
    text = models.TextField(blank=True)
    base = models.ForeignKey(Revision, models.DO_NOTHING, null=True, related_name="+")

    def __str__(self) -> str:
        return self.key

    @property
    def name(self) -> Name:
        return cast(Kind, self.kind), self.key


class Comment(models.Model):
    """With a `status`, it also records that its author gave the proposal that status. `about` is an item's key."""

    proposal = models.ForeignKey(Proposal, models.CASCADE, related_name="comments")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    status = models.CharField(max_length=10, choices=Status, blank=True)
    about = models.TextField(blank=True)
    text = models.TextField(blank=True)
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.text
