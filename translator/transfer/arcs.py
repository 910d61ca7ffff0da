"""From CRITTER's numbered arguments to variables. That takes the signs, as a verb's numbers leave out its event."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from translator.errors import quoted
from translator.signs import syntax
from translator.signs.notation import name_literal
from translator.signs.structures import Node
from translator.text import counted
from translator.transfer.core import QUALIA, SIGN, VERB, Fault, arguments, is_a, shared_types
from translator.transfer.links import fresh_variable
from translator.transfer.signs import Sign

_ARGUMENT = re.compile(r"ARG\d")
# A variable of the entry, or a side, a member and a position among that member's variables.
_Place = str | tuple[int, int, int]


class _Shape(NamedTuple):
    """`arity` counts the numbered arguments. It is None until the entry has settled it."""

    is_verb: bool | None
    arity: int | None = None

    @classmethod
    def of(cls, sign: Node) -> "_Shape":
        is_verb = is_a(sign.type, VERB)
        return cls(is_verb, len(arguments(sign)) - is_verb)

    def position(self, number: int) -> int:
        return number if self.is_verb else number - 1


def with_variables(
    link: syntax.LinkSyntax,
    sign_of: Callable[[syntax.Member, int], Sign | None],
    plain_heads: Callable[[], Sequence[Sign]],
) -> syntax.LinkSyntax:
    """The entry as the usual notation would have it.

    `sign_of` gives None for a word that needs a default sign. `plain_heads` are the roots as a plain link has them.
    """
    signs = [[sign_of(member, side) for member in members] for side, members in enumerate(link.sides)]
    stated = [list(map(_stated, members, own)) for members, own in zip(link.sides, signs, strict=True)]
    roots = _roots(link, [own[0] for own in stated], plain_heads)
    shapes = [
        [roots[side], *(_dependent(link.arcs[side], index, each) for index, each in enumerate(own) if index)]
        for side, own in enumerate(stated)
    ]
    for side, arcs in enumerate(link.arcs):
        for arc in arcs:
            _require_argument(arc, link.sides[side][arc.holder], shapes[side][arc.holder], stated[side][arc.holder])
    name_at = _Names(link, shapes)

    def members(side: int) -> Iterator[syntax.Member]:
        for index, (member, shape) in enumerate(zip(link.sides[side], shapes[side], strict=True)):
            if shape.is_verb and signs[side][index] is None:
                member = member._replace(restrictions=(*member.restrictions, syntax.Restriction((), VERB, member.span)))
            positions = range(shape.position(shape.arity or 0) + 1)
            yield member._replace(variables=tuple(name_at((side, index, each)) for each in positions))

    return link._replace(sides=(tuple(members(0)), tuple(members(1))), arcs=())


def _stated(member: syntax.Member, sign: Sign | None) -> _Shape:
    """What a word's sign says, or else its restrictions."""
    if sign:
        return _Shape.of(sign.structure)
    types = shared_types()
    known = Sign(member.name, "", types.constraint(SIGN)).restricted(member.restrictions).structure
    if known.type not in (SIGN, VERB):
        return _Shape.of(known)
    own, of_verbs = (each.arcs[QUALIA[0]].type for each in (known, types.constraint(VERB)))
    if is_a(own, of_verbs):
        return _Shape(True)
    return _Shape(None if types.hierarchy.meet(own, of_verbs) else False)


def _numbers(arcs: Sequence[syntax.Arc], holder: int) -> list[int]:
    return [arc.number for arc in arcs if arc.holder == holder]


def _roots(link: syntax.LinkSyntax, stated: list[_Shape], plain_heads: Callable[[], Sequence[Sign]]) -> list[_Shape]:
    """A root without a sign has the arguments that it names, and those that its translation carries over."""
    numbers = [_numbers(arcs, 0) for arcs in link.arcs]
    if not any(numbers) and all(each.arity is None for each in stated):
        return [_Shape.of(sign.structure) for sign in plain_heads()]
    roots = []
    for side, (own, other) in enumerate((stated, stated[::-1])):
        carried = (each for each in range(1, (other.arity or 0) + 1) if each not in numbers[1 - side])
        arity = max((1, *numbers[side], *carried))
        if own.is_verb is None and other.is_verb is False and arity <= (other.arity or 1):
            roots.append(_Shape(False, other.arity or 1))
        else:
            roots.append(_Shape(own.is_verb is not False, own.arity or arity))
    return roots


def _dependent(arcs: Sequence[syntax.Arc], index: int, stated: _Shape) -> _Shape:
    """A modifier of up to two arguments is no verb. An argument that has arguments of its own is one."""
    numbers = _numbers(arcs, index)
    arity = max(numbers, default=1)
    is_modifier = any(arc.is_inverse for arc in arcs if arc.holder == index)
    looks_like_verb = arity > 2 if is_modifier else bool(numbers)
    return _Shape(looks_like_verb if stated.is_verb is None else stated.is_verb, stated.arity or arity)


def _require_argument(arc: syntax.Arc, member: syntax.Member, shape: _Shape, stated: _Shape) -> None:
    lack = f"{quoted(member.name)} has no argument {arc.number}"
    if stated.arity and arc.number > stated.arity:
        hint = f"For another sense, name its type, as in {name_literal(member.name)}[tverb-sign]."
        raise Fault(arc.span, f"{lack}: its sign has {counted(stated.arity, 'argument')}.", hint)
    if shape.position(arc.number) >= sum(bool(_ARGUMENT.fullmatch(each)) for each in shared_types().introducers):
        raise Fault(arc.span, f"{lack}: no sign has so many.", "A verb has its subject, 1, and up to two objects.")


class _Names:
    """Joins the places that hold one variable, and names each as a lexicographer would."""

    def __init__(self, link: syntax.LinkSyntax, shapes: list[list[_Shape]]) -> None:
        self._joined: dict[_Place, _Place] = {}
        self._names: dict[_Place, str] = {}
        source, target = roots = [own[0] for own in shapes]
        self._join((0, 0, 0), (1, 0, 0))
        mentioned = {number for arcs in link.arcs for number in _numbers(arcs, 0)}
        for number in range(1, min(source.arity or 0, target.arity or 0) + 1):
            if number not in mentioned and source.position(number) and target.position(number):
                self._join((0, 0, source.position(number)), (1, 0, target.position(number)))
        wishes: list[tuple[_Place, str]] = []
        for side, arcs in enumerate(link.arcs):
            for holder, number, filler, _, _ in arcs:
                place = side, holder, shapes[side][holder].position(number)
                self._join(place, filler if isinstance(filler, str) else (side, filler, 0))
                wishes += [(place, filler.lower())] if isinstance(filler, str) else []
        for side, own in enumerate(shapes):
            wishes += (((side, index, 0), "e") for index, shape in enumerate(own) if shape.is_verb)
            wishes += [((side, 0, 1), "s")] if roots[side].is_verb else []
        for wish in wishes:
            self(*wish)

    def __call__(self, place: _Place, wanted: str = "x") -> str:
        place = self._first(place)
        if place not in self._names:
            self._names[place] = fresh_variable(wanted, self._names.values())
        return self._names[place]

    def _first(self, place: _Place) -> _Place:
        while place in self._joined:
            place = self._joined[place]
        return place

    def _join(self, one: _Place, other: _Place) -> None:
        if (one := self._first(one)) != (other := self._first(other)):
            self._joined[other] = one
