"""Tells the text formats of suites from one another, and from a `.lex` file, by their first lines."""

import re
from collections.abc import Callable, Iterable, Sequence

from translator.items.notation import starts_with_item
from translator.items.sef_notation import begins_sef, has_transfer
from translator.items.sign_notation import begins_sign_item
from translator.languages import Language
from translator.spreadsheets.delimited import SEPARATORS
from translator.suites import conllu, csv
from translator.suites.collecting import Collector

Reader = Callable[[Iterable[str], Collector], None]
SNIFFED_LINES = 200
_FINISH = re.compile(r"(?:^|[;>)])[ \t]*finish[ \t]*(?:@|$)", re.IGNORECASE | re.MULTILINE)
_CONLLU_COMMENT = re.compile(r"\s*#\s*(?:sent_id|text|suite|expect\w*)\s*=", re.IGNORECASE)
_CONLLU_ROW = re.compile(r"\s*[0-9]+(?:\s+\S+){9}\s*$")


def reader_for(head: Sequence[str], languages: Sequence[Language] = ()) -> Reader | None:
    """None where the lines are no suite. A table's title may well begin with "Test", so a keyword alone says little."""
    text = "\n".join(head)
    is_like_lex, has_finish = starts_with_item(text), bool(_FINISH.search(text))
    if (is_like_lex and has_finish) or begins_sef(text, surely=True) or begins_sign_item(text):
        return None
    if any(map(_CONLLU_COMMENT.match, head)) and not is_like_lex:
        return conllu.read
    if csv.separator_of(head, languages):
        return csv.read
    if is_like_lex or has_finish or has_transfer(text):
        return None
    if any(map(_CONLLU_ROW.match, head)):
        return conllu.read
    # A table that lacks its header is told so, not that an entry begins with Start.
    first = next((line for line in head if line.strip() and not line.lstrip().startswith(("@", "%"))), "")
    return csv.read if any(first.count(separator) > 1 for separator in SEPARATORS) else None
