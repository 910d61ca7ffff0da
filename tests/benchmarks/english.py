"""The English sentences of the public data, with their trees."""

from itertools import cycle

from tests.benchmarks.measuring import DATA
from translator.analysis import parse
from translator.trees import conllu
from translator.trees.reading import read_sentences
from translator.trees.sentence import Sentence


def sentences_in(pattern):
    return [each for path in sorted(DATA.glob(pattern)) for each in read_sentences(path.read_text("utf-8").split("\n"))]


def every_sentence():
    """Those of the treebanks, then those of the tables as the parser reads them. No text occurs twice."""
    given = {each.text: each for each in (*sentences_in("treebanks/en_*.conllu"), *sentences_in("brackets/*.ptb"))}
    tables = sorted((*DATA.glob("senses/*-en-*.tsv"), *DATA.glob("parallel/*-en-*.tsv")))
    texts = dict.fromkeys(row.split("\t")[0] for path in tables for row in path.read_text("utf-8").splitlines()[1:])
    return [*given.values(), *(parse(Sentence("", text), "en")[0] for text in texts if text not in given)]


def word_count(sentences):
    return sum(len(each.words) for each in sentences)


def repeated(sentences, words):
    """The sentences over and over, until they hold so many words."""
    for sentence in cycle(sentences):
        if words <= 0:
            return
        words -= len(sentence.words)
        yield sentence


def as_conllu(sentence):
    return f"# text = {sentence.text}\n{conllu.write_rows(sentence.words)}\n\n"
