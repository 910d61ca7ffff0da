"""Spelling changes, in the LKB's notation: (!ty !ties) replaces a consonant and y by the same consonant and ies."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from math import prod
from typing import Literal, NamedTuple

from translator import limits
from translator.errors import quoted
from translator.signs.descriptions import IllFormed

_NOTHING = "*"
_SYMBOL = re.compile(r"\\(.)|([!?].)|(.)", re.DOTALL)

Side = Literal["prefix", "suffix"]
# A letter, or the name of a set of letters. !v is the same letter throughout a change, the wild card ?v need not be.
Pattern = tuple[str, ...]


class Spelling(NamedTuple):
    """`changes` and `irregular` pair what a base has with what the derived form has."""

    side: Side
    changes: tuple[tuple[Pattern, Pattern], ...]
    letters: Mapping[str, str]
    irregular: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(
        cls,
        side: Side,
        changes: Iterable[tuple[str, str]],
        letters: Mapping[str, str],
        irregular: Iterable[tuple[str, str]] = (),
    ) -> "Spelling":
        patterns = tuple((_pattern(old, letters), _pattern(new, letters)) for old, new in changes)
        for old, new in (*patterns, *((new, old) for old, new in patterns)):
            free = [each for each in new if each[1:] and (each[0] == "?" or each not in old)]
            if prod(len(letters[each]) for each in free) > limits.SPELLINGS_PER_CHANGE:
                raise IllFormed(f"A change gives more than {limits.SPELLINGS_PER_CHANGE:,} spellings of one word.")
        return cls(side, patterns, letters, tuple(irregular))

    def apply(self, base: str) -> str | None:
        """An irregular form, else by the longest pattern that fits, and of equally long ones by the last."""
        if forms := [form for word, form in self.irregular if word == base]:
            return forms[0]
        longest_first = sorted(self.changes, key=lambda change: len(change[0]))[::-1]
        return next(self._rewritten(base, longest_first), None)

    def bases(self, form: str) -> list[str]:
        """Every word that some change turns into `form`, even if a longer pattern would have been chosen for it."""
        regular = self._rewritten(form, ((new, old) for old, new in self.changes))
        return list(dict.fromkeys([*(word for word, each in self.irregular if each == form), *regular]))

    def _rewritten(self, word: str, changes: Iterable[tuple[Pattern, Pattern]]) -> Iterator[str]:
        edge = 0 if self.side == "prefix" else -1
        for old, new in changes:
            # The outermost letter rules out nearly all of them.
            if old and word and word[edge] not in self.letters.get(old[edge], old[edge]):
                continue
            cut = len(old) if self.side == "prefix" else len(word) - len(old)
            head, tail = word[:cut], word[cut:]
            bound = self._bind(old, head if self.side == "prefix" else tail) if len(old) <= len(word) else None
            for affix in self._affixes(new, bound) if bound is not None else ():
                if result := (affix + tail if self.side == "prefix" else head + affix):
                    yield result

    def _bind(self, pattern: Pattern, text: str) -> dict[str, str] | None:
        bound: dict[str, str] = {}
        for symbol, letter in zip(pattern, text, strict=True):
            if letter not in self.letters.get(symbol, symbol):
                return None
            if symbol[1:] and bound.setdefault(symbol, letter) != letter and symbol[0] == "!":
                return None
        return bound

    def _affixes(self, pattern: Pattern, bound: Mapping[str, str]) -> Iterator[str]:
        """Every way to fill in a pattern, first with the letters that were matched."""
        sets = dict.fromkeys(symbol for symbol in pattern if symbol[1:])
        wild = {symbol: bound.get(symbol, "") + self.letters[symbol] for symbol in sets if symbol[0] == "?"}
        free = [symbol for symbol in sets if symbol not in wild and symbol not in bound]
        for chosen in product(*(self.letters[symbol] for symbol in free)):
            known = {**bound, **wild, **dict(zip(free, chosen, strict=True))}
            yield from map("".join, product(*(dict.fromkeys(known.get(symbol, symbol)) for symbol in pattern)))


def _pattern(text: str, letters: Mapping[str, str]) -> Pattern:
    symbols = tuple("".join(groups) for groups in _SYMBOL.findall("" if text == _NOTHING else text))
    for symbol in symbols:
        if symbol[1:] and symbol not in letters:
            raise IllFormed(f"There is no set of letters named {quoted(symbol)}.")
    return symbols
