"""`lexwright import` and `lexwright export`."""

import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

import click

from translator.dictionaries.reading import Question, Role, Side
from translator.errors import quoted
from translator.languages import language
from workbench.cli import common
from workbench.errors import NotFound, Refusal
from workbench.exchange.reports import ImportOptions, TextFormat

if TYPE_CHECKING:
    from workbench.accounts.models import User
    from workbench.lexicons.models import Layer
    from workbench.lexicons.staging import Destination

_FORMATS = ("lex", "csv", "tbx", "dix", "suite-csv", "suite-conllu")


class _Columns(click.ParamType[list[Role]]):
    name = "columns"

    def convert(self, value: str, param: click.Parameter | None, ctx: click.Context | None) -> list[Role]:
        roles = click.Choice(get_args(Role), case_sensitive=False)
        return [roles.convert(each.strip() or "ignore", param, ctx) for each in value.split(",")]


@click.command("import")
@click.argument("file", type=common.file_type)
@common.lexicon_option
@click.option("--source", type=common.Text(), metavar="S", help="With --target: create the lexicon if need be.")
@click.option("--target", type=common.Text(), metavar="T", help="A language code, such as he.")
@click.option("--addendum", type=common.Text(), metavar="USER/NAME", help="Import into this addendum, creating it.")
@click.option("--overwrite", is_flag=True, help="Let .lex, SEF or a suite replace items edited in the workbench.")
@common.suite_option("For a suite file. Default: the suites that it names, else the file's name.")
@common.encoding_option
@click.option(
    "--columns",
    type=_Columns(),
    metavar="ROLE,…",
    help=f"What a table's columns hold, from the left: {', '.join(get_args(Role))}. Default: guessed.",
)
@click.option("--source-side", type=click.Choice(get_args(Side)), help="The source language's. Default: guessed.")
@click.option(
    "--read-as",
    type=click.Choice(get_args(TextFormat)),
    help="A text file's format, if it is guessed wrong. Items are .lex, SEF and suites.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the whole report, with every line that was left out.")
def import_(
    file: str, lexicon: str, source: str | None, target: str | None, addendum: str | None, as_json: bool, **answers: Any
) -> None:
    """Import a file as one change set: all of it, or nothing.

    FILE is a dictionary (Ding, TEI, .dix, LIFT, TBX, CSV, TSV, xlsx), .lrx rules, .lex, SEF, or a suite of tests.
    Its format is told by its content; - is standard input.
    """
    common.open_home()
    from workbench.cli.import_report import ProgressBar, tell, with_option
    from workbench.dictionaries.storing import sweep_dictionaries
    from workbench.exchange.destinations import stored_name
    from workbench.exchange.importing import import_file
    from workbench.exchange.reading import ImportedFile
    from workbench.launcher.garbage import collecting_only_the_young

    owner, name = common.owner_and_name(addendum) if addendum is not None else (None, "")
    destination = destination_named(lexicon, source, target, owner, name)
    options = ImportOptions(answers.pop("encoding") or "", **answers)
    file_name = "" if file == "-" else stored_name(Path(common.file_name(file)).name)
    sweep_dictionaries()
    with common.reading(file) as opened, collecting_only_the_young(), closing(ProgressBar()) as bar:
        content = ImportedFile.of(file_name, opened.read(), options, destination.view, full=as_json)
        try:
            report = import_file(content, destination, destination.view, owner, bar)
        except Question as question:
            raise with_option(question, content.reading) from None
    tell(report, content, as_json)


def destination_named(
    lexicon: str, source: str | None, target: str | None, owner: "User | None", addendum: str
) -> "Destination":
    """What does not exist yet is made only with the change set."""
    from workbench.lexicons import addenda, catalogue
    from workbench.lexicons.stack import Stack
    from workbench.lexicons.staging import Destination

    def make() -> "Layer":
        pair = _existing_lexicon(lexicon, source, target)
        pair = pair or catalogue.create_pair(lexicon, source or "", target or "", None)
        return addenda.own_addendum(owner, pair, addendum) if owner else pair

    main = _existing_lexicon(lexicon, source, target)
    layer = owner.addenda.filter(lexicon=main, name=addendum).first() if owner and main else main
    if layer:
        return Destination.of(layer)
    # A wrong name is refused now, and not after minutes of reading.
    if owner:
        addenda.checked_name(addendum)
    if main is None:
        catalogue.check_name(lexicon)
        for code in (source, target):
            language(code or "")
    view = Stack.of(main) if main else Stack.beneath_new_pair(lexicon, source or "", target or "")
    return Destination(view, None, owner is not None, make)


def _existing_lexicon(name: str, source: str | None, target: str | None) -> "Layer | None":
    from workbench.lexicons.catalogue import lookup_lexicon

    lexicon = lookup_lexicon(name)
    if lexicon is None and not (source and target):
        raise NotFound(f"There is no lexicon named {quoted(name)}.", hint="To create it, give --source and --target.")
    if lexicon and (source not in (None, lexicon.source) or target not in (None, lexicon.target)):
        raise Refusal(f"{lexicon.name} translates from {lexicon.source} to {lexicon.target}.")
    return lexicon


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
    """Write the lexicon as seen through the stack, or its tests as a suite file.

    Only lex holds everything. What csv, tbx and dix leave out is counted on standard error.
    """
    common.open_home()
    from workbench.exchange import exporting

    omitted: Counter[str] = Counter()
    pieces = exporting.export(common.open_stack(lexicon, addenda, at), format_name, suite, top_only, omitted)
    if output == Path("-"):
        # As bytes, or Windows would make a CSV file's CRLF into CRCRLF.
        sys.stdout.buffer.writelines(piece.encode() for piece in pieces)
        sys.stdout.flush()
    else:
        with output.open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(common.with_progress(pieces, "items"))
    for what, count in (+omitted).most_common():
        click.echo(f"Left out: {what} ({count:,})", err=True)
