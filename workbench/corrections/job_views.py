"""Learning that a worker does: upload, watch, cancel, apply."""

from dataclasses import dataclass
from datetime import datetime
from typing import cast
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.learning.tables import check_size
from workbench import limits
from workbench.api.base import Endpoint, Input, LineField, Upload, many, one, reply
from workbench.api.parsers import UploadParser
from workbench.corrections.jobs import Applied, applied_of, apply_job, start
from workbench.corrections.learning import LearningReport
from workbench.exchange import jobs
from workbench.exchange.models import Job, JobState
from workbench.exchange.reports import ImportProblem
from workbench.lexicons.editing import save_targets
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, LexiconEndpoint


@dataclass
class LearningJob:
    """The states and `progress` are an import's: rules are learned while it is "deriving".

    `report` comes with the state "done", but not in a list, and `problem` with "failed".
    """

    id: UUID
    lexicon: str
    layer: str
    file_name: str
    created: datetime
    state: JobState
    progress: float
    problem: ImportProblem | None
    report: LearningReport | None
    applied: Applied | None


class Applying(Input):
    leave_out = serializers.ListField(
        child=LineField(max_length=1_000), default=list, help_text="The keys of the entries that are not wanted."
    )
    propose_as = LineField(
        required=False, max_length=limits.MESSAGE_CHARACTERS, help_text="Also propose the entries, under this title."
    )


def _shown(job: Job, whole: bool = True) -> LearningJob:
    # The JSON columns already have the shape of their dataclasses.
    file = job.lexicon.name, jobs.label_of(job), job.file_name, job.created
    outcome = job.problem, job.report if whole else None, applied_of(job)
    return LearningJob(job.pk, *file, cast(JobState, job.state), job.progress, *outcome)


class _JobEndpoint(Endpoint):
    def find(self, job: UUID) -> Job:
        return jobs.find_job(self.user, job, "learn")


class LearningJobsView(LexiconEndpoint):
    parser_classes = [UploadParser]

    @extend_schema(summary="The latest files that you have learned from", responses=many(LearningJob))
    def get(self, request: Request, **_: str) -> Response:
        own = jobs.visible_jobs(self.user, "learn").filter(lexicon=self.lexicon).defer("report").order_by("-created")
        return reply(_shown(job, whole=False) for job in own[: limits.PAGE_SIZE])

    @extend_schema(
        summary="Upload a table, for a worker to learn entries from; stores none",
        parameters=[AddendaQuery, LayerQuery],
        request=Upload,
        responses={202: one(LearningJob)},
    )
    def post(self, request: Request, **_: str) -> Response:
        label = self.query(LayerQuery).get("layer") or save_targets(self.user, self.stack(AddendaQuery))[0]
        upload = self.body(Upload)
        check_size(upload["file"].size)
        job = start(self.user, self.lexicon, label, upload["file"].name, upload["file"].read(), upload["encoding"])
        return reply(_shown(jobs.find_job(self.user, job.pk, "learn")), 202)


class LearningJobView(_JobEndpoint):
    @extend_schema(summary="The progress of learning, or the entries learned", responses=one(LearningJob))
    def get(self, request: Request, job: UUID) -> Response:
        return reply(_shown(self.find(job)))


class CancelLearningView(_JobEndpoint):
    @extend_schema(summary="Cancel it, unless it has ended", request=None, responses=one(LearningJob))
    def post(self, request: Request, job: UUID) -> Response:
        jobs.end(self.find(job), "cancelled")
        return reply(_shown(self.find(job)))


class ApplyLearningView(_JobEndpoint):
    @extend_schema(
        summary="Store the entries as one change set, and perhaps propose them",
        parameters=[LayerQuery],
        request=Applying,
        responses=one(LearningJob),
    )
    def post(self, request: Request, job: UUID) -> Response:
        found, asked = self.find(job), self.body(Applying)
        label = self.query(LayerQuery).get("layer") or jobs.label_of(found)
        apply_job(found, label, set(asked["leave_out"]), asked.get("propose_as", ""))
        return reply(_shown(self.find(job)))
