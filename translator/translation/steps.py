"""The steps of a translation as they are shown: the two sides, and the links between them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count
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
from translator.translation.results import Phrase, PlacedSign, Side, Translation, UsedLink


class _Item(NamedTuple):
    """`at` is its place among the side's words."""

    lexeme: Lexeme
    constants: Constants
    at: int | None
    rules: tuple[str, ...] = ()


class Steps(NamedTuple):
    source: Side
    cover: Sequence[UsedLink]
    target: Side | None


def steps_of(
    reading: Reading,
    matches: Sequence[Match],
    words: tuple[Words, Words],
    bag: Bag | None = None,
    pieces: Sequence[Derivation | int] = (),
) -> Steps:
    """Without a bag, `matches` cover part of the reading. A piece is a phrase, or the index of a sign in none."""
    source, of_source = _source(reading, matches, words[0])
    target = None
    of_match: dict[int, tuple[int, ...]] = {}
    if bag:
        target, of_target = _target(bag, pieces, words[1])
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


def translation_of(
    text: str, reading: Reading, bag: Bag, pieces: Sequence[Derivation | int], words: tuple[Words, Words]
) -> Translation:
    source, cover, target = steps_of(reading, bag.cover.matches, words, bag, pieces)
    assert target
    return Translation(text, True, source, cover, target)


def bracketed(reading: Reading) -> str:
    """With brackets around each dependent of several words, which shows what it is attached to."""
    return _bracketed(reading.derivation) if reading.derivation else ""


def _bracketed(phrase: Derivation) -> str:
    if not isinstance(phrase.source, Combination):
        return _shown(phrase.source)
    head = phrase.daughters[phrase.source.rule.head]
    texts = ((each, _bracketed(each)) for each in phrase.daughters)
    is_flipped = phrase.source.relation.startswith("^")
    return " ".join(
        text if each is head or is_flipped or " " not in text else f"[{text}]" for each, text in texts if text
    )


def _shown(leaf: Leaf) -> str:
    return " ".join(each.shown for each in leaf.pieces) if isinstance(leaf, Occurrence) else leaf.form


def _source(reading: Reading, matches: Sequence[Match], words: Words) -> tuple[Side, list[range]]:
    senses = {at: unit.lexeme for each in matches for at, unit in zip(each.signs, each.pairing.source, strict=True)}
    leaves = [each for each in reading.derivation.leaves() if each.form] if reading.derivation else []
    items = []
    for index, (leaf, constants, _, row) in enumerate(reading.signs):
        at = leaves.index(leaf) if leaf in leaves else row - 1 if row else None
        lexeme = senses.get(index, reading.signs[index].first.lexeme)
        items.append(_Item(lexeme, constants, at, leaf.word.frame.rules if leaf else ()))
    written = [each.form for each in reading.sentence.words] if reading.sentence else list(map(_shown, leaves))
    tree = _phrase(reading.derivation, count(), words) if reading.derivation else None
    known: Mapping[int | None, Mapping[str, str]] = {each: dict(own) for each, own in reading.properties.items()}
    signs, places = _placed(items, written)
    return Side(written, signs, _notable(items, known, words), reading.force, tree), places


def _target(bag: Bag, pieces: Sequence[Derivation | int], words: Words) -> tuple[Side, list[range]]:
    items = [_Item(each.lexeme, each.constants, None) for each in bag.signs]
    written: list[str] = []
    phrases = []
    for piece in pieces:
        if isinstance(piece, int):
            items[piece] = items[piece]._replace(at=len(written))
            phrases.append(Phrase("X", "", (), len(written)))
            written.append(items[piece].lexeme.text)
            continue
        phrases += filter(None, [_phrase(piece, count(len(written)), words)])
        for leaf in piece.leaves():
            if isinstance(leaf, BagLeaf):
                at = len(written) if leaf.form else None
                items[leaf.sign] = items[leaf.sign]._replace(at=at, rules=leaf.word.frame.rules)
            written += filter(None, [leaf.form])
    tree = Phrase("PIECES", "", phrases) if phrases[1:] else next(iter(phrases), None)
    signs, places = _placed(items, written)
    return Side(written, signs, _notable(items, bag.properties, words), bag.force, tree), places


def _placed(items: Sequence[_Item], written: Sequence[str]) -> tuple[list[PlacedSign], list[range]]:
    """Also, for each item, where it and its companions are among the signs."""
    spare = set(range(len(written))) - {each.at for each in items}
    signs: list[PlacedSign] = []
    places = []
    for lexeme, constants, at, rules in items:
        shown = tuple(each or 0 for each in constants[:-1])
        signs.append(PlacedSign(lexeme.text, lexeme.sign, shown, at, rules))
        for sign, position, _ in lexeme.companions:
            forms = (each for each in spare if fold(sign.word) in (fold(written[each]), fold(written[each])[:-1]))
            nearest = min(forms, key=lambda each: abs(each - (at or 0)), default=None)
            spare -= {nearest}
            signs.append(PlacedSign(sign.word, sign, (shown[position],), nearest))
        places.append(range(len(signs) - 1 - len(lexeme.companions), len(signs)))
    return signs, places


def _notable(
    items: Sequence[_Item],
    properties: Mapping[int | None, Mapping[str, str]],
    words: Words,
) -> dict[int, Mapping[str, str]]:
    """Of each sign's first constant, with those of the word's own. Only features that its kind of variable has."""
    shown: dict[int, dict[str, str]] = {}
    for lexeme, constants, *_ in items:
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
    if "FORCE" in source.rule.notes:
        return next(iter(daughters), None)
    return Phrase(words.categories.label(source.mother), source.rule.title, daughters) if daughters else None
