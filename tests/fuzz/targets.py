"""For each parser its seeds, and what is done with a text: read it, and take what was read one step further."""

import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from lxml import etree

from tests.translator.support import GAVE, sentence
from translator.decoding import read_lines
from translator.dictionaries import ding, formats, table_writer, tbx_writer
from translator.dictionaries.apertium import dix_writer
from translator.dictionaries.articles import gathered
from translator.dictionaries.deriving import derive
from translator.dictionaries.querying import parse_query, search_text
from translator.dictionaries.reading import Reading
from translator.errors import SourceError
from translator.items import lex
from translator.items.kinds import Entry, Function, SefEntry
from translator.items.notation import parse_item
from translator.items.sign_kinds import SignItem
from translator.items.source import MemorySource, folder_source, read_folder
from translator.languages import language
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.regression import cases_of
from translator.resources import FIXTURES
from translator.select import select
from translator.signs.tdl import read_tdl
from translator.suites import conllu as conllu_suites
from translator.suites import csv as csv_suites
from translator.suites.collecting import Collector
from translator.suites.reading import reader_for
from translator.text import normalize
from translator.transfer.bilexicon import Bilexicon
from translator.trees import brackets, conllu
from translator.trees.phrases import Tree
from translator.trees.reading import read_sentences
from translator.trees.sentence import check_tree

ROOT = Path(__file__).parents[2]
LEXICONS = FIXTURES / "lexicons"
_CALLER = "Start give\n If ({}) Then < End; >;\nFinish"


class Target(NamedTuple):
    seeds: Callable[[], list[str]]
    use: Callable[[str], None]

    def accepts(self, text):
        """Raises for anything but success, or a refusal that points into the text."""
        try:
            self.use(text)
        except SourceError as error:
            _check_place(error, text)
            return False
        return True


def _check_place(error, text):
    lines = normalize(text).split("\n")
    str(error).encode()
    assert error.line is None or 1 <= error.line <= len(lines), f"No such line: {error}"
    assert error.column is None or 1 <= error.column <= len(error.source_line) + 1, f"No such column: {error}"


def _surely(step, *arguments):
    """For a step that may refuse nothing of what the parser let through."""
    try:
        return step(*arguments)
    except SourceError as error:
        raise AssertionError(f"Accepted, and then refused: {error}") from error


def _lines(text):
    return list(read_lines(BytesIO(text.encode())))


@cache
def _stack(target):
    folders = (LEXICONS / name for name in (f"en-{target}", "en", target, "library"))
    return folder_source(*filter(Path.is_dir, folders))


@cache
def _hebrew():
    return Lexicon(_stack("he"), "en", "he")


def _items_of(text):
    return [placed.item for placed in lex.read(_lines(text))]


def _use_items(text):
    with suppress(SourceError):
        parse_item(normalize(text))
    items = _items_of(text)
    written = "".join(lex.write(item.text for item in items))
    assert [item.key for item in _surely(_items_of, written)] == [item.key for item in items], "Read back otherwise"
    for item in items:
        assert all(isinstance(each, str) for each in (item.lookup, item.summary, item.search_text))
        if isinstance(item, SignItem):
            _use_sign_item(item, "fr" if re.search(r"\(fr\)|<->", item.text) else "es")
        else:
            _use_word_item(item)


def _is_sound(item, lexicon):
    problems = _surely(Linter(lexicon).problems, item)
    for problem in problems:
        _check_place(problem.detail, item.text)
    return all(problem.severity != "error" for problem in problems)


def _use_sign_item(item, target):
    source = MemorySource("own", [item], _stack(target))
    if _is_sound(item, Lexicon(source, "en", target)):
        word = "peach" if item.kind.endswith("rule") else item.key.split()[0]
        _surely(Bilexicon(source, "en", target).links_of, word)


def _use_word_item(item):
    own, tree = [item], sentence(GAVE)
    if isinstance(item, Function):
        arguments = ", ".join(["CN"] * len(item.program.parameters))
        with suppress(SourceError):
            own.append(parse_item(_CALLER.format(f"{item.name}({arguments})")))
    elif isinstance(item, Entry):
        upos = {"NOUN": "NOUN", "ADJ": "ADJ", "ADV": "ADV", "PREP": "ADP"}.get(item.category, "VERB")
        place = next(word.id - 1 for word in tree.words if word.upos == upos)
        word = tree.words[place]._replace(form=item.headword, lemma=item.headword)
        tree = tree._replace(words=(*tree.words[:place], word, *tree.words[place + 1 :]))
        _export([item])
    lexicon = Lexicon(MemorySource("own", own, _stack("he")), "en", "he")
    list(cases_of(item))
    if _is_sound(item, lexicon):
        plain, explained = (_surely(lambda e=e: select(Tree(tree), lexicon, explain=e)) for e in (False, True))
        assert [each.as_json() for each in plain] == [each.as_json() for each in explained], "A trace changes a result"


def _export(entries):
    for writer in (tbx_writer, dix_writer):
        etree.fromstring("".join(writer.write(entries, "en", "de", Counter())).encode())
    "".join(table_writer.write(entries, "en", "de", Counter())).encode()


def _use_trees(read):
    def use(text):
        with suppress(SourceError):
            list(read_sentences(_lines(text)))
        for each in read(_lines(text)):
            _surely(check_tree, each.words)
            (again,) = _surely(list, conllu.read(conllu.write_rows(each.words).split("\n")))
            assert [word[:2] for word in again.words] == [word[:2] for word in each.words], "Read back otherwise"
            _surely(select, Tree(each), _hebrew())

    return use


def _use_articles(articles, reading):
    entries = [_surely(parse_item, entry.text) for entry in _surely(list, derive(articles, reading))]
    _export(entries)
    assert all(map(search_text, articles))


def _ding(text):
    reading = Reading("en", "de", "sample", source_side="right")
    return gathered(ding.read(text.encode(), reading)), reading


def _use_table(text):
    reading = Reading("en", "de", "sample", source_side="left")
    if (found := formats.detect(text.encode(), reading)) and found.read:
        _use_articles(gathered(found.read(text.encode(), reading)), reading)


@cache
def _sample_articles():
    return _ding("\n".join(_ding_lines()))[0][:30]


def _use_query(text):
    query = parse_query(text)
    for article in filter(query.matches, _sample_articles()):
        assert all(fragment in search_text(article) for fragment in query.fragments), "The database would miss a match"


def _suite_of(text):
    lines, tests = _lines(text), Collector("en-es", languages=(language("en"), language("es")))
    (reader_for(lines, tests.languages) or csv_suites.read)(lines, tests)
    return tests.tests()


def _use_suite(text):
    def meaning(tests):
        return [(test.key, test.expectations, test.pairings) for test in tests]

    tests = _suite_of(text)
    # A table holds no trees, and an expectation may name a word that only the tree has.
    has_trees = any(test.sentence.words for test in tests)
    for write in [conllu_suites.write] if has_trees else [conllu_suites.write, csv_suites.write]:
        assert meaning(_surely(_suite_of, "".join(write(tests)))) == meaning(tests), "Read back otherwise"


def _use_tdl(text):
    with TemporaryDirectory() as folder:
        Path(folder, "types.tdl").write_text(text, "utf-8")
        read_tdl(Path(folder, "types.tdl"))


@cache
def _starter_items():
    return [item for folder in sorted(LEXICONS.iterdir()) for item in read_folder(folder)]


def _of_kinds(*kinds):
    return [item for item in _starter_items() if item.kind in kinds]


def _in_docs(page, pattern=r"(?ms)^```\w*\n(.*?)^```"):
    return re.findall(pattern, (ROOT / "docs" / f"{page}.md").read_text("utf-8"))


def _entries():
    items = _of_kinds("entry", "function", "features", "list")
    return _in_docs("language") + [item.text for item in items if not isinstance(item, SefEntry)]


def _texts(pages, *kinds):
    return lambda: [block for page in pages for block in _in_docs(page)] + [item.text for item in _of_kinds(*kinds)]


def _lines_in(path):
    return (ROOT / "tests" / path).read_text("utf-8").splitlines()


def _ding_lines():
    quoted = (re.findall(r"[^\"'\n]+ :: [^\"\\\n]+", line) for line in _lines_in(_DING_TESTS))
    return [line.strip() for lines in quoted for line in lines] + _in_docs("dictionaries", r"(?s)```ding\n(.*?)```")


_DING_TESTS = "translator/dictionaries/test_ding.py"


def _treebank():
    sentences = (item.sentence for item in _of_kinds("tree"))
    return [f"# text = {each.text}\n{conllu.write_rows(each.words)}\n\n" for each in sentences] + _in_docs("trees")


def _suites():
    rows = _lines_in("fixtures/word-choice.tsv")
    written = (
        "".join(write([test])) for test in _of_kinds("test") for write in (csv_suites.write, conllu_suites.write)
    )
    return [*_in_docs("suite-files"), *(f"{rows[0]}\n{row}" for row in rows[1:]), *written]


def _tables():
    cells = _in_docs("dictionary-files", r"`([^`\n]+)`")
    return [f"en,de,pos\n{cell},Hund,noun\ndog,{cell},\n" for cell in cells] + [f"dog\t{cell}\n" for cell in cells]


def _definitions():
    return [block for path in sorted(FIXTURES.rglob("*.tdl")) for block in path.read_text("utf-8").split("\n\n")]


TARGETS = {
    "entries": Target(_entries, _use_items),
    "sef": Target(lambda: _in_docs("sef") + [e.text for e in _starter_items() if isinstance(e, SefEntry)], _use_items),
    "signs": Target(_texts(["signs"], "sign", "lexical-rule", "schema"), _use_items),
    "links": Target(_texts(["links"], "link", "link-rule"), _use_items),
    "tests": Target(_texts(["regression"], "test", "tree"), _use_items),
    "brackets": Target(
        lambda: [line for line in _lines_in("translator/trees/constructions.txt") if line.startswith("(")],
        _use_trees(brackets.read),
    ),
    "conllu": Target(_treebank, _use_trees(conllu.read)),
    "ding": Target(_ding_lines, lambda text: _use_articles(*_ding(text))),
    "queries": Target(lambda: _in_docs("dictionary-queries", r"`([^`\n]+)`"), _use_query),
    "suites": Target(_suites, _use_suite),
    "tables": Target(_tables, _use_table),
    "tdl": Target(_definitions, _use_tdl),
}
