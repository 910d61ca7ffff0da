"""Runs in real Celery workers, and what happens to them when a part dies."""

import re
from contextlib import contextmanager, suppress

import psutil
import pytest
import requests

from tests.real_parts.support import LEXICON, Api, entry, treebank
from tests.servers import Server, eventually, free_port, is_alive, redis_server

WORKERS = "launcher.worker"
LONG_RUN = 1500


@pytest.fixture(scope="module")
def server(cast, tmp_path_factory):
    with Server(cast.install(tmp_path_factory.mktemp("workers"))) as server:
        yield server


@pytest.fixture
def owner(server, cast):
    return Api(server, cast.tokens["owner"])


@contextmanager
def paused(processes):
    for process in processes:
        process.suspend()
    try:
        yield
    finally:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                process.resume()


def assert_counted_once(api, run, sentences):
    final = api.finished(run)
    assert [final[name] for name in ("done", "words", "missing", "errors")] == [sentences, 2 * sentences, sentences, 0]
    assert api.get(f"runs/{run['id']}/results/")["count"] == sentences


def under_way(api):
    run = api.start_run(treebank(LONG_RUN))
    eventually(lambda: api.progress(run)["done"], "the run to begin")
    return run


def test_a_run_is_queued_until_a_worker_has_it(server, owner):
    with paused(server.children(WORKERS)):
        run = owner.start_run(treebank(120))
        assert (owner.progress(run)["state"], owner.progress(run)["done"]) == ("queued", 0)
        assert requests.get(f"{server.url}/healthz").status_code == 503
    assert_counted_once(owner, run, 120)


def test_a_real_treebank_keeps_every_sentence_and_word(owner, test_data):
    content = (test_data / "treebanks" / "en_pud.conllu").read_bytes()
    run = owner.start_run(content)
    assert owner.finished(run)["errors"] == 0
    results = owner.results(run)
    assert [each["id"] for each in results] == re.findall(r"^# sent_id = (.+)$", content.decode(), re.MULTILINE)
    assert sum(len(each["words"]) for each in results) == len(re.findall(rb"^\d+\t", content, re.MULTILINE))


def test_workers_parse_plain_text(owner):
    run = owner.start_run(b"The tired teacher avoids her neighbours.\n")
    owner.finished(run)
    assert owner.results(run)[0]["words"][3]["rule"] == "person"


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
    ("part", "index"), [(WORKERS, -1), (WORKERS, 0), ("valkey-server", 0)], ids=["a worker", "their parent", "broker"]
)
def test_a_run_survives_the_death_of(server, owner, part, index):
    before = server.children(part)
    run = under_way(owner)
    before[index].kill()
    assert_counted_once(owner, run, LONG_RUN)
    eventually(lambda: len(set(filter(is_alive, server.children(part))) - {before[index]}) == len(before), "a restart")
    eventually(lambda: requests.get(f"{server.url}/healthz").ok, "health")
    assert not any(is_alive(each) and each not in server.children() for each in before)


@pytest.mark.parametrize("end", [Server.stop, Server.kill])
def test_a_run_finishes_after_a_restart(server, owner, end):
    run = under_way(owner)
    end(server)
    server.start()
    assert_counted_once(owner, run, LONG_RUN)


def test_installations_sharing_a_redis_keep_to_their_own_tasks(cast, home, tmp_path, redis_url, new_database):
    team = {"REDIS_URL": redis_url, "DATABASE_URL": new_database()}
    with Server(home, {"REDIS_URL": redis_url}) as one, Server(cast.install(tmp_path / "team", team), team) as two:
        assert not one.children("valkey-server")
        assert not (two.home / "lexwright.sqlite3").exists()
        first, second = Api(one, cast.tokens["owner"]), Api(two, cast.tokens["owner"])
        with paused(one.children(WORKERS)):
            waiting = first.start_run(treebank(300))
            assert_counted_once(second, second.start_run(treebank(200)), 200)
            assert requests.get(f"{one.url}/healthz").json()["worker"] is False
        assert_counted_once(first, waiting, 300)


def test_editing_goes_on_while_redis_is_away_and_runs_resume(cast, home):
    port = free_port()
    with redis_server(port) as url:
        server = Server(home, {"REDIS_URL": url}).start()
        owner = Api(server, cast.tokens["owner"])
        run = under_way(owner)
    try:
        owner.post(LEXICON + "items/", text=entry("blick", "סוד"))
        assert owner.send("POST", LEXICON + "runs/", json={"corpus": run["corpus"]["id"]}).status_code == 503
        assert requests.get(f"{server.url}/healthz").json() == {"database": True, "broker": False, "worker": False}
        eventually(lambda: "does not answer" in server.output, "the loss to be noticed")
        with redis_server(port):
            assert_counted_once(owner, run, LONG_RUN)
    finally:
        server.stop()
