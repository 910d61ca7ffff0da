"""Reads the cues off a sentence."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from translator import limits
from translator.learning.cues import CLASS, CONTENT, FEATURE, PRESENCE, WORD, Cue, Slot, finder, slots
from translator.lexicon import Lexicon
from translator.rules.interpreter import compile_program
from translator.rules.run import RuleError, Run
from translator.select import Selection
from translator.semantics.associations import associations_of
from translator.semantics.classes import classes_of
from translator.semantics.inventory import implied_by
from translator.trees.phrases import Node, Tree

# Classes nearer than this to the top of WordNet say no more than the features do.
_LEAST_DEPTH = 4
_OF_A_CONTENT_WORD, _OF_A_FEATURE, _PER_LEVEL = 2.5, 1.5, 0.2
_FUNCTION_WORD_ZIPF = 5.8


class Context:
    def __init__(self, tree: Tree, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._selection = Selection(tree, lexicon, explain=False)
        self._tree = tree
        self._facts = lexicon.facts(tree.leaves)

    def cues(self, leaf: Node, within: Iterable[Slot] | None = None) -> dict[Cue, Node]:
        """Each with the first word that bears it. A word's features and classes come narrowest first."""
        found: dict[Cue, Node] = {}
        for slot in self._slots(leaf) if within is None else within:
            for node in self._nodes(slot, leaf):
                for cue in self._cues(slot, node):
                    found.setdefault(cue, node.head)
        return found

    def strengths(self, leaf: Node) -> dict[Cue, float]:
        """How much one example of each cue would say. Words anywhere in the sentence are left to the AMID lists."""
        within = [slot for slot in self._slots(leaf) if not slot.anywhere]
        return {cue: self._strength(cue, bearer) for cue, bearer in self.cues(leaf, within).items()}

    def _strength(self, cue: Cue, bearer: Node) -> float:
        language = self._lexicon.source.code
        if cue.test == CLASS:
            return min(_OF_A_FEATURE, classes_of(self._selection.noun(bearer), language)[cue.value] * _PER_LEVEL)
        if cue.test == FEATURE:
            is_narrow = implied_by(cue.value) or cue.value in self._lexicon.lists
            return _OF_A_FEATURE if is_narrow else _OF_A_FEATURE / 2
        is_content = bearer.category in CONTENT and associations_of(language).zipf(cue.value) < _FUNCTION_WORD_ZIPF
        return _OF_A_CONTENT_WORD if cue.test == WORD and (is_content or cue.slot.absorbs) else cue.slot.weight

    def _slots(self, leaf: Node) -> Iterator[Slot]:
        markers = (each.attributes["BASE"] for each in self._tree.leaves if each.word.relation == "case")
        prepositions = list(dict.fromkeys(markers))
        for slot in slots():
            if not slot.categories or leaf.category in slot.categories:
                yield from slot.for_each(prepositions)

    def _nodes(self, slot: Slot, leaf: Node) -> Sequence[Node]:
        if not slot.condition:
            return (leaf,)
        run = Run(self._selection, None, limits.STEPS_PER_WORD)
        run.wants_nodes = True
        # An addendum may have removed or broken a function of the library.
        with suppress(RuleError):
            compile_program(finder(slot)).run(run, leaf)
            return run.result if isinstance(run.result, list) else ()
        return ()

    def _cues(self, slot: Slot, node: Node) -> Iterator[Cue]:
        if slot.present:
            yield Cue(slot, PRESENCE)
        for test in slot.tests:
            yield from (Cue(slot, test, value) for value in self._values(test, node))

    def _values(self, test: str, node: Node) -> Iterable[str]:
        leaf = node.head
        if test == WORD:
            return (leaf.attributes["BASE"],)
        if test == FEATURE:
            features = self._lexicon.features(leaf, self._facts[leaf.word.id - 1], self._tree.sentence)
            held = (name for name, value in features.items() if value == "+")
            return sorted(held, key=lambda name: (-len(implied_by(name)), name))
        if test == CLASS:
            classes = classes_of(self._selection.noun(leaf), self._lexicon.source.code)
            return (name for name, depth in classes.items() if depth >= _LEAST_DEPTH)
        value = node.attributes.get(test, "").partition(",")[0]
        return (value.upper() if test == "CAT" else value,) if value else ()
