"""Whatever a test holds survives each format, and JUnit XML stays well-formed."""

import csv as standard_csv
import io
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.translator.suites.support import read
from translator.items.kinds import Expectation, Pairing
from translator.items.notation import parse_item
from translator.items.sentence_notation import suite_sentence_text
from translator.spreadsheets.delimited import SEPARATORS
from translator.spreadsheets.guarding import guarded, unguarded
from translator.suites import conllu, csv, junit
from translator.text import one_line
from translator.trees.sentence import Sentence, Word

PIECES = [*"\"'|\\,;=+-@#“”) aéס1_", '""', "#2", "1/2", "TRUE", "Finish", "sentence", "word", "sep=", "<b>"]
texts = st.lists(st.sampled_from(PIECES), max_size=4).map("".join).map(one_line)
filled = texts.filter(bool)


@st.composite
def suite_sentences(draw, with_trees):
    forms = draw(st.lists(filled, min_size=1, max_size=3, unique_by=str.casefold))
    expectations = [
        Expectation(
            form, draw(st.integers(1, 2)), tuple(draw(st.lists(texts, min_size=1, max_size=3))), draw(texts) or None
        )
        for form in forms
    ]
    words = [Word(n, form, form, "NOUN", "", "A=b", n - 1, "dep") for n, form in enumerate(forms, 1)]
    sentence = Sentence("", " ".join(forms), tuple(words) if with_trees and draw(st.booleans()) else ())
    ways = draw(st.lists(st.sampled_from(["forward", "back", "both", "never"]), max_size=3, unique=True))
    # No sentence may be both right and never to be given.
    pairings = [
        Pairing(tuple(each + "!" * (way == "never") for each in draw(st.lists(filled, min_size=1, max_size=2))), way)
        for way in ways
    ]
    if pairings and draw(st.booleans()):
        expectations = []
    return parse_item(suite_sentence_text(draw(filled), sentence, expectations, pairings))


def suites(with_trees):
    return st.lists(suite_sentences(with_trees), min_size=1, max_size=3, unique_by=lambda test: test.key)


def texts_of(tests):
    return [test.text for test in tests]


@given(suites(with_trees=False))
def test_csv_survives_also_when_a_spreadsheet_saves_it_again(tests):
    written = "".join(csv.write(tests))
    rows = list(standard_csv.reader(io.StringIO(written.removeprefix("\ufeff"))))
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert texts_of(read(written)) == texts_of(tests)
    for separator in SEPARATORS:
        saved = io.StringIO()
        standard_csv.writer(saved, delimiter=separator).writerows(rows)
        assert texts_of(read(saved.getvalue())) == texts_of(tests)


@given(suites(with_trees=True))
def test_conllu_survives(tests):
    assert texts_of(read("".join(conllu.write(tests)))) == texts_of(tests)


@pytest.mark.parametrize("cell", ["=A1", "-ish", "007", "1/2", "1e5", "50%", "March 3", "true", "#N/A", "'=x"])
def test_a_cell_that_a_spreadsheet_would_change_is_guarded(cell):
    assert guarded(cell) == f"'{cell}"


@pytest.mark.parametrize("cell", ["'s", "May", "e", ".", "2 dogs bark.", "old#2", "true love"])
def test_ordinary_text_is_left_alone(cell):
    assert guarded(cell) == unguarded(cell) == cell


@given(st.lists(st.sampled_from([*"<>&\"'\0\x1b\ud800\uffff\nס", "]]>"])).map("".join))
def test_junit_is_well_formed_and_its_cases_have_distinct_names(text):
    outcomes = [junit.Outcome(text, text, status, 0.5, [text]) for status in ("pass", "failure", "error")]
    root = ElementTree.fromstring(junit.write(text, outcomes))
    assert [root[0].get(name) for name in ("tests", "failures", "errors", "time")] == ["3", "1", "1", "1.500"]
    assert len({case.get("name") for case in root.iter("testcase")}) == 3
