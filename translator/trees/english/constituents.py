"""A bracketed phrase, and the relation, in spaCy's labels, that each of its sons has to its head."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from translator.trees.english.arguments import is_time
from translator.trees.english.tables import table
from translator.trees.english.tokens import SUBJECTS, Token

OTHER = "other"
_CLAUSES = ("S", "SBAR")
_LIKE_NOUN_PHRASES = ("noun", "wh", "possessor")


@dataclass(eq=False, slots=True)
class Constituent:
    """A word or a closed phrase. `kind` is one of brackets.toml's; `first` is its first word."""

    label: str
    kind: str
    functions: frozenset[str]
    head: Token
    first: Token

    @classmethod
    def of_word(cls, token: Token) -> "Constituent":
        return cls(token.tag, kind_of(token.tag), frozenset(), token, token)


def kind_of(label: str) -> str:
    return _kinds().get(label, OTHER)


@cache
def _kinds() -> dict[str, str]:
    return {label: kind for kind, labels in table("brackets")["kinds"].items() for label in labels}


def relation(kind: str, son: Constituent, head: Constituent, sons: Sequence[Constituent]) -> str:
    """The relation of `son` to `head` among the `sons` of a phrase of this kind."""
    if kind in ("S", "VP") and (marked := _by_function_tag(son)):
        return marked
    before = son.head.id < head.head.id
    relations = table("brackets")["relations"]
    own = relations.get("NP" if kind in _LIKE_NOUN_PHRASES else kind, {})
    entry = own.get(son.kind) or relations[OTHER][son.kind]
    label: str = entry if isinstance(entry, str) else entry[0 if before else 1]
    if son.kind in _CLAUSES:
        return _clause_relation(label, kind, son, head, sons)
    if label == "cc" and before and son.head.is_a("preconjunction"):
        return "preconj"
    if label == "det" and son.head.is_a("preconjunction") and head.head.dependent("conj"):
        return "preconj"
    if kind == "S" and son.kind == "adjective" and before and son.head.is_wh:
        return "dep"
    if kind == "NP" and son.kind == "aside" and son.head.is_nominal and not before:
        return "appos"
    if label == "appos" and is_time(son.head):
        return "npadvmod"
    if label == "compound" and head.head.tag == "$":
        return "nummod"
    if label == "pobj" and son.kind == "adverb" and any(other.kind == "NP" for other in sons):
        return "advmod"
    return label


def _by_function_tag(son: Constituent) -> str:
    group = "clause" if son.kind in _CLAUSES else son.kind
    by_tag: dict[str, str] = table("brackets")["functions"].get(group, {})
    return next((label for tag, label in by_tag.items() if tag in son.functions), "")


def _clause_relation(label: str, kind: str, son: Constituent, head: Constituent, sons: Sequence[Constituent]) -> str:
    """Tell subject, complement, adverbial and relative clauses apart, which the table cannot do by kinds alone."""
    clause = son.head
    if label == "relcl":
        return _noun_clause_relation(head, clause)
    if kind == "S" and clause.id < head.head.id and head.kind == "VP":
        has_subject = any(other.kind in ("NP", "noun") or "SBJ" in other.functions for other in sons)
        if not has_subject and head.head.is_finite and sons[sons.index(son) + 1].label != ",":
            return "csubj"
    if label != "ccomp":
        return label
    if son.kind == "SBAR":
        return "ccomp" if _opens_complement(son.first, head.head) else "advcl"
    is_set_off = kind == "S" or sons[sons.index(son) - 1].label == ","
    is_bare = not (clause.is_finite or clause.dependent(*SUBJECTS))
    return "advcl" if is_set_off and is_bare and not head.head.is_a("reporting_verb") else label


def _opens_complement(opener: Token, verb: Token) -> bool:
    if opener.is_a("question_opener"):
        return verb.is_a("question_verb") and not verb.dependent("acomp", "attr", "prep")
    return opener.is_a("complement_opener") or opener.label not in ("mark", "advmod")


def _noun_clause_relation(noun: Constituent, clause: Token) -> str:
    """Parsers often tag a relative "that" as a subordinator; a gap in the clause gives it away."""
    marker = clause.dependent("mark")
    if marker is None:
        return "relcl"
    may_lack_object = noun.kind == "NP" and not clause.dependent("dobj", "attr", "acomp", "ccomp", "xcomp")
    has_gap = not clause.dependent(*SUBJECTS) or (may_lack_object and not noun.head.is_a("content_noun"))
    if marker.is_a("complementizer") and clause.is_finite and has_gap:
        marker.tag, marker.label = "WDT", "dep"
        return "relcl"
    return "acl"
