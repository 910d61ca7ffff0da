"""An entry as a plain list of targets, for formats that hold no rules."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from translator.items.kinds import Entry
from translator.rules import syntax
from translator.rules.attributes import AMBIGUOUS, FRAME, TARGET, TARGET_GENDER, TRIGGER, put_attribute, target_parts

_Step = tuple[str, syntax.Instruction]


class FlatTarget(NamedTuple):
    """`gender` and `frame` may be empty. `rule` names the rule that puts the target."""

    text: str
    gender: str
    frame: str
    rule: str
    is_default: bool


def flattened(entry: Entry, omitted: Counter[str]) -> list[FlatTarget]:
    """Each target once: the default, then its AMBIGUOUS ones, then those of the other rules.

    Counts in `omitted` what no flat format holds. A writer that drops genders or frames counts those itself.
    """
    steps = [(statement.name, statement.instruction) for statement in entry.program.statements]
    lost: Counter[str] = Counter({"example sentences": len(entry.examples)})
    targets: dict[str, FlatTarget] = {}
    has_default = False
    for target in sorted(_targets(steps, lost, is_fallback=True), key=lambda each: each[0]):
        found = target[1]._replace(is_default=target[1].is_default and not has_default)
        has_default |= found.is_default
        if not found.text:
            lost["empty targets of absorbed words"] += 1
        elif not (earlier := targets.setdefault(found.text, found)).gender:
            targets[found.text] = earlier._replace(gender=found.gender)
    lost["entries without a target"] += not targets
    omitted.update(+lost)
    return list(targets.values())


def _targets(steps: Iterable[_Step], lost: Counter[str], *, is_fallback: bool) -> Iterator[tuple[bool, FlatTarget]]:
    """The targets of a block, each after whether it hangs on a condition. A fallback runs when every condition fails."""
    groups: list[tuple[str, dict[str, syntax.Pair]]] = [("", {})]
    inner: list[tuple[bool, FlatTarget]] = []
    default, has_ended = None, False
    for rule, instruction in steps:
        if isinstance(instruction, syntax.If):
            lost["conditions of rules"] += 1
            inner += _targets(((rule, each) for each in instruction.then), lost, is_fallback=False)
            otherwise = ((rule, each) for each in instruction.otherwise)
            inner += _targets(otherwise, lost, is_fallback=is_fallback and not has_ended)
        elif isinstance(instruction, syntax.Put) and instruction.node != syntax.CURRENT_NODE:
            lost["targets put on other words"] += 1
        elif isinstance(instruction, syntax.Put):
            pairs = {put_attribute(pair.attribute): pair for pair in instruction.pairs}
            lost["triggers"] += TRIGGER in pairs
            if TARGET in pairs:
                groups.append((rule, {}))
                default = default if has_ended else groups[-1]
            groups[-1][1].update(pairs)
        has_ended |= isinstance(instruction, syntax.End)
    for group in groups:
        rule, pairs = group
        is_default = is_fallback and group is default
        if TARGET in pairs:
            text = " ".join(part for part, _ in target_parts(pairs[TARGET]) if part)
            gender, frame = " ".join(_values(pairs.get(TARGET_GENDER))).lower(), ", ".join(_values(pairs.get(FRAME)))
            yield not is_default, FlatTarget(text, gender, frame, rule, is_default)
        for text in _values(pairs.get(AMBIGUOUS)):
            yield not is_default, FlatTarget(text, "", "", rule, False)
    yield from inner


def _values(pair: syntax.Pair | None) -> list[str]:
    return [value.text for value in pair.values if value.quoted or value.text.lower() != "nil"] if pair else []
