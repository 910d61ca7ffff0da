"""Which sentences a change of items can affect, and how two results of one sentence differ.

A sentence is known by its *terms*: the look-ups of its words, and one for its wording. A change *reaches* a set of
terms, and a sentence that has none of them keeps its result.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from hashlib import sha256
from itertools import zip_longest
from typing import NamedTuple

from translator.items.kinds import Entry, Function, Item, SampleTree, WordItem, WordList, lookup_of, tree_lookup
from translator.items.notation import parse_item
from translator.lexicon import Lexicon
from translator.rules import syntax
from translator.rules.attributes import AMBIGUOUS, DOMAIN, FRAME, SUBJECT_AREA, TARGET, TARGET_GENDER, TRIGGER
from translator.select import Choice
from translator.trees.sentence import Sentence, Word


class Outcome(NamedTuple):
    """What a word got. The first four fields are its result, the last two who decided it."""

    target: str | None = None
    frame: str | None = None
    notes: str | None = None
    error: str | None = None
    entry: str | None = None
    rule: str | None = None

    def has_result_of(self, other: "Outcome") -> bool:
        return self[:4] == other[:4]


NO_OUTCOME = Outcome()


def outcome_of(choice: Choice) -> Outcome:
    if choice.entry is None and not choice.values:
        return NO_OUTCOME
    texts = {name: value[0] for name, value in choice.values.items()}
    notes = "; ".join(f"{name} {texts[name]}" for name in (TARGET_GENDER, TRIGGER, AMBIGUOUS) if texts.get(name))
    entry = choice.entry.key if choice.entry else None
    return Outcome(texts.get(TARGET), texts.get(FRAME) or None, notes or None, choice.error, entry, choice.rule)


def differences(old: Sequence[Outcome], new: Sequence[Outcome]) -> Iterator[tuple[int, Outcome, Outcome]]:
    """The id of each word that differs, with both outcomes."""
    pairs = enumerate(zip_longest(old, new, fillvalue=NO_OUTCOME), 1)
    return ((word_id, before, after) for word_id, (before, after) in pairs if before != after)


def word_terms(words: Iterable[Word]) -> set[str]:
    return {lookup_of(text) for word in words for text in (word.lemma, word.form)}


def wording_term(text: str) -> str:
    return "§" + sha256(tree_lookup(text).encode()).hexdigest()[:12]


def terms_of(sentence: Sentence) -> set[str]:
    return {*word_terms(sentence.words), wording_term(sentence.text)}


def reach(
    changes: Iterable[tuple[Item | None, Item | None]],
    lexicon: Lexicon,
    mentioning: Callable[[Collection[str]], Iterable[str]],
) -> set[str]:
    """The terms that changes to `lexicon` reach, each change being an item before and after.

    `mentioning` gives the look-ups of at least those of its entries that call one of some functions. DOMAIN
    counts as a function, which changes with the subject area.
    """
    terms: set[str] = set()
    functions: set[str] = set()
    for before, after in changes:
        members = [item.members if isinstance(item, WordList) else frozenset[str]() for item in (before, after)]
        if not any(item and (item.kind, item.key) == ("list", SUBJECT_AREA) for item in (before, after)):
            terms.update(map(lookup_of, members[0] ^ members[1]))
        elif members[0] != members[1]:
            functions.add(DOMAIN)
        for item in (before, after):
            if isinstance(item, WordItem):
                terms.add(item.lookup)
            elif isinstance(item, SampleTree):
                terms.add(wording_term(item.sentence.text))
            elif isinstance(item, Function):
                functions.add(item.key)
    if functions:
        terms.update(mentioning(_with_callers(functions, lexicon)))
    return with_corrected(terms, lexicon)


def with_corrected(terms: set[str], lexicon: Lexicon) -> set[str]:
    """Adds the sentences that have these words only in their sample trees."""
    trees = (_terms_of_sample(stored.text) for stored in lexicon.items.every("tree")) if terms else ()
    return terms | {wording for wording, words in trees if not terms.isdisjoint(words)}


def sample_wordings(lexicon: Lexicon) -> set[str]:
    """The terms of the sentences that have sample trees."""
    return {_terms_of_sample(stored.text)[0] for stored in lexicon.items.every("tree")}


@lru_cache(maxsize=20_000)
def _terms_of_sample(text: str) -> tuple[str, set[str]]:
    tree = parse_item(text)
    assert isinstance(tree, SampleTree)
    return wording_term(tree.sentence.text), word_terms(tree.sentence.words)


def calls_any(item: Item, functions: Collection[str]) -> bool:
    return isinstance(item, Entry | Function) and not _called(item.program).isdisjoint(functions)


def _with_callers(names: set[str], lexicon: Lexicon) -> set[str]:
    """A function that is itself changed is among `names` already, so the old program of each other one will do."""
    callers: dict[str, list[str]] = {}
    for function in lexicon.functions.values():
        for callee in _called(function.program):
            callers.setdefault(callee, []).append(function.key)
    found, waiting = set(names), list(names)
    while waiting:
        new = set(callers.get(waiting.pop(), ())) - found
        found |= new
        waiting += new
    return found


@lru_cache(maxsize=20_000)
def _called(program: syntax.Program) -> frozenset[str]:
    calls = list(syntax.find_all(program, syntax.Call))
    # An argument may name the attribute that the called function tests.
    passed = {value.text.upper() for value in syntax.find_all(tuple(calls), syntax.Value)}
    tested = {pair.attribute for pair in syntax.find_all(program, syntax.Pair)}
    return frozenset({call.function for call in calls} | {DOMAIN} & (tested | passed))
