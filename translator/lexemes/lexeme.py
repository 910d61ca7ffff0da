"""A sign as a grammar takes it: with its lemma, and with the markers and clitics that its link gives it."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from translator.errors import Span
from translator.grammar.packing import shape_of
from translator.morphology.inflection import Inflector, inflector_of
from translator.reversible.grammar import Grammar, Properties, grammar_of, has_grammar
from translator.reversible.words import Words
from translator.signs.descriptions import Builder, Equation, IllFormed
from translator.signs.hierarchy import string_type
from translator.signs.structures import Node, copy, first_paths
from translator.signs.syntax import RuleUse
from translator.transfer.core import INFLECTION, NOUN, ORTH, PRED, VERB, arguments, is_a, shared_types
from translator.transfer.defaults import settings, with_endings
from translator.transfer.links import Member
from translator.transfer.signs import Sign
from translator.transfer.vocabulary import Vocabulary

_MARKER, _CLITIC = "marker", "clitic"
_SUBJECT = 1
_OWNERS = ("lex-noun-sign", "verb-sign")


class Companion(NamedTuple):
    """A marker or a clitic, and the position of its variable among those of its verb."""

    sign: Sign
    position: int
    is_clitic: bool


@dataclass(frozen=True, eq=False)
class Lexeme:
    """Lexemes of one `key` are one sense of one word. `irregular` pairs features with the form that has them."""

    sign: Sign
    lemma: str
    structure: Node
    key: Hashable
    companions: tuple[Companion, ...]
    model: str
    irregular: tuple[tuple[str, str], ...]

    @property
    def text(self) -> str:
        return _uninflected(self.sign).word

    def stated(self, words: Words) -> Properties:
        """What a noun or a verb says of its own variable, such as that it is plural."""
        frames = words.frames(self.structure)
        if not frames or not any(is_a(self.structure.type, each) for each in _OWNERS):
            return ()
        return words.grammar.properties(frames[0].node.arcs[frames[0].variables[0]])


class Unit(NamedTuple):
    """A member of a link, with its companions folded in."""

    lexeme: Lexeme
    variables: tuple[str, ...]
    is_head: bool


def units_of(members: Sequence[Member], vocabulary: Vocabulary, others: Sequence[Member] = ()) -> tuple[Unit, ...]:
    """Of one side of a link, without its context signs. `others` are the members of the other side."""
    if not has_grammar(vocabulary.language):
        return ()
    grammar = grammar_of(vocabulary.language)
    uses = Counter(name for member in (*members, *others) for name in member.variables)
    own = [member for member in members if not member.is_context]
    verbs = [member for member in own if is_a(member.sign.structure.type, VERB)]
    companions: dict[Member, list[Companion]] = {}
    for member in list(own):
        kind = _companion_kind(member.sign, grammar)
        if kind and not member.is_head and all(uses[name] == 1 for name in member.variables[1:]):
            places = (
                (verb, at) for verb in verbs for at, name in enumerate(verb.variables) if name == member.variables[0]
            )
            verb, position = max(places, key=lambda each: each[1], default=(member, 0))
            if position > _SUBJECT or (position and kind == _CLITIC):
                companions.setdefault(verb, []).append(Companion(member.sign, position, kind == _CLITIC))
                own.remove(member)
    return tuple(
        Unit(lexeme_of(each.sign, vocabulary, each.variables, companions.get(each, ())), each.variables, each.is_head)
        for each in own
    )


def lexeme_of(
    sign: Sign, vocabulary: Vocabulary, variables: Sequence[str] = (), companions: Sequence[Companion] = ()
) -> Lexeme:
    grammar, inflector = grammar_of(sign.language), inflector_of(sign.language)
    assert inflector
    base = _uninflected(sign)
    # A lexical rule need not say which gender its output has.
    known = with_endings(base.structure, base.word, base.language) if base.step else base.structure
    lemma, builder = base.word, Builder(shared_types(), known)
    paths = arguments(base.structure)
    equations = [Equation(paths[at], paths[variables.index(name)]) for at, name in enumerate(variables)]
    if base is not sign:
        equations += (Equation(("CAT", name), value.type) for name, value in sign.structure.arcs["CAT"].arcs.items())
    if is_a(base.structure.type, VERB):
        lemma, framing = _framed(lemma, len(paths), companions, grammar, inflector)
        equations += framing
    builder.add_where_possible(equations)
    structure = _for_grammar(builder.result(), lemma if lemma in grammar.named_words else None, grammar)
    model = base.structure.text("CAT", "MODEL") or ""
    irregular = tuple(_corrections(base, vocabulary, inflector))
    return Lexeme(sign, lemma, structure, (lemma, shape_of(structure).key), tuple(companions), model, irregular)


def _uninflected(sign: Sign) -> Sign:
    while sign.step and is_a(sign.step.structure.type, INFLECTION):
        sign = sign.step.base
    return sign


def _companion_kind(sign: Sign, grammar: Grammar) -> str | None:
    """A default sign cannot tell that its word is a marker, so the grammar's lists count too."""
    if is_a(sign.structure.type, _MARKER) or sign.word in grammar.setting("governed"):
        return _MARKER
    return _CLITIC if is_a(sign.structure.type, _CLITIC) or sign.word in grammar.setting("unwritten") else None


def _framed(
    word: str, variables: int, companions: Sequence[Companion], grammar: Grammar, inflector: Inflector
) -> tuple[str, list[Equation]]:
    """The verb's lemma, and what its frames depend on. The first equation for a feature stands."""

    def marker(position: int, text: str) -> Equation:
        return Equation(("CAT", f"PREP{position + 1}"), string_type(text))

    equations = []
    for sign, position, is_clitic in companions:
        use = "reflexive-clitic" if position == _SUBJECT else "dative-clitic"
        equations.append(Equation(("CAT", "CLITIC"), use) if is_clitic else marker(position, sign.word))
    start, _, last = word.rpartition(" ")
    if start and variables > 2 and last in grammar.setting("governed"):
        word = start
        equations.append(marker(variables - 1, last))
    if plain := inflector.without_pronoun(word):
        word = plain
        equations.append(Equation(("CAT", "CLITIC"), "reflexive-clitic"))
    return word, [*equations, marker(2, ""), marker(3, "")]


def _for_grammar(sign: Node, word: str | None, grammar: Grammar) -> Node:
    """Without what only tells it from other words, so that words of one kind share their frames."""
    sign, types = copy(sign), shared_types()
    blank = types.hierarchy.string
    sign.arcs[ORTH[0]] = Node(string_type(word) if word else blank, {})
    sign.arcs[PRED[0]].arcs[PRED[1]] = Node(blank, {})
    sign.arcs["SENSE-ID"] = copy(types.constraint("sense-id"))
    for node in first_paths(sign):
        node.type = _renamed(node.type, grammar)
    return sign


def _renamed(name: str, grammar: Grammar) -> str:
    """An added greatest lower bound has another number among a grammar's types."""
    hierarchy = shared_types().hierarchy
    if name not in hierarchy.added:
        return name
    parents = (_renamed(each, grammar) for each in hierarchy.parents(name))
    return reduce(lambda one, other: grammar.types.hierarchy.meet(one, other) or one, parents)


def _corrections(sign: Sign, vocabulary: Vocabulary, inflector: Inflector) -> Iterator[tuple[str, str]]:
    """The forms that the lexicon gives, where the morphology would give others."""
    upos = "VERB" if is_a(sign.structure.type, VERB) else "NOUN" if is_a(sign.structure.type, NOUN) else ""
    for name, features in settings()["inflections"].items():
        with suppress(IllFormed):
            if upos and name in vocabulary.written_rules and ("VerbForm" in features) == (upos == "VERB"):
                spelling = vocabulary.rule(name).spelling
                forms = [each.spelling for each in vocabulary.blockers_of(sign.name, RuleUse(name, "", Span(0, 0)))]
                forms += (form for word, form in (spelling.irregular if spelling else ()) if word == sign.word)
                if forms and forms[0] != inflector.inflect(sign.word, upos, features):
                    yield features, forms[0]
