"""`lexwright import` and `lexwright export`."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from translator.errors import quoted
from workbench.cli import common
from workbench.errors import NotFound, Refusal

if TYPE_CHECKING:
    from workbench.lexicons.importing import ImportReport
    from workbench.lexicons.models import Layer

_FORMATS = ("lex", "suite-csv", "suite-conllu")


@click.command("import")
@click.argument("file", type=common.file_type)
@common.lexicon_option
@click.option("--source", type=common.Text(), metavar="S", help="With --target: create the lexicon if need be.")
@click.option("--target", type=common.Text(), metavar="T", help="A language code, such as he.")
@click.option("--addendum", type=common.Text(), metavar="USER/NAME", help="Import into this addendum, creating it.")
@click.option("--overwrite", is_flag=True, help="Also replace items that someone has edited in the workbench.")
@common.suite_option("For a suite file. Default: the suites that it names, else the file's name.")
@common.encoding_option
def import_(
    file: str,
    lexicon: str,
    source: str | None,
    target: str | None,
    addendum: str | None,
    overwrite: bool,
    suite: str,
    encoding: str | None,
) -> None:
    """Import a file as one change set: all of it, or nothing.

    FILE is .lex, or a suite of tests as CSV, TSV, xlsx or CoNLL-U; - is standard input.
    """
    common.open_home()
    from django.db import transaction

    from workbench.lexicons import addenda, catalogue
    from workbench.lexicons.importing import import_items, read_file
    from workbench.lexicons.stack import Stack

    main = _existing_lexicon(lexicon, source, target)
    owner, name = common.owner_and_name(addendum) if addendum is not None else (None, "")
    if main:
        view = Stack.of(main, list(owner.addenda.filter(lexicon=main, name=name)) if owner else [])
    else:
        view = Stack.beneath_new_pair(source or "", target or "")
    rules = view.for_rules()
    with common.reading(file) as opened:
        content = read_file(
            opened,
            rules,
            file_name="" if file == "-" else common.file_name(file),
            lexicon_name=main.name if main else lexicon,
            encoding=encoding,
            suite=suite,
            progress=lambda items: common.with_progress(items, "items"),
        )
    with transaction.atomic():
        main = main or catalogue.create_pair(lexicon, source or "", target or "", None)
        layer = addenda.own_addendum(owner, main, name) if owner else main
        report = import_items(layer, content, owner, Path(common.file_name(file)).name, overwrite)
    _tell(report)


def _existing_lexicon(name: str, source: str | None, target: str | None) -> "Layer | None":
    from workbench.lexicons.catalogue import lookup_lexicon

    lexicon = lookup_lexicon(name)
    if lexicon is None and not (source and target):
        raise NotFound(f"There is no lexicon named {quoted(name)}.", hint="To create it, give --source and --target.")
    if lexicon and (source not in (None, lexicon.source) or target not in (None, lexicon.target)):
        raise Refusal(f"{lexicon.name} translates from {lexicon.source} to {lexicon.target}.")
    return lexicon


def _tell(report: "ImportReport") -> None:
    for warning in report.warnings:
        click.echo(f"Warning: {warning}", err=True)
    if report.kept:
        keys = ", ".join(report.kept_keys) + ", …" * (report.kept > len(report.kept_keys))
        click.echo(f"Kept as edited in the workbench (--overwrite replaces them): {keys}", err=True)
    counts = f"{report.added:,} added, {report.changed:,} changed, {report.unchanged:,} unchanged, {report.kept:,} kept"
    click.echo(f"{report.layer} is at version {report.version}: {counts}.")
    if report.suites:
        click.echo(f"The tests are in {', '.join(quoted(name, 64) for name in report.suites)}.", err=True)


@click.command()
@common.lexicon_option
@click.option("--format", "format_name", type=click.Choice(_FORMATS), default="lex", show_default=True)
@common.suite_option("Only this suite's tests.")
@click.option("-o", "--output", type=click.Path(dir_okay=False, allow_dash=True, path_type=Path), default="-")
@common.addenda_option
@common.at_option
@click.option("--top-only", is_flag=True, help="Only the items of the top layer: the first addendum, else the lexicon.")
def export(
    lexicon: str, format_name: str, suite: str, output: Path, addenda: Sequence[str], at: str | None, top_only: bool
) -> None:
    """Write the lexicon as seen through the stack, or its tests as a suite file."""
    common.open_home()
    from workbench.examples.exporting import export_file

    pieces = export_file(common.open_stack(lexicon, addenda, at), format_name, suite, top_only)
    if output == Path("-"):
        # As bytes, or Windows would make a CSV file's CRLF into CRCRLF.
        sys.stdout.buffer.writelines(piece.encode() for piece in pieces)
        sys.stdout.flush()
        return
    with output.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(pieces)
