"""Tells the formats of dictionaries from one another, and from other files, by their content."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from translator.dictionaries import xml_input
from translator.dictionaries.articles import Article
from translator.dictionaries.reading import Reading


class Format(NamedTuple):
    """`read` is None for rules that amend entries, and hold no articles."""

    name: str
    read: Callable[[bytes, Reading], Iterator[Article]] | None


LRX = Format("Apertium .lrx", None)


def detect(content: bytes, reading: Reading) -> Format | None:
    """None for what is no dictionary: .lex, SEF and suites."""
    if content[:200].lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<") and xml_input.root_name(content) in ("rules", "lrx"):
        return LRX
    return None
