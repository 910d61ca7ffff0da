"""What signs, lexical rules and links are written with: names, path equations and restrictions."""

import re
from typing import Literal, cast

from translator import limits
from translator.errors import Span, quoted
from translator.rules.tokens import BLANK_TEXT, STRING, Scanner, Token, skip_blank, string_literal
from translator.signs.descriptions import IllFormed
from translator.signs.hierarchy import ADDED_PREFIX, string_type
from translator.signs.spelling import Side, Spelling
from translator.signs.structures import Path
from translator.signs.syntax import Name, Restriction, RuleUse, Statement, word_of
from translator.text import DIRECTION_MARKS, one_line

WORD = rf"[^\s<>=:/()\[\],+&^.;@\"“”„↔⇒⇓{DIRECTION_MARKS}]+"
_OTHER_SPELLINGS = {"↔": "/", "<->": "/", "⇒": "=>", "⇓": "=>"}
_CHANGE = re.compile(r"\(\s*([^\s()]+)\s+([^\s()]+)\s*\)")
_SET_NAME = re.compile(r"![^\W\d_]")
_EQUATION_HINT = "Write <QUALIA> = animal, <A> = <B>, <QUALIA> <= sign <QUALIA>, or < in place of <= for a default."
KEYWORDS = ("finish", "except", "sense")


class SignScanner(Scanner):
    tokens = re.compile(
        rf"{BLANK_TEXT}(?:(?P<mark><->|<=|=>|[<>=:/()\[\],+&^.;↔⇒⇓])|(?P<word>{WORD})|(?P<string>{STRING})|(?P<end>\Z))"
    )

    def _scan(self, position: int) -> Token:
        token = super()._scan(position)
        return token._replace(keyword=_OTHER_SPELLINGS[token.keyword]) if token.keyword in _OTHER_SPELLINGS else token

    def touching(self, mark: str) -> Token | None:
        """Takes a mark that follows with no space between."""
        return self.accept(mark) if self.text.startswith(mark, self.position) else None

    def name(self, what: str) -> Name:
        if self.peek().kind not in ("word", "string"):
            raise self.unexpected(what)
        token = self.take()
        self.refuse_wrong_quotes(token, token)
        text = one_line(token.text)
        if not word_of(text).strip() or len(text) > limits.HEADWORD_CHARACTERS:
            hint = "A sense is told apart after the word, as in lamb_2."
            raise self.error(token.span, f"A name is a word of 1 to {limits.HEADWORD_CHARACTERS} characters.", hint)
        return Name(text, token.span)

    def lower_name(self, what: str) -> Name:
        """Of a type or a rule."""
        token = self.take_word(what)
        if len(token.text) > limits.LABEL_CHARACTERS:
            raise self.error(token.span, f"The name is longer than {limits.LABEL_CHARACTERS} characters.")
        if token.keyword.startswith(ADDED_PREFIX):
            message = "An added greatest lower bound cannot be named, as its number changes with the types."
            raise self.error(token.span, message, "Name each of its parents instead.")
        return Name(token.keyword, token.span)

    def rule_use(self) -> RuleUse | None:
        if not (plus := self.accept("+")):
            return None
        name = self.lower_name("a lexical rule after +").text
        return RuleUse(name, self.name("a word after &").text if self.accept("&") else "", self.since(plus))

    def statements(self) -> tuple[Statement, ...]:
        found: list[Statement] = []
        while self.at("<"):
            if len(found) == limits.EQUATIONS:
                raise self.error(self.peek().span, f"An item has at most {limits.EQUATIONS} equations.")
            found.append(self._statement())
            self.accept(",", ";")
        return tuple(found)

    def restrictions(self) -> tuple[Restriction, ...]:
        """Between commas: `human`, `SEX=female` or `QUALIA:SEX=female`."""
        found: list[Restriction] = []
        while not found or self.accept(","):
            first = self.peek()
            features = self._features() if first.kind == "word" and self.peek(1).keyword in ("=", ":") else ()
            if features:
                self.expect("=", "after the feature", "A restriction looks like [human] or [SEX=female].")
            found.append(Restriction(features, self._value(), self.since(first)))
            if len(found) > limits.EQUATIONS:
                raise self.error(first.span, f"A sign has at most {limits.EQUATIONS} restrictions.")
        return tuple(found)

    def spelling(self) -> Spelling | None:
        first = self.peek()
        letters: dict[str, str] = {}
        changes: dict[str, list[tuple[str, str]]] = {}
        while keyword := self.accept("letters", "suffix", "prefix", "irregular"):
            if keyword.keyword != "letters":
                changes.setdefault(keyword.keyword, []).extend(self._changes())
            elif _SET_NAME.fullmatch(self.peek().text):
                name = self.take().text
                letters[name] = self.take_word("the letters of the set").text
            else:
                raise self.unexpected("the name of a set of letters", "Write it like: Letters !v aeiou")
        if not changes:
            return None
        if "prefix" in changes and "suffix" in changes:
            raise self.error(self.since(first), "A rule has Prefix or Suffix, not both.", "Make two rules of it.")
        side: Side = "prefix" if "prefix" in changes else "suffix"
        if len(changes.get(side, ())) > limits.SPELLING_CHANGES:
            raise self.error(first.span, f"A rule has at most {limits.SPELLING_CHANGES} spelling changes.")
        try:
            return Spelling.of(side, changes.get(side, ()), letters, changes.get("irregular", ()))
        except IllFormed as fault:
            raise self.error(self.since(first), fault.message, "A set is named like: Letters !v aeiou") from None

    def finish(self, expected: str) -> None:
        """An item ends with Finish, or as in the papers with a full stop."""
        has_stop = self.accept(".")
        after = skip_blank(self.text, self.position)
        # What follows a full stop may be any item, so it is not scanned.
        if has_stop and not re.match(r"finish(?![^\s@])(?![ \t]*[/<↔(])", self.text[after : after + 50], re.IGNORECASE):
            return
        if not self.accept("finish"):
            raise self.unexpected(f"{expected} or “Finish”")

    def _changes(self) -> list[tuple[str, str]]:
        found = []
        while change := _CHANGE.match(self.text, skip_blank(self.text, self.position)):
            found.append((change[1], change[2]))
            self.move_to(change.end())
        if not found or self.at("("):
            raise self.unexpected(
                "a pair such as (y ies)", "A pair has the old form and the new. * stands for nothing."
            )
        return found

    def _statement(self) -> Statement:
        first = self.peek()
        path = self._path()
        if not (operator := self.accept("=", "<=", "<")):
            raise self.unexpected("=, <= or < after the path", _EQUATION_HINT)
        if operator.text == "=":
            return Statement(path, "=", self._path() if self.at("<") else self._value(), "", self.since(first))
        if self.peek().kind not in ("word", "string") or self.peek(1).keyword != "<":
            raise self.unexpected("a name and a path to inherit from", _EQUATION_HINT)
        parent = self.name("a name").text
        return Statement(path, cast(Literal["<=", "<"], operator.text), self._path(), parent, self.since(first))

    def _path(self) -> Path:
        self.expect("<", "to begin a path")
        features = () if self.at(">") else self._features()
        self.expect(">", "to end the path", "Colons stand between its features: <QUALIA : SEX>")
        return features

    def _features(self) -> Path:
        first = self.take_word("a feature")
        features = [first.text.upper()]
        while self.accept(":", "."):
            features.append(self.take_word("a feature").text.upper())
            if len(features) > limits.PATH_FEATURES:
                raise self.error(self.since(first), f"A path has at most {limits.PATH_FEATURES} features.")
        return tuple(features)

    def _value(self) -> str:
        if self.peek().kind == "string":
            return string_type(self.take().text)
        self.refuse_wrong_quotes(self.peek(), self.peek())
        if self.at(*KEYWORDS):
            raise self.unexpected("a type or a string")
        return self.lower_name("a type or a string").text


def name_literal(name: str) -> str:
    """A sign's name as the notation writes it."""
    is_plain = re.fullmatch(WORD, name) and name.lower() not in KEYWORDS and name[0] not in "'‘’‚«»`"
    return name if is_plain else string_literal(name)


def read_restrictions(text: str) -> tuple[Restriction, ...]:
    scanner = SignScanner(text)
    restrictions = scanner.restrictions()
    if scanner.peek().kind != "end":
        raise scanner.error(Span(0, len(text)), f"{quoted(text)} is not a list of restrictions.")
    return restrictions
