"""Learns entries from a table, for the command and the worker alike. Stores nothing."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from textwrap import shorten
from typing import Literal

from django.conf import settings

from translator.analysis import analyse, notice_of
from translator.dictionaries.reading import LISTED_PER_REASON
from translator.errors import SourceError
from translator.items.source import StoredItem
from translator.learning.bulk import Course, Lesson
from translator.learning.labelling import labelled
from translator.learning.marking import learned_block
from translator.learning.occurrences import Occurrence
from translator.learning.tables import Line, read_table
from translator.lexicon import Lexicon
from translator.text import counted
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence
from workbench.examples.trees import known_trees, parse_example
from workbench.exchange.reading import Progress
from workbench.exchange.reports import ImportCase, ImportReason
from workbench.lexicons.models import Origin
from workbench.lexicons.stack import Stack
from workbench.translations.stacks import of_a_pair

_SHOWN_CHARACTERS = 100
_NO_SUCH_WORD = "The sentence does not have the word."
_NO_LABEL = "The translation shows no choice among an entry's candidates."
_NOTHING_TO_CHOOSE = "Parallel sentences only choose among the targets that entries have. Import a dictionary first."
_KEEP_THE_ROWS = "To keep what they knew, learn from the old rows and the new in one table."


@dataclass
class LearnedEntry:
    """`before` is the entry as it stood, or null. With `keeps_rules`, `after` holds a person's rules too."""

    key: str
    before: str | None
    after: str
    keeps_rules: bool
    examples: int
    right_before: int
    right_after: int


@dataclass
class LearningReport:
    """`examples` counts the words whose targets the `rows` give. `reasons` tell of rows and entries left out."""

    rows: int
    examples: int
    right_before: int
    right_after: int
    entries: list[LearnedEntry]
    reasons: list[ImportReason]
    warnings: list[str]


def learn(name: str, content: bytes, encoding: str | None, view: Stack, progress: Progress) -> LearningReport:
    """`name` is the file's, as the entries will quote it."""
    lexicon = of_a_pair(view).for_rules()
    lines = read_table(content, (lexicon.source, lexicon.target), encoding)
    table = _Examples(lexicon)
    for done, line in enumerate(lines):
        progress("reading", done / len(lines))
        table.add(line)
    progress("deriving", 0)
    course = Course(table.by_headword, lexicon, partial(_example_tree, lexicon), name, partial(_is_derived, view))
    lessons: list[Lesson] = []
    for lesson in course:
        lessons.append(lesson)
        progress("deriving", len(lessons) / len(course))
    lessons.sort(key=lambda each: (each.before - each.after, each.key))
    left = [(each.reason, ImportCase(None, each.key, _still_wrong(each))) for each in lessons if each.reason]
    warnings = list(table.notices)
    if not table.by_headword and not lines[0].word:
        warnings.append(_NOTHING_TO_CHOOSE)
    if again := sum(bool(each.text and learned_block(each.old_text)) for each in lessons):
        warnings.append(f"Rules that were learned earlier are replaced in {again:,} of the entries. {_KEEP_THE_ROWS}")
    return LearningReport(
        rows=len(lines),
        examples=sum(each.examples for each in lessons),
        right_before=sum(each.before for each in lessons),
        right_after=sum(each.after for each in lessons),
        entries=[_learned(each) for each in lessons if each.text],
        reasons=[*_reasons("skipped", table.skipped), *_reasons("kept", left)],
        warnings=warnings,
    )


class _Examples:
    """Sentences get the trees that `select` would give them."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._trees: dict[str, Tree] = {}
        self.by_headword: dict[str, list[Occurrence]] = defaultdict(list)
        self.skipped: list[tuple[str, ImportCase]] = []
        self.notices: set[str] = set()

    def add(self, line: Line) -> None:
        try:
            found = labelled(line, self._tree(line.sentence), self._lexicon)
        except SourceError as error:
            raise line.place.error(error.message, error.hint) from None
        for headword, occurrence in found:
            self.by_headword[headword].append(occurrence)
        if not found:
            case = ImportCase(line.place.line, line.word, shorten(line.sentence, _SHOWN_CHARACTERS, placeholder="…"))
            self.skipped.append((_NO_SUCH_WORD if line.word else _NO_LABEL, case))

    def _tree(self, text: str) -> Tree:
        if text not in self._trees:
            self._trees[text], origin = analyse(Sentence("", text), self._lexicon, settings.LEXWRIGHT_MODEL)
            if notice := notice_of(origin, self._lexicon.source.code):
                self.notices.add(notice)
        return self._trees[text]


def _example_tree(lexicon: Lexicon, sentence: Sentence) -> Tree:
    """The tree that `regress` would judge it by."""
    (known,) = known_trees([sentence], lexicon)
    return Tree(known if known.words else parse_example(known, lexicon, keep=False))


def _is_derived(view: Stack, item: StoredItem) -> bool:
    top = view.top((item.kind, item.key))
    return top is not None and top.origin == Origin.DERIVED


def _learned(lesson: Lesson) -> LearnedEntry:
    texts = lesson.old_text or None, lesson.text
    return LearnedEntry(lesson.key, *texts, lesson.keeps_rules, lesson.examples, lesson.before, lesson.after)


def _still_wrong(lesson: Lesson) -> str:
    return f"{counted(lesson.examples - lesson.after, 'example')} wrong"


def _reasons(outcome: Literal["skipped", "kept"], cases: Iterable[tuple[str, ImportCase]]) -> list[ImportReason]:
    by_reason = defaultdict(list)
    for reason, case in cases:
        by_reason[reason].append(case)
    return [ImportReason(outcome, reason, len(own), own[:LISTED_PER_REASON]) for reason, own in by_reason.items()]
