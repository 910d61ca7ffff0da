"""Time and peak memory of `select --json` on a text and on one ten times as long, with Apertium's dictionary.

The text repeats, but each time with other names, so that words never seen before keep filling the caches.
Run from the repository's root: python -m tests.benchmarks select_memory [--format F] [--words N] [--pipe]
"""

import argparse
import re
import subprocess
import tempfile
from itertools import count
from pathlib import Path

from tests.benchmarks import english, measuring
from translator.trees.sentence import text_of

LETTERS = str.maketrans("0123456789", "aeioubdklm")
BRACKETED_NAME = re.compile(r"(?<=\(NNP )[A-Za-z]+")


def endings():
    yield ""
    yield from (f"x{number}".translate(LETTERS) for number in count())


def renamed(sentence, ending):
    words = tuple(
        word._replace(form=word.form + ending, lemma=word.lemma + ending) if word.upos == "PROPN" else word
        for word in sentence.words
    )
    return sentence._replace(text=text_of(words), words=words)


def pieces_of_text(format_name):
    """Without end, each with its number of words."""
    if format_name == "brackets":
        text = "\n".join(path.read_text("utf-8") for path in sorted(measuring.DATA.glob("brackets/*.ptb")))
        words = english.word_count(english.sentences_in("brackets/*.ptb"))
        for ending in endings():
            yield BRACKETED_NAME.sub(rf"\g<0>{ending}", text) + "\n", words
    sentences = english.sentences_in("treebanks/en_*.conllu")
    for sentence in (renamed(each, ending) for ending in endings() for each in sentences):
        yield english.as_conllu(sentence) if format_name == "conllu" else f"{sentence.text}\n", len(sentence.words)


def write_text(file, format_name, size):
    words = 0
    with file.open("w", encoding="utf-8") as opened:
        for text, length in pieces_of_text(format_name):
            opened.write(text)
            if (words := words + length) >= size:
                break
    return words


def main(options, folder):
    home, file = folder / "home", folder / "text"
    measuring.import_apertium_dictionary(home)
    select = ("select", "--lexicon", "en-es", "--json")
    for size in (options.words, 10 * options.words):
        words = write_text(file, options.format, size)
        if options.pipe:
            with subprocess.Popen(["cat", file], stdout=subprocess.PIPE) as source:
                usage = measuring.command_usage(home, *select, "-", stdin=source.stdout)
        else:
            usage = measuring.command_usage(home, *select, file)
        print(f"{words:9,} words of {options.format}, {file.stat().st_size / 2**20:3.0f} MB: {usage}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="select_memory")
    parser.add_argument("--format", choices=("conllu", "brackets", "text"), default="conllu")
    parser.add_argument("--words", type=int, default=200_000, help="of the shorter text")
    parser.add_argument("--pipe", action="store_true", help="read standard input")
    with tempfile.TemporaryDirectory() as temporary:
        main(parser.parse_args(), Path(temporary))
