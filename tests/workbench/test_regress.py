"""`lexwright regress`, and the commands that bring suites to it."""

import json
import os
import subprocess
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from tests.conftest import ROOT
from tests.servers import LEXWRIGHT, environment, lexwright
from tests.workbench.support import entry
from translator import analysis
from workbench.cli import common, main

BARK = """Start bark VERB
  dog: If (CN has Prebrother ((CAT NP))) Then < Put (TARGET "woof"); End; >;
  @ Example: The dogs barked.
  default: Put (TARGET "shout");
Finish"""
TABLE = "sentence,word,target,rule\nThe dogs barked.,barked,<a> | b,default\nThe seals barked.,barked,woof,\n"


@pytest.fixture
def run(seeded, db, monkeypatch):
    """Runs a command in this process, on the tests' database."""
    monkeypatch.setattr(common, "open_home", lambda: None)
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", os.environ["DJANGO_SETTINGS_MODULE"])

    def invoke(*args, lexicon="work", code=0, input=None):
        result = CliRunner().invoke(main, [*map(str, args), "--lexicon", lexicon], input, catch_exceptions=False)
        assert result.exit_code == code, result.output
        return result

    return invoke


def test_the_papers_cases_import_as_they_are_and_pass(run):
    run("import", ROOT / "tests" / "fixtures" / "word-choice.tsv", lexicon="en-he")
    assert run("regress", "--suite", "word-choice", lexicon="en-he").stdout == "en-he: 33 passed, 0 failed.\n"


def test_a_failure_shows_both_targets_and_rules_in_every_form_of_output(run, tmp_path):
    run("import", "-", input=BARK)
    run("import", "-", "--suite", "pets", input=TABLE)
    cause = 'barked: expected "<a>" or "b" by rule default, got "woof" by rule dog.'
    output = run("regress", "--junit", tmp_path / "report.xml", code=1).stdout
    assert output == f"FAIL The dogs barked. (suite pets)\n  {cause}\n\nwork: 2 passed, 1 failed.\n"

    root = ElementTree.parse(tmp_path / "report.xml").getroot()
    assert (root.get("tests"), root.get("failures"), root.get("errors")) == ("3", "1", "0")
    assert [(case.get("classname"), case.get("name"), case.findtext("failure")) for case in root.iter("testcase")] == [
        ("work.entries", "bark VERB: The dogs barked.", None),
        ("work.suites.pets", "The dogs barked.", cause),
        ("work.suites.pets", "The seals barked.", None),
    ]

    lines = [json.loads(line) for line in run("regress", "--json", code=1).stdout.splitlines()]
    assert [(line["entry"], line["suite"], line["passed"], line["checks"][0]["rule"]) for line in lines] == [
        ("bark VERB", None, True, "dog"),
        (None, "pets", False, "dog"),
        (None, "pets", True, "dog"),
    ]


def test_it_runs_the_stack_that_is_named(run):
    run("import", "-", input=f'{entry("bark VERB", "old")}\nTest "The dogs barked." Expect "barked" is "old" Finish')
    run("import", "-", input=entry("bark VERB", "new"))
    run("import", "-", "--addendum", "owner/mine", input=entry("bark VERB", "old"))
    run("regress", code=1)
    assert "1 passed" in run("regress", "--at", "1").stdout
    assert "1 passed" in run("regress", "--addendum", "owner/mine").stdout


def test_no_examples_is_said_and_is_no_failure(run, tmp_path):
    assert "has no examples or tests" in run("regress", "--junit", tmp_path / "report.xml").stdout
    assert ElementTree.parse(tmp_path / "report.xml").find("testsuite").get("tests") == "0"


def test_without_a_model_kept_trees_serve_and_the_rest_are_rough(run, monkeypatch, tmp_path):
    run("import", "-", input=BARK)
    assert run("regress").stderr == ""
    run("import", "-", input="sentence,word,target\nThe seals barked.,barked,woof\nOwls barked.,barked,hoot")
    monkeypatch.setattr(analysis, "english_parser", lambda model: None)
    result = run("regress", "--junit", tmp_path / "report.xml", code=1)
    assert "2 of 3 sentences had a rough tree. No parser model is installed" in result.stderr
    assert "2 passed, 1 failed" in result.stdout
    assert ElementTree.parse(tmp_path / "report.xml").getroot().get("errors") == "1"


def test_without_a_model_select_says_once_that_trees_are_rough(run, monkeypatch):
    run("import", "-", input=BARK)
    monkeypatch.setattr(analysis, "english_parser", lambda model: None)
    result = run("select", "-", "--json", input="The seals barked.\nOwls barked.")
    assert (result.stderr.count("trees are rough"), result.stderr.count("spacy download")) == (1, 1)
    assert [json.loads(line)["tree"] for line in result.stdout.splitlines()] == ["grammar"] * 2


def test_a_sentence_that_cannot_be_parsed_fails_alone(run):
    run("import", "-", input=BARK.replace("Finish", f"@ Example: {'Bark ' * 5_000}!\nFinish"))
    output = run("regress", code=1).stdout
    assert "The sentence is too long" in output
    assert "1 passed, 1 failed" in output


def test_bad_input_exits_with_2(run, settings, tmp_path):
    run("import", "-", input=BARK)
    assert "no suite “pets”" in run("regress", "--suite", "pets", code=2).stderr
    assert "No such file" in run("regress", "--junit", tmp_path / "no" / "report.xml", code=2).stderr
    assert "standard input, line 4" in run("import", "-", input=TABLE + "Go.,went,x", code=2).stderr
    settings.LEXWRIGHT_MODEL = "no_such_model"
    assert "cannot be loaded" in run("regress", code=2).stderr


def test_a_suite_moves_to_a_new_home_and_fails_there_even_if_nobody_reads_the_output(run, prepared, tmp_path):
    run("import", "-", "--suite", "pets", input=TABLE)
    run("export", "--format", "suite-conllu", "-o", tmp_path / "tests.conllu")
    home = prepared(tmp_path / "home")
    assert "2 added" in lexwright(home, "import", tmp_path / "tests.conllu", "--lexicon", "en-de").stdout
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        command = [*LEXWRIGHT, "regress", "--lexicon", "en-de", "--suite", "pets"]
        env = environment(home, {"LEXWRIGHT_MODEL": "no_such_model"})
        done = subprocess.run(command, env=env, stdout=closed, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (1, b"")
