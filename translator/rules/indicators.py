"""The tests that look beyond the tree, such as `(LIKE "cellar")` and `(DOMAIN "medicine")`."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from translator.errors import quoted
from translator.rules.attributes import AMID, DOMAIN, KIND_OF, LIKE
from translator.rules.run import Run, Surroundings
from translator.rules.scope import Atom
from translator.rules.syntax import Pair, Program, find_all
from translator.text import fold, one_line
from translator.trees.phrases import Node

_WORDS_PER_STEP = 10
_AREAS_NAMED = 8
_Question = Callable[[Node, tuple[str, ...]], tuple[bool, str]]


class Judge(NamedTuple):
    """`explain` says what is true of the node, whether the test holds or not."""

    holds: Callable[[Node, Run], bool]
    explain: Callable[[Node, Run], str]


def _by_words(ask: Callable[[Surroundings], _Question]) -> Callable[[tuple[Atom, ...]], Judge]:
    def judge(values: tuple[Atom, ...]) -> Judge:
        words = tuple(one_line(text) for text, _ in values)

        def holds(node: Node, run: Run) -> bool:
            run.steps_left -= len(words) // _WORDS_PER_STEP
            return ask(run.surroundings)(node.head, words)[0]

        return Judge(holds, lambda node, run: ask(run.surroundings)(node.head, words)[1])

    return judge


@lru_cache(maxsize=5_000)
def amid_lists(program: Program) -> tuple[tuple[str, ...], ...]:
    """The lists that compete in an entry."""
    tests = (pair for pair in find_all(program, Pair) if pair.attribute == AMID)
    return tuple(tuple(one_line(value.text) for value in pair.values) for pair in tests)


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


JUDGES = {
    LIKE: _by_words(lambda surroundings: surroundings.likeness),
    KIND_OF: _by_words(lambda surroundings: surroundings.membership),
    AMID: _by_words(lambda surroundings: surroundings.amid),
    DOMAIN: _domain,
}
