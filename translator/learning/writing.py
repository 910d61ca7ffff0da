"""Writes rules, and puts them into an entry's text without touching the rest of it."""

import re
from collections.abc import Collection, Sequence
from itertools import chain, count

from translator.items.kinds import Entry
from translator.items.notation import new_entry_text
from translator.items.targets import targets_of
from translator.rules import syntax
from translator.rules.attributes import AMBIGUOUS, FRAME, TARGET, TARGET_GENDER, put_attribute
from translator.rules.tokens import skip_blank, string_literal
from translator.text import fold

_WIDTH = 110
_NAME_CHARACTERS = 40
_NOT_IN_LABEL = re.compile(r"[^\w-]+")
_UNBREAKABLE = re.compile(r'(?:"(?:[^"\\]|\\.)*"|\S)+')


def heading(headword: str, category: str | None) -> str:
    return new_entry_text(headword, category).partition("\n")[0]


def entry_text(first_line: str, lines: Sequence[str]) -> str:
    return "\n  ".join((first_line, *lines)) + "\nFinish"


def free_name(wish: str, taken: Collection[str]) -> str:
    stem = _NOT_IN_LABEL.sub("-", wish.casefold())[:_NAME_CHARACTERS].strip("-")
    stem = stem if stem[:1].isalpha() else f"rule-{stem}".rstrip("-")
    folded = set(map(fold, taken))
    return next(each for each in chain([stem], (f"{stem}-{number}" for number in count(2))) if fold(each) not in folded)


def label(name: str) -> str:
    return name if _NOT_IN_LABEL.search(name) is None else string_literal(name)


def put(target: str, entry: Entry | None, ambiguous: Sequence[str] = ()) -> str:
    """With the gender and the frame that the entry first gives this target."""
    known = next((each for each in targets_of(entry) if each.text == target), None) if entry else None
    pairs = [f"({TARGET} {string_literal(target)})"]
    if known and known.gender:
        pairs.append(f"({TARGET_GENDER} {known.gender})")
    if known and known.frame:
        pairs.append(f"({FRAME} {' '.join(map(string_literal, known.frame.split(', ')))})")
    if ambiguous:
        pairs.append(f"({AMBIGUOUS} {' '.join(map(string_literal, ambiguous))})")
    return f"Put {' '.join(pairs)}"


def rule_lines(name: str, alternatives: Sequence[str], actions: Sequence[str]) -> list[str]:
    """On one line if it fits, else with a line for each alternative."""
    then = f"Then < {'; '.join(actions)}; >;"
    whole = f"{name}: If ({' or '.join(alternatives)}) {then}"
    if len(whole) <= _WIDTH:
        return [whole]
    parts = [f"{name}: If ({alternatives[0]}", *(f"    or {each}" for each in alternatives[1:])]
    parts[-1] += ")"
    return [*(line for part in parts for line in _wrapped(part)), f"  {then}"]


def example_line(sentence: str) -> str:
    return f"@ Example: {sentence}"


def _wrapped(line: str) -> list[str]:
    lines = [line[: len(line) - len(line.lstrip())]]
    for word in _UNBREAKABLE.findall(line):
        if lines[-1].strip() and len(lines[-1]) + len(word) >= _WIDTH:
            lines.append(" " * 8)
        lines[-1] += f"{word} "
    return [each.rstrip() for each in lines]


def default_of(entry: Entry) -> syntax.Statement | None:
    """The last rule, if it does nothing but give the word a target."""
    last = entry.program.statements[-1]
    rule = last.instruction
    is_own = isinstance(rule, syntax.Put) and rule.node == syntax.CURRENT_NODE
    pairs = rule.pairs if is_own and isinstance(rule, syntax.Put) else ()
    return last if any(put_attribute(pair.attribute) == TARGET for pair in pairs) else None


def finish_of(entry: Entry) -> int:
    """Where `Finish` stands."""
    return skip_blank(entry.text, entry.program.statements[-1].span.end)


def spliced(text: str, start: int, end: int, lines: Sequence[str]) -> str:
    """The text with these lines in place of a stretch that starts and ends at a rule or at `Finish`."""
    rest = text[end:]
    indent = "" if re.match(r"finish\b(?! *:)", rest, re.IGNORECASE) else "  "
    return "\n  ".join((text[:start].rstrip(), *lines)) + f"\n{indent}{rest}"
