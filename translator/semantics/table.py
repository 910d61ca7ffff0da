"""Sorted text tables of `key<TAB>labels`, searched in place so that no time goes on loading them."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path

from translator.resources import FIXTURES


class Table:
    """A table's bytes. Its `#` heading sorts before every key, so the search needs no case for it."""

    def __init__(self, path: Path) -> None:
        self._lines = path.read_bytes()

    def get(self, key: str) -> frozenset[str] | None:
        """The labels of exactly this key."""
        labels = self.row(key)
        return None if labels is None else frozenset(labels)

    def row(self, key: str) -> list[str] | None:
        """The same, in the order of the table."""
        wanted = key.encode(errors="replace")
        low, high = 0, len(self._lines)
        while low < high:
            start = self._lines.rfind(b"\n", 0, (low + high) // 2) + 1
            end = self._lines.index(b"\n", start)
            found, tab, labels = self._lines[start:end].partition(b"\t")
            if found == wanted and tab:
                return labels.decode().split()
            if found < wanted:
                low = end + 1
            else:
                high = start
        return None

    def keys(self) -> list[str]:
        return [line.partition("\t")[0] for line in self._lines.decode().splitlines()[1:]]


@lru_cache(maxsize=64)
def table_of(language: str, name: str) -> Table | None:
    """None for a language that has no such table."""
    path = FIXTURES / "languages" / language / name
    return Table(path) if language.isalpha() and path.is_file() else None


def table_text(heading: str, rows: Mapping[str, Iterable[str]]) -> str:
    return ordered_table_text(heading, {key: sorted(labels) for key, labels in rows.items()})


def ordered_table_text(heading: str, rows: Mapping[str, Iterable[str]]) -> str:
    """The text of a table. Rows whose keys would sort before the one-line heading are left out."""
    lines = (f"{key}\t{' '.join(rows[key])}\n" for key in sorted(rows) if key[0] > "#")
    return f"# {heading}\n" + "".join(lines)
