"""Sentence pairs: kept, imported, run, accepted, compared and previewed."""

import json
import re
from importlib import import_module
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from django.apps import apps
from django.db import connection

from tests.workbench.support import entry, rolled_back, suite_test
from tests.workbench.test_regress import run  # noqa: F401
from translator.translate import Translator
from workbench.impact import scanning
from workbench.lexicons.catalogue import create_pair
from workbench.lexicons.models import Revision

LINKS = """
Link the / el Finish
Link John / Juan Finish
Link Mary / María Finish
Link teacher / maestro : human-tlink Finish
Link arrive / llegar : iverb-tlink Finish
Link swim / nadar : iverb-tlink
  @ Example: John swims. / Juan nada.
Finish
"""
FEMININE = "Link-rule feminine\n  N[common-noun, human](x) / N'[male](x) => N(x) / N'+feminine(x) : human-tlink\nFinish"
TABLE = """English,Spanish,never,direction
Mary arrived.,María llegó.,Maruja llegó.,both
The teacher arrived.,La maestra llegó.,,both
The gnu arrived.,El ñu llegó.,,
"""


@pytest.fixture
def spanish(reviewer):
    create_pair("pairs", "en", "es", None)
    person = reviewer.on("pairs")
    person.upload(LINKS)
    person.post("import/", {"file": TABLE.encode(), "suite": "few"})
    return person


def texts(check):
    return [each["text"] for each in check["translations"]]


def examples(person, finish, **query):
    done = finish(person, person.run(**query))
    return done, {each["text"]: each for each in person.of_run(done, "verdicts/")["results"]}


def previewed(person, change, **query):
    answers = person.slices("preview/pairs/", change, **query)
    return [each for answer in answers for each in answer["changes"]], answers


def test_a_kept_translation_joins_the_sentence_s_test(spanish, owner):
    person, pair = owner.on("pairs"), {"text": "John arrived.", "translation": "Juan llegó."}
    first = person.post("pairs/", pair, expect=201)
    assert person.post("pairs/", pair, expect=200)["revision"] == 1
    kept = person.post("pairs/", {"text": "Llegó Juan.", "translation": "John arrived.", "reverse": True}, expect=200)
    lines = ['Test "John arrived." in "pairs"', '  Translation "Juan llegó."', '  Translation "Llegó Juan." back']
    assert (kept["key"], kept["layer"], kept["text"].split("\n")) == (
        first["key"],
        "owner/personal",
        [*lines, "Finish"],
    )
    assert person.post("select/", {"test": kept["key"]})["text"] == "John arrived."
    person.post("pairs/", pair | {"suite": "a:b"}, expect=400)
    assert spanish.keys(kind="test", q="John") == []


def test_a_table_of_pairs_leaves_a_test_its_words_and_both_exports_hold_both(spanish):
    spanish.upload(suite_test("John swims.", '"swims" is "nadar"', suite="few"))
    spanish.post("import/", {"file": b"sentence,translation\nJohn swims.,Juan nada.", "suite": "few"})
    assert 'is "nadar"\n  Translation "Juan nada."' in spanish.item("few: John swims.", kind="test")["text"]
    stored = spanish.export(suite="few")
    for number, name in enumerate(("suite-csv", "suite-conllu")):
        create_pair(f"copy-{number}", "en", "es", None)
        copy = spanish.on(f"copy-{number}")
        copy.upload(spanish.export(format=name))
        # CoNLL-U gives a tree to the one test that has words.
        assert [line for line in copy.export(suite="few").split("\n") if "\t" not in line] == stored.split("\n")


def test_regress_tells_what_was_given(spanish, run, tmp_path):  # noqa: F811
    output = run("regress", "--junit", tmp_path / "report.xml", lexicon="pairs", code=1).stdout
    assert '[forward] (suite few)\n  Expected "La maestra llegó.".\n  Got "El maestro llegó."' in output
    assert re.search('Expected "El ñu llegó.".\n  Got "[^"]* gnu lleg', output)
    assert output.endswith("pairs: 4 passed, 3 failed.\n")
    root = ElementTree.parse(tmp_path / "report.xml").getroot()
    assert (root.get("failures"), root.get("errors")) == ("3", "0")
    assert root.find("testsuite[@name='pairs.links']")[1].get("name") == "swim / nadar: Juan nada. [back]"
    line = json.loads(run("regress", "--json", "--suite", "few", lexicon="pairs", code=1).stdout.splitlines()[0])
    assert (line["passed"], line["pair"]["wanted"]) == (True, [{"alternatives": ["María llegó."], "rank": 1}])


def test_a_save_reruns_the_pairs_it_reaches_which_can_be_accepted_and_compared(spanish, rerunning, finish):
    with rerunning():
        spanish.add("Link Mary / Maruja Finish")
    (rerun,) = spanish.get("runs/", kind="rerun")
    (broken,) = spanish.of_run(rerun, "verdicts/")["results"]
    assert (broken["verdict"], broken["accepted"][0]["target"]) == ("broken", "María llegó.")
    spanish.accept(rerun)

    old, (new, results) = examples(spanish, finish, at=2)[0], examples(spanish, finish)
    assert [results[text]["verdict"] for text in ("Mary arrived.", "María llegó.")] == ["fail", "pass"]
    assert [results["Juan nada."][name] for name in ("kind", "id")] == ["link", "swim / nadar"]
    assert spanish.of_run(new, "verdicts/", q="maruja")["count"] == 1
    (difference,) = spanish.compare(old, new)["results"]
    assert set(texts(difference["new"]["pair"])) - set(texts(difference["old"]["pair"])) >= {"Maruja llegó."}
    at = difference["new"]["position"]
    assert [each["key"] for each in spanish.compare(old, new, "causes/", old=at)] == ["Mary / Maruja"]
    spanish.compare(old, new, "why/", old=at, new=at, word=1, expect=409)


def test_the_preview_is_the_difference_of_two_full_runs(spanish, finish, monkeypatch):
    monkeypatch.setattr(scanning, "SLICE_SECONDS", 0)
    before = examples(spanish, finish)[1]
    for draft in (
        FEMININE,
        entry("gnu NOUN", "ñu"),
        "Link Mary / Maruja\n@ Example: Mary swims. / Maruja nada.\nFinish",
    ):
        changes, answers = previewed(spanish, {"draft": draft})
        assert len(answers) == answers[0]["progress"]["total"]
        with rolled_back():
            spanish.add(draft)
            after = examples(spanish, finish)[1]
        both = {text: (before.get(text, {}).get("pair"), each["pair"], each["verdict"]) for text, each in after.items()}
        differing = {text: each for text, each in both.items() if not each[0] or texts(each[0]) != texts(each[1])}
        assert (
            {each["sentence"]: (each["before"], each["after"], each["verdict"]) for each in changes} == differing != {}
        )


def test_a_preview_translates_only_what_the_change_reaches(spanish, monkeypatch):
    translated, translate = set(), Translator.translate
    monkeypatch.setattr(Translator, "translate", lambda self, text: translated.add(text) or translate(self, text))
    changes, (answer,) = previewed(spanish, {"draft": FEMININE})
    assert {each["sentence"]: each["verdict"] for each in changes} == dict.fromkeys(translated, "fixed")
    assert (answer["tried"], answer["progress"]["total"]) == (2, 7)
    changes, (answer,) = previewed(spanish, {"remove": {"kind": "link", "key": "swim / nadar"}})
    assert (changes, answer["tried"], answer["dropped"]) == ([], 0, 2)


def test_a_private_link_or_pair_shows_to_nobody_else_but_a_proposed_link_does(spanish, owner, finish):
    author, draft = owner.on("pairs"), {"draft": "Link arrive / venir : iverb-tlink Finish"}
    before = previewed(spanish, draft), examples(spanish, finish)[1]
    author.add("Link Mary / Maruja Finish")
    author.post("pairs/", {"text": "Zyzzyva arrived.", "translation": "Zyzzyva llegó."})
    assert all(word in str(previewed(author, draft)) for word in ("Maruja vino", "Zyzzyva"))
    assert previewed(spanish, draft) == before[0]
    assert [each["pair"] for each in examples(spanish, finish)[1].values()] == [
        each["pair"] for each in before[1].values()
    ]
    proposal = author.propose("owner/personal", "Mary / Maruja", kind="link")
    (change,), _ = previewed(spanish, {"proposal": proposal["id"]})
    assert (change["sentence"], change["verdict"]) == ("Mary arrived.", "broken")


def test_the_example_of_a_link_that_was_stored_earlier_runs_after_the_migration(spanish):
    Revision.objects.filter(kind="link").update(has_examples=False)
    migration = import_module("workbench.lexicons.migrations.0004_link_examples")
    migration.mark_examples(apps, SimpleNamespace(connection=connection))
    assert previewed(spanish, {"remove": {"kind": "link", "key": "swim / nadar"}})[1][0]["dropped"] == 2


def test_regress_names_the_step_at_which_a_translation_failed(spanish, run):  # noqa: F811
    spanish.post(
        "import/", {"file": "English,Spanish,direction\nThe gnu swims.,El ñu nada.,both\n".encode(), "suite": "b"}
    )
    output = run("regress", "--suite", "b", lexicon="pairs", code=1).stdout
    assert 'Expected "The gnu swims.".\n  No translation, at the step transfer:' in output
