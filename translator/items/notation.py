"""Reads one item from its text."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from translator import limits
from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.items.kinds import Entry, Example, Features, Function, Item, WordList
from translator.items.plain_entries import read_plain_entry
from translator.items.sef_notation import begins_sef, has_transfer, read_sef_entry
from translator.items.sentence_notation import read_sample_tree, read_test
from translator.items.sign_notation import (
    begins_schema,
    read_lexical_rule,
    read_link,
    read_link_rule,
    read_schema,
    read_sign,
)
from translator.rules import syntax
from translator.rules.attributes import OF_THE_TREE, SETTABLE, TARGET, put_attribute, target_parts, word_category
from translator.rules.pair_parser import parse_pair
from translator.rules.program_parser import INSTRUCTIONS, RULE_NUMBER, parse_entry_body, parse_function_body
from translator.rules.relations import RELATIONS
from translator.rules.tokens import Scanner, Token, string_literal
from translator.sef.tokens import skip_comments
from translator.signs.arc_notation import begins_transfer_entry
from translator.signs.link_notation import begins_bare_link, begins_bare_sign
from translator.text import DIRECTION_MARKS, fold, one_line, pieces, refuse_control_characters
from translator.trees.tags import WORD_CATEGORIES

_NAME = re.compile(r"[^\W\d_][\w.-]{0,63}")
_PLAIN_HEADWORD = re.compile(rf"""(?!['‘’‚«»`].+['‘’‚«»`]$)[^\s"“”„@{DIRECTION_MARKS}]+""")
_COMMENT = re.compile(r"@[ \t]*([^\n]*)")
# Strings and other comments are matched only to be passed over. An unfinished example goes on in the next comment.
_EXAMPLE = re.compile(
    r"@[ \t]*example[ \t]*:[ \t]*(?P<sentence>\S.*(?:(?<![.?!\"”\s])\n[ \t]*@[ \t]*(?!example\b)(?-i:[a-z]).*)*)"
    r'|@.*|"(?:[^"”\\\n]|\\.)*+["”]|[“„][^“”"\n]*+[“”"]',
    re.IGNORECASE,
)
_HEADING_WORDS = re.compile(r"[^();:@]*(?=\s|$)")
_LIST_SEPARATOR = re.compile("[,;]")
HOW_TO_BEGIN = "An entry begins like: Start book NOUN"
_SHORT_CHARACTERS = 4_000
_CATEGORY_HINT = f"The parts of speech are {', '.join(WORD_CATEGORIES)}."


def parse_item(text: str) -> Item:
    """The one item in `text`, which must be normalized. Its spans are offsets in `text`."""
    return (_parse_short if len(text) <= _SHORT_CHARACTERS else _parse_long)(text)


def parse_afresh(text: str) -> Item:
    if len(text) > limits.ITEM_CHARACTERS:
        raise SourceError(f"The item is longer than the limit of {limits.ITEM_CHARACTERS:,} characters.", line=1)
    refuse_control_characters(text)
    if plain := read_plain_entry(text):
        return plain
    scanner = Scanner(text)
    item = read_item(scanner)
    scanner_end = scanner.position
    scanner.move_to(skip_comments(text, scanner_end))
    if scanner.peek().kind != "end":
        last = "the full stop" if text[scanner_end - 1] == "." else "“Finish”"
        raise scanner.unexpected(f"nothing after {last}", "Write one item at a time; import a .lex file for several.")
    return item


# Each pause in typing parses a draft, so only few of the long ones may be kept.
_parse_short, _parse_long = lru_cache(maxsize=20_000)(parse_afresh), lru_cache(maxsize=128)(parse_afresh)


def read_item(scanner: Scanner) -> Item:
    """The item at the scanner, which is left just after its `Finish` or full stop."""
    scanner.move_to(skip_comments(scanner.text, scanner.position))
    if _begins_link(scanner.text, scanner.position):
        return read_link(scanner)
    if begins_bare_sign(scanner.text, scanner.position):
        hint = f"Begin it like: Sign {scanner.peek().text} (en) : {scanner.peek(1).text}"
        raise scanner.error(scanner.peek().span, "A sign needs a heading with its language.", hint)
    if is_sef(scanner.text, scanner.position):
        return read_sef_entry(scanner)
    reader = _READERS.get(scanner.peek().keyword)
    if reader is None:
        hint = did_you_mean(scanner.peek().text, map(str.capitalize, _READERS)) or HOW_TO_BEGIN
        raise scanner.unexpected("Start, Define, Features, List, Tree, Test, Sign, Link or another heading", hint)
    scanner.take()
    return reader(scanner)


def is_sef(text: str, position: int = 0) -> bool:
    """Whether the item that begins here is an SEF entry, even a faulty one. Its headword may be "start" or "list"."""
    position = skip_comments(text, position)
    if _begins_link(text, position) or begins_bare_sign(text, position):
        return False
    if _has_heading(text, position):
        return begins_sef(text, position, surely=True)
    line = text[position : position + limits.HEADWORD_CHARACTERS].partition("\n")[0]
    return begins_sef(text, position) or has_transfer(line) or line.startswith("/*")


def starts_with_item(text: str) -> bool:
    """Whether the first word after any comments is one that begins an item."""
    position = skip_comments(text, 0)
    is_transfer_entry = begins_transfer_entry(text, position, surely=True)
    return _has_heading(text, position) or is_transfer_entry or begins_bare_link(text, position)


def _begins_link(text: str, position: int) -> bool:
    """Without its heading, as one of the papers prints it. Its first word may be "start" or "list"."""
    surely = _has_heading(text, position)
    return begins_bare_link(text, position) or begins_transfer_entry(text, position, surely)


def _has_heading(text: str, position: int) -> bool:
    word = _NAME.match(text, position)
    return (word is not None and word[0].lower() in _RESERVED) or begins_schema(text, position)


def new_entry_text(headword: str, category: str | None) -> str:
    """An entry that waits for its target."""
    written = headword if _PLAIN_HEADWORD.fullmatch(headword) else string_literal(headword)
    return f"Start {written} {category or ''}".rstrip() + '\n  default: Put (TARGET "");\nFinish'


def _headword(scanner: Scanner) -> tuple[str, str, str | None]:
    """The key, the headword and its part of speech, from the rest of the item's first line."""
    if scanner.rest_of_line()[:1] in ("", "@"):
        hint = 'It stands on the first line, in quotes if it starts with @: Start "@home" NOUN'
        raise scanner.error(Span(scanner.position - 1, scanner.position), "The headword is missing.", hint)
    first = scanner.take_raw()
    words, category = [first], None
    while len(words) <= limits.HEADWORD_CHARACTERS and _heading_goes_on(scanner, words):
        words.append(scanner.take_raw())
    if len(words) > 1:
        last = words.pop()
        category = word_category(last.text)
        if category is None:
            hint = did_you_mean(last.text, WORD_CATEGORIES) or f"{_CATEGORY_HINT} Without one, quote several words."
            raise scanner.error(last.span, f"{quoted(last.text)} is not a part of speech.", hint)
    scanner.refuse_wrong_quotes(first, words[-1])
    headword = one_line(" ".join(word.text for word in words))
    if not pieces(headword) or len(headword) > limits.HEADWORD_CHARACTERS:
        raise scanner.error(first.span, f"A headword has 1 to {limits.HEADWORD_CHARACTERS} characters.")
    return f"{headword} {category}" if category else headword, headword, category


def _heading_goes_on(scanner: Scanner, heading: list[Token]) -> bool:
    """Whether the first line goes on with more of its heading, rather than a statement, a feature or a comment."""
    line = scanner.rest_of_line()
    words = line.split(maxsplit=2)
    if not words:
        return False
    # Up to its part of speech a heading may hold any word: "put an end to VERB", "catch 22 NOUN".
    plain = _HEADING_WORDS.match(line)
    category_ahead = bool(plain and any(map(word_category, plain[0].split())))
    if category_ahead != (len(heading) > 1 and bool(word_category(heading[-1].text))):
        return category_ahead
    word = re.split(r"[(;]", words[0])[0].lower()
    is_label = ":" in word or "".join(words[1:2]).startswith(":") or bool(RULE_NUMBER.fullmatch(word))
    return not (is_label or word in ("", "finish", *INSTRUCTIONS) or word.startswith("@"))


def _name(scanner: Scanner, what: str) -> Token:
    token = scanner.take_word(what)
    if not _NAME.fullmatch(token.text):
        hint = "A name starts with a letter and goes on with up to 63 letters, digits and hyphens."
        raise scanner.error(token.span, f"{quoted(token.text)} cannot be {what}.", hint)
    return token


def _entry(scanner: Scanner) -> Entry:
    key, headword, category = _headword(scanner)
    program = parse_entry_body(scanner)
    return Entry(key, scanner.text, headword, category, program, tuple(_examples(scanner, program)))


def _examples(scanner: Scanner, program: syntax.Program) -> Iterator[Example]:
    """Each example belongs to the nearest `Put` above it that gives the entry's own word a target."""
    found = _EXAMPLE.finditer(scanner.text, program.statements[0].span.start, scanner.position)
    comments = [comment for comment in found if comment["sentence"]]
    if not comments:
        return
    puts = [
        (pair, statement.name)
        for statement in program.statements
        for put in syntax.puts_in(statement.instruction)
        for pair in put.pairs
        if put.node == syntax.CURRENT_NODE and put_attribute(pair.attribute) == TARGET
    ]
    above = 0
    for comment in comments:
        while above < len(puts) and puts[above][0].span.end <= comment.start():
            above += 1
        if above:
            pair, rule = puts[above - 1]
            sentence = one_line(re.sub(r"\n[ \t]*@", " ", comment["sentence"]))
            yield Example(sentence, rule, " ".join(text for text, _ in target_parts(pair)))


def _function(scanner: Scanner) -> Function:
    name = _name(scanner, "a function's name")
    if name.keyword in RELATIONS:
        raise scanner.error(name.span, f"{name.text} is a built-in relation.", "Choose another name.")
    program = parse_function_body(scanner)
    comment = _COMMENT.search(scanner.text, name.span.end, program.statements[0].span.start)
    return Function(name.text.upper(), scanner.text, name.text, program, comment[1].strip() if comment else "")


def _check_feature_name(scanner: Scanner, name: str, span: Span) -> None:
    if name in OF_THE_TREE or name in SETTABLE:
        raise scanner.error(span, f"{name} is a built-in attribute.", "Choose another name for the feature.")


def _features(scanner: Scanner) -> Features:
    key, headword, category = _headword(scanner)
    values: dict[str, str] = {}
    while not values or scanner.at("("):
        pair = parse_pair(scanner)
        _check_feature_name(scanner, pair.attribute, pair.span)
        if pair.attribute in values:
            raise scanner.error(pair.span, f"{pair.attribute} is given twice.", "Keep one of them.")
        values[pair.attribute] = ",".join(fold(value.text) for value in pair.values)
        scanner.accept(";", ",")
    scanner.expect("Finish", "after the features", "A feature looks like (HUMAN +).")
    return Features(key, scanner.text, headword, category, values)


def _word_list(scanner: Scanner) -> WordList:
    name = _name(scanner, "a list's name")
    _check_feature_name(scanner, name.text.upper(), name.span)
    members: set[str] = set()
    while True:
        token = scanner.take_raw()
        if token.kind == "end":
            raise scanner.unexpected("“Finish”", "A list ends with Finish.")
        if token.keyword == "finish" and scanner.rest_of_line()[:1] in ("", "@"):
            return WordList(name.text.upper(), scanner.text, frozenset(members - {""}))
        if token.kind == "word" and _starts_item(scanner, token):
            hint = f"End the list with Finish. If {token.text} is one of its words, put it in quotes."
            raise scanner.error(token.span, "A new item starts inside this list.", hint)
        words = [token.text] if token.kind == "string" else _LIST_SEPARATOR.split(token.text)
        if token.kind == "word" and any(mark in token.text for mark in '()"“”'):
            hint = 'A list is just words: List OFFICE office, post, "(this)" Finish'
            raise scanner.error(token.span, f"{quoted(token.text)} cannot stand in a list without quotes.", hint)
        members.update(fold(word.strip()) for word in words)


def _starts_item(scanner: Scanner, token: Token) -> bool:
    at_line_start = scanner.text[token.span.start - 1] == "\n"
    return at_line_start and token.keyword in _RESERVED and token.text[0].isupper() and bool(scanner.rest_of_line())


_READERS: dict[str, Callable[[Scanner], Item]] = {
    "start": _entry,
    "define": _function,
    "features": _features,
    "list": _word_list,
    "tree": read_sample_tree,
    "test": read_test,
    "sign": read_sign,
    "lexical-rule": read_lexical_rule,
    "link": read_link,
    "link-rule": read_link_rule,
    "schema": read_schema,
}
# Stored lists and SEF entries may have the word "schema" anywhere, so it is a heading only before a predicate.
_RESERVED = _READERS.keys() - {"schema"}
