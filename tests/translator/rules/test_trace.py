import pytest

from tests.translator.support import GAVE, choices, tried

OBJECT = "Define OBJECT (P) If (CN has Brother o ((ROLE obj) (P +))) Then < Return (o); >; Finish"


@pytest.mark.parametrize(
    ("condition", "marked", "message"),
    [
        ("CN has Prebrother ((CAT PP))", "(CAT PP)", "No prebrother has (CAT PP): “often” is AVP, “Rina” is NP."),
        (
            "CN has First Postbrother ((CAT PP))",
            "(CAT PP)",
            "The first postbrother does not have (CAT PP): “the old dog” is NP.",
        ),
        (
            "CN has Postbrother ((CAT NP) (HUMAN +))",
            "(HUMAN +)",
            "No postbrother with (CAT NP) has (HUMAN +): “the old dog” is not HUMAN, “bones” is not HUMAN.",
        ),
        (
            'CN has Postbrother ((CAT PP)) has Son ((CAT PREP) (BASE "for"))',
            '(BASE "for")',
            'No son with (CAT PREP) has (BASE "for"): “in” has BASE “in”.',
        ),
        ("CN has Son", "has Son", "“gave” has no son."),
        ("CN ((PASSIVE +))", "(PASSIVE +)", "(PASSIVE +) fails: “gave” is not PASSIVE."),
        ("CN ((VERBFORM Inf))", "(VERBFORM Inf)", "(VERBFORM Inf) fails: “gave” has VERBFORM Fin."),
        (
            "CN has no Postbrother ((CAT PP))",
            "has no Postbrother ((CAT PP))",
            "There must be no such postbrother: “in the garden” matches.",
        ),
        ("not Call OBJECT", "not Call OBJECT", "The condition after “not” holds: “bones” matches."),
        ("Call OBJECT (HUMAN)", "OBJECT (HUMAN)", "OBJECT (HUMAN) does not hold for “gave”: “bones” is not HUMAN."),
        ("CN has OBJECT (TIME)", "has OBJECT (TIME)", "“gave” has no OBJECT (TIME): “bones” is not TIME."),
        (
            "CN has Postbrother (((CAT PP)) before ((ROLE obj)))",
            "before ((ROLE obj))",
            "The order is wrong: “in the garden” is not before “bones”.",
        ),
        (
            "CN has Postbrother (((CAT PP)), ((ROLE obj)))",
            " ((ROLE obj))",
            "The order is wrong: “in the garden” is not before “bones”.",
        ),
        (
            "(CN has Son or Call OBJECT) and CN ((WH +))",
            "(WH +)",
            "(WH +) fails: “gave” is not WH.",
        ),
    ],
)
def test_a_failed_rule_marks_the_test_that_failed_it_and_says_why(condition, marked, message):
    choice = tried(condition, more=OBJECT)
    (failure,) = choice.steps[0].failures
    assert (choice.entry.text[slice(*failure.span)], failure.message) == (marked, message)


def test_every_alternative_of_a_failed_or_gives_its_reason():
    failures = tried("CN has Son or CN ((WH +))").steps[0].failures
    assert [failure.message for failure in failures] == ["“gave” has no son.", "(WH +) fails: “gave” is not WH."]


def test_a_message_names_only_a_few_nodes_and_each_once():
    (failure,) = tried("MAIN has Descendent ((WH +))").steps[0].failures
    assert failure.message.count("“Rina”") == 1
    assert failure.message.endswith(" more.")


def test_only_the_nodes_of_the_match_that_held_are_bound():
    step = tried("CN has Postbrother p has Son ((CAT PREP)) and Call OBJECT", more=OBJECT).steps[0]
    assert [(name, node.text) for name, node in step.bindings] == [
        ("P", "in the garden"),
        (None, "in"),
        (None, "bones"),
    ]
    assert (step.held, step.failures) == (True, [])


def test_the_trace_lists_every_statement_tried_with_its_puts_and_calls():
    text = f"""{OBJECT}\nStart give VERB
      person: If (Call OBJECT (HUMAN)) Then < End; > Else < Put (FRAME "to"); >;
      thing: If (Call OBJECT) Then < Put (TARGET "x"); End; >;
      other: Put (TARGET "y");\nFinish"""
    steps = choices(GAVE, text)["gave"].steps
    assert [(step.statement.name, step.held, [put[1:] for put in step.puts]) for step in steps] == [
        ("person", False, [("FRAME", "to")]),
        ("thing", True, [("TARGET", "x")]),
    ]
    assert [(call.function, call.held, len(call.steps)) for step in steps for call in step.calls] == [
        ("OBJECT", False, 1),
        ("OBJECT", True, 1),
    ]
