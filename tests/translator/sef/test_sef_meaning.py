"""What SEF entries choose, and what their traces say."""

import pytest

from tests.translator.sef.support import EAT, chosen, clause, verb_target, warnings
from tests.translator.support import entry, items

MEAT, LEAVE = "meat|NOUN|2|obj", "to|PART|4|mark leave|VERB|2|xcomp|inf"
THAT = "that|SCONJ|5|mark he|PRON|5|nsubj left=leave|VERB|2|ccomp|fin"
HIM_MEAT = "him|PRON|2|iobj meat|NOUN|2|obj"
FLOOD = """flood < v
    < t(tsubj(river).x ? 'über die Ufer' :tret |
        tsubj(bath).x ? überfließ |
        tsubj(cellar).x ? 'unter Wasser':steh |
        tsubj(garden | land).x ? überschwemmt:werd)."""


def phrase(preposition, noun="stone"):
    return f"{preposition}|ADP|4|case {noun}|NOUN|2|obl"


@pytest.mark.parametrize(
    "text",
    [
        EAT,
        "eat < v(obj) < t((animate&-human).x ? fress)\n< v(obj) < t(ess).",
        "eat < v(obj)\n    < t(animate&-human).x ? fress | ess).",
    ],
)
def test_the_papers_three_listings_of_eat_agree(text):
    assert [verb_target(text, subject, "eat", MEAT) for subject in ("dog", "man")] == ["fress", "ess"]
    eaten = "meat|NOUN|3|nsubj:pass was=be|AUX|3|aux:pass eaten=eat|VERB|0|root|pp by|ADP|5|case cat|NOUN|3|obl:agent"
    assert chosen(eaten, text)[2].target == "fress"


@pytest.mark.parametrize(
    "text",
    [
        "consist < v(pl(of) < t(besteh ; pl(aus))\n < v(pl(in) < t(besteh ; pl(in)).",
        "consist < v(pl(of|in)\n < t(pre(of) ? besteh ; pc(aus) |\n (prep(in) ? besteh ; pc(in)).",
        "consist < v(p1(of|in)) < t(prep(of) ? besteh ; pc(aus) | prep(in) ? besteh ; pc(in)).",
    ],
)
def test_consist_needs_its_preposition_and_absorbs_it(text):
    for preposition, frame in (("of", "aus"), ("in", "in")):
        _, verb, marker, _ = chosen(clause("wall", "consist", phrase(preposition)), text)
        assert (verb.target, verb.frame, marker.target) == ("besteh", frame, "")
    assert verb_target(text, "wall", "consist", phrase("with")) is None
    assert all("bracket" in message for message, _ in warnings(text))


@pytest.mark.parametrize(
    ("subject", "target"),
    [
        ("river", "über die Ufer tret"),
        ("bath", "überfließ"),
        ("basement", "unter Wasser steh"),
        ("land", "überschwemmt werd"),
        ("theory", None),
    ],
)
def test_typical_subjects_are_found_through_nym_chains(subject, target):
    assert verb_target(FLOOD, subject, "flood") == target


def test_the_papers_listings_of_promise():
    unified = "promise < v(sub_control,*,obj(fin|inf).iobj)\n < t(versprech ; obj(fin|inf).iobj)."
    verb = chosen(clause("man", "promise", LEAVE), unified)[1]
    assert (verb.target, verb.frame, warnings(unified)) == ("versprech", "acc, dat", [])
    by_synonym = "promise < v(obj)\n < t(syn(forecast) . x . x ? hindeut ; pc(auf))."
    assert [verb_target(by_synonym, each, "promise", MEAT) for each in ("forecast", "man")] == ["hindeut", None]
    source_only = "promise < v(sub_control,*,obj(fin|inf).iobj)."
    assert verb_target(source_only, "man", "promise") is None
    assert "no transfer element" in warnings(source_only)[0][0]


@pytest.mark.parametrize(
    ("slots", "fits", "does_not_fit"),
    [
        ("obj1", MEAT, ""),
        ("iobj1.obj", HIM_MEAT, MEAT),
        ("obj1(fin)", THAT, LEAVE),
        ("obj1(fin|inf)", MEAT, ""),
        ("inf1", LEAVE, MEAT),
        ("p1", phrase("on"), MEAT),
        ("pt1(up)", "up|ADP|2|compound:prt", phrase("up")),
        ("pred1", "old|ADJ|2|xcomp", MEAT),
        ("obj.iobj1:reflex", "himself|PRON|2|iobj meat|NOUN|2|obj", HIM_MEAT),
        ("obj(tobj(cellar))", "basement|NOUN|2|obj", MEAT),
        ("obj(human)", "", MEAT),
        ("obj1(human|fin)", THAT, MEAT),
        ("tsubj(man),obj1", MEAT, ""),
    ],
)
def test_a_frame_fits_only_where_its_slots_are_filled_as_it_says(slots, fits, does_not_fit):
    text = f"do < v({slots}) < t(yes)."
    assert [verb_target(text, "man", "do", rest) for rest in (fits, does_not_fit)] == ["yes", None]


@pytest.mark.parametrize(
    ("test", "holds"),
    [
        ("human", True),
        ("x.food", True),
        ("x.x.food", False),
        ("(animal|human).(food&-animate)", True),
        ("(animal.x | x.food)", True),
        ("-(human.food)", False),
        ("-(animal|plant)", True),
        ("\\+human", False),
        ("x.'meat'", True),
        ("x.word(fish|bread)", False),
        ("x.like(meat)", True),
        ("obj & -inf", True),
        ("obj(food)", True),
        ("iobj(food)", False),
        ("tobj(meat) & human", True),
        ("-tsubj(river)", True),
        ("-passive.human.food.x", True),
        ("negated", False),
        ("sa(medicine)", False),
    ],
)
def test_tests_combine(test, holds):
    text = f"do < v(obj.iobj) < t({test} ? yes | no)."
    assert (verb_target(text, "man", "do", HIM_MEAT), warnings(text)) == ("yes" if holds else "no", [])


def test_a_combination_is_about_one_conjunct_at_a_time():
    both = "man|NOUN|4|nsubj and|CCONJ|3|cc rock|NOUN|1|conj eat|VERB|0|root|fin"
    assert chosen(both, EAT)[3].target == "ess"


@pytest.mark.parametrize("test", ["sa(law|medicine)", "medicine sa"])
def test_a_subject_area_is_the_users(test):
    text = f"treat < v < t({test} ? behandeln | bewirten)."
    assert verb_target(text, "man", "treat") == "bewirten"
    assert verb_target(f"{text}\nList SUBJECT-AREA medicine Finish", "man", "treat") == "behandeln"


@pytest.mark.parametrize(
    ("rest", "target"),
    [
        ("", "bare"),
        (MEAT, "object"),
        (HIM_MEAT, "both"),
        (phrase("on"), "on"),
        (phrase("at"), "bare"),
        (f"{MEAT} on|ADP|5|case stone|NOUN|2|obl", "object"),
    ],
)
def test_the_frame_that_takes_the_sentences_complements_wins(rest, target):
    text = "do < v < t(bare) < v(obj) < t(object) < v(obj.iobj) < t(both) < v(p(on)) < t(on)."
    assert (verb_target(text, "man", "do", rest), warnings(text)) == (target, [])


def test_a_frame_does_not_give_way_to_one_that_would_give_no_target():
    text = "do < v < t(bare) < v(obj) < t(x.human ? person)."
    assert [verb_target(text, "man", "do", rest) for rest in (MEAT, "boy|NOUN|2|obj")] == ["bare", "person"]


@pytest.mark.parametrize(
    ("slots", "frame"),
    [
        ("", "acc, dat"),
        ("; iobj", "dat"),
        ("; pl(auf,acc)", "auf+acc"),
        ("; obj(gen).pc(an|bei)", "gen, an, bei"),
        ("; obj.iobj:reflex", "acc, dat+reflexive"),
        ("; nil", None),
        ("; 'à qn'", "à qn"),
    ],
)
def test_target_slots_become_the_frame(slots, frame):
    assert chosen(clause("man", "do"), f"do < v(obj.iobj.p(to)) < t(tun {slots}).")[1].frame == frame


def test_a_preposition_without_a_target_slot_keeps_its_own_entry():
    text = f"sit < v(p(on)) < t(sitzen).\n{entry('on', 'auf')}"
    assert chosen(clause("man", "sit", phrase("on")), text)[2].target == "auf"


def test_an_entry_with_several_categories_outranks_plain_entries_for_those_only():
    text = "flood < v < n < t(fluten) < t(Flut ; f)."
    rivals = "".join(entry(f"flood {category}", category) for category in ("VERB", "NOUN")) + entry("flood", "any")
    rows = "flood|ADJ|2|amod flood|NOUN|3|nsubj flood|VERB|0|root"
    assert [item.key for item in items(text)] == ["flood"]
    assert [each.target for each in chosen(rows, text, rivals)] == [None, "Flut", "fluten"]
    assert [each.target for each in chosen(rows, entry("flood VERB", "upper"), text)][1:] == ["Flut", "upper"]
    assert chosen(rows, entry("flood NOUN", "plain") + text)[1].values["TARGET-GENDER"][0] == "feminine"


def test_nouns_and_adjectives_have_a_first_argument_too():
    text = "old < adj < t(human ? betagt | alt).\nglass < n(p(of)) < t(plural ? Brille | x.food ? Glas | Scheibe)."
    rows = "old|ADJ|2|amod {}|0|root"
    assert [chosen(rows.format(noun), text)[0].target for noun in ("man|NOUN", "car|NOUN")] == ["betagt", "alt"]
    assert chosen("glasses=glass|NOUN|0|root|pl", text)[0].target == "Brille"
    assert chosen("glass|NOUN|0|root of|ADP|3|case milk|NOUN|1|nmod", text)[0].target == "Glas"


def test_the_trace_points_at_the_selector_and_at_the_test_that_failed():
    verb = chosen(clause("man", "eat"), EAT)[1]
    (failure,) = verb.steps[0].failures
    assert [EAT[slice(*step.statement.span)] for step in verb.steps] == ["(animate&-human).x ? fress", "ess"]
    assert (EAT[slice(*failure.span)], failure.message) == ("-human", "(HUMAN -) fails: “man” is HUMAN.")
    assert verb.rule == "default"


def test_the_trace_says_which_frame_fits_better():
    text = "do < v < t(bare) < v(obj) < t(object)."
    (failure,) = chosen(clause("man", "do", MEAT), text)[1].steps[0].failures
    assert text[slice(*failure.span)] == "v(obj)"
    assert failure.message == "A later source element fits better: “meat” matches."


def test_rules_are_named_by_their_targets_and_then_by_what_tells_them_apart():
    (item,) = items("a < v(p(of|in)) < t(prep(of) ? b | prep(in) ? b | human ? '' | b) < v(p(of|in)) < t(b).")
    names = [statement.name for statement in item.program.statements]
    assert names == ["b", "b in", "absorbed", "b p(of|in)", "default"]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("a < n < t(b).", ["default"]),
        ("a < v(obj1) < t(b).", ["default"]),
        ("a < v < t(b) < v(obj1) < t(c).", ["default", "c"]),
        ("a < v(p1(of)) < t(b) < v(p1(in)) < t(c).", ["b", "c"]),
        ("a < v < t(human ? default | b).", ["default human", "default"]),
    ],
)
def test_the_last_unconditional_rule_is_the_default(text, names):
    assert [statement.name for statement in items(text)[0].program.statements] == names


@pytest.mark.parametrize(
    ("text", "message", "place"),
    [
        ("a < v < t(humna ? b | c).", "No word has the feature HUMNA.", "humna"),
        ("a < v(*,humna,obj) < t(plant ? b | c).", "No word has the feature HUMNA.", "humna"),
        ("a < v < t(human ? b).", "The word gets no target where no test holds.", "human ? b"),
        ("a < v < t(human | animal ? b).", "This is never reached: “human” has no test.", "animal ? b"),
        ("a < v(obj) < t(b) < v(obj1) < t(c).", "This is never reached: an earlier", "v(obj1)"),
        ("a < v(p1(of) < t(b).", "This bracket is never closed.", "("),
    ],
)
def test_lint_warns_once_and_in_place(text, message, place):
    ((found, marked),) = warnings(text)
    assert (found.startswith(message), marked) == (True, place)
