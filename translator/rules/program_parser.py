"""Parses the statements of an entry or a function, up to `Finish`."""

import re

from translator import limits
from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.rules import syntax
from translator.rules.attributes import check_put
from translator.rules.condition_parser import ConditionParser
from translator.rules.pair_parser import parse_pair
from translator.rules.tokens import Scanner
from translator.text import fold

INSTRUCTIONS = ("if", "put", "end", "goto", "call", "return")
RULE_NUMBER = re.compile(r"([0-9]+)\.?")
# The paper's functions do not declare their parameter.
_IMPLICIT_PARAMETER = "P"
_IF_HINT = 'A rule looks like: If (Call OBJECT) Then < Put (TARGET "word"); End; >;'


def parse_entry_body(scanner: Scanner) -> syntax.Program:
    return _ProgramParser(scanner, (), is_function=False).program()


def parse_function_body(scanner: Scanner) -> syntax.Program:
    """The optional list of parameters, then the statements."""
    parameters = _parameters(scanner)
    program = _ProgramParser(scanner, parameters, is_function=True).program()
    if not parameters and _uses_implicit_parameter(program):
        return syntax.Program((_IMPLICIT_PARAMETER,), program.node_names, program.statements)
    return program


def _uses_implicit_parameter(program: syntax.Program) -> bool:
    if any(pair.attribute == _IMPLICIT_PARAMETER for pair in syntax.find_all(program, syntax.Pair)):
        return True
    values = (value.text for value in syntax.find_all(program, syntax.Value) if not value.quoted)
    return _IMPLICIT_PARAMETER in values and _IMPLICIT_PARAMETER not in program.node_names


def _parameters(scanner: Scanner) -> tuple[str, ...]:
    names: list[str] = []
    if scanner.accept("("):
        while not scanner.accept(")"):
            token = scanner.take_word("a parameter's name or “)”")
            if token.text.upper() in (*names, *syntax.FIXED_NAMES):
                raise scanner.error(token.span, f"The name {quoted(token.text)} is taken.", "Choose another name.")
            if token.keyword != "nil":
                names.append(token.text.upper())
            if len(names) > limits.PARAMETERS:
                raise scanner.error(token.span, f"A function has at most {limits.PARAMETERS} parameters.")
            scanner.accept(",")
    return tuple(names)


class _ProgramParser:
    def __init__(self, scanner: Scanner, parameters: tuple[str, ...], is_function: bool) -> None:
        self._scanner = scanner
        self._parameters = parameters
        self._is_function = is_function
        self._conditions = ConditionParser(scanner, parameters)
        self._labels: dict[str, str] = {}
        self._gotos: list[syntax.Goto] = []

    def program(self) -> syntax.Program:
        scanner = self._scanner
        statements: list[syntax.Statement] = []
        while not scanner.at("finish") or self._at_label():
            if scanner.peek().kind == "end" or (scanner.at("start", "define") and not self._at_label()):
                raise scanner.unexpected("“Finish”", "Every entry and function ends with Finish.")
            statements.append(self._statement(len(statements) + 1))
        if not statements:
            example = "Return (True);" if self._is_function else 'Put (TARGET "word");'
            raise scanner.unexpected("at least one rule", f"The simplest is: {example}")
        scanner.take()
        for goto in self._gotos:
            if fold(goto.label) not in self._labels:
                hint = (
                    did_you_mean(goto.label, self._labels.values()) or f"Label a rule by writing {goto.label}: first."
                )
                raise scanner.error(goto.span, f"No rule is labelled {quoted(goto.label)}.", hint)
        return syntax.Program(self._parameters, self._conditions.node_names(), tuple(statements))

    def _at_label(self) -> bool:
        # Looks at the text rather than the next token, which after `Finish` belongs to another item.
        token = self._scanner.peek()
        return token.kind != "mark" and self._scanner.text[token.span.end : token.span.end + 9].lstrip(" ")[:1] == ":"

    def _statement(self, position: int) -> syntax.Statement:
        scanner = self._scanner
        first = scanner.peek()
        number = RULE_NUMBER.fullmatch(first.keyword)
        label = None
        if number or self._at_label():
            scanner.take()
            scanner.accept(":")
            label = number[1] if number else first.text
            if not label.strip() or len(label) > limits.LABEL_CHARACTERS:
                raise scanner.error(first.span, f"A label has 1 to {limits.LABEL_CHARACTERS} characters.")
            if fold(label) in self._labels:
                raise scanner.error(first.span, f"The label {quoted(label)} is taken.", "Give each rule its own name.")
            self._labels[fold(label)] = label
        instruction = self._instruction()
        return syntax.Statement(label or str(position), label is not None, instruction, scanner.since(first))

    def _instruction(self) -> syntax.Instruction:
        scanner = self._scanner
        if not scanner.at(*INSTRUCTIONS):
            raise self._not_an_instruction()
        first = scanner.take()
        if first.keyword == "if":
            return self._if()
        if first.keyword in (("put", "end") if self._is_function else ("return",)):
            owner, hint = ("a function", "Return (True);") if self._is_function else ("an entry", "End;")
            raise scanner.error(first.span, f"{first.keyword.title()} is not allowed in {owner}.", f"Stop with {hint}")
        instruction: syntax.Instruction
        match first.keyword:
            case "put":
                node, pairs = self._put()
                instruction = syntax.Put(node, pairs, scanner.since(first))
            case "goto":
                instruction = syntax.Goto(self._label_to_go_to(), scanner.since(first))
                self._gotos.append(instruction)
            case "return":
                instruction = syntax.Return(self._result(), scanner.since(first))
            case "call":
                instruction = self._conditions.call()
            case _:
                instruction = syntax.End(first.span)
        if not scanner.accept(";") and not scanner.at(">"):
            if scanner.peek().kind == "mark":
                raise scanner.unexpected("“;”", "Check that the brackets before it pair up.")
            last = Span(scanner.position - 1, scanner.position)
            raise scanner.error(last, f"Expected “;” after this {first.keyword.title()}.", "Add a semicolon here.")
        return instruction

    def _not_an_instruction(self) -> SourceError:
        token = self._scanner.peek()
        hint = did_you_mean(token.text, [*map(str.title, INSTRUCTIONS), "Finish"]) or _IF_HINT
        if token.keyword == "else":
            hint = "Else follows the > that closes Then."
        elif token.keyword.startswith(("#", "//", "/*")):
            hint = "A comment starts with @."
        elif re.match(
            r'[^:;()<>"@]+ [^:;()<>"@]+:', self._scanner.text[token.span.start : token.span.end + 60].partition("\n")[0]
        ):
            hint = "A label is one word, or stands in quotes."
        elif token.keyword == ">":
            hint = "A block holds at least one instruction, and each > closes one <."
        elif self._at_label():
            hint = "Only a whole rule can have a label, and only one."
        return self._scanner.unexpected("an instruction (If, Put, End, Goto, Call or Return)", hint)

    def _if(self) -> syntax.If:
        scanner = self._scanner
        names = self._conditions.in_scope
        with self._conditions.nested():
            condition = self._conditions.condition()
            hint = "There is one closing bracket too many." if scanner.at(")") else _IF_HINT
            scanner.expect("Then", "after the condition", hint)
            then = self._block()
            self._conditions.in_scope = names
            otherwise = self._block() if scanner.accept("else") else ()
        return syntax.If(condition, then, otherwise)

    def _block(self) -> tuple[syntax.Instruction, ...]:
        scanner = self._scanner
        hint = "A further If stands inside the block: Else < If … >;" if scanner.at("if") else _IF_HINT
        opening = scanner.expect("<", "to open the block", hint)
        instructions = [self._instruction()]
        while not scanner.accept(">"):
            if not scanner.at(*INSTRUCTIONS) and (scanner.at("finish", "else", "") or self._at_label()):
                unclosed = scanner.error(opening.span, "")
                raise scanner.unexpected(
                    "“>”", f"The < at line {unclosed.line}, column {unclosed.column} is still open."
                )
            instructions.append(self._instruction())
        scanner.accept(";")
        return tuple(instructions)

    def _put(self) -> tuple[str, tuple[syntax.Pair, ...]]:
        scanner = self._scanner
        node = self._conditions.use_name("a node's name after “in”") if scanner.accept("in") else syntax.CURRENT_NODE
        pairs: list[syntax.Pair] = []
        while not pairs or scanner.at("("):
            pairs.append(parse_pair(scanner))
            check_put(pairs[-1], scanner.text)
        return node, tuple(pairs)

    def _label_to_go_to(self) -> str:
        scanner = self._scanner
        bracketed = scanner.accept("(")
        label = scanner.take() if scanner.peek().kind == "string" else scanner.take_word("a rule's label")
        if bracketed:
            scanner.expect(")", "after the label")
        number = RULE_NUMBER.fullmatch(label.keyword)
        return number[1] if number else label.text

    def _result(self) -> bool | str:
        scanner = self._scanner
        hint = "A function returns (True), (False) or a node's name."
        scanner.expect("(", "after Return", hint)
        truth = scanner.accept("true", "false")
        result = truth.keyword == "true" if truth else self._conditions.use_name("True, False or a node's name")
        scanner.expect(")", "after the result", hint)
        return result
