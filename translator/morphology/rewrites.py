"""Changes to the end of a word, which can be undone."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from translator.morphology.tables import NO_FORM, Table, pairs

_DOUBLED = "&"


class _Rule(NamedTuple):
    after: re.Pattern[str] | None
    doubles: bool
    new: str


class Rewrites:
    """Listed `words` come first, then the longest of the `endings` that fits, then the earlier table."""

    def __init__(self, *tables: Table) -> None:
        self.words = {old: new for table in reversed(tables) for old, new in pairs(table.get("words", ""))}
        self._rules: dict[str, list[_Rule]] = defaultdict(list)
        self._listed_sources: dict[str, list[str]] = defaultdict(list)
        self._old_endings: dict[str, list[tuple[str, bool]]] = defaultdict(list)
        for old, new in self.words.items():
            self._listed_sources[new].append(old)
        for left, right in (pair for table in tables for pair in pairs(table.get("endings", ""))):
            after, _, old = left.rpartition(":")
            rule = _Rule(re.compile(f"(?:{after})$") if after else None, _DOUBLED in right, right.lstrip(_DOUBLED))
            self._rules[old].append(rule)
            self._old_endings[rule.new].append((old, rule.doubles))
        self._longest = max(map(len, [*self._rules, *self._old_endings]), default=0)

    def find(self, word: str) -> str | None:
        """The changed word; None if nothing applies, or if it is listed as having no such form."""
        if listed := self.words.get(word):
            return None if listed == NO_FORM else listed
        return self.by_ending(word)

    def by_ending(self, word: str) -> str | None:
        for cut in range(max(0, len(word) - self._longest), len(word) + 1):
            for after, doubles, new in self._rules.get(word[cut:], ()):
                if after is None or after.search(word, 0, cut):
                    return word[:cut] + word[cut - 1 : cut] * doubles + new
        return None

    def apply(self, word: str) -> str:
        return self.find(word) or word

    def suffixes(self) -> list[str]:
        """What the rules add to a word that they leave whole."""
        return [rule.new for rule in self._rules.get("", ()) if not rule.doubles]

    def sources(self, form: str) -> list[str]:
        """Every word that `apply` turns into the form."""
        return [word for word in dict.fromkeys(self.guesses(form)) if word and self.apply(word) == form]

    def guesses(self, form: str) -> Iterator[str]:
        """The sources, and the words that would be sources if they were not listed otherwise."""
        yield from self._listed_sources.get(form, ())
        for cut in range(len(form), max(0, len(form) - self._longest) - 1, -1):
            for old, doubles in self._old_endings.get(form[cut:], ()):
                yield form[: cut - doubles] + old
        yield form
