"""Compiles an SEF entry's frames to a program: one rule for each selector, placed at that selector."""

from collections import Counter
from collections.abc import Iterator, Sequence

from translator import limits
from translator.errors import SourceError, Span
from translator.rules import syntax
from translator.sef.conditions import FrameConditions, filled
from translator.sef.frames import ANYTHING, Complement, Frame
from translator.sef.table import condition, joined
from translator.sef.targets import puts_of
from translator.sef.terms import Selector, terms_in
from translator.text import fold

_LATER_FRAME = "A later source element fits better"
_OF_NO_WORDS = "absorbed"
_DEFAULT = "default"


def compile_frames(frames: Sequence[Frame], text: str, whole: Span) -> syntax.Program:
    if len(frames) > limits.SEF_FRAMES:
        message = f"An entry has at most {limits.SEF_FRAMES} source elements."
        raise SourceError.at(text, frames[limits.SEF_FRAMES].span, message, "Conflate those with the same slots.")
    compiler = _Compiler(frames, text)
    statements = tuple(compiler.statements()) or (syntax.Statement("1", False, syntax.End(whole), whole),)
    return syntax.Program((), frozenset(compiler.node_names.difference(syntax.FIXED_NAMES)), statements)


class _Compiler:
    def __init__(self, frames: Sequence[Frame], text: str) -> None:
        self._text = text
        self._categories = list(dict.fromkeys(frame.category.category for frame in frames))
        conditions = [FrameConditions(frame, text) for frame in frames]
        self._frames = list(zip(frames, conditions, strict=True))
        self._demands = [list(each.demands()) for each in conditions]
        self._applies = [
            [*demands, *each.some_selector()] for demands, each in zip(self._demands, conditions, strict=True)
        ]
        self._default = self._last_resort()
        self._names = Counter([_DEFAULT] if self._default else [])
        self._parts = 0
        self.node_names: set[str] = set()

    def statements(self) -> Iterator[syntax.Statement]:
        for index, (frame, conditions) in enumerate(self._frames):
            fits = [*self._category(frame), *self._demands[index], *self._not_outdone(index)]
            for selector in frame.selectors:
                test = conditions.test(selector.test) if selector.test else None
                block = tuple(puts_of(selector, frame, self._text))
                is_last = frame is self._frames[-1][0] and selector is frame.selectors[-1]
                instruction = block[0]
                if fits or test or len(block) > 1 or not is_last:
                    always = syntax.NodePattern(syntax.CURRENT_NODE, (), True, selector.span)
                    held = joined("and", [*fits, test] if test else fits or [always])
                    instruction = syntax.If(held, (*block, syntax.End(selector.span)), ())
                self._measure(instruction, selector.span)
                yield syntax.Statement(self._name(selector, frame), True, instruction, selector.span)

    def _category(self, frame: Frame) -> list[syntax.Condition]:
        """The key of an entry for one part of speech says it all. A word without any takes the first."""
        category = frame.category.category
        if len(self._categories) == 1:
            return []
        return [condition(f"CN ((CAT {category}{' nil' * (category == self._categories[0])}))", frame.span)]

    def _not_outdone(self, index: int) -> Iterator[syntax.Condition]:
        """A frame gives way to a later one that takes all the complements that it takes here, and one more."""
        frame = self._frames[index][0]
        own = frame.complements
        for (later, _), applies in zip(self._frames[index + 1 :], self._applies[index + 1 :], strict=True):
            theirs = later.complements
            more = [each for each in theirs if not takes(own, each)]
            if more and later.selectors and later.category.category == frame.category.category:
                lost = filled((each for each in own if not takes(theirs, each)), later.span)
                kept = [syntax.Not(joined("or", lost), later.span)] if lost else []
                better = joined("and", [joined("or", filled(more, later.span)), *kept, *applies])
                yield syntax.Not(better, later.span, _LATER_FRAME)

    def _last_resort(self) -> Selector | None:
        """The last selector without a test whose frame demands nothing, or that is the entry's only one."""
        frames = zip(self._frames, self._demands, strict=True)
        every = [(selector, demands) for (frame, _), demands in frames for selector in frame.selectors]
        untested = (each for each, demands in reversed(every) if not each.test and (not demands or len(every) == 1))
        return next(untested, None)

    def _name(self, selector: Selector, frame: Frame) -> str:
        """The target, so that names outlast a change of order. Where that is taken, what tells this rule apart."""
        if selector is self._default:
            return _DEFAULT
        target = (selector.target or _OF_NO_WORDS)[: limits.LABEL_CHARACTERS // 2]
        tests = [term for term in terms_in(selector.test) if term.keyword not in ANYTHING] if selector.test else []
        spans = [(term.arguments[0] if term.arguments else term).span for term in tests[:1]]
        spans += [slot.span for slot in frame.slots[-1:]] or [frame.span]
        apart = " ".join(self._text[spans[0].start : spans[0].end].split())[: limits.LABEL_CHARACTERS // 3]
        name = f"{target} {apart}" if fold(target) in self._names else target
        while fold(name) in self._names:
            self._names[fold(name)] += 1
            name = f"{name} {self._names[fold(name)]}"
        self._names[fold(name)] = 1
        return name

    def _measure(self, instruction: syntax.Instruction, span: Span) -> None:
        """Each rule repeats its frame's conditions, so a short text could make a huge program."""
        for part in syntax.find_all(instruction, object):
            self._parts += 1
            if isinstance(part, syntax.NodePattern) and part.name:
                self.node_names.add(part.name)
            if self._parts > limits.SEF_PARTS:
                hint = "Use fewer source elements and selectors, or put long lists of words into a List item."
                raise SourceError.at(self._text, span, "The entry's rules grow too large here.", hint)


def takes(complements: dict[Complement, Span], wanted: Complement) -> bool:
    """A slot that names no preposition takes any."""
    return wanted in complements or Complement(wanted.kind) in complements
