"""Virtual entries, and the grammar's parse as a tree for entries."""

import pytest

from tests.translator.transfer.support import items
from tests.translator.translation.support import lexicon, texts
from translator import limits
from translator.analysis import analyse
from translator.items.source import MemorySource, folder_source
from translator.lexemes.rows import parsed
from translator.lexemes.virtual import virtual_entries
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.reversible.grammar import grammar_of
from translator.select import select
from translator.transfer.vocabulary import Vocabulary
from translator.trees.sentence import Sentence


@pytest.mark.parametrize("language", ["en", "es", "fr", "it"])
def test_every_type_of_a_grammar_is_well_formed(language):
    grammar = grammar_of(language)
    grammar.types.check()
    assert {each.notes["FORCE"] for each in grammar.roots} == {"statement", "question", "command", "piece"}


@pytest.mark.parametrize(
    ("name", "rules", "frame", "form"),
    [
        ("believe_that", (), "NP:x _ S[that]:f", "believe"),
        ("believe_that", ("raising",), "NP:x _ NP:y VP[to]:f(y)", "believe"),
        ("believe_that", ("raising", "short-passive"), "NP:y _ VP[to]:f(y)", "believed"),
        ("promise_to", (), "NP:x _ NP:y VP[to]:f(x)", "promise"),
        ("persuade_to", (), "NP:x _ NP:y VP[to]:f(y)", "persuade"),
        ("give_to", ("dative-shift",), "NP:x _ NP:z NP:y", "give"),
        ("eat", ("intransitive",), "NP:x _", "eat"),
        ("eat", ("passive",), "NP:y _ PP[by]:x", "eaten"),
        ("good", ("comparative",), "_ N:x", "better"),
        ("good", ("superlative",), "_ N:x", "best"),
    ],
)
def test_a_sign_has_its_virtual_entries(name, rules, frame, form):
    sign = Vocabulary(lexicon().items, "en").required_sign(name)
    assert (rules, frame, form) in [(each.rules, each.frame, each.form) for each in virtual_entries(sign)]


def test_a_lexical_rule_applies_only_to_the_signs_that_allow_it():
    entries = virtual_entries(Vocabulary(lexicon().items, "en").required_sign("love"))
    assert {each.rules for each in entries} == {(), ("passive",), ("short-passive",)}


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "The soldiers didn't swim across the river.",
            "det:2 nsubj:5 aux:5 advmod:5 root:0 case:8 det:8 obl:5 punct:5",
        ),
        ("Is the book that Mary wants good?", "cop:7 det:3 nsubj:7 obj:6 nsubj:6 acl:relcl:3 root:0 punct:7"),
        (
            "John's teacher can see the river and the valley.",
            "nmod:poss:3 case:1 nsubj:5 aux:5 root:0 det:7 obj:5 cc:10 det:10 conj:7 punct:5",
        ),
        ("John wants to be seen by Mary.", "nsubj:2 root:0 mark:5 aux:pass:5 xcomp:2 case:7 obl:agent:5 punct:2"),
    ],
)
def test_the_grammars_parse_is_a_tree_of_the_usual_shape(text, rows):
    words = parsed(Sentence("1", text), lexicon()).words
    assert " ".join(f"{word.deprel}:{word.head}" for word in words) == rows


def test_entries_run_on_the_grammars_tree_in_a_pair_that_has_no_parser_and_no_target_grammar():
    entry = """Start ver VERB
      person: If (CN has Postbrother ((ROLE obj) (BASE "soldado"))) Then < Put (TARGET "treffen"); End; >;
      other: Put (TARGET "sehen");
    Finish"""
    spanish = Lexicon(MemorySource("own", items(entry), folder_source(FIXTURES / "lexicons/es")), "es", "de")
    trees = (analyse(Sentence("1", f"Juan vio {what}."), spanish) for what in ("a Juan", "soldados"))
    assert [(origin, select(tree, spanish)[1].target) for tree, origin in trees] == [
        ("grammar", "sehen"),
        ("grammar", "treffen"),
    ]


def test_forgetting_words_and_categories_changes_no_translation(monkeypatch):
    before = texts("John loves Mary.")
    monkeypatch.setattr(limits, "REMEMBERED_WORDS", 0)
    monkeypatch.setattr(limits, "REMEMBERED_CATEGORIES", 0)
    assert texts("John loves Mary.") == before
