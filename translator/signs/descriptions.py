"""From what a notation says about a structure to the well-formed structure itself."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Protocol

from translator import limits
from translator.errors import did_you_mean, quoted
from translator.signs.hierarchy import TOP, string_of
from translator.signs.structures import Node, Path, arcs_of, copy, first_paths, written
from translator.signs.unifier import Clash, Types, Unifier


class Equation(NamedTuple):
    """The value at `path` has a type, or is the very value at another path."""

    path: Path
    value: str | Path


class Appropriate(Types, Protocol):
    @property
    def introducers(self) -> Mapping[str, str]:
        """For each feature, the most general type that has it."""


class IllFormed(Exception):
    """A description that no structure satisfies. The notation's reader adds the place."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint

    @classmethod
    def of(cls, clash: Clash) -> "IllFormed":
        text = str(clash)
        return cls(f"The type {text}." if clash.first else f"{text[0].upper()}{text[1:]}.")


class Builder:
    """Every step keeps the structure well-formed: a feature brings its type, and a type its constraint."""

    def __init__(self, types: Appropriate, root: Node) -> None:
        self._types = types
        self._unifier = Unifier(types)
        self._root = root

    @classmethod
    def of_type(cls, types: Appropriate, name: str) -> "Builder":
        builder = cls(types, Node(TOP, {}))
        builder.add(Equation((), name))
        return builder

    def add(self, *equations: Equation) -> None:
        for path, value in equations:
            node = self.at(path)
            if not isinstance(value, str):
                self._merge(path, node, self.at(value))
            elif not self._types.hierarchy.subsumes(self._known(value), node.type):
                self._merge(path, node, copy(self._types.constraint(value)))

    def inherit(self, path: Path, parent: Node) -> None:
        self._merge(path, self.at(path), copy(parent))

    def inherit_by_default(self, path: Path, parent: Node) -> None:
        """Takes each piece of the parent that agrees with what is known: reentrancies first, then types."""
        self.at(path)
        firsts = first_paths(parent)
        shared = [((*path, *each), node) for each, node in arcs_of(parent) if each != firsts[node]]
        self.add_where_possible(Equation(place, (*path, *firsts[node])) for place, node in shared)
        self.add_where_possible(Equation((*path, *each), node.type) for each, node in arcs_of(parent))
        # A value that could not be shared is still a default at each of its places.
        for place, node in shared:
            own = self._existing(place) if node.arcs else None
            if own and own is not self._existing((*path, *firsts[node])):
                self.inherit_by_default(place, node)

    def add_where_possible(self, equations: Iterable[Equation]) -> None:
        for equation in equations:
            mark = self._unifier.mark()
            try:
                self.add(equation)
                if not isinstance(equation.value, str):
                    self.result()
            except IllFormed:
                self._unifier.back_to(mark)

    def at(self, path: Path) -> Node:
        current = self._unifier.current
        node = current(self._root)
        for depth, feature in enumerate(path):
            if feature not in node.arcs:
                self._introduce(path[:depth], node, feature)
            node = current(current(node).arcs[feature])
        return node

    def result(self) -> Node:
        result = self._unifier.result(self._root)
        if isinstance(result, Clash):
            raise IllFormed.of(result)
        return result

    def _existing(self, path: Path) -> Node | None:
        node = self._unifier.current(self._root)
        for feature in path:
            if feature not in node.arcs:
                return None
            node = self._unifier.current(node.arcs[feature])
        return node

    def _introduce(self, path: Path, node: Node, feature: str) -> None:
        introducers = self._types.introducers
        if feature not in introducers or not self._types.hierarchy.meet(node.type, introducers[feature]):
            place = f" at {written(path)}" if path else ""
            hint = f"It belongs to the type {introducers[feature]}." if feature in introducers else ""
            own = f"Its features are {', '.join(node.arcs)}." if node.arcs else ""
            message = f"The type {node.type}{place} has no feature {quoted(feature)}."
            raise IllFormed(message, hint or did_you_mean(feature, introducers) or own)
        self._merge(path, node, copy(self._types.constraint(introducers[feature])))

    def _known(self, name: str) -> str:
        if name not in self._types.hierarchy and string_of(name) is None:
            hint = did_you_mean(name, self._types.hierarchy.names) or "Text stands in double quotes."
            raise IllFormed(f"There is no type named {quoted(name)}.", hint)
        return name

    def _merge(self, path: Path, first: Node, second: Node) -> None:
        if clash := self._unifier.merge(first, second):
            raise IllFormed.of(clash.under(*path))


def within_limits(root: Node) -> Node:
    """Inheritance can double a structure at every step."""
    paths = first_paths(root)
    if len(paths) > limits.STRUCTURE_NODES:
        raise IllFormed(f"The structure has more than {limits.STRUCTURE_NODES:,} nodes.")
    if max(map(len, paths.values())) > limits.STRUCTURE_DEPTH:
        raise IllFormed(f"The structure is nested more than {limits.STRUCTURE_DEPTH} deep.")
    return root
