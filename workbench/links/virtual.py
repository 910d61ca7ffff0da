"""The frames in which the grammar can use a sign."""

from collections.abc import Iterable
from dataclasses import dataclass

from translator.lexemes.virtual import virtual_entries
from translator.transfer.signs import Sign


@dataclass
class VirtualEntry:
    """`entry` is the grammar's frame, and `rules` the lexical rules that changed it. `form` is a sample."""

    entry: str
    rules: list[str]
    frame: str
    semantics: str
    form: str


@dataclass
class SignEntries:
    word: str
    language: str
    entries: list[VirtualEntry]


def entries_of(signs: Iterable[Sign]) -> list[SignEntries]:
    """Leaves out the signs that have none, as in a language without a grammar."""
    found = (SignEntries(sign.word, sign.language, _entries(sign)) for sign in signs if sign.word)
    return [each for each in found if each.entries]


def _entries(sign: Sign) -> list[VirtualEntry]:
    return [VirtualEntry(entry, list(rules), *rest) for entry, rules, *rest in virtual_entries(sign)]
