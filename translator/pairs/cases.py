"""The translations that an item asks for, as one case for each sentence that has to be translated."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import NamedTuple

from translator.items.kinds import Item, Kind, Pairing, SuiteSentence
from translator.items.sign_kinds import LinkingItem
from translator.trees.sentence import Sentence


class PairCase(NamedTuple):
    """`sentence` should give one of each group of `right` translations, and none of `never`."""

    kind: Kind
    key: str
    suite: str | None
    sentence: Sentence
    reverse: bool
    right: tuple[tuple[str, ...], ...]
    never: tuple[str, ...]

    @property
    def identity(self) -> str:
        """Stays the same when what is expected changes."""
        way = "back" if self.reverse else "forward"
        return sha256(f"{self.kind}\n{self.key}\n{self.sentence.text}\n{way}".encode()).hexdigest()[:32]


def pair_cases_of(item: Item) -> Iterator[PairCase]:
    if isinstance(item, SuiteSentence):
        yield from _cases(item, item.suite, [(item.sentence.text, each) for each in item.pairings])
    elif isinstance(item, LinkingItem):
        yield from _cases(item, None, [(source, Pairing((target,), "both")) for source, target in item.examples])


def _cases(item: Item, suite: str | None, pairings: Sequence[tuple[str, Pairing]]) -> Iterator[PairCase]:
    wanted: dict[tuple[bool, str], list[tuple[str, ...]]] = {}
    for source, (translations, way) in pairings:
        if way in ("forward", "both"):
            wanted.setdefault((False, source), []).append(translations)
        for translation in translations if way in ("back", "both") else ():
            wanted.setdefault((True, translation), []).append((source,))
    never = tuple(text for _, each in pairings if each.way == "never" for text in each.translations)
    if never:
        wanted.setdefault((False, pairings[0][0]), [])
    for (reverse, text), right in sorted(wanted.items(), key=lambda each: each[0][0]):
        yield PairCase(item.kind, item.key, suite, Sentence("", text), reverse, tuple(dict.fromkeys(right)), never)
