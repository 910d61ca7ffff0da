"""Every format of export, and what each has to leave out."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from math import ceil
from typing import NamedTuple

from translator.dictionaries import table_writer, tbx_writer
from translator.dictionaries.apertium import dix_writer
from translator.items.kinds import KINDS, Entry
from translator.items.notation import parse_afresh
from workbench import limits
from workbench.errors import Refusal
from workbench.examples.exporting import export_file
from workbench.lexicons.exporting import count_items, stored_texts
from workbench.lexicons.stack import Stack

_SAMPLED_ENTRIES = 10_000
_OTHER_ITEMS = {
    "function": "functions",
    "features": "items of word features",
    "list": "word lists",
    "tree": "sample trees",
    "test": "tests",
    "sign": "signs",
    "lexical-rule": "lexical rules",
    "link": "links",
    "link-rule": "link rules",
    "schema": "schemas",
}


class Format(NamedTuple):
    """`writer` is that of a format that holds entries alone."""

    media_type: str
    ending: str
    writer: Callable[[Iterable[Entry], str, str, Counter[str]], Iterator[str]] | None = None


FORMATS = {
    "lex": Format("text/plain", ".lex"),
    "csv": Format("text/csv", ".csv", table_writer.write),
    "tbx": Format("application/xml", ".tbx", tbx_writer.write),
    "dix": Format("application/xml", ".dix", dix_writer.write),
    "suite-csv": Format("text/csv", "-tests.csv"),
    "suite-conllu": Format("text/plain", "-tests.conllu"),
}


def export(stack: Stack, format_name: str, suite: str, top_only: bool, omitted: Counter[str]) -> Iterator[str]:
    """The file, piece by piece. `omitted` is complete once the last piece has been taken."""
    writer = FORMATS[format_name].writer
    if not writer:
        return export_file(stack, format_name, suite, top_only)
    if suite:
        raise Refusal(f"The format {format_name} holds no tests.", hint="For a suite, use suite-csv or suite-conllu.")
    for kind in KINDS:
        if kind != "entry" and (count := count_items(stack, top_only, kind)):
            omitted[_OTHER_ITEMS.get(kind, f"items of the kind {kind}")] += count
    return writer(_entries(stack, top_only), stack.lexicon.source, stack.lexicon.target, omitted)


def omissions(stack: Stack, format_name: str, suite: str, top_only: bool) -> Counter[str]:
    """Counting is as slow as exporting, so for a whole dictionary it goes by a sample, and says so."""
    of_items: Counter[str] = Counter()
    export(stack, format_name, suite, top_only, of_items)
    writer, of_entries = FORMATS[format_name].writer, Counter[str]()
    if not writer:
        return of_items
    size = count_items(stack, top_only, "entry")
    step = 1 if size <= limits.COUNTED_OMISSIONS else ceil(size / _SAMPLED_ENTRIES)
    for _ in writer(_entries(stack, top_only, step), stack.lexicon.source, stack.lexicon.target, of_entries):
        pass
    remark = f" (estimated from one entry in {step})" * (step > 1)
    return of_items + Counter({what + remark: count * step for what, count in of_entries.items()})


def _entries(stack: Stack, top_only: bool, step: int = 1) -> Iterator[Entry]:
    # Past the cache, or an export would push out the entries that are in use.
    items = map(parse_afresh, islice(stored_texts(stack, top_only, ["entry"]), 0, None, step))
    return (item for item in items if isinstance(item, Entry))
