import pytest

from tests.translator.transfer.support import bilexicon, fault, pairs

SIGNS = """
Sign apied (es) : adverb <ORTH> = "à pied".
Sign pied (es) : count-noun.
Sign apied (en) : adverb <ORTH> = "on foot".
Sign apied_2 (es) : adverb <> <= apied <>.
Sign hombres (es) : count-noun <ORTH> = "hombre rana".
afoot <-> apied.
"""


def test_a_sign_keeps_its_name_as_its_predicate():
    sign = bilexicon(SIGNS).vocabulary("es").sign("apied")
    assert (sign.word, sign.structure.text("SEM", "PRED")) == ("à pied", "apied")


def test_the_spelling_is_not_inherited():
    assert bilexicon(SIGNS).vocabulary("es").sign("apied_2").word == "apied"


def test_a_rules_output_may_state_one():
    text = 'Sign odd (es) : manzana+plural <ORTH> = "las manzanas".'
    assert bilexicon(text).vocabulary("es").sign("odd").word == "las manzanas"


def test_two_spellings_clash():
    assert "clashes" in fault('Sign a (es) : adverb <ORTH> = "b" <ORTH> = "c".').message


@pytest.mark.parametrize(
    ("words", "names"),
    [(["Pied"], ["apied"]), (["à pied"], ["apied"]), (["à", "rana"], ["apied", "hombres"]), (["a", "foot"], [])],
)
def test_signs_are_found_by_the_words_of_their_stated_spelling(words, names):
    assert bilexicon(SIGNS).vocabulary("es").spelt(words) == names


@pytest.mark.parametrize("word", ["à pied", "a pied", "pied", "apied"])
def test_the_link_is_found_by_spelling_and_by_name(word):
    assert pairs(word, SIGNS, reverse=True) == [("à pied / afoot",)]
