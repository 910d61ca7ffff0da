"""Works out in advance what lrx-proc's weights come to, as a list of rules of which the first that holds decides.

lrx-proc adds up the weights of the matching rules for each select and remove, and goes through these from the heaviest.
A remove takes a target away, unless it is the last. The first select of a target that is still there ends it.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from math import inf
from typing import NamedTuple, TypeVar

from translator import limits
from translator.dictionaries.apertium.lrx_contexts import Neighbours


class Vote(NamedTuple):
    """A rule's weight counts once for each word at which a match of it ends, so one rule may have several votes."""

    rule: int
    weight: float
    clauses: tuple[str, ...]
    neighbours: Neighbours


class Motion(NamedTuple):
    """A select or a remove, with the places of the targets that it fits."""

    selects: bool
    targets: Sequence[int]
    votes: Sequence[Vote]


class Case(NamedTuple):
    """Some rules holding together. The conditions of `rules` imply those of the rest of `counted`."""

    rules: tuple[int, ...] = ()
    counted: tuple[int, ...] = ()
    clauses: tuple[str, ...] = ()
    neighbours: Neighbours = {}
    weight: float = 0


class Decision(NamedTuple):
    case: Case
    kept: tuple[int, ...]


class TooIntricateError(Exception):
    pass


_Event = tuple[Case, int, bool]
_Any = TypeVar("_Any")


def decisions(motions: Sequence[Motion], target_count: int, most_added: float = inf) -> list[Decision]:
    """`most_added` limits how many rules' weights are added up."""
    if sum(len(motion.votes) for motion in motions) > limits.LRX_RULES_PER_ENTRY:
        raise TooIntricateError
    totals = [sum(max(vote.weight, 0) for vote in motion.votes) for motion in motions]
    heaviest = sorted(totals, reverse=True)[:2]
    allowed = limits.LRX_SUMS_PER_ENTRY + sum(len(motion.votes) * len(motion.targets) for motion in motions)
    events: Iterator[_Event] = (
        (case, target, motion.selects)
        for motion, total in zip(motions, totals, strict=True)
        for case in _cases(motion.votes, _rival(heaviest, total), most_added)
        for target in motion.targets
    )
    ordered = sorted(_at_most(allowed, events), key=lambda event: (-event[0].weight, *event[1:]))
    return _pruned(_at_most(allowed, _decided(ordered, 0, Case(), tuple(range(target_count)))))


def _rival(heaviest: Sequence[float], own: float) -> float:
    """The most that any other motion can weigh."""
    return heaviest[0] if own < heaviest[0] else heaviest[1] if len(heaviest) > 1 else -inf


def _at_most(count: int, items: Iterable[_Any]) -> list[_Any]:
    taken = list(islice(items, count + 1))
    if len(taken) > count:
        raise TooIntricateError
    return taken


def _cases(votes: Sequence[Vote], rival: float, most_added: float) -> Iterator[Case]:
    """Each set of votes that can hold together, until it outweighs every rival."""
    against = [vote for vote in votes if vote.weight < 0]
    seen: set[frozenset[str]] = set()
    waiting = [Case()]
    for smaller in waiting:
        for vote in votes:
            case = _both(smaller, Case((vote.rule,), (), vote.clauses, vote.neighbours))
            if case is None or (held := frozenset(case.clauses)) in seen:
                continue
            seen.add(held)
            counted = [each for each in votes if held.issuperset(each.clauses)]
            weight = sum(each.weight for each in counted)
            if len(case.rules) < most_added and (weight <= rival or against):
                waiting.append(case)
            # More matching rules mean more weight, unless one is negative: those must be ruled out.
            denied = (f"not ({' and '.join(each.clauses)})" for each in against if not held.issuperset(each.clauses))
            rules = tuple(each.rule for each in counted)
            yield case._replace(counted=rules, clauses=(*case.clauses, *denied), weight=weight)


def _both(first: Case, second: Case) -> Case | None:
    """None where they want different words in one place."""
    if _exclusive(first, second):
        return None
    neighbours = {**first.neighbours}
    for place, lemmas in second.neighbours.items():
        neighbours[place] = neighbours.get(place, lemmas) & lemmas
    clauses = tuple(dict.fromkeys(first.clauses + second.clauses))
    return Case(first.rules + second.rules, first.counted + second.counted, clauses, neighbours, second.weight)


def _exclusive(first: Case, second: Case) -> bool:
    return any(lemmas.isdisjoint(second.neighbours.get(place, lemmas)) for place, lemmas in first.neighbours.items())


def _decided(events: Sequence[_Event], start: int, known: Case, kept: tuple[int, ...]) -> Iterator[Decision]:
    """What follows where `known` holds and has left the targets `kept`."""
    if len(known.clauses) > limits.JOINED_CONDITIONS:
        raise TooIntricateError
    for index in range(start, len(events)):
        case, target, selects = events[index]
        if target not in kept or (len(kept) == 1 and (known.rules or not selects)):
            continue
        if (both := _both(known, case)) is None:
            continue
        is_certain = len(both.clauses) == len(known.clauses)
        others = tuple(each for each in kept if each != target)
        if selects:
            yield Decision(both, (target,))
            if is_certain:
                return
        elif is_certain:
            known, kept = both, others
        else:
            yield from _decided(events, index + 1, both, others)
    if known.rules:
        yield Decision(known, kept)


def _pruned(found: Sequence[Decision]) -> list[Decision]:
    """Without those that are never reached, and without sums that a later, simpler rule makes needless."""
    reached: list[tuple[frozenset[str], Decision]] = []
    for decision in found:
        clauses = frozenset(decision.case.clauses)
        if not any(earlier <= clauses for earlier, _ in reached):
            reached.append((clauses, decision))
    needed: list[tuple[frozenset[str], Decision]] = []
    for clauses, decision in reversed(reached):
        if len(decision.case.rules) == 1 or not _is_needless(clauses, decision, reversed(needed)):
            needed.append((clauses, decision))
    return [decision for _, decision in reversed(needed)]


def _is_needless(clauses: frozenset[str], decision: Decision, later: Iterable[tuple[frozenset[str], Decision]]) -> bool:
    for its_clauses, other in later:
        if other.kept != decision.kept:
            if not _exclusive(other.case, decision.case):
                return False
        elif its_clauses <= clauses:
            return True
    return False
