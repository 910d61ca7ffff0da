"""Compiles conditions to closures.

Each closure is given what must hold after it (`then`), and calls that for every way it can match.
Backtracking is simply returning False.
"""

from collections.abc import Callable, Sequence

from translator.errors import Span, quoted
from translator.rules import syntax
from translator.rules.matchers import Source, either, in_order, known_node, noting, related_node, unless, with_notes
from translator.rules.node_tests import NodeTest, compile_tests
from translator.rules.relations import FIRST_ONLY, LEFTWARD, RELATIONS
from translator.rules.run import Matcher, Run
from translator.rules.scope import Scope
from translator.rules.tokens import string_literal
from translator.rules.trace import Binding
from translator.trees.phrases import Node

# Runs a function on a node. The flag asks for all the nodes it returns, not only whether it holds.
Invoker = Callable[[Run, Node, bool], bool | Sequence[Node]]


def succeed(_: Run) -> bool:
    return True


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
                return either([self.compile(part, then) for part in conditions], syntax.extent(condition))
            case syntax.Not(inner, span, cause):
                return unless(self.compile(inner), span, cause, then)
            case syntax.Call():
                return self._call(condition, then)
            case syntax.Has(syntax.NodePattern(syntax.CURRENT_NODE, ())):
                # The commonest condition, and CN needs no looking for.
                return self._has(condition, self._scope.slot(syntax.CURRENT_NODE), then)
            case _:
                return self._pattern(condition, None, self._scope.new_slot(), then)

    def _written(self, call: syntax.Call) -> str:
        groups = (self._scope.substitute([(value.text, value.quoted) for value in each]) for each in call.arguments)
        atoms = [string_literal(text) if is_quoted else text for group in groups for text, is_quoted in group]
        return f"{call.function} ({' '.join(atoms)})" if atoms else call.function

    def _passes_argument_on(self, call: syntax.Call) -> bool:
        return any(self._scope.is_parameter(value.text) for argument in call.arguments for value in argument)

    def _call(self, call: syntax.Call, then: Matcher) -> Matcher:
        invoke, written, passes_on = self._invoker(call), self._written(call), self._passes_argument_on(call)

        def matches(run: Run) -> bool:
            node = run.slots[0]
            assert node is not None
            tracer = run.tracer
            held = invoke(run, node, False)
            if tracer is None:
                return bool(held) and then(run)
            if not held:
                tracer.fail(
                    call.span, f"{written} does not hold for {quoted(node.text)}", tracer.refused_in_call.items()
                )
                if passes_on:
                    tracer.refused |= tracer.refused_in_call
                return False
            mark = len(tracer.bindings)
            nodes = [found for _, found in tracer.step.calls[-1].steps[-1].bindings] if held is True else held
            tracer.bindings += (Binding(None, found) for found in nodes)
            if with_notes(tracer, tracer.step.calls[-1].steps[-1].notes, then, run):
                return True
            del tracer.bindings[mark:]
            return False

        return matches

    def _pattern(self, pattern: syntax.Pattern, source: Source | None, slot: int, then: Matcher) -> Matcher:
        """Leaves the node that `pattern` matched in `slot`."""
        match pattern:
            case syntax.NodePattern():
                return self._node(pattern, source, slot, then)
            case syntax.Has():
                return self._pattern(pattern.subject, source, slot, self._has(pattern, slot, then))
            case syntax.Ordered():
                return self._pattern(pattern.left, source, slot, self._ordered(pattern, source, slot, then))
            case syntax.Combined("or", patterns):
                return either([self._pattern(part, source, slot, then) for part in patterns], syntax.extent(pattern))
            case syntax.Combined():
                return self._all(pattern, source, slot, then)

    def _all(self, combined: syntax.Combined, source: Source | None, slot: int, then: Matcher) -> Matcher:
        patterns, is_series = combined.patterns, combined.operator == ","
        slots = [slot, *(self._scope.new_slot() for _ in patterns[1:])]
        # First and Last pin one node; in a series, the one at the end that they point to.
        points_right = is_series and source and source.which and (source.which == "last") != (source.name in LEFTWARD)
        pinned = len(patterns) - 1 if points_right else 0
        for index in reversed(range(len(patterns))):
            if is_series and index:
                then = in_order(slots[index - 1], "before", slots[index], _around(patterns[index]), then)
            its_source = source if index == pinned else source and source._replace(which=None)
            then = self._pattern(patterns[index], its_source, slots[index], then)
        return then

    def _has(self, has: syntax.Has, subject: int, then: Matcher) -> Matcher:
        if isinstance(has.relation, str):
            is_adjacent = has.which == "first" and has.relation in FIRST_ONLY and _is_one_node(has.pattern)
            related = (FIRST_ONLY if is_adjacent else RELATIONS)[has.relation]
            source = Source(related, subject, has.relation, has.span, has.which)
        else:
            invoke = self._invoker(has.relation)

            def returned_nodes(node: Node, run: Run) -> Sequence[Node]:
                result = invoke(run, node.head, True)
                return () if result is True or not result else result

            source = Source(returned_nodes, subject, self._written(has.relation), has.span, has.which, is_function=True)
        found = self._pattern(has.pattern, source, self._scope.new_slot(), succeed if has.negated else then)
        if not has.negated:
            return found
        cause = f"The {has.which} {source.name} must not match" if has.which else f"There must be no such {source.name}"
        return unless(found, syntax.extent(has)._replace(start=has.span.start), cause, then)

    def _ordered(self, ordered: syntax.Ordered, source: Source | None, left: int, then: Matcher) -> Matcher:
        right = self._scope.new_slot()
        anywhere = Source(lambda _, run: run.surroundings.tree.nodes, left, "node", ordered.span)
        compared = in_order(left, ordered.order, right, ordered.span, succeed if ordered.negated else then)
        # First and Last do not apply to the far side, and a node found earlier may be anywhere.
        found = self._pattern(
            ordered.right, (source or anywhere)._replace(which=None, binds_only=True), right, compared
        )
        cause = f"The node must not stand {ordered.order} such a node"
        return unless(found, ordered.span, cause, then) if ordered.negated else found

    def _node(self, pattern: syntax.NodePattern, source: Source | None, slot: int, then: Matcher) -> Matcher:
        tests = tuple(compile_tests(pattern.tests, self._scope))
        if explaining := [test for test in tests if test.explains]:
            then = noting(explaining, slot, then)
        named = self._scope.slot(pattern.name) if pattern.name else slot
        if source is None or (pattern.refers and source.binds_only):
            return known_node(pattern, named, tests, slot, then)
        if pattern.refers:
            same = NodeTest(
                lambda node, run: node is run.slots[named],
                lambda *_: "is another node",
                f"the name {pattern.name}",
                Span(pattern.span.start, pattern.span.start + len(pattern.name or "")),
            )
            return related_node(source, (same, *tests), None, slot, slot, then)
        return related_node(source, tests, pattern.name, named, slot, then)


def _is_one_node(pattern: syntax.Pattern) -> bool:
    """Whether the pattern asks its relation for no node but the one that it matches."""
    match pattern:
        case syntax.Has(subject):
            return _is_one_node(subject)
        case syntax.Combined("or", patterns):
            return all(map(_is_one_node, patterns))
    return isinstance(pattern, syntax.NodePattern)


def _around(pattern: syntax.Pattern) -> Span:
    """A little wider than the pattern, so that a failure of its order counts as later than one of its tests."""
    span = syntax.extent(pattern)
    return Span(span.start - 1, span.end)
