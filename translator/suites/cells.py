"""How words and targets are written in a table's cells."""

import re
from collections.abc import Iterable

from translator.errors import SourceError, quoted
from translator.items.kinds import Expectation

ABSORBED = '""'
# Spreadsheets and word processors curl the quotes as they are typed.
_ABSORBED = re.compile('["“”„]{2}')
_NUMBERED = re.compile(r"(.*\S) ?#([1-9][0-9]{0,3})")
_ALTERNATIVE = re.compile(r"(?:^|\|)((?:\\.|[^|])*)")
_ESCAPED = re.compile(r'\\([\\|"“”„])')


def read_word(cell: str) -> tuple[str, int]:
    numbered = _NUMBERED.fullmatch(cell)
    return (numbered[1], int(numbered[2])) if numbered else (cell, 1)


def write_word(expectation: Expectation) -> str:
    """A word that itself ends like `#2` always gets its number."""
    if _NUMBERED.fullmatch(expectation.form):
        return f"{expectation.form}#{expectation.occurrence}"
    return expectation.word


def read_targets(cell: str) -> tuple[str, ...]:
    alternatives = [each.strip() for each in _ALTERNATIVE.findall(cell)]
    if cell.startswith("|") or not all(alternatives):
        hint = f"Write {ABSORBED} for an absorbed word, and \\| for a bar that is part of a target."
        raise SourceError(f"The target {quoted(cell)} has an empty alternative.", hint=hint)
    return tuple("" if _ABSORBED.fullmatch(each) else _ESCAPED.sub(r"\1", each) for each in alternatives)


def write_targets(targets: Iterable[str]) -> str:
    return " | ".join(map(_escaped, targets))


def _escaped(target: str) -> str:
    if _ABSORBED.fullmatch(target):
        return f"\\{target}"
    return target.replace("\\", "\\\\").replace("|", "\\|") or ABSORBED
