"""The headings of signs, lexical rules, links, link rules and schemas. `translator.signs` reads what is under them."""

import re
from collections.abc import Callable

from translator import limits
from translator.errors import SourceError
from translator.items.kinds import Item
from translator.items.sign_kinds import LexicalRule, Link, LinkRule, Schema, Sign, language_key
from translator.languages import language
from translator.rules.tokens import STRING, Scanner, skip_blank
from translator.signs import arc_notation, link_notation, syntax
from translator.signs.notation import WORD, SignScanner

_COMMENT = re.compile(rf"@[ \t]*(?P<text>.*)|{STRING}")
_LINK = re.compile("Link +", re.IGNORECASE)
_HEADING = re.compile(r"(?:Sign|Lexical-rule) [^\t\n]+ \(\w+\)|Link-rule \S|Link [^\t\n,;]+/", re.IGNORECASE)
_SCHEMA = re.compile(rf"Schema\s++{WORD}\s*+\(", re.IGNORECASE)
_WHOLE_SCHEMA = re.compile(rf"Schema {WORD} ?\([^()]*+\)\s*+\(\w+\)|(?-i:Schema [A-Z-]+\()", re.IGNORECASE)
_SCHEMA_EXAMPLE = "Schema MOTION(CREATURE, PLACE) (en)"


def begins_schema(text: str, position: int) -> bool:
    return bool(_SCHEMA.match(text, position))


def begins_sign_item(text: str) -> bool:
    """Surely so, even without its end. A word list may well begin with "sign" or "link"."""
    position = skip_blank(text, 0)
    has_heading = _HEADING.match(text, position) or _WHOLE_SCHEMA.match(text, position)
    keyword = _LINK.match(text, position)
    starts = (position, keyword.end()) if keyword else (position,)
    is_transfer_entry = any(arc_notation.begins_transfer_entry(text, start, surely=True) for start in starts)
    return bool(has_heading) or is_transfer_entry or link_notation.begins_bare_link(text, position)


def _reader(read: Callable[[SignScanner], Item]) -> Callable[[Scanner], Item]:
    def with_own_scanner(outer: Scanner) -> Item:
        scanner = SignScanner(outer.text, outer.position)
        item = read(scanner)
        outer.move_to(scanner.position)
        return item

    return with_own_scanner


def _description(scanner: SignScanner, start: int) -> str:
    comments = (found["text"] for found in _COMMENT.finditer(scanner.text, start, scanner.position))
    return next(filter(None, comments), "").strip()


def _language(scanner: SignScanner, example: str, is_named: bool = True) -> syntax.Name:
    hint = f"The first line looks like: {example}"
    scanner.expect("(", "and the code of a language", hint + ". A name of several words stands in quotes." * is_named)
    code = scanner.take_word("the code of a language", hint)
    try:
        language(code.text)
    except SourceError as error:
        raise scanner.error(code.span, error.message, error.hint) from None
    scanner.expect(")", "after the language", hint)
    return syntax.Name(code.text, code.span)


@_reader
def read_sign(scanner: SignScanner) -> Sign:
    start, name = scanner.position, scanner.name("the sign's word").text
    code = _language(scanner, "Sign apple (en) : count-noun")
    scanner.accept(":")
    is_derived = scanner.peek(1).keyword == "+"
    if not is_derived and scanner.at("finish", "<"):
        raise scanner.unexpected("the sign's type", "The first line looks like: Sign apple (en) : count-noun")
    parent = scanner.name("a word") if is_derived else scanner.lower_name("the sign's type")
    written = syntax.SignSyntax(name, code, parent, scanner.rule_use(), scanner.statements())
    scanner.finish("an equation")
    return Sign(language_key(name, code.text), scanner.text, _description(scanner, start), written)


@_reader
def read_lexical_rule(scanner: SignScanner) -> LexicalRule:
    start, name = scanner.position, scanner.lower_name("the rule's name").text
    code = _language(scanner, "Lexical-rule plural (es) : noun-inflection")
    type_ = scanner.lower_name("the rule's type") if scanner.accept(":") else None
    statements, spelling = scanner.statements(), scanner.spelling()
    written = syntax.LexicalRuleSyntax(name, code, type_, statements + scanner.statements(), spelling)
    scanner.finish("an equation, Suffix, Prefix, Letters, Irregular")
    return LexicalRule(language_key(name, code.text), scanner.text, _description(scanner, start), written)


@_reader
def read_link(scanner: SignScanner) -> Link:
    start = scanner.position
    written = (arc_notation.read_transfer_entry if arc_notation.has_arcs(scanner) else link_notation.read_link)(scanner)
    sense, exceptions = link_notation.read_sense(scanner), link_notation.read_exceptions(scanner)
    scanner.finish("an equation, Sense, Except")
    key = " / ".join(" ".join(map(str, side)) for side in written.sides) + f" [{sense}]" * bool(sense)
    if len(key) > limits.LINK_CHARACTERS:
        raise scanner.error(written.span, f"The link's words have more than {limits.LINK_CHARACTERS} characters.")
    return Link(key, scanner.text, _description(scanner, start), written, exceptions)


@_reader
def read_link_rule(scanner: SignScanner) -> LinkRule:
    start, name = scanner.position, scanner.lower_name("the rule's name").text
    written = link_notation.read_link_rule(scanner)
    scanner.finish("an equation")
    return LinkRule(name, scanner.text, _description(scanner, start), written)


@_reader
def read_schema(scanner: SignScanner) -> Schema:
    start, hint = scanner.position, f"The first line looks like: {_SCHEMA_EXAMPLE}"
    predicate = scanner.lower_name("the type of the predicate")
    scanner.expect("(", "and the types of the arguments", hint)
    arguments: list[syntax.Name] = []
    while not arguments or scanner.accept(","):
        arguments.append(scanner.lower_name("the type of an argument"))
        if len(arguments) > limits.SCHEMA_ARGUMENTS:
            raise scanner.error(arguments[-1].span, f"A schema has at most {limits.SCHEMA_ARGUMENTS} arguments.")
    scanner.expect(")", "after the arguments", f"Commas stand between them: {_SCHEMA_EXAMPLE}")
    written = syntax.SchemaSyntax(predicate, tuple(arguments), _language(scanner, _SCHEMA_EXAMPLE, is_named=False))
    scanner.finish("a full stop")
    key = language_key(str(written), written.language.text)
    return Schema(key, scanner.text, _description(scanner, start), written)
