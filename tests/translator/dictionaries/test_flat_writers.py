"""Entries as CSV and TBX."""

import csv
import io
from collections import Counter
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.translator.dictionaries.files_support import read
from translator.dictionaries import table_writer, tbx_writer
from translator.dictionaries.flat import flattened
from translator.items.notation import parse_item
from translator.rules.attributes import GENDERS
from translator.rules.tokens import string_literal
from translator.text import one_line
from translator.trees.tags import WORD_CATEGORIES

GIVE = parse_item("""Start give VERB
  up: If (CN has PARTICLE ("up") p) Then < Put (TARGET "aufgeben"); Put in p (TARGET ""); End; >;
  @ Example: They gave up.
  default: Put (TARGET "geben") (AMBIGUOUS "schenken" "aufgeben");
  Put (FRAME "an") (TRIGGER dative);
Finish""")
PIECES = [*"=+-@'\",;|()<>&#/ 1ßא", "to ", "der ", "dog", "Hund", " (m)", "en", "English", " sth.", "Finish"]
TEXTS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map("".join).map(one_line).filter(bool)
ENTRIES = st.dictionaries(
    st.tuples(TEXTS, st.sampled_from([None, *WORD_CATEGORIES])),
    st.tuples(st.lists(TEXTS, min_size=1, max_size=3, unique=True), st.sampled_from(["", *GENDERS])),
    min_size=1,
    max_size=3,
)


def entry_of(headword, category, texts, gender):
    first, *others = map(string_literal, texts)
    more = f"(TARGET-GENDER {gender})" * bool(gender) + f"(AMBIGUOUS {' '.join(others)})" * bool(others)
    return parse_item(f"Start {string_literal(headword)} {category or ''}\n Put (TARGET {first}) {more};\nFinish")


def test_the_default_comes_first_and_what_is_lost_is_counted():
    omitted = Counter()
    assert [(each.text, each.frame, each.is_default) for each in flattened(GIVE, omitted)] == [
        ("geben", "an", True),
        ("schenken", "", False),
        ("aufgeben", "", False),
    ]
    assert omitted == {"conditions of rules": 1, "targets put on other words": 1, "triggers": 1, "example sentences": 1}


@pytest.mark.parametrize(
    ("rules", "defaults"),
    [
        ('If (Call OBJECT) Then < Put (TARGET "a"); > Else < Put (TARGET "b"); >;', ["b"]),
        ('Put (TARGET "b"); If (Call OBJECT) Then < Put (TARGET "a"); >;', ["b"]),
        ('Put (TARGET "a"); Put (TARGET "b"); End; Put (TARGET "c");', ["b"]),
        ('Put (TARGET "a"); If (Call OBJECT) Then < End; > Else < Put (TARGET "b"); >;', ["b"]),
        ('If (Call OBJECT) Then < Put (TARGET "a"); End; >; Put (TARGET "");', []),
    ],
)
def test_the_default_is_what_a_word_gets_when_no_condition_holds(rules, defaults):
    flat = flattened(parse_item(f"Start x VERB\n{rules}\nFinish"), Counter())
    assert [each.text for each in flat if each.is_default] == defaults


@pytest.mark.parametrize("writer", [table_writer, tbx_writer])
@settings(max_examples=60)
@given(ENTRIES)
def test_an_export_reads_back(writer, entries):
    written = "".join(writer.write([entry_of(*key, *rest) for key, rest in entries.items()], "en", "de_AT", Counter()))
    articles, _ = read(written, "en-de_AT")
    assert {each[:2]: [t for sense in each.senses for t in sense.translations] for each in articles.values()} == {
        key: [(texts[0], gender, ("preferred",)), *((text, "", ()) for text in texts[1:])]
        for key, (texts, gender) in entries.items()
    }


def test_csv_is_marked_as_unicode_and_holds_no_formula():
    written = "".join(table_writer.write([entry_of("=1+1", None, ["@x", "-in"], "")], "en", "de", Counter()))
    assert [row[:2] for row in csv.reader(io.StringIO(written[1:]))][1:] == [["'=1+1", "'@x"], ["'=1+1", "'-in"]]
    assert written[0] == "\ufeff"


def test_tbx_keeps_to_the_values_and_order_of_tbx_basic():
    omitted, entries = Counter(), [entry_of("on", "PREP", ["på"], "common"), GIVE]
    root = ElementTree.fromstring("".join(tbx_writer.write(entries, "en", "sv_FI", omitted)))
    section = root.findall(".//{urn:iso:std:iso:30042:ed-2}langSec")[1]
    assert list(section.attrib.values()) == ["sv-FI"]
    assert [each.text for each in section[0]] == [
        *("på", "other", "other", "preferredTerm-admn-sts", "partOfSpeech: PREP", "grammaticalGender: common")
    ]
    assert omitted["frames"] == 1
