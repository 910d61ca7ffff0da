"""Whatever is generated parses back to the bag that it was generated from."""

from random import Random

import pytest

from tests.translator.translation.sentences import Maker
from tests.translator.translation.support import lexicon, result
from translator.grammar.work import Work
from translator.lexemes.lattice import Lattice
from translator.lexemes.reading import analysed
from translator.lexemes.wordlist import Wordlist
from translator.reversible.grammar import grammar_of
from translator.transfer.core import is_a

SENTENCES = 12


def readings(text, wordlist):
    for analysis in analysed(Lattice(text, wordlist.language), wordlist, Work()):
        yield from analysis.readings()


def namings(signs, others, names):
    """Each way to pair the bag's signs with a reading's, as the reading's name for each of the bag's constants."""
    if not signs:
        yield from [] if others else [names]
        return
    for other in others:
        if any(each.lexeme.text == signs[0].text for each in other.senses.values()):
            pairs = {*names.items(), *zip(signs[0].constants, other.constants, strict=False)}
            if len(pairs) == len(dict(pairs)) == len({new for _, new in pairs}):
                yield from namings(signs[1:], [each for each in others if each is not other], dict(pairs))


def is_bag_of(side, reading, language):
    """Markers and clitics are part of their verb's sense in a reading."""
    signs = [each for each in side.signs if not any(is_a(each.sign.structure.type, x) for x in ("marker", "clitic"))]
    grammar = grammar_of(language)
    known = {constant: grammar.notable(dict(own)) for constant, own in reading.properties.items()}
    for sign in reading.signs:
        known[sign.constants[0]] |= known[sign.constants[-1]]
    wanted = [(constant, *each) for constant, own in side.properties.items() for each in own.items()]
    meet = grammar.types.hierarchy.meet
    return reading.force == side.force and any(
        all(meet(value, known[names[constant]].get(feature, value)) for constant, feature, value in wanted)
        for names in namings(signs, reading.signs, {})
    )


def unparsed_translations(found, wordlist):
    return [
        each.text
        for each in found.translations
        if not any(is_bag_of(each.target, one, wordlist.language) for one in readings(each.text, wordlist))
    ]


@pytest.mark.parametrize("target", ["es", "fr", "it"])
def test_what_is_generated_parses_back_to_the_same_bag(target):
    maker = Maker(Random(7), target)
    english, other = (Wordlist(lexicon(target), reverse) for reverse in (False, True))
    for text in (maker.sentence() for _ in range(SENTENCES)):
        forth = result(text, target)
        assert forth.translations, (text, forth.failure.message)
        assert unparsed_translations(forth, other) == []
        back = result(forth.translations[0].text, target, reverse=True)
        assert back.translations, (forth.translations[0].text, back.failure.message)
        assert unparsed_translations(back, english) == []


def test_the_check_tells_bags_apart():
    (translation,) = result("John loves Mary.").translations
    wordlist = Wordlist(lexicon(), reverse=True)

    def parses_back(text):
        return any(is_bag_of(translation.target, each, "es") for each in readings(text, wordlist))

    others = ["María ama a Juan.", "Juan amó a María.", "¿Juan ama a María?", "Juan no ama a María."]
    assert parses_back(translation.text)
    assert not any(map(parses_back, others))
