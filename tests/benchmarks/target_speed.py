"""How quickly a large dictionary is read backwards: the entries for a sentence's guessed lemmas.

Run from the repository's root: python -m tests.benchmarks.target_speed [ENTRIES]
"""

import os
import re
import sys
import tempfile
from pathlib import Path

import django

from tests.benchmarks.api_speed import ENV, chance, entry, invented_keys, measure, measure_command
from tests.servers import environment

LEMMAS = 300


def main(size, folder):
    text = "\n".join(map(entry, invented_keys(size)))
    (folder / "large.lex").write_text(text, "utf-8")
    measure_command(f"import {size:,} entries", folder / "home", "import", folder / "large.lex", "--lexicon", "en-he")
    os.environ.update(environment(folder / "home", ENV), DJANGO_SETTINGS_MODULE="workbench.settings")
    django.setup()
    # These need Django to be set up.
    from workbench.lexicons.models import Layer
    from workbench.lexicons.stack import Stack

    stack, targets = Stack.of(Layer.objects.get(name="en-he")), re.findall(r'TARGET "(\w+)"', text)
    assert stack.targeting(targets[:1])
    measure(f"{LEMMAS} target words", stack.targeting, lambda: chance.sample(targets, LEMMAS))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(int(sys.argv[1]) if sys.argv[1:] else 200_000, Path(temporary))
