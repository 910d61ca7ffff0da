"""What the tests of real servers share."""

import sqlite3
import subprocess
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import psutil
import psycopg
import requests

from tests.servers import eventually, find_program

ROOT = Path(__file__).resolve().parents[2]
PASSWORD = "seven quiet lemmas"
WRITERS = 20
LEXICON = "lexicons/en-he/"
WORKERS = "launcher.worker"
BROKER = "broker.conf"
LONG_RUN = 6_000


def assert_refused(done, words):
    """One message, and the exit code of bad input."""
    assert done.returncode == 2, done.stderr
    assert words in done.stderr
    assert done.stderr.startswith("lexwright: ")
    assert len(done.stderr.splitlines()) <= 2, done.stderr
    assert not done.stdout


def entry(word, target, remarks=()):
    return "\n".join(
        [f"Start {word} NOUN", *(f"  @ {each}" for each in remarks), f'  Put (TARGET "{target}");', "Finish"]
    )


def treebank(sentences, word="zorp"):
    """Each has two words besides its full stop, and `word` has no entry."""
    rows = (
        "1\tThe\tthe\tDET\t_\t_\t2\tdet\t_\t_\n"
        f"2\t{word}\t{word}\tNOUN\t_\t_\t0\troot\t_\tSpaceAfter=No\n"
        "3\t.\t.\tPUNCT\t_\t_\t2\tpunct\t_\t_\n"
    )
    return "".join(f"# sent_id = s{number}\n# text = The {word}.\n{rows}\n" for number in range(sentences)).encode()


def self_signed(folder):
    """A certificate for 127.0.0.1, and its key."""
    certificate, key = folder / "lexwright.pem", folder / "lexwright.key"
    subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=IP:127.0.0.1"]
    openssl = [find_program("openssl"), "req", "-x509", "-newkey", "rsa:2048", "-nodes", *subject]
    subprocess.run([*openssl, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    return certificate, key


def sql(server, statement):
    """Looks at, or damages, a server's database behind its back."""
    url = server.env.get("DATABASE_URL")
    database = psycopg.connect(url) if url else sqlite3.connect(server.home / "lexwright.sqlite3", timeout=60)
    with closing(database):
        cursor = database.execute(statement)
        rows = cursor.fetchall() if cursor.description else []
        database.commit()
    return rows


@contextmanager
def paused(processes):
    for process in processes:
        process.suspend()
    try:
        # Until it has stopped, a process could still accept the next connection.
        eventually(lambda: all(each.status() == psutil.STATUS_STOPPED for each in processes), "the pause")
        yield
    finally:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                process.resume()


class Api:
    """One user of a running server."""

    def __init__(self, server, token):
        self._server = server
        self._token = token

    def send(self, method, path, etag=None, **options):
        headers = {"Authorization": f"Bearer {self._token}", "If-Match": etag}
        return requests.request(method, f"{self._server.url}/api/v1/{path}", headers=headers, timeout=120, **options)

    def __call__(self, method, path, etag=None, **options):
        response = self.send(method, path, etag, **options)
        assert response.ok, response.text
        return response.json() if response.content else None

    def get(self, path, **params):
        return self("GET", path, params=params)

    def post(self, path, etag=None, **body):
        return self("POST", path, etag, json=body)

    def all_pages(self, path, **params):
        first = self.get(path, **params)
        later = range(2, -(-first["count"] // first["page_size"]) + 1)
        return first["results"] + [row for page in later for row in self.get(path, page=page, **params)["results"]]

    def upload(self, content):
        return self("POST", "corpora/", files={"file": ("corpus.conllu", content)})

    def run(self, corpus):
        return self.post(LEXICON + "runs/", corpus=corpus["id"])

    def start_run(self, content):
        return self.run(self.upload(content))

    def under_way(self, corpus):
        run = self.run(corpus)
        eventually(lambda: self.progress(run)["done"], "the run to begin")
        return run

    def assert_unfinished(self, run):
        assert self.progress(run)["state"] == "running", "The run was over too soon to test anything."

    def assert_counted_once(self, run):
        """For a run of a `treebank`."""
        final, size = self.finished(run), run["size"]
        assert [final[name] for name in ("done", "words", "missing", "errors")] == [size, 2 * size, size, 0]
        assert self.get(f"runs/{run['id']}/results/")["count"] == size
        assert [each["count"] for each in self.get(f"runs/{run['id']}/missing/")] == [size]

    def break_avoid(self):
        """Saves an edit that breaks an example, and returns the rerun."""
        item = self.get(LEXICON + "item/", key="avoid VERB")
        text = item["text"].replace("(ANIMATE)", "(TIME)")
        self("PUT", LEXICON + "item/", item["etag"], params={"key": item["key"]}, json={"text": text})
        return self.get(LEXICON + "runs/", kind="rerun")[0]

    def assert_avoid_broken(self, rerun):
        assert 0 < self.finished(rerun)["size"] < 30
        assert {each["id"] for each in self.all_pages(f"runs/{rerun['id']}/verdicts/", verdict="broken")} == {
            "avoid VERB"
        }

    def progress(self, run):
        return self.get(f"runs/{run['id']}/")

    def finished(self, run):
        # Asking more often takes the processor from the workers.
        eventually(lambda: self.progress(run)["state"] == "done", "the run to finish", pause=0.15)
        return self.progress(run)

    def results(self, run):
        return self.all_pages(f"runs/{run['id']}/results/")
