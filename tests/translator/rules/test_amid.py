"""AMID: which of an entry's lists the sentence is closest to."""

import pytest

from tests.translator.learning.support import among, target
from tests.translator.support import lexicon
from translator.select import select

RIVER = '  river: If (CN ((AMID "river" "boat"))) Then < Put (TARGET "orilla"); End; >;\n'
MONEY = '  money: If (CN ((AMID "money" "loan"))) Then < Put (TARGET "banco"); End; >;\n'


def bank(*rules):
    return f'Start bank\n{"".join(rules)}  Put (TARGET "other");\nFinish'


@pytest.mark.parametrize("rules", [(RIVER, MONEY), (MONEY, RIVER)])
@pytest.mark.parametrize(("words", "wanted"), [("stream canoe", "orilla"), ("cash mortgage river debt", "banco")])
def test_the_closest_list_holds_whatever_the_order(rules, words, wanted):
    assert target(among("bank", words), 1, bank(*rules)) == wanted


@pytest.mark.parametrize(("words", "wanted"), [("river", "orilla"), ("grammar poem", "other")])
def test_a_list_without_rivals_must_be_close(words, wanted):
    assert target(among("bank", words), 1, bank(RIVER)) == wanted


def test_the_trace_names_the_rival_and_the_words_that_told():
    failed, held = select(among("bank", "cash"), lexicon(bank(RIVER, MONEY)), explain=True)[0].steps
    assert "closer to the list that begins with “money”" in failed.failures[0].message
    assert "above all “cash”" in held.notes[0]
