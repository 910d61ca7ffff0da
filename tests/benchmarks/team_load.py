"""Fifty users browse, try and save for a minute on `lexwright serve`, while its workers run a corpus.

Half of them work on en-he and half on en-es, where the page also translates. Every tenth is a reviewer who saves to
main. Previews scan the English treebanks of LEXWRIGHT_TEST_DATA. An action is about five requests, so a pause of five
seconds between actions makes about one request a second for each user.
Run from the repository's root, on a quiet machine: python -m tests.benchmarks.team_load [--think SECONDS]
Set DATABASE_URL to an empty PostgreSQL database to measure that instead of SQLite.
"""

import argparse
import random
import re
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from itertools import count
from pathlib import Path

import psutil

from tests.benchmarks.client import PASSWORD, SignedIn
from tests.benchmarks.corpus_speed import treebank_sentences
from tests.benchmarks.measuring import ENV, verdict
from tests.benchmarks.team_pages import Lexicographer
from tests.servers import Server, eventually, manage

LEXICONS = ("en-he", "en-es")
USERS, SECONDS, THINK_SECONDS = 50, 60, 5.0
AIM_MS = 300
RUN_COPIES = 4
TYPED_WORDS = range(4, 16)
TOTALS = ("done", "words", "missing", "errors")
_MAKE_USERS = """
from django.contrib.auth.hashers import make_password
from workbench.accounts.models import User
password = make_password({password!r})
for name, role in {roles!r}.items():
    User.objects.create(username=name, role=role, password=password)
"""


class Record:
    """The times of all requests, in milliseconds by route, and what went wrong."""

    def __init__(self):
        self.times, self.errors = defaultdict(list), []

    def timed(self, request):
        def ask(method, path, *args, **options):
            started = time.perf_counter()
            try:
                return request(method, path, *args, **options)
            finally:
                route = re.sub(r"^lexicons/[^/]+/(addenda/[^/]+/[^/]+/)?|[0-9a-f-]{36}/", "", path) or "overview"
                self.times[f"{method} {route}"].append((time.perf_counter() - started) * 1000)

        return ask

    @property
    def all_times(self):
        return [each for times in self.times.values() for each in times]


def percentile(times, rank):
    return sorted(times)[(len(times) * rank - 1) // 100]


def upload(client, blocks):
    return client.request("POST", "corpora/", files={"file": ("corpus.conllu", "\n\n".join([*blocks, ""]).encode())})


def entry_keys(client, lexicon):
    keys = []
    for page in count(1):
        listed = client.request("GET", f"lexicons/{lexicon}/items/", params={"kind": "entry", "page": page})["results"]
        if not listed:
            break
        keys += (each["key"] for each in listed)
    return [key for key in keys if key.endswith((" NOUN", " VERB", " ADJ"))]


def roles_of(size):
    return {f"user{number}": "reviewer" if number % 20 in (0, 11) else "lexicographer" for number in range(size)}


def team_of(roles, sign_in, host, blocks):
    """Each has entries of their own, so that no save is refused for a reviewer's."""
    texts = (re.search(r"^# text = (.*)", block, re.MULTILINE)[1] for block in blocks)
    typed = [text for text in texts if len(text.split()) in TYPED_WORDS]
    keys = {lexicon: entry_keys(host, lexicon) for lexicon in LEXICONS}
    for number, (name, role) in enumerate(roles.items()):
        lexicon = LEXICONS[number % len(LEXICONS)]
        layer = lexicon if role == "reviewer" else f"{name}/personal"
        yield Lexicographer(name, sign_in(name), lexicon, layer, keys[lexicon][number :: len(roles)], typed)


def work(user, record, think, until):
    """Returns the milliseconds of each action."""
    chance, times = random.Random(f"pauses of {user.name}"), []
    while (pause := chance.expovariate(1 / think)) < until - time.monotonic():
        time.sleep(pause)
        started = time.perf_counter()
        try:
            user.act()
        except (AssertionError, OSError) as error:
            record.errors.append(f"{user.name}: {error!r}")
        times.append((time.perf_counter() - started) * 1000)
    return times


class Runs:
    """Runs of one corpus, through en-he as it stood at first. The next starts before the last has ended."""

    def __init__(self, client, corpus):
        self._client, self._corpus = client, corpus
        self._version = client.request("GET", "lexicons/en-he/")["lexicon"]["version"]
        self._expected = self._totals(self._start())
        self.started = []

    def keep_going(self, until):
        self.started.append(self._start())
        while time.monotonic() < until:
            time.sleep(0.4)
            if self._progress(self.started[-1])["done"] > self._corpus["size"] / 2:
                self.started.append(self._start())
        return sum(self._progress(run)["done"] for run in self.started)

    def wrong(self):
        """Those whose totals differ from the totals on an idle server."""
        return [run for run in self.started if self._totals(run) != self._expected]

    def _start(self):
        body = {"corpus": self._corpus["id"]}
        return self._client.request("POST", "lexicons/en-he/runs/", params={"at": self._version}, json=body)

    def _progress(self, run):
        return self._client.request("GET", f"runs/{run['id']}/")

    def _totals(self, run):
        eventually(lambda: self._progress(run)["state"] == "done", "a run to finish", pause=0.4)
        stored = self._client.request("GET", f"runs/{run['id']}/results/")["count"]
        return [stored, *(self._progress(run)[name] for name in TOTALS)]


def lost_saves(user):
    def is_in_history(save):
        history = user.get("item/history/", key=save["key"], layer=user.layer)["results"]
        stored = [(each["change"]["layer"], each["number"], each["text"]) for each in history]
        return (user.layer, save["revision"], save["text"]) in stored

    return [save for save in user.saves if not is_in_history(save)]


def web_seconds(server):
    workers = server.children("launcher.worker")
    processes = [psutil.Process(server.process.pid), *(each for each in server.children() if each not in workers)]
    return sum(sum(each.cpu_times()[:2]) for each in processes)


def is_idle(server):
    """With the accounts comes another web process, which takes some seconds to load."""
    before = web_seconds(server)
    time.sleep(1)
    return web_seconds(server) - before < 0.05


def measure(server, size=USERS, seconds=SECONDS, think=THINK_SECONDS):
    """Prints the figures, and returns whether they meet the aim."""
    roles, blocks, record = roles_of(size), treebank_sentences(), Record()
    script = _MAKE_USERS.format(password=PASSWORD, roles={"rina": "reviewer", **roles})
    manage(server.home, "shell", "--no-imports", "--command", script, env=server.env)
    host, visitor = SignedIn(server), SignedIn(server)

    def sign_in(name):
        browser = deepcopy(visitor)
        browser.request("POST", "session/", json={"username": name, "password": PASSWORD})
        return record.timed(browser.request)

    host.request("PUT", f"corpora/{upload(host, blocks)['id']}/", json={"is_shared": True})
    runs = Runs(host, upload(host, blocks * RUN_COPIES))
    team = list(team_of(roles, sign_in, host, blocks))
    for user in team:
        user.begin()
    eventually(lambda: is_idle(server), "the server to finish starting")
    record.times.clear()
    used, until = web_seconds(server), time.monotonic() + seconds
    with ThreadPoolExecutor(size) as threads:
        working = [threads.submit(work, user, record, think, until) for user in team]
        sentences = runs.keep_going(until)
        actions = [each for user in working for each in user.result()]
    times, used = record.all_times, web_seconds(server) - used

    for route, own in sorted(record.times.items()):
        print(f"  {route:26} {len(own):5}  median {statistics.median(own):5.0f} ms, p95 {percentile(own, 95):5.0f} ms")
    saves, lost, wrong = sum(len(user.saves) for user in team), sum(map(len, map(lost_saves, team))), len(runs.wrong())
    print(*record.errors[:10], f"{size} users for {seconds} s, with {think:g} s between actions:", sep="\n")
    print(f"  {len(times):,} requests ({len(times) / seconds:.0f} a second), {len(record.errors)} errors")
    print(f"  median {statistics.median(times):.0f} ms, p95 {percentile(times, 95):.0f} ms,", end=" ")
    print(f"p99 {percentile(times, 99):.0f} ms; {used * 1000 / len(times):.1f} ms of the server's CPU a request")
    print(
        f"  {len(actions):,} actions, each until its last answer: median {statistics.median(actions):.0f} ms,", end=" "
    )
    print(f"p95 {percentile(actions, 95):.0f} ms")
    print(f"  {saves} saves, {lost} lost")
    print(f"  {sentences:,} sentences run meanwhile; {wrong} of {len(runs.started)} runs with wrong totals")
    faults, p95 = len(record.errors) + lost + wrong, percentile(times, 95)
    aim = f"no error, nothing lost, p95 under {AIM_MS} ms"
    return verdict(f"{faults} errors or losses, p95 {p95:.0f} ms", aim, not faults and p95 < AIM_MS)


def main(size=USERS, seconds=SECONDS, think=THINK_SECONDS):
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder, "home"), ENV) as server:
        return measure(server, size, seconds, think)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="team_load")
    parser.add_argument("--users", dest="size", type=int, default=USERS)
    parser.add_argument("--seconds", type=int, default=SECONDS)
    parser.add_argument("--think", type=float, default=THINK_SECONDS, help="mean seconds between a user's actions")
    sys.exit(not main(**vars(parser.parse_args())))
