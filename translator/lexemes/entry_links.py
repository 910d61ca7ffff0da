"""Links that nobody wrote: from a word to an entry's target, and from a name or a number to itself."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from translator.errors import Span
from translator.items.source import StoredItem
from translator.items.targets import Target
from translator.morphology.inflection import inflector_of
from translator.reversible.grammar import grammar_of, has_grammar
from translator.semantics.verb_frames import frames_of
from translator.signs import syntax
from translator.signs.descriptions import IllFormed
from translator.signs.hierarchy import string_type
from translator.signs.notation import read_restrictions
from translator.signs.structures import Node
from translator.transfer.core import EVENT, NOUN, ORTH, SIGN, VERB, arguments, is_a, shared_types
from translator.transfer.defaults import Clues, default_sign, ends_like_a_verb, settings
from translator.transfer.linker import Linker
from translator.transfer.links import Link, Member
from translator.transfer.signs import Sign
from translator.transfer.vocabulary import Vocabulary

NAME, NUMERAL = "proper-name", "numeral"
# Of a word that is a name only in the source language, as a language or a month is.
_MASS = "mass-noun"
_NOWHERE = Span(0, 0)
_BARE_LINK = syntax.LinkSyntax(((), ()), None, (), _NOWHERE)
_OPEN_CATEGORIES = ("NOUN", "VERB", "ADJ", "ADV")
_BY_VARIABLES = {2: "iverb-sign", 3: "tverb-sign", 4: "dverb-sign"}
# A target is of the first of these classes that its word is, or else of the word's very type.
_CLASSES = (NOUN, "iverb-sign", "copula-sign", "tverb-sign")


def signs_for(word: str, category: str, linker: Linker, side: int) -> list[Sign]:
    """The word's signs of one part of speech: those that are stored, else defaults."""
    vocabulary = linker.vocabularies[side]
    kinds = [NAME] if category == "NOUN" and word[:1].isupper() else settings()["entries"].get(category, [])
    cats = {shared_types().constraint(each).arcs["CAT"].type for each in kinds}
    stored = [each for each in vocabulary.signs_of(word) if each.word == word]
    if own := [each for each in stored if any(is_a(each.structure.arcs["CAT"].type, cat) for cat in cats)]:
        return own
    if category == "VERB":
        frames = sorted(frames_of(word, vocabulary.language) & settings()["verb_frames"].keys())
        kinds = list(dict.fromkeys(settings()["verb_frames"][each] for each in frames)) or kinds
    signs = []
    for kind in kinds:
        with suppress(IllFormed):
            signs.append(linker.member(syntax.Member(word, _NOWHERE, read_restrictions(kind), is_head=True), side).sign)
    return signs


def categories_for(word: str, target: str, languages: tuple[str, str]) -> list[str]:
    """For an entry that names no part of speech."""
    inflector = inflector_of(languages[0])
    known = [each for each in _OPEN_CATEGORIES if inflector and inflector.knows(word, each)]
    is_verb = ends_like_a_verb(target, languages[1])
    return [each for each in known if is_verb in (None, each == "VERB")] or known or ["VERB" if is_verb else "NOUN"]


def links_between(
    word: str, categories: Iterable[str], target: Target, stored: StoredItem, linker: Linker
) -> list[Link]:
    """One for each sign of the word that is of one of these parts of speech."""
    signs = (sign for each in sorted(categories) for sign in signs_for(word, each, linker, 0))
    return list(filter(None, (link_to([Member(sign, (), False, True)], (), target, stored, linker) for sign in signs)))


def other_uses(link: Link, written: syntax.LinkSyntax, linker: Linker) -> list[Link]:
    """A link of two words that nothing describes says no more than an entry, so it serves in each use of its word."""
    members = [member for side in written.sides for member in side]
    if members[2:] or written.type or written.statements or written.arcs:
        return []
    heads = link.head(0).sign, link.head(1).sign
    if any(each.stored for each in heads) or any(each.restrictions or each.rules or each.variables for each in members):
        return []
    categories = categories_for(heads[0].word, heads[1].word, (heads[0].language, heads[1].language))
    uses = links_between(heads[0].word, categories, Target(heads[1].word, "", "", ""), link.stored, linker)
    others = (each for each in uses if not is_a(heads[0].structure.type, each.head(0).sign.structure.type))
    return [replace(each, exceptions=link.exceptions) for each in others]


def link_to(
    members: Sequence[Member], variables: tuple[str, ...], target: Target, stored: StoredItem, linker: Linker
) -> Link | None:
    """`members` are the entry's word and any that it absorbs. `variables` are the target's; a plain link has none."""
    head = members[0].sign
    count = len(variables or arguments(head.structure))
    kind = next((each for each in _CLASSES if is_a(head.structure.type, each)), head.structure.type)
    if count != len(arguments(head.structure)) and is_a(kind, VERB):
        kind = _BY_VARIABLES.get(count, kind)
    if kind == NAME and target.text[0].islower():
        kind = _MASS
    details = list(_details(target, kind, count, linker.vocabularies[1].language))
    clues = Clues(shared_types().constraint(SIGN), partner=head, translation=(head.word, head.language))
    events = (
        path[-1:] for path in arguments(head.structure)[1:] if (each := head.structure.at(*path)) and each.type == EVENT
    )
    kinds = [syntax.Restriction((), kind, _NOWHERE), *(syntax.Restriction(each, EVENT, _NOWHERE) for each in events)]
    senses = (each for each in linker.vocabularies[1].signs_of(target.text) if is_a(each.structure.type, kind))
    name = next((each.name for each in senses if each.word == target.text), target.text)
    # What an entry says beside its target may not fit the target's own sign, which then counts for more.
    for restrictions in (details, []):
        with suppress(IllFormed):
            written = syntax.Member(name, _NOWHERE, (*kinds, *restrictions), variables=variables, is_head=True)
            sides = tuple(members), (linker.member(written, 1, clues),)
            return Link(*linker.joined(sides, _BARE_LINK, shows_rules=True), stored)
    return None


def sign_of_kind(word: str, kind: str, linker: Linker, side: int = 0) -> Sign:
    """Its stored sign, if that is of this kind, else a default one."""
    written = syntax.Member(word, _NOWHERE, read_restrictions(kind), is_head=True)
    try:
        return linker.member(written, side).sign
    except IllFormed:
        return default_sign(written, linker.vocabularies[side].language, Clues(shared_types().constraint(SIGN)))


def unchanged_link(sign: Sign, form: str, linker: Linker) -> Link:
    """From a sign of either language to one like it that is spelt `form`. The link is in no layer."""
    signs = (sign if each.language == sign.language else _twin(sign, form, each) for each in linker.vocabularies)
    source, target = ((Member(each, (), False, True),) for each in signs)
    return Link(*linker.joined((source, target), _BARE_LINK, True), StoredItem("link", f"{form} / {form}", "", ""))


def _twin(sign: Sign, form: str, vocabulary: Vocabulary) -> Sign:
    """A name may have a sign of its own in the other language, for its gender."""
    stored = vocabulary.sign(form)
    if stored and is_a(sign.structure.type, NAME) and is_a(stored.structure.type, NAME):
        return stored
    spelt = Node(sign.structure.type, sign.structure.arcs | {ORTH[0]: Node(string_type(form), {})})
    return Sign(form, vocabulary.language, spelt)


def _details(target: Target, kind: str, variables: int, language: str) -> Iterator[syntax.Restriction]:
    if kind in (NOUN, NAME, _MASS) and (gender := settings()["entry_genders"].get(target.gender)):
        yield syntax.Restriction((), gender, _NOWHERE)
    marker = target.frame.partition(",")[0].strip()
    governed = grammar_of(language).setting("governed") if has_grammar(language) else []
    if is_a(kind, VERB) and variables > 2 and marker in governed:
        yield syntax.Restriction((f"PREP{variables}",), string_type(marker), _NOWHERE)
