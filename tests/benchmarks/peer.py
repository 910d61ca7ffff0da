"""Debian's Apertium, stage by stage as its eng-spa mode runs them."""

import subprocess
from pathlib import Path

from tests.benchmarks.measuring import usage_of

PAIR = Path("/usr/share/apertium/apertium-eng-spa")
ANALYSIS = (
    ("apertium-destxt",),
    ("lt-proc", PAIR / "eng-spa.automorf.bin"),
    ("apertium-tagger", "-g", PAIR / "eng-spa.prob"),
    ("apertium-pretransfer",),
    ("apertium-transfer", "-n", PAIR / "apertium-eng-spa.eng-spa.genitive.t1x", PAIR / "eng-spa.genitive.bin"),
)
WORD_CHOICE = (("lt-proc", "-b", PAIR / "eng-spa.autobil.bin"), ("lrx-proc", "-m", PAIR / "eng-spa.autolex.bin"))


def analysed(text):
    """The text as word choice gets it."""
    stream = text.encode()
    for stage in ANALYSIS:
        stream = subprocess.run(stage, input=stream, stdout=subprocess.PIPE, check=True).stdout
    return stream


def word_choice_seconds(analysed_file):
    """Processor time. The stages run one after the other, through files, so that neither waits for a pipe."""
    seconds, source = 0, analysed_file
    for stage in WORD_CHOICE:
        result = analysed_file.with_suffix(f".{stage[0]}")
        with source.open("rb") as stdin, result.open("wb") as stdout:
            seconds += usage_of(*stage, stdin=stdin, stdout=stdout).processor_seconds
        source = result
    return seconds
