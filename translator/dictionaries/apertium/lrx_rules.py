"""Reads the rules of an .lrx file, with its sequences, sets, macros and repeats spelled out."""

from collections.abc import Iterable, Iterator, Sequence
from math import isfinite
from typing import NamedTuple

from translator import limits
from translator.dictionaries.reading import Note, Reading
from translator.dictionaries.xml_input import Element, line_of, name_of, parse_xml, text_of
from translator.errors import SourceError, quoted
from translator.text import one_line

UNKNOWN_ELEMENT = "The rule holds an element that lrx-comp does not allow there."
SEVERAL_ACTIONS = "A match holds several selects or removes, which lrx-proc ignores."
TOO_LARGE = f"The rule spans more than {limits.LRX_RULE_WORDS} words, or matches in over {limits.LRX_RULE_WAYS} ways."
IGNORED_ATTRIBUTE = "An attribute is ignored, as it is by lrx-comp."
_SPELLING = ("lemma", "suffix", "contains", "case")
_READ = frozenset({*_SPELLING, "tags"})
_HARMLESS = frozenset({*_READ, *(f"p{name}" for name in _READ), "c"})


class Inexpressible(Exception):
    """A rule is left out, and the import goes on."""

    def __init__(self, reason: str, detail: str = "") -> None:
        super().__init__(reason)
        self.reason = reason
        self.detail = detail


class Spec(NamedTuple):
    """What a word must be like. Among the tags, + is one or more, * is any number and ? is one."""

    lemma: str | None
    suffix: str
    contains: str
    case: str
    tags: tuple[str, ...]


class Action(NamedTuple):
    selects: bool
    target: Spec


class Slot(NamedTuple):
    """One word, like any of `specs`. A slot with an action has one spec."""

    specs: tuple[Spec, ...]
    action: Action | None = None


BEGINNING = Slot(())
Way = tuple[Slot, ...]


class Rule(NamedTuple):
    """`line` is that of the rule, or of the macro call that made it. It holds where any of its `ways` does."""

    line: int
    weight: float
    ways: Sequence[Way]


class _Arguments(NamedTuple):
    texts: Sequence[str] = ()
    nodes: Sequence[tuple[Element, "_Arguments"]] = ()


def read_rules(content: bytes, reading: Reading) -> list[Rule]:
    return list(_Reader(reading).rules(parse_xml(content, reading), _Arguments(), 0, 0))


class _Reader:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._defined: dict[tuple[str, str], Element] = {}
        self._star = "+"
        self._work_left = limits.LRX_ELEMENTS
        self._ignored: set[Note] = set()

    def rules(self, element: Element, arguments: _Arguments, call_line: int, depth: int) -> Iterator[Rule]:
        self._visit(element, depth)
        line = call_line or line_of(element)
        match name := name_of(element):
            case "lrx" | "rules" | "def-seqs" | "def-macros":
                self._star = "*" if element.get("glob") == "star" else self._star
                for child in element:
                    yield from self.rules(child, arguments, call_line, depth + 1)
            case "def-seq" | "def-set" | "def-macro":
                self._defined[name, element.get("n", "")] = element
            case "macro":
                macro = self._definition(element, arguments)
                passed = _passed(element, macro, arguments)
                for child in macro:
                    yield from self.rules(child, passed, line, depth + 1)
            case "rule":
                self._reading.records += 1
                weight = _number(element, "weight", arguments, 1.0)
                try:
                    yield Rule(line, weight, self._sequence(element, arguments, depth))
                except Inexpressible as fault:
                    self._reading.skip(line, fault.reason, fault.detail)
            case _:
                self._reading.skip(line, "The element is no part of the .lrx format.", f"<{name}>")

    def _visit(self, element: Element, depth: int, work: int = 1) -> None:
        self._work_left -= work
        if depth > limits.LRX_NESTING:
            message = f"The rules are nested more deeply than the limit of {limits.LRX_NESTING} levels."
            raise SourceError(message, line=line_of(element), hint="Does a macro or a sequence use itself?")
        if self._work_left < 0:
            message = f"Spelled out, the rules are longer than the limit of {limits.LRX_ELEMENTS:,} elements."
            raise SourceError(message, line=line_of(element), hint="Split them into several files.")

    def _definition(self, use: Element, arguments: _Arguments) -> Element:
        name = _attribute(use, "n", arguments) or ""
        definition = self._defined.get((f"def-{name_of(use)}", name))
        if definition is None:
            raise SourceError(f"No <def-{name_of(use)}> above this line is named {quoted(name)}.", line=line_of(use))
        return definition

    def _sequence(self, parent: Element, arguments: _Arguments, depth: int) -> list[Way]:
        ways: list[Way] = [()]
        for child in parent:
            ways = self._followed(ways, self._ways(child, arguments, depth + 1), child)
        return ways

    def _followed(self, ways: Sequence[Way], endings: Sequence[Way], element: Element) -> list[Way]:
        if len(ways) * len(endings) > limits.LRX_RULE_WAYS:
            raise Inexpressible(TOO_LARGE)
        self._visit(element, 0, len(ways) * len(endings))
        longer = [way + ending for way in ways for ending in endings]
        if any(len(way) > limits.LRX_RULE_WORDS for way in longer):
            raise Inexpressible(TOO_LARGE)
        return longer

    def _ways(self, element: Element, arguments: _Arguments, depth: int) -> list[Way]:
        self._visit(element, depth)
        match name := name_of(element):
            case "match":
                return [(Slot((self._spec(element, arguments),), self._action(element, arguments)),)]
            case "begin":
                return [(BEGINNING,)]
            case "or":
                return _merged(way for child in element for way in self._ways(child, arguments, depth + 1))
            case "repeat":
                return self._repeated(element, arguments, depth)
            case "seq":
                return self._sequence(self._definition(element, arguments), _Arguments(), depth)
            case "set":
                members = self._definition(element, arguments)
                self._visit(element, depth, len(members))
                written = _attribute(element, "tags", arguments)
                tags = self._tags(members.get("tags") if written is None else written)
                return _merged((Slot((Spec(text_of(lemma), "", "", "", tags),)),) for lemma in members)
            case "param":
                node, outer = arguments.nodes[_index(element, element.get("n", ""), len(arguments.nodes))]
                return self._sequence(node, outer, depth)
        raise Inexpressible(UNKNOWN_ELEMENT, f"<{name}>")

    def _repeated(self, element: Element, arguments: _Arguments, depth: int) -> list[Way]:
        least, most = (int(_number(element, name, arguments)) for name in ("from", "upto"))
        if not 0 <= least <= most:
            raise SourceError(f"A <repeat> cannot go from {least} up to {most}.", line=line_of(element))
        if most > limits.LRX_RULE_WORDS:
            raise Inexpressible(TOO_LARGE)
        once = self._sequence(element, arguments, depth)
        by_count: list[list[Way]] = [[()]]
        for _ in range(most):
            by_count.append(self._followed(by_count[-1], once, element))
        return list(dict.fromkeys(way for ways in by_count[least:] for way in ways))

    def _action(self, match: Element, arguments: _Arguments) -> Action | None:
        for child in match:
            if name_of(child) not in ("select", "remove"):
                raise Inexpressible(UNKNOWN_ELEMENT, f"<{name_of(child)}>")
        if len(match) > 1:
            raise Inexpressible(SEVERAL_ACTIONS)
        return Action(name_of(match[0]) == "select", self._spec(match[0], arguments)) if len(match) else None

    def _spec(self, element: Element, arguments: _Arguments) -> Spec:
        lemma, *others = (_attribute(element, name, arguments) for name in _SPELLING)
        suffix, contains, case = (each or "" for each in others)
        lemma = None if lemma == "*" else lemma
        if (lemma is not None) + sum(map(bool, others)) > 1:
            raise Inexpressible("A match has several of lemma, suffix, contains and case, which lrx-comp refuses.")
        for name, value in element.items():
            if name not in _HARMLESS:
                note = Note(line_of(element), IGNORED_ATTRIBUTE, f"{name!s}={quoted(str(value))}")
                self._reading.review += [note] * (note not in self._ignored)
                self._ignored.add(note)
        return Spec(lemma, suffix, contains, case, self._tags(_attribute(element, "tags", arguments)))

    def _tags(self, written: str | None) -> tuple[str, ...]:
        tags = ("*" if written is None else written).split(".")
        return tuple(self._star if tag == "*" else tag for tag in tags if tag)


def _merged(ways: Iterable[Way]) -> list[Way]:
    """Alternatives that are each one plain word share a slot."""
    specs: list[Spec] = []
    others: list[Way] = []
    for way in ways:
        if len(way) == 1 and way[0].specs and not way[0].action and " " not in (way[0].specs[0].lemma or ""):
            specs += way[0].specs
        else:
            others.append(way)
    return [(Slot(tuple(dict.fromkeys(specs))),), *others] if specs else others or [()]


def _passed(call: Element, macro: Element, arguments: _Arguments) -> _Arguments:
    given = [(each, _attribute(each, "v", arguments)) for each in call]
    passed = _Arguments([text for _, text in given if text], [(each, arguments) for each, text in given if not text])
    for values, name, what in ((passed.texts, "npar", "text"), (passed.nodes, "nodes", "node")):
        if len(values) != (wanted := _number(macro, name, _Arguments(), 0)):
            message = f"The macro {quoted(macro.get('n', ''))} takes {wanted:g} {what} parameters, not {len(values)}."
            raise SourceError(message, line=line_of(call))
    return passed


def _attribute(element: Element, name: str, arguments: _Arguments) -> str | None:
    """In a macro, plemma="1" takes the lemma from the first parameter."""
    if index := element.get(f"p{name}"):
        return arguments.texts[_index(element, index, len(arguments.texts))]
    value = element.get(name)
    return value and one_line(value)


def _index(element: Element, written: str, count: int) -> int:
    if written not in map(str, range(1, count + 1)):
        raise SourceError(f"There is no macro parameter {quoted(written)} here.", line=line_of(element))
    return int(written) - 1


def _number(element: Element, name: str, arguments: _Arguments, default: float | None = None) -> float:
    written = _attribute(element, name, arguments) or ""
    if not written and default is not None:
        return default
    try:
        if isfinite(number := float(written)):
            return number
    except ValueError:
        pass
    message = f"The “{name}” of this <{name_of(element)}> is {quoted(written)}, not a number."
    raise SourceError(message, line=line_of(element), hint="Write a number such as 2, with a point for decimals.")
