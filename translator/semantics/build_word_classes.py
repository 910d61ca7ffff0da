"""Rebuild the table of word classes: `python -m translator.semantics.build_word_classes /usr/share/wordnet`."""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from translator.resources import FIXTURES
from translator.semantics.build_wordnet import heading, tagged_uses
from translator.semantics.table import table_text
from translator.semantics.word_classes import CLASSES_FILE

# The numbers that sense keys give them. Adjectives have two.
_CLASSES = {"noun": "1", "verb": "2", "adj": "35", "adv": "4"}


def word_classes_table(folder: Path) -> str:
    """Each word's classes, with how often WordNet's concordance has it in each."""
    rows: defaultdict[str, list[str]] = defaultdict(list)
    for name, numbers in _CLASSES.items():
        uses: Counter[str] = Counter()
        for number in numbers:
            for lemma, _, count in tagged_uses(folder, number):
                uses[lemma] += count
        for line in (folder / f"index.{name}").read_text(encoding="utf-8").splitlines():
            lemma = line.partition(" ")[0]
            if lemma.replace("-", "").isalpha():
                rows[lemma].append(f"{name}:{uses[lemma]}")
    # Most words are nouns alone and were never counted. The table of nouns has those.
    return table_text(heading("build_word_classes"), {word: row for word, row in rows.items() if row != ["noun:0"]})


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the English table of word classes from WordNet 3.0.")
    parser.add_argument("folder", type=Path, help="the folder that holds the index files and cntlist.rev")
    try:
        text = word_classes_table(parser.parse_args().folder)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    (FIXTURES / "languages" / "en" / CLASSES_FILE).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
