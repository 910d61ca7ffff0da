"""Searches trees with a condition of the entry language. `CN` is each word in turn."""

from collections.abc import Iterator
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, Span, quoted
from translator.items.kinds import Function, lookup_of
from translator.lexicon import Lexicon
from translator.lint import Linter, Problem
from translator.rules import syntax
from translator.rules.attributes import SETTABLE
from translator.rules.condition_parser import ConditionParser
from translator.rules.interpreter import compile_program
from translator.rules.run import RuleError, Run
from translator.rules.spelling import is_wildcard
from translator.rules.tokens import Scanner
from translator.rules.trace import Binding, Tracer
from translator.select import Selection
from translator.text import refuse_control_characters
from translator.trees.phrases import Node, Tree

_SYMBOLS = ("nil", "-", "+")


class Hit(NamedTuple):
    word: Node
    bindings: list[Binding]


class Query:
    def __init__(self, text: str) -> None:
        refuse_control_characters(text)
        scanner = Scanner(text)
        parser = ConditionParser(scanner, ())
        self._condition = parser.condition()
        if scanner.peek().kind != "end":
            raise scanner.unexpected("the end of the condition", "Write only what would stand between If and Then.")
        whole = Span(0, len(text))
        statement = syntax.Statement("1", False, syntax.If(self._condition, (syntax.Return(True, whole),), ()), whole)
        self._function = Function("", text, "", syntax.Program((), parser.node_names(), (statement,)), "")
        nodes = syntax.find_all(self._condition, syntax.NodePattern)
        relations = {id(has.relation) for has in syntax.find_all(self._condition, syntax.Has)}
        calls = list(syntax.find_all(self._condition, syntax.Call))
        passed = (value for call in calls for value in syntax.find_all(call, syntax.Value) if not value.quoted)
        names = {*(node.name for node in nodes), *(value.text.upper() for value in passed)}
        self._is_about_a_word = syntax.CURRENT_NODE in names or any(id(call) not in relations for call in calls)

    def problems(self, lexicon: Lexicon) -> list[Problem]:
        return Linter(lexicon, needs_functions=True).problems(self._function)

    @property
    def needed_words(self) -> set[str] | None:
        """Look-ups of which a matching sentence must have one, if the condition names a word."""
        tests = (test for test in _required_tests(self._condition) if test.attribute in ("BASE", "FORM"))
        plain = (
            test for test in tests if all(each.quoted or each.text.lower() not in _SYMBOLS for each in test.values)
        )
        spelled = (test for test in plain if not any(is_wildcard(each.text, each.quoted) for each in test.values))
        return next(({lookup_of(value.text) for value in test.values} for test in spelled), None)

    def hits(self, tree: Tree, lexicon: Lexicon) -> Iterator[Hit]:
        """A condition that names only `MAIN` is tried once."""
        surroundings = _Unhurried(tree, lexicon)
        steps_left = limits.STEPS_PER_SENTENCE
        for leaf in tree.leaves if self._is_about_a_word else [tree.root.head]:
            run = self._run(surroundings, leaf, None)
            steps_left -= run.allowance - run.steps_left
            if steps_left < 0:
                raise _failed(tree, "It tries too many combinations of nodes.")
            if run.result:
                tracer = Tracer()
                self._run(surroundings, leaf, tracer)
                yield Hit(leaf, tracer.steps[0].bindings)

    def _run(self, surroundings: Selection, leaf: Node, tracer: Tracer | None) -> Run:
        run = Run(surroundings, tracer, limits.STEPS_PER_WORD)
        try:
            compile_program(self._function.program).run(run, leaf)
        except RuleError as error:
            raise _failed(surroundings.tree, str(error)) from None
        except RecursionError:
            raise _failed(surroundings.tree, "It is too long and too deeply nested.") from None
        return run


class _Unhurried(Selection):
    """Chooses the words' targets only if the condition asks for one."""

    def __init__(self, tree: Tree, lexicon: Lexicon) -> None:
        super().__init__(tree, lexicon, explain=False)
        self._has_chosen = False

    def attribute(self, leaf: Node, name: str) -> str | None:
        if name in SETTABLE and not self._has_chosen:
            self._has_chosen = True
            self.choices()
        return super().attribute(leaf, name)


def _failed(tree: Tree, cause: str) -> SourceError:
    return SourceError(f"The condition cannot be run on {quoted(tree.sentence.text)}: {cause}")


def _required_tests(condition: syntax.Condition) -> Iterator[syntax.Pair]:
    """The tests that some node passes in every match."""
    match condition:
        case syntax.NodePattern():
            yield from condition.tests
        case syntax.Has(subject=first, pattern=second) | syntax.Ordered(left=first, right=second):
            yield from _required_tests(first)
            yield from () if condition.negated else _required_tests(second)
        case syntax.Junction("and", parts) | syntax.Combined("and" | ",", parts):
            for part in parts:
                yield from _required_tests(part)
