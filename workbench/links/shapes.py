"""Signs and links as the API gives them."""

from collections import Counter
from dataclasses import dataclass

from translator.items.kinds import Kind
from translator.items.notation import parse_item
from translator.items.sign_kinds import SignItem, language_key
from translator.items.source import StoredItem
from translator.rules.tokens import string_literal
from translator.signs.hierarchy import string_of
from translator.signs.link_notation import SECOND
from translator.signs.notation import name_literal
from translator.signs.structures import Node, arcs_of, written
from translator.transfer.core import ORTH, PRED, QUALIA, shared_types
from translator.transfer.defaults import settings
from translator.transfer.links import Link, Member
from translator.transfer.signs import Sign


@dataclass
class Arc:
    feature: str
    node: int


@dataclass
class StructureNode:
    """`is_open` says that the node is unshared, and that nothing in it is more specific than its feature demands."""

    type: str
    arcs: list[Arc]
    is_open: bool


@dataclass
class Structure:
    """Arcs lead to positions in `nodes`, and the root is the first. A string's type has its quotes."""

    nodes: list[StructureNode]


@dataclass
class ItemPlace:
    kind: Kind
    key: str
    layer: str
    revision: int | None


@dataclass
class RuleStep:
    """`blocked` is the regular form that a stored sign has displaced. `second` is a compound's other word."""

    rule: str
    input: str
    output: str
    blocked: str | None
    second: str | None


@dataclass
class DefaultSign:
    """A word without a sign of its own. `text` would store what was guessed for it, as the item `key`."""

    word: str
    type: str
    qualia: str
    gender: str | None
    key: str
    text: str


@dataclass
class SignOutline:
    """`base` is the stored sign that `steps` start from, or null for a default sign. `item` is the sign's own."""

    name: str
    word: str
    language: str
    type: str
    qualia: str
    item: ItemPlace | None
    base: ItemPlace | None
    steps: list[RuleStep]
    description: str
    default: DefaultSign | None


@dataclass
class LinkMember:
    sign: SignOutline
    variables: list[str]
    is_context: bool
    is_head: bool
    is_transferred: bool


@dataclass
class LinkStage:
    """`rule` is the link rule that made it from the stage before, or null for the stored link."""

    source: str
    target: str
    type: str
    rule: str | None
    source_signs: list[LinkMember]
    target_signs: list[LinkMember]


@dataclass
class LinkOutline:
    """`derivation` runs from the stored link, which is `item`, to this one."""

    source: str
    target: str
    rules: list[str]
    item: ItemPlace
    derivation: list[LinkStage]


def structure(root: Node) -> Structure:
    arrivals = Counter(node for _, node in arcs_of(root))
    positions = {node: position for position, node in enumerate(arrivals)}
    types = shared_types()
    open_: set[Node] = set()
    # Deepest first, which is enough because only unshared nodes can be open.
    for parent in reversed(positions):
        for feature, node in parent.arcs.items():
            is_plain = node.type == types.value_type(feature) and arrivals[node] == 1
            if is_plain and open_.issuperset(node.arcs.values()):
                open_.add(node)
    return Structure(
        [
            StructureNode(node.type, [Arc(feature, positions[to]) for feature, to in _in_order(node)], node in open_)
            for node in positions
        ]
    )


def _in_order(node: Node) -> list[tuple[str, Node]]:
    """As the types declare them, whichever way the structure was put together."""
    order = list(shared_types().introducers)
    return sorted(node.arcs.items(), key=lambda arc: order.index(arc[0]))


def place(stored: StoredItem) -> ItemPlace:
    return ItemPlace(stored.kind, stored.key, stored.layer, stored.revision)


def sign_outline(sign: Sign) -> SignOutline:
    steps = sign.steps
    outputs = [*(step.base for step in steps[1:]), sign]
    base = steps[0].base if steps else sign
    item = parse_item(sign.stored.text) if sign.stored else None
    return SignOutline(
        sign.name,
        sign.word,
        sign.language,
        sign.structure.type,
        sign.structure.arcs[QUALIA[0]].type,
        place(sign.stored) if sign.stored else None,
        place(base.stored) if base.stored else None,
        [
            RuleStep(step.rule, step.base.word, out.word, step.blocked, step.structure.text(SECOND, *ORTH))
            for step, out in zip(steps, outputs, strict=False)
        ],
        item.description if isinstance(item, SignItem) else "",
        _default_sign(base) if base.word and not base.stored else None,
    )


def _default_sign(sign: Sign) -> DefaultSign:
    root, types = sign.structure, shared_types()
    lines = [f"Sign {name_literal(sign.name)} ({sign.language}) : {root.type}"]
    for path, node in arcs_of(root):
        if path in ((), ORTH, PRED):
            continue
        # Only what no type above it demands already.
        owners = ((root.at(*path[:depth]), path[depth:]) for depth in range(len(path)))
        demanded = (types.constraint(owner.type).at(*rest) for owner, rest in owners if owner)
        if not any(each and each.type == node.type for each in demanded):
            text = string_of(node.type)
            lines.append(f"  {written(path)} = {node.type if text is None else string_literal(text)}")
    key = language_key(sign.name, sign.language)
    gender = next((node.type for node in root.arcs["CAT"].arcs.values() if node.type in settings()["genders"]), None)
    return DefaultSign(sign.word, root.type, root.arcs[QUALIA[0]].type, gender, key, "\n".join([*lines, "Finish"]))


def link_outline(link: Link) -> LinkOutline:
    return LinkOutline(link.source, link.target, list(link.rules), place(link.stored), _stages(link))


def _stages(link: Link) -> list[LinkStage]:
    source, target = ([_member(each) for each in side] for side in link.sides)
    own = LinkStage(link.source, link.target, link.structure.type, link.rule or None, source, target)
    return [*(_stages(link.parent) if link.parent else ()), own]


def _member(member: Member) -> LinkMember:
    sign, variables = sign_outline(member.sign), list(member.variables)
    return LinkMember(sign, variables, member.is_context, member.is_head, member.is_transferred)
