"""The three forms of text: as stored, as matched, and as searched."""

import re
import unicodedata

from translator.errors import SourceError, Span

_LINE_ENDS = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_ODD_SPACES = re.compile("[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff]")
_PIECES = re.compile(r"[^\s!-/:-@\[-`{-~]+|\S")
# Databases, JSON and XML cannot all carry these. Tabs and line ends are not among them.
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_QUOTES = str.maketrans(dict.fromkeys('‘’‚‹›`"“”„«»', "'"))

DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_FOR_MATCHING = str.maketrans("\u2019\u2010\u2011", "'--", DIRECTION_MARKS)


def normalize(text: str) -> str:
    """Text as it is stored: NFC, with plain spaces and line ends."""
    text = _LINE_ENDS.sub("\n", text)
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text)))


def refuse_control_characters(text: str, first_line: int = 1) -> None:
    if found := _NOT_TEXT.search(text):
        message = f"The text holds the unprintable character U+{ord(found[0]):04X}."
        error = SourceError.at(_NOT_TEXT.sub("\ufffd", text), Span(*found.span()), message, "Delete it.")
        error.line = (error.line or 1) + first_line - 1
        raise error


def one_line(text: str) -> str:
    """Normalized text with every run of white space made one space."""
    return " ".join(normalize(text).split())


def fold(text: str) -> str:
    """Text as it is matched: without case, direction marks or typographic apostrophes."""
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFC", text.casefold().translate(_FOR_MATCHING))


def searchable(text: str) -> str:
    """Text as it is searched: folded, and without accents and vowel points."""
    if text.isascii():
        return " ".join(text.lower().split())
    decomposed = unicodedata.normalize("NFD", fold(one_line(text)))
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def pieces(text: str) -> tuple[str, ...]:
    """Folded text cut at spaces and punctuation, so that it compares equal however it was tokenized."""
    if text.isascii() and text.isalnum():
        return (text.lower(),)
    return tuple(_PIECES.findall(fold(text)))


def counted(number: int, noun: str) -> str:
    """A number with its noun, for a message: "no arguments", "1 argument", "2 arguments"."""
    return f"{number or 'no'} {noun}{'s' * (number != 1)}"


def wording(sentence: str) -> str:
    """A sentence with its capitals, but without its own spacing and style of quotes."""
    plain = normalize(sentence).translate(_FOR_MATCHING).translate(_QUOTES).replace("''", "'").replace("…", "...")
    return " ".join(_PIECES.findall(plain))
