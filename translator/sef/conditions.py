"""Turns slots and tests into the conditions of the entry language."""

from collections.abc import Iterable, Iterator

from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.rules import syntax
from translator.rules.attributes import OF_THE_TREE, SETTABLE
from translator.sef.frames import ANYTHING, Complement, Frame, Slot, is_tested, words_of
from translator.sef.table import condition, joined, table
from translator.sef.terms import Expression, Operation, Term, terms_in
from translator.text import counted

_NEGATED_HOLDS = "The test after the minus sign holds"


def filled(complements: Iterable[Complement], span: Span) -> list[syntax.Condition]:
    """A condition for each kind of complement. Prepositions share one."""
    words: dict[str, list[str]] = {}
    for complement in complements:
        words.setdefault(complement.kind.filled, []).extend(complement.words)
    return [condition(template, span, words=each) for template, each in words.items()]


class FrameConditions:
    """The arguments of a frame are numbered from 0, which is the subject; its slots follow."""

    def __init__(self, frame: Frame, text: str) -> None:
        self._frame = frame
        self._text = text

    def demands(self) -> Iterator[syntax.Condition]:
        """What must hold for the frame to fit at all."""
        if self._frame.subject and (of_subject := self.test(self._frame.subject)):
            yield of_subject
        for place, slot in enumerate(self._frame.slots, 1):
            restrictions = [found for each in slot.restrictions if (found := self.test(each, place))]
            if restrictions:
                yield self._restricted(slot, joined("and", restrictions))
            elif slot.is_obligatory:
                yield joined("or", filled(slot.complements, slot.span))

    def some_selector(self) -> list[syntax.Condition]:
        """That one of the selectors holds; nothing where one always does."""
        if self._frame.has_default:
            return []
        tests = (self.test(each.test) for each in self._frame.selectors if each.test and is_tested(each))
        return [joined("or", filter(None, tests))]

    def test(self, written: Expression, place: int = 0, is_bound: bool = False) -> syntax.Condition | None:
        """None for a test that always holds. `is_bound` says that the argument's node has been found already."""
        terms = terms_in(written)
        if all(term.keyword in ANYTHING for term in terms):
            return None
        if not is_bound and not _has_series(written) and all(map(_is_about_argument, terms)):
            finder, _ = self._argument(place, written.span)
            tests = self.test(written, place, is_bound=True)
            return joined("and", filter(None, (finder, tests)))
        if isinstance(written, Term):
            return self._simple(written, place)
        if written.operator == ".":
            return self._series(written)
        parts = [self.test(each, place, is_bound) for each in written.operands]
        held = [part for part in parts if part]
        if written.operator == "-":
            return _negated(written, held[0])
        if written.operator == "|" and len(held) < len(parts):
            hint = "It holds for anything, so the other alternatives would say nothing."
            raise SourceError.at(self._text, written.span, "x cannot be one of several alternatives.", hint)
        return joined("or" if written.operator == "|" else "and", held)

    def _restricted(self, slot: Slot, restriction: syntax.Condition) -> syntax.Condition:
        ways = [restriction, *filled(map(Complement, slot.clauses), slot.span)]
        if not slot.is_obligatory:
            ways.append(syntax.Not(joined("or", filled(slot.complements, slot.span)), slot.span, "The slot is filled"))
        return joined("or", ways)

    def _series(self, series: Operation) -> syntax.Condition:
        tests = series.operands
        # As in syn(forecast).x.x, a test on the word itself may stand before those on its arguments.
        is_led = len(tests) > len(self._frame.slots) + 1 and not any(map(_is_about_argument, terms_in(tests[0])))
        return joined("and", filter(None, (self.test(each, max(0, at - is_led)) for at, each in enumerate(tests))))

    def _simple(self, term: Term, place: int) -> syntax.Condition:
        name = term.keyword
        if template := table().tests.get(name):
            category = self._frame.category
            first = category.first or syntax.CURRENT_NODE
            return condition(template.replace("{first}", first), term.span, category.node, self._words(term, template))
        if found := table().slot(name):
            return self._slot_test(term, Complement(found[0]))
        _, node = self._argument(place, term.span)
        if term.quoted:
            return condition("{node} ((BASE {words}))", term.span, node, [term.name])
        if template := table().argument_tests.get(name):
            return condition(f"{{node}} ({template})", term.span, node, self._words(term, template))
        if term.arguments or name.upper() in OF_THE_TREE or name.upper() in SETTABLE:
            known = [*table().tests, *table().argument_tests]
            hint = did_you_mean(name, known) or f"There are features such as human, slots, and {', '.join(known)}."
            raise SourceError.at(self._text, term.span, f"{quoted(term.name)} is not a test.", hint)
        return _feature(node, name.upper(), "+", term.span)

    def _slot_test(self, term: Term, complement: Complement) -> syntax.Condition:
        """A slot's name asks whether it is filled, and its brackets by what."""
        kind = complement.kind
        if kind.marker or not term.arguments:
            return condition(kind.filled, term.span, words=words_of(term, self._text))
        alone = self._frame._replace(slots=(Slot(kind, True, (), (), (), term.span),))
        tests = [FrameConditions(alone, self._text).test(each, 1) for each in term.arguments]
        return joined("and", list(filter(None, tests)) or filled([complement], term.span))

    def _words(self, term: Term, template: str) -> tuple[str, ...]:
        if bool(term.arguments) != ("{words}" in template or "{choice}" in template):
            hint = f"Write {term.name}{'' if term.arguments else '(word)'}."
            message = f"{term.name} {'takes no' if term.arguments else 'needs'} words in brackets."
            raise SourceError.at(self._text, term.span, message, hint)
        return words_of(term, self._text)

    def _argument(self, place: int, span: Span) -> tuple[syntax.Condition | None, str]:
        """What finds an argument's node, and the name it gives it."""
        category, slots = self._frame.category, self._frame.slots
        if place == 0:
            return condition(category.first, span, category.node) if category.first else None, category.node
        if place > len(slots):
            message = f"This tests argument {place + 1}, but its source element has {counted(len(slots), 'slot')}."
            raise SourceError.at(self._text, span, message, "The subject comes first. Add the slot, as in v(obj).")
        slot = slots[place - 1]
        node = slot.kind.name.upper()
        return condition(slot.kind.argument, span, node, slot.words), node


def _negated(written: Operation, inner: syntax.Condition) -> syntax.Condition:
    """A denied feature becomes (FEATURE -), whose failure says what the node is."""
    match inner:
        case syntax.NodePattern(str(name), [syntax.Pair(feature, [syntax.Value("+", False)])]):
            return _feature(name, feature, "-", written.span)
    return syntax.Not(inner, written.span, _NEGATED_HOLDS)


def _feature(node: str, name: str, sign: str, span: Span) -> syntax.NodePattern:
    return syntax.NodePattern(node, (syntax.Pair(name, (syntax.Value(sign, False, span),), span),), True, span)


def _is_about_argument(term: Term) -> bool:
    return term.keyword not in table().tests and not table().slot(term.keyword)


def _has_series(written: Expression) -> bool:
    return isinstance(written, Operation) and (written.operator == "." or any(map(_has_series, written.operands)))
