"""Conditions, tried on: [DECL [NP Rina] [AVP often] gave [NP the [AJP old] dog] [NP bones] [PP in the garden] .]"""

import pytest

from tests.translator.support import holds, tried


def found(condition, word="give"):
    """The text of the node named n, or None."""
    step = tried(condition, word=word).steps[0]
    return next((node.text for name, node in reversed(step.bindings) if name == "N"), None)


@pytest.mark.parametrize(
    ("condition", "text"),
    [
        ("CN has First Prebrother n", "often"),
        ("CN has Last Prebrother n", "Rina"),
        ("CN has Prebrother n ((CAT NP))", "Rina"),
        ("CN has First Prebrother n ((CAT NP))", None),
        ("CN has First Postbrother n", "the old dog"),
        ("CN has Last Postbrother n", "."),
        ("CN has Postbrother n ((CAT PP))", "in the garden"),
        ("CN has Postbrother n ((CAT AVP))", None),
        ("CN has Brother n ((CAT AVP))", "often"),
        ("CN has Brother n ((CAT VERB))", None),
        ("MAIN has First Son n", "Rina"),
        ("MAIN has Last Son n", "."),
        ("MAIN has Son n ((CAT AJP))", None),
        ("MAIN has Descendent n ((CAT AJP))", "old"),
        ("MAIN has Descendant n ((CAT DECL))", None),
        ("MAIN has Father n", None),
        ("CN has Relative n ((CAT PREP))", "in"),
        ("CN has Relative n ((CAT VERB))", None),
    ],
)
def test_relations_find_their_nodes(condition, text):
    assert found(condition) == text
    assert holds(condition.replace("has", "has no")) == (text is None)


def test_ancestors_run_from_the_father_to_the_root():
    assert found("CN has Father n ((CAT NP))", "old") is None
    assert found("CN has Ancestor n ((CAT NP DECL))", "old") == "the old dog"
    assert found("CN has First Ancestor n", "old") == "old"
    assert found("CN has Last Ancestor n", "old").startswith("Rina often")


@pytest.mark.parametrize(
    ("condition", "text"),
    [
        ("CN has Postbrother (n ((CAT NP)) before ((CAT NP)))", "the old dog"),
        ("CN has Postbrother (n ((CAT NP)) after ((CAT NP)))", "bones"),
        ("CN has Postbrother (n ((CAT NP)) not before ((CAT NP)))", "bones"),
        ("CN has Postbrother (n ((CAT NP)) not after ((CAT NP)))", "the old dog"),
        ("CN has Postbrother (n ((CAT PP)) before ((CAT NP)))", None),
        ("CN has Postbrother (n ((CAT NP)) after ((CAT AVP)))", None),
        ("CN has Brother (n ((CAT NP)) after CN)", "the old dog"),
        ('CN before n ((BASE "the"))', "the"),
        ('CN after n ((BASE "the"))', None),
        ("CN has Postbrother (((CAT NP)), n ((CAT NP)), ((CAT PP)))", "bones"),
        ("CN has Postbrother ((CAT NP)), n ((CAT NP))", "bones"),
        ("CN has Postbrother (((CAT PP)), n ((CAT NP)))", None),
        ("CN has Last Postbrother (n ((CAT PP)), ((CAT PUNC)))", "in the garden"),
        ("CN has First Prebrother (n ((CAT NP)), ((CAT AVP)))", "Rina"),
        ("CN has First Postbrother (n ((ROLE obj)), ((CAT PP)))", None),
        ("CN has Postbrother (n ((CAT PP)) and ((CAT NP)))", "in the garden"),
        ("CN has Postbrother (n ((CAT PP)) and ((CAT AVP)))", None),
        ("CN has Postbrother (n ((CAT AVP)) or n ((CAT PP)))", "in the garden"),
        ("CN has Father has Son n ((CAT AVP))", "often"),
    ],
)
def test_patterns_combine_and_compare_positions(condition, text):
    assert found(condition) == text


YES, NO = "CN ((CAT VERB))", "CN ((CAT NOUN))"


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        (f"({YES}) and ({NO})", False),
        (f"({NO}) or ({YES})", True),
        (f"not ({NO})", True),
        (f"not not {NO}", False),
        (f"{YES} or {NO} and {NO}", True),
        (f"({YES} or {NO}) and {NO}", False),
        (f"not {NO} and {NO}", False),
    ],
)
def test_not_binds_tighter_than_and_and_and_than_or(condition, expected):
    assert holds(condition) == expected


@pytest.mark.parametrize(
    ("condition", "text"),
    [
        ("CN has Postbrother n ((CAT NP)) and n ((NUMBER Plur))", "bones"),
        ("CN has Postbrother n and n has Son ((CAT PREP))", "in the garden"),
        ("CN has Postbrother m ((ROLE obj)) and CN has Postbrother n and n after m", "in the garden"),
        ("CN has Brother n and CN has Postbrother n", "the old dog"),
        ("CN has Prebrother n and CN has Postbrother n", None),
        ("CN has Son n or CN has Prebrother n", "often"),
        ("CN has no Son n and CN has Prebrother n", "often"),
        ("CN has Prebrother n ((CAT NP)) and CN has no Postbrother n ((CAT AVP)) and n ((HUMAN +))", "Rina"),
    ],
)
def test_names_are_bound_with_backtracking(condition, text):
    assert found(condition) == text


@pytest.mark.parametrize(
    ("tests", "expected"),
    [
        ('(BASE "DOG")', True),
        ("(base cat dog)", True),
        ("(BASE (cat dog))", True),
        ("(BASE before after dog)", True),
        ('(BASE "cat")', False),
        ("(ANIMATE +)", True),
        ("(ANIMATE 1)", True),
        ("(ANIMATE -)", False),
        ("(HUMAN -)", True),
        ("(HUMAN –)", True),
        ("(HUMAN nil)", True),
        ("(ANIMATE nil)", False),
        ('(HUMAN "nil")', False),
        ("(BASE -)", False),
        ("(ROLE iobj) (ANIMAL +)", True),
        ("(ROLE iobj) and (ANIMAL +), (CAT NP)", True),
        ("(ROLE iobj) (HUMAN +)", False),
    ],
)
def test_values(tests, expected):
    assert holds(f"CN has First Postbrother ({tests})") == expected


def test_a_role_matches_exactly():
    rows = "It|PRON|2|nsubj:pass given=give|VERB|0|root"
    assert holds("CN has Brother ((ROLE nsubj:pass))", rows)
    assert not holds("CN has Brother ((ROLE nsubj))", rows)


def test_one_of_several_morphological_values_is_enough():
    assert holds("CN ((CASE Acc) (REFLEX +))", "give|VERB|0|root|Case=Acc,Nom|Reflex=Yes")
