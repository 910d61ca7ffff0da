"""From text to words, and from each word to the entries and spelling rules that may have made it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import regex

from translator import limits
from translator.grammar.rules import Entry, Grammar, Rule
from translator.grammar.work import Work
from translator.text import fold

_LETTER = r"\p{L}\p{M}\p{N}\p{So}"
_IS_LETTER = regex.compile(f"[{_LETTER}]").match
_STEPS_PER_CHANGE = 5

# For each form on the way to a word, the rules that lead on from it, each with the form that it gives.
Respellings = dict[str, list[tuple[Rule, str]]]


class Match(NamedTuple):
    """An entry that starts at the word `start`, and whose last word is `base` before any spelling rule."""

    entry: Entry
    start: int
    base: str


class Vocabulary:
    """Entries are cut into words just as sentences are, so that one with a hyphen or an apostrophe is found."""

    def __init__(self, grammar: Grammar) -> None:
        self._irregular_only = grammar.irregular_only
        self._spellings = [(rule, rule.spelling) for rule in grammar.rules if rule.spelling]
        in_affixes = {symbol for _, each in self._spellings for _, new in each.changes for symbol in new}
        marks = "".join(regex.escape(symbol, special_only=False) for symbol in in_affixes if not symbol[1:])
        self._pieces = regex.compile(rf"([{_LETTER}{marks}]+)|(\S)").findall
        alone = (fold(word) for entry in grammar.entries for word in entry.words)
        self._punctuation = {mark for word in alone if not any(map(_IS_LETTER, word)) for mark in word}
        self._by_last_word = defaultdict(list)
        for entry in grammar.entries:
            if words := self.words(" ".join(entry.words)):
                self._by_last_word[words[-1]].append((words[:-1], entry))

    def words(self, text: str) -> list[str]:
        """Punctuation only separates words, unless it has an entry or is part of an affix."""
        return [word or mark for word, mark in self._pieces(fold(text)) if word or mark in self._punctuation]

    def respellings(self, word: str, work: Work) -> Respellings:
        found: Respellings = {word: []}
        latest = [word]
        for _ in range(limits.AFFIXES_PER_WORD):
            forms, latest = latest, []
            for form in forms:
                for rule, base in self._bases(form, work):
                    if base not in found:
                        latest.append(base)
                    found.setdefault(base, []).append((rule, form))
        return found

    def matches(self, words: Sequence[str], last: int, respellings: Respellings) -> Iterator[Match]:
        for base in respellings:
            for before, entry in self._by_last_word.get(base, ()):
                if len(before) <= last and words[last - len(before) : last] == before:
                    yield Match(entry, last - len(before), base)

    def _bases(self, form: str, work: Work) -> Iterator[tuple[Rule, str]]:
        for rule, spelling in self._spellings:
            bases = spelling.bases(form)
            work.spend(_STEPS_PER_CHANGE * (len(spelling.changes) + len(bases)) + len(spelling.irregular) // 20)
            for base in bases:
                irregular = [each for word, each in spelling.irregular if word == base] if self._irregular_only else []
                if form in irregular or not irregular:
                    yield rule, base
