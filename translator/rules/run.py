"""The state of one entry's run on one word."""

from collections.abc import Callable, Sequence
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

    def function(self, name: str) -> Program | None: ...

    def attribute(self, leaf: Node, name: str) -> str | None:
        """A word's semantic feature, list marker, or what an earlier entry put; folded."""


class Run:
    """`slots` holds the running program's nodes: CN, MAIN, then its named and unnamed ones."""

    __slots__ = ("depth", "puts", "result", "slots", "statement", "steps_left", "surroundings", "tracer", "wants_nodes")

    statement: Statement

    def __init__(self, surroundings: Surroundings, tracer: Tracer | None = None) -> None:
        self.surroundings = surroundings
        self.tracer = tracer
        self.slots: list[Node | None] = []
        self.steps_left = limits.STEPS_PER_WORD
        self.depth = 0
        self.puts: list[Assignment] = []
        self.result: bool | Sequence[Node] = False
        self.wants_nodes = False

    def out_of_steps(self) -> RuleError:
        return RuleError(
            f"Stopped after {limits.STEPS_PER_WORD:,} steps. "
            "Look for a Goto loop, or for a pattern that tries too many combinations of nodes."
        )


# A word, the attribute put there and its text, with the pair and the statement that put it.
Assignment: TypeAlias = tuple[Node, str, str, Pair, Statement]
# Tries one part of a condition and, for each way it holds, everything after it.
Matcher: TypeAlias = Callable[[Run], bool]
