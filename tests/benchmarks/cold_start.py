"""`select` on one stored sentence in a new process, with Apertium's dictionary, beside `apertium` on that sentence.

Run from the repository's root: python -m tests.benchmarks cold_start
"""

import json
import sys
import tempfile
from pathlib import Path
from statistics import median

from tests.benchmarks.measuring import ENV, command_usage, import_apertium_dictionary, usage_of, verdict
from tests.servers import lexwright

SENTENCE = "She avoids her old father."
SELECT = ("select", "--lexicon", "en-es", "--json", "--text", SENTENCE)
ROUNDS = 9
AIM_SECONDS = 1


def main(folder):
    home, file = folder / "home", folder / "sentence.txt"
    file.write_text(f"{SENTENCE}\n", "utf-8")
    first = command_usage(home, *SELECT).seconds
    import_apertium_dictionary(home)
    assert json.loads(lexwright(home, *SELECT, env=ENV).stdout)["tree"] == "sample"
    rounds = [(usage_of("apertium", "eng-spa", file), command_usage(home, *SELECT)) for _ in range(ROUNDS)]
    theirs, ours = (median(usage.seconds for usage in each) for each in zip(*rounds, strict=True))
    print(f"The first command in a new home, which migrates it and loads the starters: {first:.1f} s")
    print(f"Afterwards. Elapsed time, median of {ROUNDS}:\n  apertium eng-spa {theirs:.2f} s")
    result = f"  lexwright select {ours:.2f} s, {ours / theirs:.1f} times as long"
    return verdict(result, f"under {AIM_SECONDS} s", ours < AIM_SECONDS)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(not main(Path(temporary)))
