"""Two runs side by side, and which revision made a word differ."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from django.conf import settings

from translator.analysis import Analysis
from translator.impact import NO_OUTCOME, Outcome, outcome_of, word_terms
from translator.items.kinds import tree_lookup
from translator.items.notation import parse_item
from translator.items.source import AmendedSource, ItemSource, StoredItem
from translator.items.watching import WatchedSource
from translator.lexicon import Lexicon
from translator.pairs.cases import PairCase
from translator.pairs.judging import PairJudge
from translator.rough.parser import parse_roughly
from translator.select import select
from translator.trees.phrases import Tree
from translator.trees.unparsed import unparsed
from workbench.corpora.trees import analyse_stored
from workbench.errors import Conflict, NotFound
from workbench.examples.cases import AnyCase
from workbench.examples.trees import analyse_example
from workbench.lexicons import history
from workbench.lexicons.models import Name, Revision
from workbench.lexicons.stack import Stack
from workbench.runs.chunks import CHUNK_SENTENCES, planned_cases
from workbench.runs.models import Run
from workbench.runs.results import Details, details_of

# Each suspect costs two runs of the sentence. Those of the word itself are tried first.
_SUSPECTS = 200
# For a pair, each costs two translations with nothing cached.
_SUSPECTS_OF_A_PAIR = 30


class Alignment(NamedTuple):
    """`differing` has the positions of a sentence in the two runs."""

    common: int
    differing: list[tuple[int, int]]


class _Row(NamedTuple):
    position: int
    case: str
    wording: int
    outcome: int


def align(one: Run, other: Run) -> Alignment:
    common, differing = 0, []
    for old, new in _pairs(one, other):
        common += 1
        if old.outcome != new.outcome:
            differing.append((old.position, new.position))
    return Alignment(common, sorted(differing, key=lambda pair: pair[1]))


def _pairs(one: Run, other: Run) -> Iterator[tuple[_Row, _Row]]:
    """A sentence pairs up with itself, else with one of the same text: different corpora compare where they overlap."""
    is_same_corpus = one.corpus_id is not None and one.corpus_id == other.corpus_id
    earlier = {row.case or row.position: row for row in _rows(one)}
    later = []
    for row in _rows(other):
        if (row.case or is_same_corpus) and (same := earlier.pop(row.case or row.position, None)):
            yield same, row
        elif not is_same_corpus:
            later.append(row)
    wanted = {row.wording for row in later}
    by_wording: dict[int, list[_Row]] = {}
    for row in reversed(earlier.values()):
        if row.wording in wanted:
            by_wording.setdefault(row.wording, []).append(row)
    yield from ((alike.pop(), row) for row in later if (alike := by_wording.get(row.wording)))


def _rows(run: Run) -> Iterator[_Row]:
    return map(_Row._make, run.results.order_by("position").values_list(*_Row._fields).iterator(5_000))


def counterparts(old: Sequence[str], new: Sequence[str]) -> list[int | None]:
    """For each of the `new` forms, the id of the old word in its place. Two trees may split a sentence differently."""
    ids: list[int | None] = []
    for _, first, last, start, end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        ids += [min(first + step, last) if last > first else None for step in range(1, end - start + 1)]
    return ids


def analysis_in(run: Run, position: int, lexicon: Lexicon) -> Analysis:
    details = _details_in(run, position)
    if details.pair:
        raise Conflict("This is a sentence pair, which has no trace of word choice.", hint="Ask for its causes.")
    if run.corpus:
        analysis = analyse_stored(run.corpus.sentences.get(position=position), lexicon)
    else:
        analysis = analyse_example(_case_in(run, position).sentence, lexicon)
    # A parser that was installed after the run must not rewrite its traces.
    if analysis.origin in ("parser", "grammar") and details.is_unparsed:
        return Analysis(Tree(unparsed(analysis.tree.sentence, lexicon.source.code)), "unparsed")
    if analysis.origin == "parser" and details.is_rough:
        return Analysis(Tree(parse_roughly(analysis.tree.sentence)), "grammar")
    return analysis


def _details_in(run: Run, position: int) -> Details:
    result = run.results.filter(position=position).first()
    if result is None:
        raise NotFound(f"The run has no sentence {position}.")
    return details_of(result)


def _case_in(run: Run, position: int) -> AnyCase:
    chunk, index = divmod(position - 1, CHUNK_SENTENCES)
    return planned_cases(run, 1 + chunk * CHUNK_SENTENCES)[index]


def retreed_tests(runs: Sequence[Run], positions: Sequence[int]) -> list[Name]:
    """The test at these positions, if its own rows were edited between the two runs."""
    if any(run.corpus_id for run in runs):
        return []
    old, new = map(_case_in, runs, positions)
    return [(new.kind, new.key)] if old.identity == new.identity and old.sentence != new.sentence else []


def culprits(run: Run, position: int, word: int, old: Stack, new: Stack) -> list[Name]:
    """The items that make the word differ."""

    def outcome(lexicon: Lexicon) -> Outcome:
        choices = select(analysis_in(run, position, lexicon).tree, lexicon)
        return outcome_of(choices[word - 1]) if word <= len(choices) else NO_OUTCOME

    plain = outcome(old.for_rules()), outcome(new.for_rules())
    if plain[0] == plain[1]:
        return []
    sentences = [analysis_in(run, position, stack.for_rules()).tree.sentence for stack in (old, new)]
    lookups = {tree_lookup(sentences[0].text), *word_terms(word for each in sentences for word in each.words)}
    before, after = _relevant(old, lookups), _relevant(new, lookups)
    suspects = [name for name in {**before, **after} if before.get(name) != after.get(name)]
    suspects.sort(key=lambda name: (name[1] not in (plain[0].entry, plain[1].entry), name))
    return _guilty(suspects[:_SUSPECTS], outcome, plain, old, new)


def culprits_of_pair(run: Run, position: int, old: Stack, new: Stack) -> list[Name]:
    """The items that make a pair's translations differ. The suspects are the changed ones that translating it reads."""
    case = _case_in(run, position) if _details_in(run, position).pair else None
    if not isinstance(case, PairCase):
        raise Conflict(f"Sentence {position} is no sentence pair.", hint="Ask why one of its words differs.")

    def translations(lexicon: Lexicon) -> list[str]:
        return PairJudge(lexicon, settings.LEXWRIGHT_MODEL).check(case).texts

    watched = WatchedSource(old), WatchedSource(new)
    was, now = (translations(Lexicon(each, old.lexicon.source, old.lexicon.target)) for each in watched)
    if was == now:
        return []
    read = sorted(watched[0].names | watched[1].names)
    before, after = _stored(old, read), _stored(new, read)
    suspects = [name for name in read if before.get(name) != after.get(name)]
    return _guilty(suspects[:_SUSPECTS_OF_A_PAIR], translations, (was, now), old, new)


def _guilty(
    suspects: list[Name], outcome: Callable[[Lexicon], object], plain: tuple[object, object], old: Stack, new: Stack
) -> list[Name]:
    """By experiment: an item is guilty if changing it alone moves the outcome away from either stack's `plain` one."""
    before, after = _stored(old, suspects), _stored(new, suspects)
    guilty = [
        name
        for name in suspects
        if outcome(_swapped(old, [name], after)) != plain[0] or outcome(_swapped(new, [name], before)) != plain[1]
    ]
    if guilty or outcome(_swapped(old, suspects, after)) == plain[0]:
        return guilty
    # None is enough alone and none is needed, as with two pairs of changes of which either would do.
    for name in reversed(suspects.copy()):
        others = [each for each in suspects if each != name]
        if outcome(_swapped(old, others, after)) != plain[0]:
            suspects = others
    return suspects


def guilty_revision(name: Name, old: Stack, new: Stack) -> Revision:
    """The revision through which the two stacks show the item differently, whichever of them is the later."""
    tops = [(top, own, other) for own, other in ((new, old), (old, new)) if (top := own.top(name))]
    # An override that only one of them looks through, or that was dropped, counts before what lies beneath it.
    for top, own, other in tops:
        if own.layer_of(top).is_addendum and top.layer not in other.layers:
            return top
    for top, _, other in tops:
        latest = history.revisions_of(name, other).filter(layer=top.layer_id, version__gt=top.version).first()
        shown = other.top(name)
        if latest and not (shown and other.layers.index(shown.layer) < other.layers.index(top.layer)):
            return latest
    unseen = (top for top, _, other in tops if not history.revisions_of(name, other).filter(pk=top.pk).exists())
    return min(unseen, key=lambda top: not top.layer.is_addendum, default=tops[0][0])


def _relevant(stack: Stack, lookups: set[str]) -> dict[Name, StoredItem]:
    items = [*stack.find(lookups), *stack.every("function"), *stack.every("list")]
    return {(item.kind, item.key): item for item in items}


def _stored(stack: Stack, names: Iterable[Name]) -> dict[Name, StoredItem]:
    present = ((name, top) for name, top in stack.tops(names).items() if top.is_present)
    return {name: StoredItem(*name, top.text, stack.layer_of(top).label, top.number) for name, top in present}


def _swapped(stack: Stack, names: Iterable[Name], others: Mapping[Name, StoredItem]) -> Lexicon:
    """With these items as `others` has them, each in its own layer, because that settles ties between entries."""
    labels, names = [layer.label for layer in stack.layers], list(names)
    by_layer: dict[str, list[StoredItem]] = {}
    for other in filter(None, map(others.get, names)):
        by_layer.setdefault(other.layer, []).append(other)
    source: ItemSource = AmendedSource(stack, "", [], names)
    for layer, items in by_layer.items():
        above = labels[: labels.index(layer)] if layer in labels else []
        source = AmendedSource(source, layer, [parse_item(each.text) for each in items], (), above)
    return Lexicon(source, stack.lexicon.source, stack.lexicon.target)
