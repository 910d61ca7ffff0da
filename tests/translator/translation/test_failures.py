"""A failure names its step and its cause."""

import pytest

from tests.translator.translation.support import lexicon, result, texts
from translator import limits
from translator.errors import SourceError
from translator.translate import Translator, can_translate


def failure(text, target="es", own="", reverse=False):
    found = result(text, target, own, reverse)
    assert found.translations == []
    return found.failure


@pytest.mark.parametrize(
    ("text", "reverse", "word"),
    [
        ("John loves cheese.", False, "cheese"),
        ("The zorblats swim.", False, "zorblat"),
        ("Juan ama el queso.", True, "queso"),
    ],
)
def test_the_word_with_no_link_is_named(text, reverse, word):
    found = failure(text, reverse=reverse)
    assert (found.stage, found.words) == ("transfer", (word,))
    assert f"“{word}” has no link" in found.message
    assert len(found.cover) == len(found.source.signs) - 1 - reverse


def test_a_link_that_does_not_fit_or_is_faulty_is_named():
    assert (
        "“hit / golpear” does not fit"
        in failure("John hits Mary.", own="Link hit(e,x,y) / golpear(e,x) Finish").message
    )
    assert (
        "“hit / golpear+nothing” is faulty"
        in failure("John hits Mary.", own="Link hit / golpear+nothing Finish").message
    )


def test_words_that_do_not_agree_are_named_with_the_path():
    found = failure("The soldiers arrives.")
    assert found.stage == "analysis"
    assert "“the soldiers” and “arrives” do not combine" in found.message
    assert "pl clashes with sg at <SUBJ : INDEX : NUMBER>" in found.message


def test_two_signs_of_the_bag_that_do_not_combine_are_named_with_the_path():
    found = failure("Juan ve un paño.", own="Link cloth[mass-noun] / paño Finish", reverse=True)
    assert found.stage == "generation"
    assert "“a” and “cloth” do not combine" in found.message
    assert "<HEAD : COUNTS>" in found.message
    assert [each.text for each in found.target.signs] == ["John", "see", "a", "cloth"]
    assert found.target.tree is None


def test_a_schema_chooses_an_attachment_and_says_why():
    found = result("The price rose by 2 dollars to 60 dollars.", "fr")
    assert found.translations[0].text == "Le prix a augmenté de 2 dollars à 60 dollars."
    assert not any("vers" in each.text for each in found.translations)
    reasons = {each.reading: each.reason for each in found.discarded}
    assert "“dollar” is increment" in reasons["[The price] rose [by 2 dollars [to 60 dollars]]"]
    anything_goes = "Schema DIRECTION(QUALIA, QUALIA) (en) Finish"
    assert any("vers" in each for each in texts(found.text, "fr", anything_goes))


def test_a_sentence_with_no_well_formed_reading_fails_at_the_schemas():
    found = failure("The hogs rose by 2 dollars.", "fr")
    assert found.stage == "semantics"
    assert "MOVEMENT(MEASURE-FUNCTION, INCREMENT, MEASURE)" in found.message


def test_a_search_ends_at_the_work_limit(monkeypatch):
    monkeypatch.setattr(limits, "TRANSLATION_STEPS", 200)
    found = failure("Mary thinks John just arrived.")
    assert (found.stage, found.message) == ("limit", "The search was given up after 200 steps.")


def test_a_long_sentence_is_refused_at_once():
    found = failure("John sees " + "big " * limits.TRANSLATED_WORDS + "rivers.")
    assert (found.stage, found.message) == ("limit", "The sentence has more than 60 words.")


def test_many_modifiers_keep_their_order_within_the_limit():
    text = "John swims" + " with Mary with John" * 10 + "."
    assert texts(text) == ["Juan nada" + " con María con Juan" * 10 + "."]


@pytest.mark.parametrize("text", ["?", "John $ Mary", "שלום", "the the the", "'", "1 2 3", "<b>John</b>", "al del l'"])
@pytest.mark.parametrize("reverse", [False, True])
def test_any_text_gets_a_translation_or_a_cause(text, reverse):
    found = result(text, reverse=reverse)
    assert bool(found.translations) != bool(found.failure and found.failure.message)


@pytest.mark.parametrize(("text", "message"), [(" ", "empty"), ("a\0", "U\\+0000")])
def test_what_is_no_text_is_refused(text, message):
    with pytest.raises(SourceError, match=message):
        result(text)


def test_a_pair_without_grammars_is_refused():
    assert (can_translate("en", "es"), can_translate("en", "nl"), can_translate("en", "core")) == (True, False, False)
    with pytest.raises(SourceError, match="no grammar of Dutch"):
        Translator(lexicon("nl"))


def test_words_without_a_link_are_named_before_a_clash_of_their_guessed_signs():
    failure = result("Mon zorblat zorble à le les.", "fr", reverse=True).failure
    assert (failure.stage, failure.words) == ("analysis", ("zorblat", "zorble"))


def test_a_relation_that_only_trees_have_is_never_written_on_the_way_back():
    found = result("Juan llegó para ver a María.", reverse=True)
    assert [each.text for each in found.translations if "$" in each.text] == []
