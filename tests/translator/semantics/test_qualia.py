import tomllib
from collections import Counter

import pytest

from tests.translator.semantics.qualia_words import judged
from translator.resources import FIXTURES
from translator.semantics.build_qualia import Classifier
from translator.semantics.qualia import NOUN_DEFAULT, QUALIA_FILE, VERB_CLASSES, VERB_DEFAULT, qualia_classes

FOLDER = FIXTURES / "languages" / "en"
NOUNS = {
    "tree-fruit": "apple pear peach apricot olive fig walnut chestnut hazelnut mango lime quince pomegranate almond "
    "lemon orange plum cherry avocado guava papaya banana coconut tangerine grapefruit medlar persimmon nectarine "
    "mulberry",
    "low-fruit": "strawberry raspberry melon grape pineapple blueberry blackberry watermelon peanut kiwi",
    "tree": "oak pine",
    "plant": "plant rose wheat",
    "animal": "lamb chicken pig goat duck rabbit turkey calf dog",
    "human": "teacher baker soldier parent sailor shaman Spaniard",
    "man": "king father emperor duke widower policeman",
    "woman": "nun actress queen widow",
    "meat": "beef pork bacon",
    "drink": "wine milk water juice",
    "food": "bread potato egg",
    "place": "kitchen river school",
    "artifact": "knife car",
    "substance": "iron gold wood",
    "feeling": "joy fear",
    "abstract": "date idea",
}
VERBS = {
    "manner-motion": "swim run walk fly march crawl jump dance sail row ski skate limp gallop trot float roll slide "
    "hop climb jog stroll drive ride",
    "path-motion": "arrive go come leave enter cross return fall",
    "state": "know own seem love want",
    "process": "speak make give",
}


@pytest.mark.parametrize(("part", "classes"), [("NOUN", NOUNS), ("VERB", VERBS)])
def test_a_word_has_the_class_that_a_link_most_likely_means(part, classes):
    wanted = {word: name for name, words in classes.items() for word in words.split()}
    assert {word: dict(qualia_classes(word, "en")).get(part) for word in wanted} == wanted


def test_the_commoner_part_of_speech_comes_first():
    assert qualia_classes("fly", "en") == (("VERB", "manner-motion"), ("NOUN", "animal"))
    assert qualia_classes("lamb", "en") == (("NOUN", "animal"), ("VERB", "process"))


def test_a_word_without_a_row_keeps_its_parts_of_speech():
    assert qualia_classes("idea", "en") == (("NOUN", "abstract"),)
    assert qualia_classes("give up", "en") == (("VERB", "process"),)


def test_a_compound_has_the_class_of_its_last_word_unless_it_has_its_own():
    assert qualia_classes(" Apple  TREE", "en") == (("NOUN", "tree"),)
    assert qualia_classes("passion fruit", "en") == (("NOUN", "low-fruit"),)


@pytest.mark.parametrize("word", ["blorf", "blorf goat", "Paris", "", "#", "goat\tanimal"])
def test_an_unknown_word_or_a_name_has_no_class(word):
    assert qualia_classes(word, "en") == ()


@pytest.mark.parametrize("language", ["de", "", "../languages/en"])
def test_a_language_without_a_table_has_no_classes(language):
    assert qualia_classes("goat", language) == ()


def test_nine_in_ten_of_each_group_of_sample_words_are_right():
    for group, words in judged().items():
        assert sum(wanted == found for _, wanted, found in words) >= 0.9 * len(words), group


def test_the_table_the_clues_and_the_code_name_the_same_classes():
    clues = tomllib.loads((FOLDER / "qualia-clues.toml").read_text(encoding="utf-8"))
    rows = (FOLDER / QUALIA_FILE).read_text(encoding="utf-8").splitlines()[1:]
    assert {*clues["verbs"]["classes"], VERB_DEFAULT} == VERB_CLASSES == VERBS.keys()
    assert {*clues["nouns"]["classes"], NOUN_DEFAULT} == NOUNS.keys()
    assert {name for row in rows for name in row.partition("\t")[2].split()} == {*NOUNS, *VERBS}


def test_a_clue_that_names_no_sense_is_refused():
    with pytest.raises(ValueError, match=r"names fig\.n\.09, which is not"):
        Classifier({"classes": {}, "main_senses": "fig.n.09"}, {"fig": ["1"]}, {}, Counter(), NOUN_DEFAULT, {})
