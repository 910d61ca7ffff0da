"""CRITTER's check of semantic well-formedness, on the signs of a reading."""

from collections.abc import Sequence

from translator.lexemes.reading import SourceSign
from translator.transfer.core import VERB, is_a
from translator.transfer.schemas import Schemas
from translator.transfer.signs import Sign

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
