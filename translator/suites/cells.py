"""How words, targets and translations are written in a table's cells."""

import re
from collections.abc import Iterable

from translator.errors import SourceError, quoted
from translator.items.kinds import Expectation, Way
from translator.text import fold

ABSORBED = '""'
# Spreadsheets and word processors curl the quotes as they are typed.
_ABSORBED = re.compile('["“”„]{2}')
_NUMBERED = re.compile(r"(.*\S) ?#([1-9][0-9]{0,3})")
_ALTERNATIVE = re.compile(r"(?:^|\|)((?:\\.|[^|])*)")
_ESCAPED = re.compile(r'\\([\\|"“”„])')
_WAYS: dict[str, Way] = {
    **dict.fromkeys(("", "forward", "forwards", "→", "->"), "forward"),
    **dict.fromkeys(("back", "backward", "backwards", "reverse", "←", "<-"), "back"),
    **dict.fromkeys(("both", "both ways", "↔", "<->"), "both"),
    "never": "never",
}


def read_word(cell: str) -> tuple[str, int]:
    numbered = _NUMBERED.fullmatch(cell)
    return (numbered[1], int(numbered[2])) if numbered else (cell, 1)


def write_word(expectation: Expectation) -> str:
    """A word that itself ends like `#2` always gets its number."""
    if _NUMBERED.fullmatch(expectation.form):
        return f"{expectation.form}#{expectation.occurrence}"
    return expectation.word


def read_targets(cell: str) -> tuple[str, ...]:
    return _alternatives(cell, "target", f"{ABSORBED} for an absorbed word, and ")


def read_translations(cell: str) -> tuple[str, ...]:
    return _alternatives(cell, "translation")


def read_way(cell: str) -> Way:
    if fold(cell) not in _WAYS:
        raise SourceError(f"{quoted(cell)} is no direction.", hint="Write forward, back or both.")
    return _WAYS[fold(cell)]


def _alternatives(cell: str, what: str, more_advice: str = "") -> tuple[str, ...]:
    alternatives = [each.strip() for each in _ALTERNATIVE.findall(cell)]
    if cell.startswith("|") or not all(alternatives):
        hint = f"Write {more_advice}\\| for a bar that is part of a {what}."
        raise SourceError(f"The {what} {quoted(cell)} has an empty alternative.", hint=hint)
    return tuple("" if _ABSORBED.fullmatch(each) else _ESCAPED.sub(r"\1", each) for each in alternatives)


def write_targets(targets: Iterable[str]) -> str:
    return " | ".join(map(_escaped, targets))


def _escaped(target: str) -> str:
    if _ABSORBED.fullmatch(target):
        return f"\\{target}"
    return target.replace("\\", "\\\\").replace("|", "\\|") or ABSORBED
