"""Imports in a real worker: progress, cancelling, being killed, and what goes on beside them."""

import sqlite3
import time
from contextlib import closing, suppress
from itertools import islice, product

import psutil
import pytest

from tests.real_parts.support import LEXICON, WORKERS, Api, entry, sql, treebank
from tests.servers import Server, eventually, is_alive

IMPORTER = "launcher.importer"
WORDS = ["zo" + "".join(letters) for letters in islice(product("bdfgklmnpr", repeat=4), 8_000)]
FILE = "\n".join(["English,Hebrew,Part of speech", *(f"{word},מלה,noun" for word in WORDS)]).encode()
LEFTOVERS = ("dictionaries_dictionary", "dictionaries_storedarticle", "exchange_uploadpiece")


@pytest.fixture(scope="module")
def server(cast, tmp_path_factory):
    with Server(cast.install(tmp_path_factory.mktemp("imports")), args=["--workers", "1"]) as server:
        yield server


@pytest.fixture
def reviewer(server, cast):
    return Api(server, cast.tokens["reviewer"])


def started(server, user):
    """The job's address, and its process, which is paused."""
    job = user("POST", LEXICON + "imports/", files={"file": ("words.csv", FILE)}, params={"layer": "en-he"})
    user.post(f"imports/{job['id']}/start/")
    (process,) = eventually(lambda: server.children(IMPORTER), "the import's process")
    process.suspend()
    return f"imports/{job['id']}/", process


def pause_among_the_articles(server, process):
    def has_begun():
        process.resume()
        time.sleep(0.02)
        process.suspend()
        return sql(server, "SELECT 1 FROM dictionaries_storedarticle LIMIT 1") and is_unlocked(server)

    # The process stands still between the looks, so a pause would only be lost.
    eventually(has_begun, "the first articles", pause=0)


def is_unlocked(server):
    with closing(sqlite3.connect(server.home / "lexwright.sqlite3", timeout=0.2)) as database:
        with suppress(sqlite3.OperationalError):
            return bool(database.execute("BEGIN IMMEDIATE"))
        return False


def assert_nothing_is_left(server, user, process):
    eventually(lambda: not is_alive(process), "the import's process to end")
    eventually(lambda: not any(sql(server, f"SELECT 1 FROM {table} LIMIT 1") for table in LEFTOVERS), "the sweep")
    assert user.get(LEXICON + "items/", q=WORDS[1])["results"] == []


def test_the_only_worker_does_runs_during_an_import_and_cancelling_stops_it(server, reviewer):
    job, process = started(server, reviewer)
    reviewer.assert_counted_once(reviewer.start_run(treebank(3)))
    assert reviewer.get(job)["state"] == "reading"
    assert reviewer.post(job + "cancel/")["state"] == "cancelled"
    assert_nothing_is_left(server, reviewer, process)


@pytest.mark.parametrize("victim", [IMPORTER, WORKERS])
def test_a_killed_import_fails_and_leaves_nothing(victim, server, reviewer):
    job, process = started(server, reviewer)
    pause_among_the_articles(server, process)
    assert (reviewer.get(job)["state"], reviewer.get(LEXICON + "dictionaries/")["dictionaries"]) == ("storing", [])
    for each in server.children(victim):
        with suppress(psutil.NoSuchProcess):
            each.kill()
    eventually(lambda: not is_alive(process), "the import's process to end")
    if victim == WORKERS:
        sql(server, "UPDATE exchange_job SET last_active = datetime('now', '-1 hour')")
    assert "worker stopped" in eventually(lambda: reviewer.get(job)["problem"], "the failure")["detail"]
    assert_nothing_is_left(server, reviewer, process)


def test_a_save_during_an_import_goes_through_and_is_kept(server, reviewer):
    job, process = started(server, reviewer)
    pause_among_the_articles(server, process)
    reviewer.post(LEXICON + "items/", text=entry(WORDS[0], "ביד"))
    process.resume()
    report = eventually(lambda: reviewer.get(job)["report"], "the report")
    assert (report["added"], report["kept_keys"]) == (len(WORDS) - 1, [f"{WORDS[0]} NOUN"])
    reviewer.finished(reviewer.get(LEXICON + "runs/", kind="rerun")[0])


def test_learning_is_done_in_such_a_process_too_and_cancelling_stops_it(server, reviewer):
    def upload():
        table = "sentence,word,target\nRon ran a mile.,Ron,רונן"
        return f"learning/{reviewer('POST', LEXICON + 'learning/', files={'file': ('names.csv', table)})['id']}/"

    eventually(lambda: not server.children(IMPORTER), "earlier processes to end")
    job = upload()
    (process,) = eventually(lambda: server.children(IMPORTER), "the job's process")
    process.suspend()
    assert reviewer.post(job + "cancel/")["state"] == "cancelled"
    eventually(lambda: not is_alive(process), "the job's process to end")
    job = upload()
    assert eventually(lambda: reviewer.get(job)["report"], "the report")["right_after"] == 1
    assert reviewer.post(job + "apply/")["applied"]["layer"] == "en-he"
    assert "רונן" in str(reviewer.post(LEXICON + "select/", text="Ron ran a mile.")["words"][0])
