"""Import and export in the browser."""

from django.db import transaction
from django.http import HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from workbench.api.base import Input, Upload, one, reply
from workbench.api.parsers import UploadParser
from workbench.decoding import read_lines
from workbench.lexicons.editing import layer_to_write, save_targets, stack_for_checking
from workbench.lexicons.exporting import export_lex
from workbench.lexicons.importing import ImportReport, import_items, read_lex
from workbench.lexicons.stack import batches
from workbench.lexicons.views.base import AddendaQuery, LayerQuery, LexiconEndpoint, StackQuery


class LexUpload(Upload):
    overwrite = serializers.BooleanField(default=False, help_text="Also replace items that someone has edited.")


class ExportQuery(Input):
    top_only = serializers.BooleanField(default=False, help_text="Only the items of the stack's top layer.")


class ImportView(LexiconEndpoint):
    parser_classes = [UploadParser]

    @extend_schema(
        summary="Import a .lex file as one change set",
        parameters=[AddendaQuery, LayerQuery],
        request=LexUpload,
        responses=one(ImportReport),
    )
    def post(self, request: Request, **_: str) -> Response:
        upload, stack = self.body(LexUpload), self.stack(AddendaQuery)
        label = self.query(LayerQuery).get("layer") or save_targets(self.user, stack)[0]
        rules = stack_for_checking(self.user, stack, label).for_rules()
        file = read_lex(read_lines(upload["file"], upload["encoding"]), rules)
        with transaction.atomic():
            layer = layer_to_write(self.user, stack, label)
            return reply(import_items(layer, file, self.user, upload["file"].name, upload["overwrite"]))


class ExportView(LexiconEndpoint):
    @extend_schema(
        summary="The stack's items as a .lex file",
        parameters=[StackQuery, ExportQuery],
        responses={(200, "text/plain"): OpenApiTypes.STR},
    )
    def get(self, request: Request, **_: str) -> HttpResponseBase:
        stack, top_only = self.stack(), self.query(ExportQuery)["top_only"]
        top = stack.pins[0].layer
        name = f"{self.lexicon.name}-{top.name}" if top_only and top.is_addendum else self.lexicon.name
        disposition = content_disposition_header(as_attachment=True, filename=f"{name}.lex")
        headers = {"Content-Type": "text/plain; charset=utf-8", "Content-Disposition": disposition}
        return StreamingHttpResponse(map("".join, batches(export_lex(stack, top_only))), headers=headers)
