"""Spells out the pairs that an `<e>` of a .dix stands for."""

from collections.abc import Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from translator import limits
from translator.dictionaries.xml_input import Element, line_of, name_of
from translator.errors import SourceError, quoted

REGULAR_EXPRESSION = "The entry is a regular expression, not a word."
TOO_MANY = f"The entry's paradigms spell more than {limits.PAIRS_PER_DIX_ENTRY:,} pairs, as for numbers and dates."
TOO_LONG = f"The entry is longer than {limits.DIX_PAIR_CHARACTERS:,} characters."
JOINED = "The entry joins several words that each have their own tags."
PATTERN = "The entry has <t/>, <w/> or <d/>, so it is a pattern for lsx-comp, not a word."
SWITCHED_OFF = "The entry is marked to be ignored."
EMPTY = "The entry is empty."
_DIRECTIONS = frozenset({"LR", "RL"})
_ONE_WAY = {direction: frozenset({direction}) for direction in _DIRECTIONS}


class Half(NamedTuple):
    text: str = ""
    tags: tuple[str, ...] = ()


class Pair(NamedTuple):
    """`directions` holds LR, RL or both."""

    left: Half
    right: Half
    directions: frozenset[str] = _DIRECTIONS


class Spelled(NamedTuple):
    """`fault` says why some or all of the pairs are missing."""

    pairs: list[Pair]
    fault: str = ""


class Speller:
    """Knows the paradigms read so far. As for lt-comp, one must be defined before it is used."""

    def __init__(self) -> None:
        self._paradigms: dict[str, Spelled] = {}
        self._pairs_left = limits.PAIRS_FROM_PARADIGMS

    def define(self, paradigm: Element) -> None:
        pairs: list[Pair] = []
        fault = ""
        for entry in paradigm.iterchildren("{*}e"):
            spelled = self.spell(entry)
            pairs += spelled.pairs
            fault = fault or ("" if spelled.fault == SWITCHED_OFF else spelled.fault)
            if spelled.fault == TOO_MANY or len(pairs) > limits.PAIRS_PER_DIX_ENTRY:
                pairs, fault = [], TOO_MANY
                break
        self._paradigms[paradigm.get("n", "")] = Spelled(pairs, fault)

    def spell(self, entry: Element) -> Spelled:
        if entry.get("i") == "yes":
            return Spelled([], SWITCHED_OFF)
        parts = [self._part(child) for child in entry]
        marked = _ONE_WAY.get(entry.get("r", "").strip().upper(), _DIRECTIONS)
        fault = next((part.fault for part in parts if part.fault), "" if parts else EMPTY)
        count = prod(len(part.pairs) for part in parts) if parts else 0
        if count > limits.PAIRS_PER_DIX_ENTRY:
            return Spelled([], TOO_MANY)
        if count > 1:
            self._spend(count * len(parts), entry)
        pairs = []
        for path in product(*(part.pairs for part in parts)) if count else ():
            lefts, rights, directions = zip(*path, strict=True)
            left, right = _joined(lefts), _joined(rights)
            if len(left.text) + len(right.text) + len(left.tags) + len(right.tags) > limits.DIX_PAIR_CHARACTERS:
                fault = fault or TOO_LONG
            else:
                pairs.append(Pair(left, right, marked.intersection(*directions)))
        return Spelled(pairs, fault)

    def _spend(self, count: int, entry: Element) -> None:
        self._pairs_left -= count
        if self._pairs_left < 0:
            message = f"The paradigms spell more than the limit of {limits.PAIRS_FROM_PARADIGMS:,} pieces of words."
            raise SourceError(message, line=line_of(entry), hint="Split the dictionary into several files.")

    def _part(self, element: Element) -> Spelled:
        if next(element.iter("{*}t", "{*}w", "{*}d"), None) is not None:
            return Spelled([], PATTERN)
        match name_of(element):
            case "p":
                halves = {name_of(child): _half(child) for child in element}
                left, right = halves.get("l", Half()), halves.get("r", Half())
            case "i" | "ig":
                left = right = _half(element)
            case "re":
                return Spelled([], REGULAR_EXPRESSION)
            case "par" if element.get("n", "") in self._paradigms:
                return self._paradigms[element.get("n", "")]
            case "par":
                message = f"The paradigm {quoted(element.get('n', ''))} is not defined above this line."
                raise SourceError(message, line=line_of(element))
            case _:
                return Spelled([], "The entry holds an element that is no part of the .dix format.")
        return Spelled([Pair(left, right)]) if left and right else Spelled([], JOINED)


def _half(element: Element) -> Half | None:
    """None for several words joined by `<j/>`."""
    text, tags = element.text or "", []
    for child in element:
        match name_of(child):
            case "s":
                tags.append(child.get("n", ""))
            case "b":
                text += " "
            case "j":
                return None
            case "g":
                if (group := _half(child)) is None:
                    return None
                text += group.text
                tags += group.tags
        text += child.tail or ""
    return Half(text, tuple(tags))


def _joined(halves: Sequence[Half]) -> Half:
    if len(halves) == 1:
        return halves[0]
    texts, tags = zip(*halves, strict=True)
    return Half("".join(texts), tuple(tag for each in tags for tag in each))
