"""Cues: what in a sentence speaks for a sense, each as a condition of the entry language."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from translator.dictionaries.articles import Article
from translator.dictionaries.patterns import INDIRECT, OBJECT, PREPOSITIONAL, Slot, grammar_of
from translator.rules.tokens import string_literal
from translator.semantics.vocabulary import vocabulary_of

_INDICATOR_PARTS = re.compile("[,;/]")
_MOST_TYPICAL_WORDS = 8


class Cue(NamedTuple):
    """`weight` is how far it lifts a translation, one point being a tenfold frequency. `slot` is the one it tests."""

    name: str
    condition: str
    weight: float
    slot: str = ""


class Guards(NamedTuple):
    """Conditions under which a verb's two words are not the headword: "lie in the sun", "it was released"."""

    preposition: str = ""
    auxiliary: str = ""


NO_GUARDS = Guards()
TRANSITIVE = Cue("transitive", "Call OBJECT", 0.4, OBJECT)
INTRANSITIVE = Cue("intransitive", "not Call OBJECT", 0.2)
_OF_SLOT = {
    INDIRECT: Cue("recipient", "Call INDIRECT-OBJECT", 1.0, INDIRECT),
    "fin": Cue("that", "Call THAT-CLAUSE", 1.0, "fin"),
    "wh": Cue("question", "Call WH-CLAUSE", 1.0, "wh"),
    "inf": Cue("infinitive", "Call INFINITIVE", 1.0, "inf"),
    "ing": Cue("gerund", "Call GERUND", 1.0, "ing"),
}
_OF_FILLER = {
    "person": Cue("object-human", "Call OBJECT (HUMAN)", 0.7, OBJECT),
    "self": Cue("reflexive", "CN has OBJECT ((REFLEX Yes))", 2.0, OBJECT),
}
# Whom an indicator is about: the cue's name, and the relation that finds the word.
_SUBJECT, _OBJECT = ("subject", "SUBJECT"), ("object", "OBJECT")
_OF_CATEGORY = {"ADJ": ("noun", "N-of-ADJ"), "NOUN": ("with", "Brother")}


def slot_cues(slot: Slot) -> list[Cue]:
    """Any one of them shows that the slot is filled."""
    if slot.kind == PREPOSITIONAL:
        return [_preposition(each) for each in slot.prepositions]
    return [_OF_FILLER.get(slot.filler, TRANSITIVE) if slot.kind == OBJECT else _OF_SLOT[slot.kind]]


def object_or_clause(clauses: Sequence[str]) -> str:
    return " or ".join(cue.condition for cue in (TRANSITIVE, *(_OF_SLOT[each] for each in clauses)))


def guards_of(article: Article, language: str) -> Guards:
    grammar, words = grammar_of(language), article.headword.split()
    if article.category != "VERB" or len(words) != 2:
        return NO_GUARDS
    verb, second = map(string_literal, words)
    if words[1] in grammar.particles:
        return Guards(preposition=f"not Call BARE-PARTICLE ({second})")
    if words[0] in grammar.auxiliaries:
        return Guards(auxiliary=f"CN ((CAT VERB)) and not CN ((BASE {verb}))")
    return NO_GUARDS


def object_cue(noun: str, language: str) -> Cue:
    """A plural is meant as written: to eat one's words."""
    vocabulary = vocabulary_of(language)
    attribute = "FORM" if vocabulary and any(map(vocabulary.listed, vocabulary.singulars(noun))) else "BASE"
    return Cue(f"object-{noun}", f"CN has OBJECT (({attribute} {string_literal(noun)}))", 4.0, OBJECT)


@lru_cache(maxsize=1_000)
def domain_cue(domain: str) -> Cue:
    return Cue(domain, f"CN ((DOMAIN {string_literal(domain)}))", 3.5)


@lru_cache(maxsize=50_000)
def indicator_cues(indicator: str, category: str | None, is_transitive: bool, language: str) -> tuple[Cue, ...]:
    """Of an indicator that names typical nouns. One that explains the sense in other words gives none."""
    grammar = grammar_of(language)
    first, _, rest = indicator.partition(" ")
    is_owner = bool(rest) and first == grammar.typical
    nouns = list(_nouns(rest if is_owner else indicator, language))
    if category == "VERB":
        role, relation = _OBJECT if is_transitive and not is_owner else _SUBJECT
    elif category in _OF_CATEGORY:
        role, relation = _OF_CATEGORY[category]
    else:
        return ()
    if not nouns or not all(nouns):
        return ()
    slot, cues = OBJECT if role == "object" else "", []
    if words := [noun for noun in nouns if noun not in grammar.features][:_MOST_TYPICAL_WORDS]:
        condition = f"CN has {relation} ((LIKE {' '.join(map(string_literal, words))}))"
        cues.append(Cue(f"{role}-{words[0]}", condition, 3.0, slot))
    for noun in nouns:
        if noun in grammar.features and category != "NOUN":
            feature = grammar.features[noun]
            condition = f"CN has {relation} (({feature.lstrip('-')} {'-' if feature[0] == '-' else '+'}))"
            cues.append(Cue(f"{role}-{noun}", condition, _feature_weight(feature), slot))
    return tuple(cues)


def _feature_weight(feature: str) -> float:
    # Most subjects are people or things, so those tell little.
    return 0.5 if feature == "HUMAN" or feature.startswith("-") else 3.0


@lru_cache(maxsize=1_000)
def _preposition(word: str) -> Cue:
    return Cue(word, f"Call PREP-OBJECT ({string_literal(word)})", 1.0, f"{PREPOSITIONAL}:{word}")


def _nouns(indicator: str, language: str) -> Iterator[str]:
    """Each of the indicator's parts: a noun, or empty where it is something else."""
    grammar, vocabulary = grammar_of(language), vocabulary_of(language)
    words = ("," if word in grammar.joiners else word for word in indicator.split())
    for part in _INDICATOR_PARTS.split(" ".join(words)):
        if noun := " ".join(word for word in part.lower().split() if word not in grammar.determiners):
            singulars = (noun, *vocabulary.singulars(noun)) if vocabulary else (noun,)
            known = (each for each in singulars if each in grammar.features or (vocabulary and vocabulary.listed(each)))
            yield next(known, "")
