"""The state of one entry's run on one word."""

from collections.abc import Callable
from typing import Protocol, TypeAlias

from translator import limits
from translator.rules.syntax import Pair, Program, Statement
from translator.rules.trace import Tracer
from translator.trees.phrases import Node, Tree


class RuleError(Exception):
    """An entry could not finish. Its word shows the message, and the sentence goes on."""


class Surroundings(Protocol):
    """What a rule may ask beyond the tree's own attributes."""

    tree: Tree

    @property
    def subject_area(self) -> frozenset[str]: ...

    def likeness(self, leaf: Node, words: tuple[str, ...]) -> tuple[bool, str]:
        """Whether the word is like one of these, and the chain that shows it or the reason why not."""

    def membership(self, leaf: Node, classes: tuple[str, ...]) -> tuple[bool, str]:
        """Whether the word is a kind of one of these, and its hypernyms up to there or what it is instead."""

    def amid(self, leaf: Node, words: tuple[str, ...]) -> tuple[bool, str]:
        """Whether this is the running entry's closest list to the words around the word, and how close it is."""

    def function(self, name: str) -> Program | None: ...

    def stretch(self, leaf: Node) -> range:
        """The word's id, or those of the whole headword while an entry of several words runs on it."""

    def attribute(self, leaf: Node, name: str) -> str | None:
        """A word's semantic feature, list marker, or what an earlier entry put; folded."""


class Run:
    """`slots` holds the running program's nodes: CN, MAIN, then its named and unnamed ones."""

    __slots__ = (
        *("allowance", "depth", "puts", "result", "slots", "statement"),
        *("steps_left", "surroundings", "tracer", "wants_nodes"),
    )

    statement: Statement
    slots: list[Node | None]

    def __init__(self, surroundings: Surroundings, tracer: Tracer | None, allowance: int) -> None:
        self.surroundings = surroundings
        self.tracer = tracer
        self.allowance = self.steps_left = allowance
        self.depth = 0
        self.puts: dict[tuple[Node, str], Assignment] = {}
        self.result: bool | list[Node] = False
        self.wants_nodes = False

    def out_of_steps(self) -> RuleError:
        if self.allowance < limits.STEPS_PER_WORD:
            return RuleError(
                f"Stopped after {self.allowance:,} steps, because earlier words used up the sentence's steps. "
                "Mend the entries that ran away, or split the sentence."
            )
        return RuleError(
            f"Stopped after {self.allowance:,} steps. "
            "Look for a Goto loop, or for a pattern that tries too many combinations of nodes."
        )


# The text put, with the pair and the statement that put it.
Assignment: TypeAlias = tuple[str, Pair, Statement]
# Tries one part of a condition and, for each way it holds, everything after it.
Matcher: TypeAlias = Callable[[Run], bool]
