"""What the benchmarks share: the public data, what a command uses, and how a result is held against its aim."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from tests.servers import LEXWRIGHT, environment, lexwright

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("LEXWRIGHT_TEST_DATA", ROOT.parent / "shared" / "data"))
ENV = {name: os.environ[name] for name in ("DATABASE_URL",) if name in os.environ}


class Usage(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float

    def __str__(self):
        return f"{self.seconds:6.1f} s ({self.processor_seconds:.1f} s of CPU), {self.megabytes:.0f} MB"


def usage_of(*command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, **options):
    with tempfile.NamedTemporaryFile("r") as report:
        measured = [sys.executable, "-S", Path(__file__).with_name("usage.py"), report.name, *map(str, command)]
        subprocess.run(measured, check=True, stdin=stdin, stdout=stdout, **options)
        return Usage(*map(float, report.read().split()))


def command_usage(home, *args, **options):
    return usage_of(*LEXWRIGHT, *args, env=environment(home, ENV), **options)


def measure_command(name, home, *args):
    print(f"{name:34} {command_usage(home, *args)}")


def keep_to_one_core():
    """For this process and all that it starts. macOS has no way to."""
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def import_apertium_dictionary(home):
    """Under the en-es starter: the words that the peer has."""
    done = lexwright(home, "import", DATA / "dictionaries/tables/apertium-en-es.tsv", "--lexicon", "en-es", env=ENV)
    assert done.returncode == 0, done.stderr


def open_lexicon(home, name):
    """In this process, which can open only one home."""
    from workbench.cli.common import open_home, open_stack

    os.environ["LEXWRIGHT_HOME"] = str(home)
    open_home()
    return open_stack(name, (), None).for_rules()


def verdict(result, aim, is_met):
    print(f"{result} (aim: {aim}): {'met' if is_met else 'MISSED'}")
    return is_met
