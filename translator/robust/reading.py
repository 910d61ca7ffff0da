"""A reading from a tree: each word with the senses that the lexicon has for its kind, or with a default sign."""

from collections.abc import Mapping, Sequence

from translator.items.targets import Target
from translator.lexemes.entry_links import link_to, sign_of_kind, unchanged_link
from translator.lexemes.lattice import Lattice
from translator.lexemes.lexeme import Lexeme, lexeme_of
from translator.lexemes.reading import Reading, Sense, SourceSign
from translator.lexemes.wordlist import Offer, Wordlist
from translator.morphology.inflection import inflector_of
from translator.reversible.words import words_of
from translator.robust.clauses import Clauses
from translator.robust.predications import Notes, Predication, table_for
from translator.rules.syntax import If
from translator.select import Choice, select
from translator.text import fold
from translator.transfer.core import EVENT, VERB, arguments, is_a
from translator.transfer.links import Link, Member
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence

# Kinds of sign, each with a part of speech whose entry has no say in it.
_RECAST = {("subordinator", "ADV"), ("preposition", "ADV"), ("adjective", "VERB")}


def read_tree(tree: Tree, lattice: Lattice, offer: Offer, wordlist: Wordlist) -> tuple[Reading, dict[int, Choice]]:
    """Also each sign's choice by its index, where an entry ran."""
    table, sentence = table_for(wordlist.language), tree.sentence
    assert table
    chosen = select(tree, wordlist.lexicon)
    words = tuple(each.word._replace(deprel="cop") if is_copula(each) else each.word for each in chosen)
    absorbed = [each.word.id for each in chosen if _is_part_of_another(each, chosen)]
    notes = Notes(sentence._replace(words=words), table, absorbed)
    top = Clauses(notes, wordlist.language).sentence()
    lexemes = list({unit.lexeme.key: unit.lexeme for each in offer.pairings for unit in each.source}.values())
    signs, choices = [], {}
    for index, each in enumerate(sorted(notes.predications, key=lambda each: (each.row, each.is_written))):
        choice = chosen[each.row - 1]
        senses = _senses(each, lexemes, notes.properties, wordlist)
        signs.append(SourceSign(None, each.constants, {one.key: Sense(one, 0) for one in senses}, each.row))
        # The entry of a name's first word does not speak for the rest.
        is_other = " " in each.word or (each.kinds[0], choice.word.upos) in _RECAST
        if each.is_written and choice.entry and not is_other:
            choices[index] = choice
    properties = {each: tuple(notes.properties[each].items()) for sign in signs for each in sign.constants}
    is_command = notes.properties[top].get("TENSE") == "untensed"
    force = "question" if lattice.forces == ("question",) else "command" if is_command else "statement"
    return Reading(0, force, top, None, signs, properties, sentence), choices


def is_conditional(choice: Choice) -> bool:
    return choice.statement is not None and isinstance(choice.statement.instruction, If)


def is_copula(choice: Choice) -> bool:
    """A passive's auxiliary has no sign, unless a rule selects a target for it: la puerta está cerrada."""
    return choice.word.deprel == "aux:pass" and bool(choice.target) and is_conditional(choice)


def _is_part_of_another(choice: Choice, chosen: Sequence[Choice]) -> bool:
    """A preposition that a verb absorbs keeps its sign, as its object has to go somewhere."""
    word = choice.word
    if choice.target != "" or choice.decided_by in (None, word.id):
        return False
    return word.relation != "case" or word.head == choice.decided_by or chosen[word.head - 1].target == ""


def _senses(
    wanted: Predication, lexemes: Sequence[Lexeme], properties: Mapping[int, Mapping[str, str]], wordlist: Wordlist
) -> list[Lexeme]:
    own = [each for each in lexemes if fold(each.text) == fold(wanted.word)]
    for kind in wanted.kinds:
        if found := [each for each in own if _fits(each, kind, wanted, properties[wanted.constants[0]])]:
            return found
    key = wanted.word, wanted.kinds[-1]
    if key not in wordlist.default_lexemes:
        sign = sign_of_kind(wanted.word, wanted.kinds[-1], wordlist.linker)
        wordlist.default_lexemes[key] = lexeme_of(sign, wordlist.vocabulary)
    return [wordlist.default_lexemes[key]]


def _fits(lexeme: Lexeme, kind: str, wanted: Predication, known: Mapping[str, str]) -> bool:
    sign = lexeme.structure
    type_, _, more = kind.partition(", ")
    variables = [sign.at(*path) for path in arguments(sign)]
    if not is_a(sign.type, type_) or len(set(variables)) != len(wanted.constants) - 1 or sign.text("CAT", "PREP3"):
        return False
    if type_ == "dverb-sign" and bool(more) != bool(variables[-1] and variables[-1].type == EVENT):
        return False
    if type_ == "tverb-sign" and is_a(sign.type, "copula-sign"):
        return False
    words = words_of(lexeme.sign.language)
    meet = words.grammar.types.hierarchy.meet
    return all(meet(value, known.get(feature, value)) for feature, value in lexeme.stated(words))


def spare_link(sign: SourceSign, sentence: Sentence, offer: Offer, wordlist: Wordlist) -> Link:
    """To the word's translation as another part of speech, which a tagger's slip calls for, or else to itself."""
    lexeme, word = sign.first.lexeme, sentence.words[sign.row - 1]
    form = lexeme.text if " " in lexeme.text else word.form
    words = () if word.upos == "PROPN" else (fold(lexeme.text), fold(form), fold(word.lemma))
    others = (each for each in offer.pairings if not each.source[1:] and fold(each.source[0].lexeme.text) in words)
    other = next((each.link for each in others if not each.link.rules and len(each.link.sides[1]) == 1), None)
    if (key := (other, form, lexeme.key)) not in wordlist.selected_links:
        members, linker = [Member(lexeme.sign, (), False, True)], wordlist.linker
        link = other and link_to(members, (), Target(_as_kind(other, lexeme), "", "", ""), other.stored, linker)
        wordlist.selected_links[key] = link or unchanged_link(lexeme.sign, form, linker)
    found = wordlist.selected_links[key]
    assert found
    return found


def _as_kind(link: Link, lexeme: Lexeme) -> str:
    """A verb's translation serves as an adjective in its participle."""
    sign = link.head(1).sign
    inflector = inflector_of(sign.language)
    if not (inflector and is_a(sign.structure.type, VERB) and is_a(lexeme.structure.type, "adjective")):
        return sign.word
    verb = inflector.without_pronoun(sign.word) or sign.word
    return inflector.inflect(verb, "VERB", "Tense=Past|VerbForm=Part") or sign.word
