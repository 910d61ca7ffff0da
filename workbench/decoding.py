"""A user's file as lines of text."""

from collections.abc import Iterator
from typing import IO

from translator import decoding
from translator.errors import quoted
from workbench.errors import Refusal


def read_lines(file: IO[bytes], encoding: str | None) -> Iterator[str]:
    """Some of the encodings that a user can name fail outright, where others mark the bytes they cannot read."""
    try:
        yield from decoding.read_lines(file, encoding)
    except UnicodeError:
        hint = "Name another encoding, such as windows-1255 or utf-16-le, or none if the file is Unicode."
        raise Refusal(f"The file cannot be read as {quoted(encoding or '')}.", line=1, hint=hint) from None
