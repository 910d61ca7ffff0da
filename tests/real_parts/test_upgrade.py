"""A team's work in the first release: its home opens today, and so does its backup, on PostgreSQL.

That release made the files in formats/first-release/. Never make them again: they stand for what users hold.
"""

import json
import lzma
import random
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.real_parts.support import LEXICON, PASSWORD, Api, entry, sql
from tests.servers import Server, lexwright
from translator.items.source import read_folder
from translator.resources import FIXTURES
from workbench.lexicons.models import STILL_CURRENT

RELEASED = Path(__file__).parent / "formats" / "first-release"
SPANISH = "lexicons/en-es/"
# What people wrote, and what their runs found.
KEPT = {
    "accounts_user": "id, username, role, password",
    "lexicons_layer": "id, name, owner_id, lexicon_id",
    "lexicons_changeset": "id, layer_id, version, author_id, message",
    "lexicons_revision": "id, layer_id, change_set_id, base_id, kind, key, number, state, origin, text",
    "lexicons_share": "addendum_id, user_id",
    "lexicons_activation": "addendum_id, user_id, position",
    "lexicons_release": "layer_id, name, version",
    "reviews_proposal": "id, title, status",
    "corpora_corpussentence": "id, position, text, terms",
    "dictionaries_storedarticle": "id, spelling",
    "runs_result": "id, position, missing, errors",
    "examples_accepted": "id, user_id, signature",
}


def unpacked(home):
    (path := home / "lexwright.sqlite3").write_bytes(lzma.decompress((RELEASED / "lexwright.sqlite3.xz").read_bytes()))
    return path


@pytest.fixture(scope="module", params=["home", "backup on PostgreSQL"])
def server(request, tmp_path_factory):
    home, env = tmp_path_factory.mktemp("upgraded"), {}
    if request.param == "home":
        unpacked(home)
    else:
        env = {"DATABASE_URL": request.getfixturevalue("new_database")()}
        restored = lexwright(home, "restore", RELEASED / "team.backup", env=env)
        assert restored.returncode == 0, restored.stderr
    with Server(home, env, ["--workers", "1"]) as server:
        yield server
        assert "Traceback" not in server.output


@pytest.fixture
def owner(server):
    return Api(server, json.loads((RELEASED / "tokens.json").read_text())["owner"])


def test_every_row_is_still_there(server, tmp_path):
    with closing(sqlite3.connect(unpacked(tmp_path))) as released:
        for table, columns in KEPT.items():
            query = f"SELECT {columns} FROM {table}"
            held = set(released.execute(query))
            assert held, table
            assert held - set(sql(server, query)) == set(), table


def test_the_starters_are_todays_but_for_what_people_edited(server):
    query = f"""SELECT name, revision.kind, key, text FROM lexicons_revision revision
        JOIN lexicons_layer layer ON layer.id = layer_id WHERE owner_id IS NULL AND until = {STILL_CURRENT}"""
    held = {row[:3]: row[3] for row in sql(server, query)}
    folders = (FIXTURES / "lexicons").iterdir()
    shipped = {(each.name, item.kind, item.key): item.text for each in folders for item in read_folder(each)}
    differing = {name[::2]: held.get(name) for name, text in shipped.items() if held.get(name) != text}
    assert "Checked by the team." in differing.pop(("en-es", "individuation"))
    assert '"חמק"' in differing.pop(("en-he", "avoid VERB"))
    # One was deleted. The other was written before the starter had it.
    assert differing == {("en-he", "dog NOUN"): "", ("en-es", "house NOUN"): entry("house", "morada")}


def test_work_goes_on_where_it_stopped(owner):
    assert owner.send("POST", "session/", json={"username": "owner", "password": PASSWORD}).ok
    words = owner.post(LEXICON + "select/", text="She avoids her old father.")["words"]
    assert {"חמק", "אבאל'ה"} <= {each["target"] for each in words}
    assert [each["source"] for each in owner.get(SPANISH + "links/", word="quince")["links"]][:1] == ["quince"]
    assert [each["title"] for each in owner.get(LEXICON + "proposals/", status="open")["results"]] == ["Wug"]
    interrupted, finished = owner.get(LEXICON + "runs/", kind="corpus")
    owner.assert_counted_once(finished)
    owner.assert_counted_once(interrupted)
    assert owner.get(f"runs/{finished['id']}/compare/{interrupted['id']}/")["count"] == 0
    (examples,) = owner.get(LEXICON + "runs/", kind="examples")
    assert owner.get(f"runs/{examples['id']}/verdicts/")["verdicts"]


def test_old_links_and_entries_translate_both_ways(owner):
    def translations(text, **options):
        return [each["text"] for each in owner.post(SPANISH + "translate/", text=text, **options)["translations"]]

    assert "María ve el pingüino." in translations("Mary sees the penguin.")
    # An entry is found by its target.
    assert "Mary sees the house." in translations("María ve la morada.", reverse=True)


def test_a_pair_and_a_correction_are_kept_run_and_previewed(owner):
    owner.post(SPANISH + "pairs/", text="Mary sees the penguin.", translation="María ve el pingüino.")
    rerun = owner.finished(owner.get(SPANISH + "runs/", kind="rerun")[0])
    assert rerun["passed"] == rerun["size"] > 0
    change = {"remove": {"kind": "link", "key": "penguin / pingüino"}}
    changes, progress = [], {"done": 0, "total": 1}
    while progress["done"] < progress["total"]:
        answer = owner("POST", SPANISH + "preview/pairs/", params={"start": progress["done"]}, json=change)
        changes, progress = changes + answer["changes"], answer["progress"]
    assert {each["verdict"] for each in changes} == {"broken"}

    correction = {"text": "She avoids her old father.", "word": 2, "target": "ברח"}
    assert 'Expect "avoids" is "ברח"' in owner.post(LEXICON + "corrections/", **correction)["text"]
    assert correction["text"] in owner.post(LEXICON + "corrections/rules/", **correction)["rules"][0]["fixes"]


def test_a_spelling_too_long_for_an_index_is_stored_and_found(owner):
    spelling = "".join(random.Random(1).choices("abcdefghijklmnopqrstuvwxyz", k=5_000))
    owner.post(SPANISH + "items/", text=f'Sign blorp (en) : count-noun\n  <ORTH> = "{spelling}"\nFinish')
    owner.post(SPANISH + "items/", text="Link blorp / blorpo\nFinish")
    assert owner.post(SPANISH + "translate/", text=f"Mary sees the {spelling}.")["translations"][0]["complete"]
