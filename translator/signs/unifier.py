"""Unification that leaves its arguments alone, and copies only a result that is wanted."""

from collections.abc import Collection
from typing import NamedTuple, Protocol

from translator.signs.hierarchy import Hierarchy
from translator.signs.structures import Node, Path, copy, written

# Filling a blank node in place takes half the time of a call to its constructor.
_blank = object.__new__


class Clash(NamedTuple):
    """Why two structures do not unify. Without types, the value at `path` would contain itself."""

    path: Path
    first: str = ""
    second: str = ""

    def under(self, *path: str) -> "Clash":
        return Clash((*path, *self.path), self.first, self.second)

    def __str__(self) -> str:
        if not self.first:
            return f"the value at {written(self.path)} would contain itself"
        return f"{self.first} clashes with {self.second}" + (f" at {written(self.path)}" if self.path else "")


class Types(Protocol):
    @property
    def hierarchy(self) -> Hierarchy: ...

    def constraint(self, name: str) -> Node:
        """The most general well-formed structure of a type."""


class _Cycle(Exception):
    def __init__(self) -> None:
        self.path: list[str] = []


class Unifier:
    """Any number of unifications, recorded beside the nodes as a forward from each to the one that stands for it.

    Both sides must be well-formed. After a clash, only `back_to` makes the unifier usable again.
    """

    __slots__ = ("_forward", "_meet", "_types")

    def __init__(self, types: Types) -> None:
        self._types = types
        self._meet = types.hierarchy.meet
        self._forward: dict[Node, Node] = {}

    def current(self, node: Node) -> Node:
        forward = self._forward
        while node in forward:
            node = forward[node]
        return node

    def reachable(self, root: Node) -> set[Node]:
        """The nodes that stand for what is now below `root`."""
        forward, queue = self._forward, [self.current(root)]
        seen = set(queue)
        for node in queue:
            for value in node.arcs.values():
                while value in forward:
                    value = forward[value]
                if value not in seen:
                    seen.add(value)
                    queue.append(value)
        return seen

    def mark(self) -> int:
        return len(self._forward)

    def back_to(self, mark: int) -> None:
        while len(self._forward) > mark:
            self._forward.popitem()

    def merge(self, first: Node, second: Node) -> Clash | None:
        forward = self._forward
        while first in forward:
            first = forward[first]
        while second in forward:
            second = forward[second]
        return None if first is second else self._join(first, second)

    def _join(self, first: Node, second: Node) -> Clash | None:
        """Of two different nodes that stand for themselves. Calls cost most here, so atoms are joined in the loop."""
        forward = self._forward
        type_: str | None = first.type
        constraint = None
        if type_ != second.type:
            type_ = self._meet(first.type, second.type)
            if type_ and type_ != first.type and type_ != second.type:
                constraint = self._types.constraint(type_)
        if type_ is None:
            return Clash((), first.type, second.type)
        ours = first.arcs
        theirs = second.arcs
        both = theirs | ours
        if len(both) == len(ours) and type_ == first.type:
            forward[second] = first
        elif len(both) == len(theirs) and type_ == second.type:
            forward[first] = second
        else:
            forward[first] = forward[second] = made = _blank(Node)
            made.type = type_
            made.arcs = both
        for feature in theirs if ours else ():
            if (one := ours.get(feature)) is not None:
                other = theirs[feature]
                while one in forward:
                    one = forward[one]
                while other in forward:
                    other = forward[other]
                if one is other:
                    continue
                if not other.arcs and one.type == other.type:
                    forward[other] = one
                elif clash := self._join(one, other):
                    return Clash((feature, *clash.path), clash.first, clash.second)
        return self.merge(first, copy(constraint)) if constraint and constraint.arcs else None

    def result(self, root: Node, without: Collection[str] = ()) -> Node | Clash:
        """A new structure for what `root` has become. `without` names features of the root to leave out."""
        try:
            result = _copied(self.current(root), self._forward, dict(self._forward))
        except _Cycle as cycle:
            return Clash(tuple(reversed(cycle.path)))
        # Only now, as a cycle in what is left out is a failure too: that is how an empty difference list refuses more.
        for feature in without:
            result.arcs.pop(feature, None)
        return result


def _copied(node: Node, forward: dict[Node, Node], known: dict[Node, Node | None]) -> Node:
    """`known` starts as the forwards and gains the copies, so that a node that has neither costs one look-up.

    A node stands for None in it while its values are being copied: to meet it then is a cycle.
    """
    known[node] = None
    arcs = node.arcs.copy()
    try:
        for feature in arcs:
            value = arcs[feature]
            if value in known:
                while value in forward:
                    value = forward[value]
                if value in known:
                    if (made := known[value]) is None:
                        raise _Cycle
                    arcs[feature] = made
                    continue
            if value.arcs:
                arcs[feature] = _copied(value, forward, known)
            else:
                arcs[feature] = known[value] = made = _blank(Node)
                made.type = value.type
                made.arcs = value.arcs
    except _Cycle as cycle:
        cycle.path.append(feature)
        raise
    made = known[node] = _blank(Node)
    made.type = node.type
    made.arcs = arcs
    return made


def unify(first: Node, second: Node, types: Types) -> Node | Clash:
    unifier = Unifier(types)
    return unifier.merge(first, second) or unifier.result(first)
