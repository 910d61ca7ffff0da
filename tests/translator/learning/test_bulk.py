"""Whole entries from many examples."""

import re

import pytest

from tests.translator.learning.support import among, clause, lessons, played, stack, target
from translator.learning.lists import MOST_WORDS
from translator.learning.occurrences import Occurrence
from translator.learning.trials import entry_of
from translator.lint import Linter
from translator.rules.indicators import amid_lists

PLAYED = played(tocar="piano violin flute", jugar="game match final round")
BANKS = [
    Occurrence(among("bank", words), 1, wanted)
    for wanted, texts in {
        "banco": ["the money and a loan", "cash for the account", "a credit of the customer"],
        "orilla": ["the river and a boat", "mud of the stream", "a fish in the water"],
    }.items()
    for words in texts
]
BY_A_PERSON = """Start play VERB
  @ Mind the theatre.
  stage: If (CN has OBJECT ((BASE "role"))) Then < Put (TARGET "interpretar"); End; >;
  usual: Put (TARGET "jugar");
  @ Example: We play the guitar
Finish"""
DERIVED = """Start play VERB
  wrong: If (CN has OBJECT ((BASE "game" "match"))) Then < Put (TARGET "reproducir"); End; >;
  default: Put (TARGET "tocar") (FRAME "a") (AMBIGUOUS "jugar" "sonar");
Finish"""


def plays(noun, *layers):
    return target(clause(f"We play the {noun}"), 2, *layers)


def test_a_new_entry_reaches_beyond_the_words_of_its_examples():
    (lesson,) = lessons(PLAYED)
    assert (lesson.key, lesson.outcome, lesson.examples, lesson.before, lesson.after) == ("play", "added", 7, 0, 7)
    assert [plays(noun, lesson.text) for noun in ("trumpet", "tournament")] == ["tocar", "jugar"]
    assert "@ Learned from 7 examples in table.tsv" in lesson.text
    entry = entry_of(lesson.text)
    assert list(Linter(stack(lesson.text)).problems(entry)) == []


def test_a_word_with_one_target_gets_nothing_but_a_default():
    (lesson,) = lessons(played(jugar="game match"))
    assert [each.name for each in entry_of(lesson.text).program.statements] == ["default"]


def test_lists_tell_senses_apart_by_words_that_no_example_has():
    (lesson,) = lessons(BANKS)
    found = [target(among("bank", words), 1, lesson.text) for words in ("mortgage payment", "lake shore")]
    assert found == ["banco", "orilla"]


def test_lists_are_short_and_hold_no_punctuation_or_stray_function_word():
    many = "dollar debt fund profit tax wage price fee coin cheque bond stock share rent bill salary budget 78"
    (lesson,) = lessons([*BANKS, Occurrence(among("bank", many), 1, "banco")])
    lists = amid_lists(entry_of(lesson.text).program)
    assert max(map(len, lists)) == MOST_WORDS
    assert {",", "~ ,", "the", "a", "and", "of", "78"}.isdisjoint(word for words in lists for word in words)


@pytest.mark.parametrize("layer", ["", BY_A_PERSON, DERIVED], ids=["new", "person", "derived"])
def test_learning_the_same_again_changes_nothing(layer):
    contradictory = [*PLAYED, *played(sonar="piano")]
    (first,) = lessons(contradictory, layer, is_derived=layer == DERIVED)
    (again,) = lessons(contradictory, first.text)
    assert first.after < first.examples
    assert (again.outcome, again.text) == ("unchanged", "")


def test_a_persons_rules_comments_default_and_examples_all_stay():
    (lesson,) = lessons([*PLAYED, *played(hacer="role")], BY_A_PERSON)
    assert lesson.keeps_rules
    assert re.sub(r"(?s)  @ Learned from.*@ End of the learned rules.\n", "", lesson.text) == BY_A_PERSON
    assert [plays(noun, lesson.text) for noun in ("role", "piano", "guitar")] == ["interpretar", "tocar", "jugar"]


@pytest.mark.parametrize(
    "own",
    [
        'Put (TARGET "peralte");',
        'If (CN ((AMID "road" "curve"))) Then < Put (TARGET "peralte"); End; >;\n  Put (TARGET "banco");',
    ],
)
def test_learned_lists_do_not_take_the_sentences_of_a_persons_rule(own):
    by_a_person = f"Start bank NOUN\n  {own}\nFinish"
    (lesson,) = lessons(BANKS, by_a_person)
    assert target(among("bank", "road by the river"), 1, lesson.text or by_a_person) == "peralte"


def test_a_list_must_earn_its_place_beside_a_persons_default():
    by_a_person = 'Start bank NOUN\n  Put (TARGET "banco");\nFinish'
    (one,), (three,) = lessons(BANKS[:4], by_a_person), lessons(BANKS, by_a_person)
    assert ["AMID" in each.text for each in (one, three)] == [False, True]


def test_a_derived_entry_gets_the_commonest_default_and_loses_a_wrong_rule():
    (lesson,) = lessons(PLAYED, DERIVED, is_derived=True)
    assert (lesson.outcome, lesson.after, lesson.keeps_rules) == ("changed", 7, False)
    assert "wrong:" not in lesson.text
    assert '(TARGET "tocar") (FRAME "a")' in lesson.text
    assert re.search(r'default: Put \(TARGET "jugar"\) \(AMBIGUOUS .*"sonar"', lesson.text)


def test_learned_rules_are_replaced_until_a_person_edits_the_entry():
    (first,) = lessons(played(jugar="game match"))
    other = played(tocar="piano violin")
    (replaced,), (edited,) = lessons(other, first.text), lessons(other, first.text.replace("jugar", "disputar"))
    assert [plays("game", each.text) for each in (replaced, edited)] == ["tocar", "disputar"]
    assert plays("piano", edited.text) == "tocar"


def test_an_entry_without_room_for_rules_is_left_with_the_reason():
    (lesson,) = lessons(PLAYED, 'Start play VERB\n  Put (TARGET "jugar");\n  Put (FRAME "a");\nFinish')
    assert (lesson.outcome, lesson.text, lesson.before) == ("left", "", 4)
    assert "do not end in a default" in lesson.reason


@pytest.mark.parametrize("wanted", ['say "hi"', "back\\slash", "", "התחמק מ", "1; End; @", "(open)"])
def test_any_target_stays_text(wanted):
    (lesson,) = lessons([*played(jugar="game match final"), *played(**{wanted: "piano violin"})])
    assert plays("piano", lesson.text) == wanted
