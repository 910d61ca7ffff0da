"""Scores the qualia classes on qualia_words.tsv: `python -m tests.translator.semantics.qualia_words`."""

from collections import defaultdict
from pathlib import Path

from translator.semantics.qualia import qualia_classes


def judged():
    """Each group's words, with the class they should have and the class they get."""
    groups = defaultdict(list)
    for line in Path(__file__).with_suffix(".tsv").read_text(encoding="utf-8").splitlines():
        if line[0] != "#":
            group, wanted, words = line.split("\t")
            for word in words.split():
                classes = dict(qualia_classes(word.replace("_", " "), "en"))
                groups[group].append((word, wanted, classes.get("VERB" if group == "verbs" else "NOUN")))
    return groups


if __name__ == "__main__":
    for group, words in judged().items():
        missed = [f"{word} ({found})" for word, wanted, found in words if found != wanted]
        print(f"{group}: {len(words) - len(missed)} of {len(words)}; missed: {', '.join(missed)}")
