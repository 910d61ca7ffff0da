"""How quickly the API answers over HTTP, with the starter lexicon and then with a large one under three addenda.

Run from the repository's root: python -m tests.benchmarks.api_speed [ITEMS]
Set DATABASE_URL to an empty PostgreSQL database to measure that instead of SQLite.
"""

import random
import statistics
import sys
import tempfile
import time
from itertools import count
from pathlib import Path

from tests.benchmarks.client import PASSWORD, SignedIn
from tests.benchmarks.measuring import ENV, measure_command
from tests.servers import Server

ADDENDUM_ITEMS = 1_000
REPEATS = 60
SENTENCE = "The old manager avoided her angry neighbours and returned the book that she had borrowed."
HEBREW = "אבגדהוזחטיכלמנסעפצקרשת"
SYLLABLES = [consonant + vowel for consonant in "bdfghklmnprstvwz" for vowel in "aeiou"]

chance = random.Random(1)
serial = count()


def invented_keys(number):
    words = set()
    while len(words) < number:
        words.add("".join(chance.choices(SYLLABLES, k=chance.randint(3, 4))))
    keys = [f"{word} {chance.choice(['NOUN', 'NOUN', 'VERB', 'ADJ'])}" for word in sorted(words)]
    chance.shuffle(keys)
    return keys


def entry(key):
    """A text that was never seen before, so that no cache helps. Verbs get the paper's kind of rule."""
    first, second = ("".join(chance.choices(HEBREW, k=chance.randint(3, 6))) for _ in range(2))
    rule = f'  person: If (Call OBJECT (ANIMATE)) Then < Put (TARGET "{first}") (FRAME "את"); End; >;\n'
    return f'Start {key}\n{rule * key.endswith("VERB")}  other: Put (TARGET "{second}"); @ {next(serial)}\nFinish'


class Client(SignedIn):
    def ask(self, method, path, body=None, etag=None, **query):
        return self.request(method, f"lexicons/en-he/{path}", etag, params=query, json=body)


def measure(name, request, prepare=lambda: None):
    times = []
    for _ in range(REPEATS + 1):
        prepared = prepare()
        started = time.perf_counter()
        request(prepared)
        times.append((time.perf_counter() - started) * 1000)
    # The first request loads the parser's model.
    median, p95 = statistics.median(times[1:]), statistics.quantiles(times[1:], n=20)[-1]
    print(f"{name:34} median {median:6.1f} ms, p95 {p95:6.1f} ms")


def measure_trying(client):
    def select(draft):
        return client.ask("POST", "select/", {"text": SENTENCE, "draft": draft})

    measure("try an unsaved entry", select, lambda: entry("avoid VERB"))


def measure_editing(client, keys):
    def opened(**query):
        return client.ask("GET", "item/", key=chance.choice(keys), **query)

    def save(item, **query):
        client.ask("PUT", "item/", {"text": entry(item["key"])}, item["etag"], key=item["key"], **query)

    searches = {
        "rare": lambda: {"q": chance.choice(keys).split()[0]},
        "common": lambda: {"q": "ta"},
        "one letter": lambda: {"q": chance.choice("abez")},
        "two Hebrew letters": lambda: {"q": "".join(chance.choices(HEBREW, k=2))},
        "no hit": lambda: {"q": "xyzzy"},
        "empty": dict,
        "functions only": lambda: {"kind": "function"},
    }
    for name, query in searches.items():
        measure(f"search: {name}", lambda query: client.ask("GET", "items/", **query), query)
    measure("open", lambda _: opened())
    measure("save to an addendum", save, opened)
    measure("save to main", lambda item: save(item, addenda=""), lambda: opened(addenda=""))
    measure("item history", lambda _: client.ask("GET", "item/history/", key=chance.choice(keys)))
    measure("versions", lambda _: client.ask("GET", "versions/"))
    measure("overview", lambda _: client.ask("GET", ""))
    measure("addenda", lambda _: client.ask("GET", "addenda/"))
    measure("check", lambda text: client.ask("POST", "check/", {"text": text}), lambda: entry("avoid VERB"))
    measure("select", lambda _: client.ask("POST", "select/", {"text": SENTENCE}))
    measure_trying(client)


def main(size):
    with tempfile.TemporaryDirectory() as folder:
        home, file = Path(folder, "home"), Path(folder, "items.lex")
        with Server(home, ENV) as server:
            server.cli("adduser", "rina", "--role", "reviewer", "--password-stdin", input=PASSWORD)
            print("With the starter lexicon:")
            measure_trying(Client(server))

            print(f"With {size:,} items, and three addenda of {ADDENDUM_ITEMS:,}:")
            keys = invented_keys(size)
            file.write_text("\n\n".join(map(entry, keys)), "utf-8")
            measure_command("import", home, "import", file, "--lexicon", "en-he")
            for name in ("medical", "manuals", "law"):
                file.write_text("\n\n".join(map(entry, chance.sample(keys, ADDENDUM_ITEMS))), "utf-8")
                server.cli("import", file, "--lexicon", "en-he", "--addendum", f"rina/{name}")
            measure_command("export", home, "export", "--lexicon", "en-he", "--addendum", "rina/medical")
            measure_editing(Client(server), keys)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200_000)
