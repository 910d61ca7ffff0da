"""Exports `.lex` files and suites. It stands above the lexicons because a suite's file needs the kept trees."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import SuiteSentence
from translator.lexicon import Lexicon
from translator.suites import conllu, csv
from workbench.examples.trees import known_trees, parse_example
from workbench.lexicons.exporting import export_lex, stored_tests
from workbench.lexicons.stack import Stack, batches


def export_file(stack: Stack, format_name: str, suite: str = "", top_only: bool = False) -> Iterator[str]:
    if format_name == "lex" and not suite:
        return export_lex(stack, top_only)
    tests = stored_tests(stack, suite, top_only)
    if format_name == "suite-csv":
        return csv.write(tests)
    if format_name == "suite-conllu":
        return conllu.write(_with_trees(tests, stack.for_rules()))
    return lex.write(test.text for test in tests)


def _with_trees(tests: Iterable[SuiteSentence], lexicon: Lexicon) -> Iterator[SuiteSentence]:
    """A test's own tree, else the one that a run would use. A mere pair needs none, and no parser gives none."""
    for batch in batches(tests):
        for test, known in zip(batch, known_trees([each.sentence for each in batch], lexicon), strict=True):
            if test.expectations and not known.words:
                with suppress(SourceError):
                    parse_example(known, lexicon)
                # Only a real parse has been kept, not a flat stand-in.
                (known,) = known_trees([known], lexicon)
            yield test if test.sentence.words or not test.expectations else replace(test, sentence=known)
