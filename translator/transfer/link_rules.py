"""Link rules: a link in, a link out.

A rule rewrites the two heads of a link, and the link's other signs stay beside their head. That is why rules compose:
the output of one has heads for the next.
"""

from collections.abc import Iterator, Sequence

from translator.errors import quoted
from translator.items.sign_kinds import LinkRule
from translator.signs import syntax
from translator.signs.descriptions import IllFormed
from translator.signs.structures import Node
from translator.transfer.core import SIGN, arguments, equations_of, placed, shared_types
from translator.transfer.defaults import Clues
from translator.transfer.linker import Linker, link_type
from translator.transfer.links import Link, Member, event_variables, fresh_variable
from translator.transfer.signs import Sign, unmet


def derive(linker: Linker, rule: LinkRule, link: Link) -> Link | str:
    """The derived link, or why the rule does not apply."""
    if rule.key in link.exceptions:
        return f"The link says: Except {rule.key}."
    if rule.key in link.rules:
        return "The rule has already applied, and a rule applies only once."
    pattern, output = rule.written
    try:
        bases = [_matched(each, link.head(side)) for side, each in enumerate(pattern)]
        names = _variables(rule.written, link)
        made = (list(_side(linker, rule.written, link, side, bases[side], names)) for side in (0, 1))
        source, target = map(_still_paired, made, link.sides)
        sides, structure = linker.joined((source, target), output, shows_rules=False)
    except IllFormed as fault:
        return fault.message
    return Link(sides, structure, link.stored, link.exceptions, link, rule.key)


def check(linker: Linker, rule: LinkRule) -> None:
    """Raises a `Fault` for what would keep the rule from applying to any link."""
    pattern, output = rule.written
    link_type(output)
    for side, members in enumerate(output.sides):
        for member in (pattern[side], *members):
            if member.name != pattern[side].name:
                linker.member(member, side)
                continue
            linker.member(member._replace(name="", rules=(), variables=()), side)
            for use in member.rules:
                with placed(use.span):
                    linker.vocabularies[side].rule(use.name)


def _matched(pattern: syntax.Member, head: Member) -> Sign:
    """The sign that the pattern's name stands for: the head, before the lexical rules that the pattern names."""
    sign = head.sign
    if head.is_context:
        raise IllFormed(f"{quoted(sign.name)} is only context in this link.")
    for use in reversed(pattern.rules):
        if not sign.step or sign.step.rule != use.name:
            raise IllFormed(f"{quoted(sign.name)} is not an output of the lexical rule {use.name}.")
        sign = sign.step.base
    for path, value in equations_of(pattern.restrictions):
        assert isinstance(value, str)
        if lack := unmet(Node(value, {}), sign, path):
            raise IllFormed(f"The sign does not fit {pattern.name}: {lack}.")
    return sign


def _variables(rule: syntax.LinkRuleSyntax, link: Link) -> dict[str, str]:
    """The link's name for each of the rule's variables, and a new name for those that the link lacks."""
    names: dict[str, str] = {}
    for side, pattern in enumerate(rule.pattern):
        head = link.head(side)
        if len(pattern.variables) > len(head.variables):
            raise IllFormed(f"{quoted(head.sign.name)} has fewer variables than {pattern.name}.")
        for name, own in zip(pattern.variables, head.variables, strict=False):
            if names.setdefault(name, own) != own:
                raise IllFormed(f"The link's heads do not share the variable that the rule calls {name}.")
    taken = {name for side in link.sides for member in side for name in member.variables}
    for name in (name for side in rule.output.sides for member in side for name in member.variables):
        if name not in names:
            names[name] = fresh_variable(name, taken)
            taken.add(names[name])
    return names


def _still_paired(members: Sequence[Member], old: Sequence[Member]) -> tuple[Member, ...]:
    """Transfer variables pair by their order, so on both sides the link's own come before those of the rule."""
    inherited = set(map(id, old))
    ordered = iter(sorted((each for each in members if each.is_transferred), key=lambda x: id(x) not in inherited))
    return tuple(next(ordered) if each.is_transferred else each for each in members)


def _side(
    linker: Linker, rule: syntax.LinkRuleSyntax, link: Link, side: int, base: Sign, names: dict[str, str]
) -> Iterator[Member]:
    pattern = rule.pattern[side]
    for written in rule.output.sides[side]:
        written = written._replace(variables=tuple(names[name] for name in written.variables))
        if written.name != pattern.name:
            yield linker.member(
                written, side, Clues(shared_types().constraint(SIGN), event_variables(link.sides[side]))
            )
            continue
        for old in link.sides[side]:
            if not old.is_head:
                yield old
                continue
            new = linker.with_rules(base.restricted(written.restrictions), written, side)
            # Variables that the pattern does not name, such as an object's, stay with the head.
            further = old.variables[len(pattern.variables) :] if pattern.variables else ()
            variables = (*new.variables, *further) if new.variables else old.variables
            yield new._replace(variables=variables[: len(arguments(new.sign.structure))])
