"""The lexicons that everyone sees: language pairs, and the layers that pairs share."""

import re

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from translator.errors import did_you_mean, quoted
from translator.languages import language
from translator.text import fold
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import Conflict, NotFound, Refusal
from workbench.lexicons.compiled import compiled
from workbench.lexicons.models import ChangeSet, Layer, LayerKind, Origin

LIBRARY = "library"
# ISO 639's code for "no particular language".
_NO_LANGUAGE = "und"
_NAME = re.compile(rf"\w[\w.-]{{0,{limits.NAME_CHARACTERS - 1}}}")


def lexicons() -> QuerySet[Layer]:
    return Layer.objects.filter(owner=None).order_by("name")


@compiled
def _named(name: str) -> QuerySet[Layer]:
    # SQLite knows the cases of ASCII letters only, and PostgreSQL those of its locale.
    return lexicons().filter(name__iexact=name) if name.isascii() else lexicons()


def lookup_lexicon(name: str) -> Layer | None:
    alike = [each for each in _named(name) if fold(each.name) == fold(name)] if _NAME.fullmatch(name) else []
    return min(alike, key=lambda each: each.name != name, default=None)


def find_lexicon(name: str) -> Layer:
    lexicon = lookup_lexicon(name)
    if lexicon is None:
        names = list(lexicons().filter(kind=LayerKind.PAIR).values_list("name", flat=True))
        hint = did_you_mean(name, names) or f"The lexicons are {', '.join(names)}."
        raise NotFound(f"There is no lexicon named {quoted(name)}.", hint=hint)
    return lexicon


@compiled
def _shared_among(*names: str) -> QuerySet[Layer]:
    return lexicons().filter(name__in=names, kind__in=(LayerKind.LANGUAGE, LayerKind.LIBRARY))


def shared_layers(lexicon: Layer) -> list[Layer]:
    """What lies beneath a lexicon, from the top: its two languages, then the function library."""
    if lexicon.kind == LayerKind.LIBRARY:
        return []
    names = dict.fromkeys((lexicon.source, lexicon.target, LIBRARY))
    by_name = {layer.name: layer for layer in _shared_among(*names) if layer.pk != lexicon.pk}
    return [by_name[name] for name in names if name in by_name]


def versions_beneath(layer: Layer) -> list[list[int]]:
    return [] if layer.is_addendum else [[each.pk, each.version] for each in shared_layers(layer)]


def create_layer(layer: Layer, author: User | None) -> Layer:
    """Stores a new layer, at version 0."""
    try:
        with transaction.atomic():
            layer.save()
            beneath = versions_beneath(layer)
            layer.change_sets.add(
                ChangeSet(version=0, origin=Origin.EDIT, message="Created", author=author, beneath=beneath), bulk=False
            )
    except IntegrityError:
        what = "an addendum" if layer.is_addendum else "a lexicon"
        raise Conflict(f"There is already {what} named {quoted(layer.name)}.") from None
    return layer


def library() -> Layer:
    new = Layer(kind=LayerKind.LIBRARY, name=LIBRARY, source=_NO_LANGUAGE, target=_NO_LANGUAGE)
    return lookup_lexicon(LIBRARY) or create_layer(new, None)


def language_layer(code: str) -> Layer:
    found = lookup_lexicon(language(code).code)
    if found and (found.kind != LayerKind.LANGUAGE or found.name != code):
        raise Conflict(f"The language code {quoted(code)} is the name of another lexicon.")
    return found or create_layer(Layer(kind=LayerKind.LANGUAGE, name=code, source=code, target=code), None)


def check_name(name: str) -> None:
    if not _NAME.fullmatch(name):
        hint = f"Use up to {limits.NAME_CHARACTERS} letters, digits and . - _ with no spaces, such as en-he."
        raise Refusal(f"{quoted(name)} cannot be a lexicon's name.", hint=hint)


@transaction.atomic
def create_pair(name: str, source: str, target: str, author: User | None, description: str = "") -> Layer:
    check_name(name)
    library()
    for code in (source, target):
        language_layer(code)
    if lookup_lexicon(name):
        raise Conflict(f"There is already a lexicon named {quoted(name)}.")
    pair = Layer(kind=LayerKind.PAIR, name=name, source=source, target=target, description=description)
    return create_layer(pair, author)
