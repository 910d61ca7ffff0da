import pytest

from tests.translator.support import lexicon
from translator.items.notation import parse_item
from translator.lint import Linter

STACK = """Define OBJECT (P) If (CN has Brother o ((P +))) Then < Return (o); >; Finish
Define ALWAYS Return (True); Finish
List OFFICE post Finish
Features hammer NOUN (TOOL +) Finish"""
PUT = 'Put (TARGET "x");'


def problems(text):
    found = Linter(lexicon(STACK)).problems(parse_item(text))
    return [(each.severity, each.detail.line, f"{each.detail.message} {each.detail.hint}") for each in found]


def in_rules(*rules):
    return problems("\n".join(["Start a NOUN", *rules, "Finish"]))


def in_condition(condition):
    return in_rules(f"If ({condition}) Then < {PUT} End; >;", PUT)


@pytest.mark.parametrize(
    "condition",
    [
        "CN has OBJECT (OFFICE) ((TOOL +) (HUMAN -) (CAT NP ADVERB nil))",
        "CN ((ROLE obl:tmod pred) (UPOS propn) (NUMBER Plur Ptan) (CASE Ins))",
        "Call OBJECT ((HUMAN ANIMAL)) and Call ALWAYS (nil)",
    ],
)
def test_a_sound_entry_has_no_problems(condition):
    assert in_condition(condition) == []


@pytest.mark.parametrize(
    ("condition", "severity", "said"),
    [
        ("CN has Postbrohter ((CAT NP))", "error", "Did you mean Postbrother?"),
        ("Call OBJET", "warning", "Did you mean OBJECT?"),
        ("Call OBJECT (HUMAN +)", "warning", "takes 1 argument."),
        ("Call OBJECT (HUMEN)", "warning", "Did you mean HUMAN?"),
        ("CN has ALWAYS", "warning", "returns no node"),
        ("CN ((ANIMAT +))", "warning", "No word has the feature ANIMAT"),
        ("CN ((CAT VP))", "warning", "No node has the CAT “VP”"),
        ("CN ((ROLE dobj))", "warning", "Did you mean obj?"),
        ("CN ((NUMBER plural))", "warning", "Plur"),
        ("CN has Postbrother NP", "warning", "((CAT NP))"),
        ("CN has OBJECT HUMAN", "warning", "((HUMAN +))"),
        ("CN has Son ((CAT DET))", "warning", "CN is a word"),
    ],
)
def test_a_name_that_cannot_match_is_reported(condition, severity, said):
    (problem,) = in_condition(condition)
    assert problem[:2] == (severity, 2)
    assert said in problem[2]


def test_only_the_target_languages_tag_means_target():
    assert in_rules('Put (HEB "x");') == []
    assert [problem[0] for problem in in_rules('Put (GER "x");')] == ["error"]


@pytest.mark.parametrize(
    ("rules", "line", "said"),
    [
        ((f"If (Call ALWAYS) Then < {PUT} End; > Else < {PUT} End; >;", f"new: {PUT}"), 3, "“new” can never run"),
        ((f"{PUT} End;", f"new: {PUT}"), 3, "“new” can never run"),
        (("Goto last;", f"new: {PUT}", f"last: {PUT}"), 3, "“new” can never run"),
        ((PUT, "If (Call ALWAYS) Then < End;", f"{PUT} >;"), 4, "This can never run"),
        ((f"If (Call ALWAYS) Then < {PUT} >;", f"default: {PUT}"), 2, "“default” overwrites this target"),
        ((f"If (Call ALWAYS) Then < {PUT} >;",), 2, "no target where no rule holds"),
        ((f"again: {PUT}", "Goto again;"), 3, "never stops"),
        ((f"2 {PUT}", "End;"), 3, "Give it a label"),
    ],
)
def test_a_rule_that_cannot_work_gets_a_warning_on_its_line(rules, line, said):
    (problem,) = in_rules(*rules)
    assert problem[:2] == ("warning", line)
    assert said in problem[2]


@pytest.mark.parametrize(
    ("first", "second", "is_shadowed"),
    [
        ("Call OBJECT (HUMAN)", "call  object (human)", True),
        ("Call OBJECT", "CN ((WH +)) and Call OBJECT", True),
        ("CN ((WH +)) and Call OBJECT", "Call OBJECT", False),
        ("Call OBJECT (HUMAN)", "Call OBJECT (TOOL)", False),
        ("Call OBJECT", "CN ((WH +)) or Call OBJECT", False),
        ("CN has Brother n and n ((WH +))", "CN has Father n and n ((WH +))", False),
    ],
)
def test_a_rule_below_a_more_general_one_can_never_run(first, second, is_shadowed):
    found = in_rules(f"old: If ({first}) Then < {PUT} End; >;", f"new: If ({second}) Then < {PUT} End; >;", PUT)
    assert [(line, "“new” can never run. Rule “old” holds" in said) for _, line, said in found] == [
        (3, True)
    ] * is_shadowed


def test_a_default_may_stand_first():
    assert in_rules(PUT, f"If (Call ALWAYS) Then < {PUT} >;") == []


def test_a_new_function_may_call_itself():
    assert problems("Define UP If (CN has Father has Father has UP n) Then < Return (n); >; Finish") == []


@pytest.mark.parametrize("text", ['List FOOD2 "ice cream" Finish', "Features ice cream NOUN (FOOD +) Finish"])
def test_features_for_several_words_get_a_warning(text):
    assert "“ice cream” gets none" in problems(text)[0][2]


MAYBE, PLAIN = 'If (CN ((WH +))) Then < Put (TARGET "x"); >;', 'Put (TARGET "y");'
EITHER_WAY = 'If (CN ((WH +))) Then < Put (TARGET "x"); End; > Else < Put (TARGET "y"); >;'


@pytest.mark.parametrize(
    ("rules", "lines"),
    [
        ([MAYBE, MAYBE, MAYBE, PLAIN], [2, 3, 4]),
        ([MAYBE, EITHER_WAY], [2]),
        ([PLAIN, PLAIN], [2]),
        ([PLAIN, MAYBE, MAYBE], []),
        ([PLAIN, "If (CN ((WH +))) Then < End; >;", PLAIN], []),
    ],
)
def test_every_target_that_a_missing_end_loses_is_warned_of(rules, lines):
    text = "\n".join(["Start x", *rules, "Finish"])
    problems = Linter(lexicon(text)).problems(parse_item(text))
    assert [(each.line, "overwrites" in each.message) for _, each in problems] == [(line, True) for line in lines]
