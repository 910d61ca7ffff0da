"""Tables of sentence pairs, and the dictionaries that look like them."""

import pytest

from tests.translator.dictionaries.files_support import workbook
from tests.translator.suites.support import collected
from translator.dictionaries.formats import detect
from translator.dictionaries.reading import Reading
from translator.errors import SourceError
from translator.languages import language
from translator.suites import csv

LANGUAGES = language("en"), language("es")
ROWS = "John eats.,Juan come.\nIs he cold?,¿Tiene frío?\n"


def pairings(content):
    return {test.sentence.text: list(test.pairings) for test in collected(content, languages=LANGUAGES).tests()}


def is_dictionary(content, pair="en-es"):
    return detect(content.encode() if isinstance(content, str) else content, Reading(*pair.split("-"))) is not None


@pytest.mark.parametrize(
    "header", ["sentence,translation", "English,Translation", "en,ES", "Source,Target", "English sentence,Spanish"]
)
def test_the_columns_may_be_named_after_the_languages(header):
    table = f"My pairs\n\n{header}\n{ROWS}"
    book = workbook(pairs=[line.split(",") for line in table.splitlines()])
    assert not is_dictionary(table)
    assert not is_dictionary(book)
    expected = {"John eats.": [(("Juan come.",), "forward")], "Is he cold?": [(("¿Tiene frío?",), "forward")]}
    assert pairings(table) == pairings(book) == expected


def test_the_rows_of_a_sentence_make_one_test_and_those_of_other_lexicons_are_skipped():
    table = """lexicon;english;translation;direction;never;shows
en-he;Go.;Ve. | Anda.;Both ways;Va.;a note
en-it;Go.;Vai.;;;
en-he;Go.;Id.;back;;"""
    assert not is_dictionary(table, "en-he")
    assert pairings(table) == {"Go.": [(("Ve.", "Anda."), "both"), (("Va.",), "never"), (("Id.",), "back")]}
    assert collected(table, languages=LANGUAGES).skipped == 1


@pytest.mark.parametrize(
    "table",
    [
        "english,translation\ndog,perro\nice cream,helado\nHello!,¡Hola!",
        "English,Spanish\nlook after sb.,cuidar a algn.\nconsist of sth.,consistir en a.c.",
        "lexicon,english,translation\nen-es,dog,perro",
        "term,translation,sentence\ndog,perro,Dogs bark.\ncat,gato,Cats purr.",
        "sentence,English,Spanish\nDogs bark.,dog,perro\nCats purr.,cat,gato",
        "English,Spanish,sentence,translation\ndog,perro,Dogs bark.,Los perros ladran.\ncat,gato,,",
        "English,Spanish,sentence,translation\ndog,perro,Dogs bark.,Los perros ladran.",
        ROWS,
    ],
)
def test_a_dictionary_stays_one(table):
    assert is_dictionary(table)


def test_a_phrase_book_stays_a_dictionary_where_sentences_cannot_be_translated():
    assert is_dictionary("English,German\nJohn eats.,John isst.\nGood night!,Gute Nacht!", "en-de")


def test_beside_a_word_a_translation_is_a_note():
    (test,) = collected("sentence,word,target,translation,direction\nGo.,go,ir,Ve.,rtl\nGo.,,,Anda.,").tests()
    assert (len(test.expectations), test.pairings) == (1, ((("Anda.",), "forward"),))


def test_an_export_has_only_the_columns_that_it_needs():
    tests = collected(f"sentence,translation\n{ROWS}").tests()
    assert next(csv.write(tests)).split()[0] == '\ufeff"sentence","translation","never","direction","suite"'


FAULTS = {
    "Go.,,,": "The translation cell is empty.",
    ",Ve.,,": "The sentence cell is empty.",
    "Go.,Ve. | ,,": "has an empty alternative",
    "Go.,Ve.,sideways,": "“sideways” is no direction.",
    "Sit.,Ve.,,Siéntate.": "is both a right translation and one that may never be given",
}


@pytest.mark.parametrize(("row", "message"), FAULTS.items())
def test_a_fault_names_its_line(row, message):
    with pytest.raises(SourceError, match=message) as raised:
        pairings(f"sentence,translation,direction,never\nSit.,Siéntate.,,\n{row}")
    assert raised.value.line == 3
