"""How good and how fast the trees are that English gets without a parser model.

Run from the repository's root: python -m tests.benchmarks.rough_accuracy [--misses] [--model] [TREEBANK.conllu...]
With --model it measures the installed spaCy pipeline instead. No sample tree is used.
"""

import csv
import statistics
import sys
import time
from collections import Counter
from functools import cache
from itertools import accumulate
from pathlib import Path

from translator.analysis import english_parser
from translator.items.source import folder_source, read_folder
from translator.lexicon import Lexicon
from translator.regression import cases_of, judge
from translator.resources import FIXTURES
from translator.rough.parser import parse_roughly
from translator.select import select
from translator.trees import conllu
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence

TABLES = Path(__file__).parents[1] / "fixtures"
SHORT = 15


@cache
def starter(pair):
    folders = (FIXTURES / "lexicons" / name for name in (pair, "en", "library"))
    return Lexicon(folder_source(*folders), *pair.split("-"))


def table_outcomes(path, parse):
    """Each row's sentence, and whether its word gets its target. `old#2` is the second "old"."""
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            form, _, nth = row["word"].partition("#")
            choices = select(Tree(parse(Sentence("", row["sentence"]))), starter(row.get("lexicon", "en-he")))
            targets = [each.target for each in choices if each.word.form == form]
            yield row["sentence"], targets[int(nth or 1) - 1 :][:1] == [row["target"].strip('"')]


def example_outcomes(pair, parse):
    for case in (case for item in read_folder(FIXTURES / "lexicons" / pair) for case in cases_of(item)):
        choices = select(Tree(parse(Sentence("", case.sentence.text))), starter(pair))
        yield case.sentence.text, all(check.passed for check in judge(case, choices))


def by_span(words):
    """Words by their characters, so that two tokenizations compare. One that is cut otherwise counts as wrong."""
    ends = [0, *accumulate(len(word.form) for word in words)]
    return {(ends[word.id - 1], ends[word.id]): (word, ends[word.head]) for word in words}


def treebank_scores(sentences, parse):
    right, times = Counter(), []
    for gold in sentences:
        start = time.process_time()
        found = by_span(parse(gold._replace(words=())).words)
        times.append(1000 * (time.process_time() - start))
        for span, (word, head) in by_span(gold.words).items():
            if word.upos != "PUNCT":
                right["words"] += 1
                if span in found:
                    own, own_head = found[span]
                    right.update(UPOS=own.upos == word.upos, lemma=own.lemma.lower() == word.lemma.lower())
                    right.update(head=own_head == head, relation=own_head == head and own.relation == word.relation)
    shares = ", ".join(f"{name} {right[name] / right['words']:.1%}" for name in ("UPOS", "lemma", "head", "relation"))
    return f"{len(times)} sentences: {shares}; median {statistics.median(times):.1f} ms, slowest {max(times):.0f} ms"


def main(arguments):
    parse = english_parser().parse if "--model" in arguments else parse_roughly
    sets = {name: table_outcomes(TABLES / name, parse) for name in ("rough-word-choice.tsv", "sentences.tsv")}
    sets |= {f"{pair} examples": example_outcomes(pair, parse) for pair in ("en-he", "en-de", "en-es")}
    for name, each in sets.items():
        outcomes = list(each)
        misses = [text for text, holds in outcomes if not holds]
        print(f"{name}: {len(outcomes) - len(misses)} of {len(outcomes)}")
        if "--misses" in arguments:
            print("".join(f"    {text}\n" for text in misses), end="")
    for path in (Path(each) for each in arguments if not each.startswith("--")):
        with path.open(encoding="utf-8") as file:
            sentences = list(conllu.read(file))
        short = [each for each in sentences if len(each.words) <= SHORT]
        print(f"{path.name}, up to {SHORT} tokens, {treebank_scores(short, parse)}")
        print(f"{path.name}, all {treebank_scores(sentences, parse)}")


if __name__ == "__main__":
    main(sys.argv[1:])
