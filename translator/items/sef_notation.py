"""Entries written in SEF: how they are told from other items, where they end, and their examples."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from translator.items.kinds import Example, SefEntry
from translator.rules import syntax
from translator.rules.tokens import Scanner
from translator.sef.compiler import compile_frames
from translator.sef.doubts import doubts_about
from translator.sef.frames import frames_of
from translator.sef.parser import parse_entry
from translator.sef.terms import Selector
from translator.sef.tokens import BLANK, BLOCK_COMMENT, STRING, WORD
from translator.text import DIRECTION_MARKS, one_line

_HEADWORD = rf"(?:{STRING}|{WORD}(?:[ {DIRECTION_MARKS}]++{WORD})*+){BLANK}"
_BEGINNING = re.compile(rf"{BLANK}{_HEADWORD}<")
_FIRST_ELEMENT = re.compile(rf"{BLANK}[a-z]+(?:\(|\s*<|\.(?!\S))")
_TRANSFER = re.compile(r"<\s*t\(")
_EXAMPLE_MARK = r"[@%]+[ \t]*example[ \t]*:"
# Strings and other comments are matched only to be passed over. An unfinished example goes on in the next comment.
_EXAMPLE = re.compile(
    rf"{_EXAMPLE_MARK}[ \t]*(?P<sentence>\S.*(?:(?<![.?!\"”\s])\n[ \t]*[@%][ \t]*(?!example\b)(?-i:[a-z]).*)*)"
    rf"|[@%].*|{BLOCK_COMMENT}|{WORD}|{STRING}",
    re.IGNORECASE,
)
_COMMENT = rf"[ \t]*+(?:[@%].*+|(?>{BLOCK_COMMENT}))"
# The rest of the line, and the comment lines below: all if an empty line follows them, else up to the last example.
CLOSING_COMMENTS = re.compile(
    rf"(?:{_COMMENT})*+(?:(?:\n{_COMMENT})++(?=\n[ \t]*\n)"
    rf"|(?:\n{_COMMENT})*\n[ \t]*{_EXAMPLE_MARK}.*(?:(?<![.?!\"”\s])\n[ \t]*[@%][ \t]*(?-i:[a-z]).*)*)?",
    re.IGNORECASE,
)


def begins_sef(text: str, position: int = 0, surely: bool = False) -> bool:
    """Whether a headword and `<` come next. `surely` asks for an element too, as words like "start" need."""
    found = _BEGINNING.match(text, position)
    return found is not None and (not surely or bool(_FIRST_ELEMENT.match(text, found.end())))


def has_transfer(text: str) -> bool:
    return bool(_TRANSFER.search(text))


def read_sef_entry(scanner: Scanner) -> SefEntry:
    """The entry at the scanner, which is left just after its full stop."""
    text = scanner.text
    written = parse_entry(text, scanner.position)
    frames = list(frames_of(written, text))
    program = compile_frames(frames, text, written.span)
    categories = frozenset(frame.category.category for frame in frames)
    category = next(iter(categories)) if len(categories) == 1 else None
    key = f"{written.headword} {category}" if category else written.headword
    closing = CLOSING_COMMENTS.match(text, written.span.end)
    selectors = [selector for frame in frames for selector in frame.selectors]
    examples = tuple(_examples(text, selectors, program, closing.end() if closing else written.span.end))
    scanner.move_to(written.span.end)
    doubts = (*written.slips, *doubts_about(frames))
    return SefEntry(key, text, written.headword, category, program, examples, categories, doubts)


def _examples(text: str, selectors: Sequence[Selector], program: syntax.Program, end: int) -> Iterator[Example]:
    """Each example belongs to the nearest selector above it."""
    ends = [selector.target_span.end for selector in selectors]
    for comment in _EXAMPLE.finditer(text, ends[0], end) if ends else ():
        if comment["sentence"]:
            above = bisect_right(ends, comment.start()) - 1
            sentence = one_line(re.sub(r"\n[ \t]*[@%]", " ", comment["sentence"]))
            yield Example(sentence, program.statements[above].name, selectors[above].target)
