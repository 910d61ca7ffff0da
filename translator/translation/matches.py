"""Where a link's source side fits a reading."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

from translator.grammar.work import Work
from translator.lexemes.lexeme import Unit
from translator.lexemes.pairings import Pairing
from translator.lexemes.reading import Reading
from translator.reversible.grammar import LAST_RESORT
from translator.signs.structures import subsumes
from translator.transfer.core import VERB, is_a, shared_types
from translator.transfer.links import Member
from translator.transfer.signs import Sign
from translator.translation.results import Selection

# Fewer and so longer links count for most, then a word's selected target, then what is said outright.
LINK_COST, UNSELECTED_COST, RULE_COST = 100, 30, 10
# A link whose target side has a context is for a special case, and so follows the general one.
_SPECIAL_COST = 5
_NOUN = "lex-noun-sign"

Binding = Mapping[str, int]


class Match(NamedTuple):
    """`signs` and `context` are indices into the reading, one for each of the link's units and context signs.

    `merged` are constants that the target side has no place for, and that become that of its head.
    """

    pairing: Pairing
    signs: tuple[int, ...]
    context: tuple[int, ...]
    binding: Binding
    merged: tuple[int, ...]
    cost: int
    selection: Selection | None = None
    absorbed: tuple[int, ...] = ()

    @property
    def head(self) -> int:
        return next(
            (at for at, unit in zip(self.signs, self.pairing.source, strict=True) if unit.is_head), self.signs[0]
        )

    @property
    def transferred(self) -> list[int]:
        return [at for at, each in zip(self.context, self.pairing.context(0), strict=True) if each.is_transferred]


class Matcher:
    def __init__(self, reading: Reading, work: Work) -> None:
        self._signs = reading.signs
        self._properties = reading.properties
        self._work = work
        self._by_key: dict[Hashable, list[int]] = {}
        for index, sign in enumerate(reading.signs):
            for key in sign.senses:
                self._by_key.setdefault(key, []).append(index)

    def matches(self, pairing: Pairing) -> Iterator[Match]:
        if pairing.source[0].lexeme.key not in self._by_key:
            return
        context = pairing.context(0)
        for taken, bound in self._placed(pairing.source, (), {}):
            for seen, binding in self._in_context(context, taken, (), bound):
                merged = self._merged(pairing, taken, binding)
                if merged is not None and self._is_unchanged(pairing, taken, binding):
                    senses = (
                        self._signs[at].senses[unit.lexeme.key] for at, unit in zip(taken, pairing.source, strict=True)
                    )
                    cost = LINK_COST + RULE_COST * len(pairing.link.rules) + sum(each.cost for each in senses)
                    yield Match(pairing, taken, seen, binding, merged, cost + _SPECIAL_COST * bool(pairing.context(1)))

    def _placed(
        self, units: Sequence[Unit], taken: tuple[int, ...], binding: Binding
    ) -> Iterator[tuple[tuple[int, ...], Binding]]:
        if len(taken) == len(units):
            yield taken, binding
            return
        unit = units[len(taken)]
        for index in self._by_key.get(unit.lexeme.key, ()):
            self._work.spend(1)
            if index not in taken and (more := bound(binding, unit.variables, self._signs[index].constants)):
                yield from self._placed(units, (*taken, index), more)

    def _in_context(
        self, members: Sequence[Member], taken: tuple[int, ...], seen: tuple[int, ...], binding: Binding
    ) -> Iterator[tuple[tuple[int, ...], Binding]]:
        if len(seen) == len(members):
            yield seen, binding
            return
        member = members[len(seen)]
        for index, sign in enumerate(self._signs):
            self._work.spend(1)
            more = index not in (*taken, *seen) and bound(binding, member.variables, sign.constants)
            if more and any(is_context(member, each.lexeme.sign) for each in sign.senses.values()):
                yield from self._in_context(members, taken, (*seen, index), more)

    def _is_unchanged(self, pairing: Pairing, taken: tuple[int, ...], binding: Binding) -> bool:
        """A noun that has its determiner in a verb's link is part of an idiom: no modifier, plural or passive."""
        head, *others = sorted(pairing.source, key=lambda each: not each.is_head)
        determined = {unit.variables[0] for unit in others if is_a(unit.lexeme.structure.type, "determiner")}
        nouns = [unit for unit in others if is_noun(unit) and unit.variables[0] in determined]
        if not nouns or not is_a(head.lexeme.structure.type, VERB):
            return True
        outside = {each for index, sign in enumerate(self._signs) if index not in taken for each in sign.constants}
        plain = (unit for unit in nouns if not unit.lexeme.sign.step)
        return (
            outside.isdisjoint(binding[unit.variables[0]] for unit in nouns)
            and all(("NUMBER", "pl") not in self._properties[binding[unit.variables[0]]] for unit in plain)
            and ("VOICE", "passive") not in self._properties[binding[head.variables[0]]]
        )

    def _merged(self, pairing: Pairing, taken: tuple[int, ...], binding: Binding) -> tuple[int, ...] | None:
        """None where another sign is about a constant that the link leaves behind."""
        kept = {name for member in pairing.link.sides[1] for name in member.variables}
        left = {binding[name] for unit in pairing.source for name in unit.variables if name not in kept}
        if not left:
            return ()
        others = (sign for index, sign in enumerate(self._signs) if index not in taken)
        wanted = left.intersection(each for sign in others for each in sign.constants)
        nouns = {binding[unit.variables[0]] for unit in pairing.source if is_noun(unit)}
        has_noun_head = any(unit.is_head and is_noun(unit) for unit in pairing.target)
        return tuple(wanted) if not wanted or (has_noun_head and wanted <= nouns) else None


def with_special_cases(matches: Sequence[Match]) -> list[Match]:
    """Two kinds of match become last resorts.

    One is an unselected link of the same signs as a link whose context is found. The other is an entry's target for a
    word that a longer link has beside its head.
    """
    special = {each.signs for each in matches if each.context}
    inner = {(index,) for each in matches for index in each.signs if index != each.head}

    def is_outdone(match: Match) -> bool:
        if match.pairing.is_of_entry and match.signs in inner:
            return True
        return match.signs in special and not (match.context or match.selection)

    return [each._replace(cost=each.cost + LAST_RESORT) if is_outdone(each) else each for each in matches]


def is_noun(unit: Unit) -> bool:
    return is_a(unit.lexeme.structure.type, _NOUN)


def bound(binding: Binding, variables: Sequence[str], constants: Sequence[int | None]) -> Binding | None:
    more = dict(binding)
    for name, constant in zip(variables, constants, strict=False):
        if constant is not None and more.setdefault(name, constant) != constant:
            return None
    return more


def is_context(member: Member, sign: Sign) -> bool:
    """A context sign with a name asks for that word. One without asks that the sign states its restrictions."""
    if member.sign.word:
        hierarchy = shared_types().hierarchy
        return member.sign.word == sign.word and bool(hierarchy.meet(member.sign.structure.type, sign.structure.type))
    return subsumes(member.sign.structure, sign.structure, shared_types().hierarchy)
