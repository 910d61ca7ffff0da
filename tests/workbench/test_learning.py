"""`learn`, and the same through the API. The sentences have stored trees, so nothing waits for a parser."""

import json

import pytest

from tests.workbench.support import entry, glossary
from translator import analysis, limits
from workbench.exchange import jobs
from workbench.exchange.models import Job, UploadPiece

ROWS = [
    ("Rina plays the piano.", "plays", "ניגן"),
    ("The band played a song.", "play", "ניגן"),
    ("The children play football.", "play", "שיחק"),
    ("Ron ran a mile.", "mile", "מייל"),
]
TABLE = "\n".join(map("\t".join, [("sentence", "word", "target"), *ROWS])).encode()
PIANO, FOOTBALL = ROWS[0][0], ROWS[2][0]


@pytest.fixture
def learn(run):
    return lambda *args, table=TABLE, **options: run("learn", "-", "--lexicon", "work", *args, input=table, **options)


@pytest.fixture
def chosen(run):
    def target(text, word, *args):
        words = json.loads(run("select", "--lexicon", "work", "--json", "--text", text, *args).stdout)["words"]
        return next(each["target"] for each in words if each["lemma"] == word)

    return target


@pytest.fixture
def learned(queue):
    def job(person, table=TABLE, **query):
        started = person.post("learning/", {"file": table}, **query)
        queue.work()
        return of_job(person, started)

    return job


def of_job(person, job, action="", body=None, **query):
    return person.ask("POST" if action else "GET", f"learning/{job['id']}/{action}", body, **query)


def test_the_command_prints_entries_that_import_and_stores_nothing(learn, run, chosen):
    printed = learn()
    assert "Read 4 examples in 4 rows: 0 right before, 4 after." in printed.stderr
    assert chosen(PIANO, "play") is None
    assert "at version 1: 2 added" in run("import", "-", "--lexicon", "work", input=printed.stdout).stdout
    assert [chosen(text, "play") for text in (PIANO, FOOTBALL)] == ["ניגן", "שיחק"]
    assert learn().stdout == ""


def test_applying_is_one_change_set_and_applying_again_is_none(learn, reviewer, run):
    assert learn("--apply").stdout == "work is at version 1: 2 added, 0 changed.\n"
    assert "nothing was changed" in learn("--apply").stdout
    assert reviewer.version() == 1
    assert "Start play" in learn("--at", 0).stdout
    run("regress", "--lexicon", "work")


def test_entries_are_still_known_as_learned_after_export_and_import(learn, run):
    learn("--apply")
    exported = run("export", "--lexicon", "work", "--top-only").stdout
    run("import", "-", "--lexicon", "copy", "--source", "en", "--target", "he", input=exported)
    again = run("learn", "-", "--lexicon", "copy", input=TABLE.replace("מייל".encode(), b"mil"))
    assert 'default: Put (TARGET "mil")' in again.stdout
    assert "learned earlier are replaced in 1 of" in again.stderr


def test_an_addendum_is_made_only_by_applying(learn, owner, chosen):
    learn("--addendum", "owner/new")
    assert owner.get("addenda/") == []
    learn("--addendum", "owner/new", "--apply")
    assert [chosen(PIANO, "play", *args) for args in ((), ("--addendum", "owner/new"))] == [None, "ניגן"]


def test_parallel_sentences_choose_among_a_dictionarys_targets_and_outlast_its_next_import(learn, reviewer, chosen):
    table = f"en\the\n{PIANO}\tהוא ניגן בפסנתר.\nRon ran a mile.\tרון רץ.".encode()
    assert "Import a dictionary first" in learn(table=table).stderr
    reviewer.load("play,שיחק; ניגן,verb")
    assert "line 3" in learn("--apply", table=table).stderr
    assert reviewer.load("play,שיחק; ניגן; הציג,verb")["kept"] == 1
    assert chosen(PIANO, "play") == "ניגן"


def test_an_entry_edited_in_the_workbench_is_still_kept_by_an_import(learn, reviewer):
    reviewer.add(entry("play VERB", "שיחק"))
    learn("--apply")
    assert "ניגן" in reviewer.item("play VERB")["text"]
    assert reviewer.upload(entry("play VERB", "other"))["kept"] == 1


def test_rough_trees_will_do_where_there_is_no_parser_model(learn, chosen, monkeypatch):
    monkeypatch.setattr(analysis, "english_parser", lambda _: None)
    table = "sentence,word,target\nWe fished from the river banks.,bank,גדה\nThe bank lent us money.,bank,בנק"
    assert "No parser model" in learn("--apply", table=table.encode()).stderr
    assert [chosen(f"The bank has {word}.", "bank") for word in ("fish", "money")] == ["גדה", "בנק"]


@pytest.mark.parametrize(
    ("args", "table", "message"),
    [
        ([], TABLE + b"\nRon ran a mile.\tmile\t", "standard input, line 6: The row has no target."),
        (["--at", "0"], TABLE, "does not go with --at"),
        (["--addendum", "nobody/x"], TABLE, "no user"),
        (["--lexicon", "en"], TABLE, "pair"),
    ],
)
def test_bad_input_stores_nothing(args, table, message, learn, reviewer):
    assert message in learn("--apply", *args, table=table, expect=2).stderr
    assert reviewer.version() == 0


def test_a_job_reports_and_then_applies_what_is_wanted_as_a_change_set_that_can_be_undone(learned, owner):
    job = learned(owner, TABLE + b"\nRon ran a mile.\tpiano\tx")
    assert [(each["key"], each["right_after"]) for each in job["report"]["entries"]] == [("play", 3), ("mile", 1)]
    assert [case["line"] for each in job["report"]["reasons"] for case in each["cases"]] == [6]
    assert owner.get("addenda/") == owner.get("imports/") == list(UploadPiece.objects.all()) == []
    applied = of_job(owner, job, "apply/", {"leave_out": ["mile"]})["applied"]
    assert (applied["layer"], applied["version"], applied["size"]) == ("owner/personal", 1, 1)
    assert owner.keys(kind="entry") == ["play"]
    of_job(owner, job, "apply/", {}, expect=409)
    owner.undo(1, layer="owner/personal")
    assert [each["applied"]["is_undone"] for each in owner.get("learning/")] == [True]


def test_a_lexicographer_reaches_main_only_by_a_proposal(learned, owner, reviewer):
    job = learned(owner)
    of_job(owner, job, "apply/", {}, layer="work", expect=403)
    number = of_job(owner, job, "apply/", {"propose_as": "Music"})["applied"]["proposal"]
    reviewer.decide(reviewer.proposal({"id": number}), "accept")
    assert reviewer.words(PIANO)["plays"]["target"] == "ניגן"


def test_an_entry_that_was_written_meanwhile_is_not_overwritten(learned, owner, reviewer):
    job = learned(owner)
    reviewer.add(entry("mile", "by hand"))
    assert "“mile”" in of_job(owner, job, "apply/", {}, expect=409)["detail"]
    assert owner.get("addenda/") == []
    of_job(owner, job, "apply/", {"leave_out": ["mile"]})
    assert owner.words("Ron ran a mile.")["mile"]["target"] == "by hand"


@pytest.mark.parametrize("body", [{"leave_out": ["play", "mile"]}, {"leave_out": ["x"]}, {"propose_as": "From main"}])
def test_a_senseless_application_is_refused(body, learned, reviewer):
    of_job(reviewer, learned(reviewer), "apply/", body, expect=400)
    assert reviewer.version() == 0


def test_a_failed_or_cancelled_job_has_nothing_to_apply(learned, owner, queue):
    failed = learned(owner, glossary("cat,חתול").replace(b"English", b"word"))
    assert (failed["state"], failed["problem"]["line"]) == ("failed", 1)
    cancelled = of_job(owner, owner.post("learning/", {"file": TABLE}), "cancel/")
    queue.work()
    for job in (failed, cancelled):
        of_job(owner, job, "apply/", {}, expect=409)
        owner.of_job(job, expect=404)


def test_a_refused_upload_leaves_no_job(owner, queue, monkeypatch):
    monkeypatch.setattr(jobs, "broker_answers", lambda: False)
    owner.post("learning/", {"file": TABLE}, expect=503)
    monkeypatch.setattr(limits, "LEARNED_BYTES", 10)
    assert "larger than the limit" in owner.post("learning/", {"file": TABLE}, expect=400)["detail"]
    assert not Job.objects.exists()


def test_a_report_goes_with_the_sharing(learned, owner, teammate):
    label = owner.start_addendum("shared")
    owner.share(label, teammate, may_edit=True)
    job = learned(teammate, layer=label)
    owner.ask("DELETE", f"{owner.lexicon}addenda/{label}/shares/teammate/")
    of_job(teammate, job, expect=404)
    assert teammate.get("learning/") == []
