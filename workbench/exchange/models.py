"""Work on a file from the browser, from its upload to its report: an import, or learning rules."""

from typing import Literal
from uuid import uuid4

from django.db import models
from django.utils import timezone

from workbench.accounts.models import User
from workbench.dictionaries.models import FILE_NAME_CHARACTERS, Dictionary
from workbench.lexicons.models import Layer

Purpose = Literal["import", "learn"]
Phase = Literal["reading", "deriving", "storing"]
JobState = Literal["previewing", "queued", "reading", "deriving", "storing", "done", "failed", "cancelled"]
WORKING: tuple[JobState, ...] = ("reading", "deriving", "storing")
STARTED: tuple[JobState, ...] = ("queued", *WORKING)
UNFINISHED: tuple[JobState, ...] = ("previewing", *STARTED)


class Job(models.Model):
    """Without a `layer` it is for the owner's personal addendum, which is made only if the import succeeds.

    `options`, `preview`, `problem` and `report` hold the dataclasses of those names in `reports`. A job that
    learns only reads its layer, has no preview, and has a report of its own shape.
    Its `applied` tells where the entries went.
    """

    id = models.UUIDField(primary_key=True, default=uuid4)
    owner = models.ForeignKey(User, models.CASCADE, related_name="imports")
    lexicon = models.ForeignKey(Layer, models.CASCADE, related_name="+")
    layer = models.ForeignKey(Layer, models.CASCADE, null=True, related_name="+")
    dictionary = models.ForeignKey(Dictionary, models.SET_NULL, null=True, related_name="+")
    purpose = models.CharField(max_length=10, default="import")
    file_name = models.CharField(max_length=FILE_NAME_CHARACTERS)
    size = models.PositiveIntegerField()
    state = models.CharField(max_length=10, default="previewing")
    progress = models.FloatField(default=0)
    options = models.JSONField(default=dict)
    preview = models.JSONField(null=True)
    problem = models.JSONField(null=True)
    report = models.JSONField(null=True)
    applied = models.JSONField(null=True)
    created = models.DateTimeField(default=timezone.now)
    last_active = models.DateTimeField(default=timezone.now)


class UploadPiece(models.Model):
    """In the database, because the worker may be on another computer. In pieces, so that each write is short."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="pieces")
    position = models.PositiveIntegerField()
    content = models.BinaryField()
