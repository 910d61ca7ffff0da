"""What lint says of an SEF entry's flow: selectors that are never reached, and words that get no target."""

from collections.abc import Iterator, Sequence

from translator.errors import quoted
from translator.sef.compiler import takes
from translator.sef.frames import ANYTHING, Frame, is_tested
from translator.sef.table import table
from translator.sef.terms import Doubt, Term, terms_in
from translator.text import fold


def doubts_about(frames: Sequence[Frame]) -> Iterator[Doubt]:
    for index, frame in enumerate(frames):
        if not frame.selectors:
            yield Doubt(
                frame.span, "This source element has no transfer element, and gives no target.", "Add < t(word)"
            )
        elif any(_hides(earlier, frame) for earlier in frames[:index]):
            message = "This is never reached: an earlier source element takes all that it does."
            yield Doubt(frame.span, message, "Move it up, with a test or an obligatory slot to tell it apart.")
        default = next((at for at, each in enumerate(frame.selectors) if not is_tested(each)), len(frame.selectors))
        for selector in frame.selectors[default + 1 :][:1]:
            message = f"This is never reached: {quoted(frame.selectors[default].target)} has no test."
            yield Doubt(selector.span, message, "Move it up. Alternatives in a test need brackets: (human | animal)")
    last = {frame.category.category: frame for frame in frames if frame.selectors}
    for category, frame in last.items():
        if not any(each.has_default or _covers_its_slot(each) for each in frames if each.category.category == category):
            message = "The word gets no target where no test holds."
            yield Doubt(frame.selectors[-1].span, message, "Add a last selector without a test: | word")


def _hides(earlier: Frame, later: Frame) -> bool:
    if earlier.category.category != later.category.category or not earlier.has_default:
        return False
    if any(term.keyword not in ANYTHING for term in (terms_in(earlier.subject) if earlier.subject else ())):
        return False
    required = [set(slot.complements) for slot in later.slots if slot.is_obligatory]
    return all(takes(earlier.complements, each) for each in later.complements) and all(
        not slot.restrictions and (not slot.is_obligatory or any(each <= set(slot.complements) for each in required))
        for slot in earlier.slots
    )


def _covers_its_slot(frame: Frame) -> bool:
    """As in v(p1(of|in)) with a selector for each preposition, which needs no default."""
    tests = [terms for each in frame.selectors if each.test and len(terms := _said(terms_in(each.test))) == 1]
    tested = {
        (table().tests.get(term.keyword), fold(word.name))
        for (term,) in tests
        for argument in term.arguments
        for word in terms_in(argument)
    }
    obligatory = (slot for slot in frame.slots if slot.is_obligatory and slot.words)
    return any(all((slot.kind.filled, word) in tested for word in slot.words) for slot in obligatory)


def _said(terms: list[Term]) -> list[Term]:
    return [term for term in terms if term.keyword not in ANYTHING]
