"""Source elements as slot frames, each with its transfer element."""

from collections.abc import Iterator
from typing import NamedTuple

from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.sef.parser import ENTRY_HINT
from translator.sef.table import Category, SlotKind, table
from translator.sef.terms import Expression, Operation, Selector, Term, Transfer, WrittenEntry, operands, terms_in
from translator.semantics import inventory
from translator.text import fold

ANYTHING = ("x", "*", "_", "nil")
_NOUN_PHRASE = ("n", "np")
_MOST_FIELDS = 3


class Complement(NamedTuple):
    """One thing that can fill a slot: an object, a clause, or a phrase with the preposition `word`."""

    kind: SlotKind
    word: str = ""

    @property
    def words(self) -> tuple[str, ...]:
        return (self.word,) if self.word else ()


class Slot(NamedTuple):
    """Whatever fills it must pass the `restrictions`."""

    kind: SlotKind
    is_obligatory: bool
    words: tuple[str, ...]
    clauses: tuple[SlotKind, ...]
    restrictions: tuple[Expression, ...]
    span: Span

    @property
    def complements(self) -> list[Complement]:
        return [*(Complement(self.kind, word) for word in self.words or ("",)), *map(Complement, self.clauses)]


class Frame(NamedTuple):
    """`subject` is a test on the first argument. There are no `selectors` without a transfer element."""

    category: Category
    subject: Expression | None
    slots: tuple[Slot, ...]
    selectors: tuple[Selector, ...]
    span: Span

    @property
    def complements(self) -> dict[Complement, Span]:
        return {complement: slot.span for slot in self.slots for complement in slot.complements}

    @property
    def has_default(self) -> bool:
        return not all(map(is_tested, self.selectors))


def is_tested(selector: Selector) -> bool:
    return selector.test is not None and any(term.keyword not in ANYTHING for term in terms_in(selector.test))


def frames_of(entry: WrittenEntry, text: str) -> Iterator[Frame]:
    """Several source elements in a row take the transfer elements after them in order."""
    waiting: list[Frame] = []
    is_answered = False
    for element in entry.elements:
        if isinstance(element, Transfer):
            if not waiting:
                raise SourceError.at(text, element.span, "This transfer element has no source element.", ENTRY_HINT)
            yield waiting.pop(0)._replace(selectors=element.selectors)
            is_answered = True
        elif element.keyword not in table().irregular_forms:
            if waiting and is_answered:
                break
            waiting.append(_frame(element, text))
            is_answered = False
    if waiting and is_answered:
        hint = "Each source element has exactly one t(…), in the same order."
        raise SourceError.at(text, waiting[0].span, "This source element has no transfer element.", hint)
    yield from waiting


def words_of(term: Term, text: str) -> tuple[str, ...]:
    """The alternatives in a term's brackets."""
    words = []
    for word in (each for argument in term.arguments for each in operands(argument, "|")):
        if not isinstance(word, Term) or word.arguments or not word.name.strip():
            hint = f"Separate words with |, and quote one that has a space: {term.name}(one | 'two words')"
            raise SourceError.at(text, word.span, f"The brackets after {term.name} hold only words.", hint)
        words.append(word.name)
    return tuple(dict.fromkeys(words))


def _frame(element: Term, text: str) -> Frame:
    category = table().categories.get(element.keyword)
    if category is None:
        known = table().categories
        hint = did_you_mean(element.name, known) or f"There are {', '.join(known)}, and t(…) for the targets."
        raise SourceError.at(text, element.span, f"{quoted(element.name)} is not a part of speech of SEF.", hint)
    fields = list(element.arguments)
    if len(fields) > _MOST_FIELDS:
        hint = "They are features, subject type and slots. Slots are joined by dots: v(obj.iobj)"
        raise SourceError.at(text, fields[_MOST_FIELDS].span, "A source element has at most three fields.", hint)
    slots: tuple[Slot, ...] = ()
    if fields and not _is_type_or_remark(fields[-1]):
        slots = tuple(_slot(each, text) for each in operands(fields.pop(), "."))
    for field in fields:
        if table().slot(terms_in(field)[0].keyword):
            raise SourceError.at(text, field.span, "Slots are joined by dots, not commas.", "For example: v(obj.iobj)")
    is_second = len(fields) > 1
    # The type of a noun describes it, whereas that of a verb's subject restricts it.
    restricts = bool(fields) and (
        _names_test(fields[-1]) or bool(category.first and (is_second or _names_feature(fields[-1])))
    )
    return Frame(category, fields[-1] if restricts else None, slots, (), element.span)


def _is_type_or_remark(field: Expression) -> bool:
    first = terms_in(field)[0].keyword
    return first in (*ANYTHING, *table().remarks) or (
        not table().slot(first) and (_names_test(field) or _names_feature(field))
    )


def _names_test(field: Expression) -> bool:
    return any(term.keyword in table().tests for term in terms_in(field))


def _names_feature(field: Expression) -> bool:
    return any(term.keyword.upper() in inventory.features() for term in terms_in(field))


def slot_term(written: Expression, text: str) -> tuple[Term, tuple[Expression, ...]]:
    """A slot, and what follows it after colons."""
    term, *rest = operands(written, ":")
    if isinstance(term, Operation):
        hint = "Slots are joined by dots, and alternatives stand in a slot's brackets: obj(fin|inf).p(of|in)"
        raise SourceError.at(text, term.span, "Expected a slot.", hint)
    return term, tuple(rest)


def unknown_slot(term: Term, text: str, *others: str) -> SourceError:
    known = [*table().slots, *others]
    hint = did_you_mean(term.name, known) or f"There are {', '.join(known)}. A 1 makes a slot obligatory: obj1"
    return SourceError.at(text, term.span, f"{quoted(term.name)} is not a slot.", hint)


def _slot(written: Expression, text: str) -> Slot:
    term, restrictions = slot_term(written, text)
    if not (found := table().slot(term.keyword)):
        raise unknown_slot(term, text)
    kind, is_obligatory = found
    if kind.marker:
        return Slot(kind, is_obligatory, tuple(map(fold, words_of(term, text))), (), restrictions, written.span)
    clauses = []
    for argument in term.arguments:
        tests = []
        for filler in operands(argument, "|"):
            name = filler.keyword if isinstance(filler, Term) else ""
            if name in table().slots and table().slots[name].is_clause:
                clauses.append(table().slots[name])
            elif name not in (*_NOUN_PHRASE, *ANYTHING):
                tests.append(filler)
        if tests:
            restrictions += (Operation("|", tuple(tests), argument.span),)
    return Slot(kind, is_obligatory, (), tuple(clauses), restrictions, written.span)
