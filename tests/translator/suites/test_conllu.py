"""Suites as CoNLL-U."""

import re

import pytest

from tests.conftest import ROOT
from tests.translator.suites.support import collected, read
from translator.errors import SourceError
from translator.items.kinds import Expectation
from translator.suites import conllu

GO = "1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n"
EXPECT = '# expect = "go" is "x"\n'


def test_the_documented_file_is_read_and_written_back_as_it_is():
    text = re.search(r"```conllu\n(.*?)```", (ROOT / "docs" / "suite-files.md").read_text("utf-8"), re.DOTALL)[1]
    (test,) = read(text)
    assert (test.suite, [word.head for word in test.sentence.words]) == ("animals", [2, 0, 2])
    assert test.expectations[1] == Expectation("bark", 1, ("נבח", "נובח"), "default")
    assert "".join(conllu.write([test])) == text + "\n"


def test_comments_hold_for_their_own_sentence_only():
    tests = collected(f'# suite = a\n# tree = none\n{EXPECT}{GO}\n# suite = b\n{GO}\n#Expect "Go" is "y"\n{GO}')
    assert [(test.suite, test.summary, len(test.sentence.words)) for test in tests.tests()] == [
        ("a", "x", 0),
        ("default", "y", 1),
    ]
    assert tests.warnings == ["Skipped sentences without an expectation: 1."]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (f"# text = Go\n{GO}", None, "trees but no expectations"),
        (f'# text = Go\n# expect = "go" is x\n{GO}', 2, "a target in quotes"),
        (f'# expect = "go" is "x" "y"\n{GO}', 1, "the end of the line"),
        (f'{EXPECT}# expect = "sit" is "x"\n{GO}', 2, "no word “sit”"),
        (f"{EXPECT}\n{GO}", 1, "no sentence below it"),
        (f"{EXPECT}{GO}\n{EXPECT}", 4, "no sentence below it"),
        (f"{EXPECT}{GO}{GO}", 3, "id 1 is repeated"),
        (f"{EXPECT}{GO}\n{EXPECT}{GO.replace('VERB', 'NOUN')}", 4, "another tree at line 1"),
    ],
)
def test_a_fault_is_named_with_its_line(text, line, cause):
    with pytest.raises(SourceError, match=cause) as caught:
        read(text)
    assert caught.value.line == line
