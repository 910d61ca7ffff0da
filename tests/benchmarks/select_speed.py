"""Words a second through word choice, on one core, with the trees in memory.

python tests/benchmarks/select_speed.py [FILE.conllu]
"""

import os
import sys
import time
from pathlib import Path

from translator.decoding import read_lines
from translator.items.notation import parse_item
from translator.items.source import MemorySource, folder_source
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.rules.tokens import string_literal
from translator.select import select
from translator.trees import conllu
from translator.trees.phrases import Tree

DATA = Path(os.environ.get("LEXWRIGHT_TEST_DATA", Path(__file__).resolve().parents[3] / "shared" / "data"))
ROUNDS = 5
CONDITIONS = {
    "VERB": (
        'CN has First Postbrother (((CAT PP)) has Son ((CAT PREP) (BASE "for")))',
        "CN has Postbrother ((CAT NP) (ANIMATE +))",
        "Call OBJECT",
    ),
    "NOUN": ('Call PREP-OBJECT ("of" ABSTRACT)', 'CN has Postbrother ((CAT SUBCL)) has Son ((BASE "that"))'),
    "ADJ": ("Call N-of-ADJ (HUMAN)", "CN has Father ((ROLE amod))"),
    "ADV": ("CN has Ancestor ((CAT NP PP))", "CN has Father has Prebrother ((CAT VERB))"),
}


def generated_entries(trees, lexicon):
    """An entry of the paper's kind for every content word that has none."""
    missing = {
        (leaf.word.lemma, leaf.category)
        for tree in trees
        for leaf, facts in zip(tree.leaves, lexicon.facts(tree.leaves), strict=True)
        if leaf.category in CONDITIONS and not facts.entry
    }
    for lemma, category in missing:
        rules = "".join(f'If ({each}) Then < Put (TARGET "sense"); End; >;\n' for each in CONDITIONS[category])
        yield parse_item(f'Start {string_literal(lemma)} {category}\n{rules}Put (TARGET "default");\nFinish')


def report(name, trees, lexicon):
    seconds = []
    for _ in range(ROUNDS):
        start = time.process_time()
        decided = sum(choice.target is not None for tree in trees for choice in select(tree, lexicon))
        seconds.append(time.process_time() - start)
    words = sum(len(tree.leaves) for tree in trees)
    first, median = words / seconds[0], words / sorted(seconds)[ROUNDS // 2]
    print(f"{name}: {median:,.0f} words/s ({first:,.0f} while loading); {decided / words:.0%} of words get a target")


def main():
    path = Path(sys.argv[1]) if len(sys.argv) > 1 else DATA / "treebanks" / "en_ewt-ud-dev.conllu"
    with path.open("rb") as file:
        trees = [Tree(sentence) for sentence in conllu.read(read_lines(file))]
    starter = folder_source(*(FIXTURES / "lexicons" / name for name in ("en-he", "en", "library")))
    report("Starter lexicon", trees, Lexicon(starter, "en", "he"))
    full = MemorySource("generated", generated_entries(trees, Lexicon(starter, "en", "he")), starter)
    report("An entry for every content word", trees, Lexicon(full, "en", "he"))


if __name__ == "__main__":
    main()
