"""The rules that would fix one word, tried on the stack's examples."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from translator.errors import SourceError, quoted
from translator.impact import word_terms
from translator.items.kinds import Kind, lookup_of
from translator.items.notation import parse_item
from translator.learning.occurrences import Occurrence, occurrences_of
from translator.learning.suggestions import Suggestion, suggestions
from translator.lexicon import Lexicon
from translator.regression import Case, cases_of
from translator.select import Choice, select
from translator.text import pieces
from translator.trees.phrases import Tree
from workbench import limits
from workbench.examples.trees import known_trees, parse_example
from workbench.lexicons.stack import Stack, batches


@dataclass
class SuggestedRule:
    """`text` is the whole entry `key` with the `rule` in it. `fixes` starts with the corrected sentence."""

    description: str
    rule: str
    key: str
    text: str
    fixes: list[str]
    breaks: list[str]


@dataclass
class Contradiction:
    """An item with an example that expects another `target` for this very word."""

    kind: Kind
    key: str
    target: str


@dataclass
class SuggestedRules:
    """The best first. With `is_right` the word has the target already; otherwise `hint` may say why there are none.

    `tried` counts the examples with the word. With `has_more`, there were too many to try them all.
    """

    rules: list[SuggestedRule]
    is_right: bool
    hint: str
    contradictions: list[Contradiction]
    tried: int
    has_more: bool


def advise(correction: Occurrence, stack: Stack, lexicon: Lexicon) -> SuggestedRules:
    choice = correction.choice(select(correction.tree, lexicon))
    if correction.accepts(choice.target):
        return SuggestedRules([], True, "", [], 0, False)
    lookups = {lookup_of(choice.word.lemma), *([parse_item(choice.entry.text).lookup] if choice.entry else [])}
    found = _examples(stack, lexicon, lookups)
    trees = list(islice(found, limits.ADVISING_EXAMPLES))
    lexicon.preload(term for _, tree in trees for term in word_terms(tree.sentence.words))
    examples = [(case, each) for case, tree in trees for each in occurrences_of(case, tree, lexicon)]
    contradictions = [
        Contradiction(case.kind, case.key, each.target)
        for case, each in examples
        if (each.sentence, each.word_id) == (correction.sentence, correction.word_id)
        and not each.accepts(correction.target)
    ]
    ranked = suggestions(
        correction.tree, correction.word_id, correction.target, lexicon, (each for _, each in examples)
    )
    rules = [_shown(each, correction) for each in ranked]
    return SuggestedRules(rules, False, "" if rules else _why_none(choice), contradictions, len(trees), any(found))


def _shown(found: Suggestion, correction: Occurrence) -> SuggestedRule:
    fixes, breaks = ([each.sentence for each in some] for some in ((correction, *found.fixes), found.breaks))
    return SuggestedRule(found.description, found.rule, found.key, found.text, _distinct(fixes), _distinct(breaks))


def _distinct(sentences: list[str]) -> list[str]:
    return list(dict.fromkeys(sentences))


def _why_none(choice: Choice) -> str:
    if choice.entry and choice.decided_by != choice.word.id:
        return f"Another word's entry, {quoted(choice.entry.key)}, decides this word. Change its rule."
    return "Write one in the editor."


def _examples(stack: Stack, lexicon: Lexicon, lookups: Collection[str]) -> Iterator[tuple[Case, Tree]]:
    """Those with one of the words. Of the ones that were never parsed, only the likely: parsing all would be slow."""
    beginnings = {lookup[:3] for lookup in lookups}
    for batch in batches(_cases(stack, lookups)):
        sentences = known_trees([case.sentence for case in batch], lexicon)
        for case, sentence in zip(batch, sentences, strict=True):
            is_own = case.kind == "entry" and lookup_of(case.key) in lookups
            with suppress(SourceError):
                if not sentence.words and (is_own or any(each[:3] in beginnings for each in pieces(sentence.text))):
                    sentence = parse_example(sentence, lexicon)
                if sentence.words and not set(lookups).isdisjoint(word_terms(sentence.words)):
                    yield case, Tree(sentence)


def _cases(stack: Stack, lookups: Collection[str]) -> Iterator[Case]:
    """Entries first. A test with a tree spells out its lemmas, so most of a large suite need not be read."""
    for kind in ("entry", "test"):
        for layer in stack.shown(kind=kind, has_examples=True):
            for text in layer.order_by("pk").values_list("text", flat=True):
                if kind == "entry" or "\n1\t" not in text or any(map(text.casefold().__contains__, lookups)):
                    yield from cases_of(parse_item(text))
