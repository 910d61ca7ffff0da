import pytest

from translator.signs.descriptions import IllFormed
from translator.signs.spelling import Spelling

LETTERS = {"!t": "bcdfghjklmnpqrstvwxz", "!v": "aeiou", "!c": "bdfglmnprstz", "?v": "aeiou"}
CHANGES = [("*", "ed"), ("!ty", "!tied"), ("e", "ed"), ("!t!v!c", "!t!v!c!ced"), ("give", "gave")]
PAST = Spelling.of("suffix", CHANGES, LETTERS, [("go", "went")])
FORMS = {"bark": "barked", "try": "tried", "play": "played", "chase": "chased", "stop": "stopped", "go": "went"}


@pytest.mark.parametrize(("base", "form"), [*FORMS.items(), ("give", "gave"), ("forgive", "forgave")])
def test_the_longest_pattern_makes_the_form_and_can_be_undone(base, form):
    assert PAST.apply(base) == form
    assert base in PAST.bases(form)


def test_every_pattern_is_undone_as_in_the_lkb():
    assert PAST.bases("stopped") == ["stopp", "stoppe", "stop"]
    assert "try" in PAST.bases("tryed")


def test_a_set_stands_for_one_letter_throughout_but_a_wild_card_does_not():
    assert Spelling.of("suffix", [("!v", "!v!v")], LETTERS).bases("tea") == []
    wild = Spelling.of("suffix", [("?v", "?v?vs")], LETTERS)
    assert sorted(wild.bases("teas")) == ["ta", "te", "ti", "to", "tu"]
    assert wild.apply("to") == "toos"


def test_a_set_on_one_side_stands_for_each_of_its_letters():
    plural = Spelling.of("suffix", [("!v", "i")], LETTERS)
    assert plural.apply("pero") == "peri"
    assert plural.bases("peri") == ["pera", "pere", "peri", "pero", "peru"]


def test_prefixes():
    negative = Spelling.of("prefix", [("*", "in"), ("p", "imp")], LETTERS)
    assert [negative.apply(each) for each in ("exact", "pure")] == ["inexact", "impure"]
    assert negative.bases("impure") == ["pure"]


def test_an_affix_alone_has_no_base_and_an_unmatched_base_no_form():
    plural = Spelling.of("suffix", [("*", "s")], {})
    assert plural.bases("s") == []
    assert Spelling.of("suffix", [("y", "ies")], {}).apply("dog") is None


def test_a_backslash_makes_a_sign_a_letter():
    assert Spelling.of("suffix", [("*", r"\!v\*")], LETTERS).apply("a") == "a!v*"


@pytest.mark.parametrize(("change", "message"), [(("!x", "!xs"), "no set of letters"), (("*", "?v" * 9), "more than")])
def test_a_faulty_change_is_refused(change, message):
    with pytest.raises(IllFormed, match=message):
        Spelling.of("suffix", [change], LETTERS)
