"""The steps of a translation as they are shown: the two sides, and the links between them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from translator.lexemes.lexeme import Lexeme
from translator.lexemes.reading import Occurrence, Reading
from translator.reversible.categories import Combination
from translator.reversible.chart import Leaf
from translator.reversible.forest import Derivation
from translator.reversible.generation import Constants
from translator.reversible.words import Words
from translator.text import fold
from translator.translation.bags import Bag
from translator.translation.matches import Match
from translator.translation.realization import BagLeaf
from translator.translation.results import Phrase, PlacedSign, Side, UsedLink


class _Item(NamedTuple):
    lexeme: Lexeme
    constants: Constants
    leaf: Leaf | None


class Steps(NamedTuple):
    source: Side
    cover: Sequence[UsedLink]
    target: Side | None


def steps_of(
    reading: Reading,
    matches: Sequence[Match],
    words: tuple[Words, Words],
    bag: Bag | None = None,
    derivation: Derivation | None = None,
) -> Steps:
    """Without a bag, `matches` cover part of the reading, and their links have no target signs."""
    senses = {at: unit.lexeme for each in matches for at, unit in zip(each.signs, each.pairing.source, strict=True)}
    items = [
        _Item(senses.get(at, sign.first.lexeme), sign.constants, sign.occurrence)
        for at, sign in enumerate(reading.signs)
    ]
    known = {each: dict(own) for each, own in reading.properties.items()}
    source, of_source = _side(items, known, reading.force, reading.derivation, words[0])
    target = None
    of_match: dict[int, tuple[int, ...]] = {}
    if bag:
        leaves = {each.sign: each for each in derivation.leaves() if isinstance(each, BagLeaf)} if derivation else {}
        items = [_Item(sign.lexeme, sign.constants, leaves.get(at)) for at, sign in enumerate(bag.signs)]
        target, of_target = _side(items, bag.properties, bag.force, derivation, words[1])
        for sign, places in zip(bag.signs, of_target, strict=True):
            of_match[sign.match] = (*of_match.get(sign.match, ()), *places)
    cover = [
        UsedLink(
            each.pairing.link,
            tuple(place for at in (*each.signs, *each.absorbed) for place in of_source[at]),
            tuple(of_source[at][0] for at in each.context),
            of_match.get(number, ()),
            each.selection,
        )
        for number, each in enumerate(matches)
    ]
    return Steps(source, cover, target)


def bracketed(phrase: Derivation) -> str:
    """With brackets around each dependent of several words, which shows what it is attached to."""
    if not isinstance(phrase.source, Combination):
        return _shown(phrase.source)
    head = phrase.daughters[phrase.source.rule.head]
    texts = ((each, bracketed(each)) for each in phrase.daughters)
    is_flipped = phrase.source.relation.startswith("^")
    return " ".join(
        text if each is head or is_flipped or " " not in text else f"[{text}]" for each, text in texts if text
    )


def _shown(leaf: Leaf) -> str:
    return " ".join(each.shown for each in leaf.pieces) if isinstance(leaf, Occurrence) else leaf.form


def _side(
    items: Sequence[_Item],
    properties: Mapping[int, Mapping[str, str]] | Mapping[int | None, Mapping[str, str]],
    force: str,
    derivation: Derivation | None,
    words: Words,
) -> tuple[Side, list[range]]:
    """Also, for each item, where it and its companions are among the signs."""
    leaves = [each for each in derivation.leaves() if each.form] if derivation else []
    spare = [each for each in leaves if all(each is not item.leaf for item in items)]
    numbers: dict[int | None, int] = {}
    signs: list[PlacedSign] = []
    places = []
    for lexeme, constants, leaf in items:
        shown = tuple(numbers.setdefault(each, each or 0) for each in constants[:-1])
        at = leaves.index(leaf) if leaf in leaves else None
        signs.append(PlacedSign(lexeme.text, lexeme.sign, shown, at, leaf.word.frame.rules if leaf else ()))
        for sign, position, _ in lexeme.companions:
            word = _companion(sign.word, spare, leaves, at)
            signs.append(PlacedSign(sign.word, sign, (shown[position],), word))
        places.append(range(len(signs) - 1 - len(lexeme.companions), len(signs)))
    tree = _phrase(derivation.daughters[0], iter(range(len(leaves))), words) if derivation else None
    return Side(list(map(_shown, leaves)), signs, _notable(items, properties, words), force, tree), places


def _companion(word: str, spare: list[Leaf], leaves: list[Leaf], verb: int | None) -> int | None:
    """The function word nearest to the verb that is a form of the marker or clitic."""
    forms = [each for each in spare if fold(each.form).startswith(fold(word)) and len(each.form) <= len(word) + 1]
    if not forms or verb is None:
        return None
    spare.remove(nearest := min(forms, key=lambda each: abs(leaves.index(each) - verb)))
    return leaves.index(nearest)


def _notable(
    items: Sequence[_Item],
    properties: Mapping[int, Mapping[str, str]] | Mapping[int | None, Mapping[str, str]],
    words: Words,
) -> dict[int, Mapping[str, str]]:
    """Of each sign's first constant, with those of the word's own. Only features that its kind of variable has."""
    shown: dict[int, dict[str, str]] = {}
    for lexeme, constants, _ in items:
        for frame in words.frames(lexeme.structure)[:1]:
            for place in (0, -1):
                features = frame.node.arcs[frame.variables[place]].arcs
                known = words.grammar.notable(properties.get(constants[place] or 0, {}))
                shown.setdefault(constants[0] or 0, {}).update(each for each in known.items() if each[0] in features)
    return {each: own for each, own in shown.items() if own}


def _phrase(derivation: Derivation, numbers: Iterator[int], words: Words) -> Phrase | None:
    source = derivation.source
    if not isinstance(source, Combination):
        frame = source.word.frame
        return Phrase(frame.notes["UPOS"], frame.name.partition("_")[0], (), next(numbers)) if source.form else None
    daughters = list(filter(None, [_phrase(each, numbers, words) for each in derivation.daughters]))
    return Phrase(words.categories.label(source.mother), source.rule.title, daughters) if daughters else None
