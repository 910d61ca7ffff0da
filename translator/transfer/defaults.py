"""A sign for a word that has none, so that one plain link is all that a new word needs."""

import tomllib
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from translator.errors import quoted
from translator.resources import FIXTURES
from translator.semantics.qualia import qualia_classes
from translator.signs.descriptions import Builder, Equation, IllFormed
from translator.signs.hierarchy import string_type
from translator.signs.notation import read_restrictions
from translator.signs.structures import Node
from translator.signs.syntax import Member
from translator.transfer.core import EVENT, ORTH, PRED, QUALIA, arguments, equations_of, is_a, placed, shared_types
from translator.transfer.signs import Sign

_VERB = "VERB"


class Clues(NamedTuple):
    """What a link says of a word: the sign that its place calls for, which variables are events, its translation."""

    slot: Node
    events: frozenset[str] = frozenset()
    partner: Sign | None = None
    translation: tuple[str, str] = ("", "")


class _Guess(NamedTuple):
    types: Sequence[str]
    equations: Sequence[Equation]


@cache
def settings() -> dict[str, Any]:
    return tomllib.loads((FIXTURES / "default-signs.toml").read_text("utf-8"))


def default_sign(member: Member, language: str, clues: Clues) -> Sign:
    word, builder = member.name, Builder(shared_types(), clues.slot)
    events = (number for number, name in enumerate(member.variables, 1) if name in clues.events)
    builder.add_where_possible(Equation(("SEM", f"ARG{number}"), EVENT) for number in events)
    builder.add(Equation(ORTH, string_type(word)), Equation(PRED, string_type(word)))
    for restriction, equation in zip(member.restrictions, equations_of(member.restrictions), strict=True):
        with placed(restriction.span):
            builder.add(equation)
    known = builder.result()
    for guess in _guesses(member, language, clues):
        if structure := _fitted(known, guess, len(member.variables)):
            return Sign(word, language, with_endings(structure, word, language))
    hint = f"Give its type, as in {word}[adverb], or add a sign for it."
    raise IllFormed(f"{quoted(word)} has no sign, and no usual kind of word fits here.", hint)


def ends_like_a_verb(word: str, language: str) -> bool | None:
    """None for a language whose verbs have no telling endings."""
    endings = tuple(_of_language(language).get("verb_endings", ()))
    is_noun = word in _of_language(language).get("no_verbs", ())
    return not is_noun and any(each.endswith(endings) for each in word.split()) if endings else None


def _guesses(member: Member, language: str, clues: Clues) -> Iterator[_Guess]:
    """The word's own meaning, else its translation's. A partner's word class counts for more than the tables'."""
    partner = clues.partner.structure if clues.partner else None
    translation, is_verb = clues.translation[0], ends_like_a_verb(*clues.translation)
    decides = _of_language(clues.translation[1]).get("verb_endings_decide", False)
    classes = _likeliest_first(qualia_classes(member.name, language), is_verb, decides)
    own = [_Guess(settings()["parts_of_speech"][part], _of_class(name)) for part, name in classes]
    if partner:
        cat = Equation(("CAT",), partner.arcs["CAT"].type)
        like = [each for each in own if _holds(shared_types().constraint(each.types[0]), [cat])]
        qualia = [Equation(QUALIA, partner.arcs[QUALIA[0]].type)]
        yield _Guess([partner.type], [*(like[0].equations if like else ()), *qualia])
    elif member.name[0].isupper() and translation[:1].isupper():
        yield _Guess([settings()["name_type"]], ())
    if not member.is_head:
        yield from (guess for guess, (part, _) in zip(own, classes, strict=True) if part != _VERB)
        yield _Guess(settings()["dependent_types"], ())
    yield from own
    if is_verb and decides:
        yield _Guess(settings()["parts_of_speech"][_VERB], ())
    types_by_ending = _of_language(language).get("types", {}).items()
    yield _Guess([type_ for ending, type_ in types_by_ending if member.name.endswith(ending)], ())
    yield _Guess(settings()["sign_types"], ())
    yield _Guess([clues.slot.type], ())


def _likeliest_first(classes: Sequence[tuple[str, str]], is_verb: bool | None, decides: bool) -> list[tuple[str, str]]:
    """`is_verb` is what the translation's ending suggests, which in some languages all but `decides`."""
    if is_verb is None:
        return list(classes)
    if is_verb and not decides:
        return sorted(classes, key=lambda each: each[1] not in settings()["likely_verbs"])
    return sorted(classes, key=lambda each: (each[0] == _VERB) != is_verb)


def _of_language(language: str) -> Any:
    return settings()["languages"].get(language, {})


def _fitted(known: Node, guess: _Guess, variables: int) -> Node | None:
    preferred = [value for path, value in guess.equations if not path and isinstance(value, str)]
    for type_ in (*preferred, *guess.types):
        builder = Builder(shared_types(), known)
        try:
            builder.add(Equation((), type_))
        except IllFormed:
            continue
        builder.add_where_possible(guess.equations)
        structure = builder.result()
        if variables in (0, len(arguments(structure))):
            return structure
    return None


def with_endings(structure: Node, word: str, language: str) -> Node:
    """With the gender and sex that the word's ending suggests, where the sign says nothing else."""
    for row in _of_language(language).get("rows", ()):
        if word.partition(" ")[0].endswith(tuple(row["endings"])) and _holds(structure, _equations(row["when"])):
            builder = Builder(shared_types(), structure)
            # All or nothing: a woman whose word ends like a man's is not half of each.
            try:
                builder.add(*_equations(row["then"]))
            except IllFormed:
                continue
            return builder.result()
    return structure


def _holds(structure: Node, equations: Sequence[Equation]) -> bool:
    nodes = ((structure.at(*path), value) for path, value in equations)
    return all(node and isinstance(value, str) and is_a(node.type, value) for node, value in nodes)


def _of_class(name: str) -> Sequence[Equation]:
    return _equations(settings()["classes"].get(name, name))


@cache
def _equations(restrictions: str) -> Sequence[Equation]:
    return equations_of(read_restrictions(restrictions))
