"""Turns a bracketed phrase into dependencies: joins its conjuncts, finds its head, and hangs the rest from it."""

from collections.abc import Sequence

from translator.trees.english.constituents import OTHER, Constituent, kind_of, relation
from translator.trees.english.tables import table

_NOT_CONJUNCTS = ("punctuation", "conjunction", "aside")


def combine(label: str, functions: frozenset[str], sons: Sequence[Constituent]) -> Constituent:
    """The phrase over `sons`, whose head words are linked on the way."""
    kind = kind_of(label)
    remaining = list(sons)
    if kind != "conjunction":
        for conjunction in [son for son in sons if son.kind == "conjunction"]:
            _join_conjuncts(kind, conjunction, remaining)
    head = _head(kind, remaining)
    for son in remaining:
        if son is not head:
            son.head.attach(head.head, _label(kind, son, head, remaining))
    if kind in ("NP", "wh", "noun") and sons[-1].kind == "genitive":
        kind = "possessor"
    elif kind == OTHER:
        kind = head.kind
    return Constituent(label, kind, functions, head.head, sons[0].first)


def _label(kind: str, son: Constituent, head: Constituent, sons: Sequence[Constituent]) -> str:
    if son.kind != "punctuation":
        if kind == "conjunction":
            return "advmod"
        if son.kind == head.kind == kind == "VP" and son.head.id > head.head.id:
            return "conj"
    return relation(kind, son, head, sons)


def _head(kind: str, sons: Sequence[Constituent]) -> Constituent:
    has_verb = any(son.kind in ("verb", "VP") for son in sons)
    if kind == "S" and not has_verb and (marked := [son for son in sons if "PRD" in son.functions]):
        return marked[0]
    searches = table("brackets")["heads"]
    for search in searches.get(kind, searches[OTHER]):
        direction, *kinds = search.split()
        if found := [son for son in sons if son.kind in kinds]:
            return _past_auxiliary(found[0 if direction == "first" else -1], sons)
    return next((son for son in sons if son.kind != "punctuation"), sons[0])


def _past_auxiliary(head: Constituent, sons: Sequence[Constituent]) -> Constituent:
    if head.kind == "verb" and (head.label == "MD" or head.head.is_a("auxiliary")):
        return next((son for son in sons if son.kind == "VP" and son.head.id > head.head.id), head)
    return head


def _join_conjuncts(kind: str, conjunction: Constituent, sons: list[Constituent]) -> None:
    """Hang what a conjunction joins from the first conjunct, and take it out of `sons`."""
    if conjunction not in sons:
        return
    place = sons.index(conjunction)
    before = [son for son in sons[:place] if son.kind not in _NOT_CONJUNCTS]
    after: list[Constituent] = []
    for son in sons[place + 1 :]:
        if son.kind == "conjunction" and after:
            break
        if son.kind not in _NOT_CONJUNCTS:
            after.append(son)
    if not before or not after or (conjunction.head.is_a("preconjunction") and conjunction.label == "CC"):
        return
    left, right = _conjuncts(before, after)
    for son in sons[place + 1 : sons.index(right)]:
        son.head.attach(right.head, relation(kind, son, right, sons))
        sons.remove(son)
    conjuncts = [left, right]
    while (start := sons.index(conjuncts[0])) >= 2 and sons[start - 1].label in (",", ":"):
        if sons[start - 2].kind != left.kind:
            break
        conjuncts.insert(0, sons[start - 2])
    first = conjuncts[0]
    for son in sons[sons.index(first) + 1 : sons.index(right) + 1]:
        son.head.attach(first.head, "conj" if son in conjuncts else relation(kind, son, first, sons))
        sons.remove(son)


def _conjuncts(before: Sequence[Constituent], after: Sequence[Constituent]) -> tuple[Constituent, Constituent]:
    """The nearest sons of one kind on the two sides of a conjunction, or failing that its neighbours."""
    left = before[-1]
    right = next((son for son in after if son.kind == left.kind), None)
    if right is None or (left.kind == "adjective" and after[0].kind == "verb"):
        right = next((son for son in after if son.kind != "adverb"), after[0])
        return next((son for son in reversed(before) if son.kind == right.kind), left), right
    # "Ron Smith and Rina Levi" joins two runs of nouns; "oil and gas prices" joins two modifiers.
    if left.kind == "noun" and (right is not after[0] or (len(before) > 1 and before[-2].kind == "noun")):
        for son in after[after.index(right) + 1 :]:
            if son.kind != "noun":
                break
            right = son
    return left, right
