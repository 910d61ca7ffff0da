"""Which translation wins under which cues, as a short list of rules."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

from translator.dictionaries.cues import INTRANSITIVE, TRANSITIVE, Cue
from translator.dictionaries.frames import Frame
from translator.dictionaries.options import Option
from translator.dictionaries.patterns import INDIRECT, OBJECT

_ALTERNATIVES = 6
# What a translation that takes no object loses where there is one.
_MISFIT = 2.0


class Rule(NamedTuple):
    """The default has no cues. `governs` is what the target has for the slots in play."""

    cues: tuple[Cue, ...]
    option: Option
    governs: tuple[str, ...]

    @property
    def result(self) -> tuple[str, tuple[str, ...]]:
        return self.option.target, self.governs


def decide(options: Sequence[Option], frames: Mapping[str, Frame]) -> list[Rule]:
    """The most specific rule first, the default last. A rule is left out where a later one would say the same."""
    if len(frames) == 1 and not any(frames.values()):
        return [Rule((), options[0], ())]
    served: dict[Cue, list[Option]] = {}
    for option in options:
        for cue in dict.fromkeys((*option.hints, *(cue for need in option.needs for cue in need))):
            served.setdefault(cue, []).append(option)
    usual = max(options, key=lambda option: _worth(option, ()))
    rules = [Rule((), usual, _governs(usual, frames, ()))]
    situations = dict.fromkeys(situation for option in options for situation in _situations(option))
    for cues in sorted(situations, key=lambda cues: sum(cue.weight for cue in cues)):
        held = (*cues, TRANSITIVE) if any(cue.slot == OBJECT for cue in cues) else cues
        rivals = (usual, *(option for cue in held for option in served.get(cue, ())))
        winner = max(rivals, key=lambda option: _worth(option, held))
        rule = Rule(cues, winner, _governs(winner, frames, cues))
        otherwise = next(each for each in reversed(rules) if all(cue in held for cue in each.cues))
        if rule.result != otherwise.result:
            rules.append(rule)
    return rules[::-1]


def _situations(option: Option) -> Iterator[tuple[Cue, ...]]:
    for needed in islice(product(*option.needs), _ALTERNATIVES):
        if needed:
            yield needed
        yield from ((*needed, hint) for hint in option.hints if hint not in needed)


def _worth(option: Option, held: Sequence[Cue]) -> float:
    worth = option.score + sum(cue.weight for cue in option.hints if cue in held)
    worth -= _MISFIT * (TRANSITIVE in held and INTRANSITIVE in option.hints)
    for need in option.needs:
        worth += need[0].weight * (1 if any(cue in held for cue in need) else -1)
    return worth


def _governs(option: Option, frames: Mapping[str, Frame], cues: Sequence[Cue]) -> tuple[str, ...]:
    """The option's own counterparts, filled in from the target's conflated frame."""
    conflated, tested = frames[option.target], {cue.slot for cue in cues}
    counterparts = {name: link.counterpart for name, link in conflated.items() if name in tested}
    for name, link in option.frame.items():
        if name in (OBJECT, INDIRECT) or (name in tested and link.counterpart):
            counterparts[name] = link.counterpart
    return tuple(filter(None, counterparts.values()))
