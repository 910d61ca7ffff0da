import pytest

from tests.translator.semantics.nym_pairs import is_like, judged
from tests.translator.support import sentence
from translator.semantics.likeness import likeness, noun_of


def reason(rows, *typicals, language="en"):
    phrase = sentence(rows)
    return likeness(noun_of(phrase.words[-1], phrase, language), typicals, language)


@pytest.mark.parametrize(
    ("words", "own"),
    [
        ("basement, basements, wine cellar", "cellar"),
        ("stream, creek, brook, Thames, Hudson River, River Wye, millstream", "river"),
        ("bathtub, tub, bath-tub", "bath"),
        ("meadow, field, lawn", "land"),
        ("poodle, guard dog", "dog"),
        ("man, hot dog, cat, animal, kitchen", None),
    ],
)
def test_a_word_is_like_its_own_indicator_and_no_other(words, own):
    for word in words.split(", "):
        assert [each for each in ("cellar", "river", "bath", "land", "dog") if is_like(word, each)] == [own] * bool(own)


def test_an_indicator_may_be_plural_capitalised_or_of_several_words():
    assert all(is_like("creek", each) for each in ("rivers", "RIVER", "River", "body of water", "mountain stream"))


def test_a_persons_name_is_not_the_thing_that_it_spells():
    assert reason("Mr|PROPN|2|compound Brook|PROPN|0|root", "brook", "river") == (False, "is taken for a person's name")
    assert reason("Rina|PROPN|0|root", "Rina").holds


def test_the_shortest_chain_to_any_of_the_words_is_given():
    assert reason("creek|NOUN|0|root", "river").reason.endswith("creek → stream → river (hypernym, hyponym)")
    assert reason("creek|NOUN|0|root", "river", "brook").reason.endswith("creek → brook (synonym)")


@pytest.mark.parametrize(("rows", "language"), [("creek|VERB|0|root", "en"), ("creek|NOUN|0|root", "he")])
def test_without_chains_only_the_word_itself_is_alike(rows, language):
    assert not reason(rows, "river", language=language).holds
    assert reason(rows, "Creek", language=language).holds


def test_most_pairs_are_judged_as_labelled():
    right, missed, wrong, _ = map(len, judged("held-out").values())
    assert right / (right + wrong) > 0.9
    assert right / (right + missed) > 0.6
