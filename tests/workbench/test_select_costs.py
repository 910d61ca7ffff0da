"""What keeps `select` quick to start and flat in memory, checked without a clock."""

import json
import subprocess
import sys

import pytest

from tests.servers import LEXWRIGHT, environment, eventually

STORED = "She avoids her old father."
ROWS = "1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tbark\tbark\tVERB\t_\t_\t0\troot\t_\t_\n\n"
HEAVY_MODULES = {
    *("spacy", "numpy", "lemminflect", "wordfreq", "delphin", "celery", "lxml", "openpyxl", "rest_framework"),
    *(f"translator.{name}" for name in ("grammar", "reversible", "rough", "lexemes", "translation", "morphology")),
}
WATCHED = """
import json, sys
opened = []
sys.addaudithook(lambda event, args: opened.append(str(args[0])) if event == "open" else None)
from workbench.cli import main
main(sys.argv[1:], standalone_mode=False)
print(json.dumps([list(sys.modules), opened]))
"""


@pytest.fixture(scope="module")
def home(prepared, tmp_path_factory):
    return prepared(tmp_path_factory.mktemp("home"))


def watched_select(home, *args, input=""):
    """The result, the modules that were imported, and the files that were opened."""
    command = [sys.executable, "-P", "-c", WATCHED, "select", "--lexicon", "en-he", "--json", *args]
    done = subprocess.run(command, env=environment(home), input=input, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    result, (modules, files) = map(json.loads, done.stdout.splitlines())
    return result, set(modules), " ".join(files)


def test_a_stored_sentence_needs_no_parser_and_no_grammar(home):
    result, modules, files = watched_select(home, "--text", STORED)
    assert result["tree"] == "sample"
    assert not modules & HEAVY_MODULES
    assert "/grammars/" not in files
    assert "wordnet-nouns" in files


def test_wordnet_is_not_read_where_no_rule_asks_for_a_feature(home):
    result, modules, files = watched_select(home, "-", input="1\tDogs\tdog\tNOUN\t_\t_\t0\troot\t_\t_\n")
    assert result["words"][0]["target"]
    assert not modules & HEAVY_MODULES
    assert "wordnet" not in files


def test_a_command_leaves_all_its_work_in_the_database_file(home):
    adding = [*LEXWRIGHT, "adduser", "rina"]
    subprocess.run(adding, env=environment(home), stdin=subprocess.DEVNULL, capture_output=True, check=True)
    assert not list(home.glob("*-wal"))


@pytest.mark.parametrize(
    ("sentence", "count", "faulty"),
    [(ROWS, 1500, "1\tDogs\n"), ("(S (NP (NNS Dogs)) (VP (VBP bark)))\n", 1500, ")\n"), (f"{STORED}\n", 700, "\0\n")],
    ids=["conllu", "brackets", "text"],
)
def test_results_come_before_the_input_ends_and_a_later_fault_loses_none(sentence, count, faulty, home, tmp_path):
    output = tmp_path / "output"
    command = [*LEXWRIGHT, "select", "-", "--lexicon", "en-he", "--json"]
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with output.open("wb") as file, subprocess.Popen(command, env=environment(home), stdout=file, **pipes) as process:
        process.stdin.write(sentence * count)
        process.stdin.flush()
        eventually(lambda: output.stat().st_size or process.poll() is not None, "the first results")
        _, message = process.communicate(faulty)
    assert process.returncode == 2
    assert f"standard input, line {len(sentence.splitlines()) * count + 1}" in message
    assert len(output.read_text("utf-8").splitlines()) == count
