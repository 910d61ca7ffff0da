"""Generation: the sentences that use each sign of a bag once, and no other sign."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from translator import limits
from translator.grammar.work import Work
from translator.lexemes.forms import form_of
from translator.lexemes.lexeme import Lexeme
from translator.morphology.orthography import Word as Written
from translator.morphology.orthography import orthography_of
from translator.reversible.chart import COST_UNIT, Leaf
from translator.reversible.forest import Derivation, Forest
from translator.reversible.frames import Frame, marks_of
from translator.reversible.generation import BagChart
from translator.reversible.words import Demand, Words
from translator.signs.unifier import Clash
from translator.translation.bags import Bag

_YIELDING_COST = 200


@dataclass(frozen=True, eq=False)
class BagLeaf(Leaf):
    """`sign` is its place in the bag. A function word is a plain leaf."""

    sign: int = 0


class Realization(NamedTuple):
    cost: int
    text: str
    derivation: Derivation


class Generation:
    """`formless` has the signs that no word fits, each with the clash, if it has frames at all."""

    def __init__(self, bag: Bag, words: Words, work: Work, *, keeps_order: bool) -> None:
        self.bag = bag
        self._words = words
        self._work = work
        self._demands = {each: Demand(tuple(own.items())) for each, own in bag.properties.items()}
        self._types: dict[int | None, str] = {}
        self.formless: dict[int, Clash | None] = {}
        frames = [words.frames(each.lexeme.structure) for each in bag.signs]
        self.peers = _peers(bag, frames) if keeps_order else [0] * len(frames)
        self.chart = BagChart(words.categories, work, [each.constants for each in bag.signs], self.peers)
        marks: dict[tuple[str, str], None] = {}
        for index, own in enumerate(frames):
            marks |= dict.fromkeys(mark for frame in self._add_sign(index, own) for mark in marks_of(frame))
        for frame in (*words.function_frames, *(each for mark in marks for each in words.markers(*mark))):
            self._add_function_word(frame)
        roots = [each for each in words.grammar.roots if each.notes["FORCE"] == bag.force]
        self.sentences = [] if self.formless else self.chart.sentences(roots)

    def realizations(self) -> Iterator[Realization]:
        derivations = Forest(self._work, permutations=False).derivations(self.sentences)
        for each in islice(derivations, limits.TRANSLATIONS):
            yield Realization(each.cost // COST_UNIT, written(each, self._words.grammar.language, self.bag.force), each)

    def _add_sign(self, index: int, frames: Sequence[Frame]) -> list[Frame]:
        """The frames that were of use."""
        lexeme, constants, _ = self.bag.signs[index]
        demands, used, clash = tuple(self._demands[each] for each in constants), [], None
        meet = self._words.grammar.types.hierarchy.meet
        for frame in frames:
            leaves = self._leaves(frame, demands, lexeme)
            if isinstance(leaves, Clash):
                clash = clash or leaves
                continue
            for leaf in leaves:
                if self.chart.add_sign(index, BagLeaf(leaf.word, leaf.form, leaf.cost, index)):
                    used.append(frame)
                    for constant, type_ in zip(constants, leaf.word.types, strict=True):
                        self._types[constant] = meet(self._types.get(constant, type_), type_) or type_
        if not used:
            self.formless[index] = clash
        return list(dict.fromkeys(used))

    def _add_function_word(self, frame: Frame) -> None:
        anchors = [(each, Demand(self._demands[each].properties, own)) for each, own in self._types.items() if each]
        for anchor, demand in anchors if frame.node.arcs["ANCHOR"].type != "entity" else [(None, Demand(()))]:
            if demand.type != "own" or frame.node.arcs["ANCHOR"].type == "own":
                leaves = self._leaves(frame, (demand,), None)
                for leaf in () if isinstance(leaves, Clash) else leaves:
                    self.chart.add_function_word(leaf, anchor)

    def _leaves(self, frame: Frame, demands: tuple[Demand, ...], lexeme: Lexeme | None) -> list[Leaf] | Clash:
        words = self._words.meeting(frame, demands)
        if isinstance(words, Clash):
            return words
        self._work.spend(len(words))
        forms = ((each, form_of(self._words.grammar.language, frame, each.cell, lexeme)) for each in words)
        return [Leaf(word, form, word.cost) for word, form in forms if form is not None]


def generated(bag: Bag, words: Words, work: Work) -> Generation:
    """Where the bag gives no sentence as it is, modifiers may change places, and then some properties may yield."""
    first = Generation(bag, words, work, keeps_order=True)
    if first.sentences:
        return first
    defaults, yielding = words.grammar.defaults, words.grammar.setting("yielding")
    plain = {each: {**own, **{name: defaults[name] for name in yielding}} for each, own in bag.properties.items()}
    differs = any(
        words.grammar.notable(own) != words.grammar.notable(plain[each]) for each, own in bag.properties.items()
    )
    others = [bag] * any(first.peers) + [bag._replace(cost=bag.cost + _YIELDING_COST, properties=plain)] * differs
    tried = (Generation(each, words, work, keeps_order=False) for each in others)
    return next((each for each in tried if each.sentences), first)


def written(derivation: Derivation, language: str, force: str) -> str:
    orthography = orthography_of(language)
    assert orthography
    words = [Written(each.form, each.word.frame.notes["UPOS"], each.word.features) for each in derivation.leaves()]
    return orthography.sentence(words, force)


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
