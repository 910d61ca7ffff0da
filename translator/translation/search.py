"""The search for one sentence's translations: readings, then covers, then sentences, the cheapest first."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from translator import limits
from translator.grammar.work import TooMuch, Work
from translator.lexemes.lattice import Lattice
from translator.lexemes.reading import Analysis, Reading, analysed
from translator.lexemes.wordlist import Wordlist
from translator.reversible.grammar import LAST_RESORT
from translator.reversible.words import words_of
from translator.robust.reading import is_copula
from translator.transfer.schemas import Schemas
from translator.translation import failures
from translator.translation.bags import Bag, bags
from translator.translation.covers import Cover, covers
from translator.translation.matches import Match, Matcher, with_special_cases
from translator.translation.realization import Realization, generated
from translator.translation.results import Discarded, Failure, Result, Translation
from translator.translation.selected import choices_in, ranked_matches
from translator.translation.steps import bracketed, steps_of, translation_of
from translator.translation.validation import contradicts, needs_commas, validated
from translator.trees.phrases import Tree

# So that the variants of the likeliest reading come before many readings that differ only in attachment.
_RANK_COST = 2
# Bags in a row that may add nothing, before the rest are taken to add nothing either.
_PATIENCE = 6


class _Found(NamedTuple):
    cost: int
    reading: Reading
    bag: Bag
    realization: Realization


class Search:
    """`tree` gives the parser's, where that will be used if the search fails. It then spares itself last resorts."""

    def __init__(
        self, text: str, wordlist: Wordlist, schemas: Schemas, target: str, tree: Callable[[], Tree] | None
    ) -> None:
        self._tree = tree
        self._text = text
        self._wordlist = wordlist
        self._schemas = schemas
        self._words = words_of(wordlist.language), words_of(target)
        self._work = Work(limits.TRANSLATION_STEPS, "The search")
        self._found: dict[str, _Found] = {}
        self._discarded: dict[str, Discarded] = {}
        self._failure: Failure | None = None

    def result(self) -> Result:
        try:
            self._search()
        except TooMuch as limit:
            self._failure = Failure("limit", str(limit), "Split the sentence, or take out some of its modifiers.")
        ranked = sorted(self._found.values(), key=lambda each: each.cost)[: limits.TRANSLATIONS]
        translations = [self._translation(each) for each in ranked if each.cost < ranked[0].cost + LAST_RESORT]
        discarded = list(self._discarded.values())[: limits.SHOWN_READINGS]
        return Result(self._text, translations, None if translations else self._failure, discarded)

    def _search(self) -> None:
        wordlist = self._wordlist
        lattice = Lattice(self._text, wordlist.language)
        if self._tree and needs_commas(self._text, self._tree):
            self._failure = Failure("analysis", "The grammar has no rule for what the commas set apart.")
            return
        guessed: list[str] = []
        for analysis in analysed(lattice, wordlist, self._work, last_resorts=not self._tree):
            guessed = list(dict.fromkeys(each.text for each in analysis.unknown)) or guessed
            if self._tree and analysis.offer.has_formula:
                self._failure = Failure("analysis", "The grammar has no category for one of the fixed expressions.")
                return
            candidates = sorted(self._covers(analysis), key=lambda each: each[0])
            self._generate(candidates, lattice)
            if self._found or candidates:
                return
        self._failure = self._failure or failures.of_analysis(analysis, wordlist.language, guessed)

    def _covers(self, analysis: Analysis) -> Iterator[tuple[int, Reading, Cover]]:
        cheapest = None
        uncovered: list[tuple[int, Reading, list[Match]]] = []
        for rank, reading in enumerate(islice(analysis.readings(), limits.READINGS)):
            if cheapest is not None and reading.cost >= cheapest + LAST_RESORT:
                break
            signs = validated(reading.signs, self._schemas)
            if isinstance(signs, str):
                self._discarded.setdefault(signs, Discarded(bracketed(reading), signs))
                continue
            reading = reading._replace(signs=signs)
            choices, chosen = choices_in(reading, analysis, self._wordlist)
            matches = ranked_matches(reading, choices, analysis.offer, self._wordlist, Matcher(reading, self._work))
            rows = [each.word for each in chosen]
            if self._tree and (any(map(is_copula, chosen)) or contradicts(reading, matches, rows, self._tree)):
                continue
            found = covers(with_special_cases(matches), len(signs), self._work)
            if found and cheapest is None:
                cheapest = reading.cost
            if not found:
                taken = {index for each in matches for index in each.signs}
                uncovered.append((reading.cost // LAST_RESORT * len(signs) + len(signs) - len(taken), reading, matches))
            yield from ((reading.cost + _RANK_COST * rank + each.cost, reading, each) for each in found)
        if uncovered and not (self._failure and self._failure.stage == "semantics"):
            _, reading, matches = min(uncovered, key=lambda each: each[0])
            failure = failures.of_transfer(reading, matches, analysis.offer, self._wordlist)
            self._failure = failure._replace(**steps_of(reading, _apart(matches), self._words)._asdict())
        elif self._discarded and not self._failure:
            reason = next(iter(self._discarded))
            hint = "Give the word the semantic type that it has here, or add a schema."
            self._failure = Failure("semantics", f"No reading is well-formed. {reason}", hint)

    def _generate(self, candidates: list[tuple[int, Reading, Cover]], lattice: Lattice) -> None:
        first_failure, idle, tried = None, 0, 0
        for cost, reading, cover in candidates:
            costs = sorted(each.cost for each in self._found.values())
            is_full = len(costs) >= limits.TRANSLATIONS and cost >= costs[limits.TRANSLATIONS - 1]
            most = _PATIENCE // 2 if self._tree and not costs else limits.BAGS
            if tried >= most or (costs and (is_full or idle >= _PATIENCE or cost >= costs[0] + LAST_RESORT)):
                break
            for bag in bags(reading, cover, *self._words):
                generation = generated(bag, self._words[1], self._work, thorough=not self._tree)
                before = len(self._found)
                if generation.limit:
                    raise generation.limit
                for each in generation.realizations(lattice.marks_for(bag.force)):
                    found = _Found(cost - cover.cost + generation.bag.cost + each.cost, reading, generation.bag, each)
                    self._found[each.text] = min(self._found.get(each.text, found), found, key=lambda one: one.cost)
                tried, idle = tried + 1, (idle + 1) * (0 < before == len(self._found))
                first_failure = first_failure or (reading, generation)
        if first_failure and not self._found:
            reading, generation = first_failure
            steps = steps_of(reading, generation.bag.cover.matches, self._words, generation.bag)
            failure = failures.of_generation(generation, self._words[1].grammar.language)
            self._failure = failure._replace(**steps._asdict())
        elif candidates and not self._found:
            _, reading, cover = candidates[0]
            self._failure = failures.NO_COVER._replace(**steps_of(reading, cover.matches, self._words)._asdict())

    def _translation(self, found: _Found) -> Translation:
        _, reading, bag, (_, text, derivation) = found
        return translation_of(text, reading, bag, [derivation], self._words)


def _apart(matches: list[Match]) -> list[Match]:
    """A choice of the matches that share no sign, longer ones first."""
    chosen: list[Match] = []
    for match in sorted(matches, key=lambda each: (-len(each.signs), each.cost)):
        if all(set(match.signs).isdisjoint(each.signs) for each in chosen):
            chosen.append(match)
    return sorted(chosen, key=lambda each: each.head)
