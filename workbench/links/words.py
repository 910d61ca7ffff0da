"""The links of a word, the links that a dictionary suggests for it, and the form for a plain link."""

from collections import Counter
from dataclasses import dataclass

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator import limits
from translator.dictionaries.flat import flattened
from translator.items.kinds import Entry, lookup_of
from translator.items.notation import parse_item
from translator.text import pieces
from translator.transfer.core import shared_types
from translator.transfer.defaults import settings
from translator.transfer.plain import Word, plain_link
from translator.transfer.suggesting import suggest
from workbench.api.base import Input, LineField, one, reply
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import LexiconEndpoint, StackQuery
from workbench.links import shapes

_CANDIDATES = 100


@dataclass
class FaultyLink:
    item: shapes.ItemPlace
    message: str


@dataclass
class WordLinks:
    """`signs` are the word's own. With `has_more`, the search stopped at its limit."""

    links: list[shapes.LinkOutline]
    faults: list[FaultyLink]
    signs: list[shapes.SignOutline]
    has_more: bool


@dataclass
class SuggestedLink:
    """`similarity` runs from 0 to 1, and is null for a candidate without a sign. `text` would store the link."""

    source: shapes.SignOutline
    candidate: str
    target: shapes.SignOutline | None
    similarity: float | None
    differences: list[str]
    text: str
    is_linked: bool


@dataclass
class Suggestions:
    """Sense by sense, the likeliest first. `candidates` are the targets of the word's entries."""

    candidates: list[str]
    suggestions: list[SuggestedLink]


@dataclass
class Choice:
    type: str
    description: str


@dataclass
class WordClass:
    name: str
    type: str
    kinds: list[Choice]
    has_gender: bool


@dataclass
class LinkForm:
    word_classes: list[WordClass]
    genders: list[Choice]


@dataclass
class LinkText:
    text: str


class WordQuery(Input):
    word = LineField(max_length=limits.HEADWORD_CHARACTERS, help_text="A word or a phrase, such as `apple tree`.")


class DirectionQuery(Input):
    reverse = serializers.BooleanField(default=False, help_text="The word is of the target language.")


class PlainLink(Input):
    source_word = LineField(max_length=limits.HEADWORD_CHARACTERS)
    target_word = LineField(max_length=limits.HEADWORD_CHARACTERS)
    word_class = LineField(default="", allow_blank=True, max_length=limits.LABEL_CHARACTERS)
    qualia = LineField(default="", allow_blank=True, max_length=limits.LABEL_CHARACTERS)
    gender = LineField(default="", allow_blank=True, max_length=limits.LABEL_CHARACTERS, help_text="The target's.")

    def validate(self, attrs: dict[str, str]) -> dict[str, str]:
        for name in ("word_class", "qualia", "gender"):
            if attrs[name] and attrs[name] not in shared_types().definitions:
                raise serializers.ValidationError({name: "There is no such type."})
        return attrs


def _candidates(stack: Stack, word: str) -> list[str]:
    parts = pieces(word)
    found = stack.find_long((parts[0], parts[1])) if parts[1:] else stack.find_short([lookup_of(word)])[0]
    items = (parse_item(stored.text) for stored in found if stored.kind == "entry")
    own = (item for item in items if isinstance(item, Entry) and pieces(item.headword) == parts)
    return list(dict.fromkeys(target.text for entry in own for target in flattened(entry, Counter())))[:_CANDIDATES]


class LinksView(LexiconEndpoint):
    @extend_schema(
        summary="The links of a word, the derived ones too",
        parameters=[WordQuery, DirectionQuery, StackQuery],
        responses=one(WordLinks),
    )
    def get(self, request: Request, **_: str) -> Response:
        word, reverse = self.query(WordQuery)["word"], self.query(DirectionQuery)["reverse"]
        bilexicon = self.stack().for_links()
        found = bilexicon.links_of(word, reverse)
        faults = [FaultyLink(shapes.place(stored), message) for stored, message in found.faults]
        signs = [shapes.sign_outline(sign) for sign in bilexicon.linker.vocabularies[reverse].signs_of(word)]
        return reply(WordLinks([shapes.link_outline(link) for link in found.links], faults, signs, found.has_more))


class SuggestionsView(LexiconEndpoint):
    @extend_schema(
        summary="Which of its entries' targets fits which sense of a word",
        parameters=[WordQuery, StackQuery],
        responses=one(Suggestions),
    )
    def get(self, request: Request, **_: str) -> Response:
        word, stack = self.query(WordQuery)["word"], self.stack()
        bilexicon, candidates = stack.for_links(), _candidates(stack, word)
        links = bilexicon.links_of(word).links if candidates else []
        linked = {(link.head(0).sign.name, link.head(1).sign.name) for link in links}
        suggestions = []
        for source, candidate, target, similarity, differences in suggest(bilexicon, word, candidates):
            names = source.name, target.name if target else candidate
            outlines = shapes.sign_outline(source), candidate, shapes.sign_outline(target) if target else None
            text = plain_link(bilexicon, *map(Word, names))
            suggestions.append(SuggestedLink(*outlines, similarity, differences, text, names in linked))
        return reply(Suggestions(candidates, suggestions))


class LinkFormView(LexiconEndpoint):
    @extend_schema(summary="What the form for a plain link offers", responses=one(LinkForm))
    def get(self, request: Request, **_: str) -> Response:
        self.stack()
        classes = [
            WordClass(each["name"], each["type"], _choices(each.get("kinds", ())), _has_gender(each["type"]))
            for each in settings()["form"]
        ]
        return reply(LinkForm(classes, _choices(settings()["genders"])))

    @extend_schema(
        summary="The text of a plain link, to check or to add as an item",
        parameters=[StackQuery],
        request=PlainLink,
        responses=one(LinkText),
    )
    def post(self, request: Request, **_: str) -> Response:
        bilexicon, form = self.stack().for_links(), self.body(PlainLink)
        source = Word(form["source_word"], [form["word_class"], form["qualia"]])
        target = Word(form["target_word"], [form["word_class"], form["gender"]])
        return reply(LinkText(plain_link(bilexicon, source, target)))


def _has_gender(word_class: str) -> bool:
    types = shared_types()
    category = types.constraint(word_class).arcs["CAT"]
    return any(types.hierarchy.meet(each.type, settings()["genders"][0]) for each in category.arcs.values())


def _choices(types: list[str]) -> list[Choice]:
    return [Choice(name, shared_types().definitions[name].description) for name in types]
