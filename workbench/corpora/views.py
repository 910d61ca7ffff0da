from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.text import one_line
from translator.trees.reading import READERS, read_sentences
from workbench.api.base import Endpoint, Upload, many, no_content, one, reply
from workbench.api.parsers import UploadParser
from workbench.corpora import models
from workbench.corpora.uploading import find_corpus, own_corpora, store_corpus
from workbench.decoding import read_lines


@dataclass
class Corpus:
    id: UUID
    name: str
    size: int
    created: datetime


class CorpusUpload(Upload):
    format = serializers.ChoiceField(list(READERS), required=False, help_text="Default: told from the content.")


def described(corpus: models.Corpus) -> Corpus:
    return Corpus(corpus.id, corpus.name, corpus.size or 0, corpus.created)


class CorporaView(Endpoint):
    parser_classes = [UploadParser]

    @extend_schema(summary="Your corpora", responses=many(Corpus))
    def get(self, request: Request) -> Response:
        return reply(map(described, own_corpora(self.user)))

    @extend_schema(
        summary="Upload CoNLL-U, bracketed trees or text", request=CorpusUpload, responses={201: one(Corpus)}
    )
    def post(self, request: Request) -> Response:
        upload = self.body(CorpusUpload)
        sentences = read_sentences(read_lines(upload["file"], upload["encoding"]), upload.get("format"))
        return reply(described(store_corpus(self.user, one_line(upload["file"].name)[:255], sentences)), 201)


class CorpusView(Endpoint):
    @extend_schema(summary="Delete a corpus, with its runs", responses={204: None})
    def delete(self, request: Request, corpus: UUID) -> Response:
        find_corpus(self.user, corpus).delete()
        return no_content()
