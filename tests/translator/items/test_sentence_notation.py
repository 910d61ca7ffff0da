"""The notation of tests."""

import pytest

from translator.errors import SourceError
from translator.items.kinds import Expectation
from translator.items.notation import parse_item

ROW = "1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_"


def test_a_test_has_a_suite_expectations_and_perhaps_a_tree():
    test = parse_item(
        f'test "Go  go" IN "a b"\n expect "go" #2 is "x" or "" by "r"; @ why\n Expect "Go" is "y"\n{ROW}\nFinish'
    )
    assert (test.key, len(test.sentence.words)) == ("a b: Go go", 1)
    assert test.expectations == (Expectation("go", 2, ("x", ""), "r"), Expectation("Go", 1, ("y",)))
    bare = parse_item('Test "Go" Expect "go" is "x" Finish')
    assert (bare.suite, bare.sentence.words) == ("default", ())


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('Test "Go"\nFinish', 2, "Expected “Expect”"),
        ('Test "Go" in "a:b"\nExpect "go" is "x"\nFinish', 1, "no colon"),
        ('Test "Go"\nExpect "sit" is "x"\nFinish', 2, "no word “sit”"),
        ('Test "Go"\nExpect "go" is "x"\nExpect "GO" is "y"\nFinish', 3, "already has an expectation"),
        (f'Test "Go"\nExpect "go" is "x"\n{ROW}\n{ROW}\nFinish', 4, "repeated"),
        ('Test "Go"\nExpect "go" is "x"', 1, "no “Finish”"),
    ],
)
def test_a_fault_is_named_with_its_line(text, line, cause):
    with pytest.raises(SourceError, match=cause) as caught:
        parse_item(text)
    assert caught.value.line == line
