"""Compiles conditions to closures.

Each closure is given what must hold after it (`then`), and calls that for every way it can match.
Backtracking is simply returning False.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from translator.errors import Span, quoted
from translator.rules import syntax
from translator.rules.node_tests import NodeTest, compile_tests
from translator.rules.relations import RELATIONS
from translator.rules.run import Matcher, Run
from translator.rules.scope import Scope
from translator.rules.trace import Binding, Failure
from translator.trees.phrases import Node

# Runs a function on a node. The flag asks for all the nodes it returns, not only whether it holds.
Invoker = Callable[[Run, Node, bool], bool | Sequence[Node]]


def succeed(_: Run) -> bool:
    return True


class _Source(NamedTuple):
    """Where a pattern's candidates come from: `related` applied to the node in the slot `subject`."""

    related: Callable[[Run, Node], Sequence[Node]]
    subject: int
    name: str
    span: Span
    which: str | None = None
    binds_only: bool = False

    def for_comparison(self) -> "_Source":
        """For the far side of `before`: First and Last do not apply, and a known node may be anywhere."""
        return self._replace(which=None, binds_only=True)


class ConditionCompiler:
    def __init__(self, scope: Scope, invoker: Callable[[syntax.Call], Invoker]) -> None:
        self._scope = scope
        self._invoker = invoker

    def compile(self, condition: syntax.Condition, then: Matcher = succeed) -> Matcher:
        match condition:
            case syntax.Junction("and", conditions):
                for part in reversed(conditions):
                    then = self.compile(part, then)
                return then
            case syntax.Junction(_, conditions):
                return _either([self.compile(part, then) for part in conditions])
            case syntax.Not(inner, span):
                return _unless(self.compile(inner), span, "The condition after “not” holds", then)
            case syntax.Call():
                return self._call(condition, then)
            case _:
                return self._pattern(condition, None, self._scope.new_slot(), then)

    def _call(self, call: syntax.Call, then: Matcher) -> Matcher:
        invoke = self._invoker(call)
        arguments = " ".join(value.text for argument in call.arguments for value in argument)
        written = f"{call.function} ({arguments})" if arguments else call.function

        def matches(run: Run) -> bool:
            node = run.slots[0]
            assert node is not None
            tracer = run.tracer
            held = invoke(run, node, False)
            if tracer is None:
                return bool(held) and then(run)
            if not held:
                tracer.fail(call.span, f"{written} does not hold for {quoted(node.text)}")
                return False
            mark = len(tracer.bindings)
            nodes = [found for _, found in tracer.step.calls[-1].steps[-1].bindings] if held is True else held
            tracer.bindings += (Binding(None, found) for found in nodes)
            if then(run):
                return True
            del tracer.bindings[mark:]
            return False

        return matches

    def _pattern(self, pattern: syntax.Pattern, source: _Source | None, slot: int, then: Matcher) -> Matcher:
        """Leaves the node that `pattern` matched in `slot`."""
        match pattern:
            case syntax.NodePattern():
                return self._node(pattern, source, slot, then)
            case syntax.Has():
                return self._pattern(pattern.subject, source, slot, self._has(pattern, slot, then))
            case syntax.Ordered():
                return self._pattern(pattern.left, source, slot, self._ordered(pattern, source, slot, then))
            case syntax.Combined("or", patterns):
                return _either([self._pattern(part, source, slot, then) for part in patterns])
            case syntax.Combined(operator, patterns):
                slots = [slot, *(self._scope.new_slot() for _ in patterns[1:])]
                later_source = source and source._replace(which=None)
                for index in range(len(patterns) - 1, 0, -1):
                    if operator == ",":
                        span = next(syntax.find_all(patterns[index], syntax.NodePattern)).span
                        then = _in_order(slots[index - 1], "before", slots[index], span, then)
                    then = self._pattern(patterns[index], later_source, slots[index], then)
                return self._pattern(patterns[0], source, slot, then)

    def _has(self, has: syntax.Has, subject: int, then: Matcher) -> Matcher:
        if isinstance(has.relation, str):
            relation = RELATIONS[has.relation]
            source = _Source(lambda _, node: relation(node), subject, has.relation, has.span, has.which)
        else:
            invoke = self._invoker(has.relation)

            def returned_nodes(run: Run, node: Node) -> Sequence[Node]:
                result = invoke(run, node.head, True)
                return () if isinstance(result, bool) else result

            source = _Source(returned_nodes, subject, has.relation.function, has.span, has.which)
        found = self._pattern(has.pattern, source, self._scope.new_slot(), succeed if has.negated else then)
        return _unless(found, has.span, f"There must be no such {source.name}", then) if has.negated else found

    def _ordered(self, ordered: syntax.Ordered, source: _Source | None, left: int, then: Matcher) -> Matcher:
        right = self._scope.new_slot()
        anywhere = _Source(lambda run, _: run.surroundings.tree.nodes, left, "relative", ordered.span)
        span = Span(ordered.span.end - 1, ordered.span.end)
        compared = _in_order(left, ordered.order, right, span, succeed if ordered.negated else then)
        found = self._pattern(ordered.right, (source or anywhere).for_comparison(), right, compared)
        cause = f"The node must not stand {ordered.order} such a node"
        return _unless(found, ordered.span, cause, then) if ordered.negated else found

    def _node(self, pattern: syntax.NodePattern, source: _Source | None, slot: int, then: Matcher) -> Matcher:
        tests = tuple(compile_tests(pattern.tests, self._scope))
        named = self._scope.slot(pattern.name) if pattern.name else slot
        if source is None or (pattern.refers and source.binds_only):
            return _known_node(pattern, named, tests, slot, then)
        if pattern.refers:
            same = NodeTest(lambda node, run: node is run.slots[named], "CAT", f"the name {pattern.name}", pattern.span)
            return _related_node(source, (same, *tests), None, slot, slot, then)
        return _related_node(source, tests, pattern.name, named, slot, then)


def _known_node(
    pattern: syntax.NodePattern, named: int, tests: Sequence[NodeTest], slot: int, then: Matcher
) -> Matcher:
    def matches(run: Run) -> bool:
        node = run.slots[slot] = run.slots[named]
        run.steps_left -= 1
        if run.steps_left < 0:
            raise run.out_of_steps()
        if node is None:
            if run.tracer:
                run.tracer.fail(pattern.span, f"No node has been named {pattern.name} so far")
            return False
        for test in tests:
            if not test.holds(node, run):
                if run.tracer:
                    run.tracer.fail(test.span, f"{test.wanted} fails", [(node, test.describe(node, run))])
                return False
        return then(run)

    return matches


def _related_node(
    source: _Source, tests: Sequence[NodeTest], name: str | None, named: int, slot: int, then: Matcher
) -> Matcher:
    related, subject_slot, which = source.related, source.subject, source.which
    relation = f"{which} {source.name}" if which else source.name

    def matches(run: Run) -> bool:
        slots, tracer = run.slots, run.tracer
        subject = slots[subject_slot]
        assert subject is not None
        candidates = related(run, subject)
        run.steps_left -= len(candidates) + 1
        if run.steps_left < 0:
            raise run.out_of_steps()
        if which:
            candidates = candidates[:1] if which == "first" else candidates[-1:]
        if tracer and not candidates:
            tracer.fail(source.span, f"{quoted(subject.text)} has no {source.name}")
        earlier = slots[named]
        for node in candidates:
            for test in tests:
                if not test.holds(node, run):
                    if tracer:
                        wanted = f"No {relation} has {test.wanted}" if test is tests[0] else f"{test.wanted} fails"
                        tracer.fail(test.span, wanted, [(node, test.describe(node, run))])
                    break
            else:
                slots[slot] = slots[named] = node
                if tracer:
                    tracer.bindings.append(Binding(name, node))
                if then(run):
                    return True
                if tracer:
                    tracer.bindings.pop()
        slots[named] = earlier
        return False

    return matches


def _in_order(left_slot: int, order: str, right_slot: int, span: Span, then: Matcher) -> Matcher:
    sign = 1 if order == "before" else -1

    def matches(run: Run) -> bool:
        left, right = run.slots[left_slot], run.slots[right_slot]
        assert left is not None
        assert right is not None
        if (right.word.id - left.word.id) * sign > 0:
            return then(run)
        if run.tracer:
            run.tracer.fail(span, "The order is wrong", [(left, f"is not {order} {quoted(right.text)}")])
        return False

    return matches


def _either(alternatives: Sequence[Matcher]) -> Matcher:
    def matches(run: Run) -> bool:
        tracer = run.tracer
        if tracer is None:
            return any(alternative(run) for alternative in alternatives)
        earlier = tracer.failures
        failures: dict[Span, Failure] = {}
        for alternative in alternatives:
            tracer.failures = []
            if alternative(run):
                return True
            failures |= {failure.span: failure for failure in tracer.failures}
        tracer.failures = earlier
        tracer.keep_furthest([failures[span] for span in sorted(failures)])
        return False

    return matches


def _unless(forbidden: Matcher, span: Span, cause: str, then: Matcher) -> Matcher:
    def matches(run: Run) -> bool:
        tracer = run.tracer
        slots = run.slots[:]
        mark, failures = (len(tracer.bindings), tracer.failures) if tracer else (0, [])
        if tracer:
            tracer.failures = []
        found = forbidden(run)
        run.slots[:] = slots
        if tracer:
            tracer.failures = failures
            if found:
                tracer.fail(span, cause, [(node, "matches") for _, node in tracer.bindings[mark : mark + 1]])
            del tracer.bindings[mark:]
        return not found and then(run)

    return matches
