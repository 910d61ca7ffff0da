"""CRITTER's validating schemas: which semantic types a predicate takes as its arguments."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

from translator.errors import quoted
from translator.items.notation import parse_item
from translator.items.sign_kinds import Schema
from translator.items.source import ItemSource
from translator.signs.descriptions import IllFormed
from translator.signs.syntax import SchemaSyntax
from translator.text import counted
from translator.transfer.core import QUALIA, is_a, placed, subtype
from translator.transfer.signs import Sign

_ROOT_TYPE = "qualia"
# For each argument, the types of its senses.
_Fillers = tuple[tuple[str, ...], ...]
# The schema that comes nearest, and the positions at which it fails. There are none if its arity is wrong.
_Miss = tuple[SchemaSyntax, list[int]]


class Schemas:
    """Those of one language, in one snapshot of a source. A schema with an unknown type is left out."""

    def __init__(self, items: ItemSource, language: str) -> None:
        self.language = language
        self._items = items
        self._by_type: dict[str, list[SchemaSyntax]] = {}
        self._misses: dict[tuple[str, _Fillers], _Miss | None] = {}

    def governs(self, predicate: Sign) -> bool:
        return bool(self._governing(_type_of(predicate)))

    def fault(self, predicate: Sign, arguments: Sequence[Sequence[Sign]]) -> str | None:
        """Why no schema fits. Each argument is the senses of its word, or empty where the sentence leaves it out."""
        type_ = _type_of(predicate)
        if not (schemas := self._governing(type_)):
            return None
        fillers = tuple(tuple(map(_type_of, senses)) for senses in arguments)
        if (type_, fillers) not in self._misses:
            self._misses[type_, fillers] = _nearest_miss(schemas, fillers)
        miss = self._misses[type_, fillers]
        return _explained(miss, predicate, arguments) if miss else None

    def _governing(self, type_: str) -> list[SchemaSyntax]:
        if type_ not in self._by_type:
            self._by_type[type_] = [each for each in self._all if is_a(type_, each.predicate.text)]
        return self._by_type[type_]

    @cached_property
    def _all(self) -> list[SchemaSyntax]:
        found = []
        for stored in sorted(self._items.every("schema"), key=lambda each: each.key):
            item = parse_item(stored.text)
            if isinstance(item, Schema) and item.written.language.text == self.language:
                with suppress(IllFormed):
                    check(item.written)
                    found.append(item.written)
        return found


def check(schema: SchemaSyntax) -> None:
    """Raises a `Fault` for a name that is no semantic type."""
    for name, span in (schema.predicate, *schema.arguments):
        with placed(span):
            subtype(name, _ROOT_TYPE)


def _type_of(sign: Sign) -> str:
    return sign.structure.arcs[QUALIA[0]].type


def _admits(wanted: str, senses: Sequence[str]) -> bool:
    """A sense that says too little to be ruled out passes."""
    return not senses or any(is_a(own, wanted) or is_a(wanted, own) for own in senses)


def _nearest_miss(schemas: Sequence[SchemaSyntax], fillers: _Fillers) -> _Miss | None:
    """None if a schema fits."""
    misses = [
        (schema, [at for at, senses in enumerate(fillers) if not _admits(schema.arguments[at].text, senses)])
        for schema in schemas
        if len(schema.arguments) == len(fillers)
    ]
    if not misses:
        return schemas[0], []
    nearest = min(misses, key=lambda miss: len(miss[1]))
    return nearest if nearest[1] else None


def _explained(miss: _Miss, predicate: Sign, arguments: Sequence[Sequence[Sign]]) -> str:
    schema, positions = miss
    if positions:
        wanted, senses = schema.arguments[positions[0]].text, arguments[positions[0]]
        need = f"needs a{'n' * (wanted[0] in 'aeiou')} {wanted} as argument {positions[0] + 1}"
        cause = f"{need}, but {_named(senses[0])} is {' or '.join(dict.fromkeys(map(_type_of, senses)))}"
    else:
        cause = f"needs {counted(len(schema.arguments), 'argument')}, but has {len(arguments)} here"
    return f"{_named(predicate)} {cause}: no schema fits, such as {str(schema).upper()}."


def _named(sign: Sign) -> str:
    return quoted(sign.word or sign.name)
