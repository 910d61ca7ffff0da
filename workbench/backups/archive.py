"""The backup file: gzipped JSON, one value a line.

    {"format": "lexwright-backup", "version": 1, "made": "…", "migrations": [["accounts", "0001_initial"], …]}
    {"table": "accounts.user", "columns": ["id", "username", …]}
    [1, "dana", …]
    {"rows": 1}

Each table is followed by its rows. The last line counts all rows, and gzip's checksum covers the rest.
"""

import gzip
import json
import os
import tempfile
import zlib
from base64 import b64encode
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from decimal import Decimal
from itertools import chain
from pathlib import Path
from typing import IO, Any, NamedTuple
from uuid import UUID

from workbench.errors import Refusal

Migration = tuple[str, str]

_VERSION = 1
_SIGNATURE = b'{"format":"lexwright-backup",'
_COMPRESSION = 3


class Table(NamedTuple):
    """`rows` can be read once, and only before the next table."""

    name: str
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]


def write(path: Path, migrations: Collection[Migration], tables: Iterable[Table]) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    made = datetime.now(UTC)
    header = {"format": "lexwright-backup", "version": _VERSION, "made": made, "migrations": sorted(migrations)}
    with _replacing(path) as file, gzip.GzipFile("", "wb", _COMPRESSION, file) as packed:
        packed.write(_line(header))
        count = 0
        for table in tables:
            packed.write(_line({"table": table.name, "columns": table.columns}))
            for row in table.rows:
                packed.write(_line(row))
                count += 1
        packed.write(_line({"rows": count}))


def verify(path: Path) -> set[Migration]:
    """Reads all of the file, and returns the migrations that its tables had been through."""
    for _ in read_tables(path):
        pass
    return {(app, name) for app, name in next(_values(path))["migrations"]}


def read_tables(path: Path) -> Iterator[Table]:
    values = _values(path)
    next(values)
    marker, count = next(values, None), 0

    def rows(width: int) -> Iterator[Sequence[Any]]:
        nonlocal marker, count
        # An object ends the table. None stands for the end of the file.
        while isinstance(marker := next(values, None), list):
            if len(marker) != width:
                raise damaged()
            count += 1
            yield marker

    while isinstance(marker, dict) and isinstance(marker.get("table"), str) and _are_names(marker.get("columns")):
        table = Table(marker["table"], marker["columns"], rows(len(marker["columns"])))
        yield table
        for _ in table.rows:
            pass
    if marker != {"rows": count} or any(True for _ in values):
        raise damaged()


def damaged() -> Refusal:
    return Refusal("The backup is damaged or cut short.", hint="Copy it again, or use another.")


def from_later_release() -> Refusal:
    return Refusal("The backup was made by a later version of Lexwright.", hint="Upgrade Lexwright.")


def _values(path: Path) -> Iterator[Any]:
    with gzip.open(path) as file:
        try:
            start = file.read(len(_SIGNATURE))
        except gzip.BadGzipFile:
            start = b""
        except (EOFError, zlib.error):
            raise damaged() from None
        if start != _SIGNATURE:
            raise Refusal("This is not a Lexwright backup.", hint="Give a file as `lexwright backup` wrote it.")
        try:
            yield from chain([_checked_header(json.loads(start + file.readline()))], map(json.loads, file))
        except (EOFError, gzip.BadGzipFile, zlib.error, ValueError, RecursionError):
            raise damaged() from None


def _checked_header(header: dict[str, Any]) -> dict[str, Any]:
    version, migrations = header.get("version"), header.get("migrations")
    if isinstance(version, int) and version > _VERSION:
        raise from_later_release()
    if version != _VERSION or not (isinstance(migrations, list) and migrations):
        raise damaged()
    if not all(_are_names(each) and len(each) == 2 for each in migrations):
        raise damaged()
    return header


def _are_names(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(each, str) for each in value)


def _plain(value: object) -> str:
    """As Django's fields read them back. Its own encoder would drop microseconds."""
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    if isinstance(value, datetime | UUID | Decimal):
        return str(value)
    raise TypeError(f"A backup cannot hold a {type(value).__name__}.")


_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=_plain).encode


def _line(value: object) -> bytes:
    return _encode(value).encode(errors="backslashreplace") + b"\n"


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".lexwright-", suffix=".partial")
    partial = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as file:
            yield file
            file.flush()
            os.fsync(descriptor)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
