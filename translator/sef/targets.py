"""What a selector puts: its target, the frame and gender that its target slots give, and absorbed prepositions."""

from collections.abc import Iterator

from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.rules import syntax
from translator.rules.attributes import FRAME, TARGET, TARGET_GENDER
from translator.sef.frames import ANYTHING, Frame, slot_term, unknown_slot, words_of
from translator.sef.table import condition, table
from translator.sef.terms import Expression, Selector, Term, operands, terms_in

_MARKER = "MARKER"


def puts_of(selector: Selector, frame: Frame, text: str) -> Iterator[syntax.Instruction]:
    written = operands(selector.slots, ".") if selector.slots else ()
    genders = [table().genders[each.keyword] for each in written if isinstance(each, Term) and _is_gender(each)]
    slots = [each for each in written if not _is_gender(each)]
    if slots:
        governed = [found for each in slots for found in _governed(each, text)]
    else:
        governed = [slot.kind.frame for slot in frame.slots]
    span = selector.slots.span if selector.slots else selector.target_span
    pairs = [_pair(TARGET, [selector.target], selector.target_span)]
    for attribute, values in ((FRAME, list(filter(None, governed))), (TARGET_GENDER, genders)):
        if values:
            pairs.append(_pair(attribute, values, span))
    yield syntax.Put(syntax.CURRENT_NODE, tuple(pairs), Span(selector.target_span.start, selector.span.end))
    has_preposition = any(_has_marker(terms_in(each)[0]) for each in slots)
    for place, slot in enumerate(frame.slots):
        # Without a target slot to stand for it, a preposition is left to its own entry.
        if slot.kind.marker and slot.words and (slot.kind.is_part or has_preposition or place < len(slots)):
            absorb = syntax.Put(_MARKER, (_pair(TARGET, [""], slot.span),), slot.span)
            yield syntax.If(condition(slot.kind.marker, slot.span, _MARKER, slot.words), (absorb,), ())


def _pair(attribute: str, values: list[str], span: Span) -> syntax.Pair:
    return syntax.Pair(attribute, tuple(syntax.Value(value, True, span) for value in values), span)


def _is_gender(written: Expression) -> bool:
    return isinstance(written, Term) and written.keyword in table().genders


def _has_marker(term: Term) -> bool:
    found = table().slot(term.keyword)
    return bool(found and found[0].marker)


def _governed(written: Expression, text: str) -> list[str]:
    """One target slot as FRAME shows it: acc, aus, auf+acc."""
    term, marks = slot_term(written, text)
    cases = table().cases
    if term.quoted or term.keyword in ANYTHING:
        return [term.name] if term.quoted else []
    if term.keyword in cases:
        return [cases[term.keyword]]
    if not (found := table().slot(term.keyword)):
        raise unknown_slot(term, text, *cases, *table().genders)
    kind = found[0]
    suffix = "".join(f"+{_case(each, text)}" for each in marks)
    if kind.marker:
        suffix = "".join(f"+{_case(each, text)}" for each in term.arguments[1:]) + suffix
        return [word + suffix for word in words_of(term._replace(arguments=term.arguments[:1]), text)]
    inside = (each.keyword for argument in term.arguments for each in terms_in(argument))
    case = next((cases[each] for each in inside if each in cases), kind.frame)
    return [case + suffix] if case else []


def _case(written: Expression, text: str) -> str:
    cases = table().cases
    if isinstance(written, Term) and written.keyword in cases:
        return cases[written.keyword]
    shown = text[written.span.start : written.span.end]
    hint = did_you_mean(shown, cases) or f"There are {', '.join(cases)}."
    raise SourceError.at(text, written.span, f"{quoted(shown)} is not a case.", hint)
