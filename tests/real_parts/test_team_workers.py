"""Runs on PostgreSQL and an external Redis, and workers that are started apart."""

from contextlib import ExitStack

import pytest
import redis
import requests

from tests.real_parts.support import BROKER, LEXICON, LONG_RUN, WORKERS, Api, assert_refused, paused, sql, treebank
from tests.servers import Server, Worker, eventually, free_port, lexwright, redis_server


class Broker(ExitStack):
    """A Redis that comes back empty, at the same address."""

    def __init__(self):
        super().__init__()
        self._port = free_port()

    def start(self):
        self.url = self.enter_context(redis_server(self._port))


@pytest.fixture(scope="module")
def broker():
    with Broker() as broker:
        broker.start()
        yield broker


@pytest.fixture(scope="module")
def server(cast, tmp_path_factory, broker, cast_database):
    team = {"REDIS_URL": broker.url, "DATABASE_URL": cast_database()}
    with Server(cast.install(tmp_path_factory.mktemp("team"), team), team, ["--workers", "1"]) as server:
        yield server


@pytest.fixture(scope="module")
def owner(server, cast):
    return Api(server, cast.tokens["owner"])


@pytest.fixture(scope="module")
def long_corpus(owner):
    return owner.upload(treebank(LONG_RUN // 2))


def let_stall(server):
    """Spares the wait after which the server takes a silent run for stalled."""
    sql(server, "UPDATE runs_run SET last_active = last_active - INTERVAL '1 hour'")


def until_done(server, api, run):
    eventually(lambda: let_stall(server) or api.progress(run)["state"] == "done", "the run to be taken up", pause=0.25)


def test_a_worker_started_apart_joins_in_and_may_be_killed(server, owner, long_corpus, tmp_path):
    elsewhere = server.env | {"DATABASE_URL": server.env["DATABASE_URL"].replace("127.0.0.1", "localhost")}
    with Worker(tmp_path / "elsewhere", elsewhere, ["--workers", "1"]) as worker:
        with paused(server.children(WORKERS)):
            run = owner.under_way(long_corpus)
        worker.kill()
    owner.assert_unfinished(run)
    until_done(server, owner, run)
    owner.assert_counted_once(run)


def test_a_worker_says_what_it_lacks_and_sets_nothing_up(server, tmp_path, new_database):
    assert_refused(lexwright(tmp_path, "worker"), "needs DATABASE_URL and REDIS_URL")
    away = server.env | {"REDIS_URL": f"redis://127.0.0.1:{free_port()}/0"}
    assert_refused(lexwright(tmp_path, "worker", env=away), "REDIS_URL cannot be used")
    empty = Worker(tmp_path, server.env | {"DATABASE_URL": new_database()})
    assert_refused(lexwright(tmp_path, "worker", env=empty.env), "has not been set up")
    assert sql(empty, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'") == []


def test_installations_sharing_a_redis_keep_to_their_own_tasks(server, owner, cast, home, broker):
    assert not server.children(BROKER)
    assert not (server.home / "lexwright.sqlite3").exists()
    with Server(home, {"REDIS_URL": broker.url}, ["--workers", "1"]) as other:
        stranger = Api(other, cast.tokens["owner"])
        with paused(other.children(WORKERS)):
            waiting = stranger.start_run(treebank(300))
            owner.assert_counted_once(owner.start_run(treebank(200)))
            assert requests.get(f"{other.url}/healthz").json()["worker"] is False
        stranger.assert_counted_once(waiting)


def test_tasks_that_redis_loses_unnoticed_are_queued_again(server, owner, long_corpus, broker):
    run = owner.under_way(long_corpus)
    with redis.Redis.from_url(broker.url) as client:
        client.delete(*client.scan_iter(_type="list"))
    owner.assert_unfinished(run)
    until_done(server, owner, run)
    owner.assert_counted_once(run)


def test_editing_goes_on_while_redis_is_away_and_runs_resume(server, owner, long_corpus, broker):
    run = owner.under_way(long_corpus)
    broker.close()
    rerun = owner.break_avoid()
    refused = owner.send("POST", LEXICON + "runs/", json={"corpus": long_corpus["id"]})
    assert (refused.status_code, "queue cannot be reached" in refused.text) == (503, True)
    assert requests.get(f"{server.url}/healthz").json() == {"database": True, "broker": False, "worker": False}
    eventually(lambda: "does not answer" in server.output, "the loss to be noticed")
    owner.assert_unfinished(run)
    assert owner.progress(rerun)["state"] == "queued"
    broker.start()
    owner.assert_counted_once(run)
    owner.assert_avoid_broken(rerun)
