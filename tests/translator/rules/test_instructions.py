import pytest

from tests.translator.support import GAVE, choices, entry, holds, targets, tried

FUNCTIONS = """
Define NOUNS (P) If (CN has Brother n ((CAT NP) (P +))) Then < Return (n); >; Finish
Define NOUNS-UNLESS-PASSIVE
  If (CN has Brother n ((CAT NP))) Then < If (CN ((PASSIVE +))) Then < Return (False); >; Return (n); >;
Finish
Define NEAR (WORD, P) If (CN has Brother ((BASE WORD) (P +))) Then < Return (True); >; Finish
Define LACKS If (CN has First Postbrother ((P -))) Then < Return (True); >; Finish
Define PASSES-ON If (Call NOUNS (P)) Then < Return (True); >; Finish
Define IS-PLURAL (X) If (X ((NUMBER Plur))) Then < Return (True); >; Finish
Define TOP If (CN has Father ((ROLE root))) Then < Return (CN); >;
  If (CN has Father has Father f has TOP t) Then < Return (t); >; Finish
Define GRANDFATHER If (CN has Father n) Then < If (n has Father n ((ROLE -))) Then < Return (n); >; >; Finish
"""


def give(body, more=""):
    return choices(GAVE, f"Start give VERB\n{body}\nFinish\n{more}")


def test_a_later_put_overwrites_and_its_rule_fired():
    choice = give('a: Put (TARGET "one") (FRAME "to"); b: Put (TARGET "two"); c: Put (TRIGGER swap);')["gave"]
    assert (choice.target, choice.frame, choice.rule) == ("two", "to", "b")
    assert choice.as_json()["triggers"] == ["swap"]


def test_a_rule_without_a_label_is_named_by_its_position():
    assert give('first: Put (FRAME "x"); Put (TARGET "two"); End; Put (TARGET "three");')["gave"].rule == "2"


def test_nil_takes_a_frame_away():
    assert give('Put (TARGET "x") (FRAME "to"); Put (FRAME nil);')["gave"].frame is None


def test_else_runs_where_the_condition_fails():
    body = 'If (CN ((CAT {}))) Then < Put (TARGET "then"); > Else < Put (TARGET "else"); >;'
    assert [give(body.format(category))["gave"].target for category in ("VERB", "NOUN")] == ["then", "else"]


def test_goto_jumps_forwards_and_backwards():
    choice = give('Goto (Later); 7 Put (TARGET "back"); End; later: Put (TARGET "on"); Goto 7;')["gave"]
    assert (choice.target, [step.statement.name for step in choice.steps]) == ("back", ["1", "later", "5", "7", "3"])


def test_a_name_lasts_for_the_later_rules():
    body = 'If (CN has Postbrother n ((CAT PP))) Then < Put (TARGET "x"); >; Put in n (TARGET "y");'
    assert give(body)["garden"].target == "y"


def test_a_name_from_one_if_does_not_constrain_the_next():
    body = """If (CN ((CAT VERB))) Then <
        If (CN has Prebrother n) Then < Put in n (TARGET "left"); >;
        If (CN has Postbrother n) Then < Put in n (TARGET "right"); >; >;"""
    assert [give(body)[word].target for word in ("often", "dog")] == ["left", "right"]


def test_put_in_decides_for_another_word_whose_entry_is_not_run():
    body = 'idiom: If (CN has Postbrother n ((ROLE obj))) Then < Put (TARGET "x"); Put in n (TARGET ""); >;'
    result = give(body, entry("bone NOUN", "own"))
    bones = result["bones"]
    assert (bones.target, bones.entry.key, bones.rule, bones.decided_by) == ("", "give VERB", "idiom", 3)
    assert bones.steps is result["gave"].steps


def test_put_in_replaces_an_earlier_target_with_all_that_stood_beside_it():
    noun = """Start bone NOUN Put in MAIN (TRIGGER swap); Put in MAIN (TARGET "feed"); Finish"""
    gave = give('Put (TARGET "x") (FRAME "to");', noun)["gave"].as_json()
    assert (gave["target"], gave["frame"], gave["triggers"], gave["entry"]) == ("feed", None, ["swap"], "bone NOUN")


def test_words_run_by_part_of_speech_and_then_from_left_to_right():
    order = ["give", "Rina", "dog", "bone", "garden", "old", "often", "in"]
    # Each word gets a target only if the one before it already has its own.
    text = entry("give", "give") + "".join(
        f'Start {word}\n If (CN has Relative ((TARGET "{earlier}"))) Then < Put (TARGET "{word}"); >;\nFinish\n'
        for earlier, word in zip(order, order[1:], strict=False)  # noqa: RUF007
    )
    assert sorted(targets(GAVE, text).values()) == sorted(order)


def test_a_rule_sees_what_its_own_entry_has_put():
    assert give('Put (FRAME "to"); If (CN ((FRAME "TO"))) Then < Put (TARGET "seen"); >;')["gave"].target == "seen"


def test_a_target_can_mark_its_parts_of_speech():
    choice = give('Put (TARGET "take" VERB "place" NOUN) (AMBIGUOUS "a" "b");')["gave"]
    assert (choice.target, choice.parts) == ("take place", (("take", "VERB"), ("place", "NOUN")))
    assert choice.as_json()["ambiguous"] == ["a", "b"]


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("Call NOUNS", True),
        ("Call NOUNS ()", True),
        ("Call NOUNS (nil)", True),
        ("Call nouns (ANIMAL)", True),
        ("Call NOUNS (TIME)", False),
        ("Call NOUNS ((TIME ANIMAL))", True),
        ('Call NEAR ("dog", ANIMAL)', True),
        ('Call NEAR ("dog" HUMAN)', False),
        ("Call NEAR (nil HUMAN)", True),
        ('Call NEAR (("cat" "bone"))', True),
        ("Call LACKS ((HUMAN TIME))", True),
        ("Call LACKS ((HUMAN ANIMAL))", False),
        ("Call PASSES-ON (HUMAN)", True),
        ("Call PASSES-ON (TIME)", False),
        ("CN has Postbrother n and Call IS-PLURAL (n)", True),
        ("CN has Prebrother n and Call IS-PLURAL (n)", False),
        ("CN has Postbrother animal and Call NOUNS (ANIMAL)", True),
        ("CN has NOUNS ((NUMBER Plur))", True),
        ("CN has NOUNS-UNLESS-PASSIVE ((NUMBER Plur))", True),
        ("CN has NOUNS (HUMAN) ((NUMBER Plur))", False),
        ("CN has First NOUNS ((HUMAN +))", True),
        ("CN has Last NOUNS ((HUMAN +))", False),
        ("CN has no NOUNS (TIME)", True),
    ],
)
def test_functions_take_features_words_and_nodes_and_serve_as_relations(condition, expected):
    assert holds(condition, more=FUNCTIONS) == expected


def test_a_function_may_call_itself():
    assert holds('CN has TOP ((BASE "give"))', word="old", more=FUNCTIONS)


def test_a_function_that_rebinds_a_name_returns_only_its_own_matches():
    assert holds("CN has GRANDFATHER ((CAT NP))", word="old", more=FUNCTIONS)
    assert not holds("CN has GRANDFATHER ((CAT DECL))", word="old", more=FUNCTIONS)


def test_one_entry_calls_whichever_function_its_stack_has():
    assert holds("Call F", more="Define F Return (True); Finish")
    assert not holds("Call F", more="Define F Return (False); Finish")


@pytest.mark.parametrize(
    ("condition", "message"),
    [("Call MISSING", "There is no function named MISSING."), ("Call NOUNS (A B)", "NOUNS takes 1 argument, but")],
)
def test_a_bad_call_is_the_words_error(condition, message):
    assert message in tried(condition, more=FUNCTIONS).error


def test_an_error_discards_the_runs_puts_and_the_sentence_goes_on():
    body = 'Put (TARGET "x"); If (CN has Son n) Then < End; >; Put in n (TARGET "");'
    result = give(body, entry("dog", "y"))
    assert (result["gave"].target, result["dog"].target) == (None, "y")
    assert result["gave"].error == "Put in N: no node has been given that name."


@pytest.mark.parametrize("condition", ["CN has Postbrother n and CN ((WH +))", "CN has no Postbrother n"])
def test_a_failed_or_denied_match_leaves_a_name_as_it_was(condition):
    body = f"""If (CN has First Prebrother n) Then < Put (TARGET "x"); >;
        If ({condition}) Then < End; >;
        Put in n (TARGET "named");"""
    assert [form for form, choice in give(body).items() if choice.target == "named"] == ["often"]
