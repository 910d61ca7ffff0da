from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.decoding import read_lines
from translator.languages import language
from translator.text import one_line
from translator.trees.reading import READERS, read_sentences
from workbench.api.base import Endpoint, Input, LineField, Upload, many, no_content, one, reply
from workbench.api.parsers import UploadParser
from workbench.corpora import models
from workbench.corpora.access import corpus_to_delete, own_corpus, visible_corpora
from workbench.corpora.uploading import store_corpus


@dataclass
class Corpus:
    """Plain text `needs_parsing` until a run has been through it; until then previews and searches pass it by.

    The sample corpus has an empty `owner`.
    """

    id: UUID
    name: str
    owner: str
    language: str
    size: int
    is_shared: bool
    needs_parsing: bool
    created: datetime


class CorpusUpload(Upload):
    format = serializers.ChoiceField(list(READERS), required=False, help_text="Default: told from the content.")
    language = LineField(max_length=12, default="en", help_text="Previews use the corpora of their source language.")


class Sharing(Input):
    is_shared = serializers.BooleanField()


def described(corpus: models.Corpus) -> Corpus:
    return Corpus(
        corpus.id,
        corpus.name,
        corpus.owner.username if corpus.owner else "",
        corpus.language,
        corpus.size or 0,
        corpus.is_shared,
        corpus.needs_parsing,
        corpus.created,
    )


class CorporaView(Endpoint):
    parser_classes = [UploadParser]

    @extend_schema(summary="Your corpora, and the shared ones", responses=many(Corpus))
    def get(self, request: Request) -> Response:
        return reply(map(described, visible_corpora(self.user)))

    @extend_schema(
        summary="Upload CoNLL-U, bracketed trees or text", request=CorpusUpload, responses={201: one(Corpus)}
    )
    def post(self, request: Request) -> Response:
        upload = self.body(CorpusUpload)
        sentences = read_sentences(read_lines(upload["file"], upload["encoding"]), upload.get("format"))
        return reply(
            described(
                store_corpus(
                    self.user, one_line(upload["file"].name)[:255], language(upload["language"]).code, sentences
                )
            ),
            201,
        )


class CorpusView(Endpoint):
    @extend_schema(summary="Share your corpus with everyone, or stop", request=Sharing, responses=one(Corpus))
    def put(self, request: Request, corpus: UUID) -> Response:
        found = own_corpus(self.user, corpus)
        found.is_shared = self.body(Sharing)["is_shared"]
        models.Corpus.objects.filter(pk=found.pk).update(is_shared=found.is_shared)
        return reply(described(found))

    @extend_schema(summary="Delete a corpus, with its runs", responses={204: None})
    def delete(self, request: Request, corpus: UUID) -> Response:
        corpus_to_delete(self.user, corpus).delete()
        return no_content()
