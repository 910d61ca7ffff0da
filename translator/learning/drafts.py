"""An entry with room for learned rules: what stays above and below them, and how they are written."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from translator.items.kinds import Entry
from translator.items.targets import target_texts
from translator.learning import marking, writing
from translator.learning.cues import Cue, conditions
from translator.learning.trials import entry_of
from translator.rules import syntax
from translator.rules.attributes import AMID
from translator.rules.tokens import string_literal
from translator.semantics.company import Words

# What the word gets in `Draft.probe` where the learned rules would have their turn.
OPEN = "(open)"


class Rules(NamedTuple):
    """By target: the cues, then the lists. `ambiguous` and `default` serve only where the default may be written."""

    cues: Mapping[str, Sequence[Cue]]
    lists: Mapping[str, Words]
    default: str
    ambiguous: Sequence[str]


class Draft(NamedTuple):
    """`below` is a person's default with all that follows it, or just `Finish`. `old` is the entry as it stands."""

    above: str
    below: str
    old: Entry | None
    is_persons: bool

    @classmethod
    def new(cls, headword: str) -> "Draft":
        return cls(writing.heading(headword, None), "Finish", None, False)

    @classmethod
    def of(cls, old: Entry, is_derived: bool) -> "Draft | None":
        """None where rules at the end would overwrite a person's targets."""
        block = marking.learned_block(old.text)
        if block and block.end is None:
            return cls(old.text[: block.start], "Finish", old, False)
        base = entry_of(old.text[: block.start] + old.text[block.end :]) if block else old
        default = writing.default_of(base)
        if default is None and not all(map(_stops, base.program.statements)):
            return None
        cut = default.span.start if default else writing.finish_of(base)
        if is_derived and not block:
            return cls(base.text[:cut], "Finish", old, False)
        names = [each.name for each in base.program.statements]
        label = f"{writing.free_name('default', names)}: " if default and not default.labelled else ""
        return cls(base.text[:cut], label + base.text[cut:], old, True)

    @property
    def probe(self) -> Entry:
        return entry_of(self._around([f"{writing.put(OPEN, None)};", "End;"]))

    @property
    def kept_default(self) -> syntax.Statement | None:
        return writing.default_of(self.probe)

    def without(self, name: str) -> "Draft":
        """Less one of the rules above, with its comments."""
        statements = self.probe.program.statements
        start, end = next(
            (each.span.start, following.span.start) for each, following in pairwise(statements) if each.name == name
        )
        return self._replace(above=self.above[:start] + self.above[end:])

    def text(self, rules: Rules, mark: str, examples: Mapping[str, str]) -> str:
        """`examples` has a sentence by rule name."""
        probe, kept = self.probe, self.kept_default
        taken = [each.name for each in probe.program.statements]
        default = kept.name if kept else writing.free_name("default", taken)
        taken.append(default)
        lines = [mark]
        tests = [("sign", target, conditions(cues)) for target, cues in rules.cues.items() if cues]
        tests += [
            ("amid", target, [f"CN (({AMID} {' '.join(map(string_literal, words))}))"])
            for target, words in rules.lists.items()
        ]
        for kind, target, alternatives in tests:
            taken.append(name := writing.free_name(f"{kind}-{target}", taken))
            # The default stays the rule that fires, so its examples and tests still hold.
            jump = f"Goto ({writing.label(default)})"
            actions = [jump] if target == rules.default else [writing.put(target, self.old), "End"]
            lines += writing.rule_lines(name, alternatives, actions)
            lines += [writing.example_line(examples[name])] if name in examples else []
        if kept is None:
            given = {rules.default, *(target for _, target, _ in tests), *target_texts(probe)}
            known = target_texts(self.old) if self.old else ()
            others = [each for each in dict.fromkeys((*rules.ambiguous, *known)) if each and each not in given]
            lines.append(f"{default}: {writing.put(rules.default, self.old, others)};")
            lines += [writing.example_line(examples[default])] if default in examples else []
        return marking.sealed(self._around([*lines, *[marking.END_LINE] * self.is_persons]))

    def _around(self, lines: Sequence[str]) -> str:
        return writing.spliced(self.above + self.below, len(self.above), len(self.above), lines)


def _stops(statement: syntax.Statement) -> bool:
    rule = statement.instruction
    return isinstance(rule, syntax.If) and not rule.otherwise and isinstance(rule.then[-1], syntax.End)
