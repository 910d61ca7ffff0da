"""Searching trees with a condition."""

from random import Random

import pytest

from tests.translator.made_up import NOUNS, made_up_sentences
from tests.translator.support import GAVE, entry, lexicon, sentence
from translator.errors import SourceError
from translator.impact import terms_of
from translator.query import Query
from translator.trees.phrases import Tree

FUNCTIONS = """Define BEFORE-IT (n)
  If (MAIN has Descendent m ((BASE "dog")) and m before n) Then < Return (m); >;
Finish
"""


def found(condition, more=""):
    return [hit.word.word.form for hit in Query(condition).hits(Tree(sentence(GAVE)), lexicon(FUNCTIONS + more))]


@pytest.mark.parametrize(
    ("condition", "forms"),
    [
        ("CN ((CAT NOUN) (NUMBER Plur))", ["bones"]),
        ("CN ((CAT DET)) and CN has no Postbrother ((CAT AJP))", ["the"]),
        ('MAIN has Descendent ((BASE "bone"))', ["gave"]),
        ("MAIN has BEFORE-IT (CN) ((CAT NP))", ["bones", "in", "the", "garden", "."]),
        ('CN ((TARGET "x"))', ["dog"]),
    ],
)
def test_a_condition_finds_its_words(condition, forms):
    assert found(condition, entry("dog NOUN", "x")) == forms


def test_a_hit_has_the_nodes_that_were_bound():
    (hit,) = Query("CN ((CAT VERB)) has Postbrother p ((CAT PP))").hits(Tree(sentence(GAVE)), lexicon(FUNCTIONS))
    assert [(name, node.text) for name, node in hit.bindings] == [("P", "in the garden")]


def made_up_pattern(random, depth):
    spellings = [f'"{each}"' for word in NOUNS for each in (word, word.upper() + "S")]
    values = random.sample([*spellings, "dog", '"well-known"', '"nil"', "nil", "-"], random.randint(1, 2))
    node = f"(({random.choice(['BASE', 'FORM'])} {' '.join(values)}))"
    if depth == 0:
        return random.choice([node, node, "((CAT NOUN))"])
    one, other = made_up_pattern(random, depth - 1), made_up_pattern(random, depth - 1)
    joint = random.choice(["or", "and", ",", "before", "not after", "has Relative", "has no Relative"])
    return f"({one} {joint} {other})"


def made_up_search(random):
    parts = [
        f"{random.choice(['', '', 'not '])}CN has {random.choice(['', '', 'no '])}Relative "
        + made_up_pattern(random, random.randint(0, 1))
        for _ in range(random.randint(1, 2))
    ]
    return random.choice([" and ", " or "]).join(parts)


def test_the_words_that_a_condition_needs_are_in_every_sentence_that_it_finds():
    random, stack, narrowed = Random(0), lexicon(FUNCTIONS), 0
    trees = [Tree(each) for each in made_up_sentences(random, 12)]
    for condition in (made_up_search(random) for _ in range(300)):
        query = Query(condition)
        if needed := query.needed_words:
            for tree in trees:
                if any(query.hits(tree, stack)):
                    narrowed += 1
                    assert needed & terms_of(tree.sentence), (condition, tree.sentence.text)
    assert narrowed > 50


@pytest.mark.parametrize("condition", ["", "CN has", "CN ((CAT NP)) Then", "n ((CAT NP))", "CN ((BASE \0))"])
def test_what_is_no_condition_is_refused_with_its_place(condition):
    with pytest.raises(SourceError) as refusal:
        Query(condition)
    assert (refusal.value.line, bool(refusal.value.column)) == (1, True)
