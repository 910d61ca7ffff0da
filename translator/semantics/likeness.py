"""Whether a word of a sentence is like a typical subject or object, and why."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from translator.errors import quoted
from translator.semantics.defaults import compounds_ending_in, default_features
from translator.semantics.nyms import Chain, nyms_of
from translator.semantics.vocabulary import name_key, vocabulary_of
from translator.text import fold, pieces, searchable
from translator.trees.sentence import UNKNOWN, Sentence, Word

# An untagged word may be a noun.
_NOMINAL = frozenset({"NOUN", "PROPN", "X", UNKNOWN, ""})
_CACHED = 50_000
_SHORTEST_FIRST_PART, _SHORTEST_LAST_PART = 3, 4


class Noun(NamedTuple):
    """What a word of a sentence may stand for, the longest compound first: as `written`, and as WordNet has it."""

    written: tuple[str, ...]
    listed: tuple[str, ...]
    is_nominal: bool = True
    is_person: bool = False


class Likeness(NamedTuple):
    """`reason` goes on from the word's own text: “is like …”, or why it is not."""

    holds: bool
    reason: str


def noun_of(word: Word, sentence: Sentence, language: str) -> Noun:
    lemma = word.form if word.lemma in (UNKNOWN, "") else word.lemma
    if word.upos not in _NOMINAL:
        return Noun((lemma, word.form), (), is_nominal=False)
    written = [*reversed(list(compounds_ending_in(word, lemma, sentence))), lemma]
    vocabulary = vocabulary_of(language)
    # A hot dog is no dog: its features are not those of its last word.
    last = next((each for each in written[:-1] if vocabulary and vocabulary.common_noun(each)), None)
    written = written[: written.index(last) + 1] if last else [*written, word.form]
    is_name = word.upos == "PROPN"
    listed = [*dict.fromkeys(filter(None, (_listed(each, language, is_name) for each in written)))]
    if is_name and "HUMAN" in default_features(word, sentence, language):
        # Mr Brook is no brook.
        names = tuple(each for each in listed[:1] if not each.islower())
        return Noun(tuple(written), names, is_person=True)
    if is_name and (kind := _kind_named_first(written[0], language)):
        listed = [*(each for each in listed if not each.islower()), kind]
    return Noun(tuple(written), tuple(listed or filter(None, [_last_part(lemma, language)])))


def _kind_named_first(name: str, language: str) -> str | None:
    """The River Wye is a river, whatever else a wye is. But River Street is a street."""
    vocabulary, words = vocabulary_of(language), name_key(name).split()
    if vocabulary is None or len(words) < 2 or words[-1] in vocabulary.names.last_words:
        return None
    is_telling = words[0] in vocabulary.names.first_words or words[0] in vocabulary.names.last_words
    return _listed(words[0], language) if is_telling else None


@lru_cache(maxsize=_CACHED)
def likeness(noun: Noun, typicals: Sequence[str], language: str) -> Likeness:
    own = {pieces(each) for each in noun.written}
    if same := next(
        (each for each in typicals if pieces(each) in own and not (noun.is_person and each.islower())), None
    ):
        return Likeness(True, f"is {quoted(same)} itself")
    if not noun.is_nominal:
        return Likeness(False, "is another word, and only nouns have nym chains")
    if (nyms := nyms_of(language)) is None:
        return Likeness(False, "is another word, and this language has no nym chains")
    if noun.is_person and not noun.listed:
        return Likeness(False, "is taken for a person's name")
    if not noun.listed:
        return Likeness(False, "is another word, and WordNet does not list it")
    found = [
        (chain, start, typical, end)
        for typical in typicals
        if (end := listed_noun(typical, language))
        for start in noun.listed
        if (chain := Chain(()) if start == end else nyms.chain(start, end))
    ]
    if not found:
        kind = nyms.kind_of(noun.listed[0])
        return Likeness(False, f"{kind and f'is a kind of {kind} and '}has no such nym chain within two steps")
    chain, start, typical, end = min(found, key=lambda each: len(each[0].steps))
    if not chain.steps:
        return Likeness(True, f"is like {quoted(typical)}: both stand for {end}")
    path = " → ".join((start, *chain.through, end))
    return Likeness(True, f"is like {quoted(typical)}: {path} ({', '.join(chain.steps)})")


@lru_cache(maxsize=_CACHED)
def listed_noun(text: str, language: str) -> str | None:
    """The noun under which WordNet has this text, or else its last part."""
    return _listed(text, language, is_name=not text.islower() and not text.isupper()) or _last_part(text, language)


def _listed(text: str, language: str, is_name: bool = False) -> str | None:
    nyms = nyms_of(language)
    spellings = (*[text, text.title()] * is_name, *_common_spellings(text, language), text, text.title(), text.upper())
    return next((each for each in spellings if nyms and nyms.senses(each)), None)


def _common_spellings(text: str, language: str) -> Iterator[str]:
    vocabulary, plain = vocabulary_of(language), searchable(text)
    for spelling in (fold(text), plain, plain.replace("-", " "), plain.replace("-", "").replace(" ", "")):
        yield spelling
        yield from vocabulary.singulars(spelling) if vocabulary else ()


def _last_part(text: str, language: str) -> str | None:
    """Of an unlisted compound, whether written apart, with a hyphen or as one word."""
    whole = fold(text)
    last = whole.replace("/", " ").replace("-", " ").rpartition(" ")[2]
    if last != whole:
        return _listed(last, language)
    nyms = nyms_of(language)
    cuts = range(_SHORTEST_FIRST_PART, min(len(whole) - _SHORTEST_LAST_PART + 1, 30)) if text.islower() else ()
    parts = (_listed(whole[cut:], language) for cut in cuts if nyms and nyms.senses(whole[:cut]))
    return next((each for each in parts if each and each.islower()), None)
