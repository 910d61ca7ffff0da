"""Runs benchmarks one after another, each in a process of its own, and exits 1 if one fails or misses its aim.

Without names it runs those that compare Lexwright with Apertium, and the team's load. Options after a single name
go to that benchmark; the top of its file explains them.
"""

import argparse
import shutil
import subprocess
import sys
import time

from tests.benchmarks.measuring import DATA, ROOT

USUAL = ("select_speed", "select_memory", "edit_speed", "cold_start", "team_load", "tatoeba_score")
OTHERS = (
    *("api_speed", "corpus_speed", "correction_speed", "ding_import", "link_speed", "target_speed"),
    *("translate_speed", "unify_speed", "learning_accuracy", "morphology_accuracy", "rough_accuracy"),
)
# It cannot run without a scorer, which is no part of the repository.
BY_NAME_ONLY = ("ding_method",)
NAMES = (*USUAL, *OTHERS, *BY_NAME_ONLY)


def usual_options(name):
    def treebanks(*languages):
        return [path for language in languages for path in sorted(DATA.glob(f"treebanks/{language}_*.conllu"))]

    return {
        "learning_accuracy": [DATA / "senses/mucow-en-de.tsv"],
        "morphology_accuracy": treebanks("es", "fr", "it"),
        "rough_accuracy": treebanks("en"),
        "tatoeba_score": ["--held-out"],
    }.get(name, [])


def passes(name, options):
    print(f"\n== {name}", flush=True)
    started = time.perf_counter()
    # Its output is a scorer's input, and its figures are on standard error.
    output = subprocess.DEVNULL if name == "learning_accuracy" and not options else None
    command = [sys.executable, "-u", "-m", f"tests.benchmarks.{name}", *(options or usual_options(name))]
    code = subprocess.run(command, cwd=ROOT, stdout=output).returncode
    print(f"-- {time.perf_counter() - started:.0f} s", flush=True)
    return code == 0


def main(arguments):
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("--all", action="store_true", help=f"every benchmark but {', '.join(BY_NAME_ONLY)}")
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(NAMES))
    if arguments[1:] and arguments[0] in NAMES and arguments[1] not in NAMES:
        names, options = arguments[:1], arguments[1:]
    else:
        asked = parser.parse_args(arguments)
        names, options = (*USUAL, *OTHERS) if asked.all else asked.names or USUAL, []
    if unknown := [name for name in names if name not in NAMES]:
        parser.error(f"there is no benchmark {unknown[0]}. Choose from {', '.join(NAMES)}.")
    if not set(names).isdisjoint(USUAL) and not DATA.is_dir():
        parser.error(f"there is no public test data in {DATA}; set LEXWRIGHT_TEST_DATA.")
    if {"select_speed", "edit_speed", "cold_start"} & set(names) and not all(
        map(shutil.which, ("lt-comp", "lrx-proc"))
    ):
        parser.error("the peer is missing. Install apertium, apertium-eng-spa, apertium-lex-tools and lttoolbox-dev.")
    failed = [name for name in names if not passes(name, options)]
    print(f"\nFailed, or missed the aim: {', '.join(failed)}." if failed else "\nAll ran, and none missed its aim.")
    return not failed


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1:]))
