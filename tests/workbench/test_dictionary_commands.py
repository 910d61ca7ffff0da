"""`import` and `export` with dictionaries. In this process, since there are many files."""

import json
import re

import pytest
from lxml import etree

from tests.workbench.support import entry, glossary
from translator.items.notation import parse_item
from workbench.lexicons.catalogue import lookup_lexicon
from workbench.lexicons.exporting import export_lex
from workbench.lexicons.stack import Stack

# Each sample's languages.
SAMPLES = {
    "apertium/apertium-eng-cat.eng-cat.dix": "en ca",
    "apertium/apertium-eng-cat.eng-cat.lrx": "en ca",
    "apertium/apertium-eng-deu.eng-deu.dix": "en de",
    "apertium/apertium-eng-deu.eng-deu.lrx": "en de",
    "lift/RWC.lift": "es en",
    "lift/Sena.lift": "seh en",
    "lift/full-entry.lift": "zxx en",
    "lift/minimal.lift": "zxx en",
    "lift/multiple-forms.lift": "zxx en",
    "lift/subentries.lift": "en en",
    "lift/subsenses.lift": "zxx en",
    "tables/Vokabeln.csv": "de fr",
    "tables/apertium-en-es.tsv": "en es",
    "tables/engineering.xlsx": "en de",
    "tables/f_en-he_IL.csv": "en he",
    "tables/g_en_de.csv": "en de",
    "tbx/TBX-basic-sample.tbx": "en fr",
    "tbx/basic_good.tbx": "en es",
    "tbx/min_good.tbx": "en es",
    "tei/eng-fra.tei": "en fr",
    "tei/eng-spa.tei": "en es",
}
MALFORMED = "tbx/poorly_formed_xml.tbx"
# The readers' own tests go through the whole files.
RECORDS = 60


def test_the_report_names_reasons_and_lines(run):
    run("import", "-", "--lexicon", "work", input=entry("eat", "by hand"))
    done = run("import", "-", "--lexicon", "work", input=glossary("eat,אכל,verb", "cat,חתול,noun", "dog,,noun"))
    assert done.stdout == "work is at version 2: 1 added, 0 changed, 0 unchanged, 1 kept, 1 skipped.\n"
    assert re.search(r"Kept \(1\): .*\n +line 2 “eat VERB”\nSkipped \(1\): .*\n +line 4", done.stderr)


def test_the_json_report_lists_every_case(run):
    file = glossary("cat,חתול", *(f"zork{number}," for number in range(250)))
    (skipped,) = json.loads(run("import", "-", "--lexicon", "work", "--json", input=file).stdout)["reasons"]
    assert [case["line"] for case in skipped["cases"]] == list(range(3, 253))


def test_a_question_names_the_option_that_answers_it(run):
    command = "import", "-", "--lexicon", "new", "--source", "en", "--target", "yo"
    assert "Answer with" in run(*command, input="xq,zv\nqx,vz\n", expect=2).stderr
    assert lookup_lexicon("new") is None
    assert "2 added" in run(*command, "--columns", "target, Source", input="xq,zv\nqx,vz\n").stdout
    assert "Start zv" in run("export", "--lexicon", "new").stdout


def test_an_export_counts_what_it_leaves_out(run):
    run("import", "-", "--lexicon", "work", input=entry("cat NOUN", "=1+1") + "\nList PETS cat Finish")
    done = run("export", "--lexicon", "work", "--format", "csv", "--top-only")
    assert "Left out: word lists (1)" in done.stderr
    assert "'=1+1" in done.stdout
    assert "holds no tests" in run("export", "--lexicon", "work", "--format", "tbx", "--suite", "x", expect=2).stderr


def shortened(path):
    """The file with only its first records, and their number where that is easy to count."""
    content = path.read_bytes()
    if path.suffix == ".xlsx":
        return content, None
    if path.suffix in (".csv", ".tsv"):
        return b"".join(content.splitlines(keepends=True)[:RECORDS]), None
    root = etree.fromstring(content, etree.XMLParser(resolve_entities=False))
    records = root.findall("section/e") or list(root.iter("{*}entry", "rule", "{*}termEntry", "{*}conceptEntry"))
    for record in records[RECORDS:]:
        record.getparent().remove(record)
    return etree.tostring(root), len(records[:RECORDS])


def test_every_sample_is_listed_and_the_malformed_one_is_refused_with_its_line(run, test_data):
    folder = test_data / "dictionaries"
    assert {str(path.relative_to(folder)) for path in folder.glob("*/*.*")} == {*SAMPLES, MALFORMED}
    done = run("import", folder / MALFORMED, "--lexicon", "new", "--source", "en", "--target", "es", expect=2)
    assert re.search(r"poorly_formed_xml.tbx, line \d+", done.stderr)
    assert lookup_lexicon("new") is None


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_imports_as_entries_that_parse(name, run, test_data):
    (source, target), (content, records) = SAMPLES[name].split(), shortened(test_data / "dictionaries" / name)
    done = run("import", "-", "--lexicon", "new", "--source", source, "--target", target, "--json", input=content)
    report = json.loads(done.stdout)
    assert report["records"] == records or (records is None and report["added"])
    items = [parse_item(text.strip()) for text in export_lex(Stack.of(lookup_lexicon("new")), top_only=True)]
    assert len(items) == report["added"]
    assert items or report["skipped"] or not records
