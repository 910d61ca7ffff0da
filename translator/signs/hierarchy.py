"""Types under multiple inheritance, completed so that any two compatible types have one greatest lower bound."""

from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import count

from translator import limits
from translator.errors import SourceError

TOP = "*top*"
ADDED_PREFIX = "glbtype"
_STRING_NAMES = ("string", "*string*")


def string_type(text: str) -> str:
    """Every string is a type of its own, with no subtypes. No declared type's name starts with a quote."""
    return f'"{text}"'


def string_of(type_: str) -> str | None:
    return type_[1:-1] if type_[0] == '"' else None


class Hierarchy:
    """A type's code has a bit for each declared type at or below it, so the meet of two is an `and` of codes."""

    def __init__(self, declared: Mapping[str, Sequence[str]]) -> None:
        """`declared` gives each type's parents, which must all be there or be `TOP`. A loop raises `CycleError`."""
        order = list(TopologicalSorter({TOP: (), **declared}).static_order())
        self._codes = {name: 1 << bit for bit, name in enumerate(order)}
        for name in reversed(order):
            for parent in declared.get(name, ()):
                self._codes[parent] |= self._codes[name]
        self._names = {code: name for name, code in self._codes.items()}
        self.string = next((name for name in _STRING_NAMES if name in self._codes), TOP)
        joins = sum(self._codes[name] & -self._codes[name] for name in declared if len(set(declared[name])) > 1)
        self.added = frozenset(self._add_missing_bounds(joins))
        self._above_strings = {name for name in self._codes if self.subsumes(name, self.string)}

    def __contains__(self, name: str) -> bool:
        return name in self._codes

    @property
    def names(self) -> list[str]:
        return list(self._codes)

    def meet(self, first: str, second: str) -> str | None:
        """The greatest lower bound, or None where the types are incompatible."""
        codes = self._codes
        if first in codes and second in codes:
            return self._names.get(codes[first] & codes[second])
        string, other = (second, first) if first in codes else (first, second)
        return string if other == string or other in self._above_strings else None

    def subsumes(self, general: str, specific: str) -> bool:
        return general == specific or self.meet(general, specific) == specific

    def parents(self, name: str) -> list[str]:
        """The nearest supertypes, added bounds among them."""
        own = self._codes[name]
        nearest: list[int] = []
        for code in sorted((code for code in self._names if code != own and code & own == own), key=int.bit_count):
            if not any(code & lower == lower for lower in nearest):
                nearest.append(code)
        return [self._names[code] for code in nearest]

    def _add_missing_bounds(self, joins: int) -> list[str]:
        """Only types above one with several parents can overlap in part."""
        codes = [code for code in self._names if code & joins]
        fresh_names = (name for number in count(1) if (name := f"{ADDED_PREFIX}{number}") not in self._codes)
        added: list[str] = []
        for index, code in enumerate(codes):
            for shared in (code & other for other in codes[:index]):
                if shared and shared not in self._names:
                    if len(added) == limits.ADDED_TYPES:
                        message = f"The types need more than {limits.ADDED_TYPES:,} greatest lower bounds."
                        raise SourceError(message, hint="Give fewer types several parents.")
                    added.append(name := next(fresh_names))
                    self._codes[name], self._names[shared] = shared, name
                    codes.append(shared)
        return added
