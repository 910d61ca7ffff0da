import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.translator.support import entry, items
from translator import limits
from translator.errors import SourceError
from translator.items import lex, notation

TEXTS = [
    'Start "ice cream" NOUN\n  Put (TARGET "גלידה");\nFinish',
    '@ A note above.\nStart C++ NOUN Put (TARGET "a \\" b \\\\ <b>"); Finish @ and beside',
    'Start finish\n  finish: Put (TARGET "Finish");\n  @ here we finish\n  Goto finish\n;\nFinish',
    "Define F\n  Return (True);\nFinish\n@ A note below.",
    'List ENDS\n  finish line, "finish"\nFinish',
    "Features End NOUN (TIME +) Finish",
    'Tree "Finish"\n1\tFinish\tfinish\tVERB\t_\t_\t0\troot\t_\t_\nFinish',
]


@given(st.lists(st.sampled_from(TEXTS), unique=True))
def test_items_come_back_exactly_as_they_were_written(texts):
    assert [item.text for item in items("".join(lex.write(texts)))] == texts


def test_each_item_knows_the_line_of_its_heading():
    assert [placed.line for placed in lex.read(["@ note", "", "List A b Finish", "", "@ note", "List B c Finish"])] == [
        3,
        6,
    ]


def test_items_may_share_a_line():
    assert [item.key for item in items("Start a End; Finish Start b End; Finish Start c End; Finish")] == [
        "a",
        "b",
        "c",
    ]


def test_a_file_of_comments_has_no_items():
    assert items("@ nothing yet\n\n") == []


@pytest.mark.parametrize(
    ("second", "line", "message"),
    [
        ("Start b\n  Put (TARGET x);\nFinish", 5, "double quotes"),
        ("Start b\n  End;\nStart c\n  End;\nFinish", 6, "Expected “Finish”"),
        ("Start b\n  End; @ \x07\nFinish", 5, "U\\+0007"),
        (entry("a", "y"), 4, "already defined at line 1"),
        ("List B " + "word " * (limits.ITEM_CHARACTERS // 5) + "\nFinish", 4, "longer than the limit"),
        ("stray", 4, "Expected Start"),
    ],
    ids=range(6),
)
def test_an_error_names_its_line_in_the_file(second, line, message):
    with pytest.raises(SourceError, match=message) as caught:
        items(entry("a", "x") + second)
    assert caught.value.line == line


def test_each_item_is_parsed_once(monkeypatch):
    parsed = []
    original = notation.parse_entry_body
    monkeypatch.setattr(notation, "parse_entry_body", lambda scanner: parsed.append(1) or original(scanner))
    assert len(items("".join(entry(f"once{n}", "x") for n in range(50)))) == len(parsed) == 50
