"""The relations between nodes. Each lists its nodes so that `First` is the first and `Last` the last."""

from collections.abc import Callable, Sequence

from translator.trees.phrases import Node


def _prebrothers(node: Node) -> Sequence[Node]:
    return node.father.sons[: node.place][::-1] if node.father else ()


def _postbrothers(node: Node) -> Sequence[Node]:
    return node.father.sons[node.place + 1 :] if node.father else ()


def _brothers(node: Node) -> Sequence[Node]:
    return [son for son in node.father.sons if son is not node] if node.father else ()


def _ancestors(node: Node) -> Sequence[Node]:
    found = []
    while node.father:
        node = node.father
        found.append(node)
    return found


def _descendents(node: Node) -> Sequence[Node]:
    return list(node.walk())[1:]


def _relatives(node: Node) -> Sequence[Node]:
    root = (node, *_ancestors(node))[-1]
    return [other for other in root.walk() if other is not node]


RELATIONS: dict[str, Callable[[Node], Sequence[Node]]] = {
    "prebrother": _prebrothers,
    "postbrother": _postbrothers,
    "brother": _brothers,
    "son": lambda node: node.sons,
    "father": lambda node: (node.father,) if node.father else (),
    "ancestor": _ancestors,
    "descendent": _descendents,
    "descendant": _descendents,
    "relative": _relatives,
}
