"""The tests that look beyond the tree: `(LIKE "cellar")`, `(KIND-OF "vehicle")` and `(DOMAIN "medicine")`."""

from collections.abc import Callable
from typing import NamedTuple

from translator.errors import quoted
from translator.rules.attributes import DOMAIN, KIND_OF, LIKE
from translator.rules.run import Run
from translator.rules.scope import Atom
from translator.text import fold, one_line
from translator.trees.phrases import Node

_WORDS_PER_STEP = 10
_AREAS_NAMED = 8


class Judge(NamedTuple):
    """`explain` says what is true of the node, whether the test holds or not."""

    holds: Callable[[Node, Run], bool]
    explain: Callable[[Node, Run], str]


def _like(values: tuple[Atom, ...]) -> Judge:
    words = tuple(one_line(text) for text, _ in values)

    def holds(node: Node, run: Run) -> bool:
        run.steps_left -= len(words) // _WORDS_PER_STEP
        return run.surroundings.likeness(node.head, words)[0]

    return Judge(holds, lambda node, run: run.surroundings.likeness(node.head, words)[1])


def _kind_of(values: tuple[Atom, ...]) -> Judge:
    words = tuple(one_line(text) for text, _ in values)

    def holds(node: Node, run: Run) -> bool:
        run.steps_left -= len(words) // _WORDS_PER_STEP
        return run.surroundings.membership(node.head, words)[0]

    return Judge(holds, lambda node, run: run.surroundings.membership(node.head, words)[1])


def _domain(values: tuple[Atom, ...]) -> Judge:
    symbols = {text.lower() for text, is_quoted in values if not is_quoted}
    wanted = frozenset(fold(one_line(text)) for text, _ in values)
    accepts_any, accepts_none = "+" in symbols, not symbols.isdisjoint(("-", "nil"))

    def holds(_: Node, run: Run) -> bool:
        areas = run.surroundings.subject_area
        return accepts_any or not wanted.isdisjoint(areas) if areas else accepts_none

    def explain(_: Node, run: Run) -> str:
        areas = sorted(run.surroundings.subject_area)
        if not areas:
            return "is read with no subject area set"
        named = ", ".join(map(quoted, areas[:_AREAS_NAMED]))
        return f"is read in the subject area {named}{' …' * (len(areas) > _AREAS_NAMED)}"

    return Judge(holds, explain)


JUDGES = {LIKE: _like, KIND_OF: _kind_of, DOMAIN: _domain}
