"""The examples in docs/language.md and docs/trees.md are true."""

import re
from pathlib import Path

import pytest

from tests.translator.support import GAVE, items, sentence, shape
from translator.analysis import analyse
from translator.items.kinds import Entry
from translator.items.source import MemorySource, folder_source
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.resources import FIXTURES
from translator.select import select
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence

DOCS = Path(__file__).resolve().parents[2] / "docs"
LANGUAGE, TREES = ((DOCS / name).read_text("utf-8") for name in ("language.md", "trees.md"))


def blocks(kind):
    return re.findall(rf"```{kind}\n(.*?)```", LANGUAGE + TREES, re.DOTALL)


def rows(page, heading):
    """The rows of every table whose first column has this heading."""
    tables = re.findall(rf"(?m)^\| {heading} \|.*\n\|-.*\n((?:\|.*\n)+)", page)
    assert tables
    return [[cell.strip(" `") for cell in row.split("|")[1:-1]] for table in tables for row in table.splitlines()]


ITEMS = items("\n".join(blocks("lex")))
EXAMPLES = [(item.key, *example) for item in ITEMS if isinstance(item, Entry) for example in item.examples]


@pytest.fixture(scope="module")
def stack():
    shipped = folder_source(FIXTURES / "lexicons" / "en", FIXTURES / "lexicons" / "library")
    return Lexicon(MemorySource("docs", ITEMS, shipped), "en", "he")


def over(stack, text):
    return Lexicon(MemorySource("tried", items(text), stack.items), "en", "he")


def test_the_items_have_no_problems(stack):
    assert [str(problem.detail) for item in ITEMS for problem in Linter(stack).problems(item)] == []


@pytest.mark.parametrize(("key", "text", "rule", "target"), EXAMPLES)
def test_an_entrys_example_gets_its_target(stack, key, text, rule, target):
    chosen = select(analyse(Sentence("1", text), stack).tree, stack)
    assert (key, rule, target) in [(choice.entry.key, choice.rule, choice.target) for choice in chosen if choice.entry]


@pytest.mark.parametrize(("condition", "finds"), rows(LANGUAGE, "Condition"))
def test_a_condition_finds_its_node(stack, condition, finds):
    tree = Tree(sentence(GAVE))
    assert blocks("tree") == [f"{shape(tree.root)}\n"]
    gave = select(tree, over(stack, f"Start give\nIf ({condition}) Then < End; >;\nFinish"), explain=True)[2]
    assert gave.error is None
    assert next((node.text for name, node in gave.steps[0].bindings if name == "N"), "—") == finds


def test_the_instructions_and_tests_parse():
    for instruction, _ in rows(LANGUAGE, "Instruction"):
        written = instruction.replace("…", "End;").replace("condition", "Call F")
        heading = "Define F" if written.startswith("Return") else "Start a"
        assert items(f"{heading}\nlabel: If (CN has Father n) Then < {written} >;\nFinish")
    for test, _ in rows(LANGUAGE, "Test"):
        assert items(f"Start a\nIf (CN ({test})) Then < End; >;\nFinish")


@pytest.mark.parametrize(("text", "expected"), [row[:2] for row in rows(TREES, "Sentence")])
def test_a_sentence_gets_the_tree_shown(stack, text, expected):
    assert shape(analyse(Sentence("1", text), stack).tree.root) == expected


def test_the_sample_tree_is_used(stack):
    assert analyse(Sentence("1", "Time flies ."), stack).origin == "sample"
