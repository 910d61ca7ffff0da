"""Runs of the examples: verdicts, accepting, reruns, and keeping a sentence as a test."""

import pytest

from tests.translator.support import sentence
from tests.workbench.support import LEXICON, SENTENCE, SENTENCE_ROWS, conllu, entry, sample_tree, suite_test

BARK = "Dogs=dog|NOUN|2|nsubj bark|VERB|0|root|fin~ .|PUNCT|2|punct"
MISREAD = "Dogs=dog|NOUN|2|compound bark|NOUN|0|root~ .|PUNCT|2|punct"
WITH_EXAMPLE = 'Start bark VERB\n  {}Put (TARGET "loud");\n  @ Example: Dogs bark.\nFinish'
NOUNS = ("ant", "bee", "cow", "doe", "elk")


@pytest.fixture
def judged(queue):
    """The rows of a new run of the examples, by key."""

    def run_and_read(person, run=None, **query):
        run = run or person.run()
        queue.work()
        return {row["id"]: row for row in person.of_run(run, "verdicts/", **query)["results"]}

    return run_and_read


def verdicts(rows):
    return {key.removeprefix("suite: "): row["verdict"] for key, row in rows.items()}


def about(noun, *targets):
    return suite_test(noun, f'"{noun}" is "' + '" or "'.join(targets) + '"', rows=conllu(f"{noun}|NOUN|0|root"))


@pytest.fixture
def all_five(reviewer, judged):
    """A run with every verdict."""
    reviewer.upload(*(about(noun, "right", "fine") for noun in NOUNS))
    reviewer.upload(*map(entry, NOUNS, ["right", "wrong", "right", "wrong", "right"]))
    assert set(verdicts(judged(reviewer)).values()) == {"pass", "fail"}
    reviewer.upload(*map(entry, NOUNS[2:], ["wrong", "right", "fine"]), overwrite=True)
    run = reviewer.run()
    judged(reviewer, run)
    return run


def test_a_run_tells_five_verdicts_apart_the_worst_first(all_five, reviewer, judged):
    rows = judged(reviewer, all_five)
    assert list(verdicts(rows).items()) == [
        *(("cow", "broken"), ("bee", "fail"), ("elk", "changed"), ("doe", "fixed"), ("ant", "pass"))
    ]
    assert rows["suite: cow"]["accepted"] == [{"word": "cow", "target": "right", "rule": "default"}]
    page = reviewer.of_run(all_five, "verdicts/", verdict="fixed")
    assert (page["count"], [each["count"] for each in page["verdicts"]], page["suites"]) == (1, [1] * 5, ["suite"])
    assert reviewer.of_run(all_five)["passed"] == 3


@pytest.mark.parametrize(
    ("asked", "left"),
    [
        ({}, []),
        ({"positions": [3, 99]}, ["changed", "fixed"]),
        ({"positions": []}, ["broken", "changed", "fixed"]),
        ({"verdict": "fixed"}, ["broken", "changed"]),
        ({"q": "elk"}, ["broken", "fixed"]),
        ({"suite": ""}, ["broken", "changed", "fixed"]),
    ],
)
def test_changes_are_accepted_singly_or_in_bulk_and_what_is_wrong_stays_wrong(asked, left, all_five, reviewer, judged):
    reviewer.accept(all_five, **asked)
    now = verdicts(judged(reviewer, all_five))
    assert [each for each in now.values() if each not in ("pass", "fail")] == left
    assert now["cow"] in ("broken", "fail")


def test_what_one_user_accepts_is_nothing_to_another(reviewer, owner, judged):
    reviewer.upload(about("ant", "right"), entry("ant", "right"))
    judged(reviewer), judged(owner)
    reviewer.edit("ant", entry("ant", "wrong"))
    judged(reviewer, run := reviewer.run())
    reviewer.accept(run)
    assert [verdicts(judged(each))["ant"] for each in (reviewer, owner)] == ["fail", "broken"]


def test_a_run_of_the_past_does_not_become_what_was_accepted(reviewer, judged):
    reviewer.upload(about("ant", "right"), entry("ant", "wrong"))
    reviewer.edit("ant", entry("ant", "right"))
    assert verdicts(judged(reviewer, reviewer.run(at=1))) == {"ant": "fail"}
    assert verdicts(judged(reviewer)) == {"ant": "pass"}


def test_a_save_reruns_what_it_touches_and_judges_it_by_the_result_before(reviewer, judged, rerunning):
    reviewer.upload(about("ant", "right"), about("bee", "right"), entry("ant", "right"))
    with rerunning():
        reviewer.edit("ant", entry("ant", "wrong"))
    (rerun,) = reviewer.get("runs/")
    assert (rerun["kind"], rerun["state"], verdicts(judged(reviewer, rerun))) == ("rerun", "done", {"ant": "broken"})


@pytest.mark.parametrize("label", ["", "noise: "])
def test_an_example_keeps_its_meaning_when_a_rule_is_put_above_it(label, reviewer, judged, parser):
    parser["Dogs bark."] = sentence(BARK).words
    reviewer.upload(WITH_EXAMPLE.format(label), suite_test("Dogs bark.", '"bark" is "loud"'))
    judged(reviewer)
    draft = WITH_EXAMPLE.format(f'If (Call OBJECT) Then < Put (TARGET "peel"); End; >;\n  {label}')
    assert reviewer.post("preview/examples/", {"draft": draft}) == {
        "results": [],
        "tried": 2,
        "broken": 0,
        "skipped": 0,
        "dropped": 0,
    }
    reviewer.edit("bark VERB", draft)
    rows = judged(reviewer)
    assert verdicts(rows) == {"bark VERB": "pass", "Dogs bark.": "pass"}
    assert rows["bark VERB"]["checks"][0]["right_rule"] == (label[:-2] or "2")


def test_a_new_parser_changes_no_result_but_a_sample_tree_does(reviewer, judged, parser):
    parser["Dogs bark."] = sentence(BARK).words
    own_rows = suite_test("Dogs bark.", '"bark" is "loud"', suite="rows", rows=conllu(BARK))
    reviewer.upload(WITH_EXAMPLE.format(""), suite_test("Dogs bark.", '"bark" is "loud"'), own_rows)
    judged(reviewer)
    parser["Dogs bark."] = sentence(MISREAD).words
    assert list(verdicts(judged(reviewer)).values()) == ["pass"] * 3
    assert reviewer.words("Dogs bark.")["bark"]["target"] == "loud"
    reviewer.add(sample_tree(MISREAD))
    assert list(verdicts(judged(reviewer)).values()) == ["broken"] * 3


def test_an_example_that_cannot_be_parsed_fails_alone(reviewer, judged):
    endless = f'Start bee\n  Put (TARGET "x");\n  @ Example: {"bee " * 4_000}\nFinish'
    reviewer.upload(about("ant", "right"), entry("ant", "right"), endless)
    rows = judged(reviewer)
    assert (verdicts(rows), "too long" in rows["bee"]["error"]) == ({"bee": "fail", "ant": "pass"}, True)


def test_a_sentence_kept_in_one_click_lines_up_and_shows_its_result_and_rule_on_a_pass(owner, judged):
    owner.upload(entry("dog NOUN", 'כלב \\"<b>'), WITH_EXAMPLE.format("noise: ").replace("@", "@ No"))
    kept = owner.post("tests/", {"corpus": owner.corpus(conllu(BARK))["id"], "suite": "animals"})
    assert (kept["kind"], kept["key"], kept["layer"]) == ("test", "animals: Dogs bark.", "owner/personal")
    row = judged(owner)[kept["key"]]
    assert (row["verdict"], row["suite"], [word["form"] for word in row["words"]]) == (
        "pass",
        "animals",
        ["Dogs", "bark", "."],
    )
    assert [(each["word"], each["word_id"], each["target"], each["rule"]) for each in row["checks"]] == [
        ("Dogs", 1, 'כלב "<b>', "default"),
        ("bark", 2, "loud", "noise"),
    ]
    assert owner.post("select/", {"test": kept["key"]})["origin"] == "given"
    owner.post("tests/", {"test": kept["key"], "suite": "animals"}, expect=409)


def test_a_sentence_without_targets_or_with_a_bad_suite_is_not_kept(owner):
    source = {"corpus": owner.corpus(SENTENCE_ROWS)["id"]}
    assert "nothing to expect" in owner.post("tests/", source, expect=400)["detail"]
    owner.add(entry("father", "x"))
    assert "colon" in owner.post("tests/", source | {"suite": "a: b"}, expect=400)["detail"]


def test_a_test_with_a_repeated_word_id_stores_nothing_and_an_edited_one_survives_an_import(reviewer):
    twice = suite_test("ant", '"ant" is "x"', rows="\n".join([conllu("ant|NOUN|0|root")] * 2))
    assert reviewer.upload(entry("bee", "x"), twice, expect=400)["line"] == 8
    assert reviewer.version() == 0
    reviewer.upload(about("ant", "imported"))
    reviewer.save(reviewer.item("suite: ant", kind="test"), about("ant", "edited"))
    reviewer.upload(about("ant", "imported again"))
    assert "edited" in reviewer.item("suite: ant", kind="test")["text"]


def test_a_run_of_a_corpus_has_no_verdicts(owner, queue):
    run = owner.run(owner.corpus(SENTENCE_ROWS))
    owner.of_run(run, "verdicts/", expect=409)
    owner.accept(run, expect=409)


@pytest.mark.parametrize("worked", ["before", "after"])
@pytest.mark.parametrize("ending", ["shares/teammate/", ""])
def test_nothing_accepted_through_an_addendum_outlasts_its_sharing(ending, worked, reviewer, owner, teammate, judged):
    reviewer.add(suite_test(SENTENCE, '"father" is "right"', rows=SENTENCE_ROWS))
    owner.add(entry("father NOUN", "zyzzyva"))
    owner.share("owner/personal", teammate)
    run = teammate.run(addenda="owner/personal")
    if worked == "before":
        assert "zyzzyva" in str(judged(teammate, run))
    owner.ask("DELETE", f"{LEXICON}addenda/owner/personal/{ending}")
    assert "zyzzyva" not in str(judged(teammate))
