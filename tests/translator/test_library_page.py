"""docs/library.md is true."""

import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

PAGE = (Path(__file__).resolve().parents[2] / "docs/library.md").read_text("utf-8")
FIRST_CELLS = re.findall(r"(?m)^\| (`.*?) \|", PAGE)
NAMES = [name for cell in FIRST_CELLS for name in re.findall(r"`([\w.]+)`", cell)]


def block(kind):
    return re.search(rf"```{kind}\n(.*?)```", PAGE, re.DOTALL)[1]


def test_the_example_prints_what_the_page_says_without_django(tmp_path):
    script = "import sys\nsys.modules['django'] = None\n" + block("python")
    ran = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert (ran.stderr, ran.stdout) == ("", block("text"))


def test_the_example_uses_only_listed_names():
    imported = {f"{module}.{name}" for module, name in re.findall(r"from translator\.(\S+) import (\w+)", PAGE)}
    assert imported < set(NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_a_listed_name_exists(name):
    module, _, own = name.rpartition(".")
    assert hasattr(import_module(f"translator.{module}"), own)
