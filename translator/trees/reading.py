"""Reads sentences from a file in any of the formats, told apart by content."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from translator.text import one_line, pieces, refuse_control_characters
from translator.trees import brackets, conllu
from translator.trees.sentence import Sentence, check_length

_SNIFFED_LINES = 200
# Rows that a spreadsheet or an editor has damaged count too, so that they get an error rather than pass as text.
_CONLLU_LINE = re.compile(
    r"#\s*(sent_id|text|newdoc|newpar|global\.columns)\b"
    r"|[0-9]+(\t[^\t]*){4}"
    r"|\"?[0-9]+\"?(?P<gap>[,;| ]) *\S{1,40}?(?P=gap) *\S{1,40}?(?P=gap) *\"?[A-Z_]+\"?"
    r"(?P=gap).*(?P=gap) *\"?0\"?(?P=gap) *\"?root"
)
_BRACKETS_LINE = re.compile(r"\(\s*(\(\s*)?([A-Z][A-Z0-9$=-]*\s*(\(|$)|$)|\([A-Z$]+ [^\s()]+\)+$")


def read_text(lines: Iterable[str]) -> Iterator[Sentence]:
    """A sentence a line, still to be parsed."""
    filled = ((number, line) for number, line in enumerate(lines, 1) if pieces(line))
    for position, (number, line) in enumerate(filled, 1):
        check_length(words=len(pieces(line)), characters=len(line), line=number)
        refuse_control_characters(line, number)
        yield Sentence(str(position), one_line(line))


READERS: dict[str, Callable[[Iterable[str]], Iterator[Sentence]]] = {
    "conllu": conllu.read,
    "brackets": brackets.read,
    "text": read_text,
}


def read_sentences(lines: Iterable[str], format_name: str | None = None) -> Iterator[Sentence]:
    lines = iter(lines)
    head = list(islice(lines, _SNIFFED_LINES))
    return READERS[format_name or _format_of(head)](chain(head, lines))


def _format_of(head: list[str]) -> str:
    starts = [line.strip()[:500] for line in head if line.strip()]
    if any(_CONLLU_LINE.match(line) for line in starts):
        return "conllu"
    if any(_BRACKETS_LINE.match(line) for line in [line for line in starts if line[0] not in "#*"][:3]):
        return "brackets"
    return "text"
