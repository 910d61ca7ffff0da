"""The examples that a stack shows, and running them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from django.conf import settings

from translator.analysis import parsed_origin
from translator.errors import SourceError
from translator.items.kinds import Item
from translator.items.notation import parse_item
from translator.lexicon import Lexicon
from translator.pairs.cases import PairCase, pair_cases_of
from translator.regression import Case, Check, cases_of, judge
from translator.select import Choice, select
from translator.trees.phrases import Tree
from workbench.examples.trees import known_trees, parse_example
from workbench.lexicons.stack import Stack

AnyCase = Case | PairCase


class StoredCase(NamedTuple):
    """`number` counts the cases of its revision from 0."""

    revision_id: int
    number: int
    case: AnyCase


class Tried(NamedTuple):
    """With an `error`, the sentence has no tree and every check fails."""

    case: Case
    tree: Tree | None
    choices: Sequence[Choice]
    checks: list[Check]
    error: str = ""
    is_rough: bool = False

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def results(self) -> list[tuple[str, str | None, str | None]]:
        return [(check.word, check.target, check.rule) for check in self.checks]


def all_cases_of(item: Item) -> list[AnyCase]:
    """Stored plans refer to these by their numbers, so the order stays."""
    return [*cases_of(item), *pair_cases_of(item)]


def stored_cases(stack: Stack) -> Iterator[StoredCase]:
    """The examples of entries, links and link rules, then the suites' tests, each in alphabetical order."""
    for revision_id, text in stack.with_examples():
        yield from _stored(revision_id, text)


@lru_cache(maxsize=20_000)
def _stored(revision_id: int, text: str) -> list[StoredCase]:
    return [StoredCase(revision_id, number, case) for number, case in enumerate(all_cases_of(parse_item(text)))]


def try_cases(cases: Sequence[Case], lexicon: Lexicon, keep_trees: bool = True) -> Iterator[Tried]:
    parses_roughly = parsed_origin(lexicon.source.code, settings.LEXWRIGHT_MODEL) == "grammar"
    for case, sentence in zip(cases, known_trees([case.sentence for case in cases], lexicon), strict=True):
        try:
            tree = Tree(sentence if sentence.words else parse_example(sentence, lexicon, keep_trees))
        except SourceError as error:
            yield Tried(case, None, (), judge(case, ()), error.message)
        else:
            choices = select(tree, lexicon)
            yield Tried(case, tree, choices, judge(case, choices), is_rough=parses_roughly and not sentence.words)
