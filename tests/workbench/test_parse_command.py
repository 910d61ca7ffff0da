import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from tests.translator.grammar.toy import write
from workbench.cli import main


@pytest.fixture
def parse(tmp_path):
    def run(text, *options, changes=None):
        return CliRunner().invoke(main, ["parse", "-", "--grammar", str(write(tmp_path, changes)), *options], text)

    return run


def objects(result):
    assert result.exit_code == 0, result.stderr
    return [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_each_sentence_gets_a_line_without_its_star(parse, encoding):
    result = parse("Kim saw dogs near Kim.\r\n\r\n; a comment\r\n * Dogs sleeps.".encode(encoding), "--json")
    assert objects(result) == [
        {"text": "Kim saw dogs near Kim.", "readings": 2},
        {"text": "Dogs sleeps.", "readings": 0},
    ]
    assert not result.stderr


def test_without_json_it_shows_trees(parse):
    assert parse("Dogs slept.\n*Slept.").stdout == (
        "# Dogs slept.\n1 reading\n(s (np-pl dogs) (vp slept))\n\n# *Slept.\nno readings\n\n"
    )


def test_only_the_first_trees_are_shown(parse):
    lines = parse("Kim saw dogs" + " near Kim" * 4).stdout.splitlines()
    assert (lines[1], len(lines)) == ("42 readings, 20 shown", 23)


def test_an_unknown_word_or_a_limit_stops_only_its_sentence(parse):
    result = parse(f"Cats slept\n{'Kim ' * 300}\nKim slept", "--json")
    assert [(each["readings"], "error" in each) for each in objects(result)] == [(0, True), (None, True), (1, False)]
    assert result.stderr.splitlines() == [
        "lexwright: standard input, line 1: The grammar does not know “cats”.",
        "lexwright: standard input, line 2: The sentence has more than 200 words.",
    ]


@pytest.mark.parametrize(
    ("text", "changes", "message"),
    [
        (b"Kim slept\nK\xefm slept", None, "standard input, line 2: The text is not in the UTF-8 encoding."),
        ("Kim slept", {"start.tdl": "\nstart := [ CAT s."}, "start.tdl, line 2: This is not TDL"),
    ],
)
def test_bad_input_ends_with_one_message(parse, text, changes, message):
    result = parse(text, changes=changes)
    assert (result.exit_code, result.stdout, result.stderr.count("lexwright:")) == (2, "", 1)
    assert message in result.stderr


def test_it_needs_no_home_and_no_settings(tmp_path):
    (items := tmp_path / "test.items").write_text("Kim slept")
    command = [sys.executable, "-m", "workbench.cli", "parse", items, "--grammar", write(tmp_path), "--json"]
    environment = os.environ | {"LEXWRIGHT_HOME": str(tmp_path / "home"), "DATABASE_URL": "nonsense"}
    assert json.loads(subprocess.check_output(command, env=environment)) == {"text": "Kim slept", "readings": 1}
    assert not (tmp_path / "home").exists()
