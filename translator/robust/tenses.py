"""What a verb and its auxiliaries say: tense, aspect and modals."""

from collections.abc import Sequence
from itertools import pairwise

from translator.morphology.inflection import inflector_of
from translator.robust.predications import Notes
from translator.text import fold
from translator.trees.sentence import Word

_PERFECTS = {"present": "present-perfect", "past": "past-perfect"}


def note_tenses(notes: Notes, language: str, verb: Word, auxiliaries: Sequence[Word], subject: int) -> int:
    """Notes the event's properties, and the signs of a modal and of a perfect that no tense holds.

    Gives the outermost event.
    """
    first = min((verb, *auxiliaries))
    is_finite = first.features.get("VerbForm") == "Fin" and first.features.get("Mood") != "Imp"
    tense = ("past" if _is_past(first, language) else "present") if is_finite else "untensed"
    signs: list[Word] = []
    for each in (each for each in auxiliaries if each.deprel == "aux"):
        role = notes.table["auxiliaries"].get(fold(each.lemma))
        if role == "perfect" and tense in _PERFECTS:
            tense = _PERFECTS[tense]
        elif role in (None, "perfect"):
            notes.properties[each.id] |= {"TENSE": tense} if role else {}
            signs.append(each)
            tense = "untensed"
        elif role == "progressive" and verb.features.get("Tense") != "Past":
            notes.properties[verb.id]["PROGRESSIVE"] = "+"
        elif role in ("future", "conditional"):
            tense = role
    notes.properties[verb.id]["TENSE"] = tense
    for each, inner in pairwise([*signs, verb]):
        own = notes.fresh(USE="plain")
        if fold(each.lemma) in notes.table["auxiliaries"]:
            notes.imply("perfect", "vxcomp-sign", each, each.id, subject, inner.id, own=own)
        else:
            notes.say(each, ["modal-sign"], each.id, subject, inner.id, own=own)
    return signs[0].id if signs else verb.id


def _is_past(verb: Word, language: str) -> bool:
    """A tagger may miss a past that the form shows."""
    inflector = inflector_of(language)
    past = inflector and inflector.inflect(verb.lemma, "VERB", "Tense=Past|VerbForm=Fin")
    return verb.features.get("Tense") == "Past" or past == fold(verb.form) != fold(verb.lemma)
