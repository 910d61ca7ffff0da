"""What frames and indicators add to the entries derived from Ding, without any starter entry.

Run from the repository's root: python -m tests.benchmarks.ding_method SCORER TREEBANKS [DING]
The scorer is run as `SCORER treebank en_pud.conllu de_pud.conllu`, with the output of `select --json` as its input.
"""

import json
import subprocess
import sys
from pathlib import Path

from translator.decoding import read_lines
from translator.dictionaries import ding
from translator.dictionaries.articles import gathered
from translator.dictionaries.deriving import derive
from translator.dictionaries.options import Method
from translator.dictionaries.reading import Reading
from translator.items.source import MemorySource, folder_source
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.select import select
from translator.trees import conllu
from translator.trees.phrases import Tree


def main(scorer, treebanks, dictionary="/usr/share/trans/de-en"):
    source, reference = (Path(treebanks) / name for name in ("en_pud.conllu", "de_pud.conllu"))
    with source.open("rb") as file:
        trees = [Tree(sentence) for sentence in conllu.read(read_lines(file))]
    articles = gathered(ding.read(Path(dictionary).read_bytes(), Reading("en", "de")))
    beneath = folder_source(*(FIXTURES / "lexicons" / name for name in ("en", "library")))
    for method in (Method(False, False), Method(True, False), Method(False, True), Method(True, True)):
        lexicon = Lexicon(MemorySource("ding", derive(articles, Reading("en", "de"), method), beneath), "en", "de")
        lines = (json.dumps({"words": [choice.as_json() for choice in select(tree, lexicon)]}) for tree in trees)
        print(method, end=": ", flush=True)
        subprocess.run(
            [sys.executable, scorer, "treebank", source, reference], input="\n".join(lines).encode(), check=True
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
