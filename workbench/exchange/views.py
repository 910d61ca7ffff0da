"""An import within one request, and exports."""

from collections import Counter
from dataclasses import dataclass

from django.http import HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.items.sentence_notation import SUITE_CHARACTERS
from workbench.api.base import Input, LineField, many, one, reply
from workbench.api.parsers import UploadParser
from workbench.exchange.destinations import destination_for, stored_name
from workbench.exchange.exporting import FORMATS, export, omissions
from workbench.exchange.importing import Watcher, import_file
from workbench.exchange.job_views import ImportUpload, options_in
from workbench.exchange.reading import ImportedFile
from workbench.exchange.reports import ImportReport
from workbench.lexicons.editing import save_targets, stack_for_checking
from workbench.lexicons.stack import batches
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, LexiconEndpoint, StackQuery


@dataclass
class Omission:
    """`what` is a plural phrase, such as "conditions of rules"."""

    what: str
    count: int


class ExportQuery(Input):
    format = serializers.ChoiceField(list(FORMATS), default="lex")
    suite = LineField(default="", allow_blank=True, max_length=SUITE_CHARACTERS, help_text="Only this suite's tests.")
    top_only = serializers.BooleanField(default=False, help_text="Only the items of the stack's top layer.")


class ImportView(LexiconEndpoint):
    parser_classes = [UploadParser]

    @extend_schema(
        summary="Import a file of any format as one change set, without a preview or a worker",
        parameters=[AddendaQuery, LayerQuery],
        request=ImportUpload,
        responses=one(ImportReport),
    )
    def post(self, request: Request, **_: str) -> Response:
        upload, stack = self.body(ImportUpload), self.stack(AddendaQuery)
        label = self.query(LayerQuery).get("layer") or save_targets(self.user, stack)[0]
        destination = destination_for(self.user, self.lexicon, label)
        name, content = stored_name(upload["file"].name), upload["file"].read()
        file = ImportedFile.of(name, content, options_in(upload), destination.view)
        return reply(import_file(file, destination, stack_for_checking(self.user, stack, label), self.user, Watcher()))


class ExportView(LexiconEndpoint):
    @extend_schema(
        summary="The stack's items as .lex, its entries as CSV, TBX or .dix, or its tests as a suite file",
        parameters=[StackQuery, ExportQuery],
        responses={(200, each.media_type): OpenApiTypes.STR for each in FORMATS.values()},
    )
    def get(self, request: Request, **_: str) -> HttpResponseBase:
        stack, query = self.stack(), self.query(ExportQuery)
        pieces = export(stack, query["format"], query["suite"], query["top_only"], Counter())
        top, (media_type, ending, _writer) = stack.pins[0].layer, FORMATS[query["format"]]
        parts = self.lexicon.name, query["top_only"] and top.is_addendum and top.name, query["suite"]
        name = "-".join(part for part in parts if part) + ending
        disposition = content_disposition_header(as_attachment=True, filename=name)
        headers = {"Content-Type": f"{media_type}; charset=utf-8", "Content-Disposition": disposition}
        return StreamingHttpResponse(map("".join, batches(pieces)), headers=headers)


class OmissionsView(LexiconEndpoint):
    @extend_schema(
        summary="What that export leaves out", parameters=[StackQuery, ExportQuery], responses=many(Omission)
    )
    def get(self, request: Request, **_: str) -> Response:
        stack, query = self.stack(), self.query(ExportQuery)
        omitted = omissions(stack, query["format"], query["suite"], query["top_only"])
        return reply(Omission(*each) for each in omitted.most_common())
