"""Checks on a reading: CRITTER's, of semantic well-formedness, and whether a parser finds its parts of speech."""

from collections.abc import Callable, Sequence

from translator.lexemes.reading import Reading, SourceSign
from translator.text import fold
from translator.transfer.core import VERB, is_a
from translator.transfer.schemas import Schemas
from translator.transfer.signs import Sign
from translator.translation.matches import Match
from translator.trees.phrases import Tree
from translator.trees.tags import CATEGORY_OF_UPOS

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


def contradicts(reading: Reading, matches: Sequence[Match], tree: Callable[[], Tree]) -> bool:
    """Whether a word that only a dictionary knows is of another part of speech here than the parser finds.

    A dictionary has too many for the grammar to choose among. A parse without a finite verb is not believed.
    """
    written = {index for each in matches if not each.pairing.is_of_entry for index in each.signs}
    doubtful = [sign.occurrence for at, sign in enumerate(reading.signs) if at not in written and sign.occurrence]
    if not doubtful or not any(word.features.get("VerbForm") == "Fin" for word in tree().sentence.words):
        return False
    tags: dict[str, set[str]] = {}
    for word in tree().sentence.words:
        tags.setdefault(fold(word.form), set()).add(CATEGORY_OF_UPOS.get(word.upos, ""))
    found = ((each, tags.get(each.pieces[0].word)) for each in doubtful if len(each.pieces) == 1)
    return any(own and CATEGORY_OF_UPOS[each.word.frame.notes["UPOS"]] not in own for each, own in found)
