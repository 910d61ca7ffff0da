"""The company that a word keeps in a sentence, and which of an entry's AMID lists is closest to it."""

from collections.abc import Sequence
from functools import lru_cache

from translator.errors import quoted
from translator.semantics.associations import SAME_WORD, Bag, associations_of
from translator.semantics.likeness import Likeness
from translator.text import fold
from translator.trees.sentence import UNKNOWN, Sentence, Word

# Stands for the word itself, as in a dictionary: "sales ~", "~ of".
ITSELF = "~"
# A list without rivals must be this close. Unrelated words reach half of it by chance.
LEAST_ALONE = 0.1
_NEARNESS = 2
_WORDS_NAMED = 3
Words = tuple[str, ...]


def company_of(sentence: Sentence, ids: range, language: str) -> Bag:
    """The other words' lemmas, the nearer the weightier, and the pairs with the word on either side."""
    associations, words = associations_of(language), sentence.words
    own = {_lemma(words[number - 1]) for number in ids}
    weights: dict[str, float] = {}
    for word in words:
        if (lemma := _lemma(word)) not in own:
            distance = max(ids[0] - word.id, word.id - ids[-1])
            weight = associations.weight(lemma) * (1 + _NEARNESS / distance**0.5)
            weights[lemma] = max(weight, weights.get(lemma, 0))
    if ids[0] > 1:
        weights[f"{_lemma(words[ids[0] - 2])} {ITSELF}"] = 1
    if ids[-1] < len(words):
        weights[f"{ITSELF} {_lemma(words[ids[-1]])}"] = 1
    return Bag(weights, associations)


@lru_cache(maxsize=5_000)
def bag_of(words: Words, language: str) -> Bag:
    associations = associations_of(language)
    return Bag({word: associations.weight(word) for word in map(fold, words)}, associations)


def closest(company: Bag, lists: Sequence[Words], language: str) -> Words | None:
    """The first of equals; None if none is close enough."""
    best = max(lists, key=lambda words: company.closeness(bag_of(words, language)))
    return best if company.closeness(bag_of(best, language)) > LEAST_ALONE * (len(lists) == 1) else None


def is_amid(company: Bag, words: Words, rivals: Sequence[Words], language: str) -> Likeness:
    lists = list(dict.fromkeys((*rivals, words)))
    best, bag = closest(company, lists, language), bag_of(words, language)
    own = f"{company.closeness(bag):.2f}"
    if best == words:
        return Likeness(True, f"stands amid such words (closeness {own}), above all {_telling(company, bag, language)}")
    if best is None:
        return Likeness(False, f"stands amid other words (closeness {own})")
    rival = bag_of(best, language)
    return Likeness(
        False,
        f"is closer to the list that begins with {quoted(best[0])} ({company.closeness(rival):.2f} against {own}), "
        f"above all through {_telling(company, rival, language)}",
    )


def _telling(company: Bag, listed: Bag, language: str) -> str:
    vector = associations_of(language).vector
    shares = {
        word: weight * (float(vector(word) @ listed.vector) + SAME_WORD * listed.weights.get(word, 0))
        for word, weight in company.weights.items()
    }
    return ", ".join(quoted(word) for word in sorted(shares, key=lambda word: -shares[word])[:_WORDS_NAMED])


def _lemma(word: Word) -> str:
    return fold(word.form if word.lemma in (UNKNOWN, "") else word.lemma)
