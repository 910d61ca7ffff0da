"""`lexwright links`."""

import json
from collections.abc import Sequence

import click

from translator import limits
from translator.errors import quoted
from workbench.cli.common import (
    Text,
    addenda_option,
    at_option,
    isolated,
    lexicon_option,
    open_home,
    open_stack,
    write_result,
)
from workbench.errors import Refusal


@click.command()
@click.argument("word", type=Text())
@lexicon_option
@click.option("--reverse", is_flag=True, help="WORD is of the target language.")
@click.option("--json", "as_json", is_flag=True, help="One JSON object for each link.")
@addenda_option
@at_option
def links(word: str, lexicon: str, reverse: bool, as_json: bool, addenda: Sequence[str], at: str | None) -> None:
    """The translation links of a word or phrase, with those that link rules derive."""
    if not 0 < len(word) <= limits.HEADWORD_CHARACTERS:
        raise Refusal(f"A word has 1 to {limits.HEADWORD_CHARACTERS} characters.")
    open_home()
    found = open_stack(lexicon, addenda, at).for_links().links_of(word, reverse)
    for link in found.links:
        if as_json:
            fields = {"source": link.source, "target": link.target, "rules": link.rules, "type": link.structure.type}
            write_result(json.dumps(fields | {"link": link.stored.key, "layer": link.stored.layer}, ensure_ascii=False))
        else:
            origin = f"{' + '.join(link.rules)} on {isolated(link.stored.key)}" if link.rules else link.structure.type
            write_result(f"{isolated(link.source)} / {isolated(link.target)}  ({origin}; {link.stored.layer})")
    for stored, message in found.faults:
        click.echo(f"The link {quoted(stored.key, 80)} is left out. {message}", err=True)
    if found.has_more:
        click.echo("There may be more: the search stopped at its limit.", err=True)
    elif not found.links:
        hint = "" if reverse else " For a word of the target language, add --reverse."
        click.echo(f"{quoted(word)} has no links in {lexicon}.{hint}", err=True)
