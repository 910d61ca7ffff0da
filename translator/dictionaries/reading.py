"""One reading of one file: what the user has said about it, what was guessed, and what was left out."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from translator.errors import SourceError

Role = Literal["source", "target", "category", "gender", "domain", "indicator", "ignore"]
Side = Literal["left", "right"]
LISTED_PER_REASON = 200


class Column(NamedTuple):
    """`heading` is empty in a table without a header row."""

    heading: str
    samples: tuple[str, ...]
    role: Role


class Note(NamedTuple):
    """`reason` is the same sentence for every case of a kind, and `detail` is this case. `key` names an entry."""

    line: int
    reason: str
    detail: str = ""
    key: str = ""


class Question(SourceError):
    """The file is ambiguous. `about` is the field of `Reading` that settles it."""

    def __init__(self, message: str, about: Literal["columns", "source_side", "encoding"], hint: str = "") -> None:
        super().__init__(message, hint=hint)
        self.about = about


@dataclass
class Reading:
    """`source` and `target` are the lexicon's language codes.

    `encoding`, `columns` and `source_side` are the user's answers. Without them a reader guesses. Either way it records
    what it used in the `found_` fields, also when it goes on to raise a `Question`.
    """

    source: str
    target: str
    name: str = ""
    encoding: str | None = None
    columns: tuple[Role, ...] | None = None
    source_side: Side | None = None
    # Told now and then what share of the file has been read. It may raise, to stop the reading.
    progress: Callable[[float], None] = lambda _: None

    found_encoding: str = ""
    found_columns: tuple[Column, ...] = ()
    found_side: Side | None = None
    # The file's own units: lines of Ding, rows of a table, entries, concepts or rules in XML. Skipped ones count too.
    records: int = 0
    skipped_counts: Counter[str] = field(default_factory=Counter)
    skipped: list[Note] = field(default_factory=list)
    # What was imported, but a person should look at. Never cut short.
    review: list[Note] = field(default_factory=list)

    def skip(self, line: int, reason: str, detail: str = "") -> None:
        self.skipped_counts[reason] += 1
        if self.skipped_counts[reason] <= LISTED_PER_REASON:
            self.skipped.append(Note(line, reason, detail[:200]))
