"""The cheapest phrases over a stretch of words, bottom-up, and the cheapest row of them that covers it."""

from collections.abc import Sequence
from typing import NamedTuple

from translator.rough.rules import Rule, State, Uses, grammar, uses_of
from translator.rough.words import Reading

_PIECE = "TOP"
_PIECE_COST, _STRAY_WORD_COST = 7.0, 8.0
# Between equals, a word goes with the nearer head.
_COST_PER_WORD_APART = 0.02
# How many phrases a span keeps, and how much more than its best they may cost.
_BEAM_SIZE, _BEAM_WIDTH = 24, 9.0


class Phrase(NamedTuple):
    """`head` is the place of its head word, and `tag` that word's. A word has no `rule`."""

    cost: float
    head: int
    tag: str
    rule: Rule | None = None
    daughters: tuple["Phrase", ...] = ()


class _Cell(NamedTuple):
    """`lefts` and `rights` have a bit for each rule that any of its phrases fits on that side."""

    phrases: list[tuple[Phrase, int, Uses]]
    lefts: int
    rights: int
    piece: Phrase | None


def cover(words: Sequence[Sequence[Reading]], commas: Sequence[bool]) -> list[Phrase]:
    """One phrase if the grammar has a good parse, else several. `commas` tells which words have one before them."""
    cells: dict[tuple[int, int], _Cell] = {}
    covers: list[tuple[float, list[Phrase]]] = [(0.0, [])]
    for last, readings in enumerate(words):
        end = last + 1
        dearest_first = sorted(readings, key=lambda each: -each.cost)
        cells[last, end] = _cell({each.state: Phrase(each.cost, last, each.tag) for each in dearest_first})
        for start in reversed(range(last)):
            found: dict[State, Phrase] = {}
            for middle in range(start + 1, end):
                _combine(cells[start, middle], cells[middle, end], commas[middle], found)
            cells[start, end] = _cell(found)
        pieces = [(start, piece) for start in range(end) if (piece := cells[start, end].piece)]
        pieces.append((last, Phrase(_STRAY_WORD_COST, last, dearest_first[-1].tag)))
        start, piece = min(pieces, key=lambda each: covers[each[0]][0] + each[1].cost)
        covers.append((covers[start][0] + piece.cost + _PIECE_COST, [*covers[start][1], piece]))
    return covers[-1][1]


def _combine(first: _Cell, second: _Cell, has_comma: bool, found: dict[State, Phrase]) -> None:
    if not (possible := first.lefts & second.rights):
        return
    rules = grammar().rules
    sisters = [each for each in second.phrases if each[2].rights & possible]
    for left, left_flags, left_uses in first.phrases:
        if not (fitting := left_uses.lefts & possible):
            continue
        for right, right_flags, right_uses in sisters:
            shared = fitting & right_uses.rights
            while shared:
                number = shared.bit_length() - 1
                shared ^= 1 << number
                rule = rules[number]
                cost = left.cost + right.cost + left_uses.as_left[number] + right_uses.as_right[number]
                cost += rule.costs[has_comma] + _COST_PER_WORD_APART * (right.head - left.head)
                if rule.daughters[0].label:
                    head, state = right, rule.state(right_flags, left_flags)
                else:
                    head, state = left, rule.state(left_flags, right_flags)
                if state not in found or cost < found[state].cost:
                    found[state] = Phrase(cost, head.head, head.tag, rule, (left, right))


def _cell(found: dict[State, Phrase]) -> _Cell:
    rules = grammar().rules
    limit = min((each.cost for each in found.values()), default=0) + _BEAM_WIDTH
    agenda = [state for state, phrase in found.items() if phrase.cost <= limit]
    for state in agenda:
        below = found[state]
        for number, extra in uses_of(state).alone.items():
            rule = rules[number]
            mother, cost = rule.state(state.flags), below.cost + extra + rule.costs[0]
            if mother not in found or cost < found[mother].cost:
                found[mother] = Phrase(cost, below.head, below.tag, rule, (below,))
                agenda.append(mother)
    ranked = sorted(dict.fromkeys(agenda), key=lambda state: found[state].cost)
    piece = next((found[state] for state in ranked if state.category == _PIECE), None)
    phrases = [(found[state], state.flags, uses_of(state)) for state in ranked if state.category != _PIECE]
    lefts = rights = 0
    for _, _, uses in phrases[:_BEAM_SIZE]:
        lefts, rights = lefts | uses.lefts, rights | uses.rights
    return _Cell(phrases[:_BEAM_SIZE], lefts, rights, piece)
