"""The short cut for plain entries gives exactly what the parser gives."""

from dataclasses import astuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

from translator.items.notation import read_item
from translator.items.plain_entries import read_plain_entry
from translator.items.source import read_folder
from translator.resources import FIXTURES
from translator.rules.tokens import Scanner
from translator.trees.tags import WORD_CATEGORIES

KEYWORDS = ["put", "finish", "Finish", "start", "if", "end", "NOUN", "noun", "nil", "default", "link", "schema", "1"]
words = st.sampled_from(KEYWORDS) | st.text("abéשZ2", min_size=1, max_size=3)
strings = st.text("ab é'();:,<>=%/*@\\“”\u200e", max_size=4).map('"{}"'.format)
pairs = st.builds(
    " ({} {})".format,
    st.sampled_from(["TARGET-GENDER", "FRAME", "AMBIGUOUS"]),
    st.lists(strings | words, min_size=1, max_size=2).map(" ".join),
)
texts = st.builds(
    "Start {} {}\n{}  {}Put (TARGET {}){};\nFinish".format,
    words | st.builds('"{}{}{}"'.format, words, st.sampled_from(" -"), words),
    st.sampled_from(WORD_CATEGORIES),
    st.sampled_from(["", "  @ From a.tsv, line 3\n", "  @ Example: One.\n", '  @ "a = b <=> c\n', "  @ a < v(obj)\n"]),
    st.just("") | words.map("{}: ".format),
    strings,
    st.lists(pairs, max_size=2).map("".join),
)


def assert_agrees(plain):
    parsed = read_item(Scanner(plain.text))
    assert (type(plain), astuple(plain)) == (type(parsed), astuple(parsed))


@given(st.lists(texts, min_size=5, max_size=5))
def test_agrees_with_the_parser(some):
    for plain in filter(None, map(read_plain_entry, some)):
        assert_agrees(plain)


def test_agrees_on_a_starter_lexicon():
    plain = [entry for item in read_folder(FIXTURES / "lexicons" / "en-es") if (entry := read_plain_entry(item.text))]
    assert len(plain) > 100
    for entry in plain:
        assert_agrees(entry)


@pytest.mark.parametrize(
    "text",
    [
        'Start bank NOUN\n  Put (TARGET "a" "b");\nFinish',
        'Start bank NOUN\n  Put (TARGET "a");\n  @ Example: The bank.\nFinish',
        f'Start {"a" * 201} NOUN\n  Put (TARGET "a");\nFinish',
    ],
)
def test_leaves_anything_else_to_the_parser(text):
    assert read_plain_entry(text) is None
