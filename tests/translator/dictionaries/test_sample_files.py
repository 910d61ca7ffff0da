"""Published files, each checked against a count that is made without the readers."""

import csv
import re

import pytest
from openpyxl import load_workbook

from tests.translator.dictionaries.files_support import read, refusal


def lines_read(articles):
    return {sense.line for article in articles.values() for sense in article.senses}


@pytest.mark.parametrize(("name", "pair"), [("eng-fra", "en-fr"), ("eng-spa", "en-es")])
def test_tei(test_data, name, pair):
    text = (test_data / f"dictionaries/tei/{name}.tei").read_text("utf-8")
    articles, reading = read(text, pair)
    senses = [sense for article in articles.values() for sense in article.senses]
    assert (reading.records, reading.skipped) == (text.count("<entry>"), [])
    assert len(senses) == text.count("<sense")
    assert len({each.headword for each in articles.values()}) == len(set(re.findall("<orth>(.*?)</orth>", text)))


@pytest.mark.parametrize(
    ("name", "pair"),
    [
        *(("RWC", "es-en"), ("Sena", "seh-en"), ("full-entry", "zxx-en"), ("minimal", "en-de")),
        *(("multiple-forms", "en-zxx"), ("subentries", "en-en"), ("subsenses", "zxx-en")),
    ],
)
def test_lift(test_data, name, pair):
    content = (test_data / f"dictionaries/lift/{name}.lift").read_bytes()
    articles, reading = read(content, pair)
    assert (reading.records, reading.skipped) == (content.count(b"<entry "), [])
    parents = len(re.findall(rb"<sense [^>]*>\s*<subsense", content))
    assert len(lines_read(articles)) == len(re.findall(b"<(?:sub)?sense ", content)) - parents


@pytest.mark.parametrize(("name", "target"), [("TBX-basic-sample", "fr"), ("basic_good", "es"), ("min_good", "es")])
def test_tbx(test_data, name, target):
    text = (test_data / f"dictionaries/tbx/{name}.tbx").read_text("utf-8")
    articles, reading = read(text, f"en-{target}")
    concepts = text.split("<conceptEntry")[1:]
    paired = [each for each in concepts if 'lang="en"' in each and f'lang="{target}"' in each]
    assert (reading.records, reading.skipped_counts.total()) == (len(concepts), len(concepts) - len(paired))
    english = "".join(each.partition('lang="en"')[2].partition("</langSec")[0] for each in paired)
    assert {each.headword for each in articles.values()} == set(re.findall(r"<term>\s*(.*?)\s*</term>", english))


def test_the_malformed_tbx_is_refused(test_data):
    error = refusal((test_data / "dictionaries/tbx/poorly_formed_xml.tbx").read_bytes(), "en-es")
    assert (error.line, "term line 41" in error.message) == (42, True)


@pytest.mark.parametrize(
    ("name", "pair", "separator", "headers", "source", "target"),
    [
        ("Vokabeln.csv", "fr-de", ";", 0, 1, 0),
        ("apertium-en-es.tsv", "en-es", "\t", 1, 0, 2),
        ("f_en-he_IL.csv", "en-he", ",", 1, 3, 4),
        ("g_en_de.csv", "de-en", ",", 1, 6, 5),
        ("engineering.xlsx", "en-de", None, 1, 1, 6),
    ],
)
def test_tables(test_data, name, pair, separator, headers, source, target):
    path = test_data / "dictionaries/tables" / name
    if separator:
        rows = list(csv.reader(path.read_text("utf-8").splitlines(), delimiter=separator))[headers:]
    else:
        rows = list(load_workbook(path).active.values)[headers:]
    articles, reading = read(path.read_bytes(), pair)
    assert (reading.records, len(lines_read(articles)), reading.skipped) == (len(rows), len(rows), [])
    found = {
        (article.headword, each.text)
        for article in articles.values()
        for sense in article.senses
        for each in sense.translations
    }
    assert {(row[source], row[target]) for row in rows if (row[source] + row[target]).isalpha()} <= found


def test_the_languages_of_a_table_without_a_header_are_named(test_data):
    error = refusal((test_data / "dictionaries/tables/Vokabeln.csv").read_bytes())
    assert "has French (fr) and German (de)" in error.message
