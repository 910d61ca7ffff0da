"""Word lists as people save them."""

import csv
import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.translator.dictionaries.files_support import read, refusal, targets, workbook
from translator import limits
from translator.dictionaries.formats import detect
from translator.dictionaries.reading import Question, Reading
from translator.errors import SourceError

ROWS = [("dog", "Hund"), ("house", "Haus"), ("door", "Tür"), ("size", "Größe")]
LIST = "".join(f"{english};{german}\n" for english, german in ROWS)
PLAIN = {english: [german] for english, german in ROWS}


@pytest.mark.parametrize(
    "top",
    [
        *("", "sep=;", "English;German", "Englisch;Deutsch", "eng;ger", "en-US;de_DE", "Term (EN);Term (DE)"),
        *("English_word;German_word", "word;translation", "word;target", "English;Meaning", "word;definition"),
        *("Target;Source", "col1;col2", "My list\n\nExported:;today\nEN;DE;Notes", "Test words;\n;", "# made, by me"),
    ],
)
def test_titles_and_headers_are_no_entries(top):
    assert targets(f"{top}\n{LIST}") == PLAIN


@pytest.mark.parametrize("row", ["English;Englisch", "it;es", "word;Wort", "start;Anfang", "finish;Ende", "list;Liste"])
def test_a_first_row_of_words_is_no_header(row):
    english, german = row.split(";")
    assert targets(f"{row}\n{LIST}") == {english: [german]} | PLAIN


@pytest.mark.parametrize("separator", [",", "\t", "|", " = ", " - "])
def test_separators_and_sides_are_found(separator):
    articles, reading = read("\r\n".join(separator.join(row[::-1]) for row in ROWS))
    assert (list(articles), reading.found_side, reading.records) == (list(PLAIN), "right", 4)


def test_of_two_even_separators_the_one_between_the_languages_counts():
    expected = {"dog": ["Hund", "Köter"], "cat": ["Katze", "Mieze"]}
    assert targets("dog,Hund;Köter\ncat,Katze;Mieze") == targets("dog;Hund, Köter\ncat;Katze, Mieze") == expected


@pytest.mark.parametrize(
    ("language", "words", "encodings"),
    [
        ("de", "Tür Größe", "utf-8-sig utf-16 utf-16-be utf-32 cp1252 mac-roman cp850"),
        ("ru", "собака дом", "cp1251 koi8-r cp866"),
        ("he", "כלב בית", "cp1255 cp862"),
        ("pl", "żółty wąż", "cp1250 iso-8859-2"),
        ("ja", "犬 くるま", "cp932 euc-jp"),
        ("th", "สุนัข บ้าน", "cp874"),
    ],
)
def test_encodings_are_found(language, words, encodings):
    first, second = words.split()
    for encoding in encodings.split():
        content = f"dog,{first}\nhouse,{second}\n".encode(encoding)
        assert targets(content, f"en-{language}") == {"dog": [first], "house": [second]}, encoding


def test_bytes_that_fit_no_likely_encoding_are_never_garbled():
    russian = "en;de\ndog;собака\nhouse;дом".encode("cp1251")
    assert refusal(russian).about == "encoding"
    assert targets(russian, encoding="cp1251")["dog"] == ["собака"]
    assert refusal(LIST.encode() + b"oil;\xd6l").line == 5


@pytest.mark.parametrize(
    ("english", "german", "expected"),
    [
        ("to go", "gehen / laufen", {"go VERB": ["gehen", "laufen"]}),
        ("(to) swim", "schwimmen", {"swim VERB": ["schwimmen"]}),
        ("to you", "dir", {"to you": ["dir"]}),
        ("the dog", "der Hund; die Töle", {"dog NOUN": ["Hund/masculine", "Töle/feminine"]}),
        ("a bit", "ein bisschen", {"a bit": ["ein bisschen"]}),
        ("dog", "Hund (m)", {"dog NOUN": ["Hund/masculine"]}),
        ("book (n)", "Buch {n}", {"book NOUN": ["Buch/neuter"]}),
        ("bank", "Bank, die, -en", {"bank NOUN": ["Bank/feminine"]}),
        ("teacher", "Lehrer(in) m", {"teacher NOUN": ["Lehrer/masculine"]}),
        ("parents", "die Eltern (pl.)", {"parents NOUN": ["Eltern/plural"]}),
        ("this", "dieser, diese, das", {"this": ["dieser", "diese", "das"]}),
        ("big, large", "groß", {"big": ["groß"], "large": ["groß"]}),
        ("run (v)", "1. laufen 2. rennen/eilen", {"run VERB": ["laufen", "rennen", "eilen"]}),
        ("<b>R&D</b>&nbsp;", "FuE<br>F&amp;E", {"R&D": ["FuE", "F&E"]}),
        ("and/or", "und/oder", {"and/or": ["und/oder"]}),
        ("easy come, easy go", "wie gewonnen, so zerronnen!", {"easy come, easy go": ["wie gewonnen, so zerronnen!"]}),
        ("to consist of sth.", "aus etw. bestehen", {"consist VERB": ["aus etw. bestehen"]}),
        ("look after sb.", "jdn. pflegen", {"look VERB": ["jdn. pflegen"]}),
    ],
)
def test_cells_are_read_as_they_are_typed(english, german, expected):
    assert targets(f"en\tde\n{english}\t{german}") == expected


def test_notes_tell_senses_apart():
    articles, _ = read("en\tde\tSubject\nbank (of a river)\tUfer\t\nbank\tBank [fin.]; Kasse (coll.)\tMoney")
    assert [(each.indicators, each.domains, each.translations[0].labels) for each in articles["bank"].senses] == [
        (("of a river",), (), ()),
        ((), ("money", "finance"), ()),
        ((), ("money",), ("coll",)),
    ]


@pytest.mark.parametrize(
    "table",
    [
        "1,dog,n,Hund,m\n2,go,v,gehen,",
        "der,Hund,dog,noun\n,gehen,go,verb",
        "Category,German,German gender,French,French gender,English\nnoun,Hund,m,chienne,f,dog\nverb,gehen,,aller,,go",
        "English,German,dog,Hund {m}\nGerman,English,gehen,to go\nEnglish,French,cat,chat",
        "Hund {m}\tdog\tnoun\t[zool.]\ngehen\tto go\tverb\t",
        "to go,gehen,We go to the sea every single year.\ndog,der Hund,The dog barks at the postman every day.",
    ],
)
def test_columns_are_known_by_heading_or_content(table):
    assert targets(table) == {"dog NOUN": ["Hund/masculine"], "go VERB": ["gehen"]}


def test_the_gender_of_a_headword_is_not_that_of_its_translation():
    assert targets("de,gender,fr\nSonne,f,soleil", "de-fr") == {"Sonne": ["soleil"]}
    assert targets("die Sonne,le soleil\nder Mond,lune", "de-fr") == {
        "Sonne NOUN": ["soleil/masculine"],
        "Mond NOUN": ["lune"],
    }


def test_the_lexicons_own_region_is_taken():
    assert targets("en,pt-PT,pt-BR\nbus,autocarro,ônibus", "en-pt_BR") == {"bus": ["ônibus"]}


def test_what_is_ambiguous_is_asked_and_the_answer_used():
    assert refusal("hand,Hand\narm,Arm").about == "source_side"
    assert list(targets("hand,Hand\narm,Arm", source_side="right")) == ["Hand", "Arm"]
    content, reading = b"bank,Ufer,river\nbank,Bank,money\nspring,Feder,metal", Reading("en", "de")
    with pytest.raises(Question, match="Several"):
        list(detect(content, reading).read(content, reading))
    assert reading.found_columns[2].samples == ("river", "money", "metal")
    articles, _ = read(content, columns=("source", "target", "indicator"))
    assert articles["spring"].senses[0].indicators == ("metal",)
    assert refusal(content, columns=("source", "ignore")).about == "columns"


def test_a_table_of_other_languages_names_them():
    assert "has English (en) and French (fr)" in refusal("English,French\ndog,chien").message


def test_rows_that_cannot_be_used_are_listed_with_their_lines():
    articles, reading = read(f"en,de\ndog,Hund, Köter\ncat,\n,Maus\nen,de\nx\x01,y\n{'a' * 201},b\nhouse,Haus")
    assert (list(articles), reading.records) == (["house"], 6)
    assert [note.line for note in reading.skipped] == [2, 3, 4, 6, 7]


def test_a_quote_that_is_never_closed_costs_only_its_row():
    articles, reading = read(LIST + '"cat;Katze\noil;Öl')
    assert (list(articles), [note.line for note in reading.skipped]) == ([*PLAIN, "oil"], [5])


def test_every_sheet_with_the_two_languages_is_read():
    content = workbook(
        About=[["Made by us"]],
        Nouns=[["Glossary"], [], ["Deutsch", "Français", "English"], ["Hund", "chien", "dog"], ["wahr", "vrai", True]],
        More=ROWS[1:],
    )
    assert targets(content) == PLAIN
    assert [note.detail for note in read(content)[1].skipped] == ["About: Made by us", "Nouns: wahr | vrai | True"]


def test_entities_and_oversized_tables_are_refused(monkeypatch):
    good, bad = workbook(A=ROWS), io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(good)) as old, zipfile.ZipFile(bad, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'))
    assert "entities" in refusal(bad.getvalue()).message
    monkeypatch.setattr(limits, "TABLE_ROWS", 3)
    assert "limit of 3 rows" in refusal(LIST).message
    monkeypatch.setattr("translator.limits.WORKBOOK_BYTES", 1_000)
    assert "larger than the limit" in refusal(good).message


@pytest.mark.parametrize(
    "text",
    [
        *("", "dog\ncat", "eat < v(obj) < t(ess; obj).", "/* a, b\nc, d\ne, f\ng, h */\neat\n < v(obj,iobj)\n < t(a)."),
        *('Start dog NOUN\n Put (TARGET "a");\nFinish', "Start dog NOUN\n Put (TARGET a);\n End; x;"),
        *("List A a, b, c Finish", "List TIME\n a, b\n c, d", "1\tDogs\tdog\tNOUN\tNNS\t_\t0\troot\t_\t_"),
        "# a, b\n" * 6 + "1\tDogs\tdog\tNOUN\tNNS\t_\t0\troot\t_\t_",
        *("Title\nsentence,word,target\nA b.,b,c", "sentence,word,translation\nA b.,b,c", "Dogs bark.,bark,x"),
        *("sentance,word,target\nA b.,b,c", workbook(A=[["word", "target", "sentence"]])),
    ],
    ids=lambda text: text[:20] if isinstance(text, str) else "workbook",
)
def test_other_notations_and_suites_are_no_dictionaries(text):
    assert detect(text.encode() if isinstance(text, str) else text, Reading("en", "de")) is None


CELLS = st.lists(
    st.sampled_from([*'(){}[],;/|"#\n .-', "dog", "der ", "Hund", "to ", "m", "n", "en", "de"]), max_size=5
)


@settings(max_examples=100)
@given(st.lists(st.lists(CELLS.map("".join), min_size=1, max_size=5), max_size=5), st.booleans())
def test_any_table_gives_whole_articles_or_a_message(rows, has_header):
    saved, reading = io.StringIO(), Reading("en", "de")
    csv.writer(saved).writerows([["en", "de"]] * has_header + rows)
    content = saved.getvalue().encode()
    try:
        found = detect(content, reading)
        articles = list(found.read(content, reading)) if found else []
    except SourceError:
        return
    senses = [sense for article in articles for sense in article.senses]
    assert all(article.headword for article in articles)
    assert all(sense.translations and all(each.text for each in sense.translations) for sense in senses)
    assert len({sense.line for sense in senses}) + reading.skipped_counts.total() == reading.records


def _workbook_with(old, new):
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(words=[["en", "de"], ["dog", "Hund"]]))) as plain,
        zipfile.ZipFile(saved, "w") as changed,
    ):
        for name in plain.namelist():
            changed.writestr(name, plain.read(name).replace(old, new))
    return saved.getvalue()


def test_a_workbooks_escapes_count_in_utf_16():
    assert targets(_workbook_with(b"Hund", b"H_x00FC_nd_xD840__xDC00_")) == {"dog": ["Hünd\U00020000"]}


def test_a_strict_workbook_is_not_called_empty():
    strict = _workbook_with(b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml")
    assert "Strict Open XML" in refusal(strict).message
