"""Tables as people save them, as text and as workbooks."""

import datetime
import io
import zipfile

import pytest
from openpyxl import Workbook

from tests.translator.suites.support import collected, expected, read
from translator.errors import SourceError
from translator.items.kinds import Expectation
from translator.suites.collecting import suite_named_after
from translator.suites.reading import reader_for

HEADER = "sentence,word,target\n"
CLEAN = f"{HEADER}Dogs bark.,bark,נבח\n"
NAMES, DOGS = ["sentence", "word", "target"], ["Dogs bark.", "bark", "נבח"]
MEANING = {"Dogs bark.": {"bark": ("נבח",)}}


def workbook(hidden=(), **sheets):
    book, file = Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def refusal(content):
    with pytest.raises(SourceError) as caught:
        read(content)
    return caught.value


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace(",", ";"),
        "sep=^\n" + CLEAN.replace(",", "^"),
        "Test suite, by Rina, yet to finish\n\n" + CLEAN,
        CLEAN + ",,\n\n" + CLEAN,
        "Notes, TARGET ,Word,Sentence\nsee me,נבח,bark,Dogs\u00a0 bark.\nonly a note,,,",
        '"sentence","word","target","rule"\n"Dogs\nbark.", "bark" ,"נבח",""',
        workbook(Verbs=[["Our tests"], [], [None, *NAMES, "date"], [None, *DOGS, datetime.date(2020, 1, 1)]]),
    ],
    ids=["bom", "unicode text", "semicolons", "sep", "title", "joined", "other columns", "quoted", "xlsx"],
)
def test_a_saved_table_reads_like_a_clean_one(content):
    assert expected(content) == MEANING


def test_the_rows_of_a_sentence_make_one_test_in_each_suite():
    first, second = read(
        "sentence,word,target,rule,suite\nOld is old.,old,a,,\nOld is old.,is,c,,b\nOld is old.,old#2,b|c\\|d,aged,",
        default_suite="a",
    )
    assert (first.key, second.key) == ("a: Old is old.", "b: Old is old.")
    assert first.expectations == (Expectation("old", 1, ("a",)), Expectation("old", 2, ("b", "c|d"), "aged"))


def test_a_named_suite_wins_over_the_files_own():
    assert read("sentence,word,target,suite\nGo.,go,x,theirs", suite="mine")[0].suite == "mine"


@pytest.mark.parametrize(("stem", "suite"), [("run 12:30", "run 12 30"), ("", "default"), ("x" * 99, "x" * 64)])
def test_any_file_name_gives_a_valid_suite(stem, suite):
    assert read(CLEAN, default_suite=suite_named_after(stem))[0].suite == suite


@pytest.mark.parametrize("row", ['Go on.,on,""', '"Go on.","on",""""""', "Go on.,on,“”"])
def test_two_quotes_mean_absorbed(row):
    assert expected(HEADER + row) == {"Go on.": {"on": ("",)}}


def test_quotes_in_plain_tsv_are_text():
    content = 'sentence\tword\ttarget\n"Go," he said.\tsaid\tדו"ח\n"Stay\tStay\ta\nhere."\there\t"" | b'
    assert expected(content) == {
        '"Go," he said.': {"said": ('דו"ח',)},
        '"Stay': {"Stay": ("a",)},
        'here."': {"here": ("", "b")},
    }


def test_rows_for_another_lexicon_are_skipped_and_counted():
    tests = collected("lexicon,sentence,word,target\nEN-HE,Go.,go,a\n,Sit.,sit,b\nen-de,Go.,go,c\nen-de,Eat.,eat,")
    assert ([test.summary for test in tests.tests()], tests.skipped) == (["a", "b"], 2)
    assert tests.warnings == ["Skipped rows for other lexicons: 2 for “en-de”."]


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (CLEAN + "Go.,go,", 3, "The target cell is empty"),
        (CLEAN + '"Go.","go",""', 3, "The target cell is empty"),
        (CLEAN + ",go,x", 3, "The sentence cell is empty"),
        (CLEAN + "Well, go.,go,x", 3, "has 4 cells"),
        (CLEAN + "Go.,go,|x", 3, "empty alternative"),
        (CLEAN + "Go.,go,x|", 3, "empty alternative"),
        (CLEAN + "Dogs bark.,Bark,x", 3, "another expectation at line 2"),
        (CLEAN + '"Go\non.",go,x\nDogs bark.,cats,x', 5, "no word “cats”"),
        (CLEAN + "Go.,go,a\x07", 3, "U+0007"),
        (CLEAN + "go " * 1_001 + ",go,x", 3, "too long"),
        ("sentence,word,target,suite\nGo.,go,x,a:b", 2, "no colon"),
        ("Title\nsentence,word,translation\n", 2, "no column “target”"),
        ("sentence,word,target,Word\n", 1, "Two columns"),
        ("Dogs bark.,bark,x", 1, "no header row"),
        (CLEAN.encode("windows-1255"), 2, "not in the UTF-8 encoding"),
        (HEADER, None, "holds no tests"),
        ("lexicon,sentence,word,target\nen-de,Go.,go,x", None, "names “en-de”"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_a_fault_is_named_with_its_line(content, line, cause):
    error = refusal(content)
    assert (error.line, cause in error.message) == (line, True), error


@pytest.mark.parametrize(
    "text",
    [
        "List TERMS\n  sentence, word, target\nFinish",
        'Test "Go."\n  Expect "Go" is "x"\n1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_',
        '@ verbs, nouns, and more\nStrat go VERB\n  Put (TARGET "x");',
        "",
    ],
)
def test_a_lex_file_is_no_suite_even_with_a_fault(text):
    assert reader_for(text.split("\n")) is None


def test_every_visible_sheet_with_a_header_is_read():
    numbered = [[*NAMES, "rule"], ["Go.", "go", "x", 2]]
    tests = collected(workbook(["Old"], Notes=[["Read me"]], A=[NAMES, DOGS], B=numbered, Old=[NAMES, ["No.", "no"]]))
    assert [each.rule for test in tests.tests() for each in test.expectations] == [None, "2"]
    assert tests.warnings == ["Skipped sheets without a header row: “Notes”."]


@pytest.mark.parametrize(
    ("value", "cause"), [(datetime.date(2020, 1, 2), "a date"), (True, "truth value"), ("#NAME?", "the error #NAME?")]
)
def test_a_cell_that_excel_converted_is_refused(value, cause):
    error = refusal(workbook(Verbs=[NAMES, [], ["Go.", "go", value]]))
    assert (error.line, cause in error.message, "“Verbs”" in error.message) == (3, True, True)


def test_what_is_no_readable_workbook_gets_a_message(monkeypatch):
    good, other = workbook(A=[NAMES, DOGS]), io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    assert "not an Excel workbook" in refusal(good[: len(good) // 2]).message
    assert "not an Excel workbook" in refusal(other.getvalue()).message
    assert "no header row" in refusal(workbook(A=[DOGS])).message
    monkeypatch.setattr("translator.limits.WORKBOOK_BYTES", 1_000)
    assert "larger than the limit" in refusal(good).message
