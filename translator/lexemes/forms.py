"""The forms of a frame's cells, and the text of a phrase."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from translator.lexemes.lexeme import Lexeme
from translator.morphology.inflection import inflector_of
from translator.morphology.orthography import Word as Written
from translator.morphology.orthography import orthography_of
from translator.reversible.forest import Derivation
from translator.reversible.frames import Frame
from translator.reversible.grammar import Instance, grammar_of, joined_features
from translator.reversible.words import features_of
from translator.text import fold

_Lemma = tuple[str, str, tuple[tuple[str, str], ...], bool]


def form_of(language: str, frame: Frame, cell: Instance, lexeme: Lexeme | None) -> str | None:
    """None where the word has no such form. A function word has no lexeme."""
    return _form(language, frame, cell, _lemma(frame, lexeme))


def forms_of(language: str, frame: Frame, lexeme: Lexeme | None) -> Mapping[str, Sequence[tuple[str, Instance]]]:
    """Each form with its cell, by its first word in lower case. Empty forms are under the empty word."""
    return _forms(language, frame, _lemma(frame, lexeme))


def written(words: Sequence[Written], language: str, marks: str) -> str:
    orthography = orthography_of(language)
    assert orthography
    return orthography.sentence(words, marks)


def words_in(derivation: Derivation) -> list[Written]:
    return [Written(each.form, each.word.frame.notes["UPOS"], each.word.features) for each in derivation.leaves()]


def _lemma(frame: Frame, lexeme: Lexeme | None) -> _Lemma:
    if lexeme is None or "LEMMA" in frame.notes:
        return frame.notes.get("LEMMA", ""), "", (), False
    gender = lexeme.structure.at("CAT", "GENDER")
    return lexeme.lemma, lexeme.model, lexeme.irregular, bool(gender and gender.type == "masc")


@lru_cache(maxsize=4_000)
def _forms(language: str, frame: Frame, lemma: _Lemma) -> Mapping[str, Sequence[tuple[str, Instance]]]:
    forms: dict[str, list[tuple[str, Instance]]] = {}
    for cell in grammar_of(language).cells[frame.node.arcs["INFLECTS"].type]:
        if (form := _form(language, frame, cell, lemma)) is not None:
            forms.setdefault(fold(form).partition(" ")[0], []).append((form, cell))
    return forms


def _form(language: str, frame: Frame, cell: Instance, lemma: _Lemma) -> str | None:
    if "WRITTEN" in frame.notes:
        return frame.notes["WRITTEN"]
    return _inflected(language, frame.notes["UPOS"], features_of(frame, cell), cell.notes.get("UNLESS"), lemma)


@lru_cache(maxsize=50_000)
def _inflected(language: str, upos: str, features: str, unless: str | None, lemma: _Lemma) -> str | None:
    word, model, irregular, is_masculine = lemma
    inflector = inflector_of(language)
    assert inflector
    if unless and inflector.inflect(word, upos, joined_features(features, unless)):
        return None
    for wanted, form in irregular:
        if set(wanted.split("|")) <= {"", *features.split("|")}:
            return form
    # A feminine noun's lemma is feminine already, so only the masculine is said.
    if upos == "NOUN" and is_masculine:
        features = joined_features(features, "Gender=Masc")
    return inflector.inflect(word, upos, features, model)
