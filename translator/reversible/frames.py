"""From a sign to its subcategorization frames, with the virtual entries that lexical rules add."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from translator.grammar.packing import shape_of
from translator.reversible.grammar import LAST_RESORT, Grammar, Instance
from translator.signs.hierarchy import string_type
from translator.signs.structures import Node, elements, subsumes
from translator.signs.unifier import Clash, Unifier

_KEPT = ("SYN", "SELF", "INFLECTS")


@dataclass(frozen=True, eq=False)
class Frame:
    """`node` has SYN and SELF, and under the `variables` the sign's arguments and then SELF, or else the ANCHOR."""

    name: str
    rules: tuple[str, ...]
    node: Node
    variables: tuple[str, ...]
    notes: Mapping[str, str]
    cost: int


def frames_of(sign: Node, grammar: Grammar) -> list[Frame]:
    frames = []
    for entry in _most_specific(grammar.frames, sign, grammar):
        if node := _unified(entry.node, grammar, (entry.node.arcs["SIGN"], sign)):
            frames.append(Frame(entry.name, (), node, (), entry.notes, entry.cost))
    for rule in grammar.lexical_rules:
        if _is_for(rule.node.arcs["FROM"], sign, grammar):
            derived = [each for frame in frames if (each := _derived(frame, rule, grammar))]
            frames = derived if rule.node.arcs["REPLACES"].type == "+" else frames + derived
    groups = filter(None, (_most_specific(group, sign, grammar) for group in grammar.traits))
    finished: dict[object, Frame] = {}
    for traits, frame in product(product(*groups), frames):
        if node := _unified(frame.node, grammar, *((frame.node, each.node) for each in traits)):
            arguments = {
                name: value for name, value in sorted(node.arcs["SIGN"].arcs["SEM"].arcs.items()) if "ARG" in name
            }
            node = Node(node.type, arguments | {name: node.arcs[name] for name in _KEPT})
            cost = frame.cost + sum(each.cost for each in traits)
            done = Frame(frame.name, frame.rules, node, (*arguments, "SELF"), frame.notes, cost)
            finished.setdefault((frame.name, frame.rules, shape_of(node).key), done)
    return list(finished.values())


def affordable(frames: Iterable[Frame], last_resorts: bool) -> list[Frame]:
    return [each for each in frames if last_resorts or each.cost < LAST_RESORT]


def function_frame(entry: Instance) -> Frame:
    node = Node(entry.node.type, {name: entry.node.arcs[name] for name in (*_KEPT, "ANCHOR")})
    return Frame(entry.name, (), node, ("ANCHOR",), entry.notes, entry.cost)


def marks_of(frame: Frame) -> Iterator[tuple[str, str]]:
    """The markers that its complements need, each with the type of head that it marks."""
    for slot in elements(frame.node.at("SYN", "COMPS")):
        if mark := slot.text("MARK"):
            yield mark, slot.arcs["HEAD"].type


def marker_frames(mark: str, head: str, grammar: Grammar) -> Iterator[Frame]:
    for entry in grammar.markers:
        syn = entry.node.arcs["SYN"]
        if syn.arcs["HEAD"].type == head:
            node = _unified(entry.node, grammar, (syn.arcs["MARK"], Node(string_type(mark), {})))
            assert node
            yield function_frame(Instance(entry.name, node, {**entry.notes, "WRITTEN": mark}))


def _is_for(word: Node, sign: Node, grammar: Grammar) -> bool:
    return subsumes(word.arcs["FOR"], sign, grammar.types.hierarchy)


def _most_specific(entries: Iterable[Instance], sign: Node, grammar: Grammar) -> list[Instance]:
    fitting = [each for each in entries if _is_for(each.node, sign, grammar)]

    def is_more_general(one: Node, other: Node) -> bool:
        return _is_for(one, other.arcs["FOR"], grammar) and not _is_for(other, one.arcs["FOR"], grammar)

    return [each for each in fitting if not any(is_more_general(each.node, other.node) for other in fitting)]


def _derived(frame: Frame, rule: Instance, grammar: Grammar) -> Frame | None:
    node = _unified(rule.node.arcs["TO"], grammar, (rule.node.arcs["FROM"], frame.node))
    rules, cost = (*frame.rules, rule.title), frame.cost + rule.cost
    return Frame(frame.name, rules, node, (), frame.notes, cost) if node else None


def _unified(root: Node, grammar: Grammar, *pairs: Sequence[Node]) -> Node | None:
    """What `root` becomes if each pair is one. FOR has done its work by then, and must not clash."""
    unifier = Unifier(grammar.types)
    for first, second in pairs:
        if "FOR" in second.arcs:
            second = Node(second.type, {name: value for name, value in second.arcs.items() if name != "FOR"})
        if unifier.merge(first, second):
            return None
    result = unifier.result(root)
    return None if isinstance(result, Clash) else result
