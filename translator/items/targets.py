"""The targets that an entry may give its word, and the words by which it is found from them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from string import punctuation
from typing import Literal, NamedTuple

from translator.items.kinds import Entry
from translator.rules import syntax
from translator.rules.attributes import AMBIGUOUS, FRAME, TARGET, TARGET_GENDER, TRIGGER, put_attribute, text_put
from translator.text import searchable

Standing = Literal["default", "rule", "ambiguous"]
_Step = tuple[str, syntax.Instruction]
_WITHOUT_PUNCTUATION = bytes.maketrans(punctuation.encode(), b" " * len(punctuation))


class Target(NamedTuple):
    """`gender` and `frame` may be empty. `rule` names the rule that puts the target."""

    text: str
    gender: str
    frame: str
    rule: str


class _Put(NamedTuple):
    """A target, with what is put beside or after it. A fallback is reached when no condition holds."""

    rule: str
    pairs: dict[str, syntax.Pair]
    is_fallback: bool


def targets_of(entry: Entry) -> list[Target]:
    """The default, those of the other rules, and last the AMBIGUOUS ones that no rule gives. None is empty."""
    found = [each for each in with_standings(entry, Counter()) if each[0].text]
    targets: dict[tuple[str, str, str], Target] = {}
    for target in (target for target, standing in found if standing != "ambiguous"):
        targets.setdefault(target[:3], target)
    given = {text for text, _, _ in targets}
    for target in (target for target, _ in found if target.text not in given):
        targets.setdefault(target[:3], target)
    return list(targets.values())


def target_texts(entry: Entry) -> list[str]:
    """In the order of `targets_of`, and each once whatever its genders and frames."""
    return list(dict.fromkeys(each.text for each in targets_of(entry)))


def with_standings(entry: Entry, lost: Counter[str]) -> Iterator[tuple[Target, Standing]]:
    """Put by put, the default first. Counts in `lost` what else the entry does."""
    steps = [(statement.name, statement.instruction) for statement in entry.program.statements]
    puts = _puts(steps, lost, is_fallback=True)[0]
    # Of the targets that are put when no condition holds, the last one stands.
    default = next((put for put in reversed(puts) if put.is_fallback and TARGET in put.pairs), None)
    for put in sorted(puts, key=lambda put: put is not default):
        if TARGET in put.pairs:
            gender = " ".join(_values(put.pairs.get(TARGET_GENDER))).lower()
            frame = text_put(put.pairs[FRAME]) if FRAME in put.pairs else ""
            target = Target(text_put(put.pairs[TARGET]).strip(), gender, frame, put.rule)
            yield target, "default" if put is default else "rule"
        for text in _values(put.pairs.get(AMBIGUOUS)):
            yield Target(text, "", "", put.rule), "ambiguous"


def search_words(search_text: str) -> list[bytes]:
    """Cut at spaces and punctuation. As bytes, which is quick enough to do for a whole dictionary."""
    return search_text.encode().translate(_WITHOUT_PUNCTUATION).split()


def target_words(key: str, search_text: str) -> list[bytes]:
    """An entry's search text is its key and then its targets."""
    return search_words(search_text.removeprefix(searchable(key)))


def wanted_words(words: Iterable[str]) -> set[bytes]:
    """Of a word in several parts only the longest, which is likely the rarest."""
    parts = (search_words(searchable(word)) for word in words if any(map(str.isalnum, word)))
    return {max(each, key=len) for each in parts if each}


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
