"""A language pair's items, loaded as words come up and kept for the next sentence."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple, TypeVar, cast

from translator.items.kinds import (
    Entry,
    Features,
    Function,
    Item,
    SampleTree,
    SefEntry,
    WordList,
    lookup_of,
    tree_lookup,
)
from translator.items.notation import is_sef, parse_item
from translator.items.source import ItemSource, StoredItem
from translator.languages import language
from translator.rules.attributes import SUBJECT_AREA
from translator.rules.syntax import Program
from translator.semantics import inventory
from translator.semantics.defaults import default_features
from translator.text import one_line, pieces
from translator.trees.phrases import Node
from translator.trees.sentence import Sentence, Word
from translator.trees.tags import WORD_CATEGORIES

# Keeps memory flat over a stream of any length.
_REMEMBERED_WORDS = 40_000
_ABSENT = "nil"
_FEATURE_NAME = re.compile(r"\((\S+) ")

AnyItem = TypeVar("AnyItem", bound=Item)


class Heading(NamedTuple):
    """What an item's key says of it. One word can start thousands of headwords, so only those that fit are parsed."""

    headword: str
    category: str | None
    pieces: tuple[str, ...]
    stored: StoredItem

    @classmethod
    def of(cls, stored: StoredItem) -> "Heading":
        headword, _, last = stored.key.rpartition(" ")
        if headword and last in WORD_CATEGORIES:
            return cls(headword, last, pieces(headword), stored)
        return cls(stored.key, None, pieces(stored.key), stored)

    @property
    def categories(self) -> Collection[str] | None:
        """None for any part of speech. Only an SEF entry can serve several, which its key does not name."""
        if self.category:
            return (self.category,)
        entry = parse_item(self.stored.text) if is_sef(self.stored.text) else None
        return entry.categories if isinstance(entry, SefEntry) else None

    def found(self) -> "FoundEntry":
        entry = parse_item(self.stored.text)
        assert isinstance(entry, Entry)
        return FoundEntry(entry, self.stored)


class FoundEntry(NamedTuple):
    entry: Entry
    stored: StoredItem


class WordFacts(NamedTuple):
    """What the lexicon has for one word. `followers` has the pieces that come next in headwords that start with it."""

    entry: FoundEntry | None
    followers: Collection[str]
    features: Mapping[str, str]


_NO_FEATURES: Mapping[str, str] = {}
_NO_FACTS = WordFacts(None, (), _NO_FEATURES)


class Lexicon:
    """A view of one snapshot of a source. It never notices later edits, so make a new one for each job."""

    def __init__(self, items: ItemSource, source: str, target: str) -> None:
        self.items = items
        self.source = language(source)
        self.target = language(target)
        self._loaded: set[str] = set()
        self._with_items: set[str] = set()
        self._headings: dict[tuple[str, tuple[str, ...]], list[Heading]] = {}
        self._followers: defaultdict[tuple[str, ...], set[str]] = defaultdict(set)
        # The first two words of the headwords that have not been loaded yet.
        self._openings: set[tuple[str, ...]] = set()
        self._facts: dict[tuple[str, str, str, bool], WordFacts] = {}

    @cached_property
    def functions(self) -> Mapping[str, Function]:
        return {item.key: item for item, _ in _parsed(self.items.every("function"), Function)}

    @cached_property
    def lists(self) -> Mapping[str, WordList]:
        """The list markers."""
        return {name: each for name, each in self._every_list.items() if name != SUBJECT_AREA}

    @cached_property
    def subject_area(self) -> frozenset[str]:
        found = self._every_list.get(SUBJECT_AREA)
        return frozenset(map(one_line, found.members if found else ()))

    @cached_property
    def _every_list(self) -> Mapping[str, WordList]:
        return {item.key: item for item, _ in _parsed(self.items.every("list"), WordList)}

    def function(self, name: str) -> Program | None:
        found = self.functions.get(name)
        return found.program if found else None

    def feature_descriptions(self) -> dict[str, str]:
        """Every feature that some word may have."""
        in_use = (name for summary in self.items.summaries("features") for name in _FEATURE_NAME.findall(summary))
        markers = {name: f"list of {len(each.members)} words" for name, each in self.lists.items()}
        return dict.fromkeys(in_use, "feature") | markers | dict(inventory.descriptions())

    def sample_tree(self, text: str) -> Sentence | None:
        """The corrected tree of this sentence, however it is spaced and whatever its style of quotes."""
        return self.sample_trees([text])[0]

    def sample_trees(self, texts: Sequence[str]) -> list[Sentence | None]:
        """The same for many sentences, with one request to the source."""
        lookups = [tree_lookup(text) for text in texts]
        uppermost: dict[str, tuple[str, list[Sentence]]] = {}
        for tree, stored in _parsed(self.items.find(set(lookups)), SampleTree):
            layer, sentences = uppermost.setdefault(tree.lookup, (stored.layer, []))
            if stored.layer == layer:
                sentences.append(tree.sentence)
        return [
            min(uppermost[lookup][1], key=lambda sentence: sentence.text != text) if lookup in uppermost else None
            for text, lookup in zip(texts, lookups, strict=True)
        ]

    def facts(self, leaves: Sequence[Node]) -> list[WordFacts]:
        """The facts of a sentence's words, asked of the source together."""
        known = self._facts
        if len(known) > _REMEMBERED_WORDS:
            for remembered in (known, self._headings, self._followers, self._openings, self._loaded, self._with_items):
                remembered.clear()
        keys = [((word := leaf.word).lemma, word.form, leaf.category, word.upos == "PROPN") for leaf in leaves]
        found = list(map(known.get, keys))
        if all(found):
            return cast(list[WordFacts], found)
        new = [key for key, facts in zip(keys, found, strict=True) if facts is None]
        self.preload([lookup_of(spelling) for key in new for spelling in key[:2]])
        for key in new:
            has_items = lookup_of(key[0]) in self._with_items or lookup_of(key[1]) in self._with_items
            known[key] = self._gather(*key) if has_items else _NO_FACTS
        return [known[key] for key in keys]

    def preload(self, lookups: Iterable[str]) -> None:
        """Asks the source once for the words of many sentences, rather than once for each sentence."""
        if new := set(lookups) - self._loaded:
            self._load(new)

    def preload_words(self, words: Sequence[Word]) -> None:
        self.preload(map(lookup_of, {*map(attrgetter("form"), words), *map(attrgetter("lemma"), words)}))

    def begins_headword(self, beginning: tuple[str, ...]) -> bool:
        """Whether a longer headword starts with these pieces, the first of which `facts` has seen."""
        return bool(self.followers(beginning))

    def followers(self, beginning: tuple[str, ...]) -> Collection[str]:
        """The pieces that come next in such headwords."""
        self._load_longer(beginning)
        return self._followers.get(beginning, ())

    def entries_spelled(self, spelling: tuple[str, ...]) -> Sequence[Heading]:
        """The entries whose headword is these pieces, the first of which `facts` has seen; upper layers first."""
        self._load_longer(spelling)
        return self._headings.get(("entry", spelling), ())

    def features(self, leaf: Node, facts: WordFacts, sentence: Sentence) -> dict[str, str]:
        """A word's features. Its own item has the last word, then the lists, then WordNet."""
        values = dict.fromkeys(default_features(leaf.word, sentence, self.source.code), "+")
        for name in self._markers.get(leaf.attributes["BASE"], ()):
            values |= dict.fromkeys((name, *inventory.implied_by(name)), "+")
        stated = facts.features
        if not stated:
            return values
        # What is denied takes along what implies it, so denials go first: (ANIMAL +) (HUMAN -) is still ANIMATE.
        denied = {name for name, value in stated.items() if value in ("-", _ABSENT)}
        values = {name: "+" for name in values if denied.isdisjoint(inventory.implied_by(name))}
        for name, value in stated.items():
            if value == "+":
                values |= dict.fromkeys(inventory.implied_by(name), "+")
        return {name: value for name, value in {**values, **stated}.items() if value != _ABSENT}

    @cached_property
    def _markers(self) -> dict[str, list[str]]:
        markers = defaultdict(list)
        for name, each in self.lists.items():
            for member in each.members:
                markers[member].append(name)
        return markers

    def _load(self, lookups: set[str]) -> None:
        items, openings = self.items.find_short(lookups)
        self._index(items)
        self._openings.update(openings)
        for first, second in openings:
            self._with_items.add(first)
            self._followers[first,].add(second)
        self._loaded |= lookups

    def _load_longer(self, spelling: tuple[str, ...]) -> None:
        if (opening := spelling[:2]) in self._openings:
            self._index(self.items.find_long((opening[0], opening[1])))
            self._openings.remove(opening)

    def _index(self, items: Iterable[StoredItem]) -> None:
        for stored in list(items):
            if stored.kind in ("entry", "features"):
                heading = Heading.of(stored)
                self._with_items.add(lookup_of(heading.headword))
                self._headings.setdefault((stored.kind, heading.pieces), []).append(heading)
                for length in range(1, len(heading.pieces)) if stored.kind == "entry" else ():
                    self._followers[heading.pieces[:length]].add(heading.pieces[length])

    def _gather(self, lemma: str, form: str, category: str, is_name: bool) -> WordFacts:
        entry = features = None
        # A verb's form is too often another verb's lemma (saw, found, lay) to stand in for its own.
        for spelling in (lemma,) if category == "VERB" or form == lemma else (lemma, form):
            cut = pieces(spelling)
            entry = entry or best_heading(self.entries_spelled(cut), spelling, category)
            if described := self._headings.get(("features", cut)):
                fitting = [each for each in described if _describes(each, lemma, form, is_name)]
                features = features or best_heading(fitting, spelling, category)
        values = _parsed([features.stored], Features)[0][0].values if features else _NO_FEATURES
        followers = self.followers(pieces(lemma))
        if form != lemma and (of_form := self.followers(pieces(form))) and of_form is not followers:
            followers = {*followers, *of_form}
        return WordFacts(entry.found() if entry else None, followers, values)


def _parsed(stored: Iterable[StoredItem], kind: type[AnyItem]) -> list[tuple[AnyItem, StoredItem]]:
    items = ((parse_item(each.text), each) for each in stored if each.kind == kind.kind)
    return [(item, each) for item, each in items if isinstance(item, kind)]


def _describes(features: Heading, lemma: str, form: str, is_name: bool) -> bool:
    """The name Bill is not a bill, nor a bill the name."""
    about_a_name = features.category in ("NOUN", None) and features.headword.istitle()
    return features.headword in (lemma, form) or not (is_name or about_a_name)


def best_heading(headings: Sequence[Heading], spelling: str, category: str) -> Heading | None:
    """Exact case before folded, the word's category before none; then the upper layer."""
    fitting = [each for each in headings if not category or (served := each.categories) is None or category in served]
    if len(fitting) < 2:
        return fitting[0] if fitting else None
    layers = [each.stored.layer for each in fitting]

    def rank(heading: Heading) -> tuple[bool, bool, int, bool, bool]:
        exact = heading.headword.replace("’", "'") == spelling.replace("’", "'")
        # The paper writes headwords in capitals. Only for a noun do they mean something: an acronym.
        any_case = heading.headword.isupper() and heading.category not in ("NOUN", None)
        layer = layers.index(heading.stored.layer)
        return not (exact or any_case), heading.categories is None, layer, not exact, heading.category is not None

    return min(fitting, key=rank)
