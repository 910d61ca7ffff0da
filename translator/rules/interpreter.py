"""Compiles a program's statements once, and runs them."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from translator import limits
from translator.rules import syntax
from translator.rules.attributes import TARGET, put_attribute, target_parts
from translator.rules.matching import ConditionCompiler, Invoker
from translator.rules.run import RuleError, Run
from translator.rules.scope import Argument, Scope
from translator.rules.trace import CallTrace, Tracer
from translator.text import fold
from translator.trees.phrases import Node

# Returns None to go on, or the index of the statement to go to.
_Action = Callable[[Run], int | None]
_TRACED_CALLS = 20


class Routine:
    """A compiled program. A function is compiled once for each list of argument values."""

    def __init__(self, program: syntax.Program, arguments: tuple[Argument, ...]) -> None:
        self._scope = Scope(program, arguments)
        self._conditions = ConditionCompiler(self._scope, self._invoker)
        self._statements = program.statements
        self._labels = {fold(each.name): index for index, each in enumerate(program.statements) if each.labelled}
        self._actions = [self._action(each.instruction, None) for each in program.statements]

    def run(self, run: Run, node: Node, passed: Sequence[Node | None] = ()) -> None:
        """`passed` has a node, or None, for each argument."""
        run.slots = [node, run.surroundings.tree.root, *passed]
        run.slots += [None] * (self._scope.size - len(run.slots))
        actions, tracer = self._actions, run.tracer
        index = 0
        while index < len(actions):
            run.statement = self._statements[index]
            run.steps_left -= 1
            if run.steps_left < 0:
                raise run.out_of_steps()
            if tracer:
                tracer.begin(run.statement)
            jump = actions[index](run)
            index = index + 1 if jump is None else jump

    def _action(self, instruction: syntax.Instruction, inside: syntax.If | None, in_else: bool = False) -> _Action:
        end = len(self._statements)
        match instruction:
            case syntax.If():
                return self._if(instruction, outermost=inside is None)
            case syntax.Put():
                return self._put(instruction)
            case syntax.Goto(label):
                index = self._labels[fold(label)]
                return lambda _: index
            case syntax.End():
                return lambda _: end
            case syntax.Return(result):
                return self._return(result, None if in_else else inside)
            case syntax.Call():
                return self._if(syntax.If(instruction, (), ()), outermost=inside is None)

    def _if(self, instruction: syntax.If, outermost: bool) -> _Action:
        matches = self._conditions.compile(instruction.condition)
        then = [self._action(each, instruction) for each in instruction.then]
        otherwise = [self._action(each, instruction, in_else=True) for each in instruction.otherwise]

        def act(run: Run) -> int | None:
            held = matches(run)
            if run.tracer:
                run.tracer.conclude_condition(held, outermost)
            for action in then if held else otherwise:
                jump = action(run)
                if jump is not None:
                    return jump
            return None

        return act

    def _put(self, put: syntax.Put) -> _Action:
        slot = self._scope.slot(put.node)
        settings = [(put_attribute(pair.attribute), _text_put(pair), pair) for pair in put.pairs]
        # A target comes first, because a new target clears what an earlier entry put beside the old one.
        settings.sort(key=lambda setting: setting[0] != TARGET)

        def act(run: Run) -> None:
            node = run.slots[slot]
            if node is None:
                raise RuleError(f"Put in {put.node}: no node has been given that name.")
            run.steps_left -= len(settings)
            for attribute, text, pair in settings:
                run.puts.append((node.head, attribute, text, pair, run.statement))
                if run.tracer:
                    run.tracer.step.puts.append((node.head, attribute, text))

        return act

    def _return(self, result: bool | str, inside: syntax.If | None) -> _Action:
        end = len(self._statements)
        if isinstance(result, bool):

            def return_truth(run: Run) -> int:
                run.result = result
                return end

            return return_truth

        slot = self._scope.slot(result)

        def collect(run: Run) -> bool:
            node = run.slots[slot]
            if node is not None and isinstance(run.result, list) and node not in run.result:
                run.result.append(node)
            return False

        every_match = inside and self._conditions.compile(inside.condition, collect)

        def return_nodes(run: Run) -> int:
            run.result = []
            collect(run)
            if every_match and run.wants_nodes:
                tracer, run.tracer = run.tracer, None
                every_match(run)
                run.tracer = tracer
            return end

        return return_nodes

    def _invoker(self, call: syntax.Call) -> Invoker:
        scope = self._scope
        slots = [scope.slot(each[0].text.upper()) if scope.names_node(each[0]) else None for each in call.arguments]
        arguments = tuple(
            None if slot is not None else scope.substitute(_atoms(each))
            for each, slot in zip(call.arguments, slots, strict=True)
        )
        while arguments and arguments[-1] == ():
            arguments, slots = arguments[:-1], slots[:-1]

        def invoke(run: Run, node: Node, wants_nodes: bool) -> bool | Sequence[Node]:
            routine = compile_program(_callee(run, call.function, len(arguments)), arguments)
            passed = [None if slot is None else run.slots[slot] for slot in slots]
            tracer = run.tracer
            caller = run.slots, run.statement, run.result, run.wants_nodes
            inner = run.tracer = tracer and Tracer()
            run.result, run.wants_nodes = False, wants_nodes
            run.depth += 1
            routine.run(run, node, passed)
            result = run.result
            run.depth -= 1
            run.tracer = tracer
            run.slots, run.statement, run.result, run.wants_nodes = caller
            if tracer and inner:
                del tracer.step.calls[_TRACED_CALLS - 1 :]
                tracer.step.calls.append(CallTrace(call.function, node, bool(result), inner.steps))
            return result

        return invoke


@lru_cache(maxsize=20_000)
def compile_program(program: syntax.Program, arguments: tuple[Argument, ...] = ()) -> Routine:
    return Routine(program, arguments)


def _callee(run: Run, name: str, argument_count: int) -> syntax.Program:
    program = run.surroundings.function(name)
    if program is None:
        raise RuleError(f"There is no function named {name}.")
    if argument_count > len(program.parameters):
        raise RuleError(f"{name} takes {len(program.parameters)} argument(s), but is given {argument_count}.")
    if run.depth >= limits.CALL_DEPTH:
        raise RuleError(f"Functions call each other more than {limits.CALL_DEPTH} deep, in {name}.")
    return program


def _atoms(argument: Sequence[syntax.Value]) -> list[tuple[str, bool]]:
    return [(value.text, value.quoted) for value in argument if value.quoted or value.text.lower() != "nil"]


def _text_put(pair: syntax.Pair) -> str:
    if put_attribute(pair.attribute) == TARGET:
        return " ".join(text for text, _ in target_parts(pair))
    return ", ".join(text for text, _ in _atoms(pair.values))
