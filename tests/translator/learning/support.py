"""Small trees, and a course of learning over them."""

from collections import defaultdict

from tests.translator.support import lexicon, sentence
from translator.learning.bulk import Course
from translator.learning.occurrences import Occurrence
from translator.resources import FIXTURES
from translator.select import select
from translator.trees.phrases import Tree

LIBRARY = (FIXTURES / "lexicons" / "library" / "functions.lex").read_text("utf-8")


def clause(text):
    """Such as "We play the piano": a pronoun, a verb, an article and a noun."""
    subject, verb, article, noun = text.removesuffix(".").split()
    return Tree(sentence(f"{subject}|PRON|2|nsubj {verb}|VERB|0|root|fin {article}|DET|4|det {noun}|NOUN|2|obj"))


def among(word, others):
    """The word and then others, with no structure that a cue could use."""
    rest = (f"{each}|NOUN|1|dep" for each in others.split())
    return Tree(sentence(" ".join([f"{word}|NOUN|0|root", ",|PUNCT|1|punct", *rest])))


def played(**nouns_by_target):
    pairs = ((target, noun) for target, nouns in nouns_by_target.items() for noun in nouns.split())
    return [Occurrence(clause(f"We play the {noun}"), 2, target) for target, noun in pairs]


def stack(*layers):
    return lexicon(*layers, LIBRARY)


def lessons(occurrences, *layers, is_derived=False):
    by_headword = defaultdict(list)
    for each in occurrences:
        by_headword[each.leaf.word.lemma].append(each)
    course = Course(by_headword, stack(*layers), lambda each: clause(each.text), "table.tsv", lambda _: is_derived)
    return list(course)


def target(tree, word_id, *layers):
    return select(tree, stack(*layers))[word_id - 1].target
