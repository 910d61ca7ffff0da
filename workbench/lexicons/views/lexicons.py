"""The list of lexicons, and what the pages need to know of one."""

from dataclasses import dataclass
from typing import Literal, cast

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.languages import language
from translator.translate import can_translate
from workbench import limits
from workbench.accounts.users import require_admin
from workbench.api.base import Endpoint, Input, LineField, many, one, reply
from workbench.errors import Refusal
from workbench.lexicons import access, catalogue
from workbench.lexicons.editing import save_targets
from workbench.lexicons.models import Layer, LayerKind
from workbench.lexicons.overrides import outdated
from workbench.lexicons.starters import sample_sentences
from workbench.lexicons.views.base import AddendaQuery, LexiconEndpoint

LexiconKind = Literal["pair", "language", "library"]


@dataclass
class Lexicon:
    name: str
    kind: LexiconKind
    source: str
    target: str
    title: str
    description: str
    version: int
    is_archived: bool


@dataclass
class Overview:
    """`layers` is your stack from the top. `outdated` counts your overrides under which main has changed.

    `can_translate` says that both languages have a grammar, as whole sentences need.
    """

    lexicon: Lexicon
    layers: list[str]
    addenda: list[str]
    save_to: list[str]
    may_edit_main: bool
    can_translate: bool
    samples: list[str]
    outdated: int


class LexiconsQuery(Input):
    all = serializers.BooleanField(default=False, help_text="Also archived pairs, and the layers that pairs share.")


class NewLexicon(Input):
    name = LineField(max_length=limits.NAME_CHARACTERS)
    source = LineField(max_length=12)  # type: ignore[assignment]
    target = LineField(max_length=12)
    description = LineField(max_length=limits.MESSAGE_CHARACTERS, default="", allow_blank=True)


class LexiconChange(Input):
    description = LineField(max_length=limits.MESSAGE_CHARACTERS, required=False, allow_blank=True)
    is_archived = serializers.BooleanField(required=False)


def _described(layer: Layer) -> Lexicon:
    source, target = language(layer.source).name, language(layer.target).name
    titles = {
        "pair": f"{source} → {target}",
        "language": f"{source}, for all pairs",
        "library": "Functions, for all pairs",
    }
    kind = cast(LexiconKind, layer.kind)
    return Lexicon(
        layer.name, kind, layer.source, layer.target, titles[kind], layer.description, layer.version, layer.is_archived
    )


class LexiconsView(Endpoint):
    @extend_schema(summary="The language pairs", parameters=[LexiconsQuery], responses=many(Lexicon))
    def get(self, request: Request) -> Response:
        layers = catalogue.lexicons()
        if not self.query(LexiconsQuery)["all"]:
            layers = layers.filter(kind=LayerKind.PAIR, is_archived=False)
        return reply(map(_described, layers))

    @extend_schema(summary="Add a language pair (admins)", request=NewLexicon, responses={201: one(Lexicon)})
    def post(self, request: Request) -> Response:
        require_admin(self.user)
        return reply(_described(catalogue.create_pair(**self.body(NewLexicon), author=self.user)), 201)


class LexiconView(LexiconEndpoint):
    @extend_schema(summary="A lexicon, and your stack over it", parameters=[AddendaQuery], responses=one(Overview))
    def get(self, request: Request, **_: str) -> Response:
        stack = self.stack(AddendaQuery)
        is_pair = self.lexicon.kind == LayerKind.PAIR
        own = self.user.addenda.filter(lexicon=self.lexicon)
        return reply(
            Overview(
                lexicon=_described(self.lexicon),
                layers=[pin.layer.label for pin in stack.pins],
                addenda=[addendum.label for addendum in stack.addenda],
                save_to=save_targets(self.user, stack),
                may_edit_main=access.may_edit(self.user, self.lexicon),
                can_translate=is_pair and can_translate(self.lexicon.source, self.lexicon.target),
                samples=sample_sentences(self.lexicon),
                outdated=sum(outdated(addendum, stack.main).count() for addendum in own),
            )
        )

    @extend_schema(summary="Describe or archive a pair (admins)", request=LexiconChange, responses=one(Lexicon))
    def patch(self, request: Request, **_: str) -> Response:
        require_admin(self.user)
        change = self.body(LexiconChange)
        if self.lexicon.kind != LayerKind.PAIR:
            raise Refusal(f"{self.lexicon.name} is shared by pairs, and cannot be changed in this way.")
        for name, value in change.items():
            setattr(self.lexicon, name, value)
        self.lexicon.save(update_fields=change)
        return reply(_described(self.lexicon))
