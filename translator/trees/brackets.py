"""Penn-style bracketed trees, read one at a time."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, quoted
from translator.trees.english.constituents import Constituent
from translator.trees.english.heads import combine
from translator.trees.english.tables import table
from translator.trees.english.tokens import Token
from translator.trees.english.universal import to_words
from translator.trees.sentence import Sentence, check_length, text_of

_PIECE = re.compile(r"[()]|[^\s()]+")
_COMMENT = re.compile(r"\s*(#|\*x\*)")
_TRACE_TAG = "-NONE-"
_TRACE = re.compile(r"\*([A-Z?]+\*)?-[0-9]+|\*[A-Z?]+\*")
_LABEL_PARTS = re.compile(r"[-=|^]")
_EXAMPLE = "A tree looks like (S (NP (NNP Ron)) (VP (VBD left)))."


def read(lines: Iterable[str]) -> Iterator[Sentence]:
    """The trees of a file as dependency rows, numbered from 1. Traces are dropped; every word is kept."""
    tree = _Tree()
    count = 0
    for number, line in enumerate(lines, 1):
        if _COMMENT.match(line) and not tree.awaits_word:
            continue
        for piece in _PIECE.finditer(line):
            place = _Place(number, piece.start() + 1, line)
            if piece[0] == "(":
                tree.open(place)
            elif piece[0] != ")":
                tree.add_text(piece[0], place)
            elif tree.close(place):
                count += 1
                yield tree.finish(str(count))
                tree = _Tree()
    if tree.brackets:
        raise tree.unclosed("the end of the text")


class _Place(NamedTuple):
    line: int
    column: int
    source_line: str

    def error(self, message: str, hint: str) -> SourceError:
        error = SourceError(message, line=self.line, hint=hint)
        error.column, error.source_line = self.column, self.source_line.rstrip("\r\n")
        return error


@dataclass(slots=True)
class _Bracket:
    place: _Place
    label: str = ""
    sons: list[Constituent] = field(default_factory=list)
    has_words: bool = False
    has_brackets: bool = False


class _Tree:
    """One tree as it is read. A phrase finds its head as its bracket closes, so nothing recurses."""

    def __init__(self) -> None:
        self.brackets: list[_Bracket] = []
        self._tokens: list[Token] = []
        self._characters = 0
        self._line = 0

    @property
    def awaits_word(self) -> bool:
        """Whether a `#` that starts a line is a tag or a word here, and no comment."""
        return bool(self.brackets) and not self.brackets[-1].has_words and self._is_bare_tag(self.brackets[-1])

    @staticmethod
    def _is_bare_tag(bracket: _Bracket) -> bool:
        return not bracket.has_brackets and bracket.label in table("penn-tags")["tags"]

    def open(self, place: _Place) -> None:
        if len(self.brackets) >= limits.BRACKET_DEPTH:
            message = f"The tree is nested too deeply: the limit is {limits.BRACKET_DEPTH} brackets."
            raise place.error(message, "Look for missing closing brackets before this point.")
        if not self.brackets:
            self._line = place.line
        elif self.brackets[-1].has_words:
            hint = "Close the word's bracket first, or give the word a tag and a bracket of its own."
            raise place.error("A bracket opens beside a word.", hint)
        else:
            self._refuse_new_tree(self.brackets[-1])
            self.brackets[-1].has_brackets = True
        self.brackets.append(_Bracket(place))

    def _refuse_new_tree(self, bracket: _Bracket) -> None:
        """A wrapper that starts a line inside a tree is the next tree: this one was left open."""
        is_wrapper = not bracket.label or bracket.label in table("brackets")["wrappers"]
        if is_wrapper and not bracket.has_brackets and bracket.place.column == 1 and self._tokens:
            self.brackets.pop()
            raise self.unclosed(f"the next tree, on line {bracket.place.line}")

    def add_text(self, text: str, place: _Place) -> None:
        if not self.brackets:
            hint = f"Start a comment with #, or look for a closing bracket too many before it. {_EXAMPLE}"
            raise place.error(f"The text {quoted(text)} is outside any tree.", hint)
        bracket = self.brackets[-1]
        if bracket.has_brackets:
            raise place.error(f"The text {quoted(text)} has no tag.", "Write each word as (TAG word).")
        if not bracket.label:
            bracket.label = text
            return
        bracket.has_words = True
        if bracket.label != _TRACE_TAG and not (_TRACE.fullmatch(text) and not self._is_bare_tag(bracket)):
            self._characters += len(text)
            check_length(words=len(self._tokens) + 1, characters=self._characters, line=self._line)
            token = Token(len(self._tokens) + 1, _unescape(text), _tag(bracket.label))
            self._tokens.append(token)
            bracket.sons.append(Constituent.of_word(token))

    def close(self, place: _Place) -> bool:
        """Close a bracket, and say whether that ends the tree."""
        if not self.brackets:
            raise place.error("This closing bracket has no opening bracket.", "Remove it, or add the missing (.")
        bracket = self.brackets.pop()
        if not self.brackets and not self._tokens:
            raise bracket.place.error("The tree is empty: it has no words.", _EXAMPLE)
        if not (bracket.has_words or bracket.has_brackets):
            hint = "Write each word as (TAG word), and a bracket that is a word as -LRB- or -RRB-."
            raise bracket.place.error(f"The bracket {quoted(f'({bracket.label})')} is empty.", hint)
        if bracket.sons:
            label, *functions = _split_label(bracket.label)
            if bracket.has_words and len(bracket.sons) == 1 and label == bracket.sons[0].label:
                phrase = bracket.sons[0]
            else:
                phrase = combine(_phrase_label(label, bracket), frozenset(functions), bracket.sons)
            if self.brackets:
                self.brackets[-1].sons.append(phrase)
        return not self.brackets

    def unclosed(self, before: str) -> SourceError:
        missing = len(self.brackets)
        hint = f"Add {missing} closing bracket{'s' * (missing > 1)} before {before}."
        return self.brackets[0].place.error("The tree that opens here is never closed.", hint)

    def finish(self, id_: str) -> Sentence:
        _space(self._tokens)
        words = to_words(self._tokens)
        text = text_of(words)
        check_length(characters=len(text), line=self._line)
        return Sentence(id_, text, words)


def _split_label(label: str) -> list[str]:
    """A label's category, then its function tags and indices: NP-SBJ-1, NP=2."""
    return [label] if label.startswith("-") else _LABEL_PARTS.split(label.upper())


def _tag(label: str) -> str:
    category = _split_label(label)[0]
    return str(table("brackets")["tag_aliases"].get(category, category))


def _phrase_label(label: str, bracket: _Bracket) -> str:
    """A textbook tag such as V makes no phrase of its own, but (NP Ron) does."""
    is_phrase = any(label in labels for labels in table("brackets")["kinds"].values())
    return bracket.sons[0].label if bracket.has_words and not is_phrase else label


def _unescape(text: str) -> str:
    for escape, character in table("brackets")["escapes"].items():
        text = text.replace(escape, character)
    return text


def _space(tokens: Sequence[Token]) -> None:
    spacing = table("brackets")["spacing"]
    for token, following in pairwise(tokens):
        token.space_after = not (
            token.folded in spacing["forms_joined_right"]
            or token.tag in spacing["tags_joined_right"]
            or following.folded in spacing["forms_joined_left"]
            or following.tag in spacing["tags_joined_left"]
        )
