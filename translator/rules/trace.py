"""The record of a run: every statement tried, the nodes it bound, and the test that failed it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from translator import limits
from translator.errors import Span, quoted
from translator.rules.syntax import Statement
from translator.trees.phrases import Node

NODES_KEPT = 50
_NODES_NAMED = 4
_TRACED_CALLS = 20


class Binding(NamedTuple):
    """A matched node, with its name if the pattern gave it one."""

    name: str | None
    node: Node


@dataclass(slots=True)
class Failure:
    """A test that failed: `cause` says what was wanted, `found` what each node that was tried has instead."""

    span: Span
    cause: str
    found: dict[Node, str] = field(default_factory=dict)

    @property
    def message(self) -> str:
        if not self.found:
            return f"{self.cause}."
        # A word and the phrase that it alone makes up would be named twice.
        facts = list(dict.fromkeys(f"{quoted(node.text)} {fact}" for node, fact in self.found.items()))
        others = len(facts) - _NODES_NAMED if len(self.found) < NODES_KEPT else "many"
        rest = f", and {others} more" if len(facts) > _NODES_NAMED else ""
        return f"{self.cause}: {', '.join(facts[:_NODES_NAMED])}{rest}."


@dataclass(slots=True)
class Step:
    """One statement tried. `held` is false where its condition failed, even if its `Else` then ran.

    `notes` say why a test held where that is not plain to see, as with the chain of a LIKE.
    """

    statement: Statement
    held: bool = True
    bindings: list[Binding] = field(default_factory=list)
    failures: list[Failure] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    puts: list[tuple[Node, str, str]] = field(default_factory=list)
    calls: list["CallTrace"] = field(default_factory=list)


class CallTrace(NamedTuple):
    function: str
    node: Node
    held: bool
    steps: list[Step]


def progress(span: Span) -> tuple[int, int]:
    """Orders tests as they are tried: from left to right, and each before the pattern that holds it."""
    return span.end, -span.start


class Tracer:
    """Collects one program's steps. Of a condition's many dead ends it keeps the one furthest into the text."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.bindings: list[Binding] = []
        self.notes: list[str] = []
        self.failures: list[Failure] = []
        # The nodes that failed a test on an argument, here and in the latest call: why OBJECT (HUMAN) does not hold.
        self.refused: dict[Node, str] = {}
        self.refused_in_call: dict[Node, str] = {}

    @property
    def step(self) -> Step:
        return self.steps[-1]

    def begin(self, statement: Statement) -> None:
        # A loop would fill memory: keep its beginning, and always the latest step.
        del self.steps[limits.TRACED_STEPS - 1 :]
        self.steps.append(Step(statement))

    def conclude_condition(self, held: bool, outermost: bool) -> None:
        if held:
            self.step.bindings += self.bindings
            self.step.notes += self.notes
        else:
            self.step.failures += self.failures
        if outermost:
            self.step.held = held
        self.bindings, self.notes, self.failures = [], [], []

    def end_call(self, call: CallTrace, inner: "Tracer") -> None:
        del self.step.calls[_TRACED_CALLS - 1 :]
        self.step.calls.append(call)
        self.refused_in_call = inner.refused

    def fail(self, span: Span, cause: str, found: Iterable[tuple[Node, str]] = ()) -> None:
        self.keep_furthest([Failure(span, cause, dict(found))])

    def keep_furthest(self, failures: Sequence[Failure]) -> None:
        """Several failures at once are the alternatives of an `or`."""
        if not failures:
            return
        if not self.failures or progress(failures[-1].span) > progress(self.failures[-1].span):
            self.failures = list(failures)
        elif failures[-1].span == self.failures[-1].span:
            self.failures[-1].found |= failures[-1].found
