"""Reads links and link rules: `kick(e,s,o) the(o) bucket(o) / estirar(e,s,o) la(o) pata(o) : tlink`."""

import re

from translator import limits
from translator.errors import Span, quoted
from translator.rules.tokens import STRING, Token
from translator.signs.notation import KEYWORDS, WORD, SignScanner
from translator.signs.syntax import (
    TRANSFER_MARK,
    LinkRuleSyntax,
    LinkSyntax,
    Member,
    Name,
    Restriction,
    RuleUse,
    Side,
    Statement,
)

HEADS = ("SFS", "TFS")
INPUT, OUTPUT, SECOND = "1", "0", "2"
NAME = rf"(?:{WORD}|{STRING})"
_LONG_FORM = rf"{WORD}\s*+<\s*+[ST]FS\b"
_PAPERS_FORMS = re.compile(rf"{NAME}[ \t]*+/[ \t]*+{NAME}(?:\s*+:\s*+|\s++){WORD}(?<=tlink)|{_LONG_FORM}")
_PAPERS_SIGN = re.compile(rf"{WORD}\s++{WORD}(?<=-sign)")
_HOW_TO_LINK = "A link looks like: Link apple / manzana Finish"
_HOW_TO_TRANSFER = "They come in pairs: be(e,s,y) tr([adjective](y)) / tener(e,s,y) tr([common-noun](y))"
_HOW_TO_DERIVE = "A link rule looks like: N[tree-fruit](x) / N'(x) => N(y) ^tree(z) / N'+fruit-tree(z)"


def begins_bare_sign(text: str, position: int) -> bool:
    """As the ACQUILEX paper prints a sign, which lacks its language."""
    return bool(_PAPERS_SIGN.match(text, position))


def begins_bare_link(text: str, position: int) -> bool:
    """Whether a link follows as the ACQUILEX paper prints it, without the word Link."""
    return bool(_PAPERS_FORMS.match(text, position))


def read_link(scanner: SignScanner, begun: tuple[Token, tuple[Side, Side]] | None = None) -> LinkSyntax:
    """`begun` has the first token and the sides, if they have been read in another notation."""
    first, sides = begun or (scanner.peek(), ((), ()))
    if not (begun or scanner.at(":") or (first.kind == "word" and scanner.peek(1).keyword == "<")):
        sides = _sides(scanner)
        _require_pairs(scanner, sides)
    # The paper sometimes leaves out the colon.
    has_type = scanner.accept(":") or _at_bare_type(scanner) or not sides[0]
    type_ = scanner.lower_name("the link's type") if has_type else None
    span = scanner.since(first)
    statements = list(scanner.statements())
    source, target = (_with_statements(scanner, *each, statements, span) for each in zip(sides, HEADS, strict=True))
    return LinkSyntax((source, target), type_, tuple(statements), span)


def read_sense(scanner: SignScanner) -> str:
    """What tells a link from another of the same words."""
    return scanner.lower_name("a name for the sense").text if scanner.accept("sense") else ""


def read_exceptions(scanner: SignScanner) -> tuple[Name, ...]:
    names: list[Name] = []
    while scanner.accept("except") or (names and scanner.accept(",")):
        names.append(scanner.lower_name("the name of a link rule"))
    return tuple(names)


def read_link_rule(scanner: SignScanner) -> LinkRuleSyntax:
    source, target = _sides(scanner)
    for side in (source, target):
        if side[1:] or side[0].is_context:
            hint = "It stands for the head of that side, and any other signs go along with it."
            raise scanner.error(side[-1].span, "Before => each side has one sign.", hint)
    scanner.expect("=>", "before the link that is derived", _HOW_TO_DERIVE)
    output = read_link(scanner)
    for (pattern,), side in zip((source, target), output.sides, strict=True):
        if [member.name for member in side].count(pattern.name) != 1:
            message = f"{quoted(pattern.name)} must stand once on its own side after =>."
            raise scanner.error(pattern.span, message, _HOW_TO_DERIVE)
    return LinkRuleSyntax((source[0], target[0]), output)


def _sides(scanner: SignScanner) -> tuple[Side, Side]:
    source = _side(scanner)
    scanner.expect("/", "between the two languages", _HOW_TO_LINK)
    if scanner.at("finish") and scanner.peek(1).kind == "end":
        raise scanner.unexpected("the translation after “/”", _HOW_TO_LINK)
    return source, _side(scanner)


def _require_pairs(scanner: SignScanner, sides: tuple[Side, Side]) -> None:
    source, target = ([member for member in side if member.is_transferred] for side in sides)
    if unpaired := source[len(target) :] or target[len(source) :]:
        message = f"Both sides need equally many transfer variables, but they have {len(source)} and {len(target)}."
        raise scanner.error(unpaired[0].span, message, _HOW_TO_TRANSFER)
    if source and all(member.is_context for side in sides for member in side):
        raise scanner.error(source[0].span, "The link has no word of its own to translate.", _HOW_TO_TRANSFER)


def _side(scanner: SignScanner) -> Side:
    members = [_member(scanner)]
    while _at_member(scanner):
        members.append(_member(scanner))
        if len(members) > limits.LINK_SIGNS:
            raise scanner.error(members[-1].span, f"One side of a link has at most {limits.LINK_SIGNS} signs.")
    heads = [member for member in members if member.is_head]
    if heads[1:]:
        raise scanner.error(heads[1].span, "A side has only one head.", "Take out one ^.")
    head = next(iter([*heads, *(member for member in members if not member.is_context), *members]))
    return tuple(member._replace(is_head=member is head) for member in members)


def _at_member(scanner: SignScanner) -> bool:
    token = scanner.peek()
    if scanner.at(*KEYWORDS):
        return scanner.text[token.span.end : token.span.end + 1] in ("(", "[", "+")
    return (token.kind in ("word", "string") or scanner.at("(", "^")) and not _at_bare_type(scanner)


def _at_bare_type(scanner: SignScanner) -> bool:
    return scanner.peek().keyword.endswith("tlink")


def _at_transfer_variable(scanner: SignScanner) -> bool:
    """In `tr(x)` and `tr(x,y)`, tr is a word with its variables."""
    if not (scanner.at(TRANSFER_MARK) and scanner.text.startswith("(", scanner.peek().span.end)):
        return False
    inner = scanner.peek(2)
    return inner.kind == "string" or inner.keyword == "[" or scanner.peek(3).keyword in ("[", "(", "+")


def read_word(scanner: SignScanner, may_be_nameless: bool = False) -> Member:
    """A name, with its restrictions and lexical rules."""
    first = scanner.peek()
    name = "" if may_be_nameless and scanner.at("[") else scanner.name("a word").text
    restrictions: tuple[Restriction, ...] = ()
    if scanner.accept("["):
        restrictions = scanner.restrictions()
        scanner.expect("]", "after the restrictions", "Commas stand between them: teacher[human, female]")
    rules: list[RuleUse] = []
    while name and (rule := scanner.rule_use()):
        rules.append(rule)
        if len(rules) > limits.RULES_ON_A_SIGN:
            raise scanner.error(rule.span, f"At most {limits.RULES_ON_A_SIGN} lexical rules apply to one sign.")
    return Member(name, scanner.since(first), restrictions, tuple(rules))


def _member(scanner: SignScanner) -> Member:
    first = scanner.peek()
    is_head = bool(scanner.accept("^"))
    is_transferred = _at_transfer_variable(scanner) and bool(scanner.take())
    is_context = bool(scanner.accept("("))
    word = read_word(scanner, may_be_nameless=is_context)
    variables: list[str] = []
    if scanner.touching("("):
        while not variables or scanner.accept(","):
            variables.append(scanner.lower_name("a variable").text)
            if len(variables) > limits.SIGN_VARIABLES:
                raise scanner.error(scanner.since(first), f"A sign has at most {limits.SIGN_VARIABLES} variables.")
        scanner.expect(")", "after the variables", "Commas stand between them: love(e,x,y)")
    if is_context:
        what = "transfer variable" if is_transferred else "context sign"
        scanner.expect(")", f"after the {what}", "Variables follow their word with no space: love(e,x,y)")
    span = scanner.since(first)
    return Member(word.name, span, word.restrictions, word.rules, tuple(variables), is_context, is_head, is_transferred)


def _with_statements(scanner: SignScanner, side: Side, feature: str, statements: list[Statement], span: Span) -> Side:
    """Takes out the equations that say what the short form says of the head, so that link rules see them too."""
    head = next((member for member in side if member.is_head), None)
    for statement in list(statements) if head is None else ():
        if statement[:3] == ((feature, INPUT), "<=", ()) and head is None:
            head = Member(statement.parent, statement.span, is_head=True)
            statements.remove(statement)
    if head is None:
        hint = f"{_HOW_TO_LINK}. The long form has: <{feature} : 1> <= apple <>"
        raise scanner.error(span, f"The link names no sign for {feature}.", hint)
    for statement in list(statements):
        path, operator, value, parent, place = statement
        if (path, operator, value) == ((feature,), "<=", ()):
            head = head._replace(rules=(*head.rules, RuleUse(parent.lower(), "", place)))
        elif isinstance(value, str) and (path[:2] == (feature, INPUT) or _is_on_plain_output(path, feature, head)):
            head = head._replace(restrictions=(*head.restrictions, Restriction(path[2:], value, place)))
        else:
            continue
        statements.remove(statement)
    return tuple(head if member.is_head else member for member in side) or (head,)


def _is_on_plain_output(path: tuple[str, ...], feature: str, head: Member) -> bool:
    return path[:2] == (feature, OUTPUT) and not head.rules
