"""A reading as a bracketed tree, with the grammar's labels."""

from translator.grammar.edges import Derivation
from translator.grammar.parser import built
from translator.grammar.rules import ARGS, Grammar
from translator.signs.structures import Node, subsumes
from translator.signs.unifier import Clash, Unifier

LABEL_NAME = "LABEL-NAME"


def bracketed(derivation: Derivation, grammar: Grammar) -> str:
    """A node that no label fits is named after its rule or entry. Lexical rules get no nodes of their own."""
    return _tree(derivation, grammar)[1]


def _tree(derivation: Derivation, grammar: Grammar) -> tuple[Node, str]:
    below = [_tree(each, grammar) for each in derivation.daughters]
    sign = built(derivation, [sign for sign, _ in below], grammar, without=(ARGS,))
    label = next((name for name, template in grammar.labels if _fits(template, sign, grammar)), None)
    content = " ".join(derivation.words or (text for _, text in below))
    return sign, f"({label or derivation.source.name} {content})"


def _fits(template: Node, sign: Node, grammar: Grammar) -> bool:
    """The LKB has two kinds: one with a name of its own must unify with the sign, and any other must subsume it."""
    shared = {feature: value for feature, value in template.arcs.items() if feature not in (ARGS, LABEL_NAME)}
    if LABEL_NAME not in template.arcs:
        return subsumes(Node(template.type, shared), sign, grammar.types.hierarchy)
    unifier = Unifier(grammar.types)
    return not (unifier.merge(sign, Node(sign.type, shared)) or isinstance(unifier.result(sign), Clash))
