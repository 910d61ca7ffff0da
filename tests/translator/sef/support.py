"""SEF entries over the shipped library, run on trees written by hand."""

from functools import cache

from tests.translator.support import items, sentence
from translator.items.source import MemorySource, folder_source
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.resources import FIXTURES
from translator.select import select
from translator.trees.phrases import Tree

EAT = "eat < v(obj)\n    < t((animate&-human).x ? fress | ess)."


@cache
def shipped():
    return folder_source(FIXTURES / "lexicons" / "en", FIXTURES / "lexicons" / "library")


def stack(*layers):
    source = shipped()
    for number, text in reversed(list(enumerate(layers, 1))):
        source = MemorySource(f"layer{number}", items(text), source)
    return Lexicon(source, "en", "de")


def clause(subject, verb, rest=""):
    """The subject is word 1 and the verb word 2."""
    return f"{subject}|NOUN|2|nsubj {verb}|VERB|0|root|fin {rest}"


def chosen(rows, *layers):
    choices = select(Tree(sentence(rows)), stack(*layers), explain=True)
    assert [each.error for each in choices if each.error] == []
    return choices


def verb_target(text, subject, verb, rest=""):
    return chosen(clause(subject, verb, rest), text)[1].target


def warnings(text):
    (item,) = items(text)
    return [(detail.message, text[slice(*detail.span)]) for _, detail in Linter(stack(text)).problems(item)]
