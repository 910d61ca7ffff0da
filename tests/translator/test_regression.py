"""Examples and tests, judged."""

import pytest

from tests.translator.support import entry, items, lexicon, sentence
from translator.regression import cases_of, expectations_met, judge
from translator.select import select
from translator.trees.phrases import Tree

OLD = "Old|ADJ|2|amod friends=friend|NOUN|4|nsubj are=be|AUX|4|cop old|ADJ|0|root"
ENTRY = """Start old ADJ
  before: If (CN has Father ((ROLE amod))) Then < Put (TARGET "longtime"); End; >;
  @ Example: Old friends are old
  other: Put (TARGET "aged");
  @ Example: Old friends are old
Finish
"""


def checks(text, rows, stack):
    choices = select(Tree(sentence(rows)), lexicon(stack))
    return [check for case in cases_of(items(text)[0]) for check in judge(case, choices)]


@pytest.mark.parametrize(
    ("expectation", "word", "passed"),
    [
        ('"old" is "longtime"', 1, True),
        ('"old" #2 is "longtime"', 4, False),
        ('"old" #2 is "elderly" or "aged"', 4, True),
        ('"old" #2 is "Aged"', 4, False),
        ('"old" #2 is "aged" by "OTHER"', 4, True),
        ('"old" #2 is "aged" by "before"', 4, False),
        ('"old" #3 is "aged"', None, False),
        ('"friends" is ""', 2, False),
    ],
)
def test_an_expectation_names_a_word_its_right_targets_and_perhaps_the_rule(expectation, word, passed):
    (check,) = checks(f'Test "Old friends are old" Expect {expectation} Finish', OLD, ENTRY)
    assert (check.word_id, check.passed) == (word, passed)


@pytest.mark.parametrize(
    ("form", "rows"),
    [
        ("ice cream", "nice|ADJ|3|amod ice|NOUN|3|compound cream|NOUN|0|root"),
        ("well-known", "well|ADV|3|advmod~ -|PUNCT|3|punct~ known|ADJ|0|root"),
    ],
)
def test_a_word_that_the_tree_cuts_up_is_still_found(form, rows):
    (check,) = checks(f'Test "{sentence(rows).text}" Expect "{form}" is "x" Finish', rows, entry(f'"{form}"', "x"))
    assert (check.word_id, check.passed) == (3, True)


def test_an_example_holds_if_any_occurrence_of_its_word_fits():
    assert [(check.word_id, check.rule, check.passed) for check in checks(ENTRY, OLD, ENTRY)] == [
        (1, "before", True),
        (4, "other", True),
    ]


def test_an_example_fails_where_another_entry_takes_its_word_even_with_the_same_target():
    own = 'Start friend NOUN\n  Put (TARGET "x");\n  @ Example: Old friends are old\nFinish\n'
    (check,) = checks(own, OLD, own + entry("old friend NOUN", "x"))
    assert (check.target, check.passed, check.error) == ("x", False, "The entry old friend NOUN decided instead.")


def test_present_targets_become_expectations_by_occurrence():
    met = expectations_met(select(Tree(sentence(OLD)), lexicon(ENTRY)))
    assert [(each.word, each.targets) for each in met] == [("Old", ("longtime",)), ("old#2", ("aged",))]
