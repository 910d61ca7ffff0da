"""Corrects tags that contradict the parser's own tree. A treebank's tags are trusted, so only the adapter needs it."""

from collections.abc import Sequence

from translator.trees.english.tokens import AUXILIARIES, Token


def correct_tags(tokens: Sequence[Token]) -> None:
    for token in tokens:
        if token.label == "mark" and token.is_a("complementizer"):
            token.tag = "IN"
        elif token.tag == "VBN" and token.label in ("root", "relcl") and _is_active_clause(token):
            token.tag = "VBD"


def _is_active_clause(verb: Token) -> bool:
    return verb.dependent("nsubj") is not None and not verb.dependent(*AUXILIARIES, "agent")
