"""What the editor asks while a user types: the problems of a text, and the words it can complete."""

from dataclasses import dataclass, field
from typing import Literal

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from translator.errors import SourceError, Span
from translator.items.kinds import Entry, Kind
from translator.items.notation import parse_item
from translator.lint import Linter, Severity
from translator.rules.attributes import DOMAIN, GENDERS, INDICATORS, OF_THE_TREE, SETTABLE, TARGET_GENDER
from translator.rules.relations import RELATIONS
from translator.rules.spelling import CAPITALS, SHAPES
from translator.rules.tokens import string_literal
from translator.trees import tags
from workbench.api.base import Input, TextField, one, reply
from workbench.lexicons.editing import stack_for_checking
from workbench.lexicons.places import Place, Places
from workbench.lexicons.views.base import LayerQuery, LexiconEndpoint, StackQuery

_LISTED_PROBLEMS = 100


@dataclass
class Problem:
    """An error keeps the text from being saved; a warning does not."""

    severity: Severity
    message: str
    hint: str
    place: Place


@dataclass
class Example:
    sentence: str
    rule: str
    target: str


@dataclass
class Checked:
    """`kind` and `key` are null where the text does not parse."""

    kind: Kind | None
    key: str | None
    problems: list[Problem]
    examples: list[Example]


@dataclass
class Term:
    name: str
    role: Literal["attribute", "feature", "settable", "function", "relation"]
    description: str
    values: list[str] = field(default_factory=list)


@dataclass
class Vocabulary:
    """A term's `values` are an attribute's usual values, or a function's parameters."""

    terms: list[Term]
    parts_of_speech: list[str]
    upos_tags: list[str]
    dependency_relations: list[str]


class Draft(Input):
    text = TextField(allow_blank=True)


def _problem(severity: Severity, error: SourceError, places: Places) -> Problem:
    return Problem(severity, error.message, error.hint, places.of(error.span or Span(0, 0)))


class CheckView(LexiconEndpoint):
    @extend_schema(
        summary="The problems of an unsaved text",
        parameters=[StackQuery, LayerQuery],
        request=Draft,
        responses=one(Checked),
    )
    def post(self, request: Request, **_: str) -> Response:
        stack, text = self.stack(), self.body(Draft)["text"]
        if label := self.query(LayerQuery).get("layer"):
            stack = stack_for_checking(self.user, stack, label)
        places = Places(text)
        try:
            item = parse_item(text)
        except SourceError as error:
            return reply(Checked(None, None, [_problem("error", error, places)], []))
        found = sorted(Linter(stack.for_rules([item])).problems(item), key=lambda each: each.severity != "error")
        problems = [_problem(severity, detail, places) for severity, detail in found[:_LISTED_PROBLEMS]]
        examples = (
            [Example(each.sentence, each.rule, each.target) for each in item.examples]
            if isinstance(item, Entry)
            else []
        )
        return reply(Checked(item.kind, item.key, problems, examples))


class VocabularyView(LexiconEndpoint):
    @extend_schema(summary="The names that rules can use", parameters=[StackQuery], responses=one(Vocabulary))
    def get(self, request: Request, **_: str) -> Response:
        lexicon = self.stack().for_rules()
        values = {
            **tags.MORPHOLOGY,
            **dict.fromkeys(("WH", "PASSIVE"), ("+", "-")),
            "CAT": (*tags.PHRASE_CATEGORIES, *tags.WORD_CATEGORIES),
            "ROLE": tags.RELATIONS,
            "UPOS": tuple(tags.CATEGORY_OF_UPOS),
            TARGET_GENDER: GENDERS,
            CAPITALS: SHAPES,
            DOMAIN: tuple(map(string_literal, sorted(lexicon.subject_area))),
        }
        terms = [
            *(Term(name, "attribute", about, list(values.get(name, ()))) for name, about in OF_THE_TREE.items()),
            *(Term(name, "attribute", about, list(values.get(name, ()))) for name, about in INDICATORS.items()),
            *(Term(name, "feature", about, ["+", "-"]) for name, about in lexicon.feature_descriptions().items()),
            *(Term(name, "settable", about, list(values.get(name, ()))) for name, about in SETTABLE.items()),
            *(Term(name.title(), "relation", "") for name in RELATIONS),
            *(
                Term(each.name, "function", each.description, list(each.program.parameters))
                for each in lexicon.functions.values()
            ),
        ]
        return reply(Vocabulary(terms, list(tags.WORD_CATEGORIES), list(tags.CATEGORY_OF_UPOS), list(tags.RELATIONS)))
