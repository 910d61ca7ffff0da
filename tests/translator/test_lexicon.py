import unicodedata

import pytest

from tests.translator.support import GAVE, choices, entry, holds, lexicon, sentence, targets
from translator.items import notation
from translator.select import select
from translator.trees.phrases import Tree


def target(rows, *layers):
    return next(iter(targets(rows, *layers).values()), None)


@pytest.mark.parametrize(
    ("headword", "word"),
    [
        ("café", unicodedata.normalize("NFD", "café")),
        (unicodedata.normalize("NFD", "café"), "café"),
        ("дом", "Дом=Дом"),
        ("ɗaki", "Ɗaki=Ɗaki"),
        ("Straße", "STRASSE"),
        ("o'clock", "o’clock"),
        *((each, f"{each}={each}") for each in ("and/or", "*ber", "C++", "End")),
    ],
)
def test_keys_match_whatever_the_case_and_composition(headword, word):
    assert target(f"{word}|NOUN|0|root", entry(f"{headword} NOUN", "McDonald")) == "McDonald"


def test_a_headword_is_not_found_by_its_beginning():
    assert target("C|NOUN|0|root", entry("C++", "x")) is None


def test_the_upper_layer_wins_and_is_named():
    choice = choices("dog|NOUN|0|root", entry("dog NOUN", "upper"), entry("dog NOUN", "lower"))["dog"]
    assert (choice.target, choice.as_json()["layer"]) == ("upper", "layer1")


def test_an_exact_case_key_wins_even_from_below():
    layers = (
        entry("turkey NOUN", "bird") + entry("SALT NOUN", "treaty"),
        entry("Turkey NOUN", "land") + entry("salt NOUN", "spice"),
    )
    words = ("Turkey|PROPN", "Turkey|NOUN", "salt|NOUN", "SALT|PROPN")
    assert [target(f"{word}|0|root", *layers) for word in words] == ["land", "bird", "spice", "treaty"]


def test_a_verb_in_capitals_overrides_from_above_but_not_from_beside():
    assert target("run|VERB|0|root", entry("RUN VERB", "paper"), entry("run VERB", "main")) == "paper"
    assert target("run|VERB|0|root", entry("RUN VERB", "paper") + entry("run VERB", "main")) == "main"


def test_the_words_category_comes_before_none_and_another_never_fits():
    layers = entry("book", "any"), entry("book NOUN", "noun") + entry("book ADJ", "adjective")
    assert [target(f"book|{upos}|0|root", *layers) for upos in ("NOUN", "VERB")] == ["noun", "any"]


def test_the_form_stands_in_for_a_missing_lemma_except_for_verbs():
    assert target("glasses=glass|NOUN|0|root", entry("glasses", "form")) == "form"
    assert target("glasses=glass|NOUN|0|root", entry("glasses", "form"), entry("glass", "lemma")) == "lemma"
    assert target("saw=see|VERB|0|root", entry("saw VERB", "cut")) is None


def has(word, tests, items):
    return holds(f"CN has Brother ({tests})", f"give|VERB|0|root {word}|1|obj", more=items)


@pytest.mark.parametrize(
    ("word", "items", "tests"),
    [
        ("robot|NOUN", "Features robot NOUN (HUMAN +) Finish", "(HUMAN +) (ANIMATE +) (DEVICE +)"),
        ("doctor|NOUN", "Features doctor NOUN (ANIMAL +) (HUMAN -) Finish", "(ANIMATE +) (HUMAN -)"),
        ("doctor|NOUN", "Features doctor NOUN (HUMAN -) (ANIMAL +) Finish", "(ANIMATE +) (HUMAN -)"),
        ("doctor|NOUN", "Features doctor NOUN (ANIMATE -) Finish", "(HUMAN -) (CONCRETE +)"),
        ("doctor|NOUN", "Features doctor NOUN (HUMAN nil) Finish", "(HUMAN nil)"),
        ("dog|NOUN", "Features dog (SIZE small big) Finish", "(SIZE big)"),
        ("Bill|PROPN", "Features bill NOUN (HUMAN -) Finish", "(HUMAN +)"),
        ("bill|NOUN", "Features Bill NOUN (HUMAN +) Finish", "(HUMAN -)"),
        ("Bill|PROPN", "Features Bill NOUN (SOFTWARE +) Finish", "(SOFTWARE +)"),
        ("Posts=post|NOUN", "List OFFICE chair; Post Finish", "(OFFICE +)"),
        ("blick|NOUN", "List HUMAN blick Finish", "(ANIMATE +)"),
        ("post|NOUN", "List OFFICE post Finish\nFeatures post (OFFICE -) Finish", "(OFFICE -)"),
    ],
)
def test_features_come_from_the_item_then_lists_then_defaults(word, items, tests):
    assert has(word, tests, items)


def test_a_name_and_a_noun_of_one_spelling_keep_their_own_features():
    rows = "Bill=Bill|NOUN|2|nsubj give|VERB|0|root Bill|PROPN|2|obj"
    condition = "CN has Prebrother ((PAPER +)) and CN has Postbrother ((PAPER -))"
    assert holds(condition, rows, more="Features bill NOUN (PAPER +) Finish")


ICE_CREAM = "ice|NOUN|2|compound creams=cream|NOUN|0|root"


@pytest.mark.parametrize(
    ("rows", "heading", "expected"),
    [
        (ICE_CREAM, "ice cream NOUN", {"ice": "", "creams": "x"}),
        (ICE_CREAM, '"ice\u00a0cream"', {"ice": "", "creams": "x"}),
        (
            "well|ADV|3|advmod~ -|PUNCT|3|punct~ known=know|VERB|0|root",
            "well-known ADJ",
            {"well": "", "-": "", "known": "x"},
        ),
        ("well-known|ADJ|0|root", "well-known ADJ", {"well-known": "x"}),
        ("looked=look|VERB|0|root at|ADP|3|case it|PRON|1|obl", "look at VERB", {"looked": "x", "at": ""}),
        ("Go|VERB|0|root of|ADP|3|case course|NOUN|1|obl", "of course ADV", {"of": "", "course": "x"}),
        ("hand|NOUN|0|root in|ADP|3|case it|PRON|1|nmod", "hand in VERB", {}),
        ("set|VERB|0|root up|ADP|1|compound:prt", "set up NOUN", {}),
        (
            "On|ADP|2|case ice|NOUN|5|obl cream|NOUN|4|compound cakes|NOUN|5|nsubj melt|VERB|0|root",
            "ice cream NOUN",
            {},
        ),
    ],
)
def test_a_headword_of_several_words_absorbs_those_that_belong_together(rows, heading, expected):
    assert targets(rows, entry(heading, "x")) == expected


def test_the_longest_headword_of_the_right_category_wins():
    text = (
        entry("ice", "1")
        + entry("ice cream VERB", "2")
        + entry("ice cream NOUN", "3")
        + entry("ice cream van", "4").replace("ice cream van", '"ice cream van"')
    )
    assert targets(ICE_CREAM, text) == {"ice": "", "creams": "3"}
    assert targets("ice|NOUN|2|compound cream|NOUN|3|compound van|NOUN|0|root", text) == {
        "ice": "",
        "cream": "",
        "van": "4",
    }


def test_an_addendum_overrides_a_headword_typed_with_a_no_break_space():
    assert targets(ICE_CREAM, entry("ice\u00a0cream NOUN", "mine"), entry("ice cream NOUN", "main"))["creams"] == "mine"


def test_words_keep_their_own_entries_where_the_longer_one_gives_no_target():
    text = 'Start ice cream NOUN If (CN ((WH +))) Then < Put (TARGET "x"); >; Finish\n'
    assert targets(ICE_CREAM, text + entry("ice", "1") + entry("cream", "2")) == {"ice": "1", "creams": "2"}


def test_only_the_entries_that_fit_are_parsed():
    stack = lexicon("".join(entry(f"give way{n} VERB", "x") for n in range(50)) + entry("give VERB", "y"))
    notation._parse_short.cache_clear()
    select(Tree(sentence(GAVE)), stack)
    assert notation._parse_short.cache_info().misses == 1


def test_the_source_is_asked_once_for_a_sentence_and_not_again(monkeypatch):
    stack, asked = lexicon(entry("dog", "x")), []
    find = stack.items.find_short
    monkeypatch.setattr(stack.items, "find_short", lambda lookups: asked.append(lookups) or find(lookups))
    for _ in range(2):
        select(Tree(sentence(GAVE)), stack)
    assert len(asked) == 1


def test_a_lexicon_that_has_seen_too_many_words_forgets_them_and_chooses_the_same(monkeypatch):
    monkeypatch.setattr("translator.lexicon._REMEMBERED_WORDS", 5)
    stack = lexicon(entry("old dog NOUN", "x") + entry("give VERB", "y"))
    for number in range(20):
        select(Tree(sentence(f"word{number}|NOUN|0|root")), stack)
        assert [each.target for each in select(Tree(sentence(GAVE)), stack) if each.target] == ["y", "x"]
        assert len(stack._facts) < 20
