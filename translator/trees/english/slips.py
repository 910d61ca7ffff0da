"""Corrects the parser where it contradicts itself. A treebank is trusted, so only the adapter needs this."""

from collections.abc import Sequence

from translator.trees.english.tokens import AUXILIARIES, SUBJECTS, Token


def correct_tags(tokens: Sequence[Token]) -> None:
    for token in tokens:
        if token.label == "mark" and token.is_a("complementizer"):
            token.tag = "IN"
        elif token.tag == "VBN" and token.label in ("root", "relcl") and _is_active_clause(token):
            token.tag = "VBD"


def correct_attachments(tokens: Sequence[Token]) -> None:
    _correct_free_relative(tokens)
    for token in tokens:
        _correct_opening_aside(token, tokens)
        _correct_name_under_adverb(token)


def _correct_opening_aside(verb: Token, tokens: Sequence[Token]) -> None:
    """Without a comma, the first clause of "I know Ron left" is no aside but the main clause."""
    main = verb.head
    if verb.label != "parataxis" or main is None or main.head or not verb.is_verb or verb.id > main.id:
        return
    opens = main.children[0] is verb and verb.children and all(child.id < verb.id for child in verb.children)
    if opens and any(map(str.isalnum, tokens[verb.id].form)):
        verb.attach(None, "root")
        main.attach(verb, "ccomp")


def _correct_name_under_adverb(adverb: Token) -> None:
    """In "I know Ron well", the name is the verb's object and no part of the adverb."""
    verb = adverb.head
    if adverb.label != "advmod" or verb is None or not verb.is_verb or verb.dependent("dobj"):
        return
    name = next((child for child in adverb.children if child.tag == "NNP" and verb.id < child.id < adverb.id), None)
    if name and adverb.form.islower():
        name.attach(verb, "dobj")
        adverb.tag = adverb.tag if adverb.tag.startswith("RB") else "RB"


def _correct_free_relative(tokens: Sequence[Token]) -> None:
    """A statement cannot open with a wh-word unless that clause is its subject, as in "What he said holds"."""
    first = tokens[0]
    inner = first.head
    if not first.is_a("free_relative") or tokens[-1].form != "." or inner is None or inner.head is not None:
        return
    main = inner.dependent("ccomp")
    if main and main.id > inner.id and main.is_finite and not main.dependent(*SUBJECTS):
        main.attach(None, "root")
        inner.attach(main, "csubj")
        tokens[-1].attach(main)


def _is_active_clause(verb: Token) -> bool:
    return verb.dependent("nsubj") is not None and not verb.dependent(*AUXILIARIES, "agent")
