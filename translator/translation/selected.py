"""Word choice in transfer: entries run on a reading, and each selected target is a link."""

from collections.abc import Iterator, Mapping, Sequence

from translator.items.targets import Target
from translator.lexemes.entry_links import link_to
from translator.lexemes.pairings import Pairing
from translator.lexemes.reading import Analysis, Reading, SourceSign
from translator.lexemes.rows import rows_of
from translator.lexemes.wordlist import Offer, Wordlist
from translator.reversible.grammar import grammar_of
from translator.robust.reading import is_conditional
from translator.select import Choice, select
from translator.transfer.core import INFLECTION, is_a
from translator.transfer.links import Link, Member
from translator.transfer.signs import Sign
from translator.translation.matches import UNSELECTED_COST, Match, Matcher
from translator.translation.results import Selection
from translator.trees.phrases import Tree

Source = tuple[Sequence[Member], tuple[str, ...]]


def ranked_matches(
    reading: Reading, choices: Mapping[int, Choice], offer: Offer, wordlist: Wordlist, matcher: Matcher
) -> list[Match]:
    """Those of the links on offer, as the entries rank them, and those of selected targets that no link has."""
    offered = (each for pairing in offer.pairings for each in matcher.matches(pairing))
    matches = list(filter(None, (_ranked(each, choices.get(each.head)) for each in offered)))
    written = {(each.signs, each.pairing.link.rules) for each in matches if each.selection}
    for index, choice in choices.items():
        for target, cost in _targets(choice):
            links = _links(list(_sources(reading.signs, index, choices)), target, choice, wordlist)
            for pairing in wordlist.pairings.expanded(links, offer.words):
                own = (each for each in matcher.matches(pairing) if index in each.signs)
                new = (each for each in own if cost or (each.signs, pairing.link.rules) not in written)
                matches += (each._replace(cost=each.cost + cost, selection=_selection(choice)) for each in new)
    return matches + list(_with_dropped(matches, choices, reading.signs))


def choices_in(reading: Reading, analysis: Analysis, wordlist: Wordlist) -> tuple[dict[int, Choice], list[Choice]]:
    """By the index of its sign, the choice of each word for which an entry ran. Then the choices of all words."""
    if not analysis.offer.has_entries:
        return {}, []
    sentence, ids = rows_of(reading, analysis.lattice)
    chosen = select(Tree(sentence), wordlist.lexicon)
    rows = ((index, sign.occurrence and ids.get(sign.occurrence)) for index, sign in enumerate(reading.signs))
    # An entry that decides only a part of a sign of several words would lose the rest.
    parts = (each for each in chosen if each.word.deprel == "fixed")
    split = {each.word.head for each in parts if each.decided_by != chosen[each.word.head - 1].decided_by}
    own = {index: chosen[row - 1] for index, row in rows if row and row not in split and chosen[row - 1].entry}
    return own, chosen


def _ranked(match: Match, choice: Choice | None) -> Match | None:
    """None for an entry's default target, which only stood in until the entry had run."""
    pairing = match.pairing
    if choice and pairing.link.stored == choice.entry:
        return None
    if choice and not pairing.is_of_entry and _gives(pairing, choice.target):
        return match._replace(selection=_selection(choice))
    # A link that names its context says more than a rule without a condition.
    if choice and match.context and not pairing.is_of_entry and not is_conditional(choice):
        return match._replace(cost=match.cost - 1)
    is_outranked = pairing.is_of_entry or bool(choice and choice.target is not None)
    return match._replace(cost=match.cost + UNSELECTED_COST) if is_outranked else match


def _gives(pairing: Pairing, target: str | None) -> bool:
    origin = pairing.origin
    word = origin.head(1).sign.word
    start, _, last = word.rpartition(" ")
    is_marker = last in grammar_of(origin.head(1).sign.language).setting("governed")
    return len(origin.sides[0]) == 1 and target in (origin.target, word, start if is_marker else word)


def _selection(choice: Choice) -> Selection | None:
    return choice.entry and Selection(choice.entry, choice.rule)


def _targets(choice: Choice) -> Iterator[tuple[Target, int]]:
    if choice.target:
        yield Target(choice.target, choice.gender or "", choice.frame or "", ""), 0
        yield from ((Target(text, "", "", ""), UNSELECTED_COST) for text in choice.as_json()["ambiguous"])


def _links(sources: Sequence[Source], target: Target, choice: Choice, wordlist: Wordlist) -> Iterator[Link]:
    entry = choice.entry
    assert entry
    for members, variables in sources:
        key = entry, target, variables, *((each.sign, each.variables) for each in members)
        if key not in wordlist.selected_links:
            wordlist.selected_links[key] = link_to(members, variables, target, entry, wordlist.linker)
        yield from filter(None, [wordlist.selected_links[key]])


def _sources(signs: Sequence[SourceSign], index: int, choices: Mapping[int, Choice]) -> Iterator[Source]:
    """For each sense of a word, the source side of its selected link, and the variables of the target."""
    word = choices[index].word.id
    absorbed = [signs[at] for at, each in choices.items() if each.target == "" and each.decided_by == word]
    for sense in signs[index].senses.values():
        sign = sense.lexeme.sign
        if absorbed:
            yield _with_absorbed(sign, [signs[index], *absorbed], signs)
        # The entry for "apple" also decides "apple tree", by the rule that derives that from the plain word.
        elif sign.step and _is_same_word(sign, sign.step.base) and not is_a(sign.step.structure.type, INFLECTION):
            yield [Member(sign.step.base, (), False, True)], ()
        else:
            yield [Member(sign, (), False, True)], ()


def _is_same_word(sign: Sign, base: Sign) -> bool:
    return sign.word == base.word and is_a(base.structure.arcs["CAT"].type, sign.structure.arcs["CAT"].type)


def _with_absorbed(head: Sign, group: Sequence[SourceSign], signs: Sequence[SourceSign]) -> Source:
    """The target takes over the constants that other words need, such as an absorbed preposition's object."""
    kept = {constant for each in signs if each is group[0] or each not in group for constant in each.constants}
    inside = dict.fromkeys(constant for each in group for constant in each.constants[:-1])
    names = {constant: f"x{number}" for number, constant in enumerate(inside, 1)}
    own = [head, *(each.first.lexeme.sign for each in group[1:])]
    members = [
        Member(sign, tuple(names[each] for each in word.constants[:-1]), False, sign is head)
        for sign, word in zip(own, group, strict=True)
    ]
    return members, tuple(name for constant, name in names.items() if constant in kept)


def _with_dropped(
    matches: Sequence[Match], choices: Mapping[int, Choice], signs: Sequence[SourceSign]
) -> Iterator[Match]:
    """A word whose own entry gives it nothing goes with the link of the word that it is about."""
    dropped = (index for index, each in choices.items() if each.target == "" and each.decided_by == each.word.id)
    for index in dropped:
        for match in matches:
            if index not in match.signs and signs[match.head].constants[0] == signs[index].constants[0]:
                yield match._replace(absorbed=(index,))
