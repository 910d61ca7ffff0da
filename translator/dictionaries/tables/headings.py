"""What the heading of a column says, and which row holds the headings."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from translator import limits
from translator.dictionaries.language_names import base_code, is_language_name, language_named
from translator.dictionaries.reading import Reading
from translator.dictionaries.vocabulary import category_marks, fixture, meanings
from translator.spreadsheets.rows import ROWS_ABOVE_HEADER, Row, tidy
from translator.text import searchable

TERM_KINDS = ("", "term", "source", "target")
_LONGEST = 60
_CAMEL_CASE = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")
_WORD = re.compile(r"\b[a-z]{2,3}[-_][A-Z]{2}\b|\b[lL][12]\b|[^\W\d_]+")


class Heading(NamedTuple):
    """`kind` is a key of headings.toml. `tag` names a language. `is_exact` is false where other words stand beside."""

    kind: str = ""
    tag: str = ""
    is_exact: bool = False

    @property
    def code(self) -> str:
        return base_code(self.tag)


def read_heading(cell: str, reading: Reading) -> Heading:
    text = tidy(cell).strip("#*:' ")
    kinds, ours = meanings("headings", "kinds"), (base_code(reading.source), base_code(reading.target))
    if len(text) > _LONGEST:
        return Heading()
    code, kind = language_named(text, reading), kinds.get(searchable(text.replace("_", " ")), "")
    # "id" and "no" are languages only for a lexicon that has them, and "de_note" is no region of German.
    if code and (code in ours or not kind) and not any(part in kinds for part in re.split("[-_]", text.lower())[1:]):
        return Heading("", text if base_code(text) == code else code, True)
    if kind:
        return Heading(kind, "", True)
    words = _WORD.findall(_CAMEL_CASE.sub(" ", text))
    found = {kinds.get(searchable(word)) for word in words if base_code(word) not in ours}
    kind = next((each for each in fixture("headings")["kinds"] if each in found), "")
    rest = [word for word in words if searchable(word) not in kinds or base_code(word) in ours]
    names = [word for word in rest if is_language_name(word, reading)]
    codes = [word for word in rest if language_named(word, reading) and len(rest) == 1]
    tag = next((language_named(word, reading) for word in names), "") or "".join(codes[:1])
    if tag and kind == "language":
        kind = "term"
    return Heading(kind, tag, len(rest) <= bool(tag) and bool(words))


def header_index(rows: Sequence[Row], reading: Reading) -> int | None:
    """A word list may itself hold "word" or "German", so below a full row only the two languages make a header."""
    first = (row.cells[: limits.TABLE_COLUMNS] for row in rows[: ROWS_ABOVE_HEADER * 5])
    filled = [[cell for cell in map(tidy, cells) if cell] for cells in first]
    width = Counter(len(cells) for cells in filled if len(cells) > 1).most_common(1)
    ours = {base_code(reading.source), base_code(reading.target)}
    is_top = True
    for index, cells in enumerate(filled[: ROWS_ABOVE_HEADER + 1]):
        if len(cells) < 2:
            continue
        headings = [read_heading(cell, reading) for cell in cells]
        if _is_like_others(rows[index], rows[index + 1 : index + 4], reading):
            return None
        if ours <= {each.code for each in headings if each.is_exact}:
            return index
        if is_top and (_names_columns(cells, headings, ours, reading) or _stands_out(rows[index], rows[index + 1 :])):
            return index
        is_top &= len(cells) < width[0][0] or cells[0].startswith("#") or cells[0].endswith(":")
    return None


def _is_like_others(row: Row, below: Sequence[Row], reading: Reading) -> bool:
    """Some exports have no header, but name the two languages in every row."""
    places = [index for index, cell in enumerate(row.cells[:20]) if language_named(tidy(cell), reading)]
    if len(row.cells) < 4 or len(places) != 2:
        return False
    first, *others = (
        {language_named(tidy("".join(each.cells[index : index + 1])), reading) for index in places}
        for each in (row, *below)
    )
    return first in others


def _names_columns(cells: Sequence[str], headings: Sequence[Heading], ours: set[str], reading: Reading) -> bool:
    known = [each for each in headings if each.is_exact or (each.tag and len(cells) > 2)]
    if len(known) == 1:
        return known[0].code in ours and any(is_language_name(cell, reading) for cell in cells)
    # "word; Wort" says one thing twice, and "it; es" is more likely two words than two other languages.
    is_numbered = all(cell[-1].isdigit() for cell in cells)
    is_doubtful = len(cells) == 2 and all(len(cell) <= 3 and base_code(cell) not in ours for cell in cells)
    return len(known) * 2 >= len(cells) and (len(set(known)) > 1 or is_numbered) and not is_doubtful


def _stands_out(row: Row, below: Sequence[Row]) -> bool:
    """Whether it has a word above a column of numbers or parts of speech."""
    for index, cell in enumerate(map(tidy, row.cells[: limits.TABLE_COLUMNS])):
        column = [tidy("".join(each.cells[index : index + 1])) for each in below[:30]]
        if cell and len(column) > 2 and len(row.cells) > 2:
            if all(map(str.isdigit, column)) and not cell.isdigit():
                return True
            if all(category_marks(each).is_complete for each in column) and not category_marks(cell).category:
                return not category_marks(cell).is_complete
    return False
