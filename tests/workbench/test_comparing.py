"""Two runs word by word, with the revision that made the difference."""

from types import SimpleNamespace

import pytest

from tests.translator.support import sentence
from tests.workbench.support import SENTENCE, SENTENCE_ROWS, conllu, entry, suite_test
from translator import analysis

AVOID = """Start avoid VERB
  kin: If (Call KIN) Then < Put (TARGET "shun"); End; >;
  other: Put (TARGET "skip");
Finish"""
KIN = "Define KIN\n  If (Call OBJECT ({})) Then < Return (True); >;\nFinish"
ABSORBING = 'Start avoid VERB\n  If (CN has OBJECT o) Then < Put in o (TARGET ""); >;\n  Put (TARGET "skip");\nFinish'
KINSMAN, FAMILY = "Features father NOUN\n  (KIN +)\nFinish", "List KIN father Finish"
OTHER = conllu("Dogs=dog|NOUN|2|nsubj bark|VERB|0|root")
AVOIDS, FATHER = 2, 5


@pytest.fixture
def run(reviewer, queue):
    reviewer.upload(AVOID, KIN.format("KIN"), entry("father NOUN", "dad"))
    corpus = reviewer.corpus(f"{OTHER}\n\n{SENTENCE_ROWS}")

    def finished(of=corpus, **query):
        started = reviewer.run(of, **query)
        queue.work()
        return started

    return finished


def causes(person, old, new, word):
    why = person.compare(old, new, "why/", old=2, new=2, word=word)
    return [(each["key"], each["change"]["layer"], each["revision"]) for each in why["causes"]]


@pytest.mark.parametrize(
    ("texts", "word", "guilty"),
    [
        ([KIN.format("HUMAN")], AVOIDS, [("KIN", "work", 2)]),
        ([FAMILY], AVOIDS, [("KIN", "work", 1)]),
        ([KINSMAN], AVOIDS, [("father NOUN", "work", 1)]),
        ([ABSORBING], FATHER, [("avoid VERB", "work", 2)]),
        ([KIN.format("RICH"), "List RICH father Finish"], AVOIDS, [("KIN", "work", 2), ("RICH", "work", 1)]),
        ([KINSMAN, FAMILY], AVOIDS, [("father NOUN", "work", 1), ("KIN", "work", 1)]),
    ],
    ids=["function", "list", "features", "absorbed", "both needed", "either enough"],
)
def test_the_guilty_items_are_told_from_others_that_changed(texts, word, guilty, reviewer, run):
    old = run()
    reviewer.upload(*texts, entry("old ADJ", "aged"), "List IDLE avoid, father Finish", overwrite=True)
    new = run()
    (difference,) = reviewer.compare(old, new)["results"]
    assert {word, 4} <= set(difference["words"])
    assert causes(reviewer, old, new, word) == causes(reviewer, new, old, word) == guilty


def test_causes_are_found_where_none_is_needed_and_none_is_enough(reviewer, run):
    either = "CN has OBJECT ((A +) (B +)) or CN has OBJECT ((C +) (D +))"
    reviewer.edit("avoid VERB", AVOID.replace("Call KIN", either))
    old = run()
    reviewer.upload(*(f"List {name} father Finish" for name in "ABCDE"))
    assert [key for key, *_ in causes(reviewer, old, run(), AVOIDS)] == ["A", "B"]


def test_both_traces_show_and_a_word_that_stayed_has_no_cause(reviewer, run):
    old = run()
    reviewer.add(FAMILY)
    new = run()
    why = reviewer.compare(old, new, "why/", old=2, new=2, word=AVOIDS)
    fired = [[step["rule"] for step in why[side]["steps"] if step["fired"]] for side in ("old", "new")]
    assert (fired, why["causes"][0]["old"], why["causes"][0]["new"]) == ([["other"], ["kin"]], None, FAMILY)
    assert causes(reviewer, old, new, FATHER) == causes(reviewer, old, new, 99) == []
    reviewer.compare(old, new, "why/", old=3, new=2, word=1, expect=404)


def test_a_sample_tree_can_be_the_cause(reviewer, run):
    old = run()
    reviewer.upload(
        f'Tree "{SENTENCE}"\n{SENTENCE_ROWS}\nFinish'.replace("father\tNOUN", "father\tADJ"), overwrite=True
    )
    assert causes(reviewer, old, run(), FATHER) == [(SENTENCE, "work", 1)]


def test_the_guilty_revision_is_the_one_that_shows_and_not_merely_the_latest(reviewer, run):
    def blamed(old, new):
        assert causes(reviewer, old, new, FATHER) == causes(reviewer, new, old, FATHER)
        return causes(reviewer, old, new, FATHER)[0][1:]

    plain, mine = run(), reviewer.start_addendum("mine")
    reviewer.edit("father NOUN", entry("father NOUN", "papa"))
    first = run()
    reviewer.edit("father NOUN", entry("father NOUN", "pa"))
    reviewer.save(reviewer.item("father NOUN", addenda=""), entry("father NOUN", "sire"), addenda="", layer="work")
    second, without = run(), run(addenda="")
    reviewer.remove(reviewer.item("father NOUN"), hide=True)
    hidden = run()
    reviewer.remove(reviewer.item("father NOUN"))
    reverted = run()
    pairs = (plain, first), (first, second), (first, without), (second, hidden), (hidden, reverted), (plain, without)
    assert [blamed(*pair) for pair in pairs] == [(mine, 1), (mine, 2), (mine, 1), (mine, 3), (mine, 4), ("work", 2)]


def test_different_corpora_compare_where_they_overlap(reviewer, run):
    old = run()
    reviewer.add(FAMILY)
    compared = reviewer.compare(old, run(reviewer.corpus(f"{SENTENCE_ROWS}\n\n{SENTENCE_ROWS}")))
    (difference,) = compared["results"]
    assert (compared["common"], difference["old"]["position"], difference["new"]["position"]) == (1, 2, 1)


def test_a_new_test_of_the_same_sentence_is_not_taken_for_the_old_one(reviewer, run):
    reviewer.add(suite_test("father", '"father" is "dad"', suite="z", rows=conllu("father|NOUN|0|root")))
    old = run(None)
    reviewer.add(suite_test("father", '"father" is "dad"', suite="a", rows=conllu("father|VERB|0|root")))
    compared = reviewer.compare(old, run(None))
    assert (compared["common"], compared["count"]) == (1, 0)


def test_a_tests_own_tree_can_be_the_cause(reviewer, run):
    runs = []
    for upos in ("NOUN", "VERB"):
        reviewer.upload(suite_test("father", '"father" is "dad"', rows=conllu(f"father|{upos}|0|root")), overwrite=True)
        runs.append(run(None))
    (cause,) = reviewer.compare(*runs, "why/", old=1, new=1, word=1)["causes"]
    assert (cause["kind"], cause["key"], cause["revision"]) == ("test", "suite: father", 2)


def test_a_run_without_a_parser_says_so_and_lines_up_with_a_later_one(reviewer, run, monkeypatch):
    words = sentence("He|PRON|3|nsubj~ 's=be|AUX|3|cop father|NOUN|0|root").words
    reviewer.add(entry("be VERB", "is"))
    corpus = reviewer.corpus("He's father")
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(analysis, "_is_english", lambda _: False)
        old = run(corpus)
    parser = SimpleNamespace(parse=lambda each: each._replace(words=words))
    monkeypatch.setattr(analysis, "english_parser", lambda _: parser)
    new = run(corpus)
    assert [reviewer.of_run(each)["unparsed"] for each in (old, new)] == [1, 0]
    (difference,) = reviewer.compare(old, new)["results"]
    assert (difference["words"], difference["counterparts"]) == ([2], [1, 1, 2])
    why = reviewer.compare(old, new, "why/", old=1, new=1, word=2, old_word=1)
    assert [why[side]["words"][why[side]["explained"] - 1]["form"] for side in ("old", "new")] == ["He's", "'s"]


def test_a_rough_tree_gives_way_to_a_models_but_stays_in_its_run(reviewer, run, monkeypatch):
    words = sentence("Dogs=dog|NOUN|2|compound bark|NOUN|0|root").words
    reviewer.add(entry("bark VERB", "woof"))
    corpus = reviewer.corpus("Dogs bark")
    monkeypatch.setattr(analysis, "english_parser", lambda _: None)
    old, again = run(corpus), run(corpus)
    parser = SimpleNamespace(parse=lambda each: each._replace(words=words))
    monkeypatch.setattr(analysis, "english_parser", lambda _: parser)
    new = run(corpus)
    assert [(each["rough"], each["unparsed"]) for each in map(reviewer.of_run, (old, new))] == [(1, 0), (0, 0)]
    assert reviewer.compare(old, again)["results"] == []
    why = reviewer.compare(old, new, "why/", old=1, new=1, word=2, old_word=2)
    assert [why[side]["origin"] for side in ("old", "new")] == ["grammar", "parser"]
    assert [why[side]["words"][1]["target"] for side in ("old", "new")] == ["woof", None]
    assert "spacy download" in why["old"]["notice"]


def test_a_run_cannot_be_compared_with_someone_elses(reviewer, owner, run):
    theirs, own = run(), owner.run()
    for pair in (own, theirs), (theirs, own):
        owner.compare(*pair, expect=404)
        owner.compare(*pair, "why/", old=1, new=1, word=1, expect=404)
