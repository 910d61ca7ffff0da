"""The semantic features that a noun or a name has unless the lexicon says otherwise."""

from collections.abc import Iterator

from translator.semantics.names import is_mistagged_name, name_features
from translator.semantics.vocabulary import NO_FEATURES, Features, Vocabulary, vocabulary_of
from translator.trees.sentence import UNKNOWN, Sentence, Word

_COMPOUNDING = frozenset({"compound", "amod", "flat", "det"})
_LONGEST_COMPOUND = 4
_DETERMINING = frozenset({"det", "nmod:poss", "nummod"})
_ANIMAL_OR_MEAT = frozenset({"ANIMAL", "FOOD"})
_ALIVE = frozenset({"ANIMAL", "ANIMATE"})


def default_features(word: Word, sentence: Sentence, language: str) -> frozenset[str]:
    """The word's features in this sentence, implied ones included."""
    if word.upos not in ("NOUN", "PROPN") or not (vocabulary := vocabulary_of(language)):
        return NO_FEATURES
    if word.upos == "PROPN" or is_mistagged_name(word, sentence, vocabulary):
        return name_features(word, sentence, vocabulary)
    lemma = word.form if word.lemma in (UNKNOWN, "") else word.lemma
    features = (
        _compound_features(word, lemma, sentence, vocabulary)
        or _noun_features(word.form, lemma, vocabulary)
        or vocabulary.guessed_noun(lemma)
    )
    return features - _ALIVE if features >= _ANIMAL_OR_MEAT and _is_mass(word, sentence) else features


def _is_mass(word: Word, sentence: Sentence) -> bool:
    """A singular without a determiner names the meat, not the animal: "he avoids chicken"."""
    if word.features.get("Number") != "Sing" or word.relation not in ("obj", "nsubj", "obl", "nmod"):
        return False
    return not any(other.head == word.id and other.deprel in _DETERMINING for other in sentence.words)


def _noun_features(form: str, lemma: str, vocabulary: Vocabulary) -> Features:
    # An acronym is not the word that it spells.
    if form.isupper() and len(form) <= 3 and (found := vocabulary.listed(form)):
        return found
    return (
        vocabulary.common_noun(lemma)
        or vocabulary.common_noun(form)
        or vocabulary.listed(lemma)
        or vocabulary.listed(lemma.capitalize())
        or vocabulary.listed(lemma.upper())
    )


def _compound_features(word: Word, lemma: str, sentence: Sentence, vocabulary: Vocabulary) -> Features:
    """The features of the longest listed compound that ends in this word."""
    found = NO_FEATURES
    for compound in compounds_ending_in(word, lemma, sentence):
        found = vocabulary.common_noun(compound) or found
    return found


def compounds_ending_in(word: Word, lemma: str, sentence: Sentence) -> Iterator[str]:
    """The word with more and more of the modifiers before it."""
    compound, members = lemma, {word.id}
    for before in reversed(sentence.words[max(0, word.id - _LONGEST_COMPOUND) : word.id - 1]):
        if before.form == "-":
            compound = f"-{compound}"
        elif before.head in members and before.relation in _COMPOUNDING:
            compound = before.form + " " * (not compound.startswith("-")) + compound
            members.add(before.id)
            yield compound
        else:
            break
