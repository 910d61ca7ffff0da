"""Scores LIKE on nym_pairs.tsv: `python -m tests.translator.semantics.nym_pairs`."""

import csv
from pathlib import Path

from tests.translator.support import sentence
from translator.semantics.likeness import likeness, noun_of


def is_like(text, indicator):
    *modifiers, head = text.split()
    rows = [f"{each}|NOUN|{len(modifiers) + 1}|compound" for each in modifiers]
    phrase = sentence(" ".join([*rows, f"{head}|{'PROPN' if head.istitle() else 'NOUN'}|0|root"]))
    return likeness(noun_of(phrase.words[-1], phrase, "en"), (indicator,), "en").holds


def judged(part):
    """The pairs, by their label and by what LIKE says."""
    lines = Path(__file__).with_suffix(".tsv").read_text(encoding="utf-8").splitlines()
    found = {(label, answer): [] for label in (True, False) for answer in (True, False)}
    for row in csv.DictReader((line for line in lines if line[0] != "#"), delimiter="\t"):
        for label, column in ((True, "like it"), (False, "unlike it")) if row["part"] == part else ():
            for word in row[column].split(", "):
                found[label, is_like(word, row["indicator"])].append(f"{word}~{row['indicator']}")
    return found


if __name__ == "__main__":
    for part in ("tuning", "held-out"):
        found = judged(part)
        right, missed, wrong, refused = found.values()
        print(f"{part}: {len(right)} of {len(right + missed)} alike, {len(wrong)} of {len(wrong + refused)} unlike")
        print(f"  missed: {', '.join(missed)}\n  wrongly alike: {', '.join(wrong)}")
