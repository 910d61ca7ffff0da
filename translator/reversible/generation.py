"""The chart of a bag, indexed by constant. An edge's place is the signs that it has used, and its constants."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from translator.grammar.work import Work
from translator.reversible.categories import Categories, Combination, Fit
from translator.reversible.chart import Chart, Edge, Leaf

# Beside its constants, an edge is filed under how many of those that its sister sees are still unbound.
_ANY, _SOME_UNBOUND, _ALL_UNBOUND = "any", "some", "all"

Constants = tuple[int | None, ...]


class Usage(NamedTuple):
    """`signs` has a bit for each sign of the bag. `constants` has one for each of the category's variables."""

    signs: int
    constants: Constants


class BagChart(Chart[Usage]):
    """`peers` has for each sign the bits of the modifiers like it, which are to keep their order in the bag."""

    def __init__(
        self, categories: Categories, work: Work, bag: Sequence[Constants], top: int, peers: Sequence[int]
    ) -> None:
        super().__init__(categories, work)
        self._bag = bag
        self._all = (1 << len(bag)) - 1
        self._peers = peers
        self._ordered = sum(1 << index for index, each in enumerate(peers) if each)
        self._mentions: dict[int | None, int] = {}
        for index, constants in enumerate(bag):
            for constant in set(constants) - {None}:
                self._mentions[constant] = self._mentions.get(constant, 0) | 1 << index
        self._mentions[None] = 0
        # The main event is never out of sight, or a relative clause and the main clause could change places.
        self._mentions[top] = 1 << len(bag)

    def add_sign(self, index: int, leaf: Leaf) -> bool:
        """False for a word that has no place for one of the sign's constants."""
        constants = _bound(leaf, self._bag[index])
        if constants is None or not self._can_close(set(self._bag[index]).difference(constants), 1 << index):
            return False
        self.add_leaf(leaf, Usage(1 << index, constants))
        return True

    def add_function_word(self, leaf: Leaf, anchor: int | None) -> None:
        self.add_leaf(leaf, Usage(0, _bound(leaf, (anchor,)) or ()))

    def keys(self, edge: Edge[Usage], fit: Fit) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
        constants = edge.place.constants
        shared = {constants[place] for place in fit.shared}
        if shared <= {None}:
            return (_ALL_UNBOUND, _ANY), (_ANY,)
        keys = [_SOME_UNBOUND if each is None else each for each in shared]
        return (*keys, _ANY), (*keys, _ALL_UNBOUND)

    def may_meet(self, left: Usage, right: Usage) -> bool:
        return not left.signs & right.signs

    def placed(self, combination: Combination, daughters: Sequence[Edge[Usage]]) -> tuple[Usage, int] | None:
        left, given = daughters[0].place
        right = 0
        if daughters[1:]:
            right, more = daughters[1].place
            given += more
        values: list[int | None] = [None] * len(combination.properties)
        for number, constant in zip(combination.of_daughters, given, strict=True):
            if constant is not None:
                if values[number] not in (None, constant):
                    return None
                values[number] = constant
        constants, signs = tuple([values[number] for number in combination.of_mother]), left | right
        if not self._can_close(set(given).difference(constants), signs):
            return None
        if not self._keeps_order(left if combination.rule.head else right, signs, bool(combination.rule.head)):
            return None
        return Usage(signs, constants), sum((left >> index).bit_count() for index in bits(right))

    def is_whole(self, place: Usage) -> bool:
        return place.signs == self._all

    def _can_close(self, hidden: set[int | None], signs: int) -> bool:
        """Once a constant is out of a phrase's sight, no sign that mentions it could be added any more."""
        return not hidden or not any(self._mentions[constant] & ~signs for constant in hidden)

    def _keeps_order(self, attached: int, signs: int, is_before: bool) -> bool:
        """Without this, each subset of a head's modifiers would be a phrase."""
        for index in bits(attached & self._ordered):
            missing = self._peers[index] & ~signs
            if missing >> index if is_before else missing & ((1 << index) - 1):
                return False
        return True


def bits(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


def _bound(leaf: Leaf, constants: Constants) -> Constants | None:
    """The constants of the word's category. None where it has one variable for two of them."""
    values: dict[int, int] = {}
    *arguments, own = zip(leaf.word.places, constants, strict=True)
    for place, constant in arguments:
        if constant is not None and values.setdefault(place, constant) != constant:
            return None
    # A predicative adjective's own variable is its argument.
    if own[1] is not None:
        values.setdefault(own[0], own[1])
    return tuple(values.get(place) for place in range(len(leaf.word.category.variables)))
