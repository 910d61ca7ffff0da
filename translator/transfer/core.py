"""The type system that all languages share, and what a restriction such as [female] means in it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache

from translator.errors import Span, did_you_mean, quoted
from translator.resources import FIXTURES
from translator.signs import syntax
from translator.signs.descriptions import Equation, IllFormed
from translator.signs.hierarchy import TOP, string_of
from translator.signs.structures import Node, Path
from translator.signs.syntax import Restriction
from translator.signs.types import TypeSystem

SIGN, LEXICAL_RULE, RULE, TLINK = "sign", "lexical-rule", "rule", "tlink"
EVENT, VERB, NOUN, INFLECTION = "eve", "verb-sign", "common-noun", "inflection"
ORTH, PRED, QUALIA = syntax.ORTH, ("SEM", "PRED"), ("QUALIA",)


class Fault(IllFormed):
    """With its place in the item that is being expanded."""

    def __init__(self, span: Span, message: str, hint: str = "") -> None:
        super().__init__(message, hint)
        self.span = span


@contextmanager
def placed(span: Span) -> Iterator[None]:
    try:
        yield
    except Fault:
        raise
    except IllFormed as fault:
        raise Fault(span, fault.message, fault.hint) from None


@contextmanager
def inside(what: str) -> Iterator[None]:
    """For work on another item, whose places mean nothing in this one."""
    try:
        yield
    except Fault as fault:
        raise IllFormed(f"In {what}: {fault.message}", fault.hint) from None


@cache
def shared_types() -> TypeSystem:
    # Imported late: PyDelphin would slow the start of commands that need no types.
    from translator.signs.tdl import read_tdl

    paths = sorted((FIXTURES / "types").glob("*.tdl"))
    return TypeSystem(definition for path in paths for definition in read_tdl(path).definitions)


def is_a(type_: str, supertype: str) -> bool:
    return shared_types().hierarchy.subsumes(supertype, type_)


def subtype(name: str, supertype: str) -> str:
    """`name`, unless it is not a type below `supertype`."""
    hierarchy = shared_types().hierarchy
    if name in hierarchy and is_a(name, supertype):
        return name
    choices = [each for each in shared_types().definitions if is_a(each, supertype)]
    hint = did_you_mean(name, choices) or f"Those types are {', '.join(choices)}."
    raise IllFormed(f"{quoted(name)} is not a type of {supertype}.", hint)


def arguments(sign: Node) -> list[Path]:
    """Where a sign has its variables."""
    return [("SEM", feature) for feature in sorted(sign.arcs["SEM"].arcs) if feature.startswith("ARG")]


def equations_of(restrictions: Iterable[Restriction]) -> list[Equation]:
    equations = []
    for features, value, span in restrictions:
        with placed(span):
            equations.append(Equation(_path_for(features, value), value))
    return equations


def _path_for(features: Path, value: str) -> Path:
    types, (of_feature, of_family) = shared_types(), _places()
    if string_of(value) is None and value not in types.hierarchy:
        raise IllFormed(f"There is no type named {quoted(value)}.", did_you_mean(value, types.definitions))
    if features and features[0] not in of_feature:
        raise IllFormed(f"No sign has a feature {quoted(features[0])}.", did_you_mean(features[0], of_feature))
    if features:
        return (*of_feature[features[0]], *features[1:])
    if string_of(value) is not None or _family(value) not in of_family:
        raise IllFormed(f"It is not clear where in a sign {value} belongs.", f"Name its feature, as in [NTRL={value}].")
    return of_family[_family(value)]


@cache
def _family(name: str) -> str:
    """The supertype just below the top."""
    parents = [each for each in shared_types().hierarchy.parents(name) if each != TOP]
    return _family(parents[0]) if parents else name


@cache
def _places() -> tuple[dict[str, Path], dict[str, Path]]:
    """The shortest path in a sign to each feature, and to a value of each family of types."""
    types = shared_types()
    of_feature: dict[str, Path] = {}
    of_family: dict[str, Path] = {SIGN: ()}
    families = [SIGN]
    for family in families:
        for feature, introducer in types.introducers.items():
            if _family(introducer) == family:
                of_feature[feature] = (*of_family[family], feature)
                value = _family(types.value_type(feature))
                if value not in of_family and value != types.hierarchy.string:
                    of_family[value] = of_feature[feature]
                    families.append(value)
    return of_feature, of_family
