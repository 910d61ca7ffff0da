"""Twenty users at once, on each database: no save is lost or overwritten unseen, and nothing deadlocks."""

import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from threading import Barrier, Event

import pytest
import requests

from tests.real_parts.support import LEXICON, WRITERS, Api, entry
from tests.servers import Server, eventually, lexwright

MAIN = "en-he"
ITEM = LEXICON + "item/"
STALE = 412


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def server(request, cast, tmp_path_factory):
    env = {"DATABASE_URL": request.getfixturevalue("cast_database")()} if request.param == "postgresql" else {}
    with Server(cast.install(tmp_path_factory.mktemp("writers"), env), env, ["--workers", "1"]) as server:
        yield server


@pytest.fixture
def writers(server, cast):
    return [Api(server, cast.tokens[f"writer{number}"]) for number in range(WRITERS)]


def at_once(action, count=WRITERS):
    gate = Barrier(count)

    def act(number):
        gate.wait()
        return action(number)

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(act, range(count)))


def statuses(responses):
    return Counter(each.status_code for each in responses)


def create(api, word, layer=MAIN):
    return api.send("POST", LEXICON + "items/", params={"layer": layer}, json={"text": entry(word, "א")})


def read(api, word, addenda=""):
    return api.get(ITEM, key=f"{word} NOUN", addenda=addenda)


def save(api, item, text, layer=MAIN):
    return api.send("PUT", ITEM, item["etag"], params={"key": item["key"], "layer": layer}, json={"text": text})


def marks(text):
    return re.findall(r"@ (\S+)", text)


def add_mark(api, word, mark):
    """Reads the entry and saves it with one more remark. False if another save came between."""
    item = read(api, word)
    response = save(api, item, entry(word, "א", [*marks(item["text"]), mark]))
    assert response.status_code in (200, STALE), response.text
    # The reply is the save's own revision, even if a later one exists by now.
    assert not response.ok or marks(response.json()["text"])[-1] == mark
    return response.ok


def saved_marks(api, word):
    """Checks that each revision built on the one before it, and returns who added which mark."""
    history = api.all_pages(ITEM + "history/", key=f"{word} NOUN", addenda="")[::-1]
    final = marks(read(api, word)["text"])
    assert [each["number"] for each in history] == list(range(1, len(final) + 2))
    assert [marks(each["text"]) for each in history] == [final[:length] for length in range(len(final) + 1)]
    return {(each["change"]["author"], marks(each["text"])[-1]) for each in history[1:]}


def assert_versions_are_whole(api):
    changes = api.all_pages(LEXICON + "versions/")
    assert [each["change"]["version"] for each in changes] == list(range(len(changes)))[::-1]
    assert all(each["keys"] for each in changes[:-1])


def keep_saving(api, number, name, rounds, acknowledged, full_speed=None):
    for turn in range(rounds):
        if full_speed:
            full_speed.wait(number)
        for word in (name, f"{name}{number}"):
            if add_mark(api, word, mark := f"{word}-{number}-{turn}"):
                acknowledged.append((f"writer{number}", mark))


def start_items(writers, name):
    words = [name, *(f"{name}{number}" for number in range(WRITERS))]
    assert statuses(at_once(lambda number: create(writers[0], words[number]), len(words))) == {201: len(words)}
    return words


def test_the_history_holds_exactly_the_acknowledged_saves(writers):
    words, acknowledged = start_items(writers, "calm"), []
    at_once(lambda number: keep_saving(writers[number], number, "calm", 3, acknowledged))
    assert len(acknowledged) >= 3 * WRITERS + 3
    assert {each for word in words for each in saved_marks(writers[0], word)} == set(acknowledged)
    assert_versions_are_whole(writers[0])


def test_one_of_many_saves_from_the_same_revision_wins(writers):
    assert statuses(at_once(lambda number: create(writers[number], "prizelet"))) == {201: 1, 409: WRITERS - 1}
    item = read(writers[0], "prizelet")
    responses = at_once(lambda number: save(writers[number], item, entry("prizelet", "א", [f"by{number}"])))
    assert statuses(responses) == {200: 1, STALE: WRITERS - 1}
    winner = next(number for number, response in enumerate(responses) if response.ok)
    assert saved_marks(writers[0], "prizelet") == {(f"writer{winner}", f"by{winner}")}


def test_first_saves_share_one_new_personal_addendum(server, cast):
    owner = Api(server, cast.tokens["owner"])
    responses = at_once(lambda number: create(owner, f"mine{number}", "owner/personal"))
    assert statuses(responses) == {201: WRITERS}
    assert [(each["name"], each["size"]) for each in owner.get(LEXICON + "addenda/")] == [("personal", WRITERS)]


def propose(api, word, label):
    assert create(api, word).ok
    assert save(api, read(api, word), entry(word, "א", ["proposed"]), label).ok
    return api.post(LEXICON + "proposals/", addendum=label, title=word, items=[{"key": f"{word} NOUN"}])


def accept(api, proposal):
    return api.send("POST", f"proposals/{proposal['id']}/accept/", proposal["etag"], json={})


def test_accepting_races_with_other_reviewers_and_saves(writers):
    for turn in range(5):
        word, author = f"race{turn}", writers[turn]
        label = f"writer{turn}/personal"
        proposal = propose(author, word, label)
        in_main, override = read(author, word), read(author, word, label)
        actions = [
            (accept, writers[10], proposal),
            (accept, writers[11], proposal),
            (save, writers[12], in_main, entry(word, "א", ["direct"])),
            (save, author, override, entry(word, "א", ["later"]), label),
        ]
        *on_main, on_addendum = at_once(lambda number, actions=actions: actions[number][0](*actions[number][1:]), 4)
        assert statuses(on_main)[200] == 1
        assert set(statuses([*on_main, on_addendum])) <= {200, 409, STALE}
        assert marks(read(author, word)["text"]) == (["direct"] if on_main[2].ok else ["proposed"])
        assert (marks(read(author, word, label)["text"]) == ["later"]) == on_addendum.ok


def test_deleting_an_addendum_races_with_all_that_uses_it(writers):
    for turn in range(5):
        author, name = writers[15], f"doomed{turn}"
        label = author.post(LEXICON + "addenda/", name=name)["label"]
        proposal = propose(author, name, label)
        path, items = f"{LEXICON}addenda/{label}/", [{"key": f"{name} NOUN"}]
        calls = [
            ("POST", f"proposals/{proposal['id']}/accept/", proposal["etag"], {}),
            ("POST", f"{LEXICON}items/?layer={label}", None, {"text": entry("late", "א")}),
            ("POST", f"{LEXICON}proposals/", None, {"addendum": label, "title": "Again", "items": items}),
            ("PUT", f"{path}shares/owner/", None, {"may_edit": True}),
            ("PUT", f"{LEXICON}addenda/", None, {"addenda": [label]}),
            ("DELETE", path, None, None),
        ]
        responses = at_once(
            lambda number, calls=calls, api=author: api.send(*calls[number][:3], json=calls[number][3]), 6
        )
        assert responses[0].status_code == 200, responses[0].text
        assert responses[-1].status_code == 204, responses[-1].text
        assert set(statuses(responses)) <= {200, 201, 204, 404, 409}, [each.text for each in responses]
        assert author.send("GET", path).status_code == 404


def test_acknowledged_saves_survive_a_kill_and_backups_are_whole(server, writers, prepared, tmp_path):
    words, acknowledged = start_items(writers, "storm"), []
    # At full speed the writers would leave the backup no processor.
    full_speed = Event()

    def write_until_killed(number):
        with suppress(requests.RequestException):
            keep_saving(writers[number], number, "storm", 500, acknowledged, full_speed)

    with ThreadPoolExecutor(WRITERS) as pool:
        writing = pool.map(write_until_killed, range(WRITERS))
        try:
            full_speed.set()
            eventually(lambda: len(acknowledged) > WRITERS, "some saves")
            before_backup = set(acknowledged)
            full_speed.clear()
            server.cli("backup", tmp_path / "busy.backup")
            full_speed.set()
            so_far = len(acknowledged)
            eventually(lambda: len(acknowledged) > so_far + WRITERS // 2, "more saves")
        finally:
            full_speed.set()
            server.kill()
        list(writing)
    server.start()
    stored = {each for word in words for each in saved_marks(writers[0], word)}
    assert stored >= set(acknowledged)
    # Each writer may have had one save stored but not yet answered.
    assert max(Counter(author for author, _ in stored - set(acknowledged)).values(), default=0) <= 1
    assert_versions_are_whole(writers[0])
    assert add_mark(writers[0], "storm", "afterwards")

    assert lexwright(prepared(tmp_path / "copy"), "restore", tmp_path / "busy.backup").returncode == 0
    exported = lexwright(tmp_path / "copy", "export", "--lexicon", MAIN).stdout
    assert set(marks(exported)) >= {mark for _, mark in before_backup}
