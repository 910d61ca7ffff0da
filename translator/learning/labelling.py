"""Turns a table's rows into occurrences: finds the word in its sentence, or its target in the translation."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from operator import eq

from translator.items.targets import target_texts
from translator.learning.cues import CONTENT
from translator.learning.occurrences import Occurrence
from translator.learning.tables import Line
from translator.learning.trials import entry_of
from translator.lexicon import Lexicon
from translator.morphology.inflection import inflector_of
from translator.select import select
from translator.semantics.nyms import nyms_of
from translator.text import fold, pieces, searchable
from translator.trees.phrases import Node, Tree

# Without paradigms, two words are one if they share so many letters and differ only in so short an ending.
_STEM, _ENDING = 4, 3


def labelled(line: Line, tree: Tree, lexicon: Lexicon) -> list[tuple[str, Occurrence]]:
    """Each with its headword. None if the sentence lacks the word, or the translation decides nothing."""
    if not line.word:
        return list(_by_translation(line, tree, lexicon))
    span = _span(pieces(line.word), tree.leaves)
    if not span:
        return []
    ids = [leaf.word.id for leaf in span]
    head = next(leaf for leaf in reversed(span) if leaf.word.head not in ids)
    headword = _headword(line.word, head, lexicon) if len(span) == 1 else line.word
    return [(headword, Occurrence(tree, head.word.id, line.target, line=line.place.line))]


def _span(spelling: tuple[str, ...], leaves: Sequence[Node]) -> Sequence[Node]:
    """The first words that spell it, each by its form or its lemma."""
    for start in range(len(leaves)):
        rest = spelling
        for end in range(start, len(leaves)):
            spellings = map(pieces, (leaves[end].word.form, leaves[end].word.lemma))
            own = next((each for each in spellings if each and rest[: len(each)] == each), None)
            if own is None:
                break
            if not (rest := rest[len(own) :]):
                return leaves[start : end + 1]
    return ()


def _headword(written: str, leaf: Node, lexicon: Lexicon) -> str:
    """The lemma, unless the word as written is a noun of its own, as "glasses" is."""
    nyms = nyms_of(lexicon.source.code)
    if leaf.category != "VERB" and nyms and nyms.senses(fold(written)):
        return fold(written) if written.islower() or leaf.word.upos != "PROPN" else written
    lemma = leaf.word.lemma
    return written if fold(lemma) == written or not pieces(lemma) else lemma


def _by_translation(line: Line, tree: Tree, lexicon: Lexicon) -> Iterator[tuple[str, Occurrence]]:
    """Only where one candidate is found, and no other word of the sentence could have given it."""
    language, found = lexicon.target.code, {}
    words = [each for each in pieces(line.target) if any(map(str.isalnum, each))]
    for leaf, choice in zip(tree.leaves, select(tree, lexicon), strict=True):
        is_content = leaf.category in CONTENT and leaf.word.relation != "aux"
        if is_content and choice.entry and choice.decided_by == leaf.word.id:
            entry = entry_of(choice.entry.text)
            candidates = target_texts(entry)
            found[leaf] = entry, len(candidates), _present(candidates, words, language)
    claims = Counter(target for _, _, present in found.values() for target in present)
    for leaf, (entry, choices, present) in found.items():
        if choices > 1 and len(present) == 1 and claims[present[0]] == 1:
            yield entry.headword, Occurrence(tree, leaf.word.id, present[0], line=line.place.line)


def _present(candidates: Sequence[str], words: Sequence[str], language: str) -> list[str]:
    """Of two that the same words could stand for, the longer; and one as written before one by its stem."""
    found = {each: parts for each in candidates if (parts := _parts(each, language)) and _has(parts, words, language)}
    longest = [each for each, parts in found.items() if not any(set(parts) < set(other) for other in found.values())]
    exact = [each for each in longest if set(found[each]) <= set(words)]
    return [
        each
        for each in longest
        if each in exact or not any(_has(found[each], found[other], language) for other in exact)
    ]


def _parts(target: str, language: str) -> list[str]:
    inflector = inflector_of(language)
    plain = (inflector and inflector.without_pronoun(target)) or target
    return [each for each in pieces(plain) if any(map(str.isalnum, each))]


def _has(parts: Sequence[str], words: Sequence[str], language: str) -> bool:
    return all(any(_is_form_of(word, part, language) for word in words) for part in parts)


def _is_form_of(word: str, lemma: str, language: str) -> bool:
    if word == lemma:
        return True
    if inflector_of(language):
        return lemma in _lemmas(word, language)
    word, lemma = searchable(word), searchable(lemma)
    shared = sum(takewhile(bool, map(eq, word, lemma)))
    is_stem = shared >= _STEM or shared == len(lemma) >= _STEM - 1
    return is_stem and len(word) - shared <= _ENDING and len(lemma) - shared < _ENDING


@lru_cache(maxsize=100_000)
def _lemmas(word: str, language: str) -> frozenset[str]:
    inflector = inflector_of(language)
    return frozenset(fold(lemma) for lemma, _ in inflector.lemmas(word)) if inflector else frozenset()
