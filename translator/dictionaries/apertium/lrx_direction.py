"""Notices the rules of a pair's other direction. Nothing in an .lrx file names its languages."""

from collections.abc import Sequence

from translator.dictionaries.apertium.lrx_rules import Rule, Spec
from translator.dictionaries.apertium.tags import plain_lemma
from translator.dictionaries.language_names import described
from translator.dictionaries.reading import Question, Reading
from translator.dictionaries.sides import CLEAR_LEAD, leaning, spread
from translator.errors import SourceError


def check_direction(rules: Sequence[Rule], reading: Reading) -> None:
    """The words that rules match are their left side, and those that they select or remove are their right."""
    source, target = described(reading.source), described(reading.target)
    advice = "Rules cannot be turned round: import the pair's other .lrx file."
    if reading.source_side == "right":
        raise SourceError(f"With {source} on the right, these are rules from {target} to {source}.", hint=advice)
    if reading.source_side:
        return
    slots = {slot for rule in rules for way in rule.ways for slot in way}
    matched = _lemmas([spec for slot in slots for spec in slot.specs])
    chosen = _lemmas([slot.action.target for slot in slots if slot.action])
    if not matched or not chosen:
        return
    # Either side alone may be a few words that the other language has too.
    if leaning(matched, reading) < -CLEAR_LEAD and leaning(chosen, reading) > leaning(matched, reading) + CLEAR_LEAD:
        hint = f"{advice} If they do match words of {source}, say that it is on the left."
        raise Question(f"The rules seem to be from {target} to {source}.", "source_side", hint)


def _lemmas(specs: Sequence[Spec]) -> Sequence[str]:
    return spread(sorted({plain_lemma(spec.lemma) for spec in specs if spec.lemma}))
