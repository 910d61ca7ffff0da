"""Whole sentences, through the API and the command."""

import json

import pytest
from click.testing import CliRunner

from tests.servers import lexwright
from tests.workbench.support import conllu, entry
from workbench.cli import common, main

SWAM, CRUZO = "John swam across the river.", "Juan cruzó el río nadando."
PENGUIN, PINGUINO = "Mary sees the penguin.", "María ve el pingüino."
PENGUIN_LINK = "Link penguin / pingüino\nFinish"


@pytest.fixture
def spanish(owner):
    return owner.on("en-es")


@pytest.fixture
def run(seeded, db, monkeypatch):
    monkeypatch.setattr(common, "open_home", lambda: None)
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")

    def translate(*args, lexicon="en-es", input=None, code=0):
        done = CliRunner().invoke(main, ["translate", "--lexicon", lexicon, *args], input=input, catch_exceptions=False)
        assert done.exit_code == code, done.stderr
        if "--json" in args:
            return [json.loads(line) for line in done.stdout.splitlines()]
        return done.stderr if code else done.stdout

    return translate


def translated(person, text, expect=None, **body):
    return person.post("translate/", {"text": text, **body}, expect=expect)


def texts(answer):
    return [each["text"] for each in answer["translations"]]


def words_of(side, signs):
    return [side["words"][side["signs"][sign]["word"]] for sign in signs]


def test_a_translation_comes_with_its_signs_cover_and_trees(spanish):
    answer = translated(spanish, SWAM)
    assert (texts(answer)[0], answer["failure"]) == (CRUZO, None)
    steps = answer["translations"][0]["steps"]
    source, bag = steps["analysis"], steps["bag"]
    (across,) = (used for used in steps["cover"] if used["link"]["rules"] == ["across"])
    assert words_of(source, across["source_signs"]) == ["swam", "across"]
    assert sorted(words_of(bag, across["target_signs"])) == ["cruzó", "nadando"]
    assert (across["link"]["item"]["key"], across["link"]["item"]["layer"]) == ("swim / nadar", "en-es")
    for side in (source, bag):
        assert (side["force"], "past" in [each["value"] for each in side["properties"]]) == ("statement", True)
        assert [node["word"] for node in side["tree"] if node["word"] is not None] == list(range(len(side["words"])))
        assert all(node["father"] < position for position, node in enumerate(side["tree"][1:], 1))


def test_a_draft_mends_a_failure_and_is_not_stored(spanish):
    assert texts(translated(spanish, PENGUIN, draft=PENGUIN_LINK)) == [PINGUINO]
    assert texts(translated(spanish, PINGUINO, draft=PENGUIN_LINK, reverse=True))[0] == PENGUIN
    answer = translated(spanish, PINGUINO, reverse=True)
    failure = answer["failure"]
    assert (failure["words"], failure["steps"]["bag"], answer["doubt"]) == (["pingüino"], None, None)


def test_words_that_pass_through_are_marked_and_the_grammar_s_doubt_is_given(spanish, run):
    text = "Mary sees 25 penguins in Ushuaia."
    answer, (line,) = translated(spanish, text), run("--text", text, "--json")
    for links in (answer["translations"][0]["steps"]["cover"], line["translations"][0]["links"]):
        assert [each["passes_as"] for each in links if each["passes_as"]] == ["figure", "unknown", "name"]
    assert (answer["failure"], line["failure"]) == (None, None)
    assert answer["doubt"]["message"] == line["doubt"]["message"]
    assert translated(spanish, SWAM)["doubt"] is None


def test_a_selected_target_names_its_entry_and_rule(spanish, run):
    spanish.add(entry("penguin NOUN", "pingüino"))
    cover = translated(spanish, PENGUIN)["translations"][0]["steps"]["cover"]
    assert [(used["entry"]["key"], used["rule"]) for used in cover if used["entry"]][-1] == ("penguin NOUN", "default")
    (line,) = run("--text", PENGUIN, "--json", "--addendum", "owner/personal")
    chosen = {"entry": "penguin NOUN", "rule": "default", "link": None, "layer": "owner/personal", "passes_as": None}
    assert {"source": "penguin", "target": "pingüino", "rules": [], **chosen} in line["translations"][0]["links"]


def test_what_cannot_be_tried_is_refused(spanish, owner, run):
    assert [each.get()["can_translate"] for each in (spanish, owner, owner.on("en"))] == [True, False, False]
    assert "grammar" in translated(owner, SWAM, expect=400)["detail"]
    assert "not a language pair" in translated(owner.on("en"), SWAM, expect=400)["detail"]
    for text in (" ", "a " * 20_000, "John\x07"):
        translated(spanish, text, expect=400)
    assert translated(spanish, SWAM, draft="Link /", expect=400)["line"] == 1
    assert "grammar" in run("--text", SWAM, lexicon="en-he", code=2)
    assert "either a FILE or --text" in run("-", "--text", SWAM, code=2)
    assert "standard input, line 2" in run("-", input=f"{SWAM}\nJohn\x07", code=2)


@pytest.mark.parametrize("lexicon", ["en-es", "en-fr", "en-it"])
def test_every_sample_translates(owner, run, lexicon):
    samples = owner.on(lexicon).get()["samples"]
    lines = run("-", "--json", lexicon=lexicon, input="\n".join(samples))
    assert [line["text"] for line in lines if line["translations"] and line["translations"][0]["complete"]] == samples


def test_the_command_runs_as_a_process_of_its_own(prepared, tmp_path):
    done = lexwright(prepared(tmp_path), "translate", "--lexicon", "en-es", input="John is thirsty.")
    assert (done.returncode, done.stdout, done.stderr) == (0, "# John is thirsty.\nJuan tiene sed.\n\n", "")


def test_the_command_gives_a_line_for_each_sentence_even_a_failed_one(run):
    failed, _ = run("-", "--json", "--reverse", input=f"\ufeff{PINGUINO}\r\n\r\n{CRUZO}")
    assert (failed["text"], failed["translations"], failed["discarded"]) == (PINGUINO, [], [])
    assert failed["failure"].keys() == {"step", "message", "hint", "words"}
    (swam,) = run("--text", SWAM, "--json")
    best = swam["translations"][0]
    assert (best["text"], best["complete"], swam["failure"]) == (CRUZO, True, None)
    across = {"source": "swim across", "target": "cruzar nadando", "rules": ["across"], "link": "swim / nadar"}
    assert across | {"layer": "en-es", "entry": None, "rule": None, "passes_as": None} in best["links"]


def test_the_command_takes_a_direction_a_version_and_a_treebank(run, reviewer):
    assert SWAM in texts(*run("--text", CRUZO, "--reverse", "--json"))
    reviewer.on("en-es").add(PENGUIN_LINK)
    rows = conllu("Mary|PROPN|2|nsubj sees=see|VERB|0|root the|DET|4|det penguin|NOUN|2|obj~ .|PUNCT|2|punct")
    assert texts(*run("-", "--json", input=rows)) == [PINGUINO]
    assert PINGUINO not in texts(*run("-", "--json", "--at", "0", input=rows))


def test_the_command_explains_each_step(run):
    assert run("--text", SWAM).startswith(f"# {SWAM}\n{CRUZO}\n")
    explained = run("-", "--explain", input=f"{SWAM}\n{PENGUIN}")
    assert "swim across / cruzar nadando  (across on swim / nadar; en-es)" in explained
    assert "penguin / penguin  (unknown, kept as it is)" in explained
    assert "The grammar alone gave no translation (transfer): " in explained
    assert "! No translation (" in run("--text", PINGUINO, "--reverse")
    (line,) = run("--text", SWAM, "--explain", "--json")
    assert list(line["translations"][0]["steps"]) == ["parse", "signs", "links", "bag", "tree"]


def test_a_sign_and_the_words_of_a_link_have_virtual_entries(spanish, owner):
    (verb,) = spanish.post("expansion/", {"text": "Sign zork (en) : tverb-sign\nFinish"})["virtual"]
    assert {(), ("passive",)} <= {tuple(each["rules"]) for each in verb["entries"]}
    words = owner.on("en-nl").post("expansion/", {"text": "Link lamb / lam\nFinish"})["virtual"]
    assert [(each["word"], each["language"]) for each in words] == [("lamb", "en")]
