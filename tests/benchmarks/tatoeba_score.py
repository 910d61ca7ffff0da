"""chrF and speed on Tatoeba's English-Spanish pairs, with Apertium's dictionary imported, beside Apertium itself.

Run from the repository's root: python -m tests.benchmarks.tatoeba_score [--held-out] [--show]
It needs sacrebleu, and for the peer Debian's apertium and apertium-eng-spa.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from statistics import median
from time import perf_counter

from sacrebleu import corpus_chrf

from tests.benchmarks.measuring import DATA, import_apertium_dictionary, open_lexicon
from translator.translate import Translator

# The grammars and the starter were worked out on the pairs before this one.
FIRST_HELD_OUT = 250


def translator_in(home):
    import_apertium_dictionary(home)
    return Translator(open_lexicon(home, "en-es"), model=os.environ.get("LEXWRIGHT_MODEL", ""))


def score(translations, references):
    return f"chrF {corpus_chrf(translations, [references]).score:.1f}"


def main(home):
    pairs = [line.split("\t") for line in (DATA / "parallel/tatoeba-en-es.tsv").read_text("utf-8").splitlines()[1:]]
    sources, references = zip(
        *(pairs[FIRST_HELD_OUT:] if "--held-out" in sys.argv else pairs[:FIRST_HELD_OUT]), strict=True
    )
    translator = translator_in(home)
    translator.translate("Loading the parser is no part of any sentence's time, alas.")
    best, seconds, by_grammar = [], [], 0
    for source, reference in zip(sources, references, strict=True):
        start = perf_counter()
        result = translator.translate(source)
        seconds.append(perf_counter() - start)
        best.append(result.translations[0])
        by_grammar += not result.doubt
        if "--show" in sys.argv:
            route = "G" if not result.doubt else "T" if best[-1].complete else "P"
            print(f"{route} {seconds[-1] * 1000:.0f} {source} => {best[-1].text} || {reference}")
    print(f"Lexwright: {score([each.text for each in best], references)}")
    print(f"of {len(best)}: {by_grammar} by the grammar alone, {sum(not each.complete for each in best)} in pieces")
    print(f"median {median(seconds) * 1000:.0f} ms, slowest {max(seconds) * 1000:.0f} ms")
    if shutil.which("apertium"):
        peer = subprocess.run(["apertium", "-u", "eng-spa"], input="\n\n".join(sources), capture_output=True, text=True)
        print(f"Apertium: {score(peer.stdout.strip().split(2 * chr(10)), references)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(temporary)
