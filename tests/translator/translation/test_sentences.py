"""The papers' constructions in new combinations, and what the grammars cover. The rows are model-labelled."""

import csv
from pathlib import Path

import pytest

from tests.translator.translation.support import result, texts

with Path(__file__).with_name("translations.tsv").open(encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file, delimiter="\t"))


@pytest.mark.parametrize("row", ROWS, ids=[f"{row['target']} {row['english']}" for row in ROWS])
def test_a_sentence_translates_both_ways(row):
    assert row["translation"] in texts(row["english"], row["target"])[:3]
    assert row["english"] in texts(row["translation"], row["target"], reverse=True)[:5]


@pytest.mark.parametrize(
    ("target", "text", "expected"),
    [
        ("es", "John loves Mary.", ["Juan ama a María."]),
        ("es", "Mary sees the apple tree.", ["María ve el manzano."]),
        ("es", "John is cold.", ["Juan tiene frío."]),
        (
            "es",
            "John stabbed the soldiers.",
            [f"Juan les {verb} puñaladas a los soldados." for verb in ("dio", "daba")],
        ),
        ("es", "The teachers are good.", ["Los maestros son buenos.", "Las maestras son buenas."]),
        ("es", "Mary is a teacher.", ["María es maestra.", "María es una maestra."]),
        ("es", "The soldier who loves Mary swims.", ["El soldado que ama a María nada."]),
        ("es", "John is in the valley.", ["Juan está en el valle."]),
        ("fr", "John misses Mary.", ["Mary manque à John."]),
        ("fr", "Mary is missed by John.", ["Mary manque à John."]),
        ("fr", "He has seen her.", ["Il l'a vue."]),
        ("fr", "John eats apples.", ["John mange des pommes."]),
        ("it", "Jamie gives the book to Tweety.", ["Jamie dà il libro a Tweety."]),
    ],
)
def test_there_are_no_wrong_extras(target, text, expected):
    assert texts(text, target) == expected


def test_there_are_none_on_the_way_back():
    pieces = ["Mary sees a piece of furniture.", "Mary sees an item of furniture."]
    assert texts("María ve un mueble.", reverse=True) == pieces
    assert "Mary sees the furniture." not in texts("María ve el mueble.", reverse=True)
    assert texts("Juan le dio puñaladas a María.", reverse=True) == ["John stabbed Mary."]
    assert texts("Jamie vede il pero.", "it", reverse=True) == ["Jamie sees the pear tree."]


def test_a_relative_clause_never_becomes_the_main_clause():
    assert all(each.startswith(("El maestro", "La maestra")) for each in texts("The teacher that Mary loves arrived."))


def test_a_manner_of_motion_never_becomes_the_main_verb_by_itself():
    assert "John swims crossing the river." not in texts("Juan cruza el río nadando.", reverse=True)


def test_the_papers_own_clitic_is_read_though_it_does_not_agree():
    text = "Juan le hizo cruzar el valle a los soldados marchando."
    assert texts(text, reverse=True)[0] == "John marched the soldiers across the valley."
    assert text not in texts("John marched the soldiers across the valley.")


def test_names_and_figures_without_a_link_stay_as_they_are():
    assert texts("Peter gave 3 books to Anna Smith.")[0] == "Peter dio 3 libros a Anna Smith."
    assert texts("Carlos vio a Marcelo.", reverse=True) == ["Carlos saw Marcelo."]


def test_capitals_and_the_full_stop_may_be_left_out():
    assert texts("john loves mary") == texts("  John\u00a0loves Mary. ") == ["Juan ama a María."]


def test_an_idiom_takes_no_plural_modifier_or_passive():
    others = ["John kicked the buckets.", "John kicked the big bucket.", "The bucket was kicked by John."]
    assert not any("pata" in each for text in others for each in texts(text))


def test_an_entry_is_no_alternative_for_a_word_inside_a_longer_link():
    assert texts("John just arrived.") == ["Juan acaba de llegar."]


def test_a_word_is_read_as_another_only_where_it_would_be_written_so():
    assert result("El maestra llegó.", reverse=True).failure.stage == "analysis"
    assert texts("El hambre es grande.", reverse=True)[0] == "The hunger is big."


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("¿Acaba de llegar Juan?", "Did John just arrive?"),
        ("Juan la quiere ver.", "John wants to see her."),
        ("Juan cruza nadando el río.", "John swims across the river."),
        ("Me gusta el río.", "I like the river."),
    ],
)
def test_other_word_orders_are_read(text, english):
    assert texts(text, reverse=True)[0] == english


def test_each_sentence_of_a_line_is_translated_with_its_own_marks():
    assert texts("John loves Mary. Mary loves John! Does she swim?") == [
        "Juan ama a María. ¡María ama a Juan! ¿Ella nada?"
    ]
