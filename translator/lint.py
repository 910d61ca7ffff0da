"""Finds what is wrong with an item that parses: names that the lexicon lacks, and rules that cannot work."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.items.kinds import Entry, Function, Item
from translator.lexicon import Lexicon
from translator.rules import syntax
from translator.rules.attributes import OF_THE_TREE, SETTABLE, word_category
from translator.rules.flow import flow_problems
from translator.rules.relations import RELATIONS
from translator.trees.tags import PHRASE_CATEGORIES, WORD_CATEGORIES

Severity = Literal["error", "warning"]
_Finding = tuple[Severity, Span, str, str]
_SYMBOLS = ("NIL", "-")


class Problem(NamedTuple):
    """An error keeps an item from being stored; a warning does not."""

    severity: Severity
    detail: SourceError


class Linter:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def problems(self, item: Item) -> list[Problem]:
        if not isinstance(item, Entry | Function):
            return []
        findings: list[_Finding] = list(self._names(item.program))
        findings += (("warning", *each) for each in flow_problems(item.program, is_entry=isinstance(item, Entry)))
        findings.sort(key=lambda finding: finding[1])
        return [Problem(finding[0], SourceError.at(item.text, *finding[1:])) for finding in findings]

    @cached_property
    def _attributes(self) -> set[str]:
        return {*OF_THE_TREE, *SETTABLE, *self._lexicon.feature_descriptions()}

    def _names(self, program: syntax.Program) -> Iterator[_Finding]:
        parts = list(syntax.find_all(program, object))
        relations = {id(part.relation) for part in parts if isinstance(part, syntax.Has)}
        for part in parts:
            if isinstance(part, syntax.Put):
                yield from self._put(part.pairs)
            elif isinstance(part, syntax.NodePattern):
                yield from self._tests(part.tests, program.parameters)
            elif isinstance(part, syntax.Call):
                yield from self._call(part, program, as_relation=id(part) in relations)

    def _put(self, pairs: Iterable[syntax.Pair]) -> Iterator[_Finding]:
        allowed = (*SETTABLE, *self._lexicon.target.tags)
        for pair in pairs:
            if pair.attribute not in allowed:
                hint = did_you_mean(pair.attribute, allowed) or f"In this lexicon it can put {', '.join(allowed)}."
                yield "error", pair.span, f"A rule cannot put {pair.attribute}.", hint

    def _tests(self, tests: Iterable[syntax.Pair], parameters: Sequence[str]) -> Iterator[_Finding]:
        for test in tests:
            if test.attribute not in parameters:
                yield from self._attribute(test.attribute, test.span)
            for value in test.values if test.attribute == "CAT" else ():
                name = value.text.upper()
                if not word_category(name) and name not in (*PHRASE_CATEGORIES, *parameters, *_SYMBOLS):
                    categories = (*WORD_CATEGORIES, *PHRASE_CATEGORIES)
                    hint = did_you_mean(name, categories) or f"The categories are {', '.join(categories)}."
                    yield "warning", value.span, f"No node has the category {quoted(value.text)}.", hint

    def _attribute(self, name: str, span: Span) -> Iterator[_Finding]:
        if name not in OF_THE_TREE and name not in self._attributes:
            hint = did_you_mean(name, self._attributes) or "Give it to words in a List or a Features item."
            yield "warning", span, f"No word has the feature {name}.", hint

    def _call(self, call: syntax.Call, caller: syntax.Program, as_relation: bool) -> Iterator[_Finding]:
        functions = self._lexicon.functions
        function = functions.get(call.function)
        if function is None:
            known = [each.name for each in functions.values()] + [*map(str.title, RELATIONS)] * as_relation
            hint = did_you_mean(call.function, known) or f"There are: {', '.join(known)}."
            if as_relation:
                yield "error", call.span, f"There is no relation or function named {call.function}.", hint
            else:
                yield "warning", call.span, f"There is no function named {call.function}.", hint
            return
        parameters = function.program.parameters
        if len(call.arguments) > len(parameters) and call.arguments[-1][0].text.lower() != "nil":
            hint = "Write alternatives for one argument in brackets of their own: ((HUMAN ANIMAL))"
            yield "warning", call.span, f"{function.name} takes {len(parameters)} argument(s).", hint
        tested = {pair.attribute for pair in syntax.find_all(function.program, syntax.Pair)}
        for parameter, argument in zip(parameters, call.arguments, strict=False):
            for value in argument if parameter in tested else ():
                if value.text.upper() not in (*caller.parameters, *_SYMBOLS):
                    yield from self._attribute(value.text.upper(), value.span)
