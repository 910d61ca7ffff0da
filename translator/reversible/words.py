"""A frame in one of its cells is a word: what the chart starts from."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import count
from typing import NamedTuple

from translator import limits
from translator.grammar.packing import shape_of
from translator.reversible.categories import Categories, Category
from translator.reversible.frames import Frame, affordable, frames_of, function_frame, marker_frames
from translator.reversible.grammar import Grammar, Instance, Properties, grammar_of, joined_features
from translator.signs.structures import Node, copy
from translator.signs.unifier import Clash, Unifier


@dataclass(frozen=True, eq=False)
class Word:
    """`places` has for each of the frame's variables its place among the category's, or a number past those."""

    frame: Frame
    cell: Instance
    category: Category
    places: tuple[int, ...]
    types: tuple[str, ...]
    properties: tuple[Properties, ...]

    @cached_property
    def cost(self) -> int:
        return self.frame.cost + self.cell.cost

    @property
    def features(self) -> str:
        return features_of(self.frame, self.cell)


class Demand(NamedTuple):
    """What a bag says of one variable. Properties that the variable cannot have are ignored."""

    properties: Properties
    type: str = "entity"


class Words:
    """Everything that has been worked out from one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.categories = Categories(grammar)
        self._function_frames = [function_frame(each) for each in grammar.function_words]
        self._frames: dict[object, Sequence[Frame]] = {}
        self._words: dict[tuple[Frame, Instance], Word | None] = {}
        self._meeting: dict[tuple[Frame, tuple[Demand, ...]], Sequence[Word] | Clash] = {}

    def frames(self, sign: Node) -> Sequence[Frame]:
        if (key := _shape(sign)) not in self._frames:
            self._frames.setdefault(key, frames_of(sign, self.grammar))
        return self._frames[key]

    def function_words(self, marks: Iterable[tuple[str, str]], last_resorts: bool) -> list[Frame]:
        """The grammar's own, and the markers that `marks_of` has given."""
        frames = affordable(self._function_frames, last_resorts)
        for mark in marks:
            if mark not in self._frames:
                self._frames.setdefault(mark, list(marker_frames(*mark, self.grammar)))
            frames += self._frames[mark]
        return frames

    def cells(self, frame: Frame) -> Sequence[Instance]:
        return self.grammar.cells[frame.node.arcs["INFLECTS"].type]

    def word(self, frame: Frame, cell: Instance) -> Word | None:
        if (frame, cell) not in self._words:
            word = self._word(frame, cell, Unifier(self.grammar.types))
            self._words[frame, cell] = None if isinstance(word, Clash) else word
        return self._words[frame, cell]

    def meeting(self, frame: Frame, demands: tuple[Demand, ...]) -> Sequence[Word] | Clash:
        """The frame's words whose variables can be as demanded, or why there is none."""
        if (frame, demands) not in self._meeting:
            self._meeting[frame, demands] = self._meet(frame, demands)
        return self._meeting[frame, demands]

    def _meet(self, frame: Frame, demands: tuple[Demand, ...]) -> Sequence[Word] | Clash:
        types, seen = self.grammar.types, set()
        unifier = Unifier(types)
        for name, (properties, type_) in zip(frame.variables, demands, strict=True):
            # An adjective's SELF may be its argument, and is then as that is.
            if (variable := frame.node.arcs[name]) in seen and name == "SELF":
                continue
            seen.add(variable)
            if clash := unifier.merge(variable, copy(types.constraint(type_))):
                return clash
            known = unifier.current(variable).arcs
            for feature, value in properties:
                if feature in known and (clash := unifier.merge(known[feature], Node(value, {}))):
                    return clash.under(feature)
        mark, tried = unifier.mark(), []
        for cell in self.cells(frame):
            tried.append(self._word(frame, cell, unifier))
            unifier.back_to(mark)
        clashes = [each for each in tried if isinstance(each, Clash)]
        return [each for each in tried if isinstance(each, Word)] or max(clashes, key=lambda each: len(each.path))

    def _word(self, frame: Frame, cell: Instance, unifier: Unifier) -> Word | Clash:
        node = unifier.merge(frame.node, cell.node) or unifier.result(frame.node)
        if isinstance(node, Clash):
            return node
        category, own = self.categories.category(node.arcs["SYN"])
        variables = [node.arcs[name] for name in frame.variables]
        places = dict(zip(dict.fromkeys([*own, *variables]), count()))
        return Word(
            frame,
            cell,
            category,
            tuple(places[each] for each in variables),
            tuple(each.type for each in variables),
            tuple(map(self.grammar.properties, variables)),
        )


@lru_cache(maxsize=2_000)
def _shape(sign: Node) -> Hashable:
    return shape_of(sign).key


def features_of(frame: Frame, cell: Instance) -> str:
    return joined_features(frame.notes.get("CELL", ""), cell.notes.get("CELL", ""))


_WORDS: dict[str, Words] = {}


def words_of(language: str) -> Words:
    """Starts afresh once it holds too much, so keep it no longer than a sentence."""
    words = _WORDS.get(language)
    if words is None or len(words.categories) > limits.REMEMBERED_CATEGORIES:
        words = _WORDS[language] = Words(grammar_of(language))
    return words
