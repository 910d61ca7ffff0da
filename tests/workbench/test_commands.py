"""The commands that scripts rely on: each as a real process, and its further cases in this one."""

import json
import re
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest
from click.testing import CliRunner
from django.db import connection

from tests.servers import LEXWRIGHT, environment, lexwright
from tests.workbench.support import PASSWORD, SENTENCE, entry
from workbench.accounts.users import create_user
from workbench.cli import common, main

ROW = "{}\tDogs\tdog\tNOUN\t_\t_\t{}\tdep\t_\t_\n"
DOGS = ROW.format(1, 0)
NEW_PAIR = ("--lexicon", "new", "--source", "en", "--target", "yo")


class Home:
    def __init__(self, path):
        self.path = path

    def run(self, *args, input=None):
        done = self._command(args, input)
        assert done.returncode == 0, done.stderr
        return done

    def select(self, *args, lexicon="en-he", input=None):
        output = self.run("select", *args, "--lexicon", lexicon, "--json", input=input).stdout
        return [json.loads(line) for line in output.split("\n")[:-1]]

    def refuse(self, *args, input=None):
        """The message. Insists on exit code 2, one message, and nothing stored."""
        before = self._stored()
        done = self._command(args, input)
        assert (done.returncode, done.stderr.count("lexwright: ")) == (2, 1), done.stderr
        assert "Traceback" not in done.stderr
        assert self._stored() == before
        return done.stderr

    def _command(self, args, input):
        return lexwright(self.path, *args, input=input)

    def _database(self):
        return closing(sqlite3.connect(self.path / "lexwright.sqlite3"))

    def _stored(self):
        with self._database() as database:
            tables = ("lexicons_layer", "lexicons_changeset", "lexicons_revision", "accounts_user")
            return [database.execute(f"SELECT count(*) FROM {table}").fetchone() for table in tables]


class InProcess(Home):
    """On the tests' database. Starting a process takes far longer than most commands do."""

    def _command(self, args, input):
        done = CliRunner().invoke(main, list(map(str, args)), input=input, catch_exceptions=False)
        return subprocess.CompletedProcess(args, done.exit_code, done.stdout, done.stderr)

    def _database(self):
        return connection.cursor()


@pytest.fixture(scope="module")
def used_once(tmp_path_factory):
    home = Home(tmp_path_factory.mktemp("commands") / "not yet" / "there")
    home.run("adduser", "rina", "--password-stdin", input=PASSWORD)
    return home.path


@pytest.fixture
def home(used_once, tmp_path):
    return Home(shutil.copytree(used_once, tmp_path / "home"))


@pytest.fixture
def here(seeded, db, monkeypatch):
    monkeypatch.setattr(common, "open_home", lambda: None)
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    create_user("rina", "lexicographer", PASSWORD)
    return InProcess(None)


@pytest.fixture
def file(tmp_path):
    def write(text, name="input.txt"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


def test_the_first_command_loads_the_starter_lexicons(home):
    assert "en-de, en-es, en-fr, en-he, en-it, en-nl" in home.refuse("export", "--lexicon", "unheard-of")


def test_select_gives_the_promised_fields(home):
    (sentence,) = home.select("--text", SENTENCE)
    assert (sentence["id"], sentence["text"]) == ("1", SENTENCE)
    assert [word["id"] for word in sentence["words"]] == [1, 2, 3, 4, 5, 6]
    promised = {"id": 2, "form": "avoids", "lemma": "avoid", "target": "התחמק", "frame": "מ", "entry": "avoid VERB"}
    assert sentence["words"][1].items() >= (promised | {"rule": "person", "layer": "en-he", "error": None}).items()
    assert sentence["words"][5]["target"] is None


def test_select_and_regress_take_a_subject_area_and_select_explains(here, tmp_path):
    rule = 'If (CN ((DOMAIN "civil law") (LIKE "animal"))) Then < Put (TARGET "Tier") (TARGET-GENDER neuter); >;'
    test = f'Test "Dogs"\n Expect "Dogs" is "Tier"\n{DOGS}Finish'
    (path := tmp_path / "area.lex").write_text(f"Start dog NOUN\n legal: {rule}\nFinish\n{test}\n")
    here.run("import", path, "--lexicon", "areas", "--source", "en", "--target", "de")
    in_area = ("--lexicon", "areas", "--area", "sport", "--area", "Civil Law")
    table = here.run("select", "-", *in_area, "--explain", input=DOGS).stdout
    assert "Tier (neuter)" in table
    assert "legal held: “Dogs” is like “animal”: dog → animal (hypernym)." in table
    assert "1 passed, 0 failed" in here.run("regress", *in_area).stdout


def test_select_reads_a_sentence_a_line_from_standard_input(home):
    sentences = home.select("-", input=f"\ufeff{SENTENCE}\r\n\r\nThe lawyer avoided the judge.")
    assert [(each["id"], each["tree"]) for each in sentences] == [("1", "sample"), ("2", "parser")]
    assert sentences[1]["words"][2]["rule"] == "person"


def test_an_empty_file_gets_a_warning_but_is_no_error(here):
    done = here.run("select", "-", "--lexicon", "en-he", "--json")
    assert (done.stdout, done.stderr) == ("", "Warning: standard input holds no sentences.\n")


def test_a_tree_in_the_file_wins_over_a_stored_one(here):
    assert len(here.select("-", input=f"# text = {SENTENCE}\n{DOGS}")[0]["words"]) == 1


def test_the_table_is_utf_8_in_any_locale_and_keeps_hebrew_apart_from_its_neighbours(home):
    locale = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    table = lexwright(home.path, "select", "--lexicon", "en-he", "--text", SENTENCE, env=locale).stdout
    assert re.search(r"avoids +התחמק \+ מ\u200e +avoid VERB: person \(en-he r1\)", table)


def test_a_reader_that_stops_early_is_no_error(home):
    command = [*LEXWRIGHT, "export", "--lexicon", "en-he"]
    with subprocess.Popen(
        command, env=environment(home.path), stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as export:
        export.stdout.readline()
        export.stdout.close()
        assert (export.stderr.read(), export.wait()) == (b"", 0)


def test_each_import_is_a_version_that_can_be_run_and_exported(home, file):
    for version, target in enumerate(["one", "two"], 1):
        assert f"new is at version {version}:" in home.run("import", file(entry("dog NOUN", target)), *NEW_PAIR).stdout
    targets = [home.select("-", "--at", at, lexicon="new", input=DOGS)[0]["words"][0]["target"] for at in (0, 1)]
    assert targets == [None, "one"]
    assert home.run("export", "--lexicon", "new", "--at", 1, "--top-only").stdout == entry("dog NOUN", "one") + "\n"


def test_import_creates_an_addendum_that_counts_only_where_it_is_named(here):
    for name in ("medical", "law"):
        here.run("import", "-", "--lexicon", "en-de", "--addendum", f"rina/{name}", input=entry("dog NOUN", name))
    both = ("--addendum", "rina/medical", "--addendum", "rina/law")
    words = [here.select("-", *args, lexicon="en-de", input=DOGS)[0]["words"][0] for args in (both, ())]
    assert (words[0]["target"], words[0]["layer"]) == ("medical", "rina/medical")
    assert words[1]["target"] not in ("medical", "law")


def test_an_export_imported_into_a_new_lexicon_exports_the_same(here, file):
    exported = file("", "en-he.lex")
    here.run("export", "--lexicon", "en-he", "--format", "lex", "-o", exported)
    here.run("import", exported, "--lexicon", "copy", "--source", "en", "--target", "he")
    assert "Start avoid VERB" in exported.read_text("utf-8")
    assert here.run("export", "--lexicon", "copy", "--format", "lex").stdout == exported.read_text("utf-8")


def test_a_goto_loop_fails_its_word_and_the_rest_goes_on(here, file):
    here.run("import", file(f"Start avoid VERB\n  again: Goto again;\nFinish\n{entry('father NOUN', 'x')}"), *NEW_PAIR)
    words = here.select("--text", SENTENCE, lexicon="new")[0]["words"]
    assert ("Goto" in words[1]["error"], words[1]["target"], words[4]["target"]) == (True, None, "x")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('Start cat NOUN\n  Put (TARGT "x");\nFinish', "line 5, column 7: A rule cannot put TARGT"),
        (entry("dog NOUN", "again"), "line 4: “dog NOUN” is already defined at line 1"),
        pytest.param(f"Start cat NOUN\n  If {'(CN has Father ' * 1_000}", "line 5, .* deep", id="nested"),
    ],
)
def test_a_bad_import_leaves_no_items_no_lexicon_and_no_addendum(text, cause, here, file):
    path = file(f"{entry('dog NOUN', 'x')}\n{text}")
    assert re.search(f"{path}, {cause}", here.refuse("import", path, *NEW_PAIR, "--addendum", "rina/new"))


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["--lexicon", "new"], "give --source and --target"),
        (["--lexicon", "en-he", "--source", "en", "--target", "de"], "translates from en to he"),
        (["--lexicon", "new", "--source", "English", "--target", "he"], "lexwright: “English” is not a language code"),
        ([*NEW_PAIR, "--addendum", "nobody/new"], "no user named"),
        ([*NEW_PAIR, "--addendum", "rina/a,b"], "cannot be an addendum's name"),
    ],
)
def test_an_import_to_nowhere_is_refused(args, cause, here):
    assert cause in here.refuse("import", "-", *args, input=entry("dog NOUN", "x"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (DOGS + ROW.format(1, 1), "line 2: The word id 1 is repeated"),
        ("(S (NP (NNS Dogs)))\n(S (NP (NNS Dogs))", "line 2"),
        pytest.param(f"{SENTENCE}\n{'a ' * 5_000}", "line 2: The sentence is too long", id="long"),
        (f"{SENTENCE}\nDogs\x01", "line 2"),
    ],
)
def test_select_names_the_file_the_line_and_the_cause(text, cause, here, file):
    assert f"{file(text)}, {cause}" in here.refuse("select", file(text), "--lexicon", "en-he", "--json")


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["select", "--text", SENTENCE, "--at", "9"], "Its versions are 0 to 1"),
        (["select", "--text", SENTENCE, "--addendum", "rina/none"], "no addendum “rina/none”"),
        (["select", "missing.conllu"], "missing.conllu: No such file"),
        (["select", "-", "--text", SENTENCE], "either a FILE or --text"),
        (["export", "-o", "missing/out.lex"], "missing/out.lex: No such file"),
    ],
)
def test_what_is_not_there_is_named(args, cause, here):
    assert cause in here.refuse(*args, "--lexicon", "en-he")


def test_adduser_refuses_a_taken_name_and_a_weak_password(home):
    assert "already a user" in home.refuse("adduser", "Rina", "--password-stdin", input=PASSWORD)
    assert "too short" in home.refuse("adduser", "ron", "--password-stdin", input="x\n")


def test_without_a_password_adduser_prints_a_link_as_invite_does(home):
    links = {home.run(*args).stdout for args in (["adduser", "ron", "--role", "reviewer"], ["invite", "ron"])}
    assert [bool(re.fullmatch(r"http://127.0.0.1:8000/welcome#\S+\n", link)) for link in links] == [True, True]


def test_a_user_made_by_the_command_can_sign_in_with_that_role(visitor):
    CliRunner().invoke(main, ["adduser", "ron", "--role", "admin", "--password-stdin"], input=f"{PASSWORD}\r\n")
    assert visitor.ask("POST", "session/", {"username": "ron", "password": PASSWORD})["user"]["role"] == "admin"


def test_real_trees_go_through_with_every_word(here, test_data):
    """tests/translator/trees/test_reading.py goes through all the treebanks."""
    for path in (test_data / "treebanks" / f"{name}.conllu" for name in ("en_pud", "es_pud")):
        text = path.read_text("utf-8")
        sentences = here.select(path)
        assert [each["id"] for each in sentences] == re.findall(r"^# sent_id = (.*)$", text, re.MULTILINE)
        words = [word for each in sentences for word in each["words"]]
        assert [str(word["id"]) for word in words] == re.findall(r"^(\d+)\t", text, re.MULTILINE)
        assert not [word for word in words if word["error"]]
    for path in sorted(test_data.glob("brackets/*.ptb")):
        words = [word for each in here.select(path) for word in each["words"]]
        assert len(words) == len(re.findall(r"\((?!-NONE-)[^\s()]+ [^\s()]+\)", path.read_text("utf-8")))
        assert not [word for word in words if word["error"]]


def test_conllu_format_cases_are_read_or_refused_with_their_line(visitor, test_data):
    """In this process, because they are many."""
    refused = set()
    for path in sorted(test_data.glob("conllu-format/*/*.conllu")):
        done = CliRunner().invoke(main, ["select", str(path), "--lexicon", "work", "--json"], catch_exceptions=False)
        if done.exit_code:
            assert done.exit_code == 2
            assert re.match(rf"lexwright: {path}, line \d+", done.stderr)
            assert path.parent.name != "valid"
            refused.add(path.stem)
        else:
            assert all(json.loads(line)["tree"] == "given" for line in done.stdout.splitlines()), path
    assert {"duplicate-id", "invalid-head", "multiple-roots", "self-cycle-head", "overlapping-range"} <= refused
    assert not {"non-unix-newline", "missing-final-line", "extra-empty-line", "trailing-tab"} & refused
