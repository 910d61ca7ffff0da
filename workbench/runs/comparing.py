"""Two runs side by side, and which revision made a word differ."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from translator.analysis import Analysis
from translator.impact import NO_OUTCOME, Outcome, outcome_of, word_terms
from translator.items.kinds import tree_lookup
from translator.items.notation import parse_item
from translator.items.source import AmendedSource, StoredItem
from translator.lexicon import Lexicon
from translator.select import select
from workbench.corpora.trees import analyse_stored
from workbench.errors import NotFound
from workbench.examples.trees import analyse_example
from workbench.lexicons.models import Name
from workbench.lexicons.stack import Stack
from workbench.runs.chunks import CHUNK_SENTENCES, planned_cases
from workbench.runs.models import Run

# Each suspect costs two runs of the sentence. Those of the word itself are tried first.
_SUSPECTS = 200


class Alignment(NamedTuple):
    """`differing` has the positions of a sentence in the two runs."""

    common: int
    differing: list[tuple[int, int]]


def align(one: Run, other: Run) -> Alignment:
    """Sentences pair up by their text, so runs of different corpora compare where they overlap."""
    earlier = {name: rest for name, *rest in _named(one)}
    common, differing = 0, []
    for name, position, outcome in _named(other):
        if name in earlier:
            common += 1
            if earlier[name][1] != outcome:
                differing.append((earlier[name][0], position))
    return Alignment(common, differing)


def _named(run: Run) -> Iterator[tuple[tuple[int, int], int, int]]:
    seen: Counter[int] = Counter()
    for wording, position, outcome in (
        run.results.order_by("position").values_list("wording", "position", "outcome").iterator(5_000)
    ):
        seen[wording] += 1
        yield (wording, seen[wording]), position, outcome


def analysis_in(run: Run, position: int, lexicon: Lexicon) -> Analysis:
    if not run.results.filter(position=position).exists():
        raise NotFound(f"The run has no sentence {position}.")
    if run.corpus:
        return analyse_stored(run.corpus.sentences.get(position=position), lexicon)
    chunk, index = divmod(position - 1, CHUNK_SENTENCES)
    return analyse_example(planned_cases(run, 1 + chunk * CHUNK_SENTENCES)[index].sentence, lexicon)


def culprits(run: Run, position: int, word: int, old: Stack, new: Stack) -> list[Name]:
    """The items that make the word differ, found by experiment.

    One is guilty if changing it alone moves the word away from either stack's outcome.
    """

    def outcome(lexicon: Lexicon) -> Outcome:
        choices = select(analysis_in(run, position, lexicon).tree, lexicon)
        return outcome_of(choices[word - 1]) if word <= len(choices) else NO_OUTCOME

    sentences = [analysis_in(run, position, stack.for_rules()).tree.sentence for stack in (old, new)]
    lookups = {tree_lookup(sentences[0].text), *word_terms(word for each in sentences for word in each.words)}
    before, after = _relevant(old, lookups), _relevant(new, lookups)
    texts = [{name: item.text for name, item in items.items()} for items in (before, after)]
    suspects = [name for name in {**before, **after} if texts[0].get(name) != texts[1].get(name)]
    plain = outcome(old.for_rules()), outcome(new.for_rules())
    suspects.sort(key=lambda name: (name[1] not in (plain[0].entry, plain[1].entry), name))
    return [
        name
        for name in suspects[:_SUSPECTS]
        if outcome(_swapped(old, name, after.get(name))) != plain[0]
        or outcome(_swapped(new, name, before.get(name))) != plain[1]
    ]


def _relevant(stack: Stack, lookups: set[str]) -> dict[Name, StoredItem]:
    items = [*stack.find(lookups), *stack.every("function"), *stack.every("list")]
    return {(item.kind, item.key): item for item in items}


def _swapped(stack: Stack, name: Name, other: StoredItem | None) -> Lexicon:
    source = AmendedSource(stack, other.layer if other else "", [parse_item(other.text)] if other else [], [name])
    return Lexicon(source, stack.lexicon.source, stack.lexicon.target)
