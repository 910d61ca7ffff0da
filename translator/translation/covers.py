"""Total covers: sets of matches that take each sign of a reading exactly once."""

from collections.abc import Sequence
from heapq import nsmallest
from typing import NamedTuple

from translator import limits
from translator.grammar.work import Work
from translator.translation.matches import Match


class Cover(NamedTuple):
    cost: int
    matches: tuple[Match, ...]


def covers(matches: Sequence[Match], size: int, work: Work) -> list[Cover]:
    """The cheapest first. The best covers of what is left are worked out once, however it came to be left."""
    starting: list[list[tuple[int, Match]]] = [[] for _ in range(size)]
    for match in matches:
        taken = (*match.signs, *match.absorbed)
        starting[min(taken)].append((sum(1 << index for index in taken), match))
    known = {0: [Cover(0, ())]}

    def of(left: int) -> list[Cover]:
        if left not in known:
            options = (each for each in starting[(left & -left).bit_length() - 1] if not each[0] & ~left)
            found = [
                Cover(match.cost + rest.cost, (match, *rest.matches))
                for mask, match in options
                for rest in of(left & ~mask)
                if not match.context or _has_own_variables(match, rest)
            ]
            work.spend(1 + len(found) // 2)
            known[left] = nsmallest(limits.COVERS, found, key=lambda each: each.cost)
        return known[left]

    return of((1 << size) - 1)


def _has_own_variables(match: Match, rest: Cover) -> bool:
    """A sign is the transfer variable of one link at most."""
    return not any(set(match.transferred).intersection(each.transferred) for each in rest.matches if each.context)
