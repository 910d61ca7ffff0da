"""`lexwright select`."""

import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import click
import orjson

from translator.errors import SourceError
from workbench.cli import common
from workbench.cli.sentences import chosen_file, given_sentences, sentence_options

if TYPE_CHECKING:
    from translator.lexicon import Lexicon
    from translator.rules.trace import Step
    from translator.select import Choice
    from translator.trees.sentence import Sentence, Word

_WORDS_AHEAD = 2_000


@click.command()
@sentence_options
@click.option("--explain", is_flag=True, help="Also say why each rule that was tried held or failed.")
def select(
    file: str | None,
    lexicon: str,
    text: str | None,
    as_json: bool,
    addenda: Sequence[str],
    at: str | None,
    areas: Sequence[str],
    explain: bool,
    format_name: str | None,
    encoding: str | None,
) -> None:
    """Give each word's target and the rule that chose it.

    FILE is CoNLL-U, bracketed trees, or text with a sentence a line; - is standard input.
    """
    file = chosen_file(file, text)
    common.open_home()
    rules = common.rules_in_area(common.open_stack(lexicon, addenda, at), areas)
    with given_sentences(file, text, format_name, encoding) as sentences:
        _write_choices(sentences, rules, as_json, explain)


def _write_choices(sentences: Iterable["Sentence"], lexicon: "Lexicon", as_json: bool, explain: bool) -> None:
    from django.conf import settings

    from translator.analysis import analyse, notice_of
    from translator.select import select as select_words

    has_warned, model = False, settings.LEXWRIGHT_MODEL
    for sentence in _preloaded(sentences, lexicon):
        tree, origin = analyse(sentence, lexicon, model)
        if not has_warned and (notice := notice_of(origin, lexicon.source.code)):
            click.echo(f"lexwright: {notice}", err=True)
            has_warned = True
        choices = select_words(tree, lexicon, explain=explain)
        if as_json:
            words = [each.as_json() | {"trace": _trace(each)} if explain else each.as_json() for each in choices]
            line = {"id": sentence.id, "text": sentence.text, "tree": origin, "words": words}
            sys.stdout.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE).decode())
        else:
            sys.stdout.write(f"# {sentence.text}\n{_table(choices)}\n\n")
        tree.release()
    sys.stdout.flush()


def _preloaded(sentences: Iterable["Sentence"], lexicon: "Lexicon") -> Iterator["Sentence"]:
    """Reads a little ahead, to ask the database once for the words of many trees."""
    waiting: list[Sentence] = []
    words: list[Word] = []
    try:
        for sentence in sentences:
            waiting.append(sentence)
            words += sentence.words
            if not sentence.words or len(words) > _WORDS_AHEAD:
                lexicon.preload_words(words)
                yield from waiting
                waiting, words = [], []
    except SourceError:
        # The sentences before a faulty one still get their results.
        yield from waiting
        raise
    lexicon.preload_words(words)
    yield from waiting


def _table(choices: Sequence["Choice"]) -> str:
    rows = [(str(each.word.id), each.word.form, _outcome(each), _cause(each)) for each in choices]
    widths = [max(_width(row[column]) for row in rows) for column in range(3)] + [0]
    lines = ("  ".join(_padded(*cell) for cell in zip(row, widths, strict=True)) for row in rows)
    explained = ([line, *_explanation(choice)] for line, choice in zip(lines, choices, strict=True))
    return "\n".join(line.rstrip() for own in explained for line in own)


def _reasons(step: "Step") -> list[str]:
    return list(dict.fromkeys([*step.notes, *(failure.message for failure in step.failures)]))


def _trace(choice: "Choice") -> list[dict[str, object]]:
    return [{"rule": step.statement.name, "held": step.held, "reasons": _reasons(step)} for step in choice.steps]


def _explanation(choice: "Choice") -> list[str]:
    steps = choice.steps if choice.decided_by == choice.word.id else ()
    return [
        f"      {common.isolated(step.statement.name)} {'held' if step.held else 'failed'}: {reason}"
        for step in steps
        for reason in _reasons(step)
    ]


def _needs_entry(choice: "Choice") -> bool:
    return choice.word.upos != "PUNCT" and any(map(str.isalpha, choice.word.form))


def _outcome(choice: "Choice") -> str:
    if choice.target is None:
        return "!" if choice.error else "?" if _needs_entry(choice) else ""
    gender = f" ({choice.gender})" if choice.gender else ""
    return (choice.target or '""') + gender + (f" + {choice.frame}" if choice.frame else "")


def _cause(choice: "Choice") -> str:
    if choice.entry is None:
        return "no entry" if _needs_entry(choice) else ""
    what = f"error: {choice.error}" if choice.error else choice.rule or "no rule held"
    return f"{choice.entry.key}: {what} ({choice.entry.layer} r{choice.entry.revision})"


def _width(text: str) -> int:
    spacing = (character for character in text if not unicodedata.combining(character))
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in spacing)


def _padded(cell: str, width: int) -> str:
    return common.isolated(cell) + " " * (width - _width(cell))
