"""From words to a written sentence, and from written text back to the words that it may stand for."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from translator.morphology.enclitics import Enclitics
from translator.morphology.sandhi import ATTACHED, Piece, Reading, Rule, sound_pattern
from translator.morphology.tables import Table, pairs, read_table, with_capitals

_WRITTEN = re.compile(r"\w+(?:(?:['-]|(?<=\d)[.,](?=\d))\w+)*|\S")
_STRAIGHT = str.maketrans("’ʼ\u2010\u2011", "''--")
_FIRST_LETTER = re.compile(r"\w")
_CLOSING = " \t\n\"'’”»)]"
_FORCES = {"?": ("question",), ".": ("statement", "command"), "!": ("statement", "command")}


class Word(NamedTuple):
    form: str
    upos: str
    features: str = ""


class Token(NamedTuple):
    text: str
    start: int
    end: int
    readings: tuple[tuple[str, ...], ...]


class Orthography:
    def __init__(self, table: Table) -> None:
        sounds = {name: sound_pattern(sound) for name, sound in table["sounds"].items()}
        self._rules = [Rule(rule, sounds) for rule in table["rules"]]
        self._enclitics = Enclitics(table.get("enclitics", {}))
        self._marks: dict[str, list[str]] = table["marks"]
        self._leans_left, self._leans_right = (frozenset(table["spacing"][key].split()) for key in ("left", "right"))
        also = table.get("also-read", {})
        self._short_words, self._short_endings = (pairs(also.get(key, "")) for key in ("words", "endings"))
        self._apostrophe_words = frozenset(also.get("with-apostrophe", "").split())
        written = [new[-1] for rule in self._rules for _, new in rule.changes] + [old for old, _ in self._short_words]
        self._elided = frozenset(word for word in written if word.endswith("'"))
        self._readings = lru_cache(maxsize=4096)(self._find_readings)

    def sentence(self, words: Sequence[Word], force: str) -> str:
        """The words as they are written together. The empty force gives no capital and no mark."""
        pieces = [
            Piece(text, frozenset((word.upos, *word.features.split("|"))))
            for word in _with_enclitics_inside(words)
            for text in word.form.translate(_STRAIGHT).split()
        ]
        for rule in self._rules:
            rule.apply(pieces)
        text, space = "", ""
        for word in self._with_enclitics(pieces):
            text += word if word in self._leans_left else space + word
            space = "" if word in self._leans_right or word.lower() in self._elided else " "
        if not (force and text):
            return text
        opening, closing = self._marks[force]
        return opening + _FIRST_LETTER.sub(lambda letter: letter[0].upper(), text, count=1) + closing

    def tokens(self, text: str) -> list[Token]:
        straight = text.translate(_STRAIGHT)
        return [
            Token(text[start:end], start, end, self._readings(straight[start:end].lower()))
            for start, end in self._spans(straight)
        ]

    def forces(self, text: str) -> tuple[str, ...]:
        """The forces that the final mark allows."""
        return _FORCES.get(text.rstrip(_CLOSING)[-1:], ("statement", "question", "command"))

    def _with_enclitics(self, pieces: Sequence[Piece]) -> Iterator[str]:
        groups: list[list[str]] = []
        for piece in pieces:
            if piece.attached and groups:
                groups[-1].append(piece.text.lower())
            else:
                groups.append([piece.text])
        for host, *pronouns in groups:
            yield with_capitals(self._enclitics.attach(host.lower(), pronouns), host) if pronouns else host

    def _spans(self, text: str) -> Iterator[tuple[int, int]]:
        end = 0
        while found := _WRITTEN.search(text, end):
            start, end = found.span()
            while (cut := text.find("'", start, end + 1) + 1) and text[start:cut].lower() in self._elided:
                yield start, cut
                start, end = cut, max(cut, end)
            end += text[start : end + 1].lower() in self._apostrophe_words and text[end : end + 1] == "'"
            if start < end:
                yield start, end

    def _find_readings(self, word: str) -> tuple[Reading, ...]:
        full = [new for old, new in self._short_words if old == word] or [
            word.removesuffix(old) + new for old, new in self._short_endings if word.endswith(old) and word != old
        ]
        free = [(word,), *(tuple(each.split("+")) for each in full)]
        attached = list(self._enclitics.detach(word))
        for rule in reversed(self._rules):
            free += [plain for reading in free for plain in rule.undo(reading, enclitic=False)]
            attached += [plain for reading in attached for plain in rule.undo(reading, enclitic=True)]
        return tuple(dict.fromkeys(free + attached))


def _with_enclitics_inside(words: Sequence[Word]) -> Iterator[Word]:
    """A verb of several words takes them on its first: date prisa."""
    rest: list[Word] = []
    for word in words:
        if ATTACHED not in word.features.split("|"):
            yield from rest
            rest = []
        first, _, others = word.form.partition(" ")
        if others and word.upos == "VERB":
            word, rest = word._replace(form=first), [word._replace(form=others)]
        yield word
    yield from rest


@lru_cache(maxsize=64)
def orthography_of(language: str) -> Orthography | None:
    table = read_table(language, "orthography")
    return Orthography(table) if table else None
