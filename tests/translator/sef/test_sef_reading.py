"""SEF as text: errors, comments, examples, files, and the reference page."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.translator.sef.support import EAT, chosen, clause, stack, warnings
from tests.translator.support import items
from translator import limits
from translator.analysis import analyse
from translator.errors import SourceError
from translator.items import lex
from translator.items.notation import parse_item
from translator.regression import cases_of, judge
from translator.sef.table import table
from translator.select import select
from translator.suites.reading import reader_for

REFERENCE = (Path(__file__).resolve().parents[3] / "docs" / "sef.md").read_text("utf-8")
LISTINGS = re.findall(r"```prolog\n(.*?)\n```", REFERENCE, re.DOTALL)
TEXTS = {
    EAT: "eat VERB",
    "% Verbs, nouns; and more.\nstart < v < t(beginnen). % it's done. Finish": "start VERB",
    "/* a < b.\n\n*/ list<n<t(Liste;f)./* beside */": "list NOUN",
    "test tube < n < t('Reagenzglas. 100%').\n@ Example: The test tube broke.": "test tube NOUN",
    "'o''clock' < adv < t(Uhr).\n% A note below.": "o'clock ADV",
    "‘well-known’ < adj < t(„bekannt“).": "well-known ADJ",
    "saw < ved(see) < n < t(מַסּוֹר) < v(obj) < t(s'user).": "saw",
    '% Before another notation.\nStart < PUNC\n  Put (TARGET "< t(");\nFinish': "< PUNC",
    "Start a If Call OBJECT Then < End; >; Finish": "a",
}


@settings(derandomize=True, max_examples=60)
@given(st.lists(st.sampled_from(list(TEXTS)), unique=True))
def test_entries_come_back_exactly_as_they_were_written(texts):
    assert [(item.text, item.key) for item in items("".join(lex.write(texts)))] == [
        (each, TEXTS[each]) for each in texts
    ]


def test_a_comment_belongs_to_the_entry_below_but_an_example_to_the_one_above():
    first, second = items("a < v < t(b).\n% Example: We a.\n% On c.\nc < v < t(d).")
    assert (first.text, second.text) == ("a < v < t(b).\n% Example: We a.", "% On c.\nc < v < t(d).")


def test_an_example_belongs_to_the_selector_above():
    text = """a < v < t(human ? '@ Example: no' |
      @ Example: It's a
      @ long one.
      /* @ Example: Not this. */
      c).
      % example: We a."""
    assert parse_item(text).examples == (
        ("It's a long one.", "@ Example: no", "@ Example: no"),
        ("We a.", "default", "c"),
    )


@pytest.mark.parametrize(
    ("text", "column", "message", "hint"),
    [
        ("eat < v(obj) < t(ess)", 21, "Expected “.”", "full stop"),
        ("eat < v(obj < t(ess).", 13, "Expected “)”", "column 8 is still open"),
        ("eat < v(obj) < t(ess.", 21, "Expected “)”", "column 17 is still open"),
        ("eat < v(obj) < t(ess ; pc(an).", 30, "Expected “)”", "still open"),
        ("eat < v(obj)) < t(ess).", 13, "Expected “<” or “.”", "too many"),
        ("eat < v(obj) t(ess).", 14, "Expected “<” or “.”", "follows a <"),
        ("eat < v(obj)(inf,iobj) < t(ess).", 13, "Expected “<” or “.”", "obj1(inf)"),
        ("eat v(obj) < t(ess).", 5, "“<” after the headword", "looks like"),
        ("eat < verb < t(ess).", 7, "not a part of speech", "There are v, n"),
        ("eat < v(ojb) < t(ess).", 9, "not a slot", "obj"),
        ("eat < v(obj,iobj) < t(ess).", 9, "joined by dots", "obj.iobj"),
        ("eat < v(obj|iobj) < t(ess).", 9, "Expected a slot", "brackets"),
        ("eat < t(ess).", 7, "no source element", "looks like"),
        ("eat < v < n < t(ess).", 11, "no transfer element", "exactly one"),
        ("eat < v < t().", 13, "Expected a target", "selector looks like"),
        ("eat < v < t(human ? ).", 21, "Expected a target", "selector looks like"),
        ("eat < v < t(human.x ess).", 18, "after the target", "ends with ?"),
        ("eat < v < t(x.food ? ess).", 15, "argument 2", "v(obj)"),
        ("eat < v < t(tsubject(dog) ? ess).", 13, "not a test", "tsubj"),
        ("eat < v < t(tsubj ? ess).", 13, "needs words", "tsubj(word)"),
        ("eat < v < t(tsubj(a&b) ? ess).", 19, "only words", "|"),
        ("eat < v < t('ess).", 13, "never closed", "same line"),
        ("eat < v /* < t(ess).", 9, "never closed", "*/"),
        ("eat < v < t(ess ; pc(an,akk)).", 25, "not a case", "acc"),
        (f"eat < v < t({'-' * 60}human ? ess).", 63, "nested too deeply", ""),
        pytest.param(f"eat < v < t({'a|' * limits.SEF_TOKENS}a).", 1, "longer than the limit", "List", id="long"),
        ("eat" + " < v < t(a)" * (limits.SEF_FRAMES + 1) + ".", 557, "at most", "Conflate"),
    ],
)
def test_an_error_has_its_place_in_the_file_and_a_hint(text, column, message, hint):
    with pytest.raises(SourceError, match=re.escape(message)) as caught:
        items(f"% First line.\ngo < v < t(gehen).\n{text}\nsee < v < t(sehen).")
    assert (caught.value.line, caught.value.column) == (3, column)
    assert hint in caught.value.hint


def test_a_short_text_cannot_make_a_huge_program():
    selectors = "|".join(f"tsubj(w{number}) ? a" for number in range(20))
    frames = "".join(f" < v(p(w{number})) < t({selectors})" for number in range(limits.SEF_FRAMES))
    with pytest.raises(SourceError, match="too large"):
        parse_item(f"a{frames}.")


def test_a_headword_given_twice_is_told_how_to_join_them():
    with pytest.raises(SourceError, match="already defined at line 1") as caught:
        items("eat < v < t(a).\neat < n < t(b).\neat < v(obj) < t(c).")
    assert (caught.value.line, "several pairs" in caught.value.hint) == (3, True)


@pytest.mark.parametrize(
    ("text", "is_table"),
    [
        ("% sentence, word, target\npromise < v(sub_control,*,obj) < t(a ; pl(auf,acc)).", False),
        ("eat v(sub_control,*,obj) < t(a).", False),
        ("Words <draft>\nsentence,word,target\nGo.,go,a < t(b)", True),
    ],
)
def test_sef_is_told_from_a_table(text, is_table):
    assert bool(reader_for(text.split("\n"))) == is_table


PIECES = [*"()()|.&-?;:,<'x*", " ", "v", "t(", "obj", "p1(of)", "human", "tsubj(", "sa", "fin", "nil", "''", "{a}", "n"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.sampled_from([EAT, "a < v(*,x,obj(fin).p(of)) < t(x.-food ? b ; pc(c,acc) | d)."]), st.data())
def test_any_edit_gives_an_entry_that_runs_or_an_error_with_a_place(text, data):
    start = data.draw(st.integers(4, len(text)))
    inserted = "".join(data.draw(st.lists(st.sampled_from(PIECES), max_size=4)))
    text = text[:start] + inserted + text[start + data.draw(st.integers(0, 5)) :]
    try:
        item = parse_item(text)
    except SourceError as error:
        assert 0 <= error.span.start < error.span.end <= len(text)  # noqa: PT017
    else:
        assert all(place for _, place in warnings(text.strip()))
        assert chosen(clause("dog", item.headword.split()[0], "meat|NOUN|2|obj"), text)


@pytest.mark.parametrize("listing", LISTINGS, ids=lambda listing: listing.split()[0])
def test_the_references_listings_lint_clean_and_their_examples_hold(listing):
    lexicon, item = stack(listing), parse_item(listing)
    checks = [judge(case, select(analyse(case.sentence, lexicon).tree, lexicon)) for case in cases_of(item)]
    assert checks
    assert ([check for (check,) in checks if not check.passed], warnings(listing)) == ([], [])


def test_the_reference_names_all_that_the_table_defines():
    names = {name for part in table() for name in part}
    assert names - set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", REFERENCE)))) == set()
