"""Follows every path through a program, to find rules that never run and targets that are lost or never put."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from translator.errors import Span, quoted
from translator.rules import syntax
from translator.rules.attributes import TARGET, put_attribute
from translator.rules.shadowing import shadowed_rules
from translator.text import fold

# On one path: no target yet (None), or where a conditional rule put it (a span), or put by a plain rule (True).
_State = Span | bool | None
# At each statement. The limit keeps the work linear.
_FOLLOWED_TARGETS = 10


def flow_problems(program: syntax.Program, is_entry: bool) -> Iterator[tuple[Span, str, str]]:
    """Each problem's place, message and hint."""
    flow = _Flow(program)
    for index, statement in enumerate(program.statements):
        if not flow.arriving[index]:
            hint = "The rules above always stop or jump past it. Move it up."
            yield statement.span, f"Rule {quoted(statement.name)} can never run.", hint
    reached = {each.span for each, arriving in zip(program.statements, flow.arriving, strict=False) if arriving}
    yield from (problem for problem in shadowed_rules(program) if problem[0] in reached)
    for conditional in syntax.find_all(program, syntax.If):
        for block in (conditional.then, conditional.otherwise):
            for skipped in block[len(syntax.reachable(block)) :][:1]:
                span = syntax.extent(skipped.condition) if isinstance(skipped, syntax.If) else skipped.span
                yield span, "This can never run.", "The block stops just before it. Move it up."
    # A plain Put may well be a default for later rules to refine, but not for one that always does.
    for arriving, (statement, following) in zip(flow.arriving, pairwise(program.statements), strict=False):
        put = statement.instruction
        if arriving and isinstance(put, syntax.Put) and _always_puts([put]) and _always_puts([following.instruction]):
            flow.lost[put.span] = following.name
    for span, overwriter in flow.lost.items():
        yield span, f"Rule {quoted(overwriter)} overwrites this target.", "Add End; after this Put."
    if is_entry and None in flow.arriving[-1]:
        message = "The word gets no target where no rule holds."
        yield program.statements[-1].span, message, 'Add a last rule: default: Put (TARGET "…");'
    if not flow.arriving[-1]:
        yield program.statements[-1].span, "This never stops: every path ends in a Goto.", "Add a way out of the loop."


class _Flow:
    """`arriving[n]` holds the states in which statement n is reached; the extra last one is the way out."""

    def __init__(self, program: syntax.Program) -> None:
        statements = program.statements
        self.arriving: list[set[_State]] = [set() for _ in range(len(statements) + 1)]
        self.lost: dict[Span, str] = {}
        self._labels = {fold(each.name): index for index, each in enumerate(statements) if each.labelled}
        self._waiting: list[tuple[int, set[_State]]] = []
        self._arrive(0, {None})
        while self._waiting:
            index, states = self._waiting.pop()
            self._rule = statements[index].name
            self._arrive(index + 1, self._follow([statements[index].instruction], states, conditional=False))

    def _arrive(self, index: int, states: set[_State]) -> None:
        known = self.arriving[index]
        spans = sorted(state for state in states - known if isinstance(state, Span))
        new = (states - known).difference(spans[max(_FOLLOWED_TARGETS - len(known), 0) :])
        known |= new
        if new and index < len(self.arriving) - 1:
            self._waiting.append((index, new))

    def _lose(self, states: set[_State]) -> None:
        self.lost |= {state: self._rule for state in states if isinstance(state, Span)}

    def _follow(self, block: Sequence[syntax.Instruction], states: set[_State], conditional: bool) -> set[_State]:
        for instruction in block:
            match instruction:
                case syntax.If(_, then, otherwise):
                    if not conditional and _always_puts([instruction]):
                        self._lose(states)
                    states = self._follow(then, states, True) | self._follow(otherwise, states, True)
                case syntax.Put(syntax.CURRENT_NODE, pairs, span) if states and _has_target(pairs):
                    if not conditional:
                        self._lose(states)
                    states = {span if conditional else True}
                case syntax.Goto(label):
                    self._arrive(self._labels[fold(label)], states)
                    return set()
                case syntax.End() | syntax.Return():
                    self._arrive(len(self.arriving) - 1, states)
                    return set()
        return states


def _always_puts(block: Sequence[syntax.Instruction]) -> bool:
    """Whether the word gets a target on every way through the block."""
    for instruction in block:
        match instruction:
            case syntax.Put(syntax.CURRENT_NODE, pairs) if _has_target(pairs):
                return True
            case syntax.If(_, then, otherwise):
                return _always_puts(then) and _always_puts(otherwise)
            case syntax.Goto() | syntax.End() | syntax.Return():
                break
    return False


def _has_target(pairs: Sequence[syntax.Pair]) -> bool:
    return any(put_attribute(pair.attribute) == TARGET for pair in pairs)
