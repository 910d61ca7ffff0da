import io

import pytest

from translator import limits
from translator.decoding import read_lines
from translator.errors import SourceError
from translator.text import searchable

LINES = ["Start café", "ספר"]


def read(data, encoding=None):
    return list(read_lines(io.BytesIO(data), encoding))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_marked_encodings_and_any_line_ends_are_read(encoding, line_end):
    assert read(line_end.join(LINES).encode(encoding)) == LINES


def test_lines_are_composed_and_lose_odd_spaces_and_terminal_colours():
    assert read("\x1b[1mStart\x1b[0m\u00a0cafe\u0301\u200b\x1a".encode()) == ["Start café"]


def test_a_code_page_is_not_guessed_but_can_be_named():
    data = "ok\nספר".encode("windows-1255")
    with pytest.raises(SourceError, match="name its encoding") as caught:
        read(data)
    assert caught.value.line == 2
    assert read(data, "windows-1255") == ["ok", "ספר"]


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        (b"PK\x03\x04", None, "zip archive"),
        (b"a" * 300 + b"\0", None, "NUL"),
        (b"a" * (limits.LINE_CHARACTERS + 1), None, "longer than"),
        (b"a", "klingon", "no text encoding"),
        (b"a", "zip", "no text encoding"),
    ],
    ids=range(5),
)
def test_what_is_not_text_is_refused(data, encoding, message):
    with pytest.raises(SourceError, match=message):
        read(data, encoding)


def test_search_ignores_vowel_points_accents_and_case():
    assert searchable("סֵפֶר Café") == "ספר cafe"
