"""Learns the AMID lists: for each target, the words that keep it company."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from translator.semantics.associations import Associations, Bag, associations_of, unit
from translator.semantics.company import ITSELF, Words, closest

MOST_WORDS = 24
_MOST_TARGETS = 6
# Of the headword's nearest words, a few that lean this much to one target join its list.
_NEIGHBOURS, _LEAN, _LISTED_NEIGHBOURS = 20, 0.12, 4
# On the Zipf scale. Such a word is listed only if it stands with the target twice as often as with the others.
_FUNCTION_WORD = 5.6
# In standard deviations: a target that is this much rarer than the commonest must earn its list.
_RARER = 2
_FOLDS = 5

Sample = tuple[Bag, str]


class _Tally(NamedTuple):
    """In how many of the sentences each word stands."""

    counts: Counter[str]
    sentences: int

    @classmethod
    def of(cls, bags: Sequence[Bag]) -> "_Tally":
        return cls(Counter(word for bag in bags for word in bag.weights), len(bags))


def learn_lists(samples: Sequence[Sample], headword: str, language: str, trusted: str | None) -> dict[str, Words]:
    """By target, the usual one first. None, or at least two: the lists compete, and know nothing of frequency.

    A `trusted` target is a person's default, which rests on more than these samples. Every rival must earn its list.
    """
    counts = Counter(target for _, target in samples)
    ranked = [target for target, _ in counts.most_common()]
    usual = ranked[0] if trusted is None else trusted
    targets = list(dict.fromkeys((usual, *ranked)))[:_MOST_TARGETS]
    most = counts[usual]
    if not most:
        return {}
    rare = {
        each
        for each in targets[1:]
        if trusted is not None or most - counts[each] > _RARER * (most + counts[each]) ** 0.5
    }
    gains = _gains(samples, targets, headword, language) if rare else Counter()
    lists = _lists(samples, [each for each in targets if each not in rare or gains[each] > 0], headword, language)
    return lists if len(lists) > 1 else {}


def _gains(samples: Sequence[Sample], targets: Sequence[str], headword: str, language: str) -> Counter[str]:
    """On samples held out: how many each list wins rightly, less how many it takes from the usual target."""
    gains: Counter[str] = Counter()
    for fold in range(_FOLDS):
        seen = [each for index, each in enumerate(samples) if index % _FOLDS != fold]
        by_words = {words: target for target, words in _lists(seen, targets, headword, language).items()}
        for company, right in samples[fold::_FOLDS] if by_words else ():
            if words := closest(company, list(by_words), language):
                gains[by_words[words]] += (by_words[words] == right) - (right == targets[0])
    return gains


def _lists(samples: Sequence[Sample], targets: Sequence[str], headword: str, language: str) -> dict[str, Words]:
    associations = associations_of(language)
    bags = {target: own for target in targets if (own := [bag for bag, label in samples if label == target])}
    if len(bags) < 2:
        return {}
    centres = {target: unit(np.sum([bag.vector / bag.length for bag in own], axis=0)) for target, own in bags.items()}
    shares = {target: _shares(own) for target, own in bags.items()}
    neighbours = associations.neighbours(headword, _NEIGHBOURS)

    def listed(target: str) -> Words:
        rivals = [each for each in bags if each != target]
        others = _Tally.of([bag for each in rivals for bag in bags[each]])
        own = _Tally.of(bags[target])

        def lean(word: str) -> float:
            vector = associations.vector(word)
            return float(vector @ centres[target]) - max(float(vector @ centres[each]) for each in rivals)

        worth = {
            word: (share - max(shares[each].get(word, 0) for each in rivals) / 2) * max(0.1, 1 + 2 * lean(word))
            for word, share in shares[target].items()
            if _is_worth_reading(word, own, others, associations)
        }
        seen = sorted((word for word in worth if worth[word] > 0), key=lambda word: (-round(worth[word], 5), word))
        near = sorted((word for word in neighbours if lean(word) > _LEAN), key=lean, reverse=True)[:_LISTED_NEIGHBOURS]
        words = list(dict.fromkeys((*near, *seen)))[:MOST_WORDS]
        # The order means nothing to the test, so the reader gets the words that say most first.
        return tuple(sorted(words, key=lambda word: ITSELF in word or associations.zipf(word) > _FUNCTION_WORD))

    return {target: words for target in bags if (words := listed(target))}


def _is_worth_reading(word: str, own: _Tally, others: _Tally, associations: Associations) -> bool:
    """Not punctuation, a number, a name met once, or a function word that is there by chance."""
    seen, elsewhere = own.counts[word], others.counts[word]
    if not word.strip(f"{ITSELF} ").isalpha():
        return False
    if ITSELF in word:
        return seen > 1 and not elsewhere
    if associations.zipf(word) > _FUNCTION_WORD:
        return seen / own.sentences > 2 * elsewhere / others.sentences
    return seen > 1 or associations.knows(word)


def _shares(bags: Sequence[Bag]) -> dict[str, float]:
    """Each word's average weight. The root keeps a long sentence from counting for more than a short one."""
    shares: dict[str, float] = {}
    for bag in bags:
        for word, weight in bag.weights.items():
            shares[word] = shares.get(word, 0) + weight / math.sqrt(bag.length) / len(bags)
    return shares
