"""Word choice: runs each word's entry on the tree, and records the rule that decided."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING, Any

from translator import limits
from translator.items.kinds import lookup_of
from translator.items.source import StoredItem
from translator.lexicon import FoundEntry, Lexicon
from translator.multiwords import find_multiwords, spells_headword
from translator.rules.attributes import (
    AMBIGUOUS,
    FRAME,
    SETTABLE,
    TARGET,
    TARGET_GENDER,
    TRIGGER,
    Part,
    put_attribute,
    target_parts,
    text_put,
)
from translator.rules.indicators import amid_lists
from translator.rules.interpreter import compile_program
from translator.rules.node_tests import put_value
from translator.rules.run import Assignment, RuleError, Run
from translator.rules.syntax import CURRENT_NODE, Pair, Program, Put, Statement
from translator.rules.trace import Step, Tracer
from translator.semantics.classes import membership
from translator.semantics.likeness import Noun, likeness, noun_of
from translator.trees.phrases import Node, Tree
from translator.trees.sentence import Word

if TYPE_CHECKING:
    from translator.semantics.associations import Bag

_TURN = {"VERB": 0, "NOUN": 1, "ADJ": 2, "ADV": 3}


@dataclass(slots=True)
class Choice:
    """What became of one word.

    `entry`, `statement` and `steps` tell of the run that decided. That run was for the word `decided_by`,
    which is another word where its rule reached this one with `Put in`.
    """

    word: Word
    entry: StoredItem | None = None
    statement: Statement | None = None
    decided_by: int | None = None
    error: str | None = None
    steps: Sequence[Step] = ()
    values: dict[str, tuple[str, Pair | None]] = field(default_factory=dict)

    @property
    def target(self) -> str | None:
        """None where no entry applies; empty for an absorbed word."""
        return self._text(TARGET)

    @property
    def gender(self) -> str | None:
        """Of the target. Several stand with spaces between."""
        return (self._text(TARGET_GENDER) or "").replace(",", "") or None

    @property
    def frame(self) -> str | None:
        return self._text(FRAME) or None

    @property
    def rule(self) -> str | None:
        return self.statement.name if self.statement else None

    @property
    def parts(self) -> tuple[Part, ...]:
        """The target's words with their parts of speech, where the rule marks them."""
        _, pair = self.values.get(TARGET, ("", None))
        return target_parts(pair) if pair and len(pair.values) > 1 else ()

    def as_json(self) -> dict[str, Any]:
        """Written out for every word of a corpus, so it asks for nothing that was not put."""
        word, entry, values = self.word, self.entry, self.values
        target, pair = values.get(TARGET) or (None, None)
        return {
            "id": word.id,
            "form": word.form,
            "lemma": word.lemma,
            "target": target,
            "gender": self.gender if TARGET_GENDER in values else None,
            "frame": self.frame if FRAME in values else None,
            "entry": entry and entry.key,
            "rule": self.statement and self.statement.name,
            "layer": entry and entry.layer,
            "revision": entry and entry.revision,
            "error": self.error,
            "decided_by": self.decided_by,
            "parts": [{"text": text, "category": tag} for text, tag in self.parts] if pair and pair.values[1:] else [],
            "triggers": self._several(TRIGGER) if TRIGGER in values else [],
            "ambiguous": self._several(AMBIGUOUS) if AMBIGUOUS in values else [],
        }

    def _text(self, attribute: str) -> str | None:
        return self.values[attribute][0] if attribute in self.values else None

    def _several(self, attribute: str) -> list[str]:
        text, pair = self.values.get(attribute, ("", None))
        return (
            [value.text for value in pair.values if value.quoted or value.text.lower() != "nil"]
            if pair and text
            else []
        )


def select(tree: Tree, lexicon: Lexicon, *, explain: bool = False) -> list[Choice]:
    """A choice for every word, in order. With `explain`, each also gets the steps of its run."""
    return Selection(tree, lexicon, explain).choices()


def select_both(tree: Tree, old: Lexicon, new: Lexicon, reached: Collection[str]) -> tuple[list[Choice], list[Choice]]:
    """What `select` gives with each lexicon, for little more than the cost of one. Choices may be shared.

    `reached` has the look-ups of all words whose items, list markers or called functions differ between the two,
    and of those whose entries test a subject area that differs.
    """
    first = Selection(tree, old, explain=False)
    before = first.choices()
    return before, first.choices_with(new, reached) or select(tree, new)


class Selection:
    """One pass over a sentence. It is also the surroundings in which the sentence's rules run."""

    def __init__(self, tree: Tree, lexicon: Lexicon, explain: bool) -> None:
        self.tree = tree
        self._lexicon = lexicon
        self._explain = explain
        self._facts = lexicon.facts(tree.leaves)
        self._choices = [Choice(leaf.word) for leaf in tree.leaves]
        self._features: dict[Node, dict[str, str]] = {}
        self._nouns: dict[Node, Noun] = {}
        self._companies: dict[range, Bag] = {}
        self._program: Program | None = None
        self._steps_left = limits.STEPS_PER_SENTENCE
        # The words whose runs put in or read the choice of another, and those others.
        self._entangled: set[Node] = set()
        self._running = tree.root
        self._shares_choices = False
        self._stretches: dict[Node, range] = {}

    def choices(self) -> list[Choice]:
        multiwords = find_multiwords(self.tree.leaves, self._facts, self._lexicon)
        waiting = {leaf for multiword in multiwords.values() for leaf in multiword.others}
        self._entangled.update(multiwords, waiting)
        turns: list[list[tuple[Node, FoundEntry | None]]] = [[] for _ in range(len(_TURN) + 1)]
        for leaf, (found, _, _) in zip(self.tree.leaves, self._facts, strict=True):
            if leaf in multiwords or (found and leaf not in waiting):
                turns[_TURN.get(leaf.category, -1)].append((leaf, found))
        for leaf, found in chain.from_iterable(turns):
            if leaf in multiwords:
                self._run_multiword(leaf, *multiwords[leaf])
            else:
                self._run(leaf, found)
        return self._choices

    def choices_with(self, lexicon: Lexicon, reached: Collection[str]) -> list[Choice] | None:
        """After `choices`: runs only the reached words again. None where other words might notice the difference."""
        leaves = [
            leaf
            for leaf in self.tree.leaves
            if lookup_of(leaf.word.lemma) in reached or lookup_of(leaf.word.form) in reached
        ]
        changed = list(zip(leaves, lexicon.facts(leaves), strict=True))
        if lexicon.lists != self._lexicon.lists or not self._entangled.isdisjoint(leaves):
            return None
        for leaf, facts in changed:
            was = self._facts[leaf.word.id - 1]
            if facts.features != was.features:
                return None
            if (facts.followers or was.followers) and any(
                spells_headword(self.tree.leaves, leaf.word.id - 1, each) for each in (lexicon, self._lexicon)
            ):
                return None
        self._lexicon, self._choices, self._shares_choices = lexicon, self._choices.copy(), True
        for leaf, facts in changed:
            self._choices[leaf.word.id - 1] = Choice(leaf.word)
            self._run(leaf, facts.entry)
        return self._choices if self._steps_left > 0 and self._entangled.isdisjoint(leaves) else None

    @property
    def subject_area(self) -> frozenset[str]:
        return self._lexicon.subject_area

    def likeness(self, leaf: Node, words: tuple[str, ...]) -> tuple[bool, str]:
        return likeness(self.noun(leaf), words, self._lexicon.source.code)

    def membership(self, leaf: Node, classes: tuple[str, ...]) -> tuple[bool, str]:
        return membership(self.noun(leaf), classes, self._lexicon.source.code)

    def amid(self, leaf: Node, words: tuple[str, ...]) -> tuple[bool, str]:
        # Imported late: numpy would slow the start of commands whose entries have no such test.
        from translator.semantics.company import company_of, is_amid

        language, place = self._lexicon.source.code, self.stretch(leaf)
        if place not in self._companies:
            self._companies[place] = company_of(self.tree.sentence, place, language)
        return is_amid(self._companies[place], words, amid_lists(self._program) if self._program else (), language)

    def noun(self, leaf: Node) -> Noun:
        if leaf not in self._nouns:
            self._nouns[leaf] = noun_of(leaf.word, self.tree.sentence, self._lexicon.source.code)
        return self._nouns[leaf]

    def function(self, name: str) -> Program | None:
        return self._lexicon.function(name)

    def stretch(self, leaf: Node) -> range:
        return self._stretches.get(leaf) or range(leaf.word.id, leaf.word.id + 1)

    def attribute(self, leaf: Node, name: str) -> str | None:
        index = leaf.word.id - 1
        if name in SETTABLE:
            self._entangled.update((leaf, self._running))
            put = self._choices[index].values.get(name)
            return put_value(name, put[0]) if put else None
        if leaf not in self._features:
            self._features[leaf] = self._lexicon.features(leaf, self._facts[index], self.tree.sentence)
        return self._features[leaf].get(name)

    def _run_multiword(self, head: Node, found: FoundEntry, others: list[Node]) -> None:
        ids = [leaf.word.id for leaf in (head, *others)]
        self._stretches = {head: range(min(ids), max(ids) + 1)}
        self._run(head, found)
        self._stretches = {}
        decided = self._choices[head.word.id - 1]
        whole = decided.entry is found.stored and (decided.target is not None or decided.error is not None)
        for leaf in others if whole else (head, *others):
            choice = self._choices[leaf.word.id - 1]
            if whole and decided.error is None and choice.target is None:
                choice.values = {TARGET: ("", None)}
                choice.entry, choice.statement = decided.entry, decided.statement
                choice.decided_by, choice.steps = head.word.id, decided.steps
            else:
                self._run(leaf, self._facts[leaf.word.id - 1].entry)

    def _run(self, leaf: Node, found: FoundEntry | None) -> None:
        word_id = leaf.word.id
        own = self._choices[word_id - 1]
        if found is None or TARGET in own.values:
            return
        own.entry, own.decided_by = found.stored, word_id
        if not self._explain and not own.values and (plain := _plain_put(found.entry.program)):
            own.statement, values, steps = plain
            own.values = values.copy()
            self._steps_left -= steps
            return
        tracer = Tracer() if self._explain else None
        own.statement, own.steps = None, tracer.steps if tracer else ()
        self._running, self._program = leaf, found.entry.program
        run = Run(self, tracer, limits.STEPS_PER_WORD if self._steps_left > 0 else limits.STEPS_PER_WORD_AFTERWARDS)
        try:
            compile_program(found.entry.program).run(run, leaf)
        except RuleError as error:
            own.error = str(error)
        except RecursionError:
            own.error = "The conditions are too long and too deeply nested to run. Split them into several rules."
        else:
            if others := [word for word, _ in run.puts if word is not leaf]:
                self._entangled.update((leaf, *others))
                if self._shares_choices:
                    return
            # Targets come first, because a new target clears what an earlier entry put beside the old one.
            for (word, attribute), assignment in run.puts.items():
                if attribute == TARGET:
                    self._assign_target(word, assignment, own, found.stored)
            for (word, attribute), (text, pair, statement) in run.puts.items():
                choice = self._choices[word.word.id - 1]
                choice.values[attribute] = text, pair
                if choice is own and TARGET not in own.values:
                    own.statement = statement
        spent = run.allowance - run.steps_left
        self._steps_left -= (
            spent if spent <= limits.STEPS_PER_WORD else limits.STEPS_PER_SENTENCE // limits.RUNAWAY_WORDS
        )

    def _assign_target(self, leaf: Node, assignment: Assignment, runner: Choice, entry: StoredItem) -> None:
        text, pair, statement = assignment
        choice = self._choices[leaf.word.id - 1]
        if TARGET in choice.values:
            choice.values.clear()
        choice.values[TARGET] = text, pair
        choice.entry, choice.statement, choice.error = entry, statement, None
        choice.decided_by, choice.steps = runner.word.id, runner.steps


@lru_cache(maxsize=20_000)
def _plain_put(program: Program) -> tuple[Statement, dict[str, tuple[str, Pair | None]], int] | None:
    """Most entries are one `Put` on their own word. For those: the statement, what it puts, and the steps it takes."""
    match program.statements:
        case [Statement(instruction=Put(node, pairs)) as statement] if node == CURRENT_NODE:
            return statement, {put_attribute(pair.attribute): (text_put(pair), pair) for pair in pairs}, 1 + len(pairs)
    return None
