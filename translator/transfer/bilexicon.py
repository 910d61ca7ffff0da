"""The links of a lexicon: those that are stored, and those that its link rules derive on demand."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from translator import limits
from translator.items import sign_kinds
from translator.items.notation import parse_item
from translator.items.sign_kinds import terms_of
from translator.items.source import ItemSource, StoredItem
from translator.signs.descriptions import IllFormed
from translator.signs.link_notation import SECOND
from translator.signs.syntax import word_of
from translator.text import fold, one_line
from translator.transfer.link_rules import derive
from translator.transfer.linker import Linker
from translator.transfer.links import Link, Member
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
        found = self.items.mentioning("link", [max(terms_of(key), key=len)])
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

        With `reverse`, the word is of the target language, and so is the source of each link.
        """
        side, wanted, found = int(reverse), _words(word), Found()
        links: dict[object, Link] = {}
        candidates = self._candidates(wanted, side) if wanted else iter(())
        for stored in islice(candidates, limits.LINKS_TRIED):
            try:
                link = self.link(stored)
            except IllFormed as fault:
                if any(wanted[0] in _words(word_of(each.name)) for each in _parsed(stored).written.sides[side]):
                    found.faults.append((stored, fault.message))
                continue
            for each in (link, *self.derivations(link)):
                known = links.get(_identity(each))
                if _has(each, side, wanted) and (known is None or len(each.rules) < len(known.rules)):
                    links[_identity(each)] = each
            if len(links) > limits.LINKS_OF_A_WORD:
                break
        found.has_more = len(links) > limits.LINKS_OF_A_WORD or next(candidates, None) is not None
        ordered = sorted(links.values(), key=lambda each: len(each.rules))[: limits.LINKS_OF_A_WORD]
        found.links = [each.reversed() if reverse else each for each in ordered]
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
                    added.update(_words(word_of(member.name)))
        return added

    def _bases(self, words: Iterable[str], side: int) -> list[str]:
        """The words, and whatever lexical rules could have made them from."""
        vocabulary = self.linker.vocabularies[side]
        rules = [rule for rule, _ in vocabulary.written_rules.values()]
        compounds = [rule.spelling for rule in rules if _joins_two_words(vocabulary, rule.name)]
        found = dict.fromkeys(words)
        for word in list(found):
            found |= dict.fromkeys(vocabulary.origins(word))
            for start in (word[:cut] for cut in range(2, len(word)) if compounds):
                found |= dict.fromkeys(base for each in compounds for base in (each.bases(start) if each else [start]))
        fresh = list(found)
        for _ in range(limits.LINK_RULE_DEPTH):
            bases = (base for word in fresh for rule in rules if rule.spelling for base in rule.spelling.bases(word))
            fresh = [base for base in dict.fromkeys(bases) if base not in found][: max(0, _MOST_BASES - len(found))]
            found |= dict.fromkeys(fresh)
        return list(found)


def _joins_two_words(vocabulary: Vocabulary, rule: str) -> bool:
    try:
        return SECOND in vocabulary.rule(rule).structure.arcs
    except IllFormed:
        return False


def _parsed(stored: StoredItem) -> sign_kinds.Link:
    item = parse_item(stored.text)
    assert isinstance(item, sign_kinds.Link)
    return item


def _words(text: str) -> list[str]:
    return fold(one_line(text)).split()


def _identity(link: Link) -> object:
    """Links with the same words in the same senses are one, whichever way they were reached."""
    return tuple(tuple((member.text, _sense(member)) for member in side) for side in link.sides)


def _sense(member: Member) -> tuple[str, str, str]:
    sign = member.sign
    sense = sign.name.partition("_")[2] if sign.stored else ""
    return sign.structure.arcs["SEM"].type, sign.structure.arcs["QUALIA"].type, sense


def _has(link: Link, side: int, wanted: list[str]) -> bool:
    """Whether the words stand together on this side, as they are or as their lexical rules found them."""
    members = [member for member in link.sides[side] if not member.is_context]
    for form in (lambda member: member.sign.word, _base_word):
        words = [word for member in members for word in _words(form(member))]
        if any(words[start : start + len(wanted)] == wanted for start in range(len(words))):
            return True
    return False


def _base_word(member: Member) -> str:
    """A word that blocks a rule's output is a word of its own: pork is no link of pig."""
    sign = member.sign
    while sign.step and not (sign.stored and sign.word != sign.step.base.word):
        sign = sign.step.base
    return sign.word
