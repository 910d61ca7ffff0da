"""Upload, preview, start, report and cancel. tests/real_parts has the real worker."""

from datetime import timedelta

import pytest
from django.utils import timezone

from tests.workbench.support import SENTENCE, entry, glossary, suite_test
from workbench import limits
from workbench.dictionaries.models import Dictionary
from workbench.exchange import jobs, working
from workbench.exchange.models import Job, UploadPiece

FILE = glossary("cat,חתול,noun", "dog,,noun", "eat,אכל,verb")


def finished(person, job, queue):
    person.of_job(job, "start/")
    queue.work()
    return person.of_job(job)


def test_a_preview_shows_what_the_import_then_writes(owner, reviewer, queue):
    reviewer.add(entry("eat VERB", "by hand"))
    job = owner.offer(FILE)
    preview = job["preview"]
    assert (job["state"], job["layer"], preview["format"]) == ("previewing", "owner/personal", "CSV")
    assert [column["role"] for column in preview["columns"]][:3] == ["source", "target", "category"]
    assert [(each["key"], each["outcome"]) for each in preview["items"]] == [
        ("cat NOUN", "added"),
        ("eat VERB", "kept"),
    ]
    assert owner.get("addenda/") == []

    report = finished(owner, job, queue)["report"]
    assert owner.item("cat NOUN")["text"] == preview["items"][0]["text"]
    assert {each["outcome"]: each["cases"][0]["line"] for each in report["reasons"]} == {"skipped": 3, "kept": 4}
    assert [each["state"] for each in owner.get("imports/")] == ["done"]
    assert not UploadPiece.objects.exists()
    assert owner.of_job(job)["is_undone"] is False
    owner.undo(report["version"], layer=report["layer"])
    assert owner.of_job(job)["is_undone"] is True
    assert owner.keys(kind="entry") == ["eat VERB"]


@pytest.mark.parametrize(
    ("text", "content"),
    [
        (entry("cat NOUN", "x"), "items"),
        (suite_test(SENTENCE, '"father" is "x"'), "items"),
        (f"sentence,word,target\n{SENTENCE},father,x", "suite"),
    ],
)
def test_files_that_people_wrote_go_the_same_way(text, content, owner, queue):
    job = owner.offer(text.encode())
    assert (job["preview"]["content"], len(job["preview"]["items"])) == (content, 1)
    assert finished(owner, job, queue)["report"]["added"] == 1


def test_a_question_must_be_answered_before_the_start(owner, queue):
    job = owner.offer(b"xq,zv\nqx,vz\n")
    assert job["preview"]["problem"]["about"] in ("columns", "source_side")
    owner.of_job(job, "start/", expect=409)
    assert owner.of_job(job, "preview/", {"columns": ["target", "source"]})["preview"]["problem"] is None
    assert finished(owner, job, queue)["state"] == "done"
    assert owner.keys(kind="entry") == ["vz", "zv"]


def test_the_format_and_the_layer_can_be_changed_in_the_preview(reviewer, queue):
    job = reviewer.offer("cat :: חתול\n".encode())
    assert job["preview"]["format"] == "Ding"
    assert reviewer.of_job(job, "preview/", {"read_as": "items"})["preview"]["problem"]["line"] == 1
    assert reviewer.of_job(job, "preview/", {"read_as": "table"})["preview"]["format"] == "Table"
    reviewer.of_job(job, "preview/", {}, layer="owner/personal", expect=404)
    reviewer.of_job(job, "preview/", {"read_as": "ding", "source_side": "left"}, layer="reviewer/personal")
    report = finished(reviewer, job, queue)["report"]
    assert (report["format"], report["layer"], report["added"]) == ("Ding", "reviewer/personal", 1)


def test_a_fault_beyond_the_preview_fails_the_job_with_its_line(owner, queue):
    job = owner.offer("\n".join([*(entry(f"zork{number} NOUN", "x") for number in range(201)), "Strat"]).encode())
    failed = finished(owner, job, queue)
    assert (failed["state"], failed["problem"]["line"], failed["report"]) == ("failed", 604, None)
    assert (owner.get("addenda/"), UploadPiece.objects.count()) == ([], 0)


def test_a_task_that_is_delivered_twice_imports_once(owner, queue, monkeypatch):
    job, read = owner.offer(FILE), []
    owner.of_job(job, "start/")
    owner.of_job(job, "start/", expect=409)
    (task,), content_of = queue, jobs.content_of

    def redelivered(job):
        read.append(job)
        task()
        return content_of(job)

    monkeypatch.setattr(jobs, "content_of", redelivered)
    queue.work()
    task()
    assert (len(read), owner.of_job(job, "cancel/")["state"]) == (1, "done")


@pytest.mark.parametrize("moment", ["progress", "storing", "committing"])
def test_a_cancelled_import_leaves_nothing(moment, owner, queue, monkeypatch):
    job, original = owner.offer(FILE), getattr(working.Recorder, moment)

    def cancelled(*arguments):
        owner.of_job(job, "cancel/")
        original(*arguments)

    monkeypatch.setattr(working.Recorder, moment, cancelled)
    assert finished(owner, job, queue)["report"] is None
    assert (owner.get("addenda/"), Dictionary.objects.count(), UploadPiece.objects.count()) == ([], 0, 0)


def test_without_a_broker_starting_says_so_and_can_be_tried_again(owner):
    job = owner.offer(FILE)
    assert "task queue" in owner.of_job(job, "start/", expect=503)["detail"]
    assert owner.of_job(job)["state"] == "previewing"


def test_only_so_many_imports_run_at_once_and_a_user_keeps_only_so_many(owner, queue):
    offered = [owner.offer(FILE) for _ in range(limits.UNFINISHED_IMPORTS + 1)]
    assert owner.of_job(offered[0])["state"] == "cancelled"
    for job in offered[1:]:
        owner.of_job(job, "start/")
    owner.offer(FILE, expect=409)
    Job.objects.filter(pk__in=[job["id"] for job in offered[1 : 1 + limits.IMPORTS_AT_ONCE]]).update(state="reading")
    queue.work()
    assert owner.of_job(offered[-1])["state"] == "queued"


def test_what_was_abandoned_is_swept_away(owner):
    left, killed, fresh = (owner.offer(FILE) for _ in range(3))
    long_ago = timezone.now() - timedelta(days=2)
    of_job, _of_command, under_way = (
        Dictionary.objects.create(size=0, senses=0, last_active=when)
        for when in (timezone.now(), long_ago, timezone.now())
    )
    Job.objects.filter(pk=killed["id"]).update(state="storing", dictionary=of_job)
    Job.objects.exclude(pk=fresh["id"]).update(last_active=long_ago)
    jobs.sweep()
    assert [owner.of_job(job)["state"] for job in (left, killed, fresh)] == ["cancelled", "failed", "previewing"]
    assert (list(Dictionary.objects.all()), UploadPiece.objects.count()) == ([under_way], 1)
