"""The one place where a file's bytes become lines of text."""

import codecs
import io
import re
from collections.abc import Iterator
from functools import partial
from typing import IO

from translator import limits
from translator.errors import SourceError, quoted
from translator.text import normalize

# UTF-32's marks begin with UTF-16's, so they come first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive, or a Word or Excel document",
    b"\xd0\xcf\x11\xe0": "a Word or Excel document",
    b"\x1f\x8b": "compressed with gzip",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "an RTF document",
}
SNIFFED_BYTES = 200
_DOS_END_OF_FILE = "\x1a"
_TERMINAL_COLOUR = re.compile("\x1b\\[[0-9;]*[mK]")
_UNDECODABLE = re.compile("[\ud800-\udfff]")
# The lone surrogate marks the place, so that the error can name the line.
codecs.register_error("lexwright.mark", lambda error: ("\udc80", getattr(error, "end", 0)))


def read_lines(file: IO[bytes], encoding: str | None = None) -> Iterator[str]:
    """The file's lines, normalized and without their ends. Holds one line at a time."""
    head = file.read(SNIFFED_BYTES)
    encoding = encoding_of(head, encoding)
    try:
        stream = io.TextIOWrapper(io.BufferedReader(_Rejoined(head, file)), encoding, errors="lexwright.mark")
    except LookupError:
        raise SourceError(f"There is no text encoding named {quoted(encoding)}.") from None
    for number, line in enumerate(_raw_lines(stream), 1):
        line = line.removesuffix("\n").removesuffix(_DOS_END_OF_FILE)
        if len(line) > limits.LINE_CHARACTERS:
            raise SourceError(f"The line is longer than {limits.LINE_CHARACTERS:,} characters.", line=number)
        if line.isascii() and line.replace("\t", " ").isprintable():
            yield line
            continue
        if "\0" in line:
            raise SourceError("The file holds a NUL byte, so it is not plain text.", line=number)
        if not line.isascii() and _UNDECODABLE.search(line):
            raise SourceError(
                f"The text is not in the {encoding.upper()} encoding.",
                line=number,
                hint="Save the file as UTF-8, or name its encoding (such as windows-1252 or windows-1255).",
            )
        if "\x1b" in line:
            line = _TERMINAL_COLOUR.sub("", line)
        yield normalize(line).replace("\n", " ")


def _raw_lines(stream: io.TextIOWrapper) -> Iterator[str]:
    try:
        yield from iter(partial(stream.readline, limits.LINE_CHARACTERS + 2), "")
    except UnicodeError:
        # Some encodings that a user can name fail outright, where others mark the bytes they cannot read.
        hint = "Name another encoding, such as windows-1255 or utf-16-le, or none if the file is Unicode."
        raise SourceError(f"The file cannot be read as {quoted(stream.encoding)}.", line=1, hint=hint) from None


def encoding_of(head: bytes, named: str | None) -> str:
    """What the first bytes show, else the encoding named, else UTF-8."""
    for signature, kind in _NOT_TEXT.items():
        if head.startswith(signature):
            raise SourceError(f"The file is {kind}, not plain text.", line=1, hint="Save or unpack it as UTF-8 text.")
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if named:
        return named
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 20 and not min(even, odd):
        return "utf-16-be" if even else "utf-16-le"
    return "utf-8"


class _Rejoined(io.RawIOBase):
    """The bytes already sniffed, then the rest: a pipe cannot be rewound."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head = io.BytesIO(head)
        self._rest = rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        data = self._head.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)
