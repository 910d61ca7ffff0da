from random import Random

import pytest

from tests.translator.signs.from_tdl import read
from translator.errors import SourceError
from translator.signs.tdl import read_tdl

SAMPLE = r'''; a comment := with "odd" 'signs' / ^
#| a block
   comment := too |#
%(letter-set (!s ab'/\)))
%(wild-card (?v aeiou))
Noun :< *TOP* """The word
  of "things".""" .
plural := ; why
%suffix (* s) (!s !s's)
noun & [ orth.List <! "a\"b;\\", 'sym !>, ARGS < #One, #one . #rest > ].
bare := [ HEAD noun ].
noun :+ [ HEAD *top* ].
'''


def values(definition):
    return {path: value for path, value in definition.equations if path != value}


def test_definitions_have_their_names_lines_and_descriptions():
    found = [(each.name, each.line, each.parents, each.description) for each in read(SAMPLE).definitions]
    assert found == [("noun", 6, ["*top*"], 'The word of "things".'), ("plural", 8, ["noun"], ""), ("bare", 11, [], "")]


def test_strings_symbols_tags_and_addenda():
    noun, plural, _ = map(values, read(SAMPLE).definitions)
    assert plural["ORTH", "LIST", "LIST", "FIRST"] == '"a"b;\\"'
    assert plural["ORTH", "LIST", "LIST", "REST", "FIRST"] == '"sym"'
    assert plural["ARGS", "REST", "FIRST"] == ("ARGS", "FIRST")
    assert noun["HEAD",] == "*top*"


def test_spelling_changes_and_sets_of_letters():
    file = read(SAMPLE)
    assert file.affixes == {"plural": ("suffix", [("*", "s"), ("!s", "!s's")])}
    assert file.letters == {"!s": "ab'/)", "?v": "aeiou"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_windows_reads_the_same(tmp_path, encoding):
    (path := tmp_path / "a.tdl").write_text(SAMPLE, encoding, newline="\r\n")
    assert [each.equations for each in read_tdl(path).definitions] == [e.equations for e in read(SAMPLE).definitions]


def test_an_included_file_has_the_status_of_its_place(tmp_path):
    (tmp_path / "more.tdl").write_text("b := a.")
    (top := tmp_path / "top.tdl").write_text(
        ':begin :type. a := *top*. :end :type.\n:BEGIN :instance :status rule. :include "more". :end :instance. c := a.'
    )
    assert [(each.name, each.status) for each in read_tdl(top).definitions] == [("a", "type"), ("b", "rule"), ("c", "")]


@pytest.mark.parametrize("name", ["../outside", "link", "missing", "top", "x" * 300])
def test_only_other_files_of_the_folder_can_be_included(tmp_path, name):
    (tmp_path / "outside.tdl").write_text("a := *top*.")
    (folder := tmp_path / "grammar").mkdir()
    (folder / "link.tdl").symlink_to(tmp_path / "outside.tdl")
    (folder / "top.tdl").write_text(f'\n:include "{name}".')
    with pytest.raises(SourceError, match=r"top\.tdl, line 2: .*include"):
        read_tdl(folder / "top.tdl")


@pytest.mark.parametrize(
    "text",
    [
        "b := a",
        "b := a\nc := a.",
        "b := a & [ F.",
        "b := a & [ F. ] ].",
        "b := a & [ F < a b > ].",
        'b := a & [ F "open ].',
        "b := a & [ F /a ].",
        f"b := a & [ F ^{'a' * 50} ].",
        "b := .",
        "b := a & $.",
        "b = a.",
        "#| open",
        ":end :type.",
        ":begin",
        "%(letter-set (!a))",
        "%(letter-set (!a a)) %(letter-set (!b b))",
        "b := %suffix (a) a.",
        pytest.param("b := " + "[ F " * 2_000, id="deep"),
        pytest.param("b := [ F < " + "a, " * 1_200 + "a > ].", id="long"),
    ],
)
def test_malformed_text_is_refused_with_its_file_and_line(text):
    with pytest.raises(SourceError, match=r"scrap\.tdl, line 3"):
        read(f"a := *top*.\n\n{text}\n")


def test_damaged_text_is_read_or_refused_with_a_line():
    chance = Random(1)
    for _ in range(100):
        place = chance.randrange(len(SAMPLE))
        error = None
        try:
            read(SAMPLE[:place] + chance.choice("[]<>!.,&#%()\"':\\ ") + SAMPLE[place + chance.randrange(9) :])
        except SourceError as raised:
            error = raised
        assert error is None or 1 <= error.line <= SAMPLE.count("\n") + 1
