"""From a tree in spaCy's English labels to rows of Universal Dependencies v2, as the English Web Treebank has them."""

from collections.abc import Sequence

from translator.trees.english import arguments, function_words, nominals, punctuation
from translator.trees.english.penn_tags import describe
from translator.trees.english.tables import table
from translator.trees.english.tokens import SUBJECTS, Token, bottom_up
from translator.trees.sentence import Word


def to_words(tokens: Sequence[Token]) -> tuple[Word, ...]:
    """The rows of one tree, whose tokens are numbered from 1. The tokens are rearranged on the way."""
    for token in bottom_up(tokens):
        _head_run_on_by_first_clause(token)
    arguments.settle(tokens)
    nominals.rehead(tokens)
    function_words.demote(tokens)
    _coordinate(tokens)
    punctuation.attach(tokens)
    for token in tokens:
        token.label = _relation(token)
    return tuple(
        Word(
            id=token.id,
            form=token.form,
            lemma=token.lemma,
            upos=upos,
            xpos=token.tag,
            feats=feats,
            head=token.head.id if token.head else 0,
            deprel=token.label,
            space_after=token.space_after,
            entity=token.entity,
        )
        for token, (upos, feats) in zip(tokens, map(describe, tokens), strict=True)
    )


def _head_run_on_by_first_clause(verb: Token) -> None:
    """spaCy reads "Ron left, Rina stayed" as it reads "Ron left, Rina said"."""
    earlier = [clause for clause in verb.dependents("ccomp") if clause.id < verb.id and not clause.dependent("mark")]
    if not earlier or verb.is_a("reporting_verb"):
        return
    first = earlier[0]
    first.attach(verb.head, verb.label)
    for child in list(verb.children):
        if child.id < first.id or child in earlier:
            child.attach(first, "parataxis" if child in earlier else "")
    verb.attach(first, "parataxis")


def _coordinate(tokens: Sequence[Token]) -> None:
    """spaCy chains conjuncts; UD hangs all from the first, and each conjunction from the one that follows it."""
    for token in tokens:
        if token.label == "cc" and token.head and token.head.id < token.id:
            conjuncts = [word for word in token.head.dependents("conj") if word.id > token.id]
            if conjuncts:
                token.attach(conjuncts[0])
    for token in tokens:
        head = token.head
        if token.label == "conj" and head and head.label == "conj" and not _is_nested(token, head):
            token.attach(head.head)


def _is_nested(conjunct: Token, head: Token) -> bool:
    """In "he left and is old and tired", the last word is joined to "old" alone."""
    return head.dependent("cop", *SUBJECTS) is not None and not (conjunct.is_verb or conjunct.dependent("cop"))


def _relation(token: Token) -> str:
    if token.head is None:
        return "root"
    if token.label == "aux" and token.tag == "TO":
        return "mark"
    if token.label == "relcl" and any(child.tag == "TO" for child in token.dependents("aux", "mark")):
        return "acl:relcl" if any(child.is_wh for child in token.children) else "acl"
    renamed: dict[str, str] = table("syntax")["renamed"]
    return renamed.get(token.label, token.label)
