"""One sentence through the API: words, tree, trace, drafts and corrected trees."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.workbench.support import SENTENCE, entry
from translator import limits as engine_limits
from translator.items.notation import parse_item
from workbench import limits

AVOID = """Start avoid VERB
  thing: If (Call OBJECT (TIME)) Then < Put (TARGET "דחה"); End; >;
  person: If (CN has Postbrother whom ((CAT NP) (ANIMATE +))) Then < Put (TARGET "התחמק") (FRAME "מ"); End; >;
  other: Put (TARGET "נמנע");
Finish"""
FLIES = [
    {"form": "Tweety", "lemma": "Tweety", "upos": "PROPN", "head": 2, "deprel": "nsubj"},
    {"form": "flies", "lemma": "fly", "upos": "VERB", "head": 0, "deprel": "root", "space_after": False},
    {"form": ".", "lemma": ".", "upos": "PUNCT", "head": 2, "deprel": "punct"},
]


def select(person, expect=None, **body):
    return person.post("select/", body, expect=expect)


def test_the_trace_shows_the_rule_that_fired_its_nodes_and_why_earlier_ones_failed(reviewer):
    reviewer.add(AVOID)
    selection = select(reviewer, text=SENTENCE)
    word = selection["words"][selection["explained"] - 1]
    assert [word[name] for name in ("target", "frame", "rule", "layer", "revision")] == [
        "התחמק",
        "מ",
        "person",
        "work",
        1,
    ]
    thing, person = (step for step in selection["steps"] if step["depth"] == 0)
    assert (thing["held"], thing["fired"], person["fired"], person["place"]["line"]) == (False, False, True, 3)
    assert thing["reasons"][0]["place"]["line"] == 2
    (match,) = (match for match in person["matches"] if match["name"] == "WHOM")
    assert (match["text"], selection["nodes"][match["node"]]["category"]) == ("her old father", "NP")
    assert {step["function"] for step in selection["steps"] if step["depth"] == 1} == {"OBJECT"}


def test_a_word_without_an_entry_stands_out_and_offers_one_that_saves(owner):
    words = owner.words()
    assert (words["father"]["is_missing"], words["."]["is_missing"]) == (True, False)
    owner.add(words["father"]["new_entry"].replace('""', '"אב"'))
    assert owner.words()["father"]["target"] == "אב"


def test_a_draft_is_tried_on_top_of_the_stack_and_not_stored(owner):
    owner.add(AVOID)
    word = owner.words(body={"draft": entry("avoid VERB", "new")})["avoids"]
    assert (word["target"], word["layer"], word["revision"]) == ("new", "draft", None)
    assert owner.words()["avoids"]["target"] == "התחמק"


def test_a_draft_of_a_function_changes_the_entries_that_call_it(owner):
    owner.add(AVOID)
    assert owner.words(body={"draft": "Define OBJECT (P)\n  Return (True);\nFinish"})["avoids"]["rule"] == "thing"


def test_a_draft_that_does_not_parse_names_its_place(owner):
    failure = select(owner, 400, text=SENTENCE, draft='Start cat NOUN\n  Put (TARGET "x";\nFinish')
    assert (failure["line"], failure["column"]) == (2, 18)


def test_a_goto_loop_fails_its_word_alone_with_a_bounded_trace(owner):
    owner.add(entry("father NOUN", "אב"))
    selection = select(owner, text=SENTENCE, draft="Start avoid VERB\n  again: Goto again;\nFinish")
    assert selection["words"][1]["error"]
    assert selection["words"][4]["target"] == "אב"
    assert 0 < len(selection["steps"]) <= limits.EXPLAINED_STEPS


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"text": "word " * 5_000}, "too long"),
        ({"text": "a " * 5_000}, "too long"),
        ({"text": SENTENCE, "draft": f"Start x NOUN\n  If {'(CN has Father ' * 1_000}"}, "deep"),
        ({"text": "\u200f"}, "empty"),
        ({"text": "a\x01b"}, "U+0001"),
        ({}, "no sentence"),
        ({"rows": [FLIES[1], FLIES[1]]}, "second root"),
        ({"rows": [FLIES[0] | {"head": 1}]}, "cycle"),
        ({"rows": [FLIES[0]]}, "last word is 1"),
        ({"rows": [FLIES[0], FLIES[1] | {"feats": "plural"}]}, "Word 2: The features"),
        ({"rows": [FLIES[0], FLIES[1] | {"lemma": "a\x01"}]}, "Word 2: The text holds"),
        ({"rows": [FLIES[1]] * (engine_limits.SENTENCE_WORDS + 1)}, "no more than"),
    ],
)
def test_bad_input_is_refused_with_its_cause(body, cause, owner):
    assert cause in select(owner, 400, **body)["detail"]


def test_a_corrected_tree_is_kept_and_used_from_then_on(owner, outsider):
    owner.add(entry("fly VERB", "עף"))
    corrected = select(owner, text="Tweety flies.", rows=FLIES)
    assert owner.add(corrected["tree_text"])["key"] == corrected["tree_key"]
    again = select(owner, text="Tweety  flies .")
    assert (again["origin"], again["rows"], again["words"][1]["target"]) == ("sample", corrected["rows"], "עף")
    assert select(outsider, text="Tweety flies.")["origin"] == "parser"


def test_a_corrected_tree_wins_over_the_corpuss(owner):
    corpus = owner.corpus("# text = Tweety flies.\n1\tTweety flies.\t_\tX\t_\t_\t0\troot\t_\t_")["id"]
    assert len(select(owner, corpus=corpus)["words"]) == 1
    owner.add(select(owner, rows=FLIES)["tree_text"])
    assert len(select(owner, corpus=corpus)["words"]) == 3
    select(owner, 404, corpus=corpus, position=2)


def test_the_tree_of_a_long_sentence_is_kept_under_a_short_key(owner):
    rows = [FLIES[1] | {"space_after": True}, *[FLIES[0] | {"head": 1}] * 300]
    corrected = select(owner, rows=rows)
    assert owner.add(corrected["tree_text"])["key"] == corrected["tree_key"]
    assert select(owner, text=corrected["text"])["origin"] == "sample"


odd = st.lists(st.sampled_from([*"_#@\"“”'\\|=;( \t\n\u00a0\u200fAא", "Finish", "SpaceAfter=No"]), max_size=3).map(
    "".join
)
cell = odd.filter(str.strip)
odd_row = st.fixed_dictionaries(
    {"form": cell, "lemma": cell, "xpos": odd, "deprel": cell, "entity": odd, "space_after": st.booleans()}
    | {"upos": st.sampled_from(["NOUN", "VERB", "_"]), "feats": st.sampled_from(["", "_", "A=b c|D=@"])}
)


@settings(max_examples=settings.default.max_examples // 3, suppress_health_check=list(HealthCheck))
@given(st.lists(odd_row, min_size=1, max_size=3))
def test_whatever_rows_are_tried_are_the_rows_that_are_kept(owner, rows):
    tried = select(owner, rows=[row | {"head": int(number > 0)} for number, row in enumerate(rows)])
    kept = parse_item(tried["tree_text"])
    assert (kept.key, [word._asdict() for word in kept.sentence.words]) == (tried["tree_key"], tried["rows"])
    assert select(owner, rows=tried["rows"], text=tried["text"])["tree_text"] == tried["tree_text"]


def test_a_language_without_a_parser_still_gets_its_words_and_a_notice(admin):
    admin.ask("POST", "lexicons/", {"name": "he-en", "source": "he", "target": "en"})
    admin.on("he-en").add(entry("סֵפֶר", "book"))
    selection = select(admin.on("he-en"), text="סֵפֶר טוב.")
    assert [word["target"] for word in selection["words"]] == ["book", None, None]
    assert "CoNLL-U" in selection["notice"]
