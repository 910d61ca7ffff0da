"""How quickly a large dictionary is read backwards: the entries for a sentence's guessed lemmas.

Run from the repository's root: python -m tests.benchmarks.target_speed [ENTRIES]
"""

import re
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.api_speed import chance, entry, invented_keys, measure
from tests.benchmarks.measuring import measure_command, open_lexicon

LEMMAS = 300


def main(size, folder):
    text = "\n".join(map(entry, invented_keys(size)))
    (folder / "large.lex").write_text(text, "utf-8")
    measure_command(f"import {size:,} entries", folder / "home", "import", folder / "large.lex", "--lexicon", "en-he")
    stack, targets = open_lexicon(folder / "home", "en-he").items, re.findall(r'TARGET "(\w+)"', text)
    assert stack.targeting(targets[:1])
    measure(f"{LEMMAS} target words", stack.targeting, lambda: chance.sample(targets, LEMMAS))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(int(sys.argv[1]) if sys.argv[1:] else 200_000, Path(temporary))
