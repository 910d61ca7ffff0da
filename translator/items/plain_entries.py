"""A short cut through the parser for entries of one `Put`, laid out as an import writes them.

Nearly all of a dictionary is such entries, and a long text loads thousands. The result is the parser's, span for span.
"""

import re

from translator import limits
from translator.errors import Span
from translator.items.kinds import Entry
from translator.rules import syntax
from translator.trees.tags import WORD_CATEGORIES

_STRING = r'"[^"“”\\\n@<]*"'
_WORD = r"[^\W_]+(?:-[^\W_]+)*"
_PLAIN = re.compile(
    rf'Start (?:(?P<word>{_WORD})|"(?P<words>{_WORD}(?: {_WORD})*)") (?P<category>{"|".join(WORD_CATEGORIES)})\n'
    r"(?:  @ [^\n<]*\n)?"
    rf"  (?P<rule>(?:(?P<label>[a-z]{{1,{limits.LABEL_CHARACTERS}}}): )?(?P<put>Put \(TARGET {_STRING}\)"
    rf"(?: \((?:TARGET-GENDER|FRAME|AMBIGUOUS)(?: (?:{_STRING}|[a-z]+))+\))*);)\nFinish"
)
_PAIR = re.compile(rf"\(([A-Z-]+)((?: (?:{_STRING}|[a-z]+))+)\)")
_VALUE = re.compile(rf"{_STRING}|[a-z]+")
_NO_NAMES: frozenset[str] = frozenset()


def read_plain_entry(text: str) -> Entry | None:
    """None for any other text, which may still be an entry."""
    found = _PLAIN.fullmatch(text)
    if found is None:
        return None
    headword, category, label = found["word"] or found["words"], found["category"], found["label"]
    if len(headword) > limits.HEADWORD_CHARACTERS:
        return None
    place = Span(*found.span("put"))
    put = syntax.Put(syntax.CURRENT_NODE, tuple(map(_pair, _PAIR.finditer(text, *place))), place)
    rule = syntax.Statement(label or "1", label is not None, put, Span(*found.span("rule")))
    return Entry(f"{headword} {category}", text, headword, category, syntax.Program((), _NO_NAMES, (rule,)), ())


def _pair(found: re.Match[str]) -> syntax.Pair:
    values = [
        syntax.Value(value[0].strip('"'), value[0][0] == '"', Span(*value.span()))
        for value in _VALUE.finditer(found.string, *found.span(2))
    ]
    return syntax.Pair(found[1], tuple(values), Span(*found.span()))
