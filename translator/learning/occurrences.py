"""A word in a sentence with its right target: what rules are learned from, and judged by."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from translator.lexicon import Lexicon
from translator.regression import Case, judge
from translator.select import Choice, select
from translator.text import one_line
from translator.trees.phrases import Node, Tree


class Occurrence(NamedTuple):
    """`others` are targets that are right too. `line` is its place in a file, if it comes from one."""

    tree: Tree
    word_id: int
    target: str
    others: tuple[str, ...] = ()
    line: int = 0

    @property
    def leaf(self) -> Node:
        return self.tree.leaves[self.word_id - 1]

    @property
    def sentence(self) -> str:
        return one_line(self.tree.sentence.text or self.tree.root.text)

    def accepts(self, target: str | None) -> bool:
        return target is not None and one_line(target) in (self.target, *self.others)

    def choice(self, choices: Sequence[Choice]) -> Choice:
        return choices[self.word_id - 1]


def occurrences_of(case: Case, tree: Tree, lexicon: Lexicon) -> Iterator[Occurrence]:
    """What an `@ Example:` line or a test expects. Words that the tree lacks are left out."""
    for check in judge(case, select(tree, lexicon)):
        if check.word_id is not None:
            first, *others = map(one_line, check.right_targets)
            yield Occurrence(tree, check.word_id, first, tuple(others))
