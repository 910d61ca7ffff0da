"""Gives a sentence its tree: a stored correction first, else the parser's, else a grammar's."""

import shlex
import sys
from functools import cache
from typing import Literal, NamedTuple

from translator.errors import SourceError
from translator.lexicon import Lexicon
from translator.text import pieces, refuse_control_characters
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, check_length
from translator.trees.spacy_parser import SpacyParser, find_model
from translator.trees.unparsed import unparsed

Origin = Literal["given", "sample", "parser", "grammar", "unparsed"]
_PARSED_LANGUAGE = "en"


class Analysis(NamedTuple):
    tree: Tree
    origin: Origin


def analyse(sentence: Sentence, lexicon: Lexicon, model: str = "") -> Analysis:
    """A sentence that comes with its words keeps them. `model` is a spaCy pipeline's name or folder."""
    if sentence.words:
        return Analysis(Tree(sentence), "given")
    check_sentence(sentence.text)
    if sample := lexicon.sample_tree(sentence.text):
        return Analysis(Tree(sentence._replace(words=sample.words)), "sample")
    parsed, origin = parse(sentence, lexicon.source.code, model)
    if origin == "unparsed" and (by_grammar := _by_grammar(sentence, lexicon)):
        return Analysis(Tree(by_grammar), "grammar")
    return Analysis(Tree(parsed), origin)


def _by_grammar(sentence: Sentence, lexicon: Lexicon) -> Sentence | None:
    # Imported late: the grammar's modules would slow the start of commands that have their trees.
    from translator.lexemes.rows import parsed
    from translator.reversible.grammar import has_grammar

    return parsed(sentence, lexicon) if has_grammar(lexicon.source.code) else None


def parse(sentence: Sentence, language: str, model: str = "") -> tuple[Sentence, Origin]:
    """The sentence with words that depend on no lexicon: the parser's, else rough ones, else a flat stand-in."""
    check_sentence(sentence.text)
    if not _is_english(language):
        return unparsed(sentence, language), "unparsed"
    if parser := english_parser(model):
        return parser.parse(sentence), "parser"
    # Imported late, as the other grammar is.
    from translator.rough.parser import parse_roughly

    return parse_roughly(sentence), "grammar"


def parsed_origin(language: str, model: str = "") -> Origin:
    """The origin that `parse` gives every sentence."""
    if not _is_english(language):
        return "unparsed"
    return "parser" if english_parser(model) else "grammar"


def is_rough(origin: str, language: str) -> bool:
    """Whether a tree only stands in for that of a parser model which is not installed."""
    return origin == "grammar" and _is_english(language)


def _is_english(language: str) -> bool:
    return language.partition("_")[0] == _PARSED_LANGUAGE


def check_sentence(text: str) -> None:
    check_length(characters=len(text))
    refuse_control_characters(text)
    if not pieces(text):
        raise SourceError("The sentence is empty.", hint="Type at least one word.")


@cache
def english_parser(model: str = "") -> SpacyParser | None:
    found = find_model(model)
    return SpacyParser(found) if found else None


def notice_of(origin: Origin, language: str) -> str | None:
    """What to tell a user about a tree of this origin, if anything."""
    if is_rough(origin, language):
        return why_rough()
    return why_unparsed(language) if origin == "unparsed" else None


def why_rough() -> str:
    return _without_model("so trees are rough: they come from a small grammar, and a rule may misread a word's role.")


def why_unparsed(language: str) -> str:
    """What to tell a user whose sentence got no tree."""
    effect = "so words have no part of speech and rules that look at the tree do not hold."
    if _is_english(language):
        return _without_model(effect)
    return f"Only English can be parsed, {effect} Load a CoNLL-U file, or correct the tree."


def _without_model(effect: str) -> str:
    command = f"{shlex.quote(sys.executable)} -m spacy download en_core_web_sm"
    return f"No parser model is installed, {effect} To get a model, run this and restart: {command}"
