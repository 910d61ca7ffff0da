"""Unification that leaves its arguments alone, and copies only a result that is wanted."""

from collections.abc import Collection
from typing import NamedTuple, Protocol

from translator.signs.hierarchy import Hierarchy
from translator.signs.structures import Node, Path, copy, written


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
        if first is second:
            return None
        type_: str | None = first.type
        if type_ != second.type:
            type_ = self._meet(first.type, second.type)
        if type_ is None:
            return Clash((), first.type, second.type)
        ours, theirs = first.arcs, second.arcs
        if type_ == first.type and (not theirs or theirs.keys() <= ours.keys()):
            forward[second] = first
        elif type_ == second.type and (not ours or ours.keys() <= theirs.keys()):
            forward[first] = second
        else:
            forward[first] = forward[second] = Node(type_, ours | theirs)
        if ours:
            for feature, value in theirs.items():
                if feature in ours and (clash := self.merge(ours[feature], value)):
                    return Clash((feature, *clash.path), clash.first, clash.second)
        if type_ != first.type and type_ != second.type and (constraint := self._types.constraint(type_)).arcs:
            return self.merge(first, copy(constraint))
        return None

    def result(self, root: Node, without: Collection[str] = ()) -> Node | Clash:
        """A new structure for what `root` has become. `without` names features of the root to leave out."""
        forward = self._forward
        # A node stands for None while its values are being copied: to meet it then is a cycle.
        copies: dict[Node, Node | None] = {}

        def visit(node: Node) -> Node:
            copies[node] = None
            arcs = {}
            try:
                for feature, value in node.arcs.items():
                    while value in forward:
                        value = forward[value]
                    if value in copies:
                        if (made := copies[value]) is None:
                            raise _Cycle
                    elif value.arcs:
                        made = visit(value)
                    else:
                        made = copies[value] = Node(value.type, {})
                    arcs[feature] = made
            except _Cycle as cycle:
                cycle.path.append(feature)
                raise
            made = copies[node] = Node(node.type, arcs)
            return made

        try:
            result = visit(self.current(root))
        except _Cycle as cycle:
            return Clash(tuple(reversed(cycle.path)))
        # Only now, as a cycle in what is left out is a failure too: that is how an empty difference list refuses more.
        for feature in without:
            result.arcs.pop(feature, None)
        return result


def unify(first: Node, second: Node, types: Types) -> Node | Clash:
    unifier = Unifier(types)
    return unifier.merge(first, second) or unifier.result(first)
