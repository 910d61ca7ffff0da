"""An entry as a plain list of targets, for formats that hold no rules."""

from collections import Counter
from typing import NamedTuple

from translator.items.kinds import Entry
from translator.items.targets import with_standings


class FlatTarget(NamedTuple):
    """A `Target`, and whether it is the one that stands when no condition holds."""

    text: str
    gender: str
    frame: str
    rule: str
    is_default: bool


def flattened(entry: Entry, omitted: Counter[str]) -> list[FlatTarget]:
    """Each target once: the default, then its AMBIGUOUS ones, then those of the other rules.

    Counts in `omitted` what no flat format holds. A writer that drops genders or frames counts those itself.
    """
    lost: Counter[str] = Counter({"example sentences": len(entry.examples)})
    targets: dict[str, FlatTarget] = {}
    for target, standing in with_standings(entry, lost):
        found = FlatTarget(*target, is_default=standing == "default")
        if not found.text:
            lost["empty targets of absorbed words"] += 1
        elif not (earlier := targets.setdefault(found.text, found)).gender:
            targets[found.text] = earlier._replace(gender=found.gender)
    lost["entries without a target"] += not targets
    omitted.update(+lost)
    return list(targets.values())
