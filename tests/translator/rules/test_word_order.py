import pytest

from tests.translator.support import GAVE, holds, items, lexicon, targets
from translator.lint import Linter
from translator.query import Query
from translator.rules.spelling import shape_of


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ('CN has First Next ((BASE "the"))', True),
        ('CN has First Next ((BASE "dog"))', False),
        ('CN has Next ((BASE "dog"))', True),
        ('CN has Last Previous ((BASE "Rina"))', True),
        ('CN has Previous ((BASE "dog"))', False),
        ('CN has First Next (((BASE "the")), ((BASE "dog")))', True),
        ('CN has First Previous (((BASE "Rina")), ((BASE "often")))', True),
        ('CN has First Next (((BASE "the")) before ((BASE "dog")))', True),
        ('CN has First Postbrother ((CAT NP)) has First Next ((BASE "bone"))', True),
        ('CN has First Postbrother ((CAT NP)) has First Previous ((BASE "give"))', True),
        ("MAIN has Next or MAIN has Previous", False),
        ("CN ((BASE GI*))", True),
        ("CN ((BASE *iv))", False),
        ("CN ((FORM g?v*))", True),
        ('CN ((BASE "gi*"))', False),
        ('CN ((BASE x* "give"))', True),
        ("CN ((BASE *))", False),
        ("CN ((BASE [g]*))", False),
        ("CN ((XPOS ?*))", False),
    ],
)
def test_neighbours_and_patterns(condition, expected):
    assert holds(condition, GAVE) is expected


def test_neighbours_are_those_of_the_whole_headword():
    rule = 'If (CN has First Previous ((BASE "the")) and CN has First Next ((BASE "melt"))) Then < Put (TARGET "x"); >;'
    rows = "the|DET|3|det ice|NOUN|3|compound cream|NOUN|4|nsubj melts=melt|VERB|0|root"
    assert targets(rows, f"Start ice cream NOUN\n{rule}\nFinish") == {"ice": "", "cream": "x"}


def test_the_adjacent_word_costs_as_little_in_a_long_sentence():
    rows = "give|VERB|0|root" + " it|PRON|1|obj" * 900
    assert not holds(" or ".join(f'CN has First Next ((BASE "w{number}"))' for number in range(100)), rows)


def test_capitals():
    assert [shape_of(form) for form in ("bill", "3", "Bill", "BILL", "iPod")] == [
        "none",
        "none",
        "first",
        "all",
        "mixed",
    ]
    (entry,) = items('Start a\nIf (CN ((CAPITALS frist))) Then < End; >;\nPut (TARGET "x");\nFinish')
    assert "Did you mean first?" in [problem.detail.hint for problem in Linter(lexicon("")).problems(entry)]


def test_a_search_by_pattern_is_not_narrowed_to_one_word():
    assert Query("CN ((BASE *ing))").needed_words is None
    assert Query('CN ((BASE "sing"))').needed_words == {"sing"}
