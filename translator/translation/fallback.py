"""Translation from a parser's tree, by the same transfer and the same generator. It always has an answer."""

from collections.abc import Iterator
from itertools import islice

from translator import limits
from translator.grammar.work import Work
from translator.lexemes.forms import written
from translator.lexemes.lattice import Lattice
from translator.lexemes.reading import Reading
from translator.lexemes.wordlist import Wordlist
from translator.reversible.words import Words, words_of
from translator.robust.reading import read_tree, spare_link
from translator.translation.bags import Bag, bags
from translator.translation.covers import covers
from translator.translation.matches import Match, Matcher, with_special_cases
from translator.translation.pieces import pieces_of, words_of_pieces
from translator.translation.realization import Generation, Realization, generated
from translator.translation.results import Side, Translation
from translator.translation.selected import ranked_matches
from translator.translation.steps import translation_of
from translator.trees.phrases import Tree

_SPARE_COST, _MOST_RARITY = 400, 4
_BAGS, _FAILURES = 3, 2


def translations_of_tree(tree: Tree, wordlist: Wordlist, target: str) -> list[Translation]:
    lattice = Lattice(tree.sentence.text, wordlist.language)
    words = words_of(wordlist.language), words_of(target)
    reading, matches = _matched(tree, lattice, wordlist)
    marks = lattice.marks_for(reading.force)
    work = Work(limits.FALLBACK_STEPS)
    found: list[tuple[int, Bag, Realization]] = []
    failed: list[Generation] = []
    for bag in islice(_bags(reading, matches, words), _BAGS):
        generation = generated(bag, words[1], work, thorough=False)
        realizations = islice(generation.realizations(marks), _BAGS)
        found += ((generation.bag.cost + each.cost, generation.bag, each) for each in realizations)
        failed += [] if generation.sentences else [generation]
        if len(failed) == _FAILURES or generation.limit or (failed and not _is_connected(bag)):
            break
    best: dict[str, Translation] = {}
    for _, bag, (_, text, derivation) in sorted(found, key=lambda each: each[0]):
        if text not in best:
            best[text] = translation_of(text, reading, bag, [derivation], words)
    if best or failed:
        return list(best.values()) or [_joined(reading, failed[0], marks, words)]
    side = Side([each.form for each in tree.sentence.words], (), {}, reading.force, None)
    return [Translation(tree.sentence.text, False, side, (), side)]


def _matched(tree: Tree, lattice: Lattice, wordlist: Wordlist) -> tuple[Reading, list[Match]]:
    """Every sign has a match of its own, so there is a cover."""
    offer = wordlist.offer(lattice)
    reading, choices = read_tree(tree, lattice, offer, wordlist)
    matcher = Matcher(reading, Work())
    matches = with_special_cases(ranked_matches(reading, choices, offer, wordlist, matcher))
    alone = {each.signs[0] for each in matches if not each.signs[1:] and not each.pairing.context(1)}
    for index, sign in enumerate(reading.signs):
        links = [] if index in alone else [spare_link(sign, tree.sentence, offer, wordlist)]
        for pairing in islice(wordlist.pairings.expanded(links, ()), 1):
            own = (each for each in matcher.matches(pairing) if each.signs == (index,))
            matches += (each._replace(cost=each.cost + _SPARE_COST) for each in own)
    return reading, matches


def _bags(reading: Reading, matches: list[Match], words: tuple[Words, Words]) -> Iterator[Bag]:
    ranked = [each._replace(cost=each.cost + _rarity(each, words[1])) for each in matches]
    for cover in covers(ranked, len(reading.signs), Work()) if reading.signs else ():
        yield from islice(bags(reading, cover, *words), 1)


def _rarity(match: Match, words: Words) -> int:
    """So few bags are tried that the first must have the usual words: ellos before ellas."""
    frames = (words.frames(each.lexeme.structure) for each in match.pairing.target)
    return min(_MOST_RARITY, sum(min((each.cost for each in own), default=0) for own in frames))


def _is_connected(bag: Bag) -> bool:
    reached: set[int | None] = {bag.top}
    left = [set(each.constants) - {None} for each in bag.signs]
    while joined := [each for each in left if each & reached]:
        reached = reached.union(*joined)
        left = [each for each in left if each not in joined]
    return not left


def _joined(reading: Reading, generation: Generation, marks: str, words: tuple[Words, Words]) -> Translation:
    assert reading.sentence
    bag, rows, pieces = generation.bag, reading.sentence.words, pieces_of(generation)
    starts = (min(reading.signs[at].row for at in bag.cover.matches[each.match].signs) for each in bag.signs)
    before = [rows[row - 2].form if row > 1 and rows[row - 2].form in ",;:" else "" for row in starts]
    text = written(list(words_of_pieces(pieces, generation, before)), words[1].grammar.language, marks)
    is_one_phrase = len(pieces) == 1 and not isinstance(pieces[0][1], int)
    return translation_of(text, reading, bag, [piece for _, piece in pieces], words)._replace(complete=is_one_phrase)
