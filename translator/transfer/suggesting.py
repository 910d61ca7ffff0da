"""Which of a dictionary's translations fits which sense of a word, by how alike their qualia are."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from translator.signs.hierarchy import string_of
from translator.signs.structures import Path, arcs_of, written
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.core import QUALIA, is_a, shared_types
from translator.transfer.signs import Sign

Fact = tuple[Path, str]


class Suggestion(NamedTuple):
    """`similarity` is the share of all that the two qualia say that both say. Without a sign there is none."""

    source: Sign
    candidate: str
    target: Sign | None
    similarity: float | None
    differences: list[str]


def suggest(bilexicon: Bilexicon, word: str, candidates: Iterable[str]) -> list[Suggestion]:
    """Sense by sense, the likeliest first."""
    source, target = bilexicon.linker.vocabularies
    targets: list[tuple[str, Sign | None]] = []
    for candidate in dict.fromkeys(candidates):
        targets += [(candidate, sign) for sign in target.signs_of(candidate)] or [(candidate, None)]
    found = []
    for sense in source.signs_of(word):
        ranked = (_compared(bilexicon, sense, candidate, sign) for candidate, sign in targets)
        found += sorted(ranked, key=lambda each: -(each.similarity if each.similarity is not None else -1))
    return found


def _compared(bilexicon: Bilexicon, source: Sign, candidate: str, target: Sign | None) -> Suggestion:
    if target is None:
        return Suggestion(source, candidate, None, None, [])
    ours, theirs = _values(source), _values(target)
    for path in ours.keys() & theirs.keys():
        # Words inside qualia are of each sign's own language, and count as the same if a link joins them.
        word, other = string_of(ours[path]), string_of(theirs[path])
        if word and other and any(link.target == other for link in bilexicon.links_of(word).links):
            theirs[path] = ours[path]
    first, second = _facts(ours), _facts(theirs)
    meet = shared_types().hierarchy.meet
    clashes = [path for path in ours if path in theirs and not meet(ours[path], theirs[path])]
    differences = [f"{written((*QUALIA, *path))}: {ours[path]}, but {theirs[path]}" for path in clashes]
    return Suggestion(source, candidate, target, len(first & second) / max(1, len(first | second)), differences)


def _values(sign: Sign) -> dict[Path, str]:
    return {path: node.type for path, node in arcs_of(sign.structure.arcs[QUALIA[0]])}


def _facts(values: dict[Path, str]) -> set[Fact]:
    """A value says each of its supertypes too, but for those that its feature allows anyway."""
    return {(path, name) for path, value in values.items() for name in _said(path[-1] if path else QUALIA[0], value)}


def _said(feature: str, value: str) -> Iterable[str]:
    return [value] if string_of(value) is not None else _supertypes(feature, value)


@cache
def _supertypes(feature: str, value: str) -> list[str]:
    types = shared_types()
    allowed = types.value_type(feature)
    return [name for name in types.definitions if is_a(value, name) and not is_a(allowed, name)]
