"""The links of a lexicon: those that are stored, and those that its link rules derive on demand."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from translator import limits
from translator.items import sign_kinds
from translator.items.notation import parse_item
from translator.items.sign_kinds import main_term, terms_of
from translator.items.source import ItemSource, StoredItem
from translator.signs.descriptions import IllFormed
from translator.signs.link_notation import SECOND
from translator.signs.syntax import word_of
from translator.transfer.core import INFLECTION, is_a
from translator.transfer.link_rules import derive
from translator.transfer.linker import Linker
from translator.transfer.links import Link, Member
from translator.transfer.matching import Query, words_of
from translator.transfer.vocabulary import Vocabulary

# Bounds the guesses at what a word is derived from, however many spelling changes there are.
_MOST_BASES = 400


@dataclass
class Found:
    """`faults` has the stored links that could not be expanded, with the cause."""

    links: list[Link] = field(default_factory=list)
    faults: list[tuple[StoredItem, str]] = field(default_factory=list)
    has_more: bool = False


class Bilexicon:
    """A view of one snapshot of a source. It never notices later edits, so make a new one for each job."""

    def __init__(self, items: ItemSource, source: str, target: str) -> None:
        self.items = items
        self.languages = source, target
        self.linker = Linker(Vocabulary(items, source), Vocabulary(items, target))

    @cached_property
    def rules(self) -> list[sign_kinds.LinkRule]:
        items = (parse_item(stored.text) for stored in self.items.every("link-rule"))
        return sorted((item for item in items if isinstance(item, sign_kinds.LinkRule)), key=lambda item: item.key)

    def vocabulary(self, language: str) -> Vocabulary:
        return next(each for each in self.linker.vocabularies if each.language == language)

    def link(self, stored: StoredItem) -> Link:
        """Raises `IllFormed` for a link that does not fit its signs."""
        item = _parsed(stored)
        return self.linker.expand(item.written, stored, item.exceptions)

    def links(self, items: Sequence[StoredItem]) -> Iterator[Link]:
        """Those that can be expanded."""
        for side, vocabulary in enumerate(self.linker.vocabularies):
            vocabulary.load(member.name for stored in items for member in _parsed(stored).written.sides[side])
        for stored in items:
            with suppress(IllFormed):
                yield self.link(stored)

    def link_named(self, key: str) -> Link | None:
        found = self.items.mentioning("link", [main_term(key)])
        return next((self.link(stored) for stored in found if stored.key == key), None)

    def derivations(self, link: Link) -> Iterator[Link]:
        """All that the rules derive from a link, the shortest derivations first."""
        seen, queue = {_identity(link)}, [link]
        for parent in queue:
            for rule in self.rules if len(parent.rules) < limits.LINK_RULE_DEPTH else ():
                derived = derive(self.linker, rule, parent)
                if isinstance(derived, Link) and _identity(derived) not in seen:
                    seen.add(_identity(derived))
                    queue.append(derived)
                    yield derived
                    if len(queue) > limits.DERIVED_FROM_A_LINK:
                        return

    def links_of(self, word: str, reverse: bool = False) -> Found:
        """The links that have a word or phrase on their source side, and what is derived from it. Stored ones first.

        With `reverse`, the word is of the target language, and so is the source of each link. Only where
        no link has the words as they are given are their accents and inflections ignored.
        """
        side, found = int(reverse), Found()
        inflections = (rule for rule in self.linker.vocabularies[side].rules if is_a(rule.structure.type, INFLECTION))
        query = Query(word, side, [rule.spelling for rule in inflections if rule.spelling])
        exact: list[Link] = []
        loose: list[Link] = []
        candidates = self._candidates(query.words, side) if query.words else iter(())
        for stored in islice(candidates, limits.LINKS_TRIED):
            try:
                link = self.link(stored)
            except IllFormed as fault:
                if any(query.words[0] in words_of(word_of(each.name)) for each in _parsed(stored).written.sides[side]):
                    found.faults.append((stored, fault.message))
                continue
            for each in filter(query.resembles, (link, *self.derivations(link))):
                (exact if query.matches(each) else loose).append(each)
            if len(exact) > limits.LINKS_OF_A_WORD:
                break
        links = _without_repeats(exact or loose)
        found.has_more = len(links) > limits.LINKS_OF_A_WORD or next(candidates, None) is not None
        found.links = [each.reversed() if reverse else each for each in links[: limits.LINKS_OF_A_WORD]]
        return found

    def _candidates(self, wanted: list[str], side: int) -> Iterator[StoredItem]:
        """The stored links from which one with these words might come."""
        added = self._added_words(side)
        own = [each for each in wanted if each not in added] or wanted
        bases = self._bases(own, side)
        terms = {term for base in bases for term in terms_of(base)}
        seen = set()
        for stored in sorted(self.items.mentioning("link", terms), key=lambda each: each.key):
            written = stored.key.partition(" / ")[2 * side]
            if not terms.isdisjoint(terms_of(written)):
                seen.add(stored.key)
                yield stored
        if added.issuperset(wanted):
            # A word that a rule brings in, such as "across", can come from any link.
            yield from (stored for stored in self.items.every("link") if stored.key not in seen)

    def _added_words(self, side: int) -> set[str]:
        added = set()
        for rule in self.rules:
            for member in rule.written.output.sides[side]:
                if member.name != rule.written.pattern[side].name:
                    added.update(words_of(word_of(member.name)))
        return added

    def _bases(self, words: Iterable[str], side: int) -> list[str]:
        """The words, and whatever lexical rules could have made them from."""
        vocabulary = self.linker.vocabularies[side]
        spellings = [rule.spelling for rule in vocabulary.rules if rule.spelling]
        compounds = [rule.spelling for rule in vocabulary.rules if SECOND in rule.structure.arcs]
        found = dict.fromkeys(words)
        for word in list(found):
            found |= dict.fromkeys(vocabulary.origins(word))
            for start in (word[:cut] for cut in range(2, len(word)) if compounds):
                found |= dict.fromkeys(base for each in compounds for base in (each.bases(start) if each else [start]))
        fresh = list(found)
        for _ in range(limits.LINK_RULE_DEPTH):
            bases = (base for word in fresh for spelling in spellings for base in spelling.bases(word))
            fresh = [base for base in dict.fromkeys(bases) if base not in found][: max(0, _MOST_BASES - len(found))]
            found |= dict.fromkeys(fresh)
        return list(found)


def _parsed(stored: StoredItem) -> sign_kinds.Link:
    item = parse_item(stored.text)
    assert isinstance(item, sign_kinds.Link)
    return item


def _without_repeats(links: list[Link]) -> list[Link]:
    """Every stored link, then each derived one by its shortest derivation."""
    kept, seen = [], set()
    for link in sorted(links, key=lambda each: len(each.rules)):
        if not link.rules or _identity(link) not in seen:
            seen.add(_identity(link))
            kept.append(link)
    return kept


def _identity(link: Link) -> object:
    """Links with the same words in the same senses are one. A phrase may be one sign or several."""
    is_phrase = " " in link.source or " " in link.target
    return link.source, link.target, is_phrase or (_sense(link.head(0)), _sense(link.head(1)))


def _sense(member: Member) -> tuple[str, str, str]:
    sign = member.sign
    sense = sign.name.partition("_")[2] if sign.stored else ""
    return sign.structure.arcs["SEM"].type, sign.structure.arcs["QUALIA"].type, sense
