"""Fuzzes the parsers with Atheris: python -m tests.fuzz [PARSER ...]. Exits 1 after a finding."""

import argparse
import os
import random
import re
import resource
import signal
import subprocess
import sys
import time
import traceback
from collections import defaultdict
from contextlib import nullcontext
from pathlib import Path

import atheris

MEMORY_BYTES = 3 * 1024**3
SECONDS_PER_INPUT = 5
INPUT_BYTES = 4_000
SEEDS = 150
_TOKEN = re.compile(r"(?:[\w-]+|.)\s*", re.DOTALL)
_ODD = "\t\n\r \"'\\“”„‘’İıſẞß²٣ǅ\u0301\u200f\u200b\u00a0\u2028\x1c\x85\ufeff😀"


class TooSlow(BaseException):
    """Not an `Exception`, which the code under test may catch."""


def _too_slow(*_):
    raise TooSlow


def _mutator(seeds, accepted):
    """Changed bytes rarely get past a tokenizer, so most changes move whole tokens, in texts that were accepted."""
    sequels = defaultdict(list)
    for donor in map(_TOKEN.findall, seeds):
        for place, token in enumerate(donor, 1):
            sequels[token.strip()].append(donor[place : place + 20])

    def mutate(data, most_bytes, seed):
        dice = random.Random(seed)
        if dice.random() < 0.2:
            return atheris.Mutate(data, most_bytes)
        text = dice.choice(accepted) if accepted and dice.random() < 0.7 else data.decode(errors="ignore")
        tokens = _TOKEN.findall(text)
        start, length = dice.randint(0, len(tokens)), dice.choice((0, 1, 1, 2, 4, 9))
        # What follows the same token in a seed is likely to fit here too.
        sequel = dice.choice(sequels.get("".join(tokens[start - 1 : start]).strip()) or [tokens])
        borrowed = sequel[: dice.choice((length or 1, dice.randint(1, 20)))]
        repeated = tokens[start : start + length] * dice.choice((2, 2, 30, 1_000))
        tokens[start : start + length] = dice.choice(([], borrowed, borrowed, borrowed, repeated, [dice.choice(_ODD)]))
        return "".join(tokens).encode()[:most_bytes]

    return mutate


def _fuzz(name, target, seconds, folder):
    """Goes on after a finding, and keeps the shortest input for each place of failure."""
    corpus = folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    seeds = target.seeds()
    # The first seeds are the manual's examples, which show every construct.
    for number, seed in enumerate(seeds[:20] + random.sample(seeds, min(SEEDS, len(seeds)))):
        (corpus / f"seed-{number}").write_text(seed, "utf-8")
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    signal.signal(signal.SIGPROF, _too_slow)
    findings, accepted, tried, end = {}, [], 0, time.process_time() + seconds

    def attempt(data):
        nonlocal tried
        text, tried = data.decode(errors="ignore"), tried + 1
        signal.setitimer(signal.ITIMER_PROF, SECONDS_PER_INPUT)
        try:
            accepted.extend([text] * target.accepts(text))
        except (Exception, TooSlow) as fault:
            place = traceback.extract_tb((fault.__cause__ or fault).__traceback__)[-1]
            kind = f"{type(fault).__name__}-{Path(place.filename).stem}-{place.lineno}"
            if len(text) < findings.get(kind, INPUT_BYTES + 1):
                findings[kind] = len(text)
                (folder / f"{kind}.txt").write_bytes(text.encode())
                (folder / f"{kind}.log").write_text(traceback.format_exc(), "utf-8", "backslashreplace")
        signal.setitimer(signal.ITIMER_PROF, 0)
        if time.process_time() > end:
            print(f"{name}: {tried:,} inputs, {len(accepted):,} accepted, {len(findings)} findings", flush=True)
            print(*(f"  {folder / kind}.txt\n" for kind in findings), sep="", end="", flush=True)
            # libFuzzer can be stopped only by its own clock, which is the wall's.
            os._exit(bool(findings))

    options = [f"-max_len={INPUT_BYTES}", "-verbosity=0", f"-artifact_prefix={folder}/", str(corpus)]
    atheris.Setup([sys.argv[0], *options], attempt, custom_mutator=_mutator(seeds, accepted))
    atheris.Fuzz()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parsers", nargs="*", metavar="PARSER", help="Default: all that targets.py has.")
    parser.add_argument("--seconds", type=int, default=120, help="Of CPU time, for each parser.")
    parser.add_argument("--folder", type=Path, default=Path("build", "fuzz"), help="For inputs and findings.")
    given = parser.parse_args()
    with atheris.instrument_imports(include=["translator"]) if len(given.parsers) == 1 else nullcontext():
        from tests.fuzz.targets import TARGETS
    if unknown := set(given.parsers) - TARGETS.keys():
        parser.error(f"There is no parser named {', '.join(unknown)}. There are {', '.join(TARGETS)}.")
    if len(given.parsers) == 1:
        (name,) = given.parsers
        _fuzz(name, TARGETS[name], given.seconds, given.folder / name)
    command = [sys.executable, "-m", "tests.fuzz", f"--seconds={given.seconds}", f"--folder={given.folder}"]
    results = [subprocess.run([*command, name]).returncode for name in given.parsers or TARGETS]
    sys.exit(any(results))


main()
