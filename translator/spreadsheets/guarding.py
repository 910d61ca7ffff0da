"""Keeps a cell's text from being run or converted by a spreadsheet."""

import re

# What a spreadsheet would take for a formula, an error, a truth value, a number or a date, behind any apostrophes.
_NOT_KEPT_AS_TEXT = re.compile(
    r"'*+(?:[=+\-@＝＋－＠]|#[A-Z/0]+[!?]?$|(?:true|false)$|(?=\D*\d)(?:[\d\s.,:/%$€£₪()+e-]|[ap]m"
    r"|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+)++$)",
    re.IGNORECASE,
)


def guarded(cell: str) -> str:
    """With an apostrophe in front, if a spreadsheet would otherwise run or convert it."""
    return f"'{cell}" if _NOT_KEPT_AS_TEXT.match(cell) else cell


def unguarded(cell: str) -> str:
    return cell.removeprefix("'") if _NOT_KEPT_AS_TEXT.match(cell) else cell
