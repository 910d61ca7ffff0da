"""Generation: the sentences that use each sign of a bag once, and no other sign."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from translator import limits
from translator.grammar.work import TooMuch, Work
from translator.lexemes.forms import form_of, words_in, written
from translator.lexemes.lexeme import Lexeme
from translator.reversible.chart import COST_UNIT, Leaf
from translator.reversible.forest import Derivation, Forest
from translator.reversible.frames import Frame, affordable, marks_of
from translator.reversible.generation import BagChart
from translator.reversible.words import Demand, Word, Words
from translator.signs.unifier import Clash
from translator.transfer.core import VERB, is_a
from translator.translation.bags import Bag

_YIELDING_COST = 200
_UNANCHORED = "entity"
_QUESTION_WORDS = ("wh-pronoun", "wh-determiner", "wh-adverb")


@dataclass(frozen=True, eq=False)
class BagLeaf(Leaf):
    """`sign` is its place in the bag. A function word is a plain leaf."""

    sign: int = 0


class Realization(NamedTuple):
    cost: int
    text: str
    derivation: Derivation


class Generation:
    """`formless` has the signs that no word fits, each with the clash, if it has frames at all.

    A search that reaches its `limit` keeps the phrases that it has.
    """

    def __init__(self, bag: Bag, words: Words, work: Work, *, last_resorts: bool, keeps_order: bool = True) -> None:
        self.bag = bag
        self.limit: TooMuch | None = None
        self.formless: dict[int, Clash | None] = {}
        self._words = words
        self._work = work
        self._demands = {each: Demand(tuple(own.items())) for each, own in bag.properties.items()}
        # For each constant, the types of variable that all its signs allow.
        self._types: dict[int | None, list[str]] = {}
        frames = [affordable(words.frames(each.lexeme.structure), last_resorts) for each in bag.signs]
        peers = _peers(bag, frames) if keeps_order else [0] * len(frames)
        self.chart = BagChart(words.categories, work, [each.constants for each in bag.signs], bag.top, peers)
        used = [frame for index, own in enumerate(frames) for frame in self._add_sign(index, own)]
        displacing = not keeps_order or _may_displace(bag)
        for frame in words.function_words(dict.fromkeys(each for one in used for each in marks_of(one)), last_resorts):
            if displacing or "DISPLACES" not in frame.notes:
                self._add_function_word(frame)
        rules = words.grammar.rules_for([bag.force], last_resorts=last_resorts, displacing=displacing)
        try:
            self.sentences = self.chart.sentences(rules)
        except TooMuch as limit:
            self.sentences, self.limit = [], limit

    def realizations(self, marks: str) -> Iterator[Realization]:
        """`marks` names the punctuation around them."""
        derivations = Forest(Work(), permutations=False).derivations(self.sentences)
        for each in islice(derivations, limits.TRANSLATIONS):
            yield Realization(
                each.cost // COST_UNIT, written(words_in(each), self._words.grammar.language, marks), each
            )

    def _add_sign(self, index: int, frames: Sequence[Frame]) -> list[Frame]:
        """The frames that were of use."""
        lexeme, constants, _ = self.bag.signs[index]
        demands = tuple(self._demands[each] for each in constants)
        used: list[Word] = []
        clash = None
        for frame in frames:
            leaves = self._leaves(frame, demands, lexeme)
            if isinstance(leaves, Clash):
                clash = clash or leaves
            else:
                own = (BagLeaf(each.word, each.form, each.cost, index) for each in leaves)
                used += (each.word for each in own if self.chart.add_sign(index, each))
        if not used:
            self.formless[index] = clash
        meet = self._words.grammar.types.hierarchy.meet
        for constant, types in zip(constants, zip(*(each.types for each in used), strict=True), strict=False):
            both = (meet(one, other) for one in dict.fromkeys(types) for other in self._types.get(constant, [one]))
            self._types[constant] = list(dict.fromkeys(filter(None, both)))
        return list(dict.fromkeys(each.frame for each in used))

    def _add_function_word(self, frame: Frame) -> None:
        wanted, subsumes = frame.node.arcs["ANCHOR"].type, self._words.grammar.types.hierarchy.subsumes
        anchors = [(each, type_) for each, types in self._types.items() for type_ in types if each]
        if "ANYONE" in frame.notes:
            anchors = [each for each in anchors if all(sign.constants[0] != each[0] for sign in self.bag.signs)]
        for anchor, type_ in [(None, wanted)] if wanted == _UNANCHORED else anchors:
            if subsumes(wanted, type_):
                leaves = self._leaves(frame, (Demand(self._demands[anchor].properties if anchor else (), type_),), None)
                for leaf in () if isinstance(leaves, Clash) else leaves:
                    self.chart.add_function_word(leaf, anchor)

    def _leaves(self, frame: Frame, demands: tuple[Demand, ...], lexeme: Lexeme | None) -> list[Leaf] | Clash:
        words = self._words.meeting(frame, demands)
        if isinstance(words, Clash):
            return words
        forms = ((each, form_of(self._words.grammar.language, frame, each.cell, lexeme)) for each in words)
        return [Leaf(word, form, word.cost) for word, form in forms if form is not None]


def generated(bag: Bag, words: Words, work: Work, *, thorough: bool) -> Generation:
    """Where the bag gives no sentence as it is, last resorts are tried, and then some properties yield.

    A `thorough` search lets modifiers change places too, and if it fails gives the first attempt, which tells most.
    """
    first = Generation(bag, words, work, last_resorts=False)
    if first.sentences or first.limit:
        return first
    grammar = words.grammar
    usual = {name: grammar.defaults[name] for name in grammar.setting("yielding")}
    others = [bag]
    if any(usual.keys() & grammar.notable(each) for each in bag.properties.values()):
        plain = {each: {**own, **usual} for each, own in bag.properties.items()}
        others.append(bag._replace(cost=bag.cost + _YIELDING_COST, properties=plain))
    for each in others:
        later = Generation(each, words, work, last_resorts=True, keeps_order=not thorough)
        if later.sentences:
            return later
    return first if thorough else later


def _may_displace(bag: Bag) -> bool:
    """Gaps and inversions double a chart, and only a question or a relative clause has a use for them."""
    events = {each.constants[0] for each in bag.signs if is_a(each.lexeme.structure.type, VERB)}
    arguments = {constant for each in bag.signs for constant in each.constants[1:]}
    asks = any(is_a(each.lexeme.structure.type, kind) for each in bag.signs for kind in _QUESTION_WORDS)
    return asks or bag.force == "question" or not events <= {bag.top, *arguments}


def _peers(bag: Bag, frames: Sequence[Sequence[Frame]]) -> list[int]:
    """For each sign, the bits of the others that modify the same constant in the same way."""
    kinds = [
        (sign.constants[0], bag.properties[sign.constants[-1]].get("USE"), *dict.fromkeys(each.name for each in own))
        for sign, own in zip(bag.signs, frames, strict=True)
    ]
    modifies = [any(each.node.at("SYN", "MOD", "HOST") for each in own) for own in frames]
    return [
        sum(1 << at for at, other in enumerate(kinds) if other == kind and at != index) * modifies[index]
        for index, kind in enumerate(kinds)
    ]
