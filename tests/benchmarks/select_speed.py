"""Word choice on analysed English, on one core, beside Apertium's `lt-proc -b` and `lrx-proc` on the same text.

Both have Apertium's English-Spanish words, and each has its own rules. Each starts a round in a new process, and loads
its dictionary on the clock. The text repeats, but neither remembers a sentence or what was chosen for a word.
Run from the repository's root: python -m tests.benchmarks select_speed [WORDS]
"""

import gc
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median

from tests.benchmarks import english, measuring, peer
from translator.select import select
from translator.trees import conllu
from translator.trees.phrases import Tree

ROUNDS = 3
AIM_IN_MEMORY, AIM_FOR_COMMAND = 1.0, 0.5


def seconds_in_memory(home, file):
    """Processor time for a first pass, which loads and compiles the entries, and for a second."""
    lexicon = measuring.open_lexicon(home, "en-es")
    trees = [Tree(sentence) for sentence in conllu.read(file.read_text("utf-8").split("\n"))]
    gc.collect()
    times = [time.process_time()]
    lexicon.preload_words([word for tree in trees for word in tree.sentence.words])
    for _ in range(2):
        for tree in trees:
            select(tree, lexicon)
        times.append(time.process_time())
    return times[1] - times[0], times[2] - times[1]


def one_round(home, trees, analysed):
    theirs = peer.word_choice_seconds(analysed)
    with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
        in_memory = fresh.submit(seconds_in_memory, home, trees).result()
    command = measuring.command_usage(home, "select", trees, "--lexicon", "en-es", "--json")
    return theirs, *in_memory, command.processor_seconds


def main(size, folder):
    home, trees, analysed = folder / "home", folder / "text.conllu", folder / "text.analysed"
    measuring.import_apertium_dictionary(home)
    distinct = english.every_sentence()
    sentences = list(english.repeated(distinct, size))
    trees.write_text("".join(map(english.as_conllu, sentences)), "utf-8")
    analysed.write_bytes(peer.analysed("".join(f"{each.text}\n" for each in sentences)))
    words = english.word_count(sentences)
    print(f"{words:,} words, from a text of {english.word_count(distinct):,}. CPU time, median of {ROUNDS} rounds:")

    measuring.keep_to_one_core()
    rounds = [one_round(home, trees, analysed) for _ in range(ROUNDS)]
    theirs, first, second, command = map(median, zip(*rounds, strict=True))

    def speed(name, seconds):
        return f"  {name:38} {seconds:5.2f} s, {words / seconds:7,.0f} words/s, {theirs / seconds:.2f} times the peer"

    def meets(name, seconds, aim):
        return measuring.verdict(speed(name, seconds), f"at least {aim}", theirs / seconds >= aim)

    print(speed("lt-proc -b, then lrx-proc", theirs))
    is_met = meets("Trees in memory", first, AIM_IN_MEMORY)
    print(speed("The same, once the entries are loaded", second))
    return meets("select --json, from CoNLL-U", command, AIM_FOR_COMMAND) and is_met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(not main(int(sys.argv[1]) if sys.argv[1:] else 200_000, Path(temporary)))
