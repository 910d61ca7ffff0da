"""Rules that change or merge words because of their neighbours: contraction, elision and the like."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from translator.morphology.tables import Table, pairs, with_capitals

ATTACHED = "Attached=Yes"

Reading = tuple[str, ...]


class Piece(NamedTuple):
    """A word on its way into a sentence. Its tags are its part of speech and its features."""

    text: str
    tags: frozenset[str]

    @property
    def attached(self) -> bool:
        return ATTACHED in self.tags


def sound_pattern(sound: Table) -> re.Pattern[str]:
    starts, exceptions = ("|".join(sound.get(key, "").split()) for key in ("starts", "except"))
    return re.compile(f"(?!{exceptions})(?:{starts})" if exceptions else starts)


class Rule:
    def __init__(self, table: Table, sounds: dict[str, re.Pattern[str]]) -> None:
        self.changes = [(tuple(old.split("+")), tuple(new.split("+"))) for old, new in pairs(table["change"])]
        self._by_first: dict[str, list[tuple[Reading, Reading]]] = defaultdict(list)
        for old, new in self.changes:
            self._by_first[old[0]].append((old, new))
        self._is, self._unless, self._first_is, self._next_is, self._next_words = (
            frozenset(table.get(key, "").split()) for key in ("is", "unless", "first-is", "next-is", "next-word")
        )
        self._next_sound = sounds[table["next-sound"]] if "next-sound" in table else None

    def apply(self, pieces: list[Piece]) -> None:
        # The list shrinks under the loop where words merge.
        for at, first in enumerate(pieces):
            for old, new in self._by_first.get(first.text.lower(), ()):
                span, following = pieces[at : at + len(old)], pieces[at + len(old) : at + len(old) + 1]
                if tuple(piece.text.lower() for piece in span) == old and self._holds(span, following):
                    texts = (with_capitals(new[0], first.text[0]), *new[1:])
                    pieces[at : at + len(old)] = [Piece(text, span[-1].tags) for text in texts]
                    break

    def undo(self, reading: Reading, enclitic: bool) -> Iterator[Reading]:
        """What the words may have been before this rule. An `enclitic` reading is a verb and its pronouns."""
        if not (self._is and (self._is.isdisjoint(("PRON", ATTACHED)) if enclitic else ATTACHED in self._is)):
            yield from self._undo_from(reading, int(enclitic))

    def _undo_from(self, reading: Reading, start: int) -> Iterator[Reading]:
        for old, new in self.changes:
            for at in range(start, len(reading)):
                if reading[at : at + len(new)] == new:
                    plain = (*reading[:at], *old, *reading[at + len(new) :])
                    yield plain
                    yield from self._undo_from(plain, at + len(old))

    def _holds(self, span: Sequence[Piece], following: Sequence[Piece]) -> bool:
        first, last = span[0], span[-1]
        if any("PROPN" in piece.tags or piece.attached != first.attached for piece in span):
            return False
        if self._unless & last.tags or not (_has_any(last, self._is) and _has_any(first, self._first_is)):
            return False
        if not (self._next_is or self._next_words or self._next_sound):
            return True
        # An enclitic leans on the word before it, so the word after it has no say.
        if not following or last.attached != following[0].attached:
            return False
        word = following[0].text.lower()
        return (
            _has_any(following[0], self._next_is)
            and (not self._next_words or word in self._next_words)
            and (not self._next_sound or self._next_sound.match(word) is not None)
        )


def _has_any(piece: Piece, tags: frozenset[str]) -> bool:
    return not tags or not tags.isdisjoint(piece.tags)
