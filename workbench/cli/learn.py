"""`lexwright learn`."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from translator import limits
from translator.text import counted
from workbench.cli import common
from workbench.cli.files import destination_named
from workbench.errors import Refusal

if TYPE_CHECKING:
    from workbench.corrections.learning import LearningReport


@click.command()
@click.argument("file", type=common.file_type)
@common.lexicon_option
@click.option("--apply", "applies", is_flag=True, help="Store the entries as one change set, instead of printing them.")
@click.option("--addendum", type=common.Text(), metavar="USER/NAME", help="Learn for this one; --apply creates it.")
@common.at_option
@common.encoding_option
def learn(file: str, lexicon: str, applies: bool, addendum: str | None, at: str | None, encoding: str | None) -> None:
    """Learn entries from right targets, and print them as .lex. Rules that people wrote stay.

    FILE is CSV, TSV or xlsx, with the columns sentence, word and target, or with a column for each language code;
    - is standard input.
    """
    if applies and at is not None:
        raise Refusal("--apply changes the lexicon as it is now, so it does not go with --at.")
    common.open_home()
    from workbench.cli.import_report import ProgressBar
    from workbench.corrections import applying, learning
    from workbench.exchange.destinations import stored_name
    from workbench.launcher.garbage import collecting_only_the_young
    from workbench.lexicons.catalogue import find_lexicon
    from workbench.lexicons.stack import Stack

    main = find_lexicon(lexicon)
    owner, addendum_name = common.owner_and_name(addendum) if addendum is not None else (None, "")
    destination = destination_named(lexicon, None, None, owner, addendum_name)
    view = destination.view if at is None else Stack.of(main, destination.view.addenda, at)
    name = stored_name(Path(common.file_name(file)).name)
    with common.reading(file) as opened, collecting_only_the_young(), closing(ProgressBar()) as bar:
        report = learning.learn(name, opened.read(limits.LEARNED_BYTES + 1), encoding, view, bar.progress)
    _tell(report)
    added = sum(each.before is None for each in report.entries)
    counts = f"{added:,} added, {len(report.entries) - added:,} changed"
    if not report.entries:
        click.echo("No entry would get more of this file right, so nothing was changed.", err=not applies)
    elif applies:
        change_set = applying.apply(report.entries, destination, owner, name)
        click.echo(f"{change_set.layer.label} is at version {change_set.version}: {counts}.")
    else:
        click.echo("\n\n".join(each.after for each in report.entries))
        click.echo(f"Nothing was stored. With --apply: {counts}.", err=True)


def _tell(report: "LearningReport") -> None:
    from workbench.cli.import_report import reason_text

    for warning in report.warnings:
        click.echo(f"Warning: {warning}", err=True)
    for reason in report.reasons:
        click.echo(reason_text(reason), err=True)
    read = f"Read {counted(report.examples, 'example')} in {counted(report.rows, 'row')}"
    click.echo(f"{read}: {report.right_before:,} right before, {report.right_after:,} after.", err=True)
