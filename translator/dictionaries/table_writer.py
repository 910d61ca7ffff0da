"""Writes CSV: a row for each target of each entry."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from translator.dictionaries.flat import flattened
from translator.dictionaries.tables.sheets import EXPORTED_HEADINGS
from translator.items.kinds import Entry
from translator.spreadsheets import delimited
from translator.spreadsheets.guarding import guarded


def write(entries: Iterable[Entry], source: str, target: str, omitted: Counter[str]) -> Iterator[str]:
    return delimited.write(_rows(entries, source, target, omitted))


def _rows(entries: Iterable[Entry], source: str, target: str, omitted: Counter[str]) -> Iterator[Sequence[str]]:
    yield source, target, *EXPORTED_HEADINGS
    for entry in entries:
        for each in flattened(entry, omitted):
            usage = "preferred" if each.is_default else ""
            row = entry.headword, each.text, entry.category or "", each.gender, usage, each.frame, each.rule
            yield [guarded(cell) for cell in row]
