"""Which rules a run exercised, and which words it had no entry for."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from translator.items.kinds import Entry
from translator.rules import syntax
from translator.rules.attributes import TARGET, put_attribute
from workbench.impact.amending import shown_items
from workbench.lexicons.stack import Stack
from workbench.runs.models import Run, Summary
from workbench.runs.results import Tallies, added_up

Shown = Literal["met", "unfired", "unmet", "unexampled"]


@dataclass
class RuleUse:
    """`position` and `word` point to a sentence in which it fired."""

    rule: str
    count: int
    position: int | None
    word: int | None


@dataclass
class EntryUse:
    """`count` is how often the entry ran, whether or not a rule gave a target."""

    key: str
    count: int
    examples: int
    rules: list[RuleUse]


def tallies_of(run: Run) -> Tallies:
    summary = Summary.objects.filter(run=run).values_list("tallies", flat=True).first()
    if summary is not None:
        return added_up([summary])
    tallies = added_up(run.chunks.order_by("first").values_list("tallies", flat=True).iterator())
    if run.is_done and not run.is_pruned:
        Summary.objects.bulk_create([Summary(run=run, tallies=tallies.packed())], ignore_conflicts=True)
    return tallies


class Coverage:
    def __init__(self, run: Run) -> None:
        self._stack: Stack = run.stack()
        self._fired = tallies_of(run).fired
        self._counts: dict[str, int] = {}
        # The tally without a rule counts an entry's runs, but misses those whose own word another entry then took.
        for (key, _), (count, *_) in self._fired.items():
            self._counts[key] = max(self._counts.get(key, 0), count)

    def keys(self, shown: Shown) -> list[str]:
        """The commonest entries first, then those that the run never met, in alphabetical order."""
        met = sorted(self._counts, key=lambda key: (-self._counts[key], key))
        if shown == "met":
            return met
        if shown == "unfired":
            return [use.key for use in self.uses(met) if not all(rule.count for rule in use.rules)]
        layers = self._stack.shown(kind="entry", **({"has_examples": False} if shown == "unexampled" else {}))
        keys = {key for layer in layers for key in layer.values_list("key", flat=True)}
        unmet = sorted(keys - self._counts.keys(), key=lambda key: (key.casefold(), key))
        return unmet if shown == "unmet" else [*(key for key in met if key in keys), *unmet]

    def uses(self, keys: Sequence[str]) -> list[EntryUse]:
        items = shown_items(self._stack, [("entry", key) for key in keys])
        entries = (items.get(("entry", key)) for key in keys)
        return [self._use(entry) for entry in entries if isinstance(entry, Entry)]

    def _use(self, entry: Entry) -> EntryUse:
        deciding = dict.fromkeys(each.name for each in entry.program.statements if _puts_target(each))
        rules = [
            RuleUse(name, *facts) if (facts := self._fired.get((entry.key, name))) else RuleUse(name, 0, None, None)
            for name in deciding
        ]
        return EntryUse(entry.key, self._counts.get(entry.key, 0), len(entry.examples), rules)


def _puts_target(statement: syntax.Statement) -> bool:
    pairs = (pair for put in syntax.puts_in(statement.instruction) for pair in put.pairs)
    return any(put_attribute(pair.attribute) == TARGET for pair in pairs)
