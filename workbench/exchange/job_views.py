"""Imports that a worker does: upload, preview, start, watch, cancel."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, cast, get_args
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.dictionaries.reading import Role, Side
from translator.items.sentence_notation import SUITE_CHARACTERS
from workbench import limits
from workbench.api.base import Endpoint, Input, LineField, Upload, many, one, reply
from workbench.api.parsers import UploadParser
from workbench.exchange import jobs
from workbench.exchange.models import Job, JobState
from workbench.exchange.reports import ImportOptions, ImportPreview, ImportProblem, ImportReport, TextFormat
from workbench.lexicons.editing import save_targets
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, LexiconEndpoint


@dataclass
class ImportJob:
    """`progress` is the share, from 0 to 1, of the present state that is done. `size` is the file's, in bytes.

    `report` comes with the state "done" and `problem` with "failed". A list leaves out previews and reasons,
    and `is_undone`, which says that the import's version stands undone, is null there.
    """

    id: UUID
    lexicon: str
    layer: str
    file_name: str
    size: int
    created: datetime
    state: JobState
    progress: float
    options: ImportOptions
    preview: ImportPreview | None
    problem: ImportProblem | None
    report: ImportReport | None
    is_undone: bool | None


class ImportAnswers(Input):
    read_as = serializers.ChoiceField(
        get_args(TextFormat), default=None, allow_null=True, help_text="The format of a text file. Default: guessed."
    )
    encoding = LineField(default="", allow_blank=True, max_length=40, help_text="Default: guessed.")
    columns = serializers.ListField(
        child=serializers.ChoiceField(get_args(Role)),
        default=None,
        allow_null=True,
        max_length=limits.IMPORTED_COLUMNS,
        help_text="What each column of a table holds, from the left. Default: guessed.",
    )
    source_side = serializers.ChoiceField(
        get_args(Side), default=None, allow_null=True, help_text="Where the source language is. Default: guessed."
    )
    suite = LineField(
        default="",
        allow_blank=True,
        max_length=SUITE_CHARACTERS,
        help_text="Put a suite file's tests here. Default: the suites that the file names, else the file's name.",
    )
    overwrite = serializers.BooleanField(
        default=False, help_text="Let a .lex, SEF or suite file replace items that someone has edited."
    )


class ImportUpload(ImportAnswers, Upload):
    pass


def options_in(body: dict[str, Any]) -> ImportOptions:
    answers = body["encoding"], body["columns"] or None, body["source_side"]
    return ImportOptions(*answers, body["suite"], body["overwrite"], body["read_as"])


def _shown(job: Job, whole: bool = True) -> ImportJob:
    # The JSON columns already have the shape of their dataclasses.
    report = job.report if whole or not job.report else job.report | {"reasons": []}
    file = job.lexicon.name, jobs.label_of(job), job.file_name, job.size, job.created
    outcome = job.preview if whole else None, job.problem, report, jobs.is_undone(job) if whole else None
    return ImportJob(job.pk, *file, cast(JobState, job.state), job.progress, job.options, *outcome)


class ImportJobsView(LexiconEndpoint):
    parser_classes = [UploadParser]

    @extend_schema(summary="Your latest imports", responses=many(ImportJob))
    def get(self, request: Request, **_: str) -> Response:
        own = jobs.visible_jobs(self.user).filter(lexicon=self.lexicon).order_by("-created")
        return reply(_shown(job, whole=False) for job in own[: limits.PAGE_SIZE])

    @extend_schema(
        summary="Upload a file, and preview its import",
        parameters=[AddendaQuery, LayerQuery],
        request=ImportUpload,
        responses={201: one(ImportJob)},
    )
    def post(self, request: Request, **_: str) -> Response:
        label = self.query(LayerQuery).get("layer") or save_targets(self.user, self.stack(AddendaQuery))[0]
        upload = self.body(ImportUpload)
        job = jobs.upload(
            self.user, self.lexicon, label, upload["file"].name, upload["file"].read(), options_in(upload)
        )
        return reply(_shown(job), 201)


class ImportJobView(Endpoint):
    @extend_schema(summary="An import's preview, progress or report", responses=one(ImportJob))
    def get(self, request: Request, job: UUID) -> Response:
        return reply(_shown(jobs.find_job(self.user, job)))


class PreviewImportView(Endpoint):
    @extend_schema(
        summary="Replace the options, and perhaps the layer, and preview again",
        parameters=[LayerQuery],
        request=ImportAnswers,
        responses=one(ImportJob),
    )
    def post(self, request: Request, job: UUID) -> Response:
        options, label = options_in(self.body(ImportAnswers)), self.query(LayerQuery).get("layer")
        jobs.preview_again(jobs.find_job(self.user, job), options, label)
        return reply(_shown(jobs.find_job(self.user, job)))


class StartImportView(Endpoint):
    @extend_schema(summary="Start it, with the last preview's options", request=None, responses={202: one(ImportJob)})
    def post(self, request: Request, job: UUID) -> Response:
        jobs.start(jobs.find_job(self.user, job))
        return reply(_shown(jobs.find_job(self.user, job)), 202)


class CancelImportView(Endpoint):
    @extend_schema(summary="Cancel it, unless it has ended", request=None, responses=one(ImportJob))
    def post(self, request: Request, job: UUID) -> Response:
        jobs.end(jobs.find_job(self.user, job), "cancelled")
        return reply(_shown(jobs.find_job(self.user, job)))
