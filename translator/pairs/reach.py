"""Which sentences a change of items can translate differently, without translating them.

A sentence is translated from its *offer*: the links, derived ones too, that its words could use. It keeps its
translations while its offer stays the same, unless entries choose among targets or schemas among readings.
"""

from collections.abc import Collection, Hashable, Iterable, Iterator
from functools import cache

from translator.grammar.packing import shape_of
from translator.grammar.work import TooMuch
from translator.items.kinds import Entry, Item, Kind
from translator.items.sign_kinds import Link, LinkRule, SignItem
from translator.items.source import MemorySource
from translator.items.targets import targets_of
from translator.lexemes.lattice import Lattice
from translator.lexemes.pairings import Pairing
from translator.lexemes.wordlist import Offer, Wordlist, Wordlists
from translator.lexicon import Lexicon
from translator.signs.syntax import Member, word_of
from translator.text import pieces, searchable
from translator.transfer.schemas import Schemas

_OF_WORDS: tuple[Kind, ...] = ("sign", "lexical-rule")
_ANY_SENTENCE = frozenset[str]()


class Reach:
    """For one direction. `items` are the changed ones, as they were and as they would be.

    `terms` are those that the change reaches in word choice.
    """

    def __init__(
        self,
        items: Collection[Item],
        terms: Iterable[str],
        old: Lexicon,
        new: Lexicon,
        reverse: bool,
        wordlists: Wordlists = Wordlist,
    ) -> None:
        self._needs = {each for item in items for each in _needs(item, int(reverse))}
        # Entries run only on the way there.
        self._terms = set() if reverse else set(map(searchable, terms))
        self._kinds = {item.kind for item in items}
        self._wordlists = wordlists(old, reverse), wordlists(new, reverse)
        self._words = self._wordlists[0]
        self._schemas = Schemas(MemorySource("", items), self._words.language)
        self._essence = cache(_essence)

    def has(self, text: str) -> bool:
        if not (self._needs or self._terms):
            return False
        try:
            lattice = Lattice(text, self._words.language)
        except TooMuch:
            return False
        if _ANY_SENTENCE not in self._needs:
            words = self._words.words_of(lattice)
            if not (self._has_term(words) or any(each <= words for each in self._needs)):
                return False
        # Only a parse would tell which names and figures need a link to themselves, so all get one.
        old, new = (each.with_unchanged(each.offer(lattice), lattice, lattice.tokens) for each in self._wordlists)
        if list(map(self._essence, old.pairings)) != list(map(self._essence, new.pairings)):
            return True
        return self._may_choose_otherwise(old) or self._may_choose_otherwise(new) or self._is_governed(new)

    def _has_term(self, words: Iterable[str]) -> bool:
        return not self._terms.isdisjoint(piece for word in words for piece in pieces(word))

    def _may_choose_otherwise(self, offer: Offer) -> bool:
        """An offer has only an entry's default target. The links to its others are made from signs and rules too."""
        return offer.has_entries and (
            self._has_term(offer.words) or not self._kinds.isdisjoint((*_OF_WORDS, "link-rule"))
        )

    def _is_governed(self, offer: Offer) -> bool:
        signs = (unit.lexeme.sign for each in offer.pairings for unit in each.source)
        return any(map(self._schemas.governs, signs))


def _needs(item: Item, side: int) -> Iterator[frozenset[str]]:
    """Sets of words. The item can be in a sentence's offer only if the sentence has all of some set."""
    if isinstance(item, Link):
        yield _words(item.written.sides[side])
    elif isinstance(item, LinkRule):
        pattern, output = item.written
        yield _words(each for each in output.sides[side] if each.name != pattern[side].name)
    elif isinstance(item, SignItem):
        yield _ANY_SENTENCE
    elif isinstance(item, Entry) and side:
        yield from (frozenset(searchable(each.text).split()) for each in targets_of(item))


def _words(members: Iterable[Member]) -> frozenset[str]:
    return frozenset(searchable(" ".join(word_of(each.name) for each in members if not each.is_context)).split())


def _essence(pairing: Pairing) -> Hashable:
    """All of a link that bears on a translation, in a form that compares across lexicons."""
    link, lexemes = pairing.link, [unit.lexeme for unit in (*pairing.source, *pairing.target)]
    members = tuple((each.sign.name, *each[1:]) for side in link.sides for each in side)
    forms = tuple((each.key, each.model, each.irregular) for each in lexemes)
    return link.stored.kind, link.stored.key, link.rules, members, forms, shape_of(link.structure).key
