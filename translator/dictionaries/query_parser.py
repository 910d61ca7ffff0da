"""Reads a query over articles. docs/dictionary-queries.md is its reference."""

import re
from typing import Literal, NamedTuple, TypeAlias

from translator import limits
from translator.dictionaries.query_fields import FIELD_TABLE, GENDER, HEADWORD, NO_CATEGORY, PART_OF_SPEECH
from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.rules.attributes import GENDERS, word_category
from translator.text import refuse_control_characters, searchable
from translator.trees.tags import WORD_CATEGORIES

# An apostrophe opens a string only where another one ends a word further on.
_TOKEN = re.compile(
    r"""(?P<mark>[()]|[-−–](?=[^\s)]))
    |(?P<field>[^\W\d_][\w-]*)\s?:
    |["“”„«»](?P<string>(?:\\.|[^"“”„«»\\])*+)["“”«»]
    |['‘‚](?P<single>.*?)['‘’](?=[\s)]|$)
    |(?P<unclosed>["“”„«»])
    |(?P<word>(?:\\.|[^\s()"“”„«»])+)""",
    re.VERBOSE | re.DOTALL,
)
_KEYWORDS = ("and", "or", "not")
_CLOSED_FIELDS = {PART_OF_SPEECH: (*map(str.lower, WORD_CATEGORIES), NO_CATEGORY), GENDER: GENDERS}


class Token(NamedTuple):
    """The `kind` of a bracket or keyword is its text. A minus is a "not"."""

    kind: str
    text: str
    span: Span


class Term(NamedTuple):
    field: str
    pattern: str


class Compound(NamedTuple):
    """A "not" has one part."""

    operator: Literal["and", "or", "not"]
    parts: tuple["Condition", ...]


Condition: TypeAlias = Term | Compound


def parse_condition(text: str) -> Condition:
    if len(text) > limits.QUERY_CHARACTERS:
        span = Span(limits.QUERY_CHARACTERS, len(text))
        raise SourceError.at(text, span, f"A query has at most {limits.QUERY_CHARACTERS:,} characters.", "Shorten it.")
    refuse_control_characters(text)
    if text.strip().lower() in _KEYWORDS:
        return Term(HEADWORD, text.strip())
    return _Parser(text).whole() if text.strip() else Compound("and", ())


def _token(found: re.Match[str]) -> Token:
    kind = str(found.lastgroup)
    text = found[kind]
    if kind == "mark":
        kind = text if text in "()" else "not"
    elif kind == "word" and text.lower() in _KEYWORDS:
        kind = text.lower()
    return Token("string" if kind == "single" else kind, text, Span(*found.span()))


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        end = Token("end", "", Span(len(text), len(text)))
        self._waiting = [end, *reversed([_token(each) for each in _TOKEN.finditer(text)])]

    def whole(self) -> Condition:
        condition = self._any_of(HEADWORD, 0)
        if self._next != "end":
            raise self._error(self._waiting[-1], "This bracket closes nothing.", "Delete it, or put it in quotes.")
        return condition

    @property
    def _next(self) -> str:
        return self._waiting[-1].kind

    def _accept(self, kind: str) -> bool:
        return self._next == kind and bool(self._waiting.pop())

    def _error(self, token: Token, message: str, hint: str) -> SourceError:
        return SourceError.at(self._text, token.span, message, hint)

    def _any_of(self, field: str, depth: int) -> Condition:
        parts = [self._all_of(field, depth)]
        while self._accept("or"):
            parts.append(self._all_of(field, depth))
        return Compound("or", tuple(parts)) if parts[1:] else parts[0]

    def _all_of(self, field: str, depth: int) -> Condition:
        parts = [self._one(field, depth)]
        while self._accept("and") or self._next not in ("or", ")", "end"):
            parts.append(self._one(field, depth))
        return Compound("and", tuple(parts)) if parts[1:] else parts[0]

    def _one(self, field: str, depth: int) -> Condition:
        token = self._waiting.pop()
        if depth > limits.QUERY_DEPTH:
            raise self._error(token, f"A query nests at most {limits.QUERY_DEPTH} deep.", "Leave out some brackets.")
        match token.kind:
            case "not":
                return Compound("not", (self._one(field, depth + 1),))
            case "(":
                inner = self._any_of(field, depth + 1)
                if not self._accept(")"):
                    raise self._error(token, "This bracket is never closed.", "Add a ) after its conditions.")
                return inner
            case "field":
                return self._after_field(token, depth)
            case "word":
                # Bare words in a row are one pattern, as in: ice cream
                words = [token.text]
                while self._next == "word" and field not in _CLOSED_FIELDS:
                    words.append(self._waiting.pop().text)
                return self._term(field, token._replace(text=" ".join(words)))
            case "string":
                return self._term(field, token)
            case "unclosed":
                raise self._error(
                    token, "This quote is never closed.", 'End the pattern with ". Inside one, write \\".'
                )
        where = "at the end" if token.kind == "end" else f"before {quoted(token.text)}"
        raise self._error(token, f"A condition is missing {where}.", 'To look for and, or or not, quote it: "or"')

    def _after_field(self, name: Token, depth: int) -> Condition:
        field = name.text.lower()
        if field not in FIELD_TABLE:
            hint = (
                did_you_mean(field, FIELD_TABLE)
                or f"The fields are {', '.join(FIELD_TABLE)}. Quote a word with a colon."
            )
            raise self._error(name, f"There is no field named {quoted(name.text)}.", hint)
        if self._next in ("(", "unclosed"):
            return self._one(field, depth)
        value = self._waiting.pop()
        if value.text == "-" and value.kind == "not":
            raise self._error(value, "A minus stands before the field.", f'Write -{field}:word, or {field}:"-word".')
        if value.kind not in ("word", "string", *_KEYWORDS):
            raise self._error(
                name, f"{field} has no pattern.", f"Write one after the colon, or {field}:* for any value."
            )
        return self._term(field, value)

    def _term(self, field: str, value: Token) -> Term:
        pattern = searchable(value.text).strip()
        if not pattern:
            raise self._error(value, "The pattern is empty.", f"Write -{field}:* for senses that have no {field}.")
        known = _CLOSED_FIELDS.get(field)
        if known is None or "*" in pattern or "?" in pattern:
            return Term(field, pattern)
        written = (word_category(pattern) or pattern).lower().rstrip(".")
        meant = [each for each in known if each.startswith(written)]
        if written in known or len(meant) == 1:
            return Term(field, written if written in known else meant[0])
        hint = did_you_mean(written, known) or f"Write one of {', '.join(known)}."
        raise self._error(value, f"No article has the {field} {quoted(value.text)}.", hint)
