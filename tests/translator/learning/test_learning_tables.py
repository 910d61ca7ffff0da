"""From a table's rows to words with their right targets."""

import pytest

from tests.translator.learning.support import clause, stack
from tests.translator.support import entry, items, sentence
from translator import limits
from translator.errors import SourceError
from translator.items.source import MemorySource
from translator.languages import language
from translator.learning.labelling import labelled
from translator.learning.tables import read_table
from translator.lexicon import Lexicon
from translator.trees.phrases import Tree

LANGUAGES = language("en"), language("es")
PLAY = 'Start play VERB\n  Put (TARGET "jugar") (AMBIGUOUS "tocar" "sonar");\nFinish\n'


def rows(text):
    return read_table(text.encode(), LANGUAGES)


@pytest.mark.parametrize(
    "text",
    [
        "sentence\tword\ttarget\nWe play, too.\tplay\tjugar\n",
        '\ufeffNote,Target,Word,Sentence\r\nmine,jugar,play,"We play, too."\r\n,,,\r\n',
        "My corrections\n\nsentence;word;target\n We play, too. ;play;jugar",
    ],
)
def test_a_table_of_words_is_read_however_it_was_saved(text):
    assert [each[1:] for each in rows(text)] == [("We play, too.", "play", "jugar")]


@pytest.mark.parametrize("text", ["en\tes\nWe play.\tJugamos.", "Spanish,fr,English\nJugamos.,Nous jouons.,We play."])
def test_parallel_columns_go_by_the_lexicons_languages(text):
    assert [each[1:] for each in rows(text)] == [("We play.", "", "Jugamos.")]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "no header"),
        ("en\tfr\nWe play.\tNous jouons.", 1, "no header"),
        ("sentence,word\nWe play.,play", 1, "no column “target”"),
        ("sentence,word,word,target", 1, "more than one column “word”"),
        ("sentence,word,target\n", 1, "no rows"),
        ("sentence,word,target\nWe play.,play,jugar\nWe play.,,jugar", 3, "no word"),
        ("sentence,word,target\nWe play, too.,play,jugar", 2, "4 cells"),
        (f"sentence,word,target\nWe play.,play,{'x' * 201}", 2, "limit of 200"),
    ],
)
def test_a_fault_is_named_with_its_line(text, line, cause):
    with pytest.raises(SourceError, match=cause) as raised:
        rows(text)
    assert raised.value.line == line


def test_too_many_rows_or_bytes_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "LEARNED_ROWS", 2)
    assert len(rows("en,es" + "\nYes.,Sí." * 2)) == 2
    with pytest.raises(SourceError, match="more rows than the limit of 2"):
        rows("en,es" + "\nYes.,Sí." * 3)
    with pytest.raises(SourceError, match="limit of 20 MB"):
        read_table(bytes(limits.LEARNED_BYTES + 1), LANGUAGES)


@pytest.mark.parametrize(
    ("word", "found"), [("gave", [("give", 2)]), ("Give", [("give", 2)]), ("give up", [("give up", 2)]), ("go", [])]
)
def test_a_word_is_found_by_its_form_or_its_lemma(word, found):
    tree = Tree(sentence("We|PRON|2|nsubj gave=give|VERB|0|root up|ADP|2|compound:prt"))
    (line,) = rows(f"sentence,word,target\nWe gave up,{word},x")
    assert [(headword, each.word_id) for headword, each in labelled(line, tree, stack())] == found


@pytest.mark.parametrize(
    ("translation", "labels"),
    [("Tocábamos el piano.", ["tocar"]), ("Juegan.", ["jugar"]), ("Tocamos y jugamos.", []), ("Hacemos música.", [])],
)
def test_the_label_is_the_one_candidate_that_the_translation_has_in_any_form(translation, labels):
    spanish = Lexicon(MemorySource("en-es", items(PLAY + entry("piano NOUN", "piano"))), "en", "es")
    (line,) = rows(f"en,es\nWe play the piano,{translation}")
    assert [each.target for _, each in labelled(line, clause(line.sentence), spanish)] == labels
