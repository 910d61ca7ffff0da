"""What a tree says, word by word, before any lexicon is asked: a kind of sign, and its constants."""

import tomllib
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cache
from itertools import count
from typing import Any, NamedTuple

from translator.resources import FIXTURES
from translator.text import fold
from translator.trees.sentence import Sentence, Word


class Predication(NamedTuple):
    """`kinds` are tried in turn. The last constant is the word's own. `is_written` is false for an implied relation."""

    row: int
    word: str
    kinds: tuple[str, ...]
    constants: tuple[int, ...]
    is_written: bool = True


@cache
def table_for(language: str) -> dict[str, Any] | None:
    path = FIXTURES / "languages" / language / "tree-signs.toml"
    return tomllib.loads(path.read_text("utf-8")) if path.is_file() else None


class Notes:
    """A word's id is its first constant. `absorbed` words belong to another's entry, and get no sign."""

    def __init__(self, sentence: Sentence, table: dict[str, Any], absorbed: Collection[int]) -> None:
        self.table = table
        self.predications: list[Predication] = []
        self.properties: dict[int, dict[str, str]] = defaultdict(dict)
        # Words that are accounted for, with a sign or as a property.
        self.done = {each.id for each in sentence.words if each.upos == "PUNCT"} | set(absorbed)
        self._fresh = count(len(sentence.words) + 1)
        self._below: dict[int, list[Word]] = defaultdict(list)
        self._asking: set[int] = set()
        for word in sentence.words:
            head = word.head
            while head in self.done:
                head = sentence.words[head - 1].head
            if word.features.get("PronType") == "Int":
                self._asking.add(head if word.id in absorbed else word.id)
            if word.id not in self.done:
                self._below[head].append(word)

    def below(self, word: Word | None, *relations: str) -> list[Word]:
        """Its dependents that are not done, of these relations with or without their subtypes, or of any."""
        found = (each for each in self._below[word.id if word else 0] if each.id not in self.done)
        return [each for each in found if not relations or each.deprel in relations or each.relation in relations]

    def all_below(self, word: Word) -> list[Word]:
        return self._below[word.id]

    def first(self, word: Word, *relations: str) -> Word | None:
        return next(iter(self.below(word, *relations)), None)

    def asks(self, word: Word) -> bool:
        """Whether it is a question word, or has absorbed one: how long."""
        return word.id in self._asking

    def question_words(self, word: Word) -> list[Word]:
        """Among the word and all that depends on it."""
        phrase = [word]
        for each in phrase:
            phrase += self._below[each.id]
        return [each for each in phrase if self.asks(each)]

    def is_listed(self, word: Word | None, name: str) -> bool:
        return word is not None and fold(word.lemma) in self.table["words"][name]

    def takes_mark(self, word: Word, relation: str, name: str) -> bool:
        """Whether it has one of these marks, which then needs no sign."""
        mark = next((each for each in self.below(word, relation) if self.is_listed(each, name)), None)
        self.done.update([mark.id] if mark else [])
        return mark is not None

    def fresh(self, **properties: str) -> int:
        constant = next(self._fresh)
        self.properties[constant] |= properties
        return constant

    def say(self, word: Word, kinds: Sequence[str], *arguments: int, own: int | None = None, text: str = "") -> None:
        self.done.add(word.id)
        constants = (*arguments, own or self.fresh())
        self.predications.append(Predication(word.id, text or word.lemma, tuple(kinds), constants))

    def imply(self, name: str, kind: str, near: Word, *arguments: int, own: int | None = None) -> None:
        constants = (*arguments, own or self.fresh())
        self.predications.append(Predication(near.id, self.table["relations"][name], (kind,), constants, False))
