"""Why a step failed, in a lexicographer's words."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache
from itertools import islice
from typing import TypeVar

from translator.errors import quoted
from translator.grammar.work import Work
from translator.languages import language
from translator.lexemes.reading import Analysis, Reading
from translator.lexemes.wordlist import Offer, Wordlist
from translator.reversible.chart import Chart, Edge
from translator.reversible.forest import Forest
from translator.reversible.generation import bits
from translator.signs.unifier import Clash
from translator.text import fold
from translator.translation.matches import Match
from translator.translation.realization import Generation
from translator.translation.results import Failure

Place = TypeVar("Place", bound=Hashable)
# A clash at one of these only says that two phrases are of kinds that never combine.
_KINDS = frozenset(
    (each,) for each in ("HEAD", "BAR", "MOD", "COMPS", "SUBJ", "MARK", "VF", "INDEX", "IN", "OUT", "WH")
)
_MOST_ATTEMPTS, _MOST_UNIFIED = 100_000, 400

NO_COVER = Failure(
    "transfer",
    "Each word has a link, but no set of them takes each word exactly once and finds its context signs.",
    "Add a link for a word that has one only together with others.",
)


def of_analysis(analysis: Analysis, code: str, guessed: Sequence[str]) -> Failure:
    """`guessed` are words without a link, which the analysis had to give signs of its own."""
    name = language(code).name
    if analysis.unknown:
        words = tuple(dict.fromkeys(each.text for each in analysis.unknown))
        return Failure("analysis", f"{_listed(words)} no sign, link or entry.", "Add a link for it.", words)
    if guessed:
        return Failure(
            "analysis", f"{_listed(guessed)} no link or entry.", "Add one, or check the spelling.", tuple(guessed)
        )
    spans = {
        edge: frozenset(range(*edge.place))
        for edge in analysis.chart.edges.values()
        if max(edge.place) <= analysis.lattice.end
    }
    cause = _nearest_miss(analysis.chart, lambda edge: spans.get(edge, frozenset()), largest=True)
    hint = "Check its agreement and word order. The grammar may also lack this construction."
    return Failure("analysis", f"The {name} grammar has no analysis of the sentence. {cause}".strip(), hint)


def of_transfer(reading: Reading, matches: Sequence[Match], offer: Offer, wordlist: Wordlist) -> Failure:
    taken = {index for each in matches for index in (*each.signs, *each.absorbed)}
    left = [sign.first.lexeme for index, sign in enumerate(reading.signs) if index not in taken]
    if not (words := tuple(dict.fromkeys(each.text for each in left))):
        return NO_COVER
    for stored, fault in wordlist.pairings.faults.items():
        if any(fold(each) in fold(stored.key).split() for each in words):
            return Failure("transfer", f"The link {quoted(stored.key, 80)} is faulty. {fault}", "Correct it.", words)
    message = f"{_listed(words)} no link as {' and '.join(dict.fromkeys(each.structure.type for each in left))}."
    others = (each.link for each in offer.pairings if any(unit.lexeme.text in words for unit in each.source))
    if link := next(others, None):
        name = quoted(f"{link.source} / {link.target}", 80)
        message += f" The link {name} does not fit: it needs other words, variables or context signs."
    return Failure("transfer", message, "Add a link, or an entry with a target.", words)


def of_generation(generation: Generation, code: str) -> Failure:
    signs, name = generation.bag.signs, language(code).name
    hint = "Check the types of these signs, and the variables of their links."
    for index, clash in generation.formless.items():
        lexeme = signs[index].lexeme
        cause = (
            f"it has no such form: {clash}"
            if clash
            else f"as {lexeme.structure.type}, it has no frame for its constants"
        )
        return Failure(
            "generation", f"The {name} grammar cannot use {quoted(lexeme.text)}: {cause}.", hint, (lexeme.text,)
        )
    chart = generation.chart
    largest = max(chart.edges.values(), key=lambda each: each.place.signs.bit_count())
    stray = tuple(each.lexeme.text for index, each in enumerate(signs) if not largest.place.signs >> index & 1)
    cause = _nearest_miss(chart, lambda edge: frozenset(bits(edge.place.signs)), largest=False)
    cause = cause or f"No rule joins {quoted(_text(largest))} and {quoted(' '.join(stray))}."
    return Failure("generation", f"The {name} grammar cannot build a sentence from the bag. {cause}", hint, stray)


def _listed(words: Sequence[str]) -> str:
    return f"{', '.join(map(quoted, words))} {'have' if words[1:] else 'has'}"


def _nearest_miss(chart: Chart[Place], covered: Callable[[Edge[Place]], frozenset[int]], *, largest: bool) -> str:
    """Two phrases that no phrase holds both of, and at best two whose kinds would combine."""
    built = {covered(edge) for edge in chart.edges.values()}
    is_built = cache(lambda whole: any(whole <= each for each in built))
    unbuilt = []
    for rule, daughters in islice(chart.attempts(), _MOST_ATTEMPTS):
        parts = list(map(covered, daughters))
        whole = frozenset[int]().union(*parts)
        if all(parts) and not (parts[1:] and is_built(whole)):
            unbuilt.append((-len(whole) if largest else len(whole), rule, daughters))
    clashes = []
    for _, rule, daughters in sorted(unbuilt, key=lambda each: each[0])[:_MOST_UNIFIED]:
        if isinstance(clash := chart.combined(rule, *daughters), Clash):
            clashes.append((rule, daughters, clash))
    if not clashes:
        return ""
    rule, daughters, clash = min(clashes, key=lambda each: each[2].path[-1:] in _KINDS)
    phrases = " and ".join(quoted(_text(each), 60) for each in daughters)
    outcome = "do not combine" if daughters[1:] else "is no whole sentence"
    return f"{phrases} {outcome} by the rule {rule.title}: {clash}."


def _text(edge: Edge[Place]) -> str:
    best = next(Forest(Work(), permutations=False).derivations([edge]))
    return " ".join(each.form for each in best.leaves() if each.form)
