import pytest

from translator.semantics.defaults import default_features
from translator.trees.sentence import Sentence, Word


def features(phrase, *, entity="", relation="nsubj", verb="see", language="en"):
    """The features of a phrase's head. The head is written `form/UPOS`, its dependents `form/UPOS/relation`."""
    rows = [token.split("/") for token in phrase.split()]
    head = next(number for number, row in enumerate(rows, 1) if len(row) == 2)
    root = len(rows) + 1
    words = [
        Word(number, form, form, upos, "_", "_", head if rest else root, rest[0] if rest else relation, entity=entity)
        for number, (form, upos, *rest) in enumerate(rows, 1)
    ]
    words.append(Word(root, verb, verb, "VERB", "_", "_", 0, "root"))
    return default_features(words[head - 1], Sentence("1", phrase, tuple(words)), language)


@pytest.mark.parametrize(
    ("feature", "nouns"),
    [
        ("HUMAN", "doctor aunt plumber people police crowd committee children salesmen mother-in-law CEO fiancé"),
        ("ANIMAL", "dog sparrow cattle geese wolves trout"),
        ("PLANT", "oak tulip"),
        ("TIME", "hour weekend centuries"),
        ("DISTANCE", "mile kilometre km"),
        ("PLACE", "kitchen river village country"),
        ("EVENT", "meeting election interview wedding"),
        ("FOOD", "bread banana trout"),
        ("ORGANIZATION", "company government"),
        ("BODY", "hand teeth"),
        ("SOFTWARE", "spreadsheet"),
        ("DEVICE", "computer telephone"),
        ("VEHICLE", "car train"),
        ("ABSTRACT", "theory fear"),
    ],
)
def test_a_noun_has_the_features_of_its_commonest_sense(feature, nouns):
    assert [noun for noun in nouns.split() if feature not in features(f"{noun}/NOUN")] == []


@pytest.mark.parametrize(("determiners", "alive"), [((), False), (("the",), True)])
def test_a_bare_singular_is_the_meat_and_not_the_animal(determiners, alive):
    words = (
        Word(1, "Avoid", "avoid", "VERB", "VB", "", 0, "root"),
        *(Word(2, form, form, "DET", "DT", "", 3, "det") for form in determiners),
        Word(2 + len(determiners), "chicken", "chicken", "NOUN", "NN", "Number=Sing", 1, "obj"),
    )
    found = default_features(words[-1], Sentence("1", "", words), "en")
    assert ("FOOD" in found, "ANIMATE" in found) == (True, alive)


def test_implied_features_are_included():
    assert features("father/NOUN") == {"HUMAN", "ANIMATE", "CONCRETE"}


@pytest.mark.parametrize("noun", ["oak", "book", "company", "village", "theory"])
def test_plants_things_and_institutions_are_not_animate(noun):
    assert "ANIMATE" not in features(f"{noun}/NOUN")


@pytest.mark.parametrize(
    ("noun", "name", "feature"), [("john", "John", "HUMAN"), ("china", "China", "PLACE"), ("turkey", "Turkey", "PLACE")]
)
def test_a_name_and_the_noun_spelled_like_it_differ(noun, name, feature):
    assert feature in features(f"{name}/PROPN")
    assert feature not in features(f"a/DET/det {noun}/NOUN")


def test_a_compound_outranks_its_last_word():
    assert features("hot/ADJ/amod dogs/NOUN") == {"FOOD", "CONCRETE"}
    assert features("old/ADJ/amod dog/NOUN") == {"ANIMAL", "ANIMATE", "CONCRETE"}
    assert "HUMAN" in features("police/NOUN/compound officer/NOUN")
    assert "HUMAN" in features("no/DET/det one/NOUN")


@pytest.mark.parametrize(
    ("noun", "feature"),
    [("ex-colleague", "HUMAN"), ("podcasters", "HUMAN"), ("ransomware", "SOFTWARE"), ("snowtruck", "VEHICLE")],
)
def test_an_unlisted_noun_goes_by_its_ending(noun, feature):
    assert feature in features(f"{noun}/NOUN")


@pytest.mark.parametrize("entity", ["", "GPE", "EVENT", "ORG"])
@pytest.mark.parametrize("name", ["Ron", "Rina", "Yael", "Ahmed", "Bill", "Rose", "Victoria", "Cohen", "Thandiwe"])
def test_a_personal_name_is_human_whatever_the_tagger_calls_it(name, entity):
    assert "HUMAN" in features(f"{name}/PROPN", entity=entity)


@pytest.mark.parametrize(
    "phrase",
    [
        "Sarah/PROPN Park/PROPN/flat",
        "Sarah/PROPN/compound Park/PROPN",
        "Dr./PROPN Church/PROPN/flat",
        "Xolani/PROPN/compound Stone/PROPN",
        "the/DET/det Smiths/PROPN",
        "Bill/NOUN",
        "Priya/NOUN",
    ],
)
def test_full_titled_and_mistagged_names_are_human(phrase):
    assert "HUMAN" in features(phrase)


@pytest.mark.parametrize(
    ("phrase", "feature"),
    [
        ("Paris/PROPN", "PLACE"),
        ("Miami/PROPN", "PLACE"),
        ("New/PROPN/compound York/PROPN", "PLACE"),
        ("Baker/PROPN/compound Street/PROPN", "PLACE"),
        ("in/ADP/case Kasna/PROPN", "PLACE"),
        ("Microsoft/PROPN", "ORGANIZATION"),
        ("QXZ/PROPN", "ORGANIZATION"),
        ("General/PROPN/compound Motors/PROPN", "ORGANIZATION"),
        ("Smith/PROPN Inc./PROPN/flat", "ORGANIZATION"),
        ("Monday/PROPN", "TIME"),
        ("in/ADP/case April/PROPN", "TIME"),
        ("Hope/NOUN", "ABSTRACT"),
        ("The/DET/det Bill/NOUN", "ABSTRACT"),
    ],
)
def test_other_capitalised_words_are_not_human(phrase, feature):
    assert features(phrase) & {feature, "HUMAN"} == {feature}


def test_the_verb_tells_a_town_from_its_namesake():
    phrase = "to/ADP/case Charlotte/PROPN"
    assert "PLACE" in features(phrase, entity="GPE", relation="obl", verb="move")
    assert "HUMAN" in features(phrase, entity="GPE", relation="obl", verb="speak")


def test_other_parts_of_speech_and_languages_have_no_defaults():
    assert features("doctor/VERB") == features("doctor/NOUN", language="xx") == frozenset()


@pytest.mark.parametrize("form", ["", "-", "#", ".", "42", "שלום", "\ud800"])
@pytest.mark.parametrize("upos", ["NOUN", "PROPN"])
def test_odd_forms_are_answered(form, upos):
    word = Word(1, form, "_", upos, "_", "_", 0, "flat")
    assert isinstance(default_features(word, Sentence("1", form, (word,)), "en"), frozenset)
