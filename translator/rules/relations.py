"""The relations between nodes. Each lists its nodes so that `First` is the first and `Last` the last."""

from collections.abc import Callable, Sequence
from functools import partial

from translator import limits
from translator.rules.run import Run
from translator.trees.phrases import Node


def _prebrothers(node: Node, _: object) -> Sequence[Node]:
    return node.father.sons[: node.place][::-1] if node.father else ()


def _postbrothers(node: Node, _: object) -> Sequence[Node]:
    return node.father.sons[node.place + 1 :] if node.father else ()


def _brothers(node: Node, _: object) -> Sequence[Node]:
    return [*node.father.sons[: node.place], *node.father.sons[node.place + 1 :]] if node.father else ()


def _ancestors(node: Node, _: object) -> Sequence[Node]:
    found = []
    while node.father:
        node = node.father
        found.append(node)
    return found


def _descendents(node: Node, _: object) -> Sequence[Node]:
    return list(node.walk())[1:]


def _relatives(node: Node, _: object) -> Sequence[Node]:
    root = (node, *_ancestors(node, None))[-1]
    return [other for other in root.walk() if other is not node]


def _stretch(node: Node, run: Run) -> range:
    """The ids from the node's first word to its last."""
    if not node.sons:
        return run.surroundings.stretch(node)
    ids = [each.word.id for each in node.walk()]
    run.steps_left -= len(ids)
    return range(min(ids), max(ids) + 1)


def _following(node: Node, run: Run, most: int = limits.SENTENCE_WORDS) -> Sequence[Node]:
    start = _stretch(node, run)[-1]
    return run.surroundings.tree.leaves[start : start + most]


def _preceding(node: Node, run: Run, most: int = limits.SENTENCE_WORDS) -> Sequence[Node]:
    end = _stretch(node, run)[0] - 1
    return run.surroundings.tree.leaves[max(0, end - most) : end][::-1]


Relation = Callable[[Node, Run], Sequence[Node]]

RELATIONS: dict[str, Relation] = {
    "prebrother": _prebrothers,
    "postbrother": _postbrothers,
    "brother": _brothers,
    "son": lambda node, _: node.sons,
    "father": lambda node, _: (node.father,) if node.father else (),
    "ancestor": _ancestors,
    "descendent": _descendents,
    "descendant": _descendents,
    "relative": _relatives,
    "next": _following,
    "previous": _preceding,
}
# The relations that run from right to left.
LEFTWARD = ("prebrother", "previous")
# `First Next` looks at one word, and should cost one step however long the sentence is.
FIRST_ONLY: dict[str, Relation] = {"next": partial(_following, most=1), "previous": partial(_preceding, most=1)}
