"""CoNLL-U, read as leniently as its meaning allows, and written back."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter

from translator import limits
from translator.errors import SourceError, did_you_mean, quoted
from translator.trees.sentence import UNKNOWN, Sentence, Word, check_length, check_tree, text_of
from translator.trees.tags import CATEGORY_OF_UPOS

_COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
_RANGE = re.compile(r"([0-9]{1,9})-([0-9]{1,9})")
_EMPTY_NODE = re.compile(r"([0-9]{1,9})\.([0-9]{1,9})")
_NUMBER = re.compile(r"0|[1-9][0-9]{0,8}")
_FEATURES = re.compile(r"[^=|]+=[^=|]+(\|[^=|]+=[^=|]+)*")
_ENTITY = re.compile(r"(?:^|\|)NE=([^|]+)")
_FORM = attrgetter("form")
_NO_SPACE = re.compile(r"SpaceAfter=No(?<!\wSpaceAfter=No)")
_VERSION_1_TAGS = {"CONJ": "CCONJ"}


def read(lines: Iterable[str], first_line: int = 1) -> Iterator[Sentence]:
    """The sentences of a file. Ranges and empty nodes are checked, but are no words of the tree."""
    block = _Block()
    count = 0
    for number, line in enumerate(lines, first_line):
        fields = line.split()
        if fields and fields[0][0] == "#":
            block.add_comment(line.strip(), number)
        elif fields:
            is_tidy = len(fields) == len(_COLUMNS) and "\t".join(fields) == line
            block.add_row(fields if is_tidy else _fields(line, number), number)
        elif block.words or block.range_end:
            count += 1
            yield block.finish(count)
            block = _Block()
    if block.words or block.range_end:
        yield block.finish(count + 1)


def write_rows(words: Iterable[Word]) -> str:
    """The words as rows, without comments."""
    rows = []
    for word in words:
        misc = [f"NE={word.entity}"] * bool(word.entity) + ["SpaceAfter=No"] * (not word.space_after)
        fields = (*word[:8], "", "|".join(misc))
        rows.append("\t".join(str(field) or UNKNOWN for field in fields))
    return "\n".join(rows)


def _fields(line: str, number: int) -> list[str]:
    fields = [field.strip() for field in line.strip().split("\t")]
    if len(fields) != len(_COLUMNS) and len(line.split()) == len(_COLUMNS):
        fields = line.split()
    if len(fields) != len(_COLUMNS):
        raise SourceError(
            f"A CoNLL-U row has 10 columns, but this line has {len(fields)}.",
            line=number,
            hint="Separate columns with tabs, write _ in an empty one, and start a comment or title with #.",
        )
    for column, field in zip(_COLUMNS, fields, strict=True):
        if not field and column in ("FORM", "HEAD"):
            raise SourceError(f"The {column} column is empty.", line=number)
    return fields


def _has_space_after(misc: str) -> bool:
    """`CorrectSpaceAfter=No` marks a space that is there, and should not be."""
    return "SpaceAfter=No" not in misc or not _NO_SPACE.search(misc)


def _word(id_: int, fields: list[str], line: int) -> Word:
    _, form, lemma, upos, xpos, feats, head, deprel, _, misc = fields
    try:
        upos, xpos, feats, deprel = _tags(upos, xpos, feats, deprel)
        head_id = _head(head)
    except SourceError as error:
        error.line = line
        raise
    if lemma == UNKNOWN or not lemma:
        lemma = form
    entity = found[1] if "NE=" in misc and (found := _ENTITY.search(misc)) else ""
    space_after = misc == UNKNOWN or _has_space_after(misc)
    # Word(...) would take twice as long.
    return tuple.__new__(Word, (id_, form, lemma, upos, xpos, feats, head_id, deprel, space_after, entity))


@lru_cache(maxsize=10_000)
def _tags(upos: str, xpos: str, feats: str, deprel: str) -> tuple[str, str, str, str]:
    """The columns as a word has them. A treebank has few combinations, so each is checked once."""
    upos = _VERSION_1_TAGS.get(upos, upos.upper()) or UNKNOWN
    if upos not in CATEGORY_OF_UPOS and upos != UNKNOWN:
        hint = did_you_mean(upos, CATEGORY_OF_UPOS) or f"The tags are {', '.join(CATEGORY_OF_UPOS)}."
        raise SourceError(f"{quoted(upos)} is not a UPOS tag.", hint=hint)
    if feats == UNKNOWN:
        feats = ""
    if feats and not _FEATURES.fullmatch(feats):
        raise SourceError(f"The features {quoted(feats)} are not of the form Name=Value|Name=Value.")
    return upos, "" if xpos == UNKNOWN else xpos, feats, deprel.lower() or UNKNOWN


@lru_cache(maxsize=limits.SENTENCE_WORDS)
def _head(written: str) -> int:
    if not _NUMBER.fullmatch(written):
        raise SourceError(f"The head {quoted(written)} is not a word's id, or 0 for the root.")
    return int(written)


class _Block:
    """The lines of one sentence."""

    def __init__(self) -> None:
        self.words: list[Word] = []
        self.range_end = 0
        self._range_line = 0
        self._range_form = ""
        self._range_start = 0
        self._range_space_after = True
        self._empty_nodes = 0
        self._lines: list[int] = []
        self._comments: dict[str, str] = {}

    def add_comment(self, comment: str, line: int) -> None:
        name, _, value = comment.lstrip("#").partition("=")
        name = name.strip().lower()
        if name == "text":
            check_length(characters=len(value), line=line)
        if name in ("text", "sent_id"):
            self._comments[name] = value.strip()

    def add_row(self, fields: list[str], line: int) -> None:
        id_ = fields[0]
        expected = len(self.words) + 1
        if id_ == str(expected):
            self.words.append(_word(expected, fields, line))
            self._lines.append(line)
            self._empty_nodes = 0
            if expected > limits.SENTENCE_WORDS:
                check_length(words=expected, line=self._lines[0])
            if expected == self.range_end:
                self._close_range()
        elif match := _RANGE.fullmatch(id_):
            first, last = int(match[1]), int(match[2])
            if first != expected or last < first or first <= self.range_end:
                hint = "A range stands just before its first word, runs forwards, and overlaps no other."
                raise SourceError(f"The range {id_} does not fit here.", line=line, hint=hint)
            self._range_start, self.range_end, self._range_line, self._range_form = first, last, line, fields[1]
            self._range_space_after = _has_space_after(fields[-1])
        elif _EMPTY_NODE.fullmatch(id_):
            self._empty_nodes += 1
            if id_ != (due := f"{expected - 1}.{self._empty_nodes}"):
                raise SourceError(f"The empty node {id_} is out of order: expected {due}.", line=line)
        elif _NUMBER.fullmatch(id_) and 0 < int(id_) < expected:
            hint = "Ids count up from 1, and an empty line ends each sentence."
            raise SourceError(f"The word id {id_} is repeated: expected {expected}.", line=line, hint=hint)
        else:
            raise SourceError(f"The word id is {quoted(id_)}, but {expected} was expected.", line=line)

    def _close_range(self) -> None:
        """Parts that spell the token, as do + n't, stand together. Others, as de + el for del, stay apart."""
        if not self._range_space_after:
            self.words[-1] = self.words[-1]._replace(space_after=False)
        parts = self.words[self._range_start - 1 :]
        if "".join(part.form for part in parts) == self._range_form:
            self.words[self._range_start - 1 : -1] = [part._replace(space_after=False) for part in parts[:-1]]

    def finish(self, position: int) -> Sentence:
        if self.range_end > len(self.words):
            raise SourceError("The range reaches past the sentence's last word.", line=self._range_line)
        check_tree(self.words, self._lines)
        text = self._comments.get("text") or text_of(self.words)
        # The comment need not agree with the rows.
        check_length(characters=max(len(text), sum(map(len, map(_FORM, self.words)))), line=self._lines[0])
        return Sentence(self._comments.get("sent_id") or str(position), " ".join(text.split()), tuple(self.words))
