"""Why a step failed, in a lexicographer's words."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

from translator.errors import quoted
from translator.grammar.work import Work
from translator.languages import language
from translator.lexemes.lattice import Lattice
from translator.lexemes.reading import Analysis, Reading
from translator.lexemes.wordlist import Wordlist
from translator.reversible.chart import Chart, Edge, Miss
from translator.reversible.forest import Forest
from translator.reversible.generation import bits
from translator.text import fold
from translator.translation.matches import Match
from translator.translation.realization import Generation
from translator.translation.results import Failure

Place = TypeVar("Place", bound=Hashable)
# A clash nearer to the root than this only says that two phrases are of kinds that never combine.
_TELLING_DEPTH = 2


def of_analysis(analysis: Analysis, lattice: Lattice, code: str) -> Failure:
    name = language(code).name
    if analysis.unknown:
        words = tuple(dict.fromkeys(each.text for each in analysis.unknown))
        return Failure("analysis", f"{_listed(words)} no sign, link or entry.", "Add a link for it.", words)
    spans = {
        edge: frozenset(range(*edge.place)) for edge in analysis.chart.edges.values() if max(edge.place) <= lattice.end
    }
    cause = _nearest_miss(analysis.chart, lambda edge: spans.get(edge, frozenset()))
    hint = "Check its agreement and word order. The grammar may also lack this construction."
    return Failure("analysis", f"The {name} grammar has no analysis of the sentence. {cause}".strip(), hint)


def of_transfer(reading: Reading, matches: Sequence[Match], wordlist: Wordlist) -> Failure:
    taken = {index for each in matches for index in (*each.signs, *each.absorbed)}
    left = [sign.first.lexeme for index, sign in enumerate(reading.signs) if index not in taken]
    words = tuple(dict.fromkeys(each.text for each in left))
    for stored, fault in wordlist.pairings.faults.items():
        if any(fold(each) in fold(stored.key).split() for each in words):
            return Failure("transfer", f"The link {quoted(stored.key, 80)} is faulty. {fault}", "Correct it.", words)
    if not words:
        message = "Each word has a link, but no set of them takes each word exactly once and finds its context signs."
        return Failure("transfer", message, "Add a link for a word that has one only together with others.")
    kinds = " and ".join(dict.fromkeys(each.structure.type for each in left))
    return Failure(
        "transfer", f"{_listed(words)} no link here, as {kinds}.", "Add a link, or an entry with a target.", words
    )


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
    if not (cause := _nearest_miss(chart, lambda edge: frozenset(bits(edge.place.signs)))):
        largest = max(chart.edges.values(), key=lambda each: each.place.signs.bit_count())
        left = [each.lexeme.text for index, each in enumerate(signs) if not largest.place.signs >> index & 1]
        cause = f"No rule joins {quoted(_text(largest))} and {quoted(' '.join(left))}."
    return Failure("generation", f"The {name} grammar cannot build a sentence from the bag. {cause}", hint)


def _listed(words: Sequence[str]) -> str:
    return f"{', '.join(map(quoted, words))} {'have' if words[1:] else 'has'}"


def _nearest_miss(chart: Chart[Place], covered: Callable[[Edge[Place]], frozenset[int]]) -> str:
    """Of the pairs of phrases that no phrase holds both of, the one whose unification came furthest."""
    built = {covered(edge) for edge in chart.edges.values()}
    ranked: list[tuple[tuple[bool, int, int], Miss[Place]]] = []
    for miss in chart.misses:
        parts = list(map(covered, miss.daughters))
        whole = frozenset[int]().union(*parts)
        if all(parts) and (
            (not parts[1:] and miss.rule in chart.categories.grammar.roots) or not any(whole <= each for each in built)
        ):
            depth = len(miss.clash.path)
            ranked.append(((depth >= _TELLING_DEPTH and "BAR" not in miss.clash.path, len(whole), depth), miss))
    if not ranked:
        return ""
    rule, daughters, clash = max(ranked, key=lambda each: each[0])[1]
    phrases = " and ".join(quoted(_text(each), 60) for each in daughters)
    outcome = "do not combine" if daughters[1:] else "is no whole sentence"
    return f"{phrases} {outcome} by the rule {rule.title}: {clash}."


def _text(edge: Edge[Place]) -> str:
    best = next(Forest(Work(), permutations=False).derivations([edge]))
    return " ".join(each.form for each in best.leaves() if each.form)
