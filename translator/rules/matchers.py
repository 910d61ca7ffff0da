"""The closures that conditions are built from. Each matches one thing, and tells the tracer why it could not."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from translator.errors import Span, quoted
from translator.rules.node_tests import NodeTest
from translator.rules.run import Matcher, Run
from translator.rules.syntax import NodePattern
from translator.rules.trace import NODES_KEPT, Binding, Failure, Tracer, progress
from translator.trees.phrases import Node

# A node with very many tests counts as several steps.
_TESTS_PER_STEP = 10


class Source(NamedTuple):
    """Where a pattern's candidates come from: `related` applied to the node in the slot `subject`."""

    related: Callable[[Node, Run], Sequence[Node]]
    subject: int
    name: str
    span: Span
    which: str | None = None
    binds_only: bool = False
    is_function: bool = False


def known_node(pattern: NodePattern, named: int, tests: Sequence[NodeTest], slot: int, then: Matcher) -> Matcher:
    """Tests the node in the slot `named`."""
    cost = 1 + len(tests) // _TESTS_PER_STEP

    def matches(run: Run) -> bool:
        node = run.slots[slot] = run.slots[named]
        run.steps_left -= cost
        if run.steps_left < 0:
            raise run.out_of_steps()
        if node is None:
            if run.tracer:
                run.tracer.fail(pattern.span, f"No node has been named {pattern.name} so far")
            return False
        for test in tests:
            if not test.holds(node, run):
                if run.tracer:
                    _refuse(run.tracer, test, f"{test.wanted} fails", [node], run)
                return False
        return then(run)

    return matches


def related_node(
    source: Source, tests: Sequence[NodeTest], name: str | None, named: int, slot: int, then: Matcher
) -> Matcher:
    """Tries each of the source's nodes."""
    related, subject_slot, which = source.related, source.subject, source.which
    cost = 1 + len(tests) // _TESTS_PER_STEP
    # Most candidates fail a first test such as (CAT NP). Comparing it in line saves a call for each.
    attribute, accepted = (tests[0].attribute, tests[0].accepted) if tests else ("", None)
    other_tests = tests if accepted is None else tests[1:]

    def matches(run: Run) -> bool:
        slots = run.slots
        subject = slots[subject_slot]
        assert subject is not None
        candidates = related(subject, run)
        run.steps_left -= len(candidates) * cost + 1
        if run.steps_left < 0:
            raise run.out_of_steps()
        if which:
            candidates = candidates[:1] if which == "first" else candidates[-1:]
        earlier = slots[named]
        if run.tracer:
            for node in _traced(source, tests, subject, candidates, run):
                slots[slot] = slots[named] = node
                run.tracer.bindings.append(Binding(name, node))
                if then(run):
                    return True
                run.tracer.bindings.pop()
        else:
            for node in candidates:
                if accepted is None or node.attributes.get(attribute) in accepted:
                    for test in other_tests:
                        if not test.holds(node, run):
                            break
                    else:
                        slots[slot] = slots[named] = node
                        if then(run):
                            return True
        slots[named] = earlier
        return False

    return matches


def _traced(
    source: Source, tests: Sequence[NodeTest], subject: Node, candidates: Sequence[Node], run: Run
) -> Iterator[Node]:
    """The candidates that pass the tests. If none leads to a match, the tracer is told of the others."""
    tracer = run.tracer
    assert tracer is not None
    if not candidates:
        refused = tracer.refused_in_call.items() if source.is_function else ()
        tracer.fail(source.span, f"{quoted(subject.text)} has no {source.name}", refused)
        tracer.refused.update(refused)
    refusals: dict[int, list[Node]] = {}
    for node in candidates:
        for index, test in enumerate(tests):
            if not test.holds(node, run):
                refusals.setdefault(index, []).append(node)
                break
        else:
            yield node
    for index, nodes in refusals.items():
        _refuse(tracer, tests[index], _cause(source, tests, index), nodes[:NODES_KEPT], run)


def _cause(source: Source, tests: Sequence[NodeTest], failed: int) -> str:
    wanted = tests[failed].wanted
    if source.which or source.name == "father":
        return f"The {source.which + ' ' if source.which else ''}{source.name} does not have {wanted}"
    passed = "".join(f" {test.wanted}" for test in tests[:failed])
    return f"No {source.name}{passed and ' with'}{passed} has {wanted}"


def _refuse(tracer: Tracer, test: NodeTest, cause: str, nodes: Sequence[Node], run: Run) -> None:
    facts = [(node, test.describe(node, run)) for node in nodes]
    tracer.fail(test.span, cause, facts)
    # Punctuation and the like fail (BASE WORD) too, but only a missing feature explains much.
    if test.on_argument and test.accepted is None:
        tracer.refused.update(facts)


def noting(tests: Sequence[NodeTest], slot: int, then: Matcher) -> Matcher:
    """Tells the tracer why the node in `slot` passed these tests."""

    def matches(run: Run) -> bool:
        node, tracer = run.slots[slot], run.tracer
        if tracer is None or node is None:
            return then(run)
        return with_notes(tracer, [f"{quoted(node.text)} {test.describe(node, run)}." for test in tests], then, run)

    return matches


def with_notes(tracer: Tracer, notes: Sequence[str], then: Matcher, run: Run) -> bool:
    """The notes stay only if the rest of the condition holds."""
    mark = len(tracer.notes)
    tracer.notes += notes
    if then(run):
        return True
    del tracer.notes[mark:]
    return False


def in_order(left_slot: int, order: str, right_slot: int, span: Span, then: Matcher) -> Matcher:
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


def either(alternatives: Sequence[Matcher], span: Span) -> Matcher:
    def matches(run: Run) -> bool:
        tracer = run.tracer
        if tracer is None:
            for alternative in alternatives:  # noqa: SIM110 (a generator costs more than the match)
                if alternative(run):
                    return True
            return False
        earlier = tracer.failures
        failures: dict[Span, Failure] = {}
        for alternative in alternatives:
            tracer.failures = []
            if alternative(run):
                return True
            for failure in tracer.failures:
                failures.setdefault(failure.span, failure).found |= failure.found
        tracer.failures = earlier
        # Once one alternative has held, the failures of the others are no part of the reason.
        beyond = [each for each in failures if each.end > span.end]
        tracer.keep_furthest([failures[each] for each in sorted(beyond or failures, key=progress)])
        return False

    return matches


def unless(forbidden: Matcher, span: Span, cause: str, then: Matcher) -> Matcher:
    """What `forbidden` binds, and why it fails, is forgotten."""

    def matches(run: Run) -> bool:
        tracer = run.tracer
        slots = run.slots.copy()
        if tracer is None:
            found = forbidden(run)
        else:
            mark, kept = len(tracer.bindings), (tracer.failures, tracer.refused, tracer.notes)
            tracer.failures, tracer.refused, tracer.notes = [], {}, []
            found = forbidden(run)
            tracer.failures, tracer.refused, tracer.notes = kept
            if found:
                tracer.fail(span, cause, [(node, "matches") for _, node in tracer.bindings[mark : mark + 1]])
            del tracer.bindings[mark:]
        run.slots[:] = slots
        return not found and then(run)

    return matches
