"""LIKE, DOMAIN and TARGET-GENDER in the entry language."""

import pytest

from tests.translator.support import GAVE, choices, holds, items, lexicon, tried
from translator.impact import outcome_of
from translator.lint import Linter

AREA = 'List SUBJECT-AREA Medicine, "civil  law", dog Finish\n'
TYPICAL = "Define TYPICAL (W)\n If (CN has Brother n ((LIKE W))) Then < Return (n); >;\nFinish\n"
CHAIN = "“the old dog” is like “animal”: dog → animal (hypernym)."


def dog(rules):
    return choices(GAVE, f"Start dog NOUN\n {rules}\nFinish")["dog"]


def problems(text):
    return [(severity, error.message, error.hint) for severity, error in Linter(lexicon("")).problems(items(text)[0])]


@pytest.mark.parametrize(
    ("condition", "notes"),
    [
        ('CN has Postbrother ((LIKE "river" "animal"))', [CHAIN]),
        ('CN has Postbrother n and n ((LIKE "animal"))', [CHAIN]),
        ('Call TYPICAL ("animal")', [CHAIN]),
        ('CN has Postbrother ((LIKE "animal" "bone")) has no Son ((CAT DET))', ["“bones” is “bone” itself."]),
        ('CN has no Postbrother ((LIKE "animal")) or CN has Postbrother', []),
    ],
)
def test_the_trace_has_the_chain_of_the_match_that_held(condition, notes):
    step = tried(condition, more=TYPICAL).steps[0]
    assert (step.held, step.notes) == (True, notes)


def test_a_failed_like_says_what_the_word_is():
    (failure,) = tried('CN has Postbrother ((CAT PP) (LIKE "river"))').steps[0].failures
    assert "“in the garden” is a kind of plot and has no such nym chain" in failure.message


@pytest.mark.parametrize(
    ("values", "with_area", "without"),
    [
        ('"medicine" "sport"', True, False),
        ('"Civil Law"', True, False),
        ("law", False, False),
        ("+", True, False),
        ("nil medicine", True, True),
        ("-", False, True),
    ],
)
def test_domain_asks_for_the_subject_area(values, with_area, without):
    assert [holds(f"MAIN ((DOMAIN {values}))", more=more) for more in (AREA, "")] == [with_area, without]


def test_a_failed_domain_names_the_subject_area():
    messages = [tried("CN ((DOMAIN sport))", more=more).steps[0].failures[0].message for more in (AREA, "")]
    assert "“civil law”, “dog”, “medicine”" in messages[0]
    assert "no subject area" in messages[1]


def test_the_subject_area_marks_no_word():
    assert not holds("CN has Brother ((SUBJECT-AREA +))", more=AREA)
    assert problems(AREA) == []


def test_a_gender_is_part_of_the_result():
    plain = dog('Put (TARGET "Hund") (TARGET-GENDER Masculine neuter) (AMBIGUOUS "Rüde");')
    assert plain.as_json()["gender"] == "masculine neuter"
    other = dog('Put (TARGET "Hund") (TARGET-GENDER masculine) (AMBIGUOUS "Rüde");')
    assert not outcome_of(plain).has_result_of(outcome_of(other))
    assert dog('Put (TARGET "Hund") (TARGET-GENDER neuter); Put (TARGET-GENDER nil);').gender is None


def test_a_rule_can_test_another_words_gender():
    old = 'Start old ADJ\n If (MAIN has Descendent ((TARGET-GENDER neuter))) Then < Put (TARGET "altes"); >;\nFinish\n'
    noun = 'Start dog NOUN\n Put (TARGET "Tier") (TARGET-GENDER common neuter);\nFinish'
    assert choices(GAVE, old + noun)["old"].target == "altes"


def test_lint_knows_genders_and_typical_words():
    text = 'Start a\n If (CN ((LIKE "cellar" "cellarr") (DOMAIN law))) Then < Put (FRAME nil); >;\n'
    assert problems(text + 'Put (TARGET "b") (TARGET-GENDER f);\nFinish') == [
        (
            "warning",
            "WordNet has no noun “cellarr”, so only that very word is like it.",
            "Check its spelling, or test it with BASE.",
        ),
        ("error", "“f” is not a gender.", "Did you mean feminine?"),
    ]
    assert "built-in test" in problems("List DOMAIN law Finish")[0][1]
