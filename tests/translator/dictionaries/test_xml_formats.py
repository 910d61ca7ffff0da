"""TEI, LIFT and TBX, and what all XML has in common."""

import pytest

from tests.translator.dictionaries.files_support import read, refusal, targets
from translator.dictionaries.articles import Collocation
from translator.dictionaries.formats import LRX, detect
from translator.dictionaries.reading import Reading

TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><fileDesc><titleStmt><title>English-German Dictionary</title></titleStmt></fileDesc></teiHeader><text><body>
<entry><form><orth>bank</orth><form type="infl"><orth>banks</orth></form></form>
  <hom><gramGrp><pos>n</pos></gramGrp>
    <sense><usg type="dom">fin.</usg>
      <cit type="trans"><quote>Bank</quote><gramGrp><gen>fem</gen></gramGrp></cit>
      <cit type="trans" xml:lang="fr"><quote>banque</quote></cit>
      <cit type="example"><quote>at the bank</quote><cit type="trans"><quote>auf der Bank</quote></cit></cit></sense>
    <sense><usg type="hint">of a river</usg><trans><tr>Böschung</tr><gen>f</gen></trans></sense></hom>
  <hom><gramGrp><gram type="pos">vt</gram></gramGrp><sense><def>einzahlen, anlegen</def></sense></hom></entry>
<entry><form><orth>banker</orth></form><sense><xr><ref>bank</ref></xr></sense></entry>
</body></text></TEI>"""
LIFT = """<lift version="0.13">
<entry><lexical-unit><form lang="de-fonipa"><text>hʊnt</text></form><form lang="de"><text>Hund</text></form>
  </lexical-unit>
  <sense><grammatical-info value="Common Noun"><trait name="gender" value="masc"/></grammatical-info>
    <subsense><gloss lang="en"><text>dog; gun_dog</text></gloss><gloss lang="fr"><text>chien</text></gloss>
      <trait name="semantic-domain-ddp4" value="1.6 Animal"/></subsense></sense></entry>
<entry><citation><form lang="de"><text>von</text></form></citation>
  <sense><gloss lang="en"><text>GEN</text></gloss>
    <definition><form lang="en"><text>of</text></form></definition></sense>
</entry>
<entry dateDeleted="2020-01-01" id="old"/>
</lift>"""
TBX_2 = """<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd"><martif type="TBX"><text><body><termEntry>
<descripGrp><descrip type="subjectField">Computing</descrip></descripGrp>
<langSet xml:lang="EN-us"><tig><term>fi<hi>le</hi></term><termNote type="partOfSpeech">noun</termNote></tig></langSet>
<langSet xml:lang="deu">
  <tig><term>File</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
  <ntig><termGrp><term>Datei</term><termNote type="grammaticalGender">feminine</termNote>
    <termNote type="normativeAuthorization">preferredTerm</termNote></termGrp></ntig></langSet>
</termEntry></body></text></martif>"""
TBX_3 = """<tbx style="dct" xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min" xmlns:basic="urn:basic"><text><body>
<conceptEntry><min:subjectField>Computing</min:subjectField>
<langSec xml:lang="en"><termSec><term>file</term><min:partOfSpeech>noun</min:partOfSpeech></termSec></langSec>
<langSec xml:lang="de"><termSec><term>File</term><min:usageStatus>deprecated</min:usageStatus></termSec>
  <termSec><term>Datei</term><basic:grammaticalGender>feminine</basic:grammaticalGender>
    <min:administrativeStatus>preferredTerm-admn-sts</min:administrativeStatus></termSec></langSec>
</conceptEntry></body></text></tbx>"""
BANK = {"bank NOUN": ["Bank/feminine", "Böschung/feminine"], "bank VERB": ["einzahlen", "anlegen"]}


def test_tei_has_homographs_senses_and_examples():
    assert targets(TEI) == BANK
    articles, reading = read(TEI)
    money, river = articles["bank NOUN"].senses
    assert (money.domains, money.collocations) == (("finance",), (Collocation("at the bank", "auf der Bank"),))
    assert (river.indicators, river.line) == (("of a river",), 9)
    assert (reading.records, [(note.line, note.detail) for note in reading.skipped]) == (2, [(11, "banker")])


@pytest.mark.parametrize("title", ["English-German Dictionary", "My words"])
def test_tei_is_turned_round_by_its_title_or_its_words(title):
    assert targets(TEI.replace("English-German Dictionary", title), "de-en")["Böschung NOUN"] == ["bank"]


def test_lift_reads_from_forms_to_glosses_and_back_and_between_glosses():
    assert targets(LIFT, "de-en") == {"Hund NOUN": ["dog", "gun dog"], "hʊnt NOUN": ["dog", "gun dog"], "von": ["of"]}
    assert targets(LIFT) == {"dog NOUN": ["Hund/masculine"], "gun dog NOUN": ["Hund/masculine"], "of": ["von"]}
    assert targets(LIFT, "fr-en") == {"chien NOUN": ["dog", "gun dog"]}
    articles, reading = read(LIFT)
    assert (articles["dog NOUN"].senses[0].domains, [note.detail for note in reading.skipped]) == (("animal",), ["old"])


def test_a_language_without_a_code_is_taken_for_a_minor_one_and_asked_about_for_a_major_one():
    content = LIFT.replace('lang="de', 'lang="qaa')
    assert targets(content, "en-seh")["of"] == ["von"]
    assert refusal(content).about == "source_side"
    assert targets(content, source_side="right")["of"] == ["von"]


@pytest.mark.parametrize("content", [TBX_2, TBX_3], ids=["2", "3"])
def test_tbx_has_subjects_grammar_and_status(content):
    (sense,) = read(content)[0]["file NOUN"].senses
    assert sense.domains == ("computing",)
    assert sense.translations == (("Datei", "feminine", ("preferred",)), ("File", "", ("deprecated",)))


@pytest.mark.parametrize("content", [TEI, LIFT, TBX_3], ids=["tei", "lift", "tbx"])
def test_a_file_of_other_languages_names_them(content):
    has = refusal(content, "en-he").message.partition(", but")[0]
    assert ("English (en)" in has, "German (de)" in has) == (True, True)


@pytest.mark.parametrize(
    ("declared", "used"),
    [("ISO-8859-1", "latin-1"), ("UTF-8", "utf-16"), ("UTF-16", "utf-8"), ("UTF-8", "utf-8-sig")],
)
def test_the_encoding_is_the_one_really_used(declared, used):
    assert targets(f'\n<?xml version="1.0" encoding="{declared}"?>{TEI}'.encode(used)) == BANK


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ('<!DOCTYPE TEI [\n<!ENTITY a "b">]>' + TEI, 2, "declares the XML entity “a”"),
        (('<!DOCTYPE TEI [<!ENTITY % a SYSTEM "a.ent">]>' + TEI).encode("utf-16"), 1, "declares the XML entity"),
        ('<!DOCTYPE TEI SYSTEM "tei.dtd">' + TEI.replace("ö", "&ouml;"), 9, "uses the XML entity"),
        (TEI.replace("ö", "&ouml;"), 9, "not well-formed"),
        (TEI.encode("latin-1"), 9, "not in the UTF-8 encoding"),
        (TEI[:-20], 12, "not well-formed"),
        ("<lift>" + "<a>" * 300, 1, "nested more deeply"),
        ('<?xml version="1.0"?><xliff/>', 1, "“xliff”"),
    ],
    ids=range(8),
)
def test_bad_xml_is_refused_with_its_line(content, line, cause):
    error = refusal(content)
    assert (error.line, cause in error.message) == (line, True), error


def test_selection_rules_are_told_apart():
    assert detect(b"<!-- rules --><rules/>", Reading("en", "de")) is LRX


def test_tei_homographs_share_their_groups_form_and_grammar_may_stand_in_attributes():
    group = """<superEntry>
      <form><orth>fish</orth><form type="inflected"><form type="variant"><orth>fishes</orth></form></form></form>
      <entry><gramGrp><pos value="verb"/></gramGrp><cit type="trans"><quote>angeln</quote></cit></entry>
      <entry><cit type="trans"><quote>Fisch</quote><gen norm="masculine"/></cit></entry></superEntry>"""
    found = targets(TEI[: TEI.index("<entry>")] + group + "</body></text></TEI>")
    assert found == {"fish VERB": ["angeln"], "fish NOUN": ["Fisch/masculine"]}


def test_tbx_keeps_a_terms_grammar_from_its_parts_and_reads_through_highlighting():
    gender = '<termNote type="grammaticalGender">{}</termNote>'.format
    content = f"""<martif><text><body><termEntry><descrip type="subjectField"><hi>building</hi></descrip>
      <langSet xml:lang="en"><tig><term>front door</term></tig></langSet>
      <langSet xml:lang="de"><ntig><termGrp><term>Haustür</term>{gender("feminine")}
        <termCompList type="termElement"><termCompGrp><termComp>Haus</termComp>{gender("neuter")}</termCompGrp>
        </termCompList></termGrp></ntig></langSet></termEntry></body></text></martif>"""
    (article,) = read(content)[0].values()
    assert (article.senses[0].translations[0].gender, article.senses[0].domains) == ("feminine", ("building",))
