import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.translator.support import GAVE, lexicon, sentence, targets
from translator.errors import SourceError
from translator.items.notation import new_entry_text, parse_item
from translator.items.sentence_notation import sample_tree_text
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.rules.tokens import string_literal
from translator.select import select
from translator.text import normalize, one_line, pieces
from translator.trees.phrases import Tree

PRINTABLE = st.text(st.characters(exclude_categories=["C", "Zl", "Zp"]) | st.sampled_from("\"\\“”()@;: '<>"))
THEN = "Then < End; >;"


def error_in(marked):
    """The error in a text, which must be at the ^ that marks it."""
    with pytest.raises(SourceError) as caught:
        parse_item(marked.replace("^", ""))
    before = marked.partition("^")[0].split("\n")
    assert (caught.value.line, caught.value.column) == (len(before), len(before[-1]) + 1)
    return f"{caught.value.message} {caught.value.hint}"


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ('Put (TARGET "x"^)', "Add a semicolon"),
        ("Put (TARGET ^x);", "double quotes"),
        ("Put (TARGET ^'New York');", 'Use double quotes: "New York"'),
        ("Put (TARGET ^‘x’);", "The quotes ‘ ’"),
        ('Put (TARGET ^"x);', "never closed"),
        ('Put (TARGET "x" ^"y");', "one target"),
        ("Put ^(HUMAN +);", "Features item"),
        ('Put (TARGET "x")^);', "brackets before it"),
        ('^Putt (TARGET "x");', "Did you mean Put?"),
        ('Put in ^x (TARGET "");', "No node is named “x”"),
        ("^Goto (usual); usuall: End;", "Did you mean usuall?"),
        ("a: End; ^A: End;", "is taken"),
        ("^my rule: End;", "A label is one word"),
        ("^# a note", "starts with @"),
        ("^Return (True);", "not allowed in an entry"),
        (f"If (CN has Son ^(CAT NP)) {THEN}", "double brackets"),
        (f"If (CN has Son ((CAT NP)) ^{THEN}", "line 2, column 4 is still open"),
        (f"If (CN has Son ((CAT NP)))^) {THEN}", "one closing bracket too many"),
        (f"If (CN has Son ((HUMAN+^))) {THEN}", "(HUMAN +)"),
        (f"If (CN ((BASE ^'ice cream'))) {THEN}", "double quotes"),
        (f"If (CN has ^not Son) {THEN}", "“has no”"),
        (f"If (^OBJECT (HUMAN)) {THEN}", "write: Call OBJECT"),
        (f"If (^PASSIVE +) {THEN}", "CN ((PASSIVE +))"),
        (f"If (CN has Son ((CAT NP)) or ^((CAT PP))) {THEN}", "alternatives in brackets"),
        ("If (Call F) Then < End; ^b: End;", "The < at line 2, column 18"),
        (f"If (Call F) Then < End; > Else ^If (Call G) {THEN}", "Else < If"),
    ],
)
def test_a_common_mistake_gets_its_place_and_a_hint(rule, said):
    assert said in error_in(f"Start book NOUN\n{rule}\nFinish")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("^Strat a NOUN", "Did you mean Start?"),
        ("Start a ^NUON\nEnd;\nFinish", "Did you mean NOUN?"),
        ("Star^t @home NOUN\nEnd;\nFinish", "in quotes if it starts with @"),
        ("Start ^'ice cream' NOUN\nEnd;\nFinish", "double quotes"),
        ("Start a NOUN\nEnd^;", "ends with Finish"),
        ("Start a NOUN\n^Finish", "at least one rule"),
        ("Start a NOUN End; Finish\n^Start b NOUN End; Finish", "one item at a time"),
        ('Define F\n^Put (TARGET "x");\nFinish', "not allowed in a function"),
        ("Define ^Son Return (True); Finish", "built-in relation"),
        ("Features a NOUN ^(CAT NP) Finish", "built-in attribute"),
        ("Features a NOUN (HUMAN +) ^(HUMAN -) Finish", "given twice"),
        ("List A b c\n^List B d\nFinish", "End the list with Finish"),
        ("List A ^(b c) Finish", "just words"),
        ('Tree "Go"\n1 Go go VERB _ _ 0 root _ _\n^1 Go go VERB _ _ 0 root _ _\nFinish', "repeated"),
        ('Tree ^"Go"\nFinish', "no words"),
    ],
)
def test_a_mistake_in_an_items_frame_gets_its_place_and_a_hint(text, said):
    assert said in error_in(text)


@pytest.mark.parametrize("character", ["\0", "\x1b", "\ud800", "\uffff"], ids=ascii)
def test_an_unprintable_character_is_named_in_an_error_that_can_be_printed(character):
    with pytest.raises(SourceError, match=f"U\\+{ord(character):04X}") as caught:
        parse_item(f'Start a\n  Put (TARGET "{character}");\nFinish')
    assert (caught.value.line, caught.value.column) == (2, 16)
    assert character not in str(caught.value)


@pytest.mark.parametrize("written", ["“ספר”", "„ספר“", '“ספר"', '"ספר”', '\u200f"ספר"\u200e'])
def test_quotes_from_a_word_processor_are_accepted(written):
    assert targets("book|NOUN|0|root", f"Start book NOUN Put (TARGET {written}); Finish") == {"book": "ספר"}


@pytest.mark.parametrize(
    "headword",
    ["and/or", "*ber", "o'clock", "C++", "End", "Finish", "if", "(", ";", "22", "put an end to", "proper noun", "a:b"],
)
def test_a_headword_is_only_text(headword):
    assert parse_item(f'Start {headword} NOUN\n  Put (TARGET "x");\nFinish').key == f"{headword} NOUN"


@given(PRINTABLE.map(one_line).filter(pieces), st.sampled_from(["NOUN", None]))
def test_a_new_entry_can_be_started_for_any_word(headword, category):
    item = parse_item(new_entry_text(headword, category))
    assert (item.headword, item.category) == (headword, category)


@given(PRINTABLE.map(one_line))
def test_any_text_can_be_a_target(target):
    text = f'Start a Put (TARGET {string_literal(target)}) (FRAME "b"); Finish'
    assert targets("a|X|0|root", text) == {"a": target}


def test_a_sample_tree_holds_its_sentence():
    assert parse_item(sample_tree_text(sentence(GAVE))).sentence[1:] == sentence(GAVE)[1:]


SEEDS = [
    """Start give VERB
    a: If (CN has First Postbrother (n ((CAT NP) (HUMAN -)) not before m ((ROLE obl:agent))) or not Call F (HUMAN))
       Then < Put in n (TARGET "") (FRAME "x"); Goto (b); > Else < End; >; @ Example: Give it.
    b: If (CN has no F (n) (((CAT NP)), k) and MAIN has Son) Then < Put (HEB "a" VERB "b" NOUN); >; Finish""",
    "Define F (P, Q) If (CN has Brother n ((P +) (BASE Q)) and n has F (Q) m) Then < Return (m); >; Return (P); Finish",
    "Features dog NOUN (HUMAN +) (SIZE big small) Finish",
    'List PETS dog, "guinea pig" Finish',
    'Tree "Go"\n1 Go go VERB _ _ 0 root _ _\nFinish',
]
PIECE = re.compile(r'"[^"]*"|\w+|\s+|.')
SPARE = sorted({piece for seed in SEEDS for piece in PIECE.findall(seed)} | {"", '"', "\\", "“", "'", "nil", "\0", "="})


@settings(max_examples=1000)
@given(st.sampled_from(SEEDS), st.lists(st.tuples(st.integers(0, 200), st.sampled_from(SPARE)), max_size=3))
def test_a_damaged_item_is_refused_with_its_place_or_else_lints_and_runs(seed, changes):
    parts = PIECE.findall(seed)
    for place, piece in changes:
        parts[place % len(parts)] = piece
    try:
        item = parse_item(normalize("".join(parts)))
    except SourceError as error:
        assert error.line  # noqa: PT017
        return
    stack = Lexicon(MemorySource("top", [item], lexicon("\n".join(SEEDS)).items), "en", "he")
    Linter(stack).problems(item)
    assert item.search_text is not None
    assert len(select(Tree(sentence(GAVE)), stack, explain=True)) == len(sentence(GAVE).words)
