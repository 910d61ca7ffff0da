"""An entry as a plain list of targets, for formats that hold no rules."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from translator.items.kinds import Entry
from translator.rules import syntax
from translator.rules.attributes import AMBIGUOUS, FRAME, TARGET, TARGET_GENDER, TRIGGER, put_attribute, text_put

_Step = tuple[str, syntax.Instruction]


class FlatTarget(NamedTuple):
    """`gender` and `frame` may be empty. `rule` names the rule that puts the target."""

    text: str
    gender: str
    frame: str
    rule: str
    is_default: bool


class _Put(NamedTuple):
    """A target, with what is put beside or after it. A fallback is reached when no condition holds."""

    rule: str
    pairs: dict[str, syntax.Pair]
    is_fallback: bool


def flattened(entry: Entry, omitted: Counter[str]) -> list[FlatTarget]:
    """Each target once: the default, then its AMBIGUOUS ones, then those of the other rules.

    Counts in `omitted` what no flat format holds. A writer that drops genders or frames counts those itself.
    """
    steps = [(statement.name, statement.instruction) for statement in entry.program.statements]
    lost: Counter[str] = Counter({"example sentences": len(entry.examples)})
    targets: dict[str, FlatTarget] = {}
    for found in _in_order(_puts(steps, lost, is_fallback=True)[0]):
        if not found.text:
            lost["empty targets of absorbed words"] += 1
        elif not (earlier := targets.setdefault(found.text, found)).gender:
            targets[found.text] = earlier._replace(gender=found.gender)
    lost["entries without a target"] += not targets
    omitted.update(+lost)
    return list(targets.values())


def _in_order(puts: list[_Put]) -> Iterator[FlatTarget]:
    """Of the targets that are put when no condition holds, the last one stands."""
    default = next((put for put in reversed(puts) if put.is_fallback and TARGET in put.pairs), None)
    for put in sorted(puts, key=lambda put: put is not default):
        if TARGET in put.pairs:
            gender = " ".join(_values(put.pairs.get(TARGET_GENDER))).lower()
            frame = text_put(put.pairs[FRAME]) if FRAME in put.pairs else ""
            yield FlatTarget(text_put(put.pairs[TARGET]).strip(), gender, frame, put.rule, put is default)
        for text in _values(put.pairs.get(AMBIGUOUS)):
            yield FlatTarget(text, "", "", put.rule, False)


def _puts(steps: Iterable[_Step], lost: Counter[str], *, is_fallback: bool) -> tuple[list[_Put], bool]:
    """A block's targets, and whether the entry goes on after it when no condition holds."""
    own = _Put("", {}, is_fallback)
    puts = [own]
    for rule, instruction in steps:
        if isinstance(instruction, syntax.If):
            lost["conditions of rules"] += 1
            puts += _puts(((rule, each) for each in instruction.then), lost, is_fallback=False)[0]
            others, is_fallback = _puts(((rule, each) for each in instruction.otherwise), lost, is_fallback=is_fallback)
            puts += others
        elif isinstance(instruction, syntax.Put) and instruction.node != syntax.CURRENT_NODE:
            lost["targets put on other words"] += 1
        elif isinstance(instruction, syntax.Put):
            pairs = {put_attribute(pair.attribute): pair for pair in instruction.pairs}
            lost["triggers"] += TRIGGER in pairs
            if TARGET in pairs:
                puts.append(own := _Put(rule, {}, is_fallback))
            own.pairs.update(pairs)
        elif isinstance(instruction, syntax.End):
            is_fallback = False
    return puts, is_fallback


def _values(pair: syntax.Pair | None) -> list[str]:
    return [value.text for value in pair.values if value.quoted or value.text.lower() != "nil"] if pair else []
