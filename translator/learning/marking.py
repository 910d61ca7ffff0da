"""The comment that marks learned rules, and by which the learner knows its own work again.

Its seal is a digest of the whole entry. Any edit breaks it, and from then on every rule counts as a person's.
So the mark holds through export, import and review, where a revision's origin would not.
"""

import re
from hashlib import sha256
from typing import NamedTuple

from translator.text import counted

# Stands only in an entry that has a person's rules too.
END_LINE = "@ End of the learned rules."
_UNSEALED = "0" * 8
_MARK = re.compile(r"^  @ Learned from .*\(seal (?P<seal>[0-9a-f]{8})\)$", re.MULTILINE)


class Block(NamedTuple):
    """Where the learned lines stand. Without an `end`, nothing in the entry is a person's."""

    start: int
    end: int | None


def mark_line(source: str, examples: int) -> str:
    return f"@ Learned from {counted(examples, 'example')} in {source} (seal {_UNSEALED})"


def sealed(text: str) -> str:
    return text.replace(f"(seal {_UNSEALED})", f"(seal {_digest(text)})")


def learned_block(text: str) -> Block | None:
    """None if nothing was learned, or a person has edited the entry since."""
    for mark in _MARK.finditer(text):
        if mark["seal"] == _digest(text[: mark.start("seal")] + _UNSEALED + text[mark.end("seal") :]):
            end = text.find(f"\n  {END_LINE}\n", mark.end())
            return Block(mark.start(), None if end < 0 else end + len(END_LINE) + 4)
    return None


def _digest(text: str) -> str:
    return sha256(text.strip().encode()).hexdigest()[: len(_UNSEALED)]
