"""Slot frames: what a collocation and its translation say about complements, and how frames conflate."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from translator.dictionaries.patterns import INDIRECT, OBJECT, PREPOSITIONAL, Slot

CLAUSES = ("fin", "wh", "inf", "ing")
_DESCRIPTIONS = {
    OBJECT: "an object",
    INDIRECT: "an indirect object",
    "fin": "a that-clause",
    "wh": "an indirect question",
    "inf": "an infinitive",
    "ing": "a gerund",
}


class Link(NamedTuple):
    """A source slot, and the preposition or case that the target has for it, if the dictionary says."""

    is_optional: bool
    counterpart: str = ""


# By the slot's name: obj, iobj, a kind of clause, or pp:of.
Frame = dict[str, Link]


class Clash(NamedTuple):
    slot: str
    kept: str
    other: str


def slot_names(slot: Slot) -> tuple[str, ...]:
    return tuple(f"{PREPOSITIONAL}:{each}" for each in slot.prepositions) or (slot.kind,)


def frame_of(source: Sequence[Slot], target: Sequence[Slot]) -> Frame:
    """Slots of one kind pair up in their order, and then so do the rest: "to answer sth.", "auf etw. antworten"."""
    free = list(target)
    partners: dict[int, Slot] = {}
    for must_be_alike in (True, False):
        for index, slot in enumerate(source):
            fitting = (each for each in free if each.kind == slot.kind or not must_be_alike)
            if index not in partners and (found := next(fitting, None)):
                partners[index] = found
                free.remove(found)
    frame = {}
    for index, slot in enumerate(source):
        names, partner = slot_names(slot), partners.get(index)
        if slot.kind == OBJECT and partner and partner.case and any(each.kind in CLAUSES for each in source):
            # In "to promise sb. to do sth." the clause is the object.
            names = (INDIRECT,)
        for name, counterpart in zip(names, _counterparts(partner, len(names)), strict=True):
            frame[name] = Link(slot.is_optional or len(names) > 1, counterpart)
    return frame


def subsumes(general: Frame, specific: Frame) -> bool:
    """Whether the first allows all that the second does, and says at least as much of the target."""
    return all(link.is_optional or name in specific for name, link in general.items()) and all(
        name in general
        and general[name].is_optional >= link.is_optional
        and link.counterpart in ("", general[name].counterpart)
        for name, link in specific.items()
    )


def conflate(frames: Iterable[Frame]) -> tuple[Frame, list[Clash]]:
    """The narrowest frame that subsumes all of one target's frames. Where two counterparts clash, the first stays."""
    remaining = iter(frames)
    joined, clashes = dict(next(remaining)), []
    for frame in remaining:
        if subsumes(joined, frame):
            continue
        for name in {**joined, **frame}:
            old, new = joined.get(name, Link(True)), frame.get(name, Link(True))
            counterpart = _unified(old.counterpart, new.counterpart)
            if counterpart is None:
                clashes.append(Clash(name, old.counterpart, new.counterpart))
            joined[name] = Link(old.is_optional or new.is_optional, counterpart or old.counterpart)
    return joined, list(dict.fromkeys(clashes))


def augmentation(frames: Iterable[Frame], monolingual: Iterable[str]) -> tuple[list[str], list[str]]:
    """Of the slots that only the monolingual frames have: clauses that can fill a known object slot, and the rest."""
    known = {name for frame in frames for name in frame}
    fitting, unmatched = [], []
    for name in sorted({name for frame in monolingual for name in frame.split()} - known):
        if name in CLAUSES and OBJECT in known:
            fitting.append(name)
        elif name in (*CLAUSES, INDIRECT) or name.startswith(f"{PREPOSITIONAL}:"):
            unmatched.append(name)
    return fitting, unmatched


def written(frame: Frame) -> str:
    """As in `iobj=dat obj (pp:of=von)`, with optional slots in brackets."""
    slots = ((f"{name}={link.counterpart}".rstrip("="), link.is_optional) for name, link in frame.items())
    return " ".join(f"({text})" if is_optional else text for text, is_optional in slots)


def described(name: str) -> str:
    """A slot, for a message."""
    return _DESCRIPTIONS.get(name) or f"a phrase with “{name.partition(':')[2]}”"


def _counterparts(partner: Slot | None, count: int) -> Iterator[str]:
    """Alternatives pair up where both sides have as many: of/in with aus/in."""
    for index in range(count):
        if partner is None or not partner.prepositions:
            yield partner.case if partner else ""
        else:
            preposition = partner.prepositions[index if len(partner.prepositions) == count else 0]
            yield f"{preposition}+{partner.case}".rstrip("+")


def _unified(first: str, second: str) -> str | None:
    """A preposition with its case says more than one without."""
    shorter, longer = sorted((first, second), key=len)
    return longer if shorter in ("", longer, longer.partition("+")[0]) else None
