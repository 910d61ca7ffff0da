"""The LKB's teaching grammars, unchanged.

Their stars judge English, and the grammars fall short of it. `MISJUDGED` has the lines where they do, and why.
"""

from dataclasses import replace
from functools import cache

import pytest

from translator.grammar import chart
from translator.grammar.items import read_items
from translator.grammar.loading import load_grammar
from translator.grammar.parser import Parser
from translator.signs.unifier import unify

# By line, where a sentence has another number than none (with a star) or one (without).
AMBIGUOUS = {"g8gap": {14: 2, 16: 2, 18: 2, 19: 5, 20: 14, 26: 2}}
MISJUDGED = {
    # It has no agreement, and no entries for "gave" and "near".
    "g5lex": {3: 1, 8: 0, 9: 0},
    # It has no rule for modifiers.
    "g6morph": dict.fromkeys((13, 14, 15, 16, 18, 19, 20), 0),
    # Its rule for modifiers passes up their gaps.
    "g8gap": {32: 1, 33: 2},
}


@cache
def grammar_in(folder):
    return load_grammar(folder).grammar


@pytest.mark.parametrize("name", MISJUDGED)
def test_each_sentence_has_the_readings_that_the_grammar_gives_it(test_data, name):
    folder = test_data / "grammars" / name
    parser = Parser(grammar_in(folder))
    items = list(read_items((folder / "test.items").read_text().splitlines()))
    expected = {item.line: int(not item.is_starred) for item in items} | AMBIGUOUS.get(name, {}) | MISJUDGED[name]
    assert {item.line: parser.parse(item.text).readings.count for item in items} == expected


def test_eight_attachments_are_counted(test_data):
    parser = Parser(grammar_in(test_data / "grammars" / "g8gap"))
    assert parser.parse("The dog chased the cat" + " near those dogs" * 8).readings.count == 4_862


def test_a_start_symbol_whose_type_has_daughters_does_not_stop_packing(test_data):
    grammar = grammar_in(test_data / "grammars" / "g8gap")
    start = unify(grammar.starts[0], grammar.types.constraint("binary-head-second"), grammar.types)
    parser = Parser(replace(grammar, starts=(start,)))
    assert parser.parse("The dog chased the cat" + " near those dogs" * 8).readings.count == 4_862


def test_packing_changes_no_count(test_data, monkeypatch):
    grammar = grammar_in(test_data / "grammars" / "g8gap")
    sentences = ["That cat near the dog the dogs gave the cat to near the cat", "To the cat the dog gave the cat near"]
    packed = [Parser(grammar).parse(each).readings.count for each in sentences]
    monkeypatch.setattr(chart, "paths_to_hide", lambda rule, needed: [])
    assert [Parser(grammar).parse(each).readings.count for each in sentences] == packed
    assert packed[0] > 1
