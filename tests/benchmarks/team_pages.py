"""A lexicographer at the pages. Each action sends what frontend/src sends for it, as much at once as a browser does."""

import random
import re
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count

BROWSER_CONNECTIONS = 6
RERUN_POLL_SECONDS = 0.4

serial = count()


class Lexicographer:
    """`ask` makes a request. `keys` are the entries that this user edits, and `typed` the sentences to try."""

    def __init__(self, name, ask, lexicon, layer, keys, typed):
        self.name, self.lexicon, self.layer = name, lexicon, layer
        self.saves = []
        self.ask = ask
        self._keys, self._typed = keys, typed
        self._chance = random.Random(name)
        self._connections = ThreadPoolExecutor(BROWSER_CONNECTIONS)
        self._overview = self.get("")
        self._actions = self._without_end()

    def get(self, path, **query):
        return self.ask("GET", f"lexicons/{self.lexicon}/{path}", params=query)

    def post(self, path, body, **query):
        return self.ask("POST", f"lexicons/{self.lexicon}/{path}", json=body, params=query)

    def begin(self):
        """Opens an entry, and skips a few steps, so that the users are not all at the same one."""
        for _ in range(2):
            self.act()
        for _ in range(self._chance.randrange(6)):
            next(self._actions)

    def act(self):
        next(self._actions)()

    def _without_end(self):
        """Find an entry, open it, try a sentence, edit with pauses, and save every other edit."""
        while True:
            key = self._chance.choice(self._keys)
            yield partial(self.search, key[:3])
            yield partial(self.open, key)
            yield partial(self.try_sentence, self._chance.choice([self._overview["samples"], self._typed]))
            for _ in range(self._chance.randint(1, 3)):
                yield self.pause_in_typing
            yield self.save if self._chance.random() < 0.5 else self.read_history

    def search(self, letters):
        self._at_once(partial(self.get, "items/", q=letters, kind="entry"), partial(self.get, "dictionaries/"))

    def open(self, key):
        self._item = self.get("item/", key=key)
        self._draft = self._item["text"]
        examples = self._check()["examples"]
        self._sentence = examples[0]["sentence"] if examples else key.rpartition(" ")[0]
        self._at_once(*self._frame(), *self._answers())

    def try_sentence(self, sentences):
        self._sentence = self._chance.choice(sentences)
        self._at_once(*self._answers())

    def pause_in_typing(self):
        self._edit()
        self._check()
        change = {"draft": self._draft}
        sliced = ["preview/corpora/", *["preview/pairs/"] * self._overview["can_translate"]]
        self._at_once(
            *self._answers(**change),
            partial(self.post, "preview/examples/", change, layer=self.layer),
            *(partial(self._all_slices, path, change) for path in sliced),
        )

    def save(self):
        if self._draft == self._item["text"]:
            self._edit()
        path, query = f"lexicons/{self.lexicon}/item/", {"key": self._item["key"], "layer": self.layer}
        self._item = self.ask("PUT", path, self._item["etag"], params=query, json={"text": self._draft})
        self.saves.append(self._item)
        self._at_once(
            partial(self.ask, "GET", "lexicons/", params={"all": True}),
            *self._frame(),
            *self._answers(),
            partial(self.get, "item/", key=self._item["key"]),
            self._check,
            self._follow_rerun,
        )

    def read_history(self):
        self._at_once(partial(self.get, "item/history/", key=self._item["key"]), partial(self.get, "versions/"))

    def _edit(self):
        """Other targets, in a text that the server has never compiled."""
        retargeted = re.sub(r'\((TARGET|HEB) "(?=[^"])', r'(\1 "a', self._item["text"])
        self._draft = re.sub(r"\s*Finish\s*$", f"\n  @ Edit {next(serial)}\nFinish", retargeted)

    def _frame(self):
        """What the sentence page loads around an item, and again after a save."""
        is_override = self._item["layer"] != self.lexicon
        return [
            *[partial(self.get, f"addenda/{self.layer}/merge/", key=self._item["key"])] * is_override,
            partial(self.get, ""),
            partial(self.get, "proposals/", status="open"),
            partial(self.get, "vocabulary/"),
            partial(self.get, "subject-areas/"),
            partial(self.get, "items/", kind="list", q="SUBJECT-AREA"),
            partial(self.get, "articles/", key=self._item["key"]),
        ]

    def _answers(self, **draft):
        asked = {"text": self._sentence, **draft}
        selecting = partial(self.post, "select/", {**asked, "entry": self._item["key"]})
        return [selecting, *[partial(self.post, "translate/", asked)] * self._overview["can_translate"]]

    def _check(self):
        return self.post("check/", {"text": self._draft}, layer=self.layer)

    def _all_slices(self, path, change):
        progress = {"done": 0, "total": 1}
        while progress["done"] < progress["total"]:
            progress = self.post(path, change, layer=self.layer, start=progress["done"])["progress"]

    def _follow_rerun(self):
        while (run := self.get("runs/", kind="rerun")[0])["state"] != "done":
            time.sleep(RERUN_POLL_SECONDS)
        self.ask("GET", f"runs/{run['id']}/verdicts/")

    def _at_once(self, *requests):
        for sent in [self._connections.submit(each) for each in requests]:
            sent.result()
