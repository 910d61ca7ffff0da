"""Gathers what a file expects into tests, one for each sentence of a suite."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from translator.errors import SourceError, quoted
from translator.items.kinds import Expectation, Pairing, SuiteSentence
from translator.items.notation import parse_item
from translator.items.sentence_notation import DEFAULT_SUITE, SUITE_CHARACTERS, check_suite_name, suite_sentence_text
from translator.languages import Language
from translator.spreadsheets.rows import Place
from translator.text import fold, one_line
from translator.trees.sentence import Sentence


@dataclass
class _Draft:
    sentence: Sentence
    place: Place
    expectations: dict[tuple[str, int], tuple[Expectation, Place]] = field(default_factory=dict)
    pairings: dict[Pairing, Place] = field(default_factory=dict)


def suite_named_after(file_stem: str) -> str:
    return one_line(one_line(file_stem).replace(":", " ")[:SUITE_CHARACTERS]) or DEFAULT_SUITE


class Collector:
    """A test goes into `suite` if that is given, else into the one that the file names, else into `default_suite`.

    `languages` are the lexicon's source and target, after which a table may name its columns.
    """

    def __init__(
        self, lexicon: str, suite: str = "", default_suite: str = DEFAULT_SUITE, languages: Sequence[Language] = ()
    ) -> None:
        if suite:
            check_suite_name(suite)
        self.lexicon = lexicon
        self.languages = languages
        self.other_lexicons: Counter[str] = Counter()
        self.without_expectations = 0
        self.other_sheets: list[str] = []
        self._suite = suite
        self._default_suite = default_suite
        self._drafts: dict[tuple[str, str], _Draft] = {}

    def add(self, suite: str, sentence: Sentence, expectation: Expectation | Pairing, place: Place) -> None:
        name = self._suite or suite or self._default_suite, sentence.text
        draft = self._drafts.setdefault(name, _Draft(sentence, place))
        if sentence.words != draft.sentence.words:
            raise place.error(f"The same sentence has another tree at {draft.place}.", "Keep one of the two.")
        if isinstance(expectation, Pairing):
            draft.pairings.setdefault(expectation, place)
            return
        word = fold(expectation.form), expectation.occurrence
        earlier, earlier_place = draft.expectations.setdefault(word, (expectation, place))
        if (earlier.targets, earlier.rule) != (expectation.targets, expectation.rule):
            raise place.error(
                f"{quoted(expectation.word)} already has another expectation at {earlier_place}.",
                "Give all its right targets in one place. If this is the word's second use, add #2 to it.",
            )

    def tests(self) -> list[SuiteSentence]:
        if not self._drafts:
            raise self._why_empty()
        return [_checked(suite, draft) for (suite, _), draft in self._drafts.items()]

    @property
    def skipped(self) -> int:
        return self.other_lexicons.total() + self.without_expectations

    @property
    def warnings(self) -> list[str]:
        left_out = {
            "rows for other lexicons": ", ".join(f"{count:,} for {name}" for name, count in self._commonest_others()),
            "sentences without an expectation": f"{self.without_expectations:,}" * bool(self.without_expectations),
            "sheets without a header row": ", ".join(map(quoted, self.other_sheets)),
        }
        return [f"Skipped {what}: {which}." for what, which in left_out.items() if which]

    def _commonest_others(self) -> list[tuple[str, int]]:
        return [(quoted(name), count) for name, count in self.other_lexicons.most_common(10)]

    def _why_empty(self) -> SourceError:
        if self.other_lexicons:
            names = ", ".join(name for name, _ in self._commonest_others())
            hint = "Import the file there, or delete its lexicon column."
            return SourceError(f"No row is for the lexicon {self.lexicon}: the file names {names}.", hint=hint)
        if self.without_expectations:
            return SourceError(
                "The file has trees but no expectations, so it holds no tests.",
                hint='Upload a treebank as a corpus. For a test, put a comment above the rows: # expect = "old" is "…"',
            )
        return SourceError(
            "The file holds no tests.", hint="A table needs a row for each word or pair, below its header."
        )


def _checked(suite: str, draft: _Draft) -> SuiteSentence:
    """Read back from its notation, so that a file can hold just what the editor would accept."""
    expectations = dict(draft.expectations.values())
    places = [*expectations.values(), *draft.pairings.values()]
    try:
        test = parse_item(suite_sentence_text(suite, draft.sentence, expectations, draft.pairings))
    except SourceError as error:
        # The notation has a heading, and then a line for each expectation.
        place = dict(enumerate(places, 2)).get(error.line or 0, draft.place)
        raise place.error(error.message, error.hint) from None
    assert isinstance(test, SuiteSentence)
    return test
