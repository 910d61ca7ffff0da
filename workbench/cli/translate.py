"""`lexwright translate`."""

import json
import sys
from collections.abc import Sequence

import click

from workbench.cli import common
from workbench.cli.sentences import chosen_file, given_sentences, sentence_options


@click.command()
@sentence_options
@click.option("--reverse", is_flag=True, help="From the target language to the source language.")
@click.option("--explain", is_flag=True, help="Also show each step: source signs, links, bag and tree.")
def translate(
    file: str | None,
    text: str | None,
    *,
    reverse: bool,
    lexicon: str,
    addenda: Sequence[str],
    at: str | None,
    areas: Sequence[str],
    format_name: str | None,
    encoding: str | None,
    as_json: bool,
    explain: bool,
) -> None:
    """Translate whole sentences, the best translation first.

    FILE is text with a sentence a line, or CoNLL-U or bracketed trees, of which the text is used; - is standard input.
    """
    from translator.translate import Translator
    from workbench.cli import translation_report as report

    file = chosen_file(file, text)
    common.open_home()
    from django.conf import settings

    from workbench.translations.stacks import of_a_pair

    stack = of_a_pair(common.open_stack(lexicon, addenda, at))
    translator = Translator(common.rules_in_area(stack, areas), reverse=reverse, model=settings.LEXWRIGHT_MODEL)
    with given_sentences(file, text, format_name, encoding) as sentences:
        for sentence in sentences:
            result = translator.translate(sentence.text)
            if as_json:
                sys.stdout.write(json.dumps(report.as_json(result, explain), ensure_ascii=False) + "\n")
            else:
                sys.stdout.write("\n".join([*report.lines(result, explain), "", ""]))
            sys.stdout.flush()
