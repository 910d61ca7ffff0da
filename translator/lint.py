"""Finds what is wrong with an item that parses: names that the lexicon lacks, and rules that cannot work."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.items.kinds import Entry, Features, Function, Item, SefEntry, WordList
from translator.items.sign_kinds import SignItem
from translator.lexicon import Lexicon
from translator.rules import syntax
from translator.rules.attributes import (
    AMID,
    GENDERS,
    INDICATORS,
    KIND_OF,
    LIKE,
    OF_THE_TREE,
    SETTABLE,
    SUBJECT_AREA,
    TARGET_GENDER,
    word_category,
)
from translator.rules.flow import flow_problems
from translator.rules.relations import RELATIONS
from translator.rules.spelling import CAPITALS, SHAPES
from translator.semantics import inventory
from translator.semantics.likeness import listed_noun
from translator.semantics.nyms import nyms_of
from translator.text import counted
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.checking import problems
from translator.trees import tags
from translator.trees.phrases import PREDICATE

Severity = Literal["error", "warning"]
_Finding = tuple[Severity, Span, str, str]
_SYMBOLS = ("NIL", "-")
_MOST_PROBLEMS = 100
_CATEGORIES = (*tags.WORD_CATEGORIES, *tags.PHRASE_CATEGORIES)


class Problem(NamedTuple):
    """An error keeps an item from being stored; a warning does not."""

    severity: Severity
    detail: SourceError


class Linter:
    def __init__(self, lexicon: Lexicon, needs_functions: bool = False, with_dependants: bool = True) -> None:
        """An item may be saved before the functions it calls. With `needs_functions`, a call must work now.

        `with_dependants` also tries the links and signs that need a sign or a lexical rule.
        """
        self._with_dependants = with_dependants
        self._lexicon = lexicon
        self._of_a_bad_call: Severity = "error" if needs_functions else "warning"

    def problems(self, item: Item) -> list[Problem]:
        if isinstance(item, SignItem):
            found = problems(self._links, item, self._with_dependants)
            return [Problem("error" if is_error else "warning", each) for is_error, each in found]
        findings: list[_Finding] = []
        if isinstance(item, Entry | Function):
            # A function may call itself before it is stored.
            functions = {**self._lexicon.functions, **({item.key: item} if isinstance(item, Function) else {})}
            findings += self._names(item.program, functions)
            findings += _shared_rule_names(item.program)
            flow = item.doubts if isinstance(item, SefEntry) else flow_problems(item.program, isinstance(item, Entry))
            findings += (("warning", *each) for each in flow)
        else:
            findings += _several_words(item)
            findings += _indicators_as_features(item)
        findings = sorted(dict.fromkeys(findings), key=lambda finding: finding[0] != "error")[:_MOST_PROBLEMS]
        findings.sort(key=lambda finding: finding[1])
        return [Problem(finding[0], SourceError.at(item.text, *finding[1:])) for finding in findings]

    @cached_property
    def _links(self) -> Bilexicon:
        return Bilexicon(self._lexicon.items, self._lexicon.source.code, self._lexicon.target.code)

    @cached_property
    def _attributes(self) -> set[str]:
        return {*OF_THE_TREE, *SETTABLE, *INDICATORS, *self._lexicon.feature_descriptions()}

    def _names(self, program: syntax.Program, functions: Mapping[str, Function]) -> Iterator[_Finding]:
        parts = list(syntax.find_all(program, object))
        relations = {id(part.relation) for part in parts if isinstance(part, syntax.Has)}
        for part in parts:
            if isinstance(part, syntax.Put):
                yield from self._put(part.pairs)
            elif isinstance(part, syntax.NodePattern):
                yield from self._tests(part.tests, program.parameters)
                yield from self._bare_name(part)
            elif isinstance(part, syntax.Has):
                yield from _son_of_a_word(part)
            elif isinstance(part, syntax.Call):
                yield from self._call(part, program, functions, as_relation=id(part) in relations)

    def _put(self, pairs: Iterable[syntax.Pair]) -> Iterator[_Finding]:
        allowed = (*SETTABLE, *self._lexicon.target.tags)
        for pair in pairs:
            if pair.attribute not in allowed:
                hint = did_you_mean(pair.attribute, allowed) or f"In this lexicon it can put {', '.join(allowed)}."
                yield "error", pair.span, f"A rule cannot put {pair.attribute}.", hint
            for value in pair.values if pair.attribute == TARGET_GENDER else ():
                if value.text.lower() not in (GENDERS if value.quoted else (*GENDERS, "nil")):
                    yield "error", value.span, f"{quoted(value.text)} is not a gender.", _gender_hint(value.text)

    def _tests(self, tests: Iterable[syntax.Pair], parameters: Sequence[str]) -> Iterator[_Finding]:
        for test in tests:
            if test.attribute not in parameters:
                yield from self._attribute(test.attribute, test.span)
            for value in test.values:
                if value.text.upper() not in (*parameters, *_SYMBOLS) and (
                    fault := _unknown(test.attribute, value.text)
                ):
                    yield "warning", value.span, *fault
                if test.attribute in (LIKE, KIND_OF) and (value.quoted or value.text.upper() not in parameters):
                    yield from self._typical_word(test.attribute, value)
                if test.attribute == AMID and " " in value.text.replace("~ ", "").replace(" ~", "").strip():
                    hint = 'List single lemmas, or one beside the word itself: "sales ~", "~ of".'
                    yield "warning", value.span, f"No sentence has the word {quoted(value.text)}.", hint

    def _typical_word(self, test: str, value: syntax.Value) -> Iterator[_Finding]:
        language = self._lexicon.source.code
        if not value.quoted and value.text.upper() in (*_SYMBOLS, "+"):
            yield (
                "warning",
                value.span,
                f"{test} takes words.",
                f'Write ({test} "river"), or deny it with: not n (({test} "river"))',
            )
        elif nyms_of(language) and not listed_noun(value.text, language):
            relation = "like" if test == LIKE else "a kind of"
            message = f"WordNet has no noun {quoted(value.text)}, so only that very word is {relation} it."
            yield "warning", value.span, message, "Check its spelling, or test it with BASE."

    def _bare_name(self, node: syntax.NodePattern) -> Iterator[_Finding]:
        """`has Postbrother NP` names any postbrother NP, and tests nothing."""
        if node.name and not node.tests and not node.refers:
            is_category = node.name in tags.PHRASE_CATEGORIES
            if is_category or node.name in inventory.descriptions():
                test = f"CAT {node.name}" if is_category else f"{node.name} +"
                yield (
                    "warning",
                    node.span,
                    f"This names a node {node.name}, and tests nothing.",
                    f"To test it, write: (({test}))",
                )

    def _attribute(self, name: str, span: Span) -> Iterator[_Finding]:
        if name not in OF_THE_TREE and name not in self._attributes:
            hint = did_you_mean(name, self._attributes) or "Give it to words in a List or a Features item."
            if name == SUBJECT_AREA:
                hint = 'Test the subject area as (DOMAIN "medicine").'
            yield "warning", span, f"No word has the feature {name}.", hint

    def _call(
        self, call: syntax.Call, caller: syntax.Program, functions: Mapping[str, Function], as_relation: bool
    ) -> Iterator[_Finding]:
        function = functions.get(call.function)
        if function is None:
            known = [each.name for each in functions.values() if each.name]
            known += [*map(str.title, RELATIONS)] * as_relation
            hint = did_you_mean(call.function, known) or f"There are: {', '.join(known)}."
            if as_relation:
                yield "error", call.span, f"There is no relation or function named {call.function}.", hint
            else:
                yield self._of_a_bad_call, call.span, f"There is no function named {call.function}.", hint
            return
        parameters = function.program.parameters
        returned = (each.result for each in syntax.find_all(function.program, syntax.Return))
        if as_relation and all(isinstance(result, bool) for result in returned):
            message = f"{function.name} returns no node, so nothing has one."
            yield "warning", call.span, message, f"Write: Call {function.name}"
        if len(call.arguments) > len(parameters) and call.arguments[-1][0].text.lower() != "nil":
            hint = "Give a feature without its sign, and alternatives in brackets of their own: ((HUMAN ANIMAL))"
            message = f"{function.name} takes {counted(len(parameters), 'argument')}."
            yield self._of_a_bad_call, call.span, message, hint
        tested = {pair.attribute for pair in syntax.find_all(function.program, syntax.Pair)}
        for parameter, argument in zip(parameters, call.arguments, strict=False):
            for value in argument if parameter in tested else ():
                if value.text.upper() not in (*caller.parameters, *_SYMBOLS):
                    yield from self._attribute(value.text.upper(), value.span)


def _gender_hint(written: str) -> str:
    start = written.lower().rstrip(".")
    meant = next((each for each in GENDERS if start and each.startswith(start)), written)
    return did_you_mean(meant, GENDERS) or f"Write one or more of {', '.join(GENDERS)}."


def _unknown(attribute: str, value: str) -> tuple[str, str] | None:
    """The message and the hint for a value that no node has."""
    known: Sequence[str] = ()
    if attribute == "CAT" and not word_category(value) and value.upper() not in _CATEGORIES:
        known = _CATEGORIES
    elif attribute == "UPOS" and value.upper() not in tags.CATEGORY_OF_UPOS:
        known = tuple(tags.CATEGORY_OF_UPOS)
    elif attribute == "ROLE" and value.lower().partition(":")[0] not in (*tags.RELATIONS, PREDICATE):
        known = (*tags.RELATIONS, PREDICATE)
    elif attribute == TARGET_GENDER and value.lower() not in GENDERS:
        known = GENDERS
    elif attribute == CAPITALS and value.lower() not in SHAPES:
        known = SHAPES
    elif attribute in tags.MORPHOLOGY:
        # Languages add values of their own, so only a known one that is spelled out is a sure mistake.
        known = [
            each for each in tags.MORPHOLOGY[attribute] if value.title().startswith(each) and len(value) > len(each) + 1
        ]
    if not known:
        return None
    hint = did_you_mean(value, known) or f"Write {'one of ' * (len(known) > 1)}{', '.join(known)}."
    return f"No node has the {attribute} {quoted(value)}.", hint


def _son_of_a_word(has: syntax.Has) -> Iterator[_Finding]:
    is_word = isinstance(has.subject, syntax.NodePattern) and has.subject.name == syntax.CURRENT_NODE
    if is_word and has.relation in ("son", "descendent", "descendant"):
        hint = "Its modifiers are its Prebrothers and Postbrothers."
        yield "warning", has.span, f"CN is a word, so it never has a {has.relation}.", hint


def _shared_rule_names(program: syntax.Program) -> Iterator[_Finding]:
    labels = {statement.name for statement in program.statements if statement.labelled}
    for statement in program.statements:
        if not statement.labelled and statement.name in labels:
            message = f"This rule is called {statement.name} after its position, and so is a numbered one."
            yield "warning", statement.span, message, "Give it a label."


def _indicators_as_features(item: Item) -> Iterator[_Finding]:
    names = [item.key] if isinstance(item, WordList) else item.values if isinstance(item, Features) else []
    for name in (each for each in names if each in INDICATORS):
        start = max(0, item.text.upper().rfind(name))
        hint = f"Choose another name for the feature. The subject area is the list {SUBJECT_AREA}."
        yield "warning", Span(start, start + len(name)), f"{name} is a built-in test, so no rule sees this.", hint


def _several_words(item: Item) -> Iterator[_Finding]:
    if item.key == SUBJECT_AREA:
        return
    words = item.members if isinstance(item, WordList) else [item.headword] if isinstance(item, Features) else []
    for word in sorted(each for each in words if " " in each)[:_MOST_PROBLEMS]:
        start = max(0, item.text.lower().find(word.lower()))
        message = f"Features belong to single words, so {quoted(word)} gets none."
        yield "warning", Span(start, start + len(word)), message, "Name its head word instead."
