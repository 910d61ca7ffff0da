"""The columns of a suite's table, and the row that names them."""

from collections.abc import Iterator, Sequence
from itertools import islice

from translator.errors import SourceError, quoted
from translator.languages import Language
from translator.spreadsheets.rows import ROWS_ABOVE_HEADER, Row
from translator.text import fold, one_line

REQUIRED = ("sentence", "word", "target")
OF_WORDS = ("word", "target", "rule")
OF_PAIRS = ("translation", "never", "direction")
_COMMON = ("sentence", "suite", "lexicon")
_HEADER_HINT = (
    "The columns are sentence, word and target, and if you like rule, suite and lexicon. "
    "For sentence pairs they are sentence and translation."
)


def names_of(header: Row, languages: Sequence[Language] = ()) -> list[str]:
    """Given the lexicon's two `languages`, the columns of sentence pairs may be named after them."""
    written = [fold(one_line(cell)).strip("#*:' ") for cell in header.cells]
    names = [each.removesuffix("s") for each in written]
    if "word" in names:
        return names
    # Beside "sentence", "target" belongs to a suite of words that has lost a column.
    sides = {"sentence": ["source"], "translation": ["target"] * ("sentence" not in names)}
    for (name, side), language in zip(sides.items(), languages, strict=False):
        aliases = [*side, language.code.lower(), language.name.lower()]
        aliases += [f"{alias} {noun}" for alias in aliases for noun in ("sentence", "text", name)]
        if name not in names:
            names = [
                name if each.replace("_", " ") in aliases else old for each, old in zip(written, names, strict=True)
            ]
    return names


def is_of_words(header: Row) -> bool:
    """Two names are enough, so that a missing third is reported as such."""
    return len(set(names_of(header)).intersection(REQUIRED)) > 1


def is_of_pairs(header: Row, languages: Sequence[Language]) -> bool:
    """Of pairs alone. A table of words may have rows of pairs too."""
    names = names_of(header, languages)
    return "word" not in names and "sentence" in names and ("translation" in names or "never" in names)


def find_header(rows: Iterator[Row], languages: Sequence[Language] = ()) -> Row | None:
    """Passes over any title and notes. `rows` is left just below the header."""
    first = islice((row for row in rows if not row.is_empty), ROWS_ABOVE_HEADER + 1)
    return next((row for row in first if is_of_words(row) or is_of_pairs(row, languages)), None)


def no_header() -> SourceError:
    return SourceError("The table has no header row that names its columns.", line=1, hint=_HEADER_HINT)


def places_of(header: Row, languages: Sequence[Language]) -> dict[str, int]:
    """The index of each column that is read."""
    names, has_words = names_of(header, languages), not is_of_pairs(header, languages)
    own = (*_COMMON, *(OF_WORDS if has_words else OF_PAIRS))
    for name in own:
        if names.count(name) > 1:
            raise header.place.error(f"Two columns are named {quoted(name)}.", "Rename or delete one of them.")
        if has_words and name in REQUIRED and name not in names:
            raise header.place.error(f"The header has no column {quoted(name)}.", _HEADER_HINT)
    return {name: names.index(name) for name in (*own, *OF_PAIRS) if name in names}
