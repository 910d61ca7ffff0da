"""A language pair's items, loaded as words come up and kept for the next sentence."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from translator.items.kinds import Entry, Features, Function, Item, SampleTree, WordItem, WordList, lookup_of, tree_key
from translator.items.notation import parse_item
from translator.items.source import ItemSource, StoredItem
from translator.languages import language
from translator.rules.syntax import Program
from translator.semantics import inventory
from translator.semantics.defaults import default_features
from translator.text import pieces
from translator.trees.phrases import Node
from translator.trees.sentence import Sentence

# Keeps memory flat over a stream of any length.
_REMEMBERED_WORDS = 200_000
_FEATURE_NAME = re.compile(r"\((\S+) ")

AnyItem = TypeVar("AnyItem", bound=Item)
AnyWordItem = TypeVar("AnyWordItem", bound=WordItem)


class FoundEntry(NamedTuple):
    entry: Entry
    stored: StoredItem


class WordFacts(NamedTuple):
    """What the lexicon has for one word. `longer` are the entries of several words that may start with it."""

    entry: FoundEntry | None
    longer: tuple[FoundEntry, ...]
    features: Mapping[str, str]


class Lexicon:
    """A view of one snapshot of a source. It never notices later edits, so make a new one for each job."""

    def __init__(self, items: ItemSource, source: str, target: str) -> None:
        self.items = items
        self.source = language(source)
        self.target = language(target)
        self._by_lookup: dict[str, list[StoredItem]] = {}
        self._facts: dict[tuple[str, str, str], WordFacts] = {}
        self._functions: dict[str, Function] | None = None
        self._lists: dict[str, WordList] | None = None

    @property
    def functions(self) -> Mapping[str, Function]:
        if self._functions is None:
            self._functions = {item.key: item for item, _ in _parsed(self.items.every("function"), Function)}
        return self._functions

    @property
    def lists(self) -> Mapping[str, WordList]:
        if self._lists is None:
            self._lists = {item.key: item for item, _ in _parsed(self.items.every("list"), WordList)}
        return self._lists

    def function(self, name: str) -> Program | None:
        found = self.functions.get(name)
        return found.program if found else None

    def feature_descriptions(self) -> dict[str, str]:
        """Every feature that some word may have."""
        in_use = (name for summary in self.items.summaries("features") for name in _FEATURE_NAME.findall(summary))
        markers = {name: f"list of {len(each.members)} words" for name, each in self.lists.items()}
        return dict.fromkeys(in_use, "feature") | markers | dict(inventory.descriptions())

    def sample_tree(self, text: str) -> Sentence | None:
        found = _parsed(self.items.find([tree_key(text)]), SampleTree)
        return found[0][0].sentence if found else None

    def facts(self, leaves: Sequence[Node]) -> list[WordFacts]:
        """The facts of a sentence's words, with at most one request to the source."""
        keys = [(leaf.word.lemma, leaf.word.form, leaf.category) for leaf in leaves]
        if len(self._facts) > _REMEMBERED_WORDS:
            self._facts.clear()
            self._by_lookup.clear()
        if new := [key for key in keys if key not in self._facts]:
            self._load({lookup_of(text) for lemma, form, _ in new for text in (lemma, form)})
            self._facts.update((key, self._gather(*key)) for key in new)
        return [self._facts[key] for key in keys]

    def features(self, leaf: Node, facts: WordFacts, sentence: Sentence) -> dict[str, str]:
        """A word's features. Its own item has the last word, then the lists, then WordNet."""
        values = dict.fromkeys(default_features(leaf.word, sentence, self.source.code), "+")
        base = leaf.attributes["BASE"]
        stated = {name: "+" for name, each in self.lists.items() if base in each.members}
        stated.update(facts.features)
        for name, value in stated.items():
            if value == "+":
                values.update(dict.fromkeys(inventory.implied_by(name), "+"))
            elif value == "-":
                values = {other: kept for other, kept in values.items() if name not in inventory.implied_by(other)}
        return values | stated

    def _load(self, lookups: set[str]) -> None:
        loaded: dict[str, list[StoredItem]] = {lookup: [] for lookup in lookups if lookup not in self._by_lookup}
        if loaded:
            for stored in self.items.find(loaded.keys()):
                if stored.kind in ("entry", "features"):
                    loaded[lookup_of(stored.key)].append(stored)
            self._by_lookup.update(loaded)

    def _gather(self, lemma: str, form: str, category: str) -> WordFacts:
        stored = [each for lookup in {lookup_of(lemma): 0, lookup_of(form): 0} for each in self._by_lookup[lookup]]
        # A verb's form is too often another verb's lemma (saw, found, lay) to stand in for its own.
        spellings = (lemma,) if category == "VERB" else (lemma, form)
        entries = _parsed(stored, Entry)
        entry = _best(entries, spellings, category)
        features = _best(_parsed(stored, Features), spellings, category)
        longer = [FoundEntry(*each) for each in entries if len(pieces(each[0].headword)) > 1]
        longer.sort(key=lambda found: (-len(pieces(found.entry.headword)), not found.entry.headword.startswith(lemma)))
        return WordFacts(entry and FoundEntry(*entry), tuple(longer), features[0].values if features else {})


def _parsed(stored: Iterable[StoredItem], kind: type[AnyItem]) -> list[tuple[AnyItem, StoredItem]]:
    items = ((parse_item(each.text), each) for each in stored if each.kind == kind.kind)
    return [(item, each) for item, each in items if isinstance(item, kind)]


def _best(
    candidates: list[tuple[AnyWordItem, StoredItem]], spellings: Sequence[str], category: str
) -> tuple[AnyWordItem, StoredItem] | None:
    """The lemma before the form, exact case before folded, the word's category before none; then the upper layer."""
    for spelling in spellings if candidates else ():
        fitting = [
            each
            for each in candidates
            if pieces(each[0].headword) == pieces(spelling) and (not category or each[0].category in (category, None))
        ]
        if fitting:
            return min(fitting, key=lambda each: (each[0].headword != spelling, each[0].category is None))
    return None
