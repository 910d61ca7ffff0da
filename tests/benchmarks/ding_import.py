"""What all of Ding costs: the import, the saves that meet it, a cold `select`, queries, exports and the undo.

Run from the repository's root: python -m tests.benchmarks.ding_import [--ding FILE] [--scorer FILE --treebanks FOLDER]
The scorer is run as `SCORER treebank en_pud.conllu de_pud.conllu`, with the output of `select --json` as its input.
Set DATABASE_URL to an empty PostgreSQL database to measure that instead of SQLite.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from threading import Event, Thread

from tests.benchmarks.client import PASSWORD, SignedIn
from tests.benchmarks.measuring import DATA, ENV, measure_command
from tests.servers import Server

LEXICON = "lexicons/en-de/"
SENTENCE = "The report will be in the hands of a judge by the end of the week"
QUERIES = ('pos:verb collocation:"to be ~ed*"', "domain:medicine", "translation:Keller", "headword:*xyzzy*")
COLD_STARTS = 7
serial = count()


class Client(SignedIn):
    def ask(self, method, path, **options):
        """The answer, and the seconds that it took."""
        started = time.perf_counter()
        return self.request(method, path, **options), time.perf_counter() - started

    def show(self, name, method, path, **options):
        answer, seconds = self.ask(method, path, **options)
        print(f"{name:60} {seconds:6.2f} s")
        return answer


@contextmanager
def saving(server):
    """Saves to the very lexicon that is being written, five times a second."""
    client, stop, waits = Client(server), Event(), []

    def save():
        while not stop.wait(0.2):
            text = f'Start zork{next(serial)} NOUN Put (TARGET "x"); Finish'
            waits.append(client.ask("POST", LEXICON + "items/", json={"text": text}, params={"layer": "en-de"})[1])

    saver = Thread(target=save)
    saver.start()
    try:
        yield
        assert saver.is_alive(), "A save failed."
    finally:
        stop.set()
        saver.join()
    print(f"    {len(waits)} saves meanwhile: median {statistics.median(waits):.2f} s, longest {max(waits):.2f} s")


def cold_select(server, file, lexicon):
    """Seconds, and seconds of processor time."""
    started, used = time.perf_counter(), sum(os.times()[2:4])
    server.cli("select", file, "--lexicon", lexicon)
    return time.perf_counter() - started, sum(os.times()[2:4]) - used


def compare_cold_selects(server, file):
    rounds = [[cold_select(server, file, lexicon) for lexicon in ("en-de", "en-nl")] for _ in range(COLD_STARTS)]
    for name, times in zip(("with Ding", "with an empty lexicon"), zip(*rounds, strict=True), strict=True):
        seconds, processor = map(statistics.median, zip(*times, strict=True))
        print(f"{'cold select ' + name:34} {seconds:6.2f} s ({processor:.2f} s of CPU)")


def one_tree(folder):
    """As a tree, so that loading a parser does not drown the difference."""
    rows = (f"{n}\t{w}\t{w.lower()}\tNOUN\t_\t_\t{n - 1}\tdep\t_\t_\n" for n, w in enumerate(SENTENCE.split(), 1))
    (folder / "one.conllu").write_text("".join(rows))
    return folder / "one.conllu"


def score(server, scorer, treebanks):
    source, reference = treebanks / "en_pud.conllu", treebanks / "de_pud.conllu"
    selected = server.cli("select", source, "--lexicon", "en-de", "--json").stdout
    subprocess.run([sys.executable, scorer, "treebank", source, reference], input=selected.encode(), check=True)


def main(options, folder):
    with Server(folder / "home", ENV) as server:
        server.cli("adduser", "rina", "--role", "reviewer", "--password-stdin", input=PASSWORD)
        client, tree = Client(server), one_tree(folder)
        upload = {"file": (options.ding.name, options.ding.read_bytes())}
        # This waits until the server has loaded its parser.
        client.ask("POST", LEXICON + "select/", json={"text": SENTENCE})
        client.show("upload and preview", "POST", LEXICON + "imports/", files=upload)
        with saving(server):
            measure_command("import", server.home, "import", options.ding, "--lexicon", "en-de")
        (dictionary,) = client.show("list the dictionaries", "GET", LEXICON + "dictionaries/")["dictionaries"]
        print(f"    {dictionary['articles']:,} articles, {dictionary['notes']:,} notes to review")
        compare_cold_selects(server, tree)
        if options.scorer:
            sys.stdout.flush()
            score(server, options.scorer, options.treebanks)
        client.show("an entry's articles", "GET", LEXICON + "articles/", params={"key": "take VERB"})
        client.show("the review list", "GET", f"{LEXICON}dictionaries/{dictionary['id']}/notes/")
        for query in QUERIES:
            client.show(f"query {query}", "GET", LEXICON + "articles/search/", params={"q": query})
        for name in options.export:
            measure_command(f"export {name}", server.home, "export", "--lexicon", "en-de", "--format", name)
        with saving(server):
            client.show("undo", "POST", f"{LEXICON}versions/{dictionary['version']}/undo/")


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--ding", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--scorer", type=Path)
    parser.add_argument("--treebanks", type=Path, default=DATA / "treebanks")
    parser.add_argument("--export", action="append", default=[], metavar="FORMAT", help="Also time this export.")
    with tempfile.TemporaryDirectory() as temporary:
        main(parser.parse_args(), Path(temporary))
