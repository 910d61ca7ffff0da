"""Ranked rules that would give one word the target that a user chose for it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from translator.errors import SourceError, quoted
from translator.items.kinds import Entry, SefEntry, lookup_of
from translator.items.targets import targets_of
from translator.learning import writing
from translator.learning.contexts import Context
from translator.learning.cues import CLASS, CONTENT, FEATURE, PRESENCE, WORD, Cue, Kind, conditions
from translator.learning.occurrences import Occurrence
from translator.learning.trials import Trials, entry_of
from translator.lexicon import Lexicon
from translator.select import Choice, select
from translator.text import one_line, refuse_control_characters
from translator.trees.phrases import Node, Tree

MOST_SUGGESTIONS = 12
_MOST_OF_ONE_PLACE = 4
# How much a lexicographer would expect of each test. A word's classes count for less the broader they are.
_PROMISE = {FEATURE: 0.9, WORD: 0.85, CLASS: 0.8, PRESENCE: 0.6}
_OF_A_LIST, _OF_AN_ATTRIBUTE, _OF_A_BROADER_CLASS, _OF_THE_DEFAULT = 1.1, 0.6, 0.85, 0.3


class Suggestion(NamedTuple):
    """`rule` is the new rule's text and `name` its label. `text` is the whole entry `key` as it would be."""

    kind: Kind
    description: str
    name: str
    rule: str
    key: str
    text: str
    is_new: bool
    fixes: tuple[Occurrence, ...]
    breaks: tuple[Occurrence, ...]


class _Example(NamedTuple):
    """`cues` are those of the words on which the entry runs."""

    occurrence: Occurrence
    is_right: bool
    cues: frozenset[Cue]


def suggestions(
    tree: Tree,
    word_id: int,
    target: str,
    lexicon: Lexicon,
    examples: Iterable[Occurrence] = (),
    most: int = MOST_SUGGESTIONS,
) -> list[Suggestion]:
    """Best first; none if the word has that target already. Each has been run, and gives the word its target."""
    if not 1 <= word_id <= len(tree.leaves):
        raise SourceError(f"The sentence has no word {word_id}.")
    refuse_control_characters(target)
    correction = Occurrence(tree, word_id, one_line(target))
    choices = select(tree, lexicon)
    if correction.accepts(correction.choice(choices).target):
        return []
    return _Adviser(correction, choices, lexicon, examples).ranked(most)


class _Adviser:
    def __init__(
        self, correction: Occurrence, choices: Sequence[Choice], lexicon: Lexicon, examples: Iterable[Occurrence]
    ) -> None:
        self._correction = correction
        self._lexicon = lexicon
        self._trials = Trials(lexicon)
        choice = correction.choice(choices)
        # The word on which the deciding entry runs: another one, where its rule reached this one with `Put in`.
        self._runner = correction.tree.leaves[(choice.decided_by or correction.word_id) - 1]
        self._runner_target = choices[self._runner.word.id - 1].target
        self._fired = choice.rule
        self._entry = _editable(entry_of(choice.entry.text)) if choice.entry else None
        self._headword = self._entry.headword if self._entry else self._runner.word.lemma
        self._cues = Context(correction.tree, lexicon).cues(self._runner)
        self._examples = list(self._reached(examples))

    def ranked(self, most: int) -> list[Suggestion]:
        found: list[tuple[float, Suggestion]] = []
        places: Counter[str] = Counter()
        promises = dict(self._promises())
        for cue in sorted(promises, key=lambda cue: (-self._likely_gain(cue), -promises[cue])):
            if len(found) < most and places[cue.slot.name] < _MOST_OF_ONE_PLACE and (each := self._by_cue(cue)):
                places[cue.slot.name] += 1
                found.append((promises[cue], each))
        if default := self._as_default():
            found[most - 1 :] = [(_OF_THE_DEFAULT if self._entry else max(promises.values(), default=0) + 1, default)]
        found.sort(key=lambda each: (2 * len(each[1].breaks) - len(each[1].fixes), -each[0]))
        return [suggestion for _, suggestion in found]

    def _reached(self, examples: Iterable[Occurrence]) -> Iterator[_Example]:
        lookup, own = lookup_of(self._headword), self._correction
        slots = list(dict.fromkeys(cue.slot for cue in self._cues))
        for each in examples:
            leaves = [leaf for leaf in each.tree.leaves if lookup in map(lookup_of, (leaf.word.lemma, leaf.word.form))]
            if leaves and (each.sentence, each.word_id) != (own.sentence, own.word_id):
                choices, context = select(each.tree, self._lexicon), Context(each.tree, self._lexicon)
                runners = {
                    each.tree.leaves[(choices[leaf.word.id - 1].decided_by or leaf.word.id) - 1] for leaf in leaves
                }
                cues = frozenset(cue for leaf in runners for cue in context.cues(leaf, slots))
                yield _Example(each, each.accepts(each.choice(choices).target), cues)

    def _promises(self) -> Iterator[tuple[Cue, float]]:
        narrower: Counter[tuple[str, Node]] = Counter()
        for cue, bearer in self._cues.items():
            promise = cue.slot.weight * (_OF_A_LIST if self._is_list(cue) else _PROMISE.get(cue.test, _OF_AN_ATTRIBUTE))
            if cue.test in (CLASS, FEATURE):
                promise *= _OF_A_BROADER_CLASS ** narrower[cue.slot.name + cue.test, bearer]
                narrower[cue.slot.name + cue.test, bearer] += 1
            if cue.slot.kind != "nearby" or bearer.category in CONTENT:
                yield cue, promise

    def _is_list(self, cue: Cue) -> bool:
        return cue.test == FEATURE and cue.value in self._lexicon.lists

    def _likely_gain(self, cue: Cue) -> int:
        """Spares running every candidate on every example."""
        held = [each for each in self._examples if cue in each.cues]
        wanted = [each.occurrence.accepts(self._correction.target) for each in held]
        return sum(wants - each.is_right * (2 - wants) for each, wants in zip(held, wanted, strict=True))

    def _by_cue(self, cue: Cue) -> Suggestion | None:
        correction, entry = self._correction, self._entry
        name = writing.free_name(cue.name, [each.name for each in entry.program.statements] if entry else ())
        if self._runner is not correction.leaf:
            return None
        puts = [writing.put(correction.target, entry), *['Put in p (TARGET "")'] * cue.slot.absorbs]
        rule = writing.rule_lines(name, conditions([cue], "p" * cue.slot.absorbs), [*puts, "End"])
        lines = [*rule, writing.example_line(correction.sentence)]
        texts = (
            (writing.spliced(entry.text, at, at, lines) for at in self._places(entry)) if entry else [self._new(lines)]
        )
        kind = "list" if self._is_list(cue) else cue.slot.kind
        affected = [each for each in self._examples if cue in each.cues]
        return self._tried(kind, f"{self._outcome} where {cue.description}", name, rule, texts, affected)

    def _places(self, entry: Entry) -> list[int]:
        """As low as will do, so that the rule takes as little as it can from the others."""
        statements = entry.program.statements
        fired = [each.span.start for each in statements if each.name == self._fired]
        return [*(fired or [writing.finish_of(entry)]), statements[0].span.start]

    def _as_default(self) -> Suggestion | None:
        correction, entry = self._correction, self._entry
        if self._runner is not correction.leaf:
            return None
        old = writing.default_of(entry) if entry else None
        taken = [each.name for each in entry.program.statements] if entry else []
        name = old.name if old and old.labelled else writing.free_name("default", taken)
        others = [each.text for each in targets_of(entry) if each.rule == old.name] if entry and old else []
        others = [each for each in dict.fromkeys(others) if each != correction.target]
        rule = [f"{writing.label(name)}: {writing.put(correction.target, entry, others)};"]
        lines = [*rule, writing.example_line(correction.sentence)]
        if entry is None:
            text = self._new(lines)
        else:
            end = writing.finish_of(entry)
            lines += _former_comments(entry.text[old.span.end : end]) if old else []
            text = writing.spliced(entry.text, old.span.start if old else end, end, lines)
        description = f"{self._outcome} wherever no rule holds" if entry else f"{self._outcome} everywhere"
        return self._tried("default", description, name, rule, [text], self._examples)

    @property
    def _outcome(self) -> str:
        return quoted(self._correction.target) if self._correction.target else "No word of its own"

    def _new(self, lines: Sequence[str]) -> str:
        return writing.entry_text(writing.heading(self._headword, self._runner.category or None), lines)

    def _tried(
        self,
        kind: Kind,
        description: str,
        name: str,
        rule: Sequence[str],
        texts: Iterable[str],
        affected: Sequence[_Example],
    ) -> Suggestion | None:
        """With the first of the texts that works."""
        for text in texts:
            lexicon = self._trials.lexicon_with([text])
            if _is_right(self._correction, lexicon):
                changed = [each for each in affected if _is_right(each.occurrence, lexicon) != each.is_right]
                fixes = tuple(each.occurrence for each in changed if not each.is_right)
                breaks = tuple(each.occurrence for each in changed if each.is_right)
                key, is_new = entry_of(text).key, self._entry is None
                return Suggestion(kind, description, name, "\n".join(rule), key, text, is_new, fixes, breaks)
        return None


def _is_right(occurrence: Occurrence, lexicon: Lexicon) -> bool:
    return occurrence.accepts(occurrence.choice(select(occurrence.tree, lexicon)).target)


def _editable(entry: Entry) -> Entry | None:
    return None if isinstance(entry, SefEntry) else entry


def _former_comments(text: str) -> list[str]:
    """The examples of a replaced default would now claim the new target."""
    lines = (line.strip() for line in text.splitlines() if line.strip())
    return [re.sub(r"^@[ \t]*example[ \t]*:", "@ Former example:", line, flags=re.IGNORECASE) for line in lines]
