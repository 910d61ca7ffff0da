import subprocess
import sys

import pytest

from tests.translator.support import entry, lexicon, sentence
from translator import analysis
from translator.analysis import analyse
from translator.errors import SourceError
from translator.items.sentence_notation import sample_tree_text
from translator.select import select
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence
from translator.trees.unparsed import unparsed

ROWS = 'Say|VERB|0|root "|PUNCT|3|punct~ don\'t|X|1|{}~ "|PUNCT|3|punct~ .|PUNCT|1|punct'
SAMPLE = sample_tree_text(sentence(ROWS.format("obj")))


@pytest.fixture(autouse=True)
def no_parser(monkeypatch):
    monkeypatch.setattr(analysis, "english_parser", lambda model: None)


@pytest.mark.parametrize("text", ['Say "don\'t".', "Say “don’t”.", "Say  « don't » .", "Say ``don't''."])
def test_a_sample_tree_is_found_whatever_the_spacing_and_quotes(text):
    tree, origin = analyse(Sentence("7", text), lexicon(SAMPLE))
    assert (origin, tree.sentence.id, tree.sentence.text, len(tree.leaves)) == ("sample", "7", text, 5)


@pytest.mark.parametrize("text", ['say "don\'t".', 'Say "don\'t"?', 'Say "do n\'t".'])
def test_another_sentence_does_not_get_the_sample_tree(text):
    assert analyse(Sentence("1", text), lexicon(SAMPLE)).origin != "sample"


def test_the_upper_layers_tree_wins_even_if_the_lower_is_spelled_exactly():
    upper = sample_tree_text(sentence(ROWS.format("ccomp"))._replace(text="Say “don’t”."))
    tree, _ = analyse(Sentence("1", 'Say "don\'t".'), lexicon(upper, SAMPLE))
    assert tree.leaves[2].word.deprel == "ccomp"


def test_a_sample_tree_may_be_longer_than_any_key():
    long = sentence("go|VERB|0|root " + "again|ADV|1|advmod " * 100)
    stack = lexicon(sample_tree_text(long))
    assert analyse(Sentence("1", long.text), stack).origin == "sample"
    assert analyse(Sentence("1", long.text + " again"), stack).origin == "grammar"


def test_a_sentence_that_comes_with_a_tree_keeps_it():
    tree, origin = analyse(sentence(ROWS.format("ccomp")), lexicon(SAMPLE))
    assert (origin, tree.leaves[2].word.deprel) == ("given", "ccomp")


def test_in_a_flat_tree_words_still_find_their_entries():
    stack = lexicon(entry("dog NOUN", "1") + entry("run VERB", "2") + entry("ice cream NOUN", "3"))
    tree = Tree(unparsed(Sentence("1", "Dogs ran, ice cream melted."), "en"))
    assert [choice.target for choice in select(tree, stack)] == ["1", "2", None, "3", "", None, None]


def test_reading_text_without_a_parser_does_not_load_spacy():
    script = (
        "import sys, translator.analysis as a; from translator.rough.parser import parse_roughly; "
        "parse_roughly(a.Sentence('1', 'Dogs ran.')); "
        "sys.exit('spacy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "empty"), (" \u200f", "empty"), ("a\0", "U\\+0000"), ("a\udc80", "U\\+DC80"), ("a " * 5000, "too long")],
    ids=range(5),
)
def test_text_that_is_no_sentence_is_refused(text, message):
    with pytest.raises(SourceError, match=message):
        analyse(Sentence("1", text), lexicon(""))
