"""From a cover to the target bag: its signs with the source's constants, and what carries over of each constant."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from translator.lexemes.lexeme import Lexeme
from translator.lexemes.reading import Reading
from translator.reversible.generation import Constants
from translator.reversible.words import Words
from translator.transfer.core import is_a
from translator.translation.covers import Cover
from translator.translation.matches import Binding, Match, bound, is_context, is_noun


class TargetSign(NamedTuple):
    """The last of the `constants` is the word's own, which only a link's head inherits. `match` is its cover's."""

    lexeme: Lexeme
    constants: Constants
    match: int


class Bag(NamedTuple):
    cost: int
    cover: Cover
    signs: Sequence[TargetSign]
    properties: Mapping[int | None, Mapping[str, str]]
    force: str
    top: int


def bags(reading: Reading, cover: Cover, source: Words, target: Words) -> Iterator[Bag]:
    """None if a context sign of the target side is not there, and a second where an adjective has two hosts."""
    cover = cover._replace(matches=tuple(sorted(cover.matches, key=lambda each: each.head)))
    fresh = count(max(reading.properties) + 1)
    merged = {each: _head_constant(match) for match in cover.matches for each in match.merged}
    signs, bindings = [], []
    for number, match in enumerate(cover.matches):
        binding = {name: merged.get(each) or each for name, each in match.binding.items()}
        own = reading.signs[match.head].constants[-1]
        for unit in match.pairing.target:
            binding |= {name: next(fresh) for name in unit.variables if name not in binding}
            constants = (*(binding[name] for name in unit.variables), own if unit.is_head else None)
            signs.append(TargetSign(unit.lexeme, constants, number))
        bindings.append(binding)
    if all(_has_context(cover.matches, number, each, signs) for number, each in enumerate(bindings)):
        properties = _carried(reading, cover, signs, source, target)
        yield Bag(cover.cost, cover, signs, properties, reading.force, reading.top)
        if (moved := list(_with_inner_adjectives(signs, cover))) != signs:
            yield Bag(cover.cost + 1, cover, moved, properties, reading.force, reading.top)


def _head_constant(match: Match) -> int | None:
    return match.binding.get(next(unit for unit in match.pairing.target if unit.is_head).variables[0])


def _has_context(matches: Sequence[Match], number: int, binding: Binding, signs: Sequence[TargetSign]) -> bool:
    """The target of a transfer variable must come from the link that translates its source."""
    transferred = iter(matches[number].transferred if matches[number].context else ())
    for member in matches[number].pairing.context(1):
        origin = next(transferred) if member.is_transferred else None
        others = (each for each in signs if each.match != number and origin in (None, *matches[each.match].signs))
        if not any(
            bound(binding, member.variables, each.constants) and is_context(member, each.lexeme.sign) for each in others
        ):
            return False
    return True


def _carried(
    reading: Reading, cover: Cover, signs: Sequence[TargetSign], source: Words, target: Words
) -> dict[int | None, Mapping[str, str]]:
    """What a link states of a noun or a verb, such as a plural or a tense, is translated by it and not carried."""
    carried: dict[int | None, dict[str, str]] = {each: dict(own) for each, own in reading.properties.items()}
    for match in cover.matches:
        for unit in match.pairing.source:
            for feature, _ in unit.lexeme.stated(source):
                carried[match.binding[unit.variables[0]]].pop(feature, None)
        heads = [
            next(each for each in side if each.is_head).variables
            for side in (match.pairing.source, match.pairing.target)
        ]
        if heads[0][2:3] not in ((), heads[1][2:3]):
            for feature in target.grammar.setting("with-object"):
                carried[match.binding[heads[0][0]]].pop(feature, None)
    for sign in signs:
        carried.setdefault(sign.constants[0], {}).update(sign.lexeme.stated(target))
    constants = dict.fromkeys(each for sign in signs for each in sign.constants)
    return {each: target.grammar.defaults | carried.get(each, {}) for each in constants}


def _with_inner_adjectives(signs: Sequence[TargetSign], cover: Cover) -> Iterator[TargetSign]:
    """One noun may become two, as in "a piece of advice". Its adjectives may then belong to either."""
    inner = {}
    for number, match in enumerate(cover.matches):
        own = zip(match.pairing.target, (each for each in signs if each.match == number), strict=True)
        nouns = sorted((each for each in own if is_noun(each[0])), key=lambda each: not each[0].is_head)
        if nouns[1:] and nouns[0][0].is_head and nouns[1][0].variables[0] not in match.binding:
            inner[nouns[0][1].constants[0]] = nouns[1][1].constants[0]
    for sign in signs:
        moves = sign.constants[0] in inner and is_a(sign.lexeme.structure.type, "adjective")
        yield sign._replace(constants=(inner[sign.constants[0]], *sign.constants[1:])) if moves else sign
