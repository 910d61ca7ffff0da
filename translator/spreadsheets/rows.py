"""A row of a table, and where it stands."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import NamedTuple

from translator.errors import SourceError, quoted
from translator.text import DIRECTION_MARKS, one_line

ROWS_ABOVE_HEADER = 20


@dataclass(frozen=True)
class Place:
    """A line of a text file, or a row of a workbook's sheet."""

    line: int
    sheet: str = ""

    def error(self, message: str, hint: str = "") -> SourceError:
        where = f"In the sheet {quoted(self.sheet)}: " if self.sheet else ""
        return SourceError(where + message, line=self.line, hint=hint)

    def __str__(self) -> str:
        return f"line {self.line}" + (f" of the sheet {quoted(self.sheet)}" if self.sheet else "")


class Row(NamedTuple):
    """`in_quotes` and `faults` go by the cells' indexes. A fault matters only in a column that is read."""

    place: Place
    cells: Sequence[str]
    in_quotes: Collection[int] = ()
    faults: Mapping[int, str] = MappingProxyType({})

    @property
    def is_empty(self) -> bool:
        return not any(map(tidy, self.cells))


def tidy(cell: str) -> str:
    """A cell that holds only direction marks looks empty, and is."""
    text = one_line(cell)
    return text if text.strip(f" {DIRECTION_MARKS}") else ""
