"""The kinds of item, as parsed. An item is its text; everything else here is derived from that."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256
from typing import ClassVar, Literal, NamedTuple, get_args

from translator import limits
from translator.rules import syntax
from translator.rules.attributes import TARGET, put_attribute, target_parts
from translator.sef.terms import Doubt
from translator.text import pieces, searchable, wording
from translator.trees.sentence import Sentence
from translator.trees.tags import WORD_CATEGORIES

Kind = Literal[
    "entry", "function", "features", "list", "tree", "test", "sign", "lexical-rule", "link", "link-rule", "schema"
]
KINDS: tuple[Kind, ...] = get_args(Kind)
_SUMMARY_CHARACTERS = 500


@lru_cache(maxsize=30_000)
def lookup_of(text: str) -> str:
    """What an item is found under: its first word, so that one word of a sentence leads to a longer headword."""
    return "".join(pieces(text)[:1])[: limits.HEADWORD_CHARACTERS]


def follower_of(key: str) -> str:
    """The second word of an entry's headword, if it has one."""
    headword, _, last = key.rpartition(" ")
    return "".join(pieces(headword if headword and last in WORD_CATEGORIES else key)[1:2])


def tree_key(sentence: str) -> str:
    """The sentence itself, or for one too long to index its beginning and a digest."""
    if len(sentence) <= limits.HEADWORD_CHARACTERS:
        return sentence
    return f"{sentence[: limits.HEADWORD_CHARACTERS - 20]}… {sha256(sentence.encode()).hexdigest()[:16]}"


def tree_lookup(sentence: str) -> str:
    """What a sample tree is found under."""
    return tree_key(wording(sentence))


def suite_lookup(suite: str) -> str:
    """What a test is found under. No word's lookup holds a space, so tests are never loaded with entries."""
    return f"suite {suite}"


@dataclass(frozen=True, eq=False)
class Item:
    kind: ClassVar[Kind]
    key: str
    text: str

    @property
    def lookup(self) -> str:
        return lookup_of(self.key)

    @property
    def summary(self) -> str:
        """What a list of items shows beside the key."""
        return self._contents()[:_SUMMARY_CHARACTERS]

    @property
    def search_text(self) -> str:
        return searchable(f"{self.key} {self._contents()}")

    @property
    def has_examples(self) -> bool:
        return False

    def _contents(self) -> str:
        return ""


class Example(NamedTuple):
    """In `sentence`, the entry's word gets `target` from `rule`."""

    sentence: str
    rule: str
    target: str


@dataclass(frozen=True, eq=False)
class WordItem(Item):
    """An item about one word. Without a category it is about that word as any part of speech."""

    headword: str
    category: str | None


@dataclass(frozen=True, eq=False)
class Entry(WordItem):
    kind = "entry"
    program: syntax.Program
    examples: tuple[Example, ...]

    @property
    def has_examples(self) -> bool:
        return bool(self.examples)

    def _contents(self) -> str:
        puts = (put for statement in self.program.statements for put in syntax.puts_in(statement.instruction))
        pairs = (pair for put in puts for pair in put.pairs)
        parts = (target_parts(pair) for pair in pairs if put_attribute(pair.attribute) == TARGET)
        targets = (" ".join(text for text, _ in each) for each in parts)
        return " · ".join(dict.fromkeys(filter(None, targets)))


@dataclass(frozen=True, eq=False)
class SefEntry(Entry):
    """An entry written in SEF. With several `categories` its key names none, yet it serves only those."""

    categories: frozenset[str]
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True, eq=False)
class Function(Item):
    kind = "function"
    name: str
    program: syntax.Program
    description: str

    def _contents(self) -> str:
        return self.description


@dataclass(frozen=True, eq=False)
class Features(WordItem):
    kind = "features"
    values: Mapping[str, str]

    @property
    def summary(self) -> str:
        # Never cut: the features in use are read back from summaries.
        return self._contents()

    def _contents(self) -> str:
        return " ".join(f"({name} {value})" for name, value in self.values.items())


@dataclass(frozen=True, eq=False)
class WordList(Item):
    """A list marker: its name is a feature that its members, which are folded lemmas, have."""

    kind = "list"
    members: frozenset[str]

    def _contents(self) -> str:
        return ", ".join(sorted(self.members))


@dataclass(frozen=True, eq=False)
class SampleTree(Item):
    kind = "tree"
    sentence: Sentence

    @property
    def lookup(self) -> str:
        return tree_lookup(self.sentence.text)


class Expectation(NamedTuple):
    """The `occurrence`-th word written `form` should get one of `targets`, from `rule` if one is named."""

    form: str
    occurrence: int
    targets: tuple[str, ...]
    rule: str | None = None

    @property
    def word(self) -> str:
        return self.form if self.occurrence == 1 else f"{self.form}#{self.occurrence}"


Way = Literal["forward", "back", "both", "never"]


class Pairing(NamedTuple):
    """Translations of a whole sentence: one of them should be given, each should lead back, or none may be given."""

    translations: tuple[str, ...]
    way: Way = "forward"


@dataclass(frozen=True, eq=False)
class SuiteSentence(Item):
    """A test. Its sentence has words if the test carries its own tree. `end` is where another line would go."""

    kind = "test"
    suite: str
    sentence: Sentence
    expectations: tuple[Expectation, ...]
    pairings: tuple[Pairing, ...] = ()
    end: int = 0

    @property
    def lookup(self) -> str:
        return suite_lookup(self.suite)

    @property
    def has_examples(self) -> bool:
        return True

    def _contents(self) -> str:
        targets = [target for each in self.expectations for target in each.targets if target]
        targets += (text for each in self.pairings if each.way != "never" for text in each.translations)
        return " · ".join(dict.fromkeys(targets))
