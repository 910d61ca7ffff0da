"""From an edit to the new result over HTTP, in a large lexicon, beside `lt-comp` on the English-German dictionary.

An edit is a save of an entry with a rule, then word choice for a typed sentence, which has to show the new target.
Run from the repository's root: python -m tests.benchmarks edit_speed [ENTRIES]
"""

import re
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

from tests.benchmarks.api_speed import SENTENCE, Client, entry, invented_keys
from tests.benchmarks.client import PASSWORD
from tests.benchmarks.measuring import DATA, ENV, usage_of, verdict
from tests.servers import Server

DIX = DATA / "dictionaries/apertium/apertium-eng-deu.eng-deu.dix"
KEY = "avoid VERB"
ROUNDS, EDITS_A_ROUND = 3, 20
AIM = 30


def edit_seconds(client, **layers):
    item, text = client.ask("GET", "item/", key=KEY, **layers), entry(KEY)
    started = time.perf_counter()
    client.ask("PUT", "item/", {"text": text}, item["etag"], key=KEY, **layers)
    words = client.ask("POST", "select/", {"text": SENTENCE}, **layers)["words"]
    seconds = time.perf_counter() - started
    assert [word["target"] for word in words if word["entry"] == KEY] == re.findall(r'TARGET "(\w+)"', text)[:1]
    return seconds


def main(size, folder):
    (folder / "large.lex").write_text("\n\n".join(map(entry, invented_keys(size))), "utf-8")
    theirs, to_main, to_addendum = [], [], []
    with Server(folder / "home", ENV) as server:
        server.cli("adduser", "rina", "--role", "reviewer", "--password-stdin", input=PASSWORD)
        server.cli("import", folder / "large.lex", "--lexicon", "en-he")
        (folder / "own.lex").write_text(entry(KEY), "utf-8")
        server.cli("import", folder / "own.lex", "--lexicon", "en-he", "--addendum", "rina/own")
        client = Client(server)
        # This waits until the server has loaded its parser.
        edit_seconds(client)
        for _ in range(ROUNDS):
            to_main += (edit_seconds(client, addenda="") for _ in range(EDITS_A_ROUND))
            to_addendum += (edit_seconds(client) for _ in range(EDITS_A_ROUND))
            theirs.append(usage_of("lt-comp", "lr", DIX, folder / "eng-deu.bin").seconds)

    def meets(name, times):
        ratio = median(theirs) / median(times)
        figures = f"{median(times) * 1000:.0f} ms (p95 {quantiles(times, n=20)[-1] * 1000:.0f} ms)"
        return verdict(f"  {name:32} {figures}, {ratio:.0f} times faster", f"at least {AIM}", ratio >= AIM)

    print(f"Among {size:,} entries. Elapsed time, median of {len(to_main)} edits and of {ROUNDS} compilations:")
    print(f"  {'lt-comp':32} {median(theirs):.2f} s")
    return all([meets("Save to main, then select", to_main), meets("Save to an addendum, then select", to_addendum)])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(not main(int(sys.argv[1]) if sys.argv[1:] else 50_000, Path(temporary)))
