"""The dictionaries of a stack: their articles, review lists and subject areas."""

from collections import Counter
from dataclasses import dataclass

from django.db.models import Count
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.dictionaries import articles
from translator.dictionaries.querying import FIELDS, parse_query
from workbench import limits
from workbench.api.base import Input, LineField, PageQuery, many, one, page_slice, reply
from workbench.dictionaries import shelf
from workbench.dictionaries.models import Dictionary, ReviewNote
from workbench.errors import NotFound
from workbench.lexicons import access
from workbench.lexicons.models import Layer
from workbench.lexicons.views.base import AddendaQuery, LexiconEndpoint, StackQuery


@dataclass
class DomainLabel:
    name: str
    senses: int


@dataclass
class DictionaryRow:
    """`name` is the file's, and `version` is the one of `layer` that imported it."""

    id: int
    name: str
    format: str
    layer: str
    version: int
    articles: int
    senses: int
    notes: int
    open_notes: int
    domains: list[DomainLabel]


@dataclass
class QueryField:
    name: str
    description: str


@dataclass
class Shelf:
    """`query_fields` are those that a query of articles may name."""

    dictionaries: list[DictionaryRow]
    query_fields: list[QueryField]


@dataclass
class ArticleTranslation:
    text: str
    gender: str
    labels: list[str]


@dataclass
class ArticleCollocation:
    source: str
    target: str


@dataclass
class ArticleSense:
    """`pattern` is the collocation that the translations are for, or empty for the bare headword."""

    translations: list[ArticleTranslation]
    pattern: str
    indicators: list[str]
    domains: list[str]
    labels: list[str]
    collocations: list[ArticleCollocation]
    line: int


@dataclass
class Article:
    """`key` is that of the entry derived from it."""

    dictionary: int
    dictionary_name: str
    layer: str
    key: str
    headword: str
    category: str | None
    senses: list[ArticleSense]


@dataclass
class ArticleMatches:
    """Each article has only its matching senses. Send `next` as `after` for more; it is null once all is searched.

    A page may be short, or empty, before the end. `searched` and `total` count articles.
    """

    results: list[Article]
    next: str | None
    searched: int
    total: int


@dataclass
class DictionaryNote:
    """`key` names an entry, or is empty. `done_by` is null while the note is open."""

    id: int
    line: int
    reason: str
    detail: str
    key: str
    done_by: str | None


@dataclass
class NoteReason:
    reason: str
    count: int
    open: int


@dataclass
class NotePage:
    """`reasons` covers the whole list, whatever the query asks for."""

    results: list[DictionaryNote]
    count: int
    page_size: int
    reasons: list[NoteReason]
    may_edit: bool


@dataclass
class SubjectAreas:
    """`chosen` are the members of the item `List SUBJECT-AREA`. `labels` are the dictionaries', the commonest first."""

    chosen: list[str]
    labels: list[DomainLabel]


class EntryKeyQuery(Input):
    key = LineField(max_length=1_000, help_text="An entry's key, such as `avoid VERB`.")


class ArticleQuery(Input):
    q = LineField(
        default="", allow_blank=True, max_length=limits.CONDITION_CHARACTERS, help_text="Fields and patterns."
    )
    dictionary = serializers.IntegerField(required=False, help_text="Default: all of the stack's.")
    after = serializers.RegexField(r"\A[0-9]{1,18}-[0-9]{1,9}\Z", required=False, help_text="The last page's `next`.")


class NoteQuery(PageQuery):
    reason = LineField(required=False, max_length=1_000)
    key = LineField(required=False, max_length=1_000, help_text="Only the notes on this entry.")
    show = serializers.ChoiceField(["open", "done", "all"], default="open")


class NoteChange(Input):
    is_done = serializers.BooleanField()


def _layer(dictionary: Dictionary) -> Layer:
    assert dictionary.layer
    return dictionary.layer


def _labels(counts: dict[str, int]) -> list[DomainLabel]:
    return [DomainLabel(*each) for each in sorted(counts.items(), key=lambda each: (-each[1], each[0]))]


def _row(each: Dictionary) -> DictionaryRow:
    notes = each.notes.aggregate(all=Count("pk"), done=Count("done_by"))
    counts = each.size, each.senses, notes["all"], notes["all"] - notes["done"]
    label = _layer(each).label
    return DictionaryRow(each.pk, each.name, each.format, label, each.version, *counts, _labels(each.domains))


def _sense(sense: articles.Sense) -> ArticleSense:
    return ArticleSense(
        [ArticleTranslation(each.text, each.gender, list(each.labels)) for each in sense.translations],
        sense.pattern,
        list(sense.indicators),
        list(sense.domains),
        list(sense.labels),
        [ArticleCollocation(each.source, each.target) for each in sense.collocations],
        sense.line,
    )


def _article(found: shelf.Found) -> Article:
    dictionary, article = found
    origin = dictionary.pk, dictionary.name, _layer(dictionary).label
    return Article(*origin, article.key, article.headword, article.category, list(map(_sense, article.senses)))


def _note(note: ReviewNote) -> DictionaryNote:
    done_by = note.done_by.username if note.done_by else None
    return DictionaryNote(note.position, note.line, note.reason, note.detail, note.key, done_by)


class DictionariesView(LexiconEndpoint):
    @extend_schema(summary="The stack's dictionaries", parameters=[StackQuery], responses=one(Shelf))
    def get(self, request: Request, **_: str) -> Response:
        rows = list(map(_row, shelf.dictionaries_of(self.stack())))
        return reply(Shelf(rows, [QueryField(*each) for each in FIELDS.items()]))


class ArticlesView(LexiconEndpoint):
    @extend_schema(
        summary="The articles on an entry's word", parameters=[StackQuery, EntryKeyQuery], responses=many(Article)
    )
    def get(self, request: Request, **_: str) -> Response:
        dictionaries = shelf.dictionaries_of(self.stack())
        return reply(map(_article, shelf.articles_for(dictionaries, self.query(EntryKeyQuery)["key"])))


class ArticleSearchView(LexiconEndpoint):
    @extend_schema(
        summary="Query articles by field and pattern",
        parameters=[StackQuery, ArticleQuery],
        responses=one(ArticleMatches),
    )
    def get(self, request: Request, **_: str) -> Response:
        stack, query = self.stack(), self.query(ArticleQuery)
        named = query.get("dictionary")
        dictionaries = shelf.dictionaries_of(stack) if named is None else [shelf.find_dictionary(stack, named)]
        after = shelf.Bookmark(*map(int, query["after"].split("-"))) if "after" in query else None
        parsed = parse_query(query["q"], self.lexicon.source)
        found, bookmark, searched = shelf.search_articles(dictionaries, parsed, after)
        following = f"{bookmark.dictionary}-{bookmark.position}" if bookmark else None
        total = sum(each.size for each in dictionaries)
        return reply(ArticleMatches(list(map(_article, found)), following, searched, total))


class NotesView(LexiconEndpoint):
    @extend_schema(summary="A dictionary's review list", parameters=[StackQuery, NoteQuery], responses=one(NotePage))
    def get(self, request: Request, dictionary: int, **_: str) -> Response:
        found, query = shelf.find_dictionary(self.stack(), dictionary), self.query(NoteQuery)
        notes = found.notes.filter(**{name: query[name] for name in ("reason", "key") if name in query})
        if query["show"] != "all":
            notes = notes.filter(done_by__isnull=query["show"] == "open")
        page = notes.select_related("done_by").order_by("position")[page_slice(query["page"])]
        counts = found.notes.values_list("reason").annotate(all=Count("pk"), done=Count("done_by"))
        reasons = [NoteReason(reason, count, count - done) for reason, count, done in counts.order_by("-all", "reason")]
        may_edit = access.may_edit(self.user, _layer(found))
        return reply(NotePage(list(map(_note, page)), notes.count(), limits.PAGE_SIZE, reasons, may_edit))


class NoteView(LexiconEndpoint):
    @extend_schema(
        summary="Mark a note as done, or as open",
        parameters=[AddendaQuery],
        request=NoteChange,
        responses=one(DictionaryNote),
    )
    def put(self, request: Request, dictionary: int, note: int, **_: str) -> Response:
        found = shelf.find_dictionary(self.stack(AddendaQuery), dictionary)
        access.require_editor(self.user, _layer(found))
        stored = found.notes.filter(position=note).first()
        if stored is None:
            raise NotFound("The dictionary has no such note.")
        stored.done_by = self.user if self.body(NoteChange)["is_done"] else None
        found.notes.filter(position=note).update(done_by=stored.done_by)
        return reply(_note(stored))


class SubjectAreasView(LexiconEndpoint):
    @extend_schema(summary="The subject areas in use", parameters=[StackQuery], responses=one(SubjectAreas))
    def get(self, request: Request, **_: str) -> Response:
        stack = self.stack()
        counts: Counter[str] = Counter()
        for dictionary in shelf.dictionaries_of(stack):
            counts.update(dictionary.domains)
        return reply(SubjectAreas(sorted(stack.for_rules().subject_area), _labels(counts)))
