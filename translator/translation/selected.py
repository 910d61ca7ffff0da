"""Word choice in transfer: entries run on a reading, and each selected target is a link."""

from collections.abc import Iterator, Sequence

from translator.items.targets import Target
from translator.lexemes.entry_links import link_to
from translator.lexemes.lattice import Lattice
from translator.lexemes.pairings import Pairing
from translator.lexemes.reading import Reading, SourceSign
from translator.lexemes.rows import rows_of
from translator.lexemes.wordlist import Offer, Wordlist
from translator.select import Choice, select
from translator.transfer.core import INFLECTION, is_a
from translator.transfer.links import Link, Member
from translator.transfer.signs import Sign
from translator.translation.matches import UNSELECTED_COST, Match, Matcher
from translator.translation.results import Selection
from translator.trees.phrases import Tree


class Selector:
    def __init__(self, wordlist: Wordlist) -> None:
        self._wordlist = wordlist
        self._links: dict[object, Link | None] = {}

    def matches(self, reading: Reading, lattice: Lattice, offer: Offer, matcher: Matcher) -> list[Match]:
        """Those of the offer as the entries rank them, and those of targets that the offer lacks."""
        choices = self._choices(reading, lattice, offer)
        matches = []
        for match in (each for pairing in offer.pairings for each in matcher.matches(pairing)):
            choice, pairing = choices.get(match.head), match.pairing
            if choice and choice.entry and pairing.link.stored == choice.entry:
                continue
            if choice and not pairing.is_of_entry and _gives(pairing, choice.target):
                matches.append(match._replace(selection=_selection(choice)))
            else:
                is_outranked = pairing.is_of_entry or bool(choice and choice.target is not None)
                matches.append(match._replace(cost=match.cost + UNSELECTED_COST * is_outranked))
        written = {(each.signs, each.pairing.link.rules) for each in matches if each.selection}
        for index, choice in choices.items():
            for pairing, cost in self._pairings(reading.signs, index, choices, offer):
                for match in matcher.matches(pairing):
                    if index in match.signs and (cost or (match.signs, pairing.link.rules) not in written):
                        matches.append(match._replace(cost=match.cost + cost, selection=_selection(choice)))
        return matches + list(_with_dropped(matches, choices, reading.signs))

    def _choices(self, reading: Reading, lattice: Lattice, offer: Offer) -> dict[int, Choice]:
        if self._wordlist.side or not offer.has_entries:
            return {}
        sentence, ids = rows_of(reading, lattice)
        chosen = select(Tree(sentence), self._wordlist.lexicon)
        own = (
            (at, chosen[ids[each.occurrence] - 1]) for at, each in enumerate(reading.signs) if each.occurrence in ids
        )
        return {index: choice for index, choice in own if choice.entry}

    def _pairings(
        self, signs: Sequence[SourceSign], index: int, choices: dict[int, Choice], offer: Offer
    ) -> Iterator[tuple[Pairing, int]]:
        choice = choices[index]
        if not (choice.target and choice.entry):
            return
        absorbed = [
            signs[at] for at, each in choices.items() if each.target == "" and each.decided_by == choice.word.id
        ]
        others = [(text, UNSELECTED_COST) for text in choice.as_json()["ambiguous"]]
        for text, cost in [(choice.target, 0), *others]:
            target = Target(text, "", "", "") if cost else Target(text, choice.gender or "", choice.frame or "", "")
            links = []
            for sense in signs[index].senses.values():
                for members, variables in _sources(sense.lexeme.sign, signs[index], absorbed, signs):
                    key = (
                        *((each.sign.name, each.variables) for each in members),
                        sense.lexeme.key,
                        target,
                        choice.entry,
                    )
                    if key not in self._links:
                        self._links[key] = link_to(members, variables, target, choice.entry, self._wordlist.linker)
                    links.append(self._links[key])
            yield from ((each, cost) for each in self._wordlist.pairings.expanded(filter(None, links), offer.words))


def _sources(
    sign: Sign, own: SourceSign, absorbed: Sequence[SourceSign], signs: Sequence[SourceSign]
) -> Iterator[tuple[list[Member], tuple[str, ...]]]:
    """The source side of a selected link, with the variables of its target."""
    if not absorbed:
        yield [Member(sign, (), False, True)], ()
        # The entry for "apple" also decides "apple tree", by the rule that derives that from the plain word.
        if sign.step and sign.word == sign.step.base.word and not is_a(sign.step.structure.type, INFLECTION):
            yield [Member(sign.step.base, (), False, True)], ()
        return
    group = [own, *absorbed]
    outside = {constant for each in signs if each not in group for constant in each.constants}
    inside = list(dict.fromkeys(constant for each in group for constant in each.constants[:-1]))
    members = [
        Member(
            sign if each is own else each.first.lexeme.sign,
            tuple(f"x{inside.index(one)}" for one in each.constants[:-1]),
            False,
            each is own,
        )
        for each in group
    ]
    yield members, tuple(f"x{at}" for at, each in enumerate(inside) if each in outside or each in own.constants)


def _with_dropped(matches: Sequence[Match], choices: dict[int, Choice], signs: Sequence[SourceSign]) -> Iterator[Match]:
    """A word whose own entry gives it nothing goes with the link of the word that it is about."""
    for index, choice in choices.items():
        if choice.target == "" and choice.decided_by == choice.word.id:
            for match in matches:
                if index not in match.signs and signs[match.head].constants[0] == signs[index].constants[0]:
                    yield match._replace(absorbed=(index,))


def _gives(pairing: Pairing, target: str | None) -> bool:
    origin = pairing.origin
    return len(origin.sides[0]) == 1 and target in (origin.target, origin.head(1).sign.word)


def _selection(choice: Choice) -> Selection | None:
    return choice.entry and Selection(choice.entry, choice.rule)
