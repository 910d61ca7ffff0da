from math import comb

import pytest

from tests.translator.grammar.toy import TYPES, counts, parser_of
from translator import limits
from translator.grammar import chart
from translator.grammar.labels import bracketed
from translator.grammar.orthography import words_at
from translator.grammar.parser import Parser, sign_of
from translator.grammar.work import TooMuch


@pytest.fixture(scope="module")
def parser(tmp_path_factory):
    return parser_of(tmp_path_factory.mktemp("toy"))


def trees(parser, sentence):
    return [bracketed(each, parser.grammar) for each in parser.parse(sentence).readings]


def test_only_whole_sentences_with_agreement_are_accepted(parser):
    assert counts(parser, "dog sleeps", "dogs slept", "dog saw dog") == [1, 1, 1]
    assert counts(parser, "dogs sleeps", "saw Kim", "Kim slept Kim", "", "?") == [0] * 5


def test_case_and_punctuation_do_not_matter(parser):
    assert counts(parser, "“kim,  SLEPT!”", "Hot-dogs slept…") == [1, 1]


@pytest.mark.parametrize("places", [1, 2, 3, 12])
def test_attachments_come_in_catalan_numbers(parser, places):
    assert counts(parser, "Kim saw dogs" + " near dogs" * places) == [comb(2 * places + 2, places + 1) // (places + 2)]


def test_every_reading_is_listed_once(parser):
    assert len(set(found := trees(parser, "Kim saw dogs" + " near dogs" * 3))) == len(found) == 14


def test_a_tree_has_the_first_label_that_fits_else_the_rule_or_entry(parser):
    assert trees(parser, "Kim saw hot dogs") == ["(s (np kim) (vp (saw saw) (np-pl hot dogs)))"]


def test_a_label_may_have_a_name_of_its_own(tmp_path):
    labels = 'a := label & [ CAT s, LABEL-NAME "S" ]. b := label & [ NUMBER sg, LABEL-NAME "Sg" ].'
    parser = parser_of(tmp_path, {"+types.tdl": "label := sign & [ LABEL-NAME string ].", "parse-nodes.tdl": labels})
    assert trees(parser, "dogs slept") == ["(S (plural_irule dogs) (Sg slept))"]


def test_a_readings_structure_is_whole_and_spelt(parser):
    (reading,) = parser.parse("hot dogs slept").readings
    sign = sign_of(reading, parser.grammar)
    assert words_at(sign.at("ARGS", "FIRST"), ("ORTH",))[:2] == ["hot", "dogs"]
    assert sign.at("ARGS", "REST", "FIRST", "NUMBER").type == "pl"


@pytest.mark.parametrize(
    ("sentence", "unknown"), [("cats saw cats near rats", ["cats", "rats"]), ("hot slept", ["hot"]), ("saws", ["saws"])]
)
def test_unknown_words_are_named(parser, sentence, unknown):
    found = parser.parse(sentence)
    assert (found.unknown, found.readings.count) == (unknown, 0)


def test_entries_that_are_alike_give_a_reading_each_but_start_symbols_do_not(tmp_path):
    twin = 'kim2 := form & [ ORTH <! "Kim" !>, CAT np, NUMBER sg ].'
    parser = parser_of(tmp_path, {"+lexicon.tdl": twin, "start.tdl": "a := [ CAT s ]. b := phrase."})
    assert counts(parser, "Kim saw Kim") == [4]


def test_lexical_rules_leave_phrases_alone(tmp_path):
    parser = parser_of(tmp_path, {"lrules.tdl": "command := form & [ CAT s, ARGS < [ CAT vp ] > ]."})
    assert counts(parser, "slept", "saw Kim") == [1, 0]


def test_affixes_stack_with_other_lexical_rules_between_them(tmp_path):
    rules = """
    agent := %suffix (* er) stem & [ CAT pp, ARGS < [ CAT v ] > ].
    convert := stem & [ CAT p, ARGS < stem & [ CAT pp ] > ].
    former := %prefix (* ex-) form & [ CAT np, ARGS < stem & [ CAT p ] > ]."""
    parser = parser_of(tmp_path, {"+types.tdl": "stem := sign.", "lrules.tdl": rules})
    assert counts(parser, "ex-sawer slept", "ex-saw slept", "sawer slept") == [1, 0, 0]


def test_punctuation_with_an_entry_is_a_word(tmp_path):
    parser = parser_of(tmp_path, {"+lexicon.tdl": 'at := form & [ ORTH <! "@" !>, CAT p ].'})
    assert counts(parser, "Kim slept @Kim.", "Kim @ slept") == [1, 0]


@pytest.mark.parametrize(
    "start",
    [
        "[ ARGS < word, sign > ]",
        "[ ARGS < sign, [ ARGS < [ CAT vp ], sign > ] > ]",
        "[ ARGS < sign, [ ARGS < sign, [ ARGS < sign, word > ] > ] > ]",
        '[ ORTH.LIST.REST.REST.FIRST "dogs" ]',
        "[ ORTH <! [ ], [ ] !> ]",
    ],
)
def test_packing_hides_nothing_that_the_grammar_looks_at(tmp_path, monkeypatch, start):
    types = TYPES.replace("word := form & [", "word := form & [ ORTH <! [ ] !>,", 1)
    parser = parser_of(tmp_path, {"types.tdl": types, "start.tdl": f"start := {start} & [ CAT s ]."})
    sentences = ("dogs saw dogs near dogs near dogs", "dog near dog saw dog", "dog slept")
    packed = counts(parser, *sentences)
    assert packed not in ([5, 1, 1], [0, 0, 0])
    monkeypatch.setattr(chart, "paths_to_hide", lambda rule, needed: [])
    assert counts(Parser(parser.grammar), *sentences) == packed


def test_a_cycle_of_rules_stops_only_sentences_that_it_is_part_of(tmp_path):
    parser = parser_of(tmp_path, {"+rules.tdl": "again := form & [ CAT pp, ARGS < [ CAT pp ] > ]."})
    assert counts(parser, "Kim slept") == [1]
    with pytest.raises(TooMuch, match=r"never end.*again"):
        parser.parse("Kim slept near Kim")


def test_a_runaway_lexical_rule_is_named(tmp_path):
    parser = parser_of(tmp_path, {"lrules.tdl": "grow := form & [ CAT vp, ARGS < [ CAT vp ] > ]."})
    with pytest.raises(TooMuch, match=r"More than 30 rules .* “slept”.*“grow”"):
        parser.parse("Kim slept")


def test_spelling_rules_that_lengthen_a_base_for_ever_come_to_an_end(tmp_path):
    parser = parser_of(tmp_path, {"lrules.tdl": "clip := %suffix (a *) word & [ CAT v ]."})
    assert counts(parser, "Kim slept") == [1]


def test_length_and_work_are_limited(parser, monkeypatch):
    with pytest.raises(TooMuch, match="more than 200 words"):
        parser.parse("Kim " * 201)
    monkeypatch.setattr(limits, "PARSE_STEPS", 2_000)
    with pytest.raises(TooMuch, match="after 2,000 steps"):
        parser.parse("Kim slept" + " near Kim" * 9)
    assert counts(parser, "Kim slept") == [1]
