"""What dependency rows leave implicit about a clause: its kind, its voice, and what belongs to its copula."""

from collections.abc import Sequence

from translator.trees.sentence import Word
from translator.trees.tags import CLAUSE_CATEGORIES

_SUBJECTS = ("nsubj", "csubj", "expl")
_OF_THE_CLAUSE = frozenset({*_SUBJECTS, "aux", "cop", "mark", "parataxis", "discourse", "vocative", "dislocated"})
_MARKS_OF_PASSIVE = frozenset({"aux:pass", "nsubj:pass", "csubj:pass", "obl:agent"})
_QUESTION_MARKS = frozenset("?؟？")


def category(word: Word, verb: Word, dependents: Sequence[Word], above: str | None) -> str:
    """The kind of clause that `word` heads in the rows. `verb` is its copula, or itself."""
    verbs = [verb, *[other for other in dependents if "aux" in other.deprel and other.relation == "aux"]]
    relation = word.relation
    if word.deprel.endswith(":relcl") and _is_finite(verbs):
        return "RELCL"
    if relation == "conj" and above in CLAUSE_CATEGORIES:
        has_subject = any(other.relation in _SUBJECTS for other in dependents)
        if not (has_subject and above in ("IMPR", "INFCL")):
            return above
    if word.head == 0 or relation in ("parataxis", "conj"):
        if any(not _QUESTION_MARKS.isdisjoint(other.form) and other.relation == "punct" for other in dependents):
            return "QUES"
        return "IMPR" if any(other.features.get("Mood") == "Imp" for other in verbs) else "DECL"
    return "SUBCL" if _is_finite(verbs) else "INFCL"


def subordinate_category(word: Word, dependents: Sequence[Word]) -> str:
    """The kind of clause that is a copula's predicate."""
    return (
        "SUBCL" if _is_finite([word, *(other for other in dependents if other.relation in ("aux", "cop"))]) else "INFCL"
    )


def _is_finite(verbs: Sequence[Word]) -> bool:
    forms = {verb.features.get("VerbForm") for verb in verbs}
    return "Fin" in forms or forms == {None}


def is_passive(verb: Word, dependents: Sequence[Word], above_is_passive: bool) -> bool:
    features = verb.features
    if features.get("Voice") == "Pass" or any(other.deprel in _MARKS_OF_PASSIVE for other in dependents):
        return True
    # A bare past participle is passive too: "the book returned yesterday", "was read and returned".
    if features.get("VerbForm") != "Part" or features.get("Tense") != "Past":
        return False
    if any(other.relation in ("aux", "obj", *_SUBJECTS) for other in dependents):
        return False
    return verb.relation in ("acl", "amod", "advcl", "xcomp") or (verb.relation == "conj" and above_is_passive)


def divide_at_copula(
    predicate: Word, copula: Word, dependents_of: Sequence[Sequence[Word]]
) -> tuple[list[Word], list[Word]]:
    """The predicate's dependents that stay in its phrase, and those that go to the copula's clause."""
    others = [word for word in dependents_of[predicate.id] if word is not copula]
    if copula.id < predicate.id and (
        predicate.upos == "VERB" or any(word.deprel.endswith(":outer") for word in others)
    ):
        return _divide_around_clause(copula, others)
    # What stands beyond the copula or the subject, seen from the predicate, cannot be inside its phrase.
    fences = [copula.id, *(word.id for word in others if word.relation in _SUBJECTS)]
    left = max((fence for fence in fences if fence < predicate.id), default=0)
    right = min((fence for fence in fences if fence > predicate.id), default=float("inf"))
    within = (word for word in others if left < word.id < right)
    inner = [word for word in within if _modifies_predicate(word, predicate, dependents_of[word.id])]
    first = min(word.id for word in (*inner, predicate))
    last = max(word.id for word in (*inner, predicate))
    inner += [word for word in others if word.relation == "punct" and first < word.id < last]
    staying = {word.id for word in inner}
    return inner, [word for word in others if word.id not in staying]


def _divide_around_clause(copula: Word, others: Sequence[Word]) -> tuple[list[Word], list[Word]]:
    """In "the problem is that he left", what follows the copula is a clause, with a subject of its own."""
    end = max((word.id for word in others if word.relation != "punct"), default=0)
    inner = [word for word in others if copula.id < word.id <= end and not word.deprel.endswith(":outer")]
    staying = {word.id for word in inner}
    return inner, [word for word in others if word.id not in staying]


def _modifies_predicate(word: Word, predicate: Word, its_dependents: Sequence[Word]) -> bool:
    if word.relation in _OF_THE_CLAUSE or word.relation in ("punct", "advcl", "cc"):
        return False
    if word.relation == "advmod":
        return word.id < predicate.id and word.upos != "PART"
    if word.relation == "obl":
        return predicate.upos == "ADJ"
    if word.relation != "conj":
        return True
    return word.upos not in ("VERB", "AUX") and not any(
        other.relation in ("cop", *_SUBJECTS) for other in its_dependents
    )
