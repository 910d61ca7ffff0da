"""The items that are written over the type system: signs, lexical rules, links, link rules and schemas."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from translator.items.kinds import Item, Kind, lookup_of
from translator.signs import syntax
from translator.text import one_line, searchable

SIGN_KINDS: tuple[Kind, ...] = ("sign", "lexical-rule", "link", "link-rule", "schema")
_TOKEN = re.compile(r'[^\s()"/]+')
_SENSE = re.compile(r"_[^+&]*")
_JOINER = re.compile("[+&]")
# Two whole sentences. Anything else after "Example:", such as two words, is a comment like any other.
_EXAMPLE = re.compile(r"^[^@\n]*@[ \t]*example[ \t]*:(.{1,2000}?[.?!])[ \t]+[/↔][ \t](.+[.?!])[ \t]*$", re.I | re.M)


def terms_of(text: str) -> set[str]:
    """What an index holds for these names: each word and rule, and each word with the rules after it."""
    whole = [_SENSE.sub("", token) for token in _TOKEN.findall(searchable(text))]
    return {*whole, *(part for token in whole for part in _JOINER.split(token))} - {""} or {"-"}


def main_term(name: str) -> str:
    """The one to look a name up by: the longest is likely the rarest."""
    return max(terms_of(name), key=len)


def language_key(name: str, language: str) -> str:
    """Of a sign or a lexical rule. Two languages may spell a word alike."""
    return f"{name} ({language})"


def sign_lookup(word: str) -> str:
    """No word's lookup holds a space, so signs are never loaded with entries."""
    return f"sign {lookup_of(word)}"


@dataclass(frozen=True, eq=False)
class SignItem(Item):
    """`description` is the first comment."""

    description: str

    @property
    def lookup(self) -> str:
        return f"{self.kind} {lookup_of(self.key)}"

    @property
    def search_text(self) -> str:
        # The index of who mentions what is made from this.
        return searchable(" ".join(dict.fromkeys(self._mentions())))

    def needs(self, kind: Kind, name: str, language: str, pair: tuple[str, str]) -> bool:
        """Whether it names this sign or lexical rule, in a lexicon of this pair of languages."""
        return (kind, name, language) in self._references(pair)

    def _references(self, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
        raise NotImplementedError

    def _own_names(self) -> list[str]:
        return [self.key]

    def _mentions(self) -> list[str]:
        return [*self._own_names(), *(name for _, name, _ in self._references(("", "")))]


@dataclass(frozen=True, eq=False)
class Sign(SignItem):
    kind = "sign"
    written: syntax.SignSyntax

    @property
    def lookup(self) -> str:
        return sign_lookup(syntax.word_of(self.written.name))

    def _own_names(self) -> list[str]:
        names = self.written.name, self.written.stated_spelling, self._origin if self.written.rule else None
        return list(filter(None, names))

    def _references(self, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
        _, (language, _), parent, rule, statements = self.written
        yield from (("sign", each.parent, language) for each in statements if each.parent)
        if rule:
            yield from _of_member(syntax.Member(*parent, rules=(rule,)), language)

    def _contents(self) -> str:
        return " · ".join(filter(None, (self._origin, self.description)))

    @property
    def _origin(self) -> str:
        return f"{self.written.parent.text}{self.written.rule or ''}"


@dataclass(frozen=True, eq=False)
class LexicalRule(SignItem):
    kind = "lexical-rule"
    written: syntax.LexicalRuleSyntax

    def _own_names(self) -> list[str]:
        return [self.written.name]

    def _references(self, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
        return _inherited(self.written.statements, self.written.language.text)

    def _contents(self) -> str:
        return self.description


@dataclass(frozen=True, eq=False)
class LinkingItem(SignItem):
    """A link or a link rule. Its `examples` are sentences, each with its translation."""

    @property
    def examples(self) -> list[tuple[str, str]]:
        return [(one_line(source), one_line(target)) for source, target in _EXAMPLE.findall(self.text)]

    @property
    def has_examples(self) -> bool:
        return bool(self.examples)


@dataclass(frozen=True, eq=False)
class Link(LinkingItem):
    """`exceptions` are link rules that do not apply to it."""

    kind = "link"
    written: syntax.LinkSyntax
    exceptions: tuple[syntax.Name, ...]

    def _references(self, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
        return _of_link(self.written, pair)

    def _contents(self) -> str:
        return " · ".join(filter(None, (self.written.type and self.written.type.text, self.description)))


@dataclass(frozen=True, eq=False)
class LinkRule(LinkingItem):
    kind = "link-rule"
    written: syntax.LinkRuleSyntax

    def _references(self, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
        stand_ins = {("sign", each.name, language) for each, language in zip(self.written.pattern, pair, strict=True)}
        for pattern, language in zip(self.written.pattern, pair, strict=True):
            yield from (each for each in _of_member(pattern, language) if each not in stand_ins)
        yield from (each for each in _of_link(self.written.output, pair) if each not in stand_ins)

    def _contents(self) -> str:
        return self.description


@dataclass(frozen=True, eq=False)
class Schema(SignItem):
    kind = "schema"
    written: syntax.SchemaSyntax

    def _references(self, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
        return iter(())

    def _own_names(self) -> list[str]:
        return [self.key, self.description]

    def _contents(self) -> str:
        return self.description


def _of_link(link: syntax.LinkSyntax, pair: tuple[str, str]) -> Iterator[tuple[Kind, str, str]]:
    for side, language in zip(link.sides, pair, strict=True):
        for member in side:
            yield from _of_member(member, language)
    for statement in link.statements:
        yield from _inherited((statement,), pair[syntax.side_of(statement.path)])


def _of_member(member: syntax.Member, language: str) -> Iterator[tuple[Kind, str, str]]:
    yield from (("sign", name, language) for name in (member.name, *(use.second for use in member.rules)) if name)
    yield from (("lexical-rule", use.name, language) for use in member.rules)


def _inherited(statements: tuple[syntax.Statement, ...], language: str) -> Iterator[tuple[Kind, str, str]]:
    """A rule inherits from signs, and at its root from rules."""
    for path, _, _, parent, _ in statements:
        if parent:
            yield ("sign", parent, language) if path else ("lexical-rule", parent.lower(), language)
