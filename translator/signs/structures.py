"""Feature structures, and what can be asked of them without unifying."""

from collections.abc import Iterator

from translator.signs.hierarchy import Hierarchy, string_of

Path = tuple[str, ...]
FIRST, REST = "FIRST", "REST"
LIST, LAST = "LIST", "LAST"


class Node:
    """A feature structure is its root node. Reentrancy is identity.

    Nodes never change once they are handed out, so threads and caches share them freely.
    """

    __slots__ = ("arcs", "type")

    def __init__(self, type_: str, arcs: dict[str, "Node"]) -> None:
        self.type = type_
        self.arcs = arcs

    def at(self, *path: str) -> "Node | None":
        node: Node | None = self
        for feature in path:
            node = node.arcs.get(feature) if node else None
        return node

    def text(self, *path: str) -> str | None:
        """The string at a path, if there is one."""
        node = self.at(*path)
        return string_of(node.type) if node else None

    def __repr__(self) -> str:
        return f"<{self.type} {' '.join(self.arcs)}>"


def written(path: Path) -> str:
    return f"<{' : '.join(path)}>"


def elements(node: Node | None) -> list[Node]:
    """Of a list, as far as it is known, or of a difference list."""
    last = node.arcs.get(LAST) if node else None
    node = node.arcs.get(LIST, node) if node else None
    found = []
    while node is not None and node is not last and FIRST in node.arcs:
        found.append(node.arcs[FIRST])
        node = node.arcs.get(REST)
    return found


def element_path(index: int) -> Path:
    return (*(REST,) * index, FIRST)


def arcs_of(root: Node) -> Iterator[tuple[Path, Node]]:
    """The root, then the end of every arc, breadth first. A shared node comes once for each arc that leads to it."""
    seen = {root}
    queue: list[tuple[Path, Node]] = [((), root)]
    yield queue[0]
    for path, node in queue:
        for feature, value in node.arcs.items():
            yield (*path, feature), value
            if value not in seen:
                seen.add(value)
                queue.append(((*path, feature), value))


def first_paths(root: Node) -> dict[Node, Path]:
    """A shortest path to each node."""
    paths: dict[Node, Path] = {}
    for path, node in arcs_of(root):
        paths.setdefault(node, path)
    return paths


def unsubsumed(general: Node, specific: Node, hierarchy: Hierarchy) -> Path | None:
    """A path at which `general` says something that `specific` does not: a type, a feature or a reentrancy."""
    images = {general: specific}
    queue: list[tuple[Path, Node, Node]] = [((), general, specific)]
    for path, upper, lower in queue:
        if not hierarchy.subsumes(upper.type, lower.type):
            return path
        for feature, value in upper.arcs.items():
            image = lower.arcs.get(feature)
            if image is None or images.get(value, image) is not image:
                return (*path, feature)
            if value not in images:
                images[value] = image
                queue.append(((*path, feature), value, image))
    return None


def subsumes(general: Node, specific: Node, hierarchy: Hierarchy) -> bool:
    return unsubsumed(general, specific, hierarchy) is None


def copy(root: Node) -> Node:
    """For a structure that takes part twice in one unification, where its nodes would otherwise be shared."""
    return _copy(root, {})


def _copy(node: Node, copies: dict[Node, Node]) -> Node:
    """Not a closure, whose reference to itself would leave each table of copies to the cycle collector."""
    arcs: dict[str, Node] = {}
    copies[node] = made = Node(node.type, arcs)
    for feature, value in node.arcs.items():
        arcs[feature] = copies.get(value) or _copy(value, copies)
    return made
