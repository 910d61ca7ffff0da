"""Builds a link as one typed feature structure, from its signs, variables and type."""

from collections.abc import Iterator, Sequence
from itertools import count

from translator.errors import quoted
from translator.items.source import StoredItem
from translator.signs import syntax
from translator.signs.descriptions import Builder, Equation, IllFormed, within_limits
from translator.signs.link_notation import HEADS, INPUT, OUTPUT
from translator.signs.notation import name_literal
from translator.signs.structures import REST, Node, Path, element_path
from translator.text import counted
from translator.transfer.arcs import with_variables
from translator.transfer.core import (
    EVENT,
    NOUN,
    QUALIA,
    RULE,
    SIGN,
    TLINK,
    VERB,
    arguments,
    equations_of,
    is_a,
    placed,
    shared_types,
    subtype,
)
from translator.transfer.defaults import Clues, default_sign, ends_like_a_verb, settings
from translator.transfer.links import Link, Member, Sides, event_variables, fresh_variable
from translator.transfer.signs import Sign
from translator.transfer.statements import apply_statements
from translator.transfer.vocabulary import Vocabulary

_LISTS = (("SOURCE", "SOURCE-CONTEXT"), ("TARGET", "TARGET-CONTEXT"))
_EMPTY = "*null*"


class Linker:
    """Builds the links of one pair of languages."""

    def __init__(self, source: Vocabulary, target: Vocabulary) -> None:
        self.vocabularies = source, target

    def expand(self, link: syntax.LinkSyntax, stored: StoredItem, exceptions: Sequence[syntax.Name] = ()) -> Link:
        for vocabulary, written in zip(self.vocabularies, link.sides, strict=True):
            vocabulary.load(member.name for member in written)
        if link.arcs:
            link = self._with_variables(link)
        type_, heads = link_type(link), self._heads(link)
        events = event_variables(heads.values())

        def members_of(side: int) -> Iterator[Member]:
            for each, path in zip(link.sides[side], _paths(link.sides[side], side), strict=True):
                yield heads[side] if each.is_head else self.member(each, side, Clues(_slot(type_, path), events))

        members, structure = self.joined((tuple(members_of(0)), tuple(members_of(1))), link, shows_rules=True)
        _require_connected(members, link)
        return Link(members, structure, stored, frozenset(name.text for name in exceptions))

    def member(self, member: syntax.Member, side: int, clues: Clues | None = None) -> Member:
        """`clues` are used if the word has no sign."""
        vocabulary, clues = self.vocabularies[side], clues or Clues(shared_types().constraint(SIGN))
        with placed(member.span):
            if not member.name:
                name = str(member._replace(is_context=False))
                sign = Sign(name, vocabulary.language, clues.slot).restricted(member.restrictions)
            elif (stored := self._stored_sign(member, side)) is not None:
                sign = stored.restricted(member.restrictions)
            elif member.rules:
                slot = vocabulary.rule(member.rules[0].name).structure.arcs[INPUT]
                sign = default_sign(member._replace(variables=()), vocabulary.language, clues._replace(slot=slot))
            else:
                sign = default_sign(member, vocabulary.language, clues)
        return self.with_rules(sign, member, side)

    def with_rules(self, sign: Sign, member: syntax.Member, side: int) -> Member:
        for use in member.rules:
            with placed(use.span):
                second = self.member(syntax.Member(use.second, use.span), side).sign if use.second else None
            sign = self.vocabularies[side].derived(sign, use, second)
        if len(member.variables) > (most := len(arguments(sign.structure))):
            with placed(member.span):
                message = f"{quoted(sign.name)} is of the type {sign.structure.type}, with {counted(most, 'variable')}."
                raise IllFormed(message, "A verb has its event, its subject, and one more for each object.")
        return Member(sign, member.variables, member.is_context, member.is_head, member.is_transferred)

    def joined(self, sides: Sides, link: syntax.LinkSyntax, shows_rules: bool) -> tuple[Sides, Node]:
        """The members with every variable named, and the structure. `link` gives the type and the equations."""
        is_plain = all(len(side) == 1 and not side[0].variables for side in sides)
        type_ = link_type(link) if link.type or not is_plain else _plain_type(sides)
        builder = Builder.of_type(shared_types(), type_)
        variables: dict[str, Path] = {}
        with placed(link.span):
            for side, members in enumerate(sides):
                for member, path in zip(members, _paths(members, side), strict=True):
                    _put(builder, path, member, side, shows_rules)
                    places = [(*path, OUTPUT, *each) for each in arguments(member.sign.structure)]
                    names = map(str, count()) if is_plain and type_ == TLINK else member.variables
                    for name, place in zip(names, places, strict=False):
                        _share(builder, place, variables.setdefault(name, place), member.sign)
                for feature, is_context in zip(_LISTS[side], (False, True), strict=True):
                    length = sum(member.is_context == is_context for member in members)
                    builder.add(Equation((feature, *(REST,) * length), _EMPTY))
            apply_statements(builder, link.statements, self._parent)
            structure = within_limits(builder.result())
        return _named(sides, structure, {} if is_plain else variables), structure

    def _with_variables(self, link: syntax.LinkSyntax) -> syntax.LinkSyntax:
        def sign_of(member: syntax.Member, side: int) -> Sign | None:
            return self.member(member, side).sign if member.rules or self._stored_sign(member, side) else None

        return with_variables(link, sign_of, lambda: [head.sign for _, head in sorted(self._heads(link).items())])

    def _heads(self, link: syntax.LinkSyntax) -> dict[int, Member]:
        """A word without a sign takes after its translation, so a side that has one comes first."""
        written = link.heads
        if link.type is None:
            written = [self._as_noun_if_need_be(written, side) for side in (0, 1)]
        heads: dict[int, Member] = {}
        partner = None
        for side in sorted((0, 1), key=lambda side: self._stored_sign(written[side], side) is None):
            translation = written[1 - side].name, self.vocabularies[1 - side].language
            clues = Clues(_slot(link_type(link), (HEADS[side],)), event_variables(heads.values()), partner, translation)
            heads[side] = self.member(written[side], side, clues)
            partner = heads[side].sign
            while partner.step and not partner.stored:
                partner = partner.step.base
        return heads

    def _as_noun_if_need_be(self, heads: Sequence[syntax.Member], side: int) -> syntax.Member:
        """A word whose sign is a verb is meant as a noun where its translation can be nothing else."""
        own, other = heads[side], heads[1 - side]
        if own.restrictions or own.rules or own.variables or own.name != syntax.word_of(own.name):
            return own
        sign, partner = self._stored_sign(own, side), self._stored_sign(other, 1 - side)
        if sign is None or not is_a(sign.structure.type, VERB) or partner:
            return own
        if ends_like_a_verb(other.name, self.vocabularies[1 - side].language) is not False:
            return own
        return own._replace(restrictions=(syntax.Restriction((), NOUN, own.span),))

    def _parent(self, statement: syntax.Statement) -> Node:
        return self.vocabularies[syntax.side_of(statement.path)].parent(statement)

    def _stored_sign(self, member: syntax.Member, side: int) -> Sign | None:
        """None for a word without a sign, and for one whose sign is of another word class than the link asks for."""
        vocabulary = self.vocabularies[side]
        with placed(member.span):
            if member.name != syntax.word_of(member.name):
                return vocabulary.required_sign(member.name)
            sign = vocabulary.sign(member.name)
        if sign is None or not member.restrictions:
            return sign
        types = shared_types()
        word_class = types.constraint(sign.structure.type)
        asked = (
            (word_class.at(*path), value) for path, value in equations_of(member.restrictions) if path in ((), QUALIA)
        )
        fits = all(node and isinstance(value, str) and types.hierarchy.meet(node.type, value) for node, value in asked)
        return sign if fits else None


def link_type(link: syntax.LinkSyntax) -> str:
    if link.type is None:
        return TLINK
    with placed(link.type.span):
        return subtype(link.type.text, TLINK)


def _plain_type(sides: Sides) -> str:
    signs = [side[0].sign for side in sides]
    for name in settings()["link_types"] if not any(sign.step and not sign.stored for sign in signs) else ():
        slots = (_slot(name, (feature,)) for feature in HEADS)
        if all(_fits(sign.structure, slot) for sign, slot in zip(signs, slots, strict=True)):
            return str(name)
    return TLINK


def _fits(sign: Node, slot: Node) -> bool:
    return is_a(sign.type, slot.type) and is_a(sign.arcs[QUALIA[0]].type, slot.arcs[QUALIA[0]].type)


def _slot(type_: str, path: Path) -> Node:
    """The sign that a type of link calls for at a member's place."""
    types = shared_types()
    constraint = types.constraint(type_)
    return constraint.at(*path, OUTPUT) or types.constraint(SIGN)


def _paths(members: Sequence[syntax.Member | Member], side: int) -> Iterator[Path]:
    counters = count(), count()
    for member in members:
        index = next(counters[member.is_context])
        yield (_LISTS[side][member.is_context], *element_path(index))


def _put(builder: Builder, path: Path, member: Member, side: int, shows_rules: bool) -> None:
    """A derived link joins the signs that its rules made, so it does not show those rules again."""
    sign = member.sign
    builder.add(Equation(path, RULE))
    if member.is_head:
        builder.add(Equation(path, (HEADS[side],)))
        path = (HEADS[side],)
    slot = builder.at((*path, OUTPUT))
    _require_qualia(slot, sign)
    try:
        if shows_rules and sign.step and not sign.stored:
            builder.inherit(path, sign.step.structure)
        else:
            builder.add(Equation((*path, INPUT), (*path, OUTPUT)))
        builder.inherit((*path, OUTPUT), sign.structure)
    except IllFormed as fault:
        is_other_class = not shared_types().hierarchy.meet(slot.type, sign.structure.type)
        word_class = NOUN if is_a(NOUN, slot.type) else slot.type
        hint = f"For another word class than its sign has, name it: {name_literal(sign.word)}[{word_class}]"
        message = f"{quoted(sign.name)} does not fit this link. {fault.message}"
        raise IllFormed(message, hint if sign.stored and is_other_class else "") from None


def _share(builder: Builder, place: Path, first: Path, sign: Sign) -> None:
    try:
        builder.add(Equation(place, first))
    except IllFormed as fault:
        message = f"{quoted(sign.name)}, a {sign.structure.type}, cannot share its variable. {fault.message}"
        raise IllFormed(
            message, "An event (eve) is never a thing (obj), as a verb's first variable is no noun's."
        ) from None


def _require_qualia(slot: Node, sign: Sign) -> None:
    """A type for caused motion is not to make any process into that, as unification alone would."""
    wanted, own = (each.arcs[QUALIA[0]].type for each in (slot, sign.structure))
    is_stated = own != shared_types().constraint(sign.structure.type).arcs[QUALIA[0]].type
    if is_stated and own != wanted and is_a(wanted, own):
        message = f"{quoted(sign.name)} does not fit this link, which is for {wanted}. Its qualia are {own}."
        raise IllFormed(message, f"If it has that sense too, write {name_literal(sign.word)}[{wanted}].")


def _named(sides: Sides, structure: Node, written: dict[str, Path]) -> Sides:
    names = {structure.at(*path): name for name, path in reversed(written.items())}

    def name_of(node: Node | None) -> str:
        if node not in names:
            names[node] = fresh_variable("e" if node and node.type == EVENT else "x", names.values())
        return names[node]

    def renamed(members: Sequence[Member], side: int) -> Iterator[Member]:
        for member, path in zip(members, _paths(members, side), strict=True):
            nodes = (structure.at(*path, OUTPUT, *each) for each in arguments(member.sign.structure))
            yield member._replace(variables=tuple(map(name_of, nodes)))

    return tuple(renamed(sides[0], 0)), tuple(renamed(sides[1], 1))


def _require_connected(sides: Sides, link: syntax.LinkSyntax) -> None:
    for members, written in zip(sides, link.sides, strict=True):
        for member, place in zip(members, written, strict=True):
            others = {name for side in sides for each in side if each is not member for name in each.variables}
            if others.isdisjoint(member.variables):
                phrase = name_literal(" ".join(each.sign.word for each in members))
                hint = "Write variables, as in kick(e,s,o) the(o) bucket(o)."
                hint += f" If it is one fixed expression, put it in quotes: {phrase}" * (len(members) > 1)
                with placed(place.span):
                    raise IllFormed(f"{quoted(member.sign.name)} shares no variable with the link's other signs.", hint)
