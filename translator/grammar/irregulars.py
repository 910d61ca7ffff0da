"""The LKB's table of irregular forms: a form, a lexical rule and a base on each line."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from pathlib import Path

from translator.errors import SourceError, quoted
from translator.signs.tdl import text_of
from translator.text import fold


def read_irregulars(
    paths: Iterable[Path], rules: Collection[str], suffix: str, warnings: list[SourceError]
) -> dict[str, list[tuple[str, str]]]:
    """For each rule, its bases with their forms. The table may leave off the end of a rule's name."""
    pairs = defaultdict(list)
    for path in paths:
        unknown = set()
        for number, line in enumerate(text_of(path).split("\n"), 1):
            # The whole table stands in quotes, as a Lisp string.
            fields = fold(line.partition(";")[0]).replace('"', " ").split()
            if not fields:
                continue
            if len(fields) != 3:
                message = "The line should have a form, a rule and a base, with spaces between."
                raise SourceError(message, line=number, file=str(path))
            form, name, base = fields
            if rule := _rule_named(name, suffix, rules):
                pairs[rule].append((base, form))
            elif name not in unknown:
                unknown.add(name)
                message = f"There is no lexical rule named {quoted(name)}."
                warnings.append(SourceError(message, line=number, file=str(path)))
    return dict(pairs)


def _rule_named(name: str, suffix: str, rules: Collection[str]) -> str | None:
    exact = [each for each in (name + suffix, name) if each in rules]
    longer = [each for each in rules if each.startswith((f"{name}_", f"{name}-"))] if not exact else []
    return exact[0] if exact else longer[0] if len(longer) == 1 else None
