"""What a user says about an import, and is told about it."""

from dataclasses import dataclass, field
from typing import Literal

from translator.dictionaries.reading import Question, Role, Side
from translator.errors import SourceError
from translator.items.kinds import Kind

# The formats of plain text, which can be mistaken for one another. "items" stands for .lex, SEF and suites.
TextFormat = Literal["ding", "table", "items"]
Outcome = Literal["added", "changed", "unchanged", "kept"]


@dataclass
class ImportOptions:
    """What is empty or null is guessed. `overwrite` has no effect on a dictionary or on .lrx rules."""

    encoding: str = ""
    columns: list[Role] | None = None
    source_side: Side | None = None
    suite: str = ""
    overwrite: bool = False
    read_as: TextFormat | None = None


@dataclass
class ImportProblem:
    """Why a file cannot be imported as it is. With `about` it is a question, which that option settles."""

    detail: str
    hint: str = ""
    line: int | None = None
    about: Literal["columns", "source_side", "encoding"] | None = None

    @classmethod
    def of(cls, error: SourceError) -> "ImportProblem":
        return cls(error.message, error.hint, error.line, error.about if isinstance(error, Question) else None)


@dataclass
class ImportColumn:
    """`heading` is empty in a table without a header row."""

    heading: str
    samples: list[str]
    role: Role


@dataclass
class PreviewedItem:
    """`reason` says why it would be kept. `line` is null where the file's lines do not apply."""

    kind: Kind
    key: str
    text: str
    line: int | None
    outcome: Outcome
    reason: str


@dataclass
class ImportCase:
    line: int | None
    key: str
    detail: str


@dataclass
class ImportReason:
    """`cases` may be only the first of `count`."""

    outcome: Literal["changed", "kept", "skipped", "review"]
    reason: str
    count: int
    cases: list[ImportCase]


@dataclass
class ImportPreview:
    """From the start of the file alone. `columns` is empty and `source_side` null where the format has none."""

    format: str = ""
    content: Literal["dictionary", "rules", "items", "suite"] | None = None
    encoding: str = ""
    columns: list[ImportColumn] = field(default_factory=list)
    source_side: Side | None = None
    items: list[PreviewedItem] = field(default_factory=list)
    reasons: list[ImportReason] = field(default_factory=list)
    problem: ImportProblem | None = None


@dataclass
class ImportReport:
    """`version` is the layer's afterwards. If `is_new_version`, it is this import's own, and can be undone.

    `kept` counts items that were not replaced because they are someone's work, and `skipped` what could not be used
    of the file's `records`: its lines, rows, entries or rules. `to_review` counts the notes of `dictionary`.
    For a suite file, `suites` names those it filled.
    """

    layer: str
    version: int
    is_new_version: bool = False
    format: str = ""
    records: int = 0
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    kept: int = 0
    kept_keys: list[str] = field(default_factory=list)
    skipped: int = 0
    reasons: list[ImportReason] = field(default_factory=list)
    dictionary: int | None = None
    articles: int = 0
    to_review: int = 0
    suites: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
