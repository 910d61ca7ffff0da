"""`lexwright parse`."""

import json
import sys
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

import click

from translator import limits
from translator.errors import quoted
from translator.text import counted
from workbench.cli import common

if TYPE_CHECKING:
    from translator.grammar.parser import Parser

_UNKNOWN_WORDS_NAMED = 10


@click.command()
@click.argument("file", type=common.file_type)
@click.option(
    "--grammar", "folder", required=True, type=click.Path(path_type=Path), metavar="DIR", help="A folder of TDL files."
)
@click.option("--json", "as_json", is_flag=True, help="One JSON object a sentence.")
@common.encoding_option
def parse(file: str, folder: Path, as_json: bool, encoding: str | None) -> None:
    """Count the readings of each sentence by a grammar in TDL, and show their trees.

    FILE has a sentence a line; - is standard input. A leading * is no part of the sentence.
    """
    from translator.decoding import read_lines
    from translator.grammar.items import read_items
    from translator.grammar.loading import load_grammar
    from translator.grammar.parser import Parser

    grammar, warnings, faulty_labels = load_grammar(folder)
    parser = Parser(grammar)
    with common.reading(file) as opened:
        items = list(read_items(read_lines(opened, encoding)))
    for warning in warnings if as_json else warnings + faulty_labels:
        click.echo(f"Warning: {str(warning).splitlines()[0]}", err=True)
    if not items:
        click.echo(f"Warning: {common.file_name(file)} holds no sentences.", err=True)
    for item in common.with_progress(items, "sentences", hidden=sys.stdout.isatty()):
        count, trees, error = _outcome(parser, item.text, 0 if as_json else limits.SHOWN_READINGS)
        if error:
            click.echo(f"lexwright: {common.file_name(file)}, line {item.line}: {error}", err=True)
        if as_json:
            line = {"text": item.text, "readings": count} | ({"error": error} if error else {})
            sys.stdout.write(json.dumps(line, ensure_ascii=False) + "\n")
        else:
            summary = "given up" if count is None else counted(count, "reading")
            summary += f", {len(trees)} shown" if count and count > len(trees) else ""
            sys.stdout.write("\n".join([f"# {'*' * item.is_starred}{item.text}", summary, *trees, "", ""]))
        sys.stdout.flush()


def _outcome(parser: "Parser", text: str, shown: int) -> tuple[int | None, list[str], str]:
    """The number of readings if it is known, the first trees, and what went wrong."""
    from translator.grammar.labels import bracketed
    from translator.grammar.work import TooMuch

    try:
        _, unknown, readings = parser.parse(text)
    except TooMuch as limit:
        return None, [], str(limit)
    if unknown:
        named = ", ".join(map(quoted, unknown[:_UNKNOWN_WORDS_NAMED]))
        return 0, [], f"The grammar does not know {named}{' and more' * (len(unknown) > _UNKNOWN_WORDS_NAMED)}."
    try:
        return readings.count, [bracketed(each, parser.grammar) for each in islice(readings, shown)], ""
    except RecursionError:
        return readings.count, [], "The trees are too deep to show."
