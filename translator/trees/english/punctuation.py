"""Attaches punctuation as UD does, from the tree of the other words alone, so that every reader agrees."""

from collections.abc import Sequence

from translator.trees.english.tables import table
from translator.trees.english.tokens import Token

_TAKE_NO_PUNCTUATION = frozenset({"aux", "auxpass", "cop", "case", "mark", "det", "cc", "fixed", "neg"})


def attach(tokens: Sequence[Token]) -> None:
    marks = {token for token in tokens if token.label == "punct" and not token.children}
    words = [token for token in tokens if token not in marks]
    root = next(word for word in words if word.head is None)
    passed = 0
    for token in tokens:
        if token not in marks:
            passed += 1
        elif 0 < passed < len(words):
            token.attach(_phrase_set_off(token, words[passed - 1], words[passed]))
        else:
            token.attach(root)
    _attach_pairs(tokens, marks)


def _phrase_set_off(mark: Token, left: Token, right: Token) -> Token:
    """Of the two phrases that meet at the mark, the one that lies away from their common head."""
    left_path, right_path = [left, *left.ancestors()], [right, *right.ancestors()]
    common = left_path[-1]
    while left_path and right_path and left_path[-1] is right_path[-1]:
        common = left_path.pop()
        right_path.pop()
    path = left_path if mark.id < common.id or mark.tag == "." else right_path
    return path[-1] if path and path[-1].label not in _TAKE_NO_PUNCTUATION else common


def _attach_pairs(tokens: Sequence[Token], marks: set[Token]) -> None:
    closers = table("syntax")["pairs"]
    opened: list[Token] = []
    for token in tokens:
        if token not in marks:
            continue
        if opened and closers[opened[-1].form] == token.form:
            opener = opened.pop()
            inside = [word for word in tokens[opener.id : token.id - 1] if word not in marks]
            tops = [word for word in inside if not (word.head and opener.id < word.head.id < token.id)]
            if tops:
                head = next((word for word in tops if word.label not in _TAKE_NO_PUNCTUATION), tops[0])
                opener.attach(head)
                token.attach(head)
        elif token.form in closers:
            opened.append(token)
