"""The input of `select` and `translate`: a file of sentences, or one sentence."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from typing import TYPE_CHECKING

import click

from workbench.cli import common
from workbench.errors import Refusal

if TYPE_CHECKING:
    from translator.trees.sentence import Sentence

_OPTIONS = (
    click.argument("file", type=common.file_type, required=False),
    common.lexicon_option,
    click.option("--text", type=common.Text(), metavar="T", help="One sentence, instead of FILE."),
    click.option("--json", "as_json", is_flag=True, help="One JSON object a sentence."),
    common.addenda_option,
    common.at_option,
    common.areas_option,
    click.option(
        "--format",
        "format_name",
        type=click.Choice(("conllu", "brackets", "text")),
        help="Default: told from the content.",
    ),
    common.encoding_option,
)


def sentence_options(command: common.Command) -> common.Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def chosen_file(file: str | None, text: str | None) -> str | None:
    """A pipe counts as a FILE."""
    if file is None and text is None and sys.stdin and not sys.stdin.isatty():
        return "-"
    if (file is None) == (text is None):
        raise Refusal("Give either a FILE or --text.")
    return file


@contextmanager
def given_sentences(
    file: str | None, text: str | None, format_name: str | None, encoding: str | None
) -> Iterator[Iterable["Sentence"]]:
    """A file is read as its sentences are asked for."""
    from translator.decoding import read_lines
    from translator.trees.reading import read_sentences
    from translator.trees.sentence import Sentence

    if file is None:
        yield [Sentence("1", text or "")]
        return
    with common.reading(file) as opened:
        sentences = read_sentences(read_lines(opened, encoding), format_name)
        first = next(sentences, None)
        # An empty file is valid CoNLL-U, but more often what a failed export has left.
        if first is None:
            click.echo(f"Warning: {common.file_name(file)} holds no sentences.", err=True)
        yield (
            () if first is None else common.with_progress(chain([first], sentences), "sentences", sys.stdout.isatty())
        )
