"""What a proper name names. A tagger's entity type is often wrong, so it only breaks ties."""

import re
from typing import NamedTuple

from translator.semantics.inventory import with_implied
from translator.semantics.vocabulary import (
    COMMON_GIVEN_NAME,
    COMMON_SURNAME,
    GIVEN_NAME,
    NO_FEATURES,
    SURNAME,
    Features,
    Vocabulary,
    by_suffix,
    name_key,
)
from translator.text import fold
from translator.trees.sentence import Sentence, Word

_NAME_PARTS = frozenset({"flat", "compound", "amod", "nmod:desc"})
_DETERMINERS = frozenset({"det", "nummod", "nmod:poss"})
_PARTICIPANTS = frozenset({"nsubj", "obj", "iobj", "vocative"})
# IBM, eBay, AT&T, 3M, example.com
_BRAND_SPELLING = re.compile(r"^[A-Z.]{3,}$|^[A-Z]{2}$|^[a-z]+[A-Z]|[\d&@/]|\w\w\.\w")
_LONGEST_ACRONYM = 3
_NAMEABLE = frozenset({"HUMAN", "PLACE", "ORGANIZATION", "EVENT", "TIME", "SOFTWARE", "VEHICLE"})


class Name(NamedTuple):
    """A name's words, and what its sentence says about it."""

    forms: tuple[str, ...]
    keys: tuple[str, ...]
    has_determiner: bool
    prepositions: frozenset[str]
    governor: str
    is_participant: bool
    tagged_as: Features


def name_features(word: Word, sentence: Sentence, vocabulary: Vocabulary) -> Features:
    """The features of the name that the word heads, or is a `flat` part of."""
    while word.relation == "flat" and word.head and sentence.words[word.head - 1].upos in ("PROPN", "NOUN"):
        word = sentence.words[word.head - 1]
    name = _name_at(word, sentence, vocabulary)
    known = vocabulary.names.things.get(" ".join(name.keys))
    # A determiner points to WordNet's sense: the Amazon, a German.
    if known and ("PLACE" in known or not name.has_determiner or not _listed(" ".join(name.forms), vocabulary)):
        return known
    return _long_name(name, vocabulary) if len(name.keys) > 1 else _single_name(name, vocabulary)


def is_mistagged_name(word: Word, sentence: Sentence, vocabulary: Vocabulary) -> bool:
    """Whether a word tagged as a common noun is a name, as happens where a capital proves nothing."""
    if not word.form.istitle():
        return False
    name = _name_at(word, sentence, vocabulary)
    lists, key = vocabulary.names, name_key(word.form)
    if name.has_determiner or (key in lists.mass_nouns and not word.entity):
        return False
    labels = lists.labels(key)
    if not vocabulary.common_noun(key):
        return bool(labels) or key in lists.things or not vocabulary.guessed_noun(key)
    if len(name.keys) > 1:
        first = name.keys[0]
        is_introduced = first in lists.titles or COMMON_GIVEN_NAME in lists.labels(first)
        return is_introduced and SURNAME in lists.labels(name.keys[-1])
    if word.relation == "compound":
        return False
    # A singular count noun needs a determiner, so a bare one that is also a name is that name.
    return (
        COMMON_GIVEN_NAME in labels
        or (bool(labels) and "HUMAN" in name.tagged_as)
        or "ORGANIZATION" in lists.things.get(key, NO_FEATURES)
    )


def _name_at(head: Word, sentence: Sentence, vocabulary: Vocabulary) -> Name:
    dependents = [word for word in sentence.words if word.head == head.id]
    parts = _parts(head, sentence)
    return Name(
        forms=tuple(part.form for part in parts),
        keys=tuple(name_key(part.form) for part in parts),
        has_determiner=any(word.deprel in _DETERMINERS and word.id < head.id for word in dependents),
        prepositions=frozenset(fold(word.form) for word in dependents if word.relation == "case"),
        governor=fold(sentence.words[head.head - 1].lemma) if head.head else "",
        is_participant=head.relation in _PARTICIPANTS,
        tagged_as=vocabulary.names.entities.get(fold(head.entity), NO_FEATURES),
    )


def _parts(head: Word, sentence: Sentence) -> list[Word]:
    """The words of the name, in order."""
    parts = [head]
    for part in parts:
        parts.extend(word for word in sentence.words if word.head == part.id and _is_part(word))
    return sorted(parts)


def _is_part(word: Word) -> bool:
    if word.relation not in _NAME_PARTS and word.deprel not in _NAME_PARTS:
        return False
    return word.upos == "PROPN" or word.relation == "flat" or word.form[:1].isupper()


def _long_name(name: Name, vocabulary: Vocabulary) -> Features:
    return (
        _listed(" ".join(name.forms), vocabulary)
        or _by_designator(name, vocabulary)
        or (_person() if _is_full_name(name, vocabulary) else _by_last_word(name, vocabulary))
    )


def _by_designator(name: Name, vocabulary: Vocabulary) -> Features:
    """The features given by a title, or by a word such as `Lake` or `Inc`."""
    lists = vocabulary.names
    first, (before_last, last) = name.keys[0], name.keys[-2:]
    if first in lists.honorifics:
        return _person()
    if last in lists.last_words:
        is_introduced = before_last in lists.titles or GIVEN_NAME in lists.labels(before_last)
        is_surname = COMMON_SURNAME in lists.labels(last) and not (name.has_determiner or _is_located(name, vocabulary))
        return _person() if is_introduced and is_surname else lists.last_words[last]
    if not lists.titles.isdisjoint(name.keys[:-1]):
        return _person()
    return lists.first_words.get(first, NO_FEATURES)


def _is_full_name(name: Name, vocabulary: Vocabulary) -> bool:
    """Whether the words look like a given name and a surname."""
    lists = vocabulary.names
    first, last = name.keys[0], name.keys[-1]
    is_surname, last_noun = SURNAME in lists.labels(last), vocabulary.common_noun(last)
    if any(COMMON_GIVEN_NAME in lists.labels(key) for key in name.keys[:-1]):
        return is_surname or not (name.has_determiner or last_noun & _NAMEABLE)
    is_thing = first in lists.things or vocabulary.common_noun(first) or _begins_with_place(name, vocabulary)
    return is_surname and not (is_thing or name.has_determiner or _is_located(name, vocabulary))


def _by_last_word(name: Name, vocabulary: Vocabulary) -> Features:
    lists = vocabulary.names
    last = name.keys[-1]
    noun, brand = vocabulary.common_noun(last), lists.things.get(name.keys[0], NO_FEATURES)
    if brand and "PLACE" not in brand and not noun & _NAMEABLE:
        return lists.things.get(last, brand)
    if noun and (name.has_determiner or SURNAME not in lists.labels(last)):
        return noun if noun & _NAMEABLE else _organization()
    return lists.things.get(last) or _single_name(name._replace(forms=name.forms[-1:], keys=(last,)), vocabulary)


def _single_name(name: Name, vocabulary: Vocabulary) -> Features:
    (form,), (key,) = name.forms, name.keys
    labels = vocabulary.names.labels(key)
    listed, noun = _listed(form, vocabulary), vocabulary.common_noun(key)
    if name.has_determiner:
        return _determined_name(name, listed, noun, vocabulary)
    if key in vocabulary.names.titles:
        return _person()
    if listed and "HUMAN" not in listed:
        return _person() if _is_namesake(name, listed, vocabulary) else listed
    if listed or labels & {GIVEN_NAME, COMMON_SURNAME} or (labels and not noun and not _is_acronym(form)):
        is_town = _is_located(name, vocabulary) and "PLACE" in name.tagged_as and COMMON_GIVEN_NAME not in labels
        return _place() if is_town else listed or _person()
    if noun and not _is_acronym(form):
        return _person() if "HUMAN" in name.tagged_as else vocabulary.names.last_words.get(key, noun)
    return _unknown_name(name, vocabulary)


def _is_namesake(name: Name, thing: Features, vocabulary: Vocabulary) -> bool:
    """Whether a name that WordNet gives to a thing, such as a month or a town, means a person here."""
    labels = vocabulary.names.labels(name.keys[0])
    if _is_located(name, vocabulary) or _is_acronym(name.forms[0]):
        return False
    if "TIME" in thing:
        return COMMON_GIVEN_NAME in labels and (name.is_participant or "HUMAN" in name.tagged_as)
    if "PLACE" not in thing:
        return bool(labels & {GIVEN_NAME, COMMON_SURNAME}) or (bool(labels) and "HUMAN" in name.tagged_as)
    if COMMON_GIVEN_NAME in labels:
        return not _is_destination(name, vocabulary)
    if COMMON_SURNAME in labels:
        return "PLACE" not in name.tagged_as
    return bool(labels) and "HUMAN" in name.tagged_as


def _determined_name(name: Name, listed: Features, noun: Features, vocabulary: Vocabulary) -> Features:
    """People's names take no determiner, except for a family's and after a possessive."""
    key = name.keys[0]
    if name.forms[0].isupper():
        return listed or noun or _organization()
    if listed and not ("HUMAN" in listed and noun):
        return listed
    for singular in vocabulary.singulars(name.forms[0]):
        if COMMON_SURNAME in vocabulary.names.labels(name_key(singular)):
            return _person()
    if noun:
        return noun
    if GIVEN_NAME in vocabulary.names.labels(key):
        return _person()
    return name.tagged_as if name.tagged_as and "HUMAN" not in name.tagged_as else _organization()


def _unknown_name(name: Name, vocabulary: Vocabulary) -> Features:
    (form,), (key,) = name.forms, name.keys
    if not any(character.isalpha() for character in form):
        return NO_FEATURES
    if found := by_suffix(key, vocabulary.names.suffixes):
        return found
    if _BRAND_SPELLING.search(form):
        return _organization()
    if _is_located(name, vocabulary) or _is_destination(name, vocabulary):
        return _organization() if "ORGANIZATION" in name.tagged_as else _place()
    return _person()


def _listed(text: str, vocabulary: Vocabulary) -> Features:
    """WordNet's sense of a name as written, or with the usual capitals, or in the singular."""
    for spelling in (text, text.rstrip("."), text.title(), *vocabulary.singulars(text)):
        if not spelling.islower() and (found := vocabulary.listed(spelling)):
            return found
    return NO_FEATURES


def _is_acronym(form: str) -> bool:
    return form.isupper() and len(form) <= _LONGEST_ACRONYM


def _begins_with_place(name: Name, vocabulary: Vocabulary) -> bool:
    return "PLACE" in _listed(name.forms[0], vocabulary)


def _is_located(name: Name, vocabulary: Vocabulary) -> bool:
    return bool(name.prepositions & vocabulary.names.place_prepositions)


def _is_destination(name: Name, vocabulary: Vocabulary) -> bool:
    return bool(name.prepositions) and name.governor in vocabulary.names.place_governors and "PLACE" in name.tagged_as


def _person() -> Features:
    return with_implied(["HUMAN"])


def _place() -> Features:
    return with_implied(["PLACE"])


def _organization() -> Features:
    return with_implied(["ORGANIZATION", "ABSTRACT"])
