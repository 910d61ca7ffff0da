"""Three-way merge of texts, by lines. The libraries that do this are under the GPL or merge single characters."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from translator.text import normalize

# Matching is quadratic, so texts with more differing lines than this count as wholly different.
_COMPARED_LINES = 1_500


class Merge(NamedTuple):
    """`text` is None where the item is gone. With `conflicts`, it shows both sides between markers."""

    text: str | None
    conflicts: int


def merge(base: str | None, mine: str | None, theirs: str | None) -> Merge:
    """None stands for no item."""
    if mine in (base, theirs):
        return Merge(theirs, 0)
    if theirs == base:
        return Merge(mine, 0)
    if mine is None or theirs is None:
        return Merge(mine or theirs, 1)
    lines: list[str] = []
    conflicts = 0
    for old, ours, others in _regions(*(normalize(text or "").split("\n") for text in (base, mine, theirs))):
        if ours in (old, others):
            lines += others
        elif others == old:
            lines += ours
        else:
            conflicts += 1
            lines += _marked(ours, others)
    return Merge("\n".join(lines), conflicts)


def _regions(base: list[str], mine: list[str], theirs: list[str]) -> Iterator[tuple[list[str], list[str], list[str]]]:
    """The three texts, cut at the lines that both sides kept."""
    in_mine, in_theirs = _kept_lines(base, mine), _kept_lines(base, theirs)
    anchors = [(line, in_mine[line], in_theirs[line]) for line in sorted(in_mine.keys() & in_theirs.keys())]
    after = (0, 0, 0)
    for anchor in [*anchors, (len(base), len(mine), len(theirs))]:
        old, ours, others = (text[a:b] for text, a, b in zip((base, mine, theirs), after, anchor, strict=True))
        if len(old) == len(ours) == len(others) and all(a in (b, c) for a, b, c in zip(old, ours, others, strict=True)):
            # Neighbouring rules were each changed in place by one side only.
            yield from (([a], [b], [c]) for a, b, c in zip(old, ours, others, strict=True))
        else:
            yield old, ours, others
        kept = base[anchor[0] : anchor[0] + 1]
        yield kept, kept, kept
        after = (anchor[0] + 1, anchor[1] + 1, anchor[2] + 1)


def _kept_lines(old: Sequence[str], new: Sequence[str]) -> dict[int, int]:
    start, end = _common_ends(old, new)
    kept = {line: line for line in range(start)} | {len(old) - back: len(new) - back for back in range(1, end + 1)}
    old, new = old[start : len(old) - end], new[start : len(new) - end]
    if max(len(old), len(new)) <= _COMPARED_LINES:
        for a, b, size in SequenceMatcher(None, old, new).get_matching_blocks():
            kept |= {start + a + step: start + b + step for step in range(size)}
    return kept


def _common_ends(first: Sequence[str], second: Sequence[str]) -> tuple[int, int]:
    shorter = min(len(first), len(second))
    start = next((line for line in range(shorter) if first[line] != second[line]), shorter)
    end = next((back for back in range(shorter - start) if first[-1 - back] != second[-1 - back]), shorter - start)
    return start, end


def _marked(mine: list[str], theirs: list[str]) -> list[str]:
    start, end = _common_ends(mine, theirs)
    ours, others = mine[start : len(mine) - end], theirs[start : len(theirs) - end]
    return [*mine[:start], "<<<<<<< yours", *ours, "=======", *others, ">>>>>>> theirs", *mine[len(mine) - end :]]
