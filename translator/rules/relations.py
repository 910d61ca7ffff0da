"""The relations between nodes. Each lists its nodes so that `First` is the first and `Last` the last."""

from collections.abc import Callable, Sequence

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


# The second parameter is the run, which only a function that serves as a relation needs.
RELATIONS: dict[str, Callable[[Node, object], Sequence[Node]]] = {
    "prebrother": _prebrothers,
    "postbrother": _postbrothers,
    "brother": _brothers,
    "son": lambda node, _: node.sons,
    "father": lambda node, _: (node.father,) if node.father else (),
    "ancestor": _ancestors,
    "descendent": _descendents,
    "descendant": _descendents,
    "relative": _relatives,
}
