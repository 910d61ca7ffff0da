"""The links that a sentence could use, found from its words and derived on demand."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from translator import limits
from translator.items import sign_kinds
from translator.items.notation import parse_item
from translator.items.sign_kinds import main_term
from translator.items.source import StoredItem
from translator.lexemes.entry_links import other_uses
from translator.lexemes.lexeme import Unit, units_of
from translator.reversible.grammar import grammar_of
from translator.signs import syntax
from translator.signs.descriptions import IllFormed
from translator.text import searchable
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.link_rules import derive
from translator.transfer.links import Link, Member

_RELATION = "$"


@dataclass(frozen=True, eq=False)
class Pairing:
    """A link in the direction of translation. `origin` is the link that it is derived from in the end, or itself."""

    link: Link
    origin: Link
    source: tuple[Unit, ...]
    target: tuple[Unit, ...]

    def context(self, side: int) -> list[Member]:
        return [member for member in self.link.sides[side] if member.is_context]

    @property
    def is_of_entry(self) -> bool:
        return self.link.stored.kind == "entry"


class Pairings:
    """`words` are searchable: without capitals and accents. `side` is that of the sentences to translate."""

    def __init__(self, bilexicon: Bilexicon, side: int) -> None:
        self._bilexicon = bilexicon
        self._side = side
        self._asked: set[str] = set()
        self._by_head: dict[str, dict[StoredItem, frozenset[str]]] = defaultdict(dict)
        self._links: dict[StoredItem, list[Link]] = {}
        self._derived: dict[tuple[Link, str], Link | None] = {}
        self._pairings: dict[Link, Pairing] = {}
        self._added = {rule.key: self._added_by(rule.written) for rule in bilexicon.rules}
        self.faults: dict[StoredItem, str] = {}

    def stored(self, words: Collection[str], unwritten: Collection[str]) -> list[Link]:
        """Those whose source words are all there, but for some that a sentence need not show."""
        if new := set(words) - self._asked:
            for stored in self._bilexicon.items.mentioning("link", new):
                members = _written(stored).sides[self._side]
                head = next(each for each in members if each.is_head)
                self._by_head[main_term(head.name.partition(" ")[0])][stored] = _words(members)
            self._asked |= new
        found = (each for word in words if word in self._by_head for each in self._by_head[word].items())
        whole = (stored for stored, needed in found if all(each in words or each in unwritten for each in needed))
        tried = sorted(whole, key=lambda each: each.key)[: limits.LINKS_TRIED]
        return [link for stored in tried for link in self._links_of(stored)]

    def expanded(self, links: Iterable[Link], words: Collection[str]) -> Iterator[Pairing]:
        """Each link, and what the rules derive from it with no words but these."""
        rules = [rule for rule in self._bilexicon.rules if all(each in words for each in self._added[rule.key])]
        for origin in links:
            queue = [origin]
            for link in islice(queue, limits.DERIVED_FROM_A_LINK):
                if not any(link.head(side).is_context for side in (0, 1)) and self._can_be_written(link):
                    yield self._pairing(link, origin)
                if len(link.rules) < limits.LINK_RULE_DEPTH:
                    queue += filter(None, (self._derive(link, rule) for rule in rules))

    def _can_be_written(self, link: Link) -> bool:
        """A relation such as $purpose has no spelling, so the target's grammar must have a frame for it."""
        signs = (each.sign for each in link.sides[1 - self._side])
        return all(each.word in grammar_of(each.language).named_words for each in signs if each.word[:1] == _RELATION)

    def _added_by(self, rule: syntax.LinkRuleSyntax) -> frozenset[str]:
        return _words([each for each in rule.output.sides[self._side] if each.name != rule.pattern[self._side].name])

    def _links_of(self, stored: StoredItem) -> list[Link]:
        if stored not in self._links:
            self._links[stored] = []
            try:
                link = self._bilexicon.link(stored)
                self._links[stored] = [link, *other_uses(link, _written(stored), self._bilexicon.linker)]
            except IllFormed as fault:
                self.faults[stored] = fault.message
        return self._links[stored]

    def _derive(self, link: Link, rule: sign_kinds.LinkRule) -> Link | None:
        if (link, rule.key) not in self._derived:
            derived = derive(self._bilexicon.linker, rule, link)
            self._derived[link, rule.key] = derived if isinstance(derived, Link) else None
        return self._derived[link, rule.key]

    def _pairing(self, link: Link, origin: Link) -> Pairing:
        if link not in self._pairings:
            vocabularies = self._bilexicon.linker.vocabularies
            units = [units_of(link.sides[side], vocabularies[side], link.sides[1 - side]) for side in (0, 1)]
            if not link.stored.layer:
                units[1 - self._side] = tuple(map(_invariable, units[1 - self._side]))
            facing = [each.reversed() if self._side else each for each in (link, origin)]
            self._pairings[link] = Pairing(facing[0], facing[1], units[self._side], units[1 - self._side])
        return self._pairings[link]


def _invariable(unit: Unit) -> Unit:
    """A word that passes through stays as it was written."""
    return unit._replace(lexeme=replace(unit.lexeme, irregular=(("", unit.lexeme.sign.word),)))


def _written(stored: StoredItem) -> syntax.LinkSyntax:
    item = parse_item(stored.text)
    assert isinstance(item, sign_kinds.Link)
    return item.written


def _words(members: Sequence[syntax.Member]) -> frozenset[str]:
    names = (syntax.word_of(member.name) for member in members if not member.is_context)
    return frozenset(word for name in names for word in searchable(name).split())
