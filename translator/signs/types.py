"""A type system: a hierarchy, with the constraint of each type and the type that introduces each feature."""

from collections.abc import Iterable, Sequence
from graphlib import CycleError
from threading import RLock
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, did_you_mean, quoted
from translator.signs.descriptions import Builder, Equation, IllFormed, within_limits
from translator.signs.hierarchy import TOP, Hierarchy, string_of
from translator.signs.structures import Node


class Definition(NamedTuple):
    """Of a type or of an instance. Equations on the empty path give the parents.

    `status` is what TDL's `:begin` declares it to be: type, instance, rule, lex-entry and so on.
    """

    name: str
    equations: tuple[Equation, ...]
    description: str = ""
    file: str = ""
    line: int | None = None
    status: str = ""

    @property
    def parents(self) -> list[str]:
        return [value for path, value in self.equations if not path and isinstance(value, str)]

    @property
    def features(self) -> list[str]:
        paths = (path for equation in self.equations for path in equation if not isinstance(path, str))
        return list(dict.fromkeys(path[0] for path in paths if path))

    def error(self, message: str, hint: str = "") -> SourceError:
        return SourceError(f"In {self.name}: {message}", line=self.line, hint=hint, file=self.file)


class TypeSystem:
    """Constraints are expanded on first use; `check` expands them all."""

    def __init__(self, definitions: Iterable[Definition]) -> None:
        self.definitions = _by_name(definitions)
        try:
            self.hierarchy = Hierarchy({name: each.parents or [TOP] for name, each in self.definitions.items()})
        except CycleError as cycle:
            names = cycle.args[1]
            raise self.definitions[names[0]].error(f"It inherits from itself: {' < '.join(reversed(names))}.") from None
        self.introducers = self._find_introducers()
        self._constraints = {TOP: Node(TOP, {})}
        self._expanding: list[str] = []
        self._lock = RLock()

    def constraint(self, name: str) -> Node:
        if found := self._constraints.get(name):
            return found
        if string_of(name) is not None:
            return Node(name, {})
        with self._lock:
            if name in self._expanding:
                loop = " → ".join([*self._expanding[self._expanding.index(name) :], name])
                raise IllFormed(f"A structure of the type would never end: {loop}.", "Use a supertype in one place.")
            self._expanding.append(name)
            try:
                return self._constraints.setdefault(name, self._expand(name))
            finally:
                self._expanding.pop()

    def value_type(self, feature: str) -> str:
        """What a feature demands of its value wherever it stands."""
        return self.constraint(self.introducers[feature]).arcs[feature].type

    def check(self) -> None:
        # Parents come first in this order, which keeps expansion shallow.
        for name in self.hierarchy.names:
            if name in self.definitions:
                self.constraint(name)

    def instance(self, definition: Definition) -> Node:
        return self._built(definition, Node(TOP, {}), ())

    def _expand(self, name: str) -> Node:
        definition = self.definitions.get(name) or Definition(name, ())
        own = {feature: Node(TOP, {}) for feature in definition.features if self.introducers[feature] == name}
        return self._built(definition, Node(name, own), definition.parents or self.hierarchy.parents(name))

    def _built(self, definition: Definition, root: Node, parents: Sequence[str]) -> Node:
        # A type's root has that type from the start, so the meet of its parents is never looked up.
        builder = Builder(self, root)
        try:
            for parent in parents:
                builder.inherit((), self.constraint(parent))
            builder.add(*definition.equations)
            return within_limits(builder.result())
        except IllFormed as fault:
            raise definition.error(fault.message, fault.hint) from None
        except RecursionError:
            raise definition.error("Its types are nested too deeply.") from None

    def _find_introducers(self) -> dict[str, str]:
        introducers: dict[str, str] = {}
        for definition in filter(None, map(self.definitions.get, self.hierarchy.names)):
            for feature in definition.features:
                first = introducers.setdefault(feature, definition.name)
                if not self.hierarchy.subsumes(first, definition.name):
                    hint = "Give the feature to a supertype of both, or use two names."
                    raise definition.error(f"The feature {feature} is already introduced by {first}.", hint)
        return introducers


def _by_name(definitions: Iterable[Definition]) -> dict[str, Definition]:
    found: dict[str, Definition] = {}
    for each in definitions:
        if each.name in found or each.name == TOP:
            raise each.error("The type is already defined.", "To add to a type, write :+ in place of :=")
        if len(found) == limits.TYPES:
            raise each.error(f"There are more than {limits.TYPES:,} types.")
        found[each.name] = each
    for each in found.values():
        for parent in each.parents:
            if parent != TOP and parent not in found:
                raise each.error(f"There is no type named {quoted(parent)}.", did_you_mean(parent, found))
    return found
