"""What an unsaved sign, link or rule comes to: its structure, and all that is derived with it."""

from dataclasses import dataclass, field
from itertools import islice

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.errors import quoted
from translator.items import sign_kinds
from translator.items.kinds import Item
from translator.items.notation import parse_item
from translator.items.source import StoredItem
from translator.signs.descriptions import IllFormed
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.checking import expand
from translator.transfer.link_rules import derive
from translator.transfer.links import Link
from translator.transfer.signs import LexicalRule, Sign
from workbench.api.base import Input, LineField, TextField, one, reply
from workbench.errors import NotFound, Refusal
from workbench.lexicons.signs import needing
from workbench.lexicons.stack import DRAFT
from workbench.lexicons.views.base import LexiconEndpoint, StackQuery
from workbench.links import shapes
from workbench.links.virtual import SignEntries, entries_of

_LISTED = 100
_TRIED_SIGNS = 500
_LINKS_PER_SLICE = 200
_BESIDE = 100


@dataclass
class RuleVerdict:
    """Either what a link rule derives from a link, or the `reason` why it does not apply."""

    rule: str
    link: shapes.LinkOutline
    derived: shapes.LinkOutline | None
    structure: shapes.Structure | None
    reason: str | None


@dataclass
class Dependant:
    lexicon: str
    item: shapes.ItemPlace


@dataclass
class Expansion:
    """`structure` is null for a link rule or a schema. The other fields are filled in where they fit the kind of item.

    `outputs` are what lexical rules make of a sign, or a lexical rule of the stored signs. `derived` is all that link
    rules derive from a link, and `verdicts` has each rule's answer to the link itself. `virtual` has the virtual
    entries of a sign, or of a link's words.
    """

    structure: shapes.Structure | None = None
    sign: shapes.SignOutline | None = None
    link: shapes.LinkOutline | None = None
    outputs: list[shapes.SignOutline] = field(default_factory=list)
    derived: list[shapes.LinkOutline] = field(default_factory=list)
    verdicts: list[RuleVerdict] = field(default_factory=list)
    needed_by: list[Dependant] = field(default_factory=list)
    virtual: list[SignEntries] = field(default_factory=list)
    has_more: bool = False


@dataclass
class DerivedSlice:
    """Of the lexicon's `total` links, `done` have been tried. Ask again with `start` = `done` for the next."""

    links: list[shapes.LinkOutline]
    done: int
    total: int


@dataclass
class RuleVerdicts:
    """For a stored link, and for each link that the other rules derive from it."""

    verdicts: list[RuleVerdict]


class SignDraft(Input):
    text = TextField()
    beside = serializers.ListField(
        child=TextField(), default=list, max_length=_BESIDE, help_text="Other unsaved items, such as a proposal's."
    )


class DerivedQuery(SignDraft):
    start = serializers.IntegerField(default=0, min_value=0, max_value=10**9)


class VerdictQuery(SignDraft):
    link = LineField(max_length=1_000, help_text="The key of a stored link, such as `apple / manzana`.")


class DerivationQuery(Input):
    link = LineField(max_length=1_000, help_text="The key of a stored link, such as `apple / manzana`.")
    rules = LineField(default="", allow_blank=True, max_length=1_000, help_text="Link rules, between commas.")


class DraftEndpoint(LexiconEndpoint):
    def expanded(self, text: str) -> tuple[Bilexicon, sign_kinds.SignItem, Sign | LexicalRule | Link | None]:
        stack, item = self.stack(), parse_item(text)
        if not isinstance(item, sign_kinds.SignItem):
            raise Refusal("Only signs, lexical rules, links and link rules have structures.")
        bilexicon = stack.for_links([*self._beside(item), item])
        return bilexicon, item, expand(bilexicon, item, StoredItem(item.kind, item.key, item.text, DRAFT))

    def _beside(self, item: Item) -> list[Item]:
        others = map(parse_item, self.body(SignDraft)["beside"])
        return [each for each in others if (each.kind, each.key) != (item.kind, item.key)]

    def stored_link(self, bilexicon: Bilexicon, key: str) -> Link:
        try:
            link = bilexicon.link_named(key)
        except IllFormed as fault:
            raise Refusal(f"The link {quoted(key, 80)} is faulty. {fault.message}", hint=fault.hint) from None
        if link is None:
            raise NotFound(f"{self.lexicon.name} has no link {quoted(key, 80)}.")
        return link

    def link_rule(self, text: str) -> tuple[Bilexicon, sign_kinds.LinkRule]:
        bilexicon, item, _ = self.expanded(text)
        if not isinstance(item, sign_kinds.LinkRule):
            raise Refusal("The text is not a link rule.")
        return bilexicon, item


class ExpansionView(DraftEndpoint):
    @extend_schema(
        summary="The structure of a sign, a lexical rule or a link, and what follows from it",
        parameters=[StackQuery],
        request=SignDraft,
        responses=one(Expansion),
    )
    def post(self, request: Request, **_: str) -> Response:
        bilexicon, item, found = self.expanded(self.body(SignDraft)["text"])
        answer = Expansion(shapes.structure(found.structure) if found else None)
        if isinstance(found, Link):
            answer.link = shapes.link_outline(found)
            answer.derived = [shapes.link_outline(link) for link in bilexicon.derivations(found)]
            answer.verdicts = [_verdict(bilexicon, rule, found) for rule in bilexicon.rules]
            answer.virtual = entries_of(member.sign for side in found.sides for member in side)
        elif isinstance(item, sign_kinds.Sign | sign_kinds.LexicalRule):
            needed = list(islice(needing(bilexicon.items, self.stack(), (item.kind, item.key)), _LISTED + 1))
            answer.needed_by = [Dependant(lexicon.name, shapes.place(stored)) for lexicon, stored in needed[:_LISTED]]
            vocabulary = bilexicon.vocabulary(item.written.language.text)
            if isinstance(found, Sign):
                answer.sign = shapes.sign_outline(found)
                answer.virtual = entries_of([found])
                pairs = [(found.name, rule) for rule in vocabulary.written_rules]
            else:
                pairs = [(name, item.written.name) for name in vocabulary.names()]
            outputs = list(vocabulary.outputs(pairs[:_TRIED_SIGNS]))
            answer.outputs = [shapes.sign_outline(sign) for sign in outputs[:_LISTED]]
            answer.has_more = max(len(needed), len(outputs)) > _LISTED or len(pairs) > _TRIED_SIGNS
        return reply(answer)


class DerivedView(DraftEndpoint):
    @extend_schema(
        summary="The links that a link rule derives, a slice at a time",
        parameters=[StackQuery],
        request=DerivedQuery,
        responses=one(DerivedSlice),
    )
    def post(self, request: Request, **_: str) -> Response:
        body = self.body(DerivedQuery)
        bilexicon, rule = self.link_rule(body["text"])
        stored = list(bilexicon.items.every("link"))
        done = min(len(stored), body["start"] + _LINKS_PER_SLICE)
        links = (each for link in bilexicon.links(stored[body["start"] : done]) for each in bilexicon.derivations(link))
        return reply(
            DerivedSlice([shapes.link_outline(each) for each in links if rule.key in each.rules], done, len(stored))
        )


class VerdictView(DraftEndpoint):
    @extend_schema(
        summary="Why a link rule applies to a link, or does not",
        parameters=[StackQuery],
        request=VerdictQuery,
        responses=one(RuleVerdicts),
    )
    def post(self, request: Request, **_: str) -> Response:
        body = self.body(VerdictQuery)
        bilexicon, rule = self.link_rule(body["text"])
        link = self.stored_link(bilexicon, body["link"])
        inputs = (each for each in (link, *bilexicon.derivations(link)) if rule.key not in each.rules)
        return reply(RuleVerdicts([_verdict(bilexicon, rule, each) for each in inputs]))


class LinkStructureView(DraftEndpoint):
    @extend_schema(
        summary="The structure of a stored link, or of what some link rules derive from it",
        parameters=[DerivationQuery, StackQuery],
        responses=one(shapes.Structure),
    )
    def get(self, request: Request, **_: str) -> Response:
        query, bilexicon = self.query(DerivationQuery), self.stack().for_links()
        link, rules = self.stored_link(bilexicon, query["link"]), {rule.key: rule for rule in bilexicon.rules}
        for name in filter(None, map(str.strip, query["rules"].split(","))):
            if name not in rules:
                raise NotFound(f"{self.lexicon.name} has no link rule {quoted(name)}.")
            derived = derive(bilexicon.linker, rules[name], link)
            if isinstance(derived, str):
                raise Refusal(f"The link rule {quoted(name)} does not apply. {derived}")
            link = derived
        return reply(shapes.structure(link.structure))


def _verdict(bilexicon: Bilexicon, rule: sign_kinds.LinkRule, link: Link) -> RuleVerdict:
    derived, given = derive(bilexicon.linker, rule, link), shapes.link_outline(link)
    if isinstance(derived, str):
        return RuleVerdict(rule.key, given, None, None, derived)
    return RuleVerdict(rule.key, given, shapes.link_outline(derived), shapes.structure(derived.structure), None)
