"""Reads a suite's bytes the way an import does."""

import io

from translator.decoding import read_lines
from translator.suites import xlsx
from translator.suites.collecting import Collector
from translator.suites.reading import reader_for


def collected(content, **options):
    data = content.encode() if isinstance(content, str) else content
    tests = Collector("en-he", **options)
    if data.startswith(xlsx.SIGNATURE):
        xlsx.read(io.BytesIO(data), tests)
    else:
        lines = list(read_lines(io.BytesIO(data)))
        reader_for(lines, tests.languages)(lines, tests)
    return tests


def read(content, **options):
    return collected(content, **options).tests()


def expected(content):
    """Each sentence's words with their right targets."""
    return {test.sentence.text: {each.word: each.targets for each in test.expectations} for test in read(content)}
