"""Import and export in the browser."""

from django.db import transaction
from django.http import HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.items.sentence_notation import SUITE_CHARACTERS
from workbench.api.base import Input, LineField, Upload, one, reply
from workbench.api.parsers import UploadParser
from workbench.examples.exporting import FORMATS, export_file
from workbench.lexicons.editing import layer_to_write, save_targets, stack_for_checking
from workbench.lexicons.importing import ImportReport, import_items, read_file
from workbench.lexicons.stack import batches
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, LexiconEndpoint, StackQuery


class ImportUpload(Upload):
    overwrite = serializers.BooleanField(default=False, help_text="Also replace items that someone has edited.")
    suite = LineField(
        default="",
        allow_blank=True,
        max_length=SUITE_CHARACTERS,
        help_text="Put a suite file's tests here. Default: the suites that the file names, else the file's name.",
    )


class ExportQuery(Input):
    format = serializers.ChoiceField(list(FORMATS), default="lex")
    suite = LineField(default="", allow_blank=True, max_length=SUITE_CHARACTERS, help_text="Only this suite's tests.")
    top_only = serializers.BooleanField(default=False, help_text="Only the items of the stack's top layer.")


class ImportView(LexiconEndpoint):
    parser_classes = [UploadParser]

    @extend_schema(
        summary="Import a .lex file, or a suite (CSV, TSV, xlsx, CoNLL-U), as one change set",
        parameters=[AddendaQuery, LayerQuery],
        request=ImportUpload,
        responses=one(ImportReport),
    )
    def post(self, request: Request, **_: str) -> Response:
        upload, stack = self.body(ImportUpload), self.stack(AddendaQuery)
        label = self.query(LayerQuery).get("layer") or save_targets(self.user, stack)[0]
        file = read_file(
            upload["file"],
            stack_for_checking(self.user, stack, label).for_rules(),
            file_name=upload["file"].name,
            lexicon_name=self.lexicon.name,
            encoding=upload["encoding"],
            suite=upload["suite"],
        )
        with transaction.atomic():
            layer = layer_to_write(self.user, stack, label)
            return reply(import_items(layer, file, self.user, upload["file"].name, upload["overwrite"]))


class ExportView(LexiconEndpoint):
    @extend_schema(
        summary="The stack's items as a .lex file, or its tests as a suite file",
        parameters=[StackQuery, ExportQuery],
        responses={(200, each.media_type): OpenApiTypes.STR for each in FORMATS.values()},
    )
    def get(self, request: Request, **_: str) -> HttpResponseBase:
        stack, query = self.stack(), self.query(ExportQuery)
        pieces = export_file(stack, query["format"], query["suite"], query["top_only"])
        top, (media_type, ending) = stack.pins[0].layer, FORMATS[query["format"]]
        parts = self.lexicon.name, query["top_only"] and top.is_addendum and top.name, query["suite"]
        name = "-".join(part for part in parts if part) + ending
        disposition = content_disposition_header(as_attachment=True, filename=name)
        headers = {"Content-Type": f"{media_type}; charset=utf-8", "Content-Disposition": disposition}
        return StreamingHttpResponse(map("".join, batches(pieces)), headers=headers)
