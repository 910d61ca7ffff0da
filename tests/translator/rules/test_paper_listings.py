"""Entries in the forms that Golan, Lappin and Rimon's listings use, with our own targets and sentences."""

import pytest

from tests.translator.support import choices, items, targets

OBJECT = """Define OBJECT
  If (CN ((PASSIVE +))) Then < Return (True); >;
  If (CN has Postbrother ((CAT NP))) Then < Return (True); >;
  Return (False);
Finish
"""
N_OF_ADJ = """Define N-of-ADJ
@ P is a feature
1 If (CN has Ancestor (A ((CAT AJP)) has Postbrother
     F ((CAT NP NOUN) (P +))))
  Then < Return (True); >;
2 If (CN has Ancestor (A ((CAT AJP)) has Prebrother F ((CAT NP NOUN PRON) (WH nil) (P +))))
  Then < Return (True); >;
3 If (CN has Ancestor (A ((CAT QUES)) has First Son F ((CAT NP PRON) (WH 1))))
  Then < If (F ((P +))) Then < Return (True); >
         Else < Return (False); >; >;
4 If (CN has Ancestor B ((CAT INFCL)))
  Then < If (((B has Prebrother F ((CAT NP NOUN PRON) (WH nil) (P +)))
      or (B has Father (C ((CAT AJP)) has Prebrother F ((CAT NP NOUN PRON) (WH nil) (P +))))
      or (B has Father (C ((CAT INFCL)) has Prebrother F ((CAT NP NOUN PRON) (WH nil) (P +))))))
    Then < Return (True); >; >;
5 If (CN has Ancestor (A ((CAT RELCL)) has Prebrother F ((CAT NOUN) (P +)))) Then < Return (True); >;
Finish
Start AVAILABLE ADJ
If (Call N-of-ADJ (HUMAN))
Then < Put (HEB "person"); >
@ Example: A nurse is available.
Else < Put (HEB "thing"); >;
@ Example: A room is available.
Finish
Features who PRON (HUMAN +) Finish
"""
RETURN = """Start RETURN VERB
1 If (call OBJECT) Then < Put (HEB "transitive"); end; >;
@ Example: Dana returned it.
2 Put (HEB "intransitive"); @ (the default)
@ Example: Dana returned.
Finish
"""
ALLOW = """Start ALLOW VERB
1 If (CN has First Postbrother (name-1 ((CAT PP)) has Son name-2 ((CAT PREP) (base "for"))))
  Then < Put (HEB "adjacent"); Put in name-2 (HEB ""); end; >;
2 If (CN has Postbrother (A ((CAT AVP)) has Descendent (name-1 ((CAT PREP) (base "FOR")) before B ((CAT NP NOUN)))))
  Then < Put (HEB "distant"); Put in name-1 (HEB ""); end; >;
Finish
Start for PREP Put (HEB "own"); Finish
"""


@pytest.mark.parametrize(("noun", "target"), [("dog", "flee"), ("mud", None)])
def test_a_postbrother_is_tested_for_a_semantic_feature(noun, target):
    text = 'Start avoid VERB If (CN has Postbrother ((CAT NP) (ANIMATE +))) Then < Put (HEB "flee"); >; Finish'
    assert choices(f"Avoid|VERB|0|root {noun}|NOUN|1|obj", text)["Avoid"].target == target


@pytest.mark.parametrize(
    ("rows", "target", "rule"),
    [
        ("Dana|PROPN|2|nsubj returned=return|VERB|0|root it|PRON|2|obj", "transitive", "1"),
        ("It|PRON|3|nsubj:pass was=be|AUX|3|aux:pass returned=return|VERB|0|root", "transitive", "1"),
        ("Dana|PROPN|2|nsubj returned=return|VERB|0|root late|ADV|2|advmod", "intransitive", "2"),
    ],
)
def test_numbered_rules_call_a_function(rows, target, rule):
    choice = choices(rows, RETURN + OBJECT)["returned"]
    assert (choice.target, choice.rule, choice.entry.key) == (target, rule, "RETURN VERB")


@pytest.mark.parametrize(
    ("rows", "rule"),
    [
        ("available|ADJ|2|amod {noun}|NOUN|0|root", "1"),
        ("{noun}|NOUN|3|nsubj is=be|AUX|3|cop available|ADJ|0|root", "2"),
        ("{wh}|PRON|3|nsubj|wh is=be|AUX|3|cop available|ADJ|0|root ?|PUNCT|3|punct", "3"),
        ("{noun}|NOUN|2|nsubj ought|VERB|0|root to|PART|5|mark be|AUX|5|cop|inf available|ADJ|2|xcomp", "4"),
        (
            "{noun}|NOUN|3|nsubj is=be|AUX|3|cop sure|ADJ|0|root to|PART|6|mark be|AUX|6|cop|inf available|ADJ|3|xcomp",
            "2",
        ),
        (
            "{noun}|NOUN|2|nsubj ought|VERB|0|root to|PART|4|mark seem|VERB|2|xcomp|inf to|PART|7|mark "
            "be|AUX|7|cop|inf available|ADJ|4|xcomp",
            "4",
        ),
        ("{noun}|NOUN|0|root that|PRON|4|nsubj|rel is=be|AUX|4|cop|fin available|ADJ|1|acl:relcl", "5"),
    ],
)
def test_each_case_of_n_of_adj_finds_the_noun(rows, rule):
    person = choices(rows.format(noun="nurse", wh="who"), N_OF_ADJ)["available"]
    assert (person.target, person.steps[0].calls[0].steps[-1].statement.name) == ("person", rule)
    assert targets(rows.format(noun="room", wh="what"), N_OF_ADJ) == {"available": "thing"}


@pytest.mark.parametrize(
    ("rows", "target"),
    [
        ("precisely|ADV|2|advmod noon|NOUN|0|root", "exactly"),
        ("Come|VERB|0|root precisely|ADV|4|advmod at|ADP|4|case noon|NOUN|1|obl", "exactly"),
        ("Cut|VERB|0|root precisely|ADV|1|advmod", "accurately"),
    ],
)
def test_several_values_mean_any_of_them(rows, target):
    text = """Start PRECISELY ADVERB 1 If (CN has ancestor ((CAT NP PP))) Then < Put (HEB "exactly"); end; >;
        2 Put (HEB "accurately"); Finish"""
    assert targets(rows, text) == {"precisely": target}


@pytest.mark.parametrize(
    ("rows", "target"),
    [
        ("allow|VERB|0|root for|ADP|3|case rain|NOUN|1|obl", "adjacent"),
        ("allow|VERB|0|root wisely|ADV|1|advmod for|ADP|4|case rain|NOUN|2|obl", "distant"),
    ],
)
def test_put_in_absorbs_a_named_preposition(rows, target):
    assert targets(rows, ALLOW) == {"allow": target, "for": ""}


def test_an_entry_may_be_one_default_on_one_line():
    assert targets("type|VERB|0|root", 'start TYPE verb put(heb "x");finish') == {"type": "x"}


def test_examples_belong_to_the_put_above_them():
    assert items(RETURN)[0].examples == (
        ("Dana returned it.", "1", "transitive"),
        ("Dana returned.", "2", "intransitive"),
    )
    assert [example.target for example in items(N_OF_ADJ)[1].examples] == ["person", "thing"]


def test_an_unfinished_example_goes_on_in_the_next_comment():
    text = 'Start a\n Put (HEB "@ Example: no");\n @ Example: Dana allowed\n @ for it.\n @ a note\n @ Example: \nFinish'
    assert [example.sentence for example in items(text)[0].examples] == ["Dana allowed for it."]
