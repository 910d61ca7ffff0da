"""What lets the chart keep one edge for many derivations.

Phrases over the same words differ mostly in their daughters and in lists that rules only append to, such as the
semantic relations. Each of those is replaced by a *stub*. If a unification ever adds to a stub, the grammar does look
at what it hid, and the sentence is parsed again with that path in view. So packing never changes a result.
"""

from collections.abc import Collection, Hashable, Iterable, Iterator
from typing import NamedTuple

from translator.grammar.rules import ARGS, Rule
from translator.signs.hierarchy import TOP
from translator.signs.structures import LAST, LIST, REST, Node, Path, element_path, subsumes
from translator.signs.unifier import Clash, Types, Unifier, unify

# A stub's only feature starts with this, as no feature of a grammar can. The rest tells it from any other stub.
_STUB = " "


class Needed(Exception):
    """The grammar looks at what was hidden at `path`."""

    def __init__(self, path: Path) -> None:
        self.path = path


class Shape(NamedTuple):
    """`key` is equal for structures that are the same but for the identity of their nodes, which then correspond."""

    key: Hashable
    size: int
    stubs: list[Node]
    nodes: list[Node]


def paths_to_hide(rule: Rule, needed: Collection[Path]) -> list[Path]:
    """The mother's difference lists, and her daughters or else, where those are needed, their daughters."""
    daughters = rule.daughters
    holders = [feature for feature, value in rule.sign.arcs.items() if feature == ARGS or value in daughters]
    paths = [*_difference_lists(rule.sign, holders), *((feature,) for feature in holders)]
    if (ARGS,) in needed:
        paths += [(ARGS, *element_path(index), feature) for index in range(len(daughters)) for feature in holders]
    return [path for path in paths if path not in needed]


def without_implied_daughters(start: Node, types: Types) -> Node:
    """A start symbol may say of the daughters only what its type does. An edge of that type need not show them."""
    bare = Unifier(types).result(start, without=(ARGS,))
    if isinstance(bare, Clash):
        return start
    restored = unify(bare, types.constraint(start.type), types)
    return bare if isinstance(restored, Node) and subsumes(start, restored, types.hierarchy) else start


def hide(sign: Node, paths: Iterable[Path], start: int, end: int) -> None:
    """Changes `sign`, which must be new."""
    for path in paths:
        parent = sign.at(*path[:-1])
        value = parent.arcs.get(path[-1]) if parent else None
        if parent and value and value.arcs and (after := _end(parent) if path[-1] == LIST else Node(TOP, {})):
            parent.arcs[path[-1]] = Node(value.type, {f"{_STUB}{start} {end} {' '.join(path)}": after})


def check_untouched(stubs: Iterable[Node], unifier: Unifier) -> None:
    for stub in stubs:
        now = unifier.current(stub)
        if now.type != stub.type or len(now.arcs) > 1:
            raise Needed(tuple(next(iter(stub.arcs)).split()[2:]))


def shape_of(sign: Node) -> Shape:
    numbers = {sign: 0}
    nodes, stubs = [sign], []
    key: list[object] = []
    for node in nodes:
        key.append(node.type)
        if arcs := node.arcs:
            for feature in sorted(arcs):
                value = arcs[feature]
                if value not in numbers:
                    numbers[value] = len(nodes)
                    nodes.append(value)
                key += feature, numbers[value]
            if feature[0] == _STUB:
                stubs.append(node)
    return Shape(tuple(key), len(nodes), stubs, nodes)


def _difference_lists(sign: Node, holders: Collection[str]) -> Iterator[Path]:
    seen = {sign}
    queue: list[tuple[Path, Node]] = [((name,), value) for name, value in sign.arcs.items() if name not in holders]
    for path, node in queue:
        if LIST in node.arcs and LAST in node.arcs:
            yield *path, LIST
        elif node not in seen:
            seen.add(node)
            queue += [((*path, feature), value) for feature, value in node.arcs.items()]


def _end(difference_list: Node) -> Node | None:
    """Its end, if it has elements and they are known to lead there."""
    last, cell = difference_list.arcs[LAST], difference_list.arcs.get(LIST)
    if cell is last:
        return None
    while cell and cell is not last:
        cell = next((value for name, value in cell.arcs.items() if name == REST or name[0] == _STUB), None)
    return cell
