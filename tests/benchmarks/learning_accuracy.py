"""Cross-validates `learn` on a table of sentence, word and target, and times the suggestions for one correction.

    python tests/benchmarks/learning_accuracy.py TABLE | score.py senses TABLE

Standard output has what `select --json` would print for each row, with entries learned from the other nine tenths
into the starter lexicon. Row n is in fold n mod 10, or with --seed in a random one.
"""

import argparse
import json
import random
import statistics
import sys
import time
from collections import defaultdict
from functools import cache
from pathlib import Path

from translator.analysis import analyse
from translator.items.source import folder_source
from translator.learning.bulk import Course
from translator.learning.labelling import labelled
from translator.learning.suggestions import suggestions
from translator.learning.tables import read_table
from translator.learning.trials import Trials, entry_of
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.select import select
from translator.trees.sentence import Sentence

FOLDS = 10


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--lexicon", default="en-de")
    parser.add_argument("--seed", type=int)
    options = parser.parse_args()
    source, target = options.lexicon.split("-")
    folders = [FIXTURES / "lexicons" / name for name in (options.lexicon, source, "library")]
    lexicon = Lexicon(folder_source(*folders), source, target)
    tree_of = cache(lambda sentence: analyse(sentence, lexicon).tree)
    lines = read_table(options.table.read_bytes(), (lexicon.source, lexicon.target))
    trees = [tree_of(Sentence("", line.sentence)) for line in lines]
    labels = [labelled(line, tree, lexicon) for line, tree in zip(lines, trees, strict=True)]
    order = list(range(len(lines)))
    if options.seed is not None:
        random.Random(options.seed).shuffle(order)
    results, texts, seconds = {}, [], []
    for fold in range(FOLDS):
        held_out, by_headword = set(order[fold::FOLDS]), defaultdict(list)
        for headword, occurrence in (each for row, own in enumerate(labels) if row not in held_out for each in own):
            by_headword[headword].append(occurrence)
        learned = [each.text for each in Course(by_headword, lexicon, tree_of, options.table.name) if each.text]
        texts += learned
        amended = Trials(lexicon).lexicon_with(learned)
        results |= {row: select(trees[row], amended) for row in held_out}
    for headword, occurrence in (each for row in sorted(held_out) for each in labels[row]):
        start = time.process_time()
        if suggestions(occurrence.tree, occurrence.word_id, occurrence.target, amended, by_headword[headword]):
            seconds.append(time.process_time() - start)
    for row in sorted(results):
        print(json.dumps({"words": [choice.as_json() for choice in results[row]]}))
    for name, values in {
        "rules per entry, with the default": [len(entry_of(text).program.statements) for text in texts],
        "lines per entry": [text.count("\n") + 1 for text in texts],
        "CPU ms for a correction's suggestions": [round(1000 * each) for each in seconds] or [0],
    }.items():
        mean, median = statistics.mean(values), statistics.median(values)
        print(f"{name}: mean {mean:.1f}, median {median:g}, most {max(values)}", file=sys.stderr)


if __name__ == "__main__":
    main()
