"""Runaway and oversized input gets a plain answer."""

import pytest

from tests.translator.support import GAVE, choices, entry, holds, lexicon, sentence, tried
from translator import limits
from translator.errors import SourceError
from translator.items.notation import parse_item
from translator.lint import Linter
from translator.select import select
from translator.trees.phrases import Tree

TEST = "CN ((CAT VERB))"
NESTINGS = {
    "brackets": lambda n: "(" * n + TEST + ")" * n,
    "not": lambda n: "not not " * (n // 2) + TEST,
    "has": lambda n: "CN " + "has Relative ((WH -)) " * n,
    "bare has": lambda n: "CN " + "has Relative " * n,
    "bracketed has": lambda n: "CN " + "has Relative (((WH -)) " * (n // 2) + ")" * (n // 2),
    "pattern brackets": lambda n: "CN has Father " + "(" * n + "((CAT DECL))" + ")" * n,
    "before": lambda n: "CN " + "not before ((CAT SUBCL)) " * n,
    "and": lambda n: " and ".join([TEST] * n),
    "and of nodes": lambda n: "CN has Father (" + " and ".join(["((CAT DECL))"] * n) + ")",
    "or in and": lambda n: f"({TEST} and (CN has Son or " * (n // 2) + TEST + "))" * (n // 2),
    "if": lambda n: f"{TEST}) Then < " + f"If ({TEST}) Then < " * n + "End;" + " >;" * (n + 1) + f" If ({TEST}",
}


@pytest.mark.parametrize("way", NESTINGS)
def test_nesting_a_thousand_deep_is_refused_with_the_limit(way):
    with pytest.raises(SourceError, match="the limit is") as caught:
        tried(NESTINGS[way](1000))
    assert caught.value.line == 2


@pytest.mark.parametrize("way", NESTINGS)
def test_nesting_within_the_limit_runs(way):
    choice = tried(NESTINGS[way](limits.PATTERN_DEPTH - 10))
    assert (choice.error, choice.steps[0].held) == (None, True)
    Linter(lexicon("")).problems(parse_item(choice.entry.text))


@pytest.mark.parametrize("text", ["(" * 1000, "CN ((CAT " + "(" * 1000, "Call F " + "(" * 1000])
def test_a_thousand_open_brackets_are_an_error(text):
    with pytest.raises(SourceError):
        tried(text)


def test_a_thousand_alternatives_are_allowed():
    assert holds(" or ".join([f'CN ((BASE "w{n}"))' for n in range(1000)] + [TEST]))


def test_long_conditions_inside_one_another_end_in_an_error_of_the_word():
    chain = " and ".join([TEST] * limits.JOINED_CONDITIONS)
    assert "too long" in tried(" and ".join([f"({chain})"] * 40)).error


def test_a_goto_loop_stops_its_word_only():
    result = choices(GAVE, 'Start give\n again: Put (TARGET "x"); Goto again;\nFinish\n' + entry("dog", "y"))
    assert (result["gave"].target, result["dog"].target) == (None, "y")
    assert "Goto loop" in result["gave"].error
    assert len(result["gave"].steps) == limits.TRACED_STEPS


def test_a_match_with_too_many_combinations_is_stopped():
    assert "Stopped after 20,000 steps" in tried("CN has Relative and " * 10 + "CN has Son").error


@pytest.mark.parametrize("body", ["Call F;", "Call F ((P P));", "If (CN has F n) Then < Return (n); >;"])
def test_endless_recursion_is_stopped(body):
    assert "call each other more than" in tried("Call F (A)", more=f"Define F (P) {body} Finish").error


def test_a_sentence_full_of_loops_shares_one_allowance():
    rows = "loop|VERB|0|root " + "loop|VERB|1|conj " * (limits.SENTENCE_WORDS - 2) + "dog|NOUN|1|obj"
    stack = lexicon("Start loop\n again: Goto again;\nFinish\n" + entry("dog", "y"))
    *loops, dog = select(Tree(sentence(rows)), stack)
    assert sum("Goto loop" in choice.error for choice in loops) == limits.RUNAWAY_WORDS
    assert "used up the sentence's steps" in loops[-1].error
    assert dog.target == "y"


def test_a_sentence_that_is_one_long_chain_is_searched_without_recursion():
    rows = "give|VERB|0|root " + " ".join(f"dog|NOUN|{n}|nmod" for n in range(1, limits.SENTENCE_WORDS))
    assert not holds("MAIN has Descendent ((CAT PP))", rows)
