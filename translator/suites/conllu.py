"""Tests as CoNLL-U: each sentence's tree, with its suite and expectations in the comments above."""

import re
from collections.abc import Iterable, Iterator

from translator.errors import SourceError
from translator.items.kinds import Expectation, Pairing, SuiteSentence
from translator.items.sentence_notation import (
    at_pairing,
    expectation_text,
    pairing_text,
    read_expectation,
    read_pairing,
)
from translator.rules.tokens import Scanner
from translator.spreadsheets.rows import Place
from translator.suites.collecting import Collector
from translator.text import one_line, refuse_control_characters
from translator.trees import conllu
from translator.trees.unparsed import unparsed

_COMMENT = re.compile(r'#+\s*(suite|tree|expect)(?:_[0-9]+)?\s*(?:=|(?=["“]))(.*)', re.IGNORECASE)
_NO_TREE = "none"
_HINT = 'An expectation looks like: # expect = "old" #2 is "aged" or "elderly" by "person"'


class _Comments:
    """Notes this format's comments while the lines go past to the reader of trees."""

    def __init__(self) -> None:
        self.values: dict[str, str] = {}
        self.expectations: list[tuple[Expectation | Pairing, Place]] = []

    def watch(self, lines: Iterable[str]) -> Iterator[str]:
        for number, line in enumerate(lines, 1):
            refuse_control_characters(line, number)
            if comment := _COMMENT.match(line.strip()):
                self._note(comment[1].lower(), one_line(comment[2]), Place(number))
            yield line
            # The empty line has ended a sentence, if there was one, and its comments have been taken.
            if not line.strip():
                self.refuse_leftovers()

    def refuse_leftovers(self) -> None:
        if self.expectations:
            hint = "The sentence's rows follow its comments, with no empty line between."
            raise self.expectations[0][1].error("This expectation has no sentence below it.", hint)

    def _note(self, name: str, value: str, place: Place) -> None:
        if name != "expect":
            self.values[name] = value
            return
        scanner = Scanner(value)
        try:
            self.expectations.append(
                (read_pairing(scanner) if at_pairing(scanner) else read_expectation(scanner), place)
            )
            if scanner.peek().kind != "end":
                raise scanner.unexpected("the end of the line")
        except SourceError as error:
            raise place.error(error.message, _HINT) from None


def read(lines: Iterable[str], tests: Collector) -> None:
    comments = _Comments()
    for sentence in conllu.read(comments.watch(lines)):
        if comments.values.get("tree") == _NO_TREE:
            sentence = sentence._replace(words=())
        tests.without_expectations += not comments.expectations
        for expectation, place in comments.expectations:
            tests.add(comments.values.get("suite", ""), sentence, expectation, place)
        comments.values, comments.expectations = {}, []
    comments.refuse_leftovers()


def write(tests: Iterable[SuiteSentence]) -> Iterator[str]:
    """CoNLL-U has no sentence without rows, so a test without a tree gets flat ones, marked to be dropped again."""
    for number, test in enumerate(tests, 1):
        comments = {"sent_id": str(number), "text": test.sentence.text, "suite": test.suite}
        # Numbered, because most tools keep a sentence's comments by name.
        for index, line in enumerate([*map(expectation_text, test.expectations), *map(pairing_text, test.pairings)], 1):
            comments[f"expect_{index}"] = line.removeprefix("Expect ")
        if not test.sentence.words:
            comments["tree"] = _NO_TREE
        flat = () if test.sentence.words else unparsed(test.sentence, "").words
        words = test.sentence.words or [word._replace(upos="PUNCT" if word.upos == "PUNCT" else "X") for word in flat]
        yield "".join(f"# {name} = {value}\n" for name, value in comments.items()) + f"{conllu.write_rows(words)}\n\n"
