"""Names and amounts, which spaCy heads by their last word and UD by their first."""

from collections.abc import Sequence

from translator.trees.english.lemmas import can_be
from translator.trees.english.tokens import Token

_PERSON = "PERSON"
_LONGEST_UNTYPED_NAME = 3


def rehead(tokens: Sequence[Token]) -> None:
    for token in reversed(tokens):
        if token.tag == "$" and token.head and token.head.tag == "CD" and token.id < token.head.id:
            _head_by_currency(token, token.head)
        elif token.tag.startswith("NNP") and token.label != "flat":
            _flatten_name(token, tokens)
    for token in tokens:
        # spaCy's nmod is any other modifier before a noun; UD's is what a preposition brings.
        if token.label == "nmod":
            token.label = "compound"
        elif token.label == "nummod" and token.head and token.id > token.head.id and token.head.tag != "$":
            token.label = "npadvmod"


def _head_by_currency(sign: Token, number: Token) -> None:
    parts = number.dependents("compound")
    sign.replace(number, "nummod")
    for part in parts:
        if part is not sign:
            part.attach(number)


def _flatten_name(last: Token, tokens: Sequence[Token]) -> None:
    name = [last]
    for word in reversed(tokens[: last.id - 1]):
        if not (word.tag.startswith("NNP") and word.label == "compound" and word.head in name):
            break
        if word.is_a("title"):
            word.attach(last, "nmod:desc")
            break
        if last.entity == _PERSON and word.entity != _PERSON:
            break
        name.insert(0, word)
    if len(name) == 1 or not _is_flat(name):
        for word in name[:-1]:
            if can_be(word.form, "adj"):
                word.attach(last, "amod")
        return
    first = name[0]
    first.replace(last, "flat")
    for word in name[1:-1]:
        word.attach(first, "flat")
        for child in list(word.children):
            if child not in name:
                child.attach(first)


def _is_flat(name: Sequence[Token]) -> bool:
    """Whether a name has no head of its own: "Ron Smith" and "Hong Kong", but not "Durham University"."""
    if name[-1].entity == _PERSON:
        return True
    if any(word.is_a("name_head") for word in name):
        return False
    common = [can_be(word.form, "noun", "adj") for word in name]
    # Untyped, a short name may be a person's although part of it is a common word: "Christopher Hill".
    return not (any(common) if name[-1].entity or len(name) > _LONGEST_UNTYPED_NAME else all(common))
