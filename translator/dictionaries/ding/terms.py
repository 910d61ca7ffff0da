"""One side of one part of a line: synonyms, with their marks, labels and indicators."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import islice, product

from translator.dictionaries.patterns import Grammar
from translator.resources import FIXTURES

_MOST_SPELLINGS = 4
_SYNONYM = re.compile(r"(?:[^;(\[{]++|\((?:[^()]++|\([^()]*+\))*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|[(\[{])++")
_ABBREVIATIONS = re.compile(r" /(?:[^\s/][^/]{0,60}+(?<!\s)| [^\s/]{1,2} )/(?![^\s;])")
# The last two are spellings for searching, and links to other lines.
_ANNOTATION = re.compile(
    r"\{(?P<marks>[^{}]*+)\}|\[(?P<label>[^\[\]]*+)\]|\((?P<aside>(?:[^()]++|\([^()]*+\))*+)\)"
    r"|<[^<>]++>|#\w++#"
)
_HAS_ANNOTATION = re.compile(r"[{\[(<#]")
_MARK_SEPARATOR = re.compile("[,; ]+")


@dataclass(slots=True)
class Term:
    text: str
    marks: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()


@dataclass(slots=True)
class Side:
    """Indicators and domains are written after one synonym, but are about all of them."""

    terms: list[Term] = field(default_factory=list)
    indicators: tuple[str, ...] = ()
    domains: tuple[str, ...] = ()


@cache
def marks_table(name: str) -> Mapping[str, str]:
    table: Mapping[str, str] = tomllib.loads((FIXTURES / "dictionaries" / "ding.toml").read_text("utf-8"))[name]
    return table


def read_side(text: str, grammar: Grammar) -> Side:
    side = Side()
    text = _ABBREVIATIONS.sub("", text) if " /" in text else text
    for synonym in _SYNONYM.findall(text) if ";" in text else (text,):
        term = _annotated(synonym, side, grammar) if _HAS_ANNOTATION.search(synonym) else Term(synonym.strip())
        if term.text:
            side.terms.append(term)
    return side


def spellings(words: str) -> list[str]:
    """The two phrases of "marine/maritime law". None where it is left open how far each alternative goes."""
    if "/" not in words:
        return [words]
    if " / " in words:
        phrases = words.split(" / ")
        return phrases[:_MOST_SPELLINGS] if len({phrase.count(" ") for phrase in phrases}) == 1 else []
    choices = map(_alternatives, words.split())
    return [" ".join(each) for each in islice(product(*choices), _MOST_SPELLINGS)]


def _alternatives(word: str) -> list[str]:
    """Short pieces are endings after a long one (letzte/r/s), and otherwise part of the word (km/h)."""
    first, *others = word.split("/")
    return [first, *(each for each in others if len(each) > 2)] if len(first) > 2 else [word]


def _annotated(synonym: str, side: Side, grammar: Grammar) -> Term:
    term, kept, position = Term(""), "", 0
    asides: list[tuple[int, str]] = []
    for found in _ANNOTATION.finditer(synonym):
        kept += synonym[position : found.start()]
        position = found.end()
        if found["marks"]:
            term.marks += _marks(found["marks"])
        elif label := found["label"]:
            if domain := marks_table("domains").get(label.rstrip(".")):
                side.domains += (domain,)
            else:
                term.labels += (label,)
        elif aside := found["aside"]:
            if _fills_preposition(kept, synonym[position:], grammar):
                kept += aside
            elif grammar.is_only_slots(aside):
                kept += found[0]
            elif kept.strip() and kept.endswith(" "):
                asides.append((len(kept), aside))
    kept += synonym[position:]
    # Before the last word, brackets hold words that may be left out.
    side.indicators += tuple(aside for place, aside in asides if kept[place:].lstrip()[:1] in ("", "("))
    term.text = " ".join(kept.split())
    return term


def _fills_preposition(before: str, after: str, grammar: Grammar) -> bool:
    """As in "in (einen Ort) eintreten", where the words in brackets cannot be left out."""
    return after.lstrip()[:1].isalpha() and grammar.is_preposition(before.rstrip().rpartition(" ")[2])


@lru_cache(maxsize=5_000)
def _marks(written: str) -> tuple[str, ...]:
    """Braces also hold a verb's past forms, which are no marks."""
    known = (marks_table("categories"), marks_table("genders"))
    return tuple(mark for mark in _MARK_SEPARATOR.split(written) if any(mark in table for table in known))
