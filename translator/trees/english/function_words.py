"""Demotes function words: spaCy's prepositions and copulas head their phrases, UD's hang from a content word."""

from collections.abc import Sequence
from functools import cache

from translator.trees.english.tables import table
from translator.trees.english.tokens import SUBJECTS, Token, bottom_up

_PREPOSITIONAL = ("prep", "agent", "dative")
_NOMINAL_ROLES = ("nsubj", "nsubjpass", "dobj")


def demote(tokens: Sequence[Token]) -> None:
    _join_fixed_expressions(tokens)
    for step in (_demote_preposition, _name_modifier, _demote_copula):
        for token in bottom_up(tokens):
            step(token)


@cache
def _fixed_expressions() -> dict[str, list[tuple[list[str], str]]]:
    by_first_word: dict[str, list[tuple[list[str], str]]] = {}
    for role, expressions in table("syntax")["fixed"].items():
        for words in map(str.split, expressions):
            by_first_word.setdefault(words[0], []).append((words, role))
    return by_first_word


def _join_fixed_expressions(tokens: Sequence[Token]) -> None:
    for start, token in enumerate(tokens):
        for forms, role in _fixed_expressions().get(token.folded, ()):
            words = tokens[start : start + len(forms)]
            if [word.folded for word in words] == forms and token.label != "fixed" and _join(words, role):
                break


def _join(words: Sequence[Token], role: str) -> bool:
    """Hang the words from the first, if they stand together in the tree and can play the role there."""
    tops = [word for word in words if word.head not in words]
    top = tops[-1]
    children = [child for word in words for child in word.children if child not in words]
    if top.head is None or any(word.head is not top.head for word in tops):
        return False
    complements = [child for child in children if child.label in ("pobj", "pcomp", "acl") and child.id > top.id]
    fits = {
        "prep": bool(complements) and top.label not in ("acomp", "cc"),
        "mark": words[-1].label == "mark",
        "cc": top.label == "cc",
        "quantmod": top.head.tag in ("CD", "$") and top.head.id > top.id and not complements,
        "advmod": not children and top.label in ("advmod", "prep") and (top.head.is_verb or top.head.id < top.id),
    }
    if not fits[role]:
        return False
    words[0].attach(top.head, role)
    for word in words[1:]:
        word.attach(words[0], "fixed")
    for child in children:
        child.attach(words[0], "pcomp" if child in complements and child.label == "acl" else "")
    return True


def _demote_preposition(preposition: Token) -> None:
    complement = preposition.dependent("pobj", "pcomp") or _inner_phrase(preposition)
    if complement is None:
        return
    is_clause = complement.label == "pcomp" and (complement.is_verb or complement.dependent(*SUBJECTS) is not None)
    fixed = preposition.dependents("fixed")
    complement.replace(preposition, "mark" if is_clause else "case")
    for word in fixed:
        word.attach(preposition)
    for other in complement.dependents("pobj", "pcomp"):
        other.label = "dep"
    if complement.label in (*_PREPOSITIONAL, "advmod"):
        complement.label = "pclause" if is_clause else "agent" if complement.label == "agent" else "prep"


def _inner_phrase(preposition: Token) -> Token | None:
    """The phrase after the first of two prepositions: "out of the room"."""
    if preposition.label != "prep" or preposition.tag != "IN":
        return None
    for phrase in preposition.dependents("prep"):
        if any(case.id == preposition.id + 1 for case in phrase.dependents("case")):
            return phrase
    return None


def _name_modifier(token: Token) -> None:
    """UD names a modifier by what it modifies. This precedes the copula's demotion, which moves modifiers to nouns."""
    # An adjective in a noun's role stands for one: "most of the tourists".
    of_noun = token.head is not None and (token.head.is_nominal or token.head.label in _NOMINAL_ROLES)
    if token.label == "prep" or (token.label == "dative" and token.tag in ("IN", "TO")):
        token.label = "nmod" if of_noun else "obl"
    elif token.label == "agent":
        token.label = "obl:agent"
    elif token.label == "pclause":
        token.label = "acl" if of_noun else "advcl"
    elif token.label == "npadvmod":
        token.label = "nmod:unmarked" if of_noun else "obl:unmarked"


def _demote_copula(verb: Token) -> None:
    expletive = verb.dependent("expl")
    if expletive and expletive.is_a("existential"):
        if subject := verb.dependent("attr", "dobj"):
            subject.label = "nsubj"
        return
    if not (verb.is_verb and verb.is_a("copula")) or not (predicate := _predicate(verb)):
        return
    subject = verb.dependent("nsubj", "csubj")
    if predicate.label in ("ccomp", "xcomp", "advcl"):
        if subject:
            subject.label += ":outer"
    elif subject and subject.is_a("anticipatory_subject") and (clause := _extraposed(verb, predicate)):
        subject.label, clause.label = "expl", "csubj"
    predicate.replace(verb, "cop")


def _predicate(copula: Token) -> Token | None:
    after = [child for child in copula.children if child.id > copula.id]
    complements = copula.dependents("acomp") or copula.dependents("attr")
    adverbs = [word for word in copula.dependents("advmod", "prt") if word.is_a("predicate_adverb")]
    candidates = (
        *complements,
        *(word for word in after if word in adverbs or word.label == "obl"),
        *(word for word in after if word.label in ("ccomp", "xcomp")),
        *adverbs,
        *(word for word in copula.dependents("obl") if word.is_wh),
    )
    return candidates[0] if candidates else None


def _extraposed(copula: Token, predicate: Token) -> Token | None:
    """The true subject in "it is easy to see", "it is clear that he left" and "it is hard for Ron to win"."""
    for clause in (*copula.children, *predicate.dependents("ccomp")):
        is_for_clause = any(mark.is_a("infinitive_complementizer") for mark in clause.dependents("mark"))
        if clause.id > predicate.id and (clause.label in ("xcomp", "ccomp") or (is_for_clause and clause.tag == "VB")):
            return clause
    return None
