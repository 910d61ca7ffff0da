"""Parses sentences with a grammar."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from translator import limits
from translator.grammar.chart import Chart, prepare
from translator.grammar.edges import Derivation, Forest
from translator.grammar.orthography import spelt
from translator.grammar.packing import Needed
from translator.grammar.rules import Entry, Grammar
from translator.grammar.words import Vocabulary
from translator.grammar.work import TooMuch, Work
from translator.signs.descriptions import IllFormed
from translator.signs.structures import Node, Path, copy
from translator.signs.unifier import Clash, Unifier


class Parse(NamedTuple):
    """`unknown` are the words that no entry gives, with or without lexical rules."""

    words: list[str]
    unknown: list[str]
    readings: Forest


class Parser:
    """Threads may share one."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._vocabulary = Vocabulary(grammar)
        # What packing must not hide is learnt as sentences show it.
        self._needed: frozenset[Path] = frozenset()
        self._rules = prepare(grammar, self._needed)

    def parse(self, text: str) -> Parse:
        """Raises `TooMuch` at a limit."""
        if len(text) > limits.SENTENCE_CHARACTERS:
            raise TooMuch(f"The sentence has more than {limits.SENTENCE_CHARACTERS:,} characters.")
        words = self._vocabulary.words(text)
        if len(words) > limits.PARSED_WORDS:
            raise TooMuch(f"The sentence has more than {limits.PARSED_WORDS:,} words.")
        while True:
            try:
                return self._parse(words)
            except Needed as needed:
                self._needed |= {needed.path}
                self._rules = prepare(self.grammar, self._needed)
            except RecursionError:
                raise TooMuch("The sentence's structures are nested too deeply.") from None

    def _parse(self, words: list[str]) -> Parse:
        work = Work()
        chart = Chart(self.grammar, self._rules, words, work)
        respellings = {word: self._vocabulary.respellings(word, work) for word in dict.fromkeys(words)}
        matches = [list(self._vocabulary.matches(words, last, respellings[word])) for last, word in enumerate(words)]
        covered = {index for last, some in enumerate(matches) for each in some for index in range(each.start, last + 1)}
        if len(covered) == len(words):
            for last, word in enumerate(words):
                chart.add_word(last, matches[last], respellings[word])
            covered = chart.covered
        unknown = dict.fromkeys(word for index, word in enumerate(words) if index not in covered)
        return Parse(words, list(unknown), Forest(chart.readings()))


def sign_of(derivation: Derivation, grammar: Grammar) -> Node:
    """A reading's whole structure. Its daughters are in it, with all that the sentence says about them."""
    return built(derivation, [sign_of(each, grammar) for each in derivation.daughters], grammar)


def built(derivation: Derivation, daughters: Sequence[Node], grammar: Grammar, without: Collection[str] = ()) -> Node:
    """The structure at the top of a derivation, from those of its daughters."""
    source = derivation.source
    if isinstance(source, Entry):
        return copy(source.sign)
    unifier = Unifier(grammar.types)
    clashes = (unifier.merge(slot, daughter) for slot, daughter in zip(source.daughters, daughters, strict=True))
    sign = next(filter(None, clashes), None) or unifier.result(source.sign, without)
    if isinstance(sign, Clash):
        raise IllFormed.of(sign)
    return spelt(sign, grammar.orthography, derivation.words, grammar.types) if source.spelling else sign
