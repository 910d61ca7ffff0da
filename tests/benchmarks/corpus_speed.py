"""Previews and runs on a large stored corpus, over HTTP and with real workers, and how they grow from a tenth of it.

The corpus is the English public treebanks of LEXWRIGHT_TEST_DATA, repeated.
Run from the repository's root, on a quiet machine: python -m tests.benchmarks.corpus_speed [SENTENCES]
"""

import os
import re
import statistics
import sys
import tempfile
import time
from collections import Counter
from itertools import count, cycle, islice

import psutil

from tests.benchmarks.client import PASSWORD, SignedIn
from tests.benchmarks.measuring import DATA, ROOT
from tests.servers import Server, eventually

REPEATS = 5
SAVES = 20
LEXICON = "lexicons/en-he/"

serial = count()


class Client(SignedIn):
    def item(self, key):
        return self.request("GET", LEXICON + "item/", params={"key": key})


def treebank_sentences():
    texts = (path.read_text("utf-8") for path in sorted(DATA.glob("treebanks/en_*.conllu")))
    return [block for text in texts for block in text.split("\n\n") if block.strip()]


def edited(text):
    """The same rules with other targets, and a text that the server has never compiled."""
    return re.sub(r'\((TARGET|HEB) "', rf'(\1 "{next(serial)}', text)


def preview(client, text, is_whole):
    """Seconds to the last answer or to the first that has results, and the number of changed words so far."""
    started, changes, done = time.perf_counter(), 0, 0
    while True:
        answer = client.request("POST", LEXICON + "preview/corpora/", params={"start": done}, json={"draft": text})
        changes += len(answer["changes"])
        done = answer["progress"]["done"]
        if done == answer["progress"]["total"] or (changes and not is_whole):
            return time.perf_counter() - started, changes


def measure_preview(client, key, is_whole):
    text = client.item(key)["text"]
    times, changes = zip(*(preview(client, edited(text), is_whole) for _ in range(REPEATS)), strict=True)
    name = f"whole preview of {key}" if is_whole else f"first results for the commonest verb, {key}"
    print(f"  {name}: median {statistics.median(times):.2f} s, slowest {max(times):.2f} s; {changes[0]:,} words change")
    return statistics.median(times)


def megabytes(server):
    return max(each.memory_info().rss for each in server.children("launcher.worker")) / 2**20


def processor_seconds(server):
    return sum(sum(each.cpu_times()[:2]) for each in server.children("launcher.worker"))


def measure_run(server, client, corpus, name):
    """Processor time far below the workers' share of the elapsed time means that the machine was busy."""
    used = processor_seconds(server)
    started, peak = time.perf_counter(), 0
    run = client.request("POST", LEXICON + "runs/", json={"corpus": corpus["id"]})
    for turn in count():
        if run["state"] == "done":
            break
        time.sleep(0.25)
        run = client.request("GET", f"runs/{run['id']}/")
        if turn % 8 == 0 or run["state"] == "done":
            peak = max(peak, megabytes(server))
    seconds = time.perf_counter() - started
    used = processor_seconds(server) - used
    assert (run["done"], run["errors"]) == (corpus["size"], 0), run
    print(f"  run on {name}: {seconds:.1f} s ({used:.1f} s of CPU), at most {peak:.0f} MB a worker")
    return seconds, peak


def measure_saving(server, client, key):
    times = []
    for _ in range(SAVES):
        item = client.item(key)
        started = time.perf_counter()
        client.request("PUT", LEXICON + "item/", item["etag"], params={"key": key}, json={"text": edited(item["text"])})
        times.append((time.perf_counter() - started) * 1000)
    print(f"  save, which queues a rerun: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")
    plain = client.request("POST", "corpora/", files={"file": ("plain.txt", "The parser has to read this.\n")})
    client.request("POST", LEXICON + "runs/", json={"corpus": plain["id"]})
    eventually(lambda: all(run["state"] == "done" for run in client.request("GET", LEXICON + "runs/")))
    print(f"  a worker that has loaded the parser: {megabytes(server):.0f} MB")


def settled(server):
    """Waits for the server to load its parser, which would take a processor from what is measured."""
    process = psutil.Process(server.process.pid)
    eventually(lambda: process.cpu_percent(0.5) < 10)
    return Client(server)


def measure(sentences, key, commonest, is_largest):
    print(f"{len(sentences):,} sentences:", flush=True)
    with tempfile.TemporaryDirectory() as home:
        with Server(home) as server:
            server.cli("adduser", "rina", "--password-stdin", input=PASSWORD)
            client, started = settled(server), time.perf_counter()
            corpus = client.request("POST", "corpora/", files={"file": ("en.conllu", "\n\n".join([*sentences, ""]))})
            print(f"  upload: {time.perf_counter() - started:.1f} s")
            previewed = measure_preview(client, key, is_whole=True)
            if is_largest:
                measure_preview(client, commonest, is_whole=False)
            on_two, memory = measure_run(server, client, corpus, "two workers")
            if is_largest:
                measure_saving(server, client, key)
        if is_largest:
            with Server(home, args=["--workers", "1"]) as server:
                on_one, _ = measure_run(server, settled(server), corpus, "one worker")
            print(f"  two workers are {on_one / on_two:.2f} times as fast as one")
    return previewed, on_two, memory


def verbs_to_edit(sentences):
    """Of the starters' verbs that occur about once in 100 sentences, the one with the longest; and the commonest."""
    occurrences, lengths = Counter(), Counter()
    for sentence in sentences:
        verbs = re.findall(r"^\d+\t[^\t]+\t([^\t]+)\t(?:VERB|AUX)\t", sentence, re.MULTILINE)
        occurrences.update(verbs)
        lengths.update(dict.fromkeys(verbs, sentence.count("\n")))
    starters = re.findall(r"^Start (\w+) VERB", (ROOT / "fixtures/lexicons/en-he/verbs.lex").read_text("utf-8"), re.M)
    nearest = sorted(starters, key=lambda verb: abs(occurrences[verb] - len(sentences) / 100))[:3]
    return [f"{verb} VERB" for verb in (max(nearest, key=lengths.get), occurrences.most_common(1)[0][0])]


def main(size):
    originals = treebank_sentences()
    sentences = list(islice(cycle(originals), size))
    print(f"The {len(originals):,} sentences of the English treebanks, repeated; {os.cpu_count()} processors.")
    keys = verbs_to_edit(sentences)
    small = measure(sentences[::10], *keys, is_largest=False)
    large = measure(sentences, *keys, is_largest=True)
    ratios = (f"{name} x{b / a:.1f}" for name, a, b in zip(("preview", "run", "memory"), small, large, strict=True))
    print(f"For ten times the sentences: {', '.join(ratios)}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100_000)
