"""The rules of rough-rules.toml, which explains their notation. A set of flags is the bits of a number."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from translator import limits
from translator.trees.english.tables import table

NEVER = 1000.0
_DAUGHTER = re.compile(r"(?P<category>\w+)(?:\[(?P<tests>[^]]*)])?(?::(?P<label>\w+))?")
_TEST = re.compile(r"(?P<negated>!?)(?P<flags>[^?]+)(?:\?(?P<cost>[\d.]+))?")


class State(NamedTuple):
    """All that the rules can see of a phrase."""

    category: str
    flags: int


class Test(NamedTuple):
    flags: int
    wanted: bool
    cost: float


class Daughter(NamedTuple):
    """The head has no `label`."""

    category: str
    tests: tuple[Test, ...]
    label: str

    def cost(self, flags: int) -> float:
        return sum(test.cost for test in self.tests if bool(flags & test.flags) != test.wanted)


class Rule(NamedTuple):
    """`costs` are without and with a comma between the daughters."""

    mother: str
    added: int
    kept: int
    copied: int
    daughters: tuple[Daughter, ...]
    costs: tuple[float, float]

    def state(self, head: int, other: int = 0) -> State:
        return State(self.mother, head & self.kept | other & self.copied | self.added)


class Uses(NamedTuple):
    """The rules that a state fits, by number, each with its cost. `lefts` and `rights` are those numbers as bits."""

    alone: Mapping[int, float]
    as_left: Mapping[int, float]
    as_right: Mapping[int, float]
    lefts: int
    rights: int


class Grammar:
    def __init__(self) -> None:
        self._source = table("rough-rules")
        self._bits: dict[str, int] = {}
        self.rules = [self._rule(text, cost) for text, cost in self._source["rules"].items()]

    def state(self, category: str, flags: Iterable[str]) -> State:
        """Flags that no rule names are left out, so that more words are alike."""
        return State(category, sum({self._bits.get(flag, 0) for flag in flags}))

    def _mask(self, names: Iterable[str]) -> int:
        flags = (flag for name in names for flag in self._source["groups"].get(name, [name]))
        return sum({self._bits.setdefault(flag, 1 << len(self._bits)) for flag in flags})

    def _rule(self, text: str, cost: float | list[float]) -> Rule:
        made, _, parts = text.partition(" -> ")
        mother, *changes = made.split()
        added, removed, copied = (self._mask(each[1:] for each in changes if each[0] == sign) for sign in "+-^")
        daughters = tuple(self._daughter(found, copied) for found in _DAUGHTER.finditer(parts))
        plain, after_comma = cost if isinstance(cost, list) else (cost, cost + self._source["comma"])
        return Rule(mother, added, ~removed, copied, daughters, (plain, after_comma))

    def _daughter(self, found: re.Match[str], copied: int) -> Daughter:
        tests = [
            Test(self._mask(each["flags"].split("|")), not each["negated"], float(each["cost"] or NEVER))
            for each in filter(None, map(_TEST.fullmatch, (found["tests"] or "").split()))
        ]
        if found["label"]:
            unheeded = self._mask(self._source["guarded"]) & ~copied
            for test in tests:
                unheeded &= ~test.flags
            tests.append(Test(unheeded, False, NEVER))
        return Daughter(found["category"], tuple(tests), found["label"] or "")


@cache
def grammar() -> Grammar:
    return Grammar()


@lru_cache(maxsize=limits.REMEMBERED_CATEGORIES)
def uses_of(state: State) -> Uses:
    alone: dict[int, float] = {}
    left: dict[int, float] = {}
    right: dict[int, float] = {}
    for number, place, daughter in _places(state.category):
        if (cost := daughter.cost(state.flags)) < NEVER:
            (alone, left, right)[place][number] = cost
    return Uses(alone, left, right, sum(1 << each for each in left), sum(1 << each for each in right))


@cache
def _places(category: str) -> list[tuple[int, int, Daughter]]:
    """Where rules ask for the category: 0 is as the only daughter, 1 as the left one, 2 as the right one."""
    return [
        (number, place, daughter)
        for number, rule in enumerate(grammar().rules)
        for place, daughter in enumerate(rule.daughters, len(rule.daughters) - 1)
        if daughter.category == category
    ]
