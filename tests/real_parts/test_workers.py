"""Runs in real Celery workers, on SQLite and the embedded broker, and what happens to them when a part dies."""

import re

import pytest
import requests

from tests.real_parts.support import BROKER, LEXICON, LONG_RUN, WORKERS, Api, entry, paused, sql, treebank
from tests.servers import Server, eventually, is_alive


@pytest.fixture(scope="module")
def server(cast, tmp_path_factory):
    with Server(cast.install(tmp_path_factory.mktemp("workers"))) as server:
        yield server


@pytest.fixture
def owner(server, cast):
    return Api(server, cast.tokens["owner"])


@pytest.fixture(scope="module")
def long_corpus(server, cast):
    return Api(server, cast.tokens["owner"]).upload(treebank(LONG_RUN))


def stored(server, table, run):
    return sql(server, f"SELECT COUNT(*) FROM {table} WHERE run_id = '{run['id'].replace('-', '')}'")[0][0]


def damage_second_sentence(server, corpus, change):
    """An upload refuses what it can tell is bad."""
    which = f"corpus_id = '{corpus['id'].replace('-', '')}' AND position = 2"
    sql(server, f"UPDATE corpora_corpussentence SET {change} WHERE {which}")


def test_a_run_is_queued_until_a_worker_has_it(server, owner):
    with paused(server.children(WORKERS)):
        run = owner.start_run(treebank(120))
        assert (owner.progress(run)["state"], owner.progress(run)["done"]) == ("queued", 0)
        assert requests.get(f"{server.url}/healthz").status_code == 503
    owner.assert_counted_once(run)


def test_a_real_treebank_keeps_every_sentence_and_word(owner, test_data):
    content = (test_data / "treebanks" / "en_pud.conllu").read_bytes()
    run = owner.start_run(content)
    assert owner.finished(run)["errors"] == 0
    results = owner.results(run)
    assert [each["id"] for each in results] == re.findall(r"^# sent_id = (.+)$", content.decode(), re.MULTILINE)
    assert sum(len(each["words"]) for each in results) == len(re.findall(rb"^\d+\t", content, re.MULTILINE))


def test_a_huge_run_lets_another_users_small_one_go_first(server, owner, cast, long_corpus):
    outsider = Api(server, cast.tokens["outsider"])
    with paused(server.children(WORKERS)):
        huge, small = owner.run(long_corpus), outsider.start_run(treebank(200))
    outsider.assert_counted_once(small)
    owner.assert_counted_once(huge)
    ids = [run["id"].replace("-", "") for run in (huge, small)]
    order = [run for (run,) in sql(server, "SELECT run_id FROM runs_chunk ORDER BY id") if run in ids]
    # First come, first served would put it after a task of each of the huge run's sixteen lanes.
    assert order.index(ids[1]) < 8


def test_a_cancelled_run_stops_and_keeps_its_results(server, owner, long_corpus):
    run = owner.under_way(long_corpus)
    cancelled = owner.post(f"runs/{run['id']}/cancel/")
    assert cancelled["state"] == "cancelled"
    # Its tasks are served before those of a later run of its size.
    owner.finished(owner.under_way(long_corpus))
    assert owner.progress(run) == cancelled
    assert 0 < stored(server, "runs_result", run) == cancelled["done"] < LONG_RUN


def test_workers_parse_plain_text_and_a_bad_sentence_fails_alone(server, owner):
    corpus = owner.upload(b"The tired teacher avoids her neighbours.\n" * 3)
    damage_second_sentence(server, corpus, "text = ' '")
    run = owner.run(corpus)
    assert run["corpus"]["needs_parsing"]
    final = owner.finished(run)
    assert (final["errors"], final["corpus"]["needs_parsing"]) == (1, False)
    first, bad, last = owner.results(run)
    assert "is empty" in bad["error"]
    assert first["words"][3]["rule"] == last["words"][3]["rule"] == "person"


def test_a_damaged_tree_fails_alone(server, owner):
    corpus = owner.upload(treebank(3))
    damage_second_sentence(server, corpus, "words = '[[1]]'")
    run = owner.run(corpus)
    assert owner.finished(run)["errors"] == 1
    assert [len(each["words"]) for each in owner.results(run)] == [3, 0, 3]


def test_a_save_reruns_the_examples_that_it_touches(server, cast):
    outsider = Api(server, cast.tokens["outsider"])
    outsider.assert_avoid_broken(outsider.break_avoid())


def test_a_private_addendum_never_reaches_another_users_run(server, owner, cast):
    outsider = Api(server, cast.tokens["outsider"])
    owner.post(LEXICON + "items/", text=entry("blick", "סוד"))
    content = treebank(400, "blick")
    runs = [(api, api.start_run(content)) for api in (owner, outsider, owner, outsider)]
    seen = []
    for api, run in runs:
        api.finished(run)
        seen.append({(each["words"][1]["target"], each["words"][1]["layer"]) for each in api.results(run)})
    assert seen == [{("סוד", "owner/personal")}, {(None, None)}] * 2
    assert outsider.send("GET", f"runs/{runs[0][1]['id']}/results/").status_code == 404


@pytest.mark.parametrize(
    ("part", "victims"),
    [(WORKERS, slice(1, None)), (WORKERS, slice(1)), (BROKER, slice(1))],
    ids=["a worker's children", "a whole worker", "the broker"],
)
def test_a_run_survives_the_death_of(server, owner, long_corpus, part, victims):
    before = server.children(part)
    run = owner.under_way(long_corpus)
    for victim in before[victims]:
        victim.kill()
    owner.assert_unfinished(run)
    owner.assert_counted_once(run)
    eventually(
        lambda: len(set(filter(is_alive, server.children(part))) - {*before[victims]}) == len(before), "a restart"
    )
    eventually(lambda: requests.get(f"{server.url}/healthz").ok, "health")
    assert not any(is_alive(each) and each not in server.children() for each in before)


def test_a_run_finishes_after_the_server_is_killed(server, owner, long_corpus):
    run = owner.under_way(long_corpus)
    server.kill()
    assert stored(server, "runs_result", run) < LONG_RUN
    server.start()
    owner.assert_counted_once(run)


def test_deleting_goes_in_short_transactions_and_pruning_finishes_it(server, owner):
    kept, run = owner.start_run(treebank(5)), owner.start_run(treebank(2_500))
    totals = owner.finished(kept)
    owner.finished(run)
    fail_late = (
        "WHEN (SELECT COUNT(*) FROM runs_result WHERE run_id = old.run_id) = 100 BEGIN SELECT RAISE(ABORT, ''); END"
    )
    sql(server, f"CREATE TRIGGER interrupt BEFORE DELETE ON runs_result {fail_late}")
    assert not owner.send("DELETE", f"corpora/{run['corpus']['id']}/").ok
    sql(server, "DROP TRIGGER interrupt")
    assert 0 < stored(server, "runs_result", run) < 2_500
    assert owner.send("GET", f"runs/{run['id']}/").status_code == 404
    assert run["corpus"]["id"] not in [each["id"] for each in owner.get("corpora/")]

    sql(server, f"UPDATE runs_run SET created = '2020-01-01' WHERE id = '{kept['id'].replace('-', '')}'")
    assert server.cli("prune", "--days", "30").stderr == "Pruned 1 run.\n"
    assert stored(server, "runs_result", run) == stored(server, "runs_result", kept) == 0
    assert (owner.progress(kept)["is_pruned"], owner.progress(kept)["words"]) == (True, totals["words"])


def test_deleting_an_addendum_takes_its_large_runs_along(server, cast):
    writer = Api(server, cast.tokens["writer1"])
    writer.post(LEXICON + "items/?layer=writer1/personal", text=entry("zorp", "סוד"))
    run = writer.start_run(treebank(1_100))
    writer.finished(run)
    writer("DELETE", LEXICON + "addenda/writer1/personal/")
    assert writer.get(LEXICON + "runs/") == []
    assert stored(server, "runs_result", run) == 0
