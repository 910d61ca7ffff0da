"""Reads CRITTER's transfer entries: `miss( 1: X, 2: Y ) <-> manquer( 1: Y', 2: X' )`."""

import re

from translator import limits
from translator.errors import Span, quoted
from translator.rules.tokens import BLANK_TEXT, STRING, Token
from translator.signs.link_notation import NAME, read_link, read_word
from translator.signs.notation import WORD, SignScanner
from translator.signs.syntax import Arc, LinkSyntax, Member

_ARC = re.compile(r"(?P<inverse>inv-?)?(?P<number>[1-9][0-9]?)")
_PRIMES = "'’′"
_VARIABLE = re.compile(rf"\w+[{_PRIMES}]*")
_PRIMED_LETTER = re.compile(rf"\w[{_PRIMES}]+")
_HOW = "An entry looks like: miss( 1: X, 2: Y ) <-> manquer( 1: Y', 2: X' )."

# These tell an entry from other items without scanning, which could fail on a text in another notation.
_WORD = rf"(?>{NAME})(?:\s*+\[(?:(?>{STRING})|[^\]\"@])*+\])?(?:\s*+[+&]\s*+(?>{NAME}))*+{BLANK_TEXT}"
_LABEL = rf"\({BLANK_TEXT}(?>{WORD})\s*+:"
_NUMBER = rf"\({BLANK_TEXT}(?i:inv-?)?[0-9]++\s*+:"
_ARROW = rf"(?:<->|↔){BLANK_TEXT}"
_HAS_ARCS = re.compile(rf"{BLANK_TEXT}{_WORD}(?:{_LABEL}|(?:{_ARROW}|/{BLANK_TEXT}){_WORD}{_LABEL})")
_SURELY = re.compile(rf"{_WORD}(?:{_NUMBER}[^.;<↔]{{0,2000}}+{_ARROW}|{_ARROW}{_WORD}(?:{_NUMBER}|\.(?!\S)))")
_PERHAPS = re.compile(rf"{_WORD}(?:{_LABEL}|{_ARROW})")


def begins_transfer_entry(text: str, position: int, surely: bool) -> bool:
    """Without the word Link. `surely` rules out headings and word lists, and with them some faulty entries."""
    return bool(_SURELY.match(text, position) or (not surely and _PERHAPS.match(text, position)))


def has_arcs(scanner: SignScanner) -> bool:
    """An entry without any, `eat <-> manger`, is a plain link already."""
    return bool(_HAS_ARCS.match(scanner.text, scanner.position))


def read_transfer_entry(scanner: SignScanner) -> LinkSyntax:
    first = scanner.peek()
    source = _Side(scanner)
    if not scanner.accept("/"):
        raise scanner.unexpected("“<->” between the two languages", _HOW)
    target = _Side(scanner)
    for own, other in ((source, target), (target, source)):
        for name, span in own.variables.items():
            if name not in other.variables:
                hint = f'Each side needs it, with or without a prime. If it is a word, put it in quotes: "{name}"'
                raise scanner.error(span, f"The variable {quoted(name)} stands on one side only.", hint)
    link = read_link(scanner, (first, (tuple(source.members), tuple(target.members))))
    return link._replace(arcs=(tuple(source.arcs), tuple(target.arcs)))


class _Side:
    """Reads one side, whose words come out in the order written."""

    def __init__(self, scanner: SignScanner) -> None:
        self.members: list[Member] = []
        self.arcs: list[Arc] = []
        self.variables: dict[str, Span] = {}
        self._scanner = scanner
        self._arguments(self._word())

    def _word(self) -> int:
        member = read_word(self._scanner)
        if len(self.members) == limits.LINK_SIGNS:
            raise self._scanner.error(member.span, f"One side of a link has at most {limits.LINK_SIGNS} signs.")
        self.members.append(member._replace(is_head=not self.members))
        return len(self.members) - 1

    def _arguments(self, parent: int) -> None:
        if self._scanner.accept("("):
            self._argument(parent)
            while self._scanner.accept(","):
                self._argument(parent)
            self._scanner.expect(")", "after the arguments", f"Commas stand between them. {_HOW}")

    def _argument(self, parent: int) -> None:
        scanner = self._scanner
        label = _ARC.fullmatch(scanner.peek().keyword)
        if not label:
            raise scanner.unexpected("the number of an argument, such as 1 or inv-1", _HOW)
        span, number, is_inverse = scanner.take().span, int(label["number"]), bool(label["inverse"])
        scanner.expect(":", "after the argument's number", _HOW)
        if variable := self._variable():
            if is_inverse:
                hint = "It names the word of which this one is an argument: walk( inv-1: across( 2: X ) )"
                raise scanner.error(variable.span, f"After inv-{number} stands a word, not a variable.", hint)
            name = variable.text.rstrip(_PRIMES)
            self.variables.setdefault(name, variable.span)
            self._add(Arc(parent, number, name, False, span))
            return
        child = self._word()
        self._add(Arc(child, number, parent, True, span) if is_inverse else Arc(parent, number, child, False, span))
        self._arguments(child)

    def _variable(self) -> Token | None:
        """As in Prolog, it begins with a capital."""
        scanner, token = self._scanner, self._scanner.peek()
        if token.kind != "word" or not _VARIABLE.fullmatch(token.text) or scanner.peek(1).keyword in ("(", "[", "+"):
            return None
        if token.text[0].isupper():
            scanner.lower_name("a variable")
            return token
        if _PRIMED_LETTER.fullmatch(token.text):
            hint = f"Write {token.text.upper()}. If it is a word, put it in quotes."
            raise scanner.error(token.span, "A variable begins with a capital.", hint)
        return None

    def _add(self, arc: Arc) -> None:
        if earlier := next((each for each in self.arcs if each[:2] == arc[:2]), None):
            message = f"Argument {arc.number} of {quoted(self.members[arc.holder].name)} is given twice."
            hint = f"inv-{arc.number} has filled it already." if earlier.is_inverse else "Keep one of them."
            raise self._scanner.error(arc.span, message, hint)
        self.arcs.append(arc)
