"""Compiles a program's statements once, and runs them."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from translator import limits
from translator.rules import syntax
from translator.rules.attributes import put_attribute, text_put
from translator.rules.matching import ConditionCompiler, Invoker
from translator.rules.run import Matcher, RuleError, Run
from translator.rules.scope import Argument, Scope
from translator.rules.trace import CallTrace, Tracer
from translator.text import counted, fold
from translator.trees.phrases import Node

# Returns None to go on, or the index of the statement to go to.
_Action = Callable[[Run], int | None]


class Routine:
    """A compiled program. A function is compiled once for each list of argument values."""

    def __init__(self, program: syntax.Program, arguments: tuple[Argument, ...]) -> None:
        self._scope = Scope(program, arguments)
        self._conditions = ConditionCompiler(self._scope, self._invoker)
        self._end = len(program.statements)
        self._labels = {fold(each.name): index for index, each in enumerate(program.statements) if each.labelled}
        self._rules = [(each, self._action(each.instruction, outermost=True)) for each in program.statements]
        self._empty_slots: list[Node | None] = [None] * self._scope.size

    def run(self, run: Run, node: Node, passed: Sequence[Node | None] = ()) -> None:
        """`passed` has a node, or None, for each argument."""
        slots = run.slots = self._empty_slots.copy()
        slots[0], slots[1] = node, run.surroundings.tree.root
        if passed:
            slots[2 : 2 + len(passed)] = passed
        rules, end, tracer = self._rules, self._end, run.tracer
        index = 0
        while index < end:
            run.statement, action = rules[index]
            run.steps_left -= 1
            if run.steps_left < 0:
                raise run.out_of_steps()
            if tracer:
                tracer.begin(run.statement)
            jump = action(run)
            index = index + 1 if jump is None else jump

    def _action(self, instruction: syntax.Instruction, outermost: bool = False) -> _Action:
        end = self._end
        match instruction:
            case syntax.If():
                return self._if(instruction, outermost)
            case syntax.Put():
                return self._put(instruction)
            case syntax.Goto(label):
                index = self._labels[fold(label)]
                return lambda _: index
            case syntax.End():
                return lambda _: end
            case syntax.Return(result):
                return self._return(result)
            case syntax.Call():
                return self._if(syntax.If(instruction, (), ()), outermost)

    def _if(self, instruction: syntax.If, outermost: bool) -> _Action:
        matches = self._conditions.compile(instruction.condition)
        block = syntax.reachable(instruction.then)
        then = [self._action(each) for each in block]
        otherwise = [self._action(each) for each in syntax.reachable(instruction.otherwise)]

        def act(run: Run) -> int | None:
            held = matches(run)
            if run.tracer:
                run.tracer.conclude_condition(held, outermost)
            for action in then if held else otherwise:
                jump = action(run)
                if jump is not None:
                    return jump
            return None

        if not block or not isinstance(block[-1], syntax.Return) or isinstance(block[-1].result, bool):
            return act
        every_match = self._every_match(instruction.condition, block[-1].result)
        end, return_first, is_only_return = self._end, then[-1], len(block) == 1 and not otherwise

        def act_for_all(run: Run) -> int | None:
            """Used as a relation, a function returns the node of every way in which this condition holds."""
            if is_only_return and not run.tracer:
                if run.wants_nodes:
                    every_match(run)
                    return None if run.result is False else end
                return return_first(run) if matches(run) else None
            if not run.wants_nodes:
                return act(run)
            before, steps_left = run.slots.copy(), run.steps_left
            held = matches(run)
            if run.tracer:
                run.tracer.conclude_condition(held, outermost)
            for action in then if held else otherwise:
                if action is return_first:
                    action(run)
                    run.slots, tracer, run.tracer = before, run.tracer, None
                    if is_only_return:
                        # Only the trace needed the first match, and a trace must not change who runs out of steps.
                        run.steps_left = steps_left
                    every_match(run)
                    run.tracer = tracer
                    return end
                if (jump := action(run)) is not None:
                    return jump
            return None

        return act_for_all

    def _every_match(self, condition: syntax.Condition, name: str) -> Matcher:
        """Adds the named node of each match to the result, which stays False where there is no match."""
        slot = self._scope.slot(name)

        def collect(run: Run) -> bool:
            node = run.slots[slot]
            if not isinstance(run.result, list):
                run.result = []
            if node is not None and node not in run.result:
                run.result.append(node)
            return False

        return self._conditions.compile(condition, collect)

    def _put(self, put: syntax.Put) -> _Action:
        slot = self._scope.slot(put.node)
        settings = [(put_attribute(pair.attribute), text_put(pair), pair) for pair in put.pairs]

        def act(run: Run) -> None:
            node = run.slots[slot]
            if node is None:
                raise RuleError(f"Put in {put.node}: no node has been given that name.")
            run.steps_left -= len(settings)
            for attribute, text, pair in settings:
                run.puts[node.head, attribute] = text, pair, run.statement
                if run.tracer:
                    run.tracer.step.puts.append((node.head, attribute, text))

        return act

    def _return(self, result: bool | str) -> _Action:
        end = self._end
        slot = None if isinstance(result, bool) else self._scope.slot(result)

        def act(run: Run) -> int:
            if slot is None:
                run.result = result is True
            else:
                node = run.slots[slot]
                run.result = [node] if node else []
            return end

        return act

    def _invoker(self, call: syntax.Call) -> Invoker:
        scope, name = self._scope, call.function
        arguments = tuple(scope.substitute(_atoms(each)) for each in call.arguments)
        while arguments and not arguments[-1]:
            arguments = arguments[:-1]
        firsts = [each[0] for each in call.arguments[: len(arguments)]]
        slots = [scope.slot(value.text.upper()) if scope.names_node(value) else None for value in firsts]
        passes_nodes = any(slot is not None for slot in slots)
        # The name is looked up at every call, because one compiled entry serves every stack of lexicons.
        latest: tuple[syntax.Program, Routine] | None = None

        def invoke(run: Run, node: Node, wants_nodes: bool) -> bool | Sequence[Node]:
            nonlocal latest
            program, callee = run.surroundings.function(name), latest
            if callee is None or callee[0] is not program:
                program = _checked(program, name, len(arguments))
                callee = latest = program, compile_program(program, arguments)
            if run.depth >= limits.CALL_DEPTH:
                raise RuleError(f"Functions call each other more than {limits.CALL_DEPTH} deep, in {name}.")
            own, statement, earlier, wanted, tracer = run.slots, run.statement, run.result, run.wants_nodes, run.tracer
            inner = run.tracer = tracer and Tracer()
            run.result, run.wants_nodes = False, wants_nodes
            run.depth += 1
            callee[1].run(run, node, [None if slot is None else own[slot] for slot in slots] if passes_nodes else ())
            result = run.result
            run.depth -= 1
            run.slots, run.statement, run.result, run.wants_nodes, run.tracer = own, statement, earlier, wanted, tracer
            if tracer and inner:
                tracer.end_call(CallTrace(name, node, bool(result), inner.steps), inner)
            return result

        return invoke


@lru_cache(maxsize=20_000)
def compile_program(program: syntax.Program, arguments: tuple[Argument, ...] = ()) -> Routine:
    return Routine(program, arguments)


def _checked(program: syntax.Program | None, name: str, argument_count: int) -> syntax.Program:
    if program is None:
        raise RuleError(f"There is no function named {name}.")
    if argument_count > len(program.parameters):
        raise RuleError(f"{name} takes {counted(len(program.parameters), 'argument')}, but is given {argument_count}.")
    return program


def _atoms(argument: Sequence[syntax.Value]) -> list[tuple[str, bool]]:
    return [(value.text, value.quoted) for value in argument if value.quoted or value.text.lower() != "nil"]
