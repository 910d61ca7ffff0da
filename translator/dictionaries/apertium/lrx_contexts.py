"""Turns the words around an .lrx rule's select or remove into a condition."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from translator.dictionaries.apertium.lrx_rules import BEGINNING, Action, Inexpressible, Rule, Spec, Way
from translator.dictionaries.apertium.lrx_words import WordTests
from translator.dictionaries.apertium.tags import tag_table
from translator.text import fold

# By distance from the entry's word, the lemmas of which one must stand there.
Neighbours = Mapping[int, frozenset[str]]


class Context(NamedTuple):
    """One way in which a rule reaches a word. `before` and `after` begin next to it."""

    word: Spec
    action: Action
    before: Way
    after: Way


def contexts_of(rule: Rule) -> Iterator[Context]:
    for way in rule.ways:
        if BEGINNING in way[1:]:
            raise Inexpressible("A <begin/> stands after the start of the rule.")
        for index, slot in enumerate(way):
            if slot.action:
                yield Context(slot.specs[0], slot.action, way[:index][::-1], way[index + 1 :])


def clauses_of(contexts: Sequence[Context], category: str | None, words: WordTests) -> tuple[str, ...]:
    """Conditions that all hold where any of the contexts does."""
    rows = dict.fromkeys(
        (
            (own := words.of_headword(each.word, category)) and f"CN {own}",
            _chain("Previous", each.before, words),
            _chain("Next", each.after, words),
        )
        for each in contexts
    )
    columns = [list(dict.fromkeys(column)) for column in zip(*rows, strict=True)]
    if len(rows) < len(columns[0]) * len(columns[1]) * len(columns[2]):
        columns = [[" and ".join(filter(None, row)) for row in rows]]
    return tuple(each[0] if len(each) == 1 else f"({' or '.join(each)})" for each in columns if all(each))


def neighbours_of(contexts: Sequence[Context]) -> Neighbours:
    each = [dict((*_lemmas(context.before, -1), *_lemmas(context.after, 1))) for context in contexts]
    shared = (place for place in each[0] if all(place in other for other in each))
    return {place: frozenset().union(*(other[place] for other in each)) for place in shared}


def _lemmas(slots: Way, step: int) -> Iterator[tuple[int, frozenset[str]]]:
    for distance, slot in enumerate(slots, 1):
        lemmas = frozenset(fold(spec.lemma or "") for spec in slot.specs)
        if any(" " in lemma for lemma in lemmas):
            return
        if lemmas and lemmas.isdisjoint(("", *tag_table().placeholders)):
            yield distance * step, lemmas


def _chain(relation: str, slots: Way, words: WordTests) -> str:
    links = []
    for slot in slots:
        if slot == BEGINNING:
            links.append(f"has no {relation}")
        else:
            patterns = words.of_neighbour(slot.specs)[:: -1 if relation == "Previous" else 1]
            links += (f"has First {relation} {pattern}".rstrip() for pattern in patterns)
    return " ".join(("CN", *links)) if links else ""
