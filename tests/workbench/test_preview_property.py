"""For random lexicons and edits, a preview is exactly the difference between full runs before and after the save."""

import os
from collections import Counter
from random import Random

import pytest

from tests.translator import made_up
from translator.items.notation import parse_item
from translator.trees.conllu import write_rows
from workbench.impact import scanning

OUTCOME = ("target", "frame", "notes", "error", "entry", "rule")
KINDS = ("entry", "function", "features", "list", "tree", "test")
ADDENDA = ("reviewer/one", "reviewer/two", "reviewer/personal")


def by_name(texts):
    return {(item.kind, item.key): item.text for item in map(parse_item, texts)}


def pages(ask):
    rows, page = [], 1
    while len(rows := rows + (answer := ask(page))["results"]) < answer["count"]:
        page += 1
    return rows


def outcome(words, word_id):
    return {name: words[word_id - 1][name] if word_id <= len(words) else None for name in OUTCOME}


def results(checks):
    return checks and (
        [(each["word"], each["target"], each["rule"]) for each in checks],
        all(c["passed"] for c in checks),
    )


class World:
    """A reviewer with three addenda over a lexicon, two corpora, and the latest runs of them and of the examples."""

    def __init__(self, seed, user, author, queue, parser):
        self.random = random = Random(seed)
        self.user, self.author, self.queue = user, author, queue
        self.sentences = made_up.made_up_sentences(random, 16)
        parser.update((each.text, each.words) for each in self.sentences)
        functions = [made_up.made_up_function(random, name) for name in made_up.FUNCTIONS]
        entries = [made_up.made_up_entry(random, key, self.sentences) for key in random.sample(made_up.ENTRIES, 18)]
        lists = [f"List {name} {', '.join(random.sample(made_up.NOUNS, 5))} Finish" for name in made_up.LISTS]
        trees = [made_up.made_up_item(random, "tree", self.sentences) for _ in range(4)]
        self.texts = by_name([*functions, *entries, *lists, *trees, *made_up.made_up_layer(random, self.sentences, 10)])
        user.upload(*self.texts.values())
        for label in ADDENDA:
            own = by_name(made_up.made_up_layer(random, self.sentences, 4))
            user.upload(*own.values(), layer=user.start_addendum(label.partition("/")[2]), overwrite=True)
            self.texts |= own
        halves = self.sentences[:5], self.sentences[5:]
        self.corpora = [user.corpus("\n\n".join(write_rows(each.words).strip() for each in half)) for half in halves]
        self.switch_on(*random.sample(ADDENDA, random.randint(0, 3)))

    def switch_on(self, *labels):
        self.user.switch_on(*labels)
        self.run()

    def run(self):
        self.runs, examples = [self.user.run(each) for each in self.corpora], self.user.run()
        self.queue.work()
        self.examples = self.verdicts(examples)
        self.user.accept(examples)

    def verdicts(self, run):
        rows = pages(lambda page: self.user.of_run(run, "verdicts/", page=page))
        return {(row["kind"], row["id"], row["text"]): row for row in rows}

    def shown(self, person, name):
        answer = person.send("GET", person.lexicon + "item/", kind=name[0], key=name[1])
        return answer.json() if answer.status_code == 200 and answer.json()["text"] else None

    def made_up(self, kind):
        text = made_up.made_up_item(self.random, kind, self.sentences)
        return next(iter(by_name([text]).items()))

    def edit(self, kind):
        """What to preview, with which query, and how to save it."""
        random, user = self.random, self.user
        layer = random.choice([None, "work", "reviewer/personal", *user.get()["addenda"]])
        query = {"layer": layer} if layer else {}
        name, text = self.made_up(kind)
        existing, kind = self.shown(user, name), name[0]
        if existing is None and random.random() < 0.6:
            return {"draft": text}, query, lambda: user.send("POST", user.lexicon + "items/", {"text": text}, **query)
        key = name[1] if existing else random.choice([key for each, key in self.texts if each == kind] or [name[1]])
        etag = (self.shown(user, (kind, key)) or {"etag": "none"})["etag"]
        address, old = {"kind": kind, "key": key, **query}, {"remove": {"kind": kind, "key": key}}
        if random.random() < 0.2:
            return old, query, lambda: user.send("DELETE", user.lexicon + "item/", None, etag, hide=True, **address)
        change = {"draft": text} | (old if key != name[1] else {})
        return change, query, lambda: user.send("PUT", user.lexicon + "item/", {"text": text}, etag, **address)

    def proposal(self):
        self.switch_on()
        label = self.author.start_addendum(f"offer{self.random.getrandbits(30)}")
        self.author.switch_on(label)
        offered = dict(self.made_up(kind) for kind in self.random.sample(KINDS, 4))
        self.author.upload(*offered.values(), layer=label, overwrite=True)
        if hidden := self.shown(self.author, self.random.choice(list(self.texts))):
            self.author.remove(hidden, hide=True, layer=label)
        names = [
            {"kind": row["kind"], "key": row["key"]} for row in self.author.get(f"addenda/{label}/items/")["results"]
        ]
        proposal = self.author.post("proposals/", {"addendum": label, "title": "Several", "items": names})
        path = f"proposals/{proposal['id']}/accept/"
        return {"proposal": proposal["id"]}, {}, lambda: self.user.send("POST", path, {}, proposal["etag"])

    def differences(self, earlier):
        for corpus, old, new in zip(self.corpora, earlier, self.runs, strict=True):
            for row in self.user.compare(old, new)["results"]:
                for word in row["words"]:
                    outcomes = (outcome(row[side]["words"], word) for side in ("old", "new"))
                    yield corpus["id"], row["new"]["position"], word, *outcomes


def check(world, change, query, save, rerunning):
    """Returns what kinds of difference the edit made."""
    user, earlier, before, addenda = world.user, world.runs, world.examples, world.user.get()["addenda"]
    words = user.preview(change, **query)
    examples = user.post("preview/examples/", change, **query)
    reruns = user.get("runs/", kind="rerun")
    with rerunning():
        status = (answer := save()).status_code
    if status >= 400:
        # An earlier step may have removed a function that this text calls.
        assert status in (404, 409, 412) or "function named" in answer.json()["detail"], (answer.json(), change)
        return []
    world.run()
    previewed = [
        (*(each["at"][name] for name in ("corpus", "position", "word")), each["old"], each["new"]) for each in words
    ]
    assert previewed == list(world.differences(earlier)), (change, query)

    pairs = {
        name: (results(before.get(name, {}).get("checks")), results(row["checks"]))
        for name, row in world.examples.items()
    }
    changed = {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
    listed = {(each["kind"], each["key"], each["sentence"]): each for each in examples["results"]}
    foreseen = {name: (results(each["before"]), results(each["after"])) for name, each in listed.items()}
    assert {name: pair for name, pair in foreseen.items() if pair[0] != pair[1]} == changed, (change, query)
    assert all(listed[name]["verdict"] == world.examples[name]["verdict"] for name in changed if name in before)
    assert examples["broken"] == sum(world.examples[name]["verdict"] == "broken" for name in changed if name in before)

    # A save that switches an addendum on changes more than it stores.
    if changed and user.get()["addenda"] == addenda:
        rerun = user.get("runs/", kind="rerun")[0]
        assert rerun["id"] not in [each["id"] for each in reruns]
        covered = world.verdicts(rerun)
        assert {name: results(covered[name]["checks"]) for name in changed} == {
            name: changed[name][1] for name in changed
        }
    return ["words"] * bool(words) + ["examples"] * bool(changed)


@pytest.mark.parametrize("seed", range(int(os.environ.get("LEXWRIGHT_TEST_SEEDS", "2"))))
def test_a_preview_is_the_difference_between_two_full_runs(
    seed, reviewer, owner, queue, parser, rerunning, monkeypatch
):
    world, seen = World(seed, reviewer, owner, queue, parser), Counter()
    for step, kind in enumerate([*KINDS, "area", *world.random.choices(KINDS[:5], [3, 2, 1, 2, 1], k=4), None]):
        # Now and then every sentence is a slice of its own.
        monkeypatch.setattr(scanning, "SLICE_SECONDS", 60 if step % 6 else -1)
        seen.update(check(world, *(world.edit(kind) if kind else world.proposal()), rerunning))
    assert seen["words"] > 1
    assert seen["examples"] > 1
