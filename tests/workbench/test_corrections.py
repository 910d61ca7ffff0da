"""Correcting a word: the example that is kept, and the rules that are offered."""

import pytest

from tests.workbench.support import SENTENCE, SENTENCE_ROWS, conllu, entry, suite_test
from workbench import limits

FATHER = {"text": SENTENCE, "word": 2, "target": "dodge"}


def avoiding(thing, target):
    rows = conllu(f"He|PRON|2|nsubj avoids=avoid|VERB|0|root {thing}|NOUN|2|obj")
    return suite_test(f"He avoids {thing}", f'"avoids" is "{target}"', rows=rows)


@pytest.fixture(autouse=True)
def avoid(reviewer):
    reviewer.upload(entry("avoid VERB", "shun"), f'Tree "{SENTENCE}"\n{SENTENCE_ROWS}\nFinish')


def test_a_correction_is_a_test_in_one_s_own_addendum_even_for_a_reviewer(reviewer, teammate):
    test = reviewer.post("corrections/", FATHER)
    assert (test["layer"], test["key"]) == ("reviewer/personal", f"corrections: {SENTENCE}")
    assert 'Expect "avoids" is "dodge"' in test["text"]
    assert "avoid\tVERB" in test["text"]
    assert reviewer.words()["avoids"]["target"] == "shun"
    assert teammate.keys(kind="test") == []


def test_it_does_not_go_to_an_addendum_that_is_someone_else_s(owner, teammate):
    label = teammate.start_addendum("theirs")
    teammate.share(label, owner, may_edit=True)
    owner.switch_on(label)
    assert owner.post("corrections/", FATHER)["layer"] == "owner/personal"


def test_correcting_again_changes_that_word_and_keeps_the_rest(owner):
    first = owner.post("corrections/", FATHER)
    owner.save(first, first["text"].replace("  Expect", "  @ Asked Rina.\n  Expect"))
    owner.post("corrections/", FATHER | {"word": 5, "target": 'the "old man"'})
    lines = owner.post("corrections/", FATHER | {"target": "evade"})["text"].split("\n")
    assert lines[1:4] == ["  @ Asked Rina.", '  Expect "avoids" is "evade"', r'  Expect "father" is "the \"old man\""']


def test_a_repeated_word_of_a_corpus_is_named_by_its_number(owner):
    corpus = owner.corpus(conllu("Dogs=dog|NOUN|2|nsubj avoid|VERB|0|root dogs=dog|NOUN|2|obj"))
    test = owner.post("corrections/", {"corpus": corpus["id"], "word": 3, "target": "hound"})
    assert 'Expect "dogs" #2 is "hound"' in test["text"]


def test_rules_are_ranked_by_what_they_fix_and_break_and_none_is_saved(owner):
    owner.upload(avoiding("teacher", "dodge"), avoiding("bread", "shun"))
    version = owner.version(layer="owner/personal")
    answer = owner.post("corrections/rules/", FATHER)
    best, worst = answer["rules"][0], answer["rules"][-1]
    assert (best["key"], best["fixes"], best["breaks"]) == ("avoid VERB", [SENTENCE, "He avoids teacher"], [])
    assert worst["breaks"] == ["He avoids bread"]
    assert (answer["tried"], answer["has_more"], owner.version(layer="owner/personal")) == (2, False, version)

    owner.edit("avoid VERB", best["text"])
    assert owner.words()["avoids"]["candidates"] == ["shun", "dodge"]
    assert owner.post("corrections/rules/", FATHER)["is_right"]


def test_an_example_that_says_otherwise_about_the_same_word_is_named(owner):
    test = owner.add(suite_test(SENTENCE, '"avoids" is "shun"'))
    owner.post("corrections/", FATHER)
    named = owner.post("corrections/rules/", FATHER)["contradictions"]
    assert named == [{"kind": "test", "key": test["key"], "target": "shun"}]


def test_it_says_when_not_every_example_was_tried(owner, monkeypatch):
    monkeypatch.setattr(limits, "ADVISING_EXAMPLES", 1)
    owner.upload(avoiding("milk", "shun"), avoiding("bread", "shun"))
    assert owner.post("corrections/rules/", FATHER)["has_more"]


def test_a_word_without_an_entry_is_offered_a_new_one(owner):
    best = owner.post("corrections/rules/", FATHER | {"word": 5})["rules"][0]
    assert owner.add(best["text"])["key"] == best["key"] == "father NOUN"
    assert owner.words()["father"]["target"] == "dodge"


@pytest.mark.parametrize("route", ["corrections/", "corrections/rules/"])
@pytest.mark.parametrize("fault", [{"word": 7}, {"word": 0}, {"target": "x" * 201}, {"target": "a\x07b"}])
def test_a_bad_correction_is_refused_and_leaves_nothing(route, fault, owner):
    owner.post(route, FATHER | fault, expect=400)
    assert owner.get("addenda/") == []


def test_a_language_has_no_targets_to_correct(owner):
    owner.on("en").post("corrections/", FATHER, expect=400)
