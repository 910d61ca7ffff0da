"""What a lexicon has for the words of a sentence."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from copy import copy
from typing import NamedTuple

from translator import limits
from translator.errors import Span
from translator.items.kinds import Entry, lookup_of
from translator.items.notation import parse_item
from translator.items.source import StoredItem, TargetSource
from translator.items.targets import Target, targets_of
from translator.lexemes.entry_links import (
    NAME,
    NUMERAL,
    categories_for,
    links_between,
    sign_of_kind,
    signs_for,
    unchanged_link,
)
from translator.lexemes.lattice import Lattice
from translator.lexemes.lexeme import Lexeme, lexeme_of
from translator.lexemes.pairings import Pairing, Pairings
from translator.lexicon import Heading, Lexicon
from translator.morphology.inflection import inflector_of
from translator.morphology.orthography import Token
from translator.reversible.grammar import grammar_of
from translator.semantics.vocabulary import COMMON_GIVEN_NAME, vocabulary_of
from translator.signs.descriptions import IllFormed
from translator.signs.syntax import RuleUse
from translator.text import fold, pieces, searchable
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.core import INFLECTION, is_a
from translator.transfer.defaults import settings
from translator.transfer.links import Link
from translator.transfer.signs import Sign

_DERIVATION_DEPTH = 2
_LONGEST_HEADWORD = 5
_GUESSED = ("NOUN", "VERB", "ADJ")


class Offer(NamedTuple):
    """`words` are all that the sentence's words may come from, searchable.

    A formula is an entry of several words that is of no category that the grammar has, such as a greeting.
    """

    pairings: Sequence[Pairing]
    words: frozenset[str]
    has_entries: bool
    has_formula: bool = False


class _Word(NamedTuple):
    """What one written word may be a form of, and what those may be derived from."""

    analyses: Sequence[tuple[str, str]]
    bases: Sequence[str]
    searchable: frozenset[str]


class Wordlist:
    """A view of one snapshot, like the lexicon. With `reverse`, sentences are of the lexicon's target language."""

    def __init__(self, lexicon: Lexicon, reverse: bool) -> None:
        self.lexicon = lexicon
        self.side = int(reverse)
        self.language = (lexicon.target if reverse else lexicon.source).code
        grammar, inflector = grammar_of(self.language), inflector_of(self.language)
        assert inflector
        self._inflector = inflector
        self._governed = grammar.setting("governed")
        self._understood = frozenset(map(searchable, grammar.setting("understood")))
        self._unwritten = frozenset(map(searchable, (*self._governed, *grammar.setting("unwritten"))))
        self._start_afresh()

    def over(self, lexicon: Lexicon) -> "Wordlist":
        """For a lexicon with the same signs, links and their rules. The two share what they learn, so one thread."""
        other = copy(self)
        other.lexicon, other._targeting = lexicon, {}
        return other

    def words_of(self, lattice: Lattice) -> frozenset[str]:
        """The `words` of its offer, which take much less time than the links."""
        return self._written_words(lattice) | self._unwritten

    def forget_if_full(self) -> None:
        """Between sentences. It keeps memory flat over a stream of any length."""
        if len(self._words) > limits.REMEMBERED_WORDS:
            self._start_afresh()

    def offer(self, lattice: Lattice) -> Offer:
        words = self._written_words(lattice)
        known = [self._words[each] for each in lattice.by_word]
        links = self.pairings.stored(words, self._unwritten)
        headings = [] if self.side else list(self._entries(lattice, known))
        # An entry's default target stands in until the entry has run.
        defaults = ((each, target) for each in headings for target in targets_of(each.found().entry)[:1])
        for heading, target in self._entries_back(words, links) if self.side else defaults:
            links += self._links_of(heading, target)
        words |= self._unwritten
        formulas = (
            each for each in headings if each.pieces[1:] and each.category not in (None, *settings()["entries"])
        )
        return Offer(list(self.pairings.expanded(links, words)), words, bool(headings), any(formulas))

    def with_unchanged(self, offer: Offer, lattice: Lattice, unknown: Sequence[Token]) -> Offer:
        """Figures and names that have no link translate as themselves. Names in a row may be one."""
        wanted: list[tuple[str, str]] = []
        name: list[str] = []
        for token in lattice.tokens:
            name = [*name, token.text] if token in unknown and self._is_name(token, lattice) else []
            wanted += ((" ".join(name[start:]), NAME) for start in range(len(name))[-_LONGEST_HEADWORD:])
            wanted += [(token.text, NUMERAL)] if token in unknown and token.text[0].isdigit() else []
        for key in wanted:
            if key not in self._identities:
                self._identities[key] = unchanged_link(sign_of_kind(*key, self.linker, self.side), key[0], self.linker)
        links = [self._identities[each] for each in dict.fromkeys(wanted)]
        return offer._replace(pairings=[*offer.pairings, *self.pairings.expanded(links, offer.words)])

    def unlinked(self, lattice: Lattice, offer: Offer) -> Iterator[Lexeme]:
        """Stored and guessed signs, with which a sentence gets as far as the word that has no link."""
        linked = {unit.lexeme.lemma for each in offer.pairings for unit in each.source}
        for word in lattice.by_word:
            analyses = self._words[word].analyses
            is_linked = not linked.isdisjoint(dict(analyses))
            if (word, is_linked) not in self._unlinked:
                signs = [sign for lemma in dict(analyses) for sign in self.vocabulary.signs_of(lemma)]
                guesses = self._guesses(word, is_known=is_linked or bool(signs))
                signs += (sign for each in guesses for sign in signs_for(*each, self.linker, self.side))
                signs += [derived for sign in signs for derived in self._conversions(sign)]
                self._unlinked[word, is_linked] = [lexeme_of(sign, self.vocabulary) for sign in signs]
            yield from self._unlinked[word, is_linked]

    def _conversions(self, sign: Sign) -> Iterator[Sign]:
        """What the lexical rules that keep a spelling make of it."""
        for name, rule in self.vocabulary.written_rules.items():
            with suppress(IllFormed):
                yield from [] if rule.spelling else [self.vocabulary.derived(sign, RuleUse(name, "", Span(0, 0)))]

    def _guesses(self, word: str, is_known: bool) -> list[tuple[str, str]]:
        """Lemmas with their categories: those that the tables have, else the likeliest of each open class."""
        analyses = self._words[word].analyses
        guesses = [each for each in analyses if self._inflector.knows(*each)]
        if not guesses and not is_known and word.isalpha():
            likeliest = {upos: lemma for lemma, upos in reversed(analyses)}
            guesses = [(likeliest[upos], upos) for upos in _GUESSED if upos in likeliest]
        return guesses + [(word, "PREP")] * (word in self._governed)

    def _start_afresh(self) -> None:
        bilexicon = Bilexicon(self.lexicon.items, self.lexicon.source.code, self.lexicon.target.code)
        self.linker = bilexicon.linker
        self.vocabulary = self.linker.vocabularies[self.side]
        self.pairings = Pairings(bilexicon, self.side)
        self.selected_links: dict[Hashable, Link | None] = {}
        self.default_lexemes: dict[tuple[str, str], Lexeme] = {}
        self._words: dict[str, _Word] = {}
        self._unlinked: dict[tuple[str, bool], list[Lexeme]] = {}
        self._entry_links: dict[tuple[StoredItem, Target], list[Link]] = {}
        self._identities: dict[tuple[str, str], Link] = {}
        self._targeting: dict[str, list[tuple[Heading, Target]]] = {}

    def _written_words(self, lattice: Lattice) -> frozenset[str]:
        self._analyse([each for each in lattice.by_word if each not in self._words])
        return self._understood.union(*(self._words[each].searchable for each in lattice.by_word))

    def _analyse(self, words: Sequence[str]) -> None:
        """Signs are asked for in one request."""
        if not words:
            return
        spellings = [each.spelling for each in self.vocabulary.rules if each.spelling]
        derivations = [each.spelling for each in self.vocabulary.rules if not is_a(each.structure.type, INFLECTION)]
        analyses = {word: [(word, "X"), *self._inflector.lemmas(word)] for word in words}
        self.vocabulary.load(lemma for each in analyses.values() for lemma, _ in each)
        spelt = self.vocabulary.spelt(words)
        for word, found in analyses.items():
            bases = dict.fromkeys(lemma for lemma, _ in found)
            bases |= dict.fromkeys(base for each in spellings for base, form in each.irregular if form == word)
            bases |= dict.fromkeys(base for lemma in list(bases) for base in self.vocabulary.origins(lemma))
            verbs = (lemma for lemma, upos in found if upos == "VERB")
            bases |= dict.fromkeys(each for lemma in verbs for each in self._inflector.with_pronoun(lemma))
            fresh = list(bases)
            for _ in range(_DERIVATION_DEPTH):
                fresh = [base for each in fresh for rule in filter(None, derivations) for base in rule.bases(each)]
                fresh = [base for base in dict.fromkeys(fresh) if base not in bases]
                bases |= dict.fromkeys(fresh)
            names = (name for name in spelt if word in fold(self.vocabulary.required_sign(name).word).split())
            terms = frozenset(each for base in (*bases, *names) for each in searchable(base).split())
            self._words[word] = _Word(found, list(bases), terms)

    def _entries(self, lattice: Lattice, known: Sequence[_Word]) -> Iterator[Heading]:
        lexicon, bases = self.lexicon, list(dict.fromkeys(base for each in known for base in each.bases))
        lexicon.preload(map(lookup_of, bases))
        spellings = [pieces(each) for each in bases]
        rows = [
            [pieces(lemma) for lemma in dict(self._words[fold(each.readings[0][0])].analyses)]
            for each in lattice.tokens
        ]
        for start, row in enumerate(rows):
            for following in rows[start + 1 : start + _LONGEST_HEADWORD]:
                row = [one + other for one in row if lexicon.begins_headword(one) for other in following]
                spellings += row
        headings = (heading for spelling in dict.fromkeys(spellings) for heading in lexicon.entries_spelled(spelling))
        # A dictionary has many names that are also common words.
        capitals = {pieces(each.text)[0][:3] for each in lattice.tokens if each.text[0].isupper()}
        return (each for each in headings if not each.headword.istitle() or each.pieces[0][:3] in capitals)

    def _entries_back(self, words: frozenset[str], links: Sequence[Link]) -> Iterator[tuple[Heading, Target]]:
        """No rule chooses among them on the way back, so a word that has a link of its own does without."""
        linked = {searchable(each.head(1).sign.word) for each in links if 1 in map(len, each.sides)}
        items = self.lexicon.items
        if isinstance(items, TargetSource) and (new := words - linked - self._unwritten - self._targeting.keys()):
            self._targeting |= {word: [] for word in new}
            for stored in items.targeting(new):
                entry = parse_item(stored.text)
                for target in targets_of(entry) if isinstance(entry, Entry) else ():
                    if (first := searchable(target.text).partition(" ")[0]) in new:
                        self._targeting[first].append((Heading.of(stored), target))
        found = (each for word in sorted(words - linked) for each in self._targeting.get(word, ()))
        return (each for each in found if (words | self._unwritten).issuperset(searchable(each[1].text).split()))

    def _links_of(self, heading: Heading, target: Target) -> list[Link]:
        if (heading.stored, target) not in self._entry_links:
            languages = self.lexicon.source.code, self.lexicon.target.code
            categories = heading.categories or categories_for(heading.headword, target.text, languages)
            links = links_between(heading.headword, categories, target, heading.stored, self.linker)
            self._entry_links[heading.stored, target] = links
        return self._entry_links[heading.stored, target]

    def _is_name(self, token: Token, lattice: Lattice) -> bool:
        """A first word has its capital anyway, so it must be a known name or no known word."""
        word = fold(token.readings[0][0])
        known = vocabulary_of(self.language)
        if not token.text[0].isupper() or (known and word in known.names.titles):
            return False
        if token is not lattice.tokens[0]:
            return True
        if self.vocabulary.sign(token.text) or (known and COMMON_GIVEN_NAME in known.names.labels(word)):
            return True
        return not any(self._inflector.knows(*each) for each in self._words[word].analyses)


# Gives the wordlist of a lexicon, in reverse or not. A server gives ones that earlier requests have filled.
Wordlists = Callable[[Lexicon, bool], Wordlist]
