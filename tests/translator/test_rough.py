import random

import pytest

from tests.benchmarks.rough_accuracy import TABLES, example_outcomes, table_outcomes
from translator import limits
from translator.errors import SourceError
from translator.rough.parser import parse_roughly
from translator.trees.english.tables import table
from translator.trees.sentence import Sentence, check_tree, text_of


def words_of(text):
    return parse_roughly(Sentence("1", text)).words


def share(outcomes):
    held = [holds for _, holds in outcomes]
    return sum(held) / len(held)


@pytest.mark.parametrize("name", ["rough-word-choice.tsv", "sentences.tsv"])
def test_nine_in_ten_word_choices_hold_without_stored_trees(name):
    assert share(table_outcomes(TABLES / name, parse_roughly)) >= 0.9


@pytest.mark.parametrize("pair", ["en-he", "en-de"])
def test_so_do_the_starters_examples(pair):
    assert share(example_outcomes(pair, parse_roughly)) >= 0.9


@pytest.mark.parametrize(
    ("text", "relations"),
    [
        ("Ron's sister can't give up.", "nmod:poss:3 case:1 nsubj:6 aux:6 advmod:6 root:0 compound:prt:6"),
        ("Dana Smith is a bus driver.", "nsubj:6 flat:1 cop:6 det:6 compound:6 root:0"),
        ("It has been eaten by mice.", "nsubj:pass:4 aux:4 aux:pass:4 root:0 case:6 obl:agent:4"),
        ("We buy apples, pears and figs.", "nsubj:2 root:0 obj:2 conj:3 cc:7 conj:3"),
        ("She sat, ate and left.", "nsubj:2 root:0 conj:2 cc:6 conj:2"),
        ("If it rains, we stay.", "mark:3 nsubj:3 advcl:6 nsubj:6 root:0"),
        ("The man she avoids left.", "det:2 nsubj:5 nsubj:4 acl:relcl:2 root:0"),
        ("What are you waiting for?", "obl:4 aux:4 nsubj:4 root:0 case:1"),
        ("There are two dogs.", "expl:2 root:0 nummod:4 nsubj:2"),
        ("He gave the dog food.", "nsubj:2 root:0 det:4 iobj:2 obj:2"),
        ("The zorbs glimmed a frumious wug.", "det:2 nsubj:3 root:0 det:6 amod:6 obj:3"),
        ("RON RETURNED THE BOOK", "nsubj:2 root:0 det:4 obj:2"),
        ("Ron left. Rina stayed.", "nsubj:2 root:0 nsubj:5 parataxis:2"),
    ],
)
def test_rows_are_those_of_universal_dependencies(text, relations):
    assert " ".join(f"{word.deprel}:{word.head}" for word in words_of(text) if word.upos != "PUNCT") == relations


def test_words_have_lemmas_tags_and_features():
    words = words_of("The children weren’t taken to Paris.")
    assert [word.lemma for word in words] == ["the", "child", "be", "not", "take", "to", "Paris", "."]
    assert [word.upos for word in words] == ["DET", "NOUN", "AUX", "PART", "VERB", "ADP", "PROPN", "PUNCT"]
    assert (words[1].feats, words[4].feats) == ("Number=Plur", "Tense=Past|VerbForm=Part|Voice=Pass")


def test_without_a_full_parse_the_largest_phrases_are_joined():
    words = words_of("the the Ron returned the old book")
    assert [(word.deprel, word.head) for word in words[2:]] == [
        ("nsubj", 4),
        ("root", 0),
        ("det", 7),
        ("amod", 7),
        ("obj", 4),
    ]


def any_texts():
    yield from (".", "?! …", "'", "'s", "n't", "שָׁלוֹם 😀", "İ'S ǅ ß's", "$", "(", "a@b.c www.x.org/?a=1", "-" * 9000)
    chance = random.Random(1)
    forms = " ".join([*table("rough-words")["closed"].values(), *['Ron saw old dogs running , . ? " ('] * 20]).split()
    for _ in range(300):
        yield " ".join(chance.choices(forms, k=chance.randint(1, 14)))
    yield " ".join(chance.choices(forms, k=limits.SENTENCE_WORDS // 2))


def test_any_text_gives_one_tree_with_all_its_words():
    for text in any_texts():
        words = words_of(text)
        check_tree(words)
        assert text_of(words) == text


def test_too_many_words_are_refused():
    with pytest.raises(SourceError, match="too long"):
        words_of("go " * (limits.SENTENCE_WORDS + 1))
