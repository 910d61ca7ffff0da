"""Checks on a reading: CRITTER's, of semantic well-formedness, and whether a parser finds the same."""

from collections.abc import Callable, Mapping, Sequence

from translator.lexemes.reading import Reading, SourceSign
from translator.text import fold
from translator.transfer.core import VERB, is_a
from translator.transfer.schemas import Schemas
from translator.transfer.signs import Sign
from translator.translation.matches import Match
from translator.trees.phrases import Tree
from translator.trees.sentence import Word
from translator.trees.tags import CATEGORY_OF_UPOS

_AFTER_COMMA = ("conj", "appos", "vocative", "parataxis")
_OF_VERBS = frozenset({"xcomp", "advcl", "acl"})
_DENOTING = ("lex-noun-sign", "noun-modifier", VERB)


def validated(signs: Sequence[SourceSign], schemas: Schemas) -> list[SourceSign] | str:
    """The signs with only those senses that a schema validates, or why one is left with none."""
    if not any(schemas.governs(each.lexeme.sign) for sign in signs for each in sign.senses.values()):
        return list(signs)
    denoted: dict[int, list[Sign]] = {}
    for sign in signs:
        senses = (each.lexeme.sign for each in sign.senses.values())
        denoted.setdefault(sign.constants[0], []).extend(
            each for each in senses if any(is_a(each.structure.type, kind) for kind in _DENOTING)
        )
    kept = []
    for sign in signs:
        is_verb = is_a(sign.first.lexeme.structure.type, VERB)
        arguments = [denoted.get(each, []) for each in sign.constants[is_verb:-1]]
        faults = {key: schemas.fault(each.lexeme.sign, arguments) for key, each in sign.senses.items()}
        if all(faults.values()):
            return " ".join(dict.fromkeys(filter(None, faults.values())))
        kept.append(sign._replace(senses={key: each for key, each in sign.senses.items() if not faults[key]}))
    return kept


def needs_commas(text: str, tree: Callable[[], Tree]) -> bool:
    """The grammar passes over commas, so it would misread a list, an apposition or a name that is called."""
    if "," not in text:
        return False
    words = tree().sentence.words
    joined = {each.head for each in words if each.relation == "cc"}
    return any(each.relation in _AFTER_COMMA and each.id not in joined for each in words)


def contradicts(reading: Reading, matches: Sequence[Match], rows: Sequence[Word], tree: Callable[[], Tree]) -> bool:
    """Whether the parser finds otherwise, in a reading with words that only a dictionary knows.

    A dictionary has too many parts of speech, verbs and frames for the grammar to choose among. A parse without a
    finite verb is not believed. `rows` are the reading's own.
    """
    written = {index for each in matches if not each.pairing.is_of_entry for index in each.signs}
    doubtful = [sign for at, sign in enumerate(reading.signs) if at not in written]
    if not doubtful or not any(word.features.get("VerbForm") == "Fin" for word in tree().sentence.words):
        return False
    parsed: dict[str, list[Word]] = {}
    for word in tree().sentence.words:
        parsed.setdefault(fold(word.form), []).append(word)
    return any(_is_another_word(each, parsed) for each in doubtful) or any(
        _is_placed_apart(each, parsed) for each in rows
    )


def _is_another_word(sign: SourceSign, parsed: Mapping[str, Sequence[Word]]) -> bool:
    """Found may be a form of find."""
    if not sign.occurrence or len(sign.occurrence.pieces) != 1 or sign.occurrence.pieces[0].word not in parsed:
        return False
    category = CATEGORY_OF_UPOS[sign.occurrence.word.frame.notes["UPOS"]]
    lemmas = {fold(each.lexeme.lemma) for each in sign.senses.values()}
    alike = (each for each in parsed[sign.occurrence.pieces[0].word] if CATEGORY_OF_UPOS.get(each.upos) == category)
    return not any(each.upos != "VERB" or fold(each.lemma) in lemmas for each in alike)


def _is_placed_apart(row: Word, parsed: Mapping[str, Sequence[Word]]) -> bool:
    """A wish to live, or stop to smoke: the complement of a verb, its adjunct, or a noun's."""
    relations = {each.relation for each in parsed.get(fold(row.form), ())}
    return row.relation in _OF_VERBS and bool(relations) and relations <= _OF_VERBS - {row.relation}
