import random
import re
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.servers import find_program
from tests.translator.dictionaries.apertium_support import dictionary, pair, run, units
from tests.translator.support import items
from translator.dictionaries.apertium import dix, dix_pairs, dix_writer
from translator.dictionaries.reading import Reading
from translator.errors import SourceError
from translator.items.notation import parse_item
from translator.rules.tokens import string_literal
from translator.text import one_line

PLURALS = '<pardef n="s"><e><i/></e><e r="LR"><p><l>s</l><r>en</r></p></e><e i="yes"><i>x</i></e></pardef>'


def read(content, side="left", source="en", target="de"):
    reading = Reading(source, target, source_side=side)
    articles = list(dix.read(content, reading))
    return {each.key: [sense.translations[0] for sense in each.senses] for each in articles}, reading


def texts(content, side="left"):
    return {key: [each.text for each in targets] for key, targets in read(content, side)[0].items()}


def test_pairs_identities_blanks_and_groups():
    found, reading = read(
        dictionary(
            pair("bank.n", "Bank.n.f"),
            pair("bank.n", "Ufer.n.nt"),
            pair("bank.n.pl", "Bank.n.f.pl"),
            pair("free.adj.sint", "frei.adj.f"),
            pair("etc.abbr", "usw.abbr"),
            '<e><i>New<b/>York<s n="np"/></i></e>',
            '<e><p><l>take<g><b/>place</g><s n="vblex"/></l><r>stattfinden<s n="vblex"/></r></p></e>',
        )
    )
    assert {key: [each[:2] for each in targets] for key, targets in found.items()} == {
        "bank NOUN": [("Bank", "feminine"), ("Ufer", "neuter")],
        "free ADJ": [("frei", "")],
        "etc": [("usw", "")],
        "New York NOUN": [("New York", "")],
        "take place VERB": [("stattfinden", "")],
    }
    assert (reading.records, reading.skipped) == (7, [])


def test_direction_marks_follow_the_side():
    marks = ("", 'r="LR"', 'r="RL"', 'i="yes"')
    content = dictionary(*(pair(f"l{number}.n", f"r{number}.n", mark) for number, mark in enumerate(marks)))
    assert texts(content) == {"l0 NOUN": ["r0"], "l1 NOUN": ["r1"]}
    assert texts(content, "right") == {"r0 NOUN": ["l0"], "r2 NOUN": ["l2"]}
    assert [note[:2] for note in read(content)[1].skipped] == [(4, dix.OTHER_DIRECTION), (5, dix_pairs.SWITCHED_OFF)]


@pytest.mark.parametrize(
    ("first", "second"), [('w="2"', 'w="0.5"'), ('slr="a"', 'slr="b D"'), ('vr="val"', ""), ('alt="x"', 'w="-1"')]
)
def test_the_files_own_choice_is_preferred(first, second):
    content = dictionary(pair("y.n", "z.n", 'vr="cat"'), pair("x.n", "a.n", first), pair("x.n", "b.n", second))
    assert [(each.text, "preferred" in each.labels) for each in read(content)[0]["x NOUN"]] == [
        ("b", True),
        ("a", False),
    ]


def test_paradigms_are_spelled_out():
    content = dictionary('<e><p><l>cat</l><r>Katz</r></p><par n="s"/><i><s n="n"/></i></e>', paradigms=PLURALS)
    assert texts(content) == {"cat NOUN": ["Katz"], "cats NOUN": ["Katzen"]}
    assert texts(content, "right") == {"Katz NOUN": ["cat"]}


def test_what_is_no_word_is_listed():
    doubling = "".join(f'<pardef n="{n + 1}"><e><par n="{n}"/><par n="{n}"/></e></pardef>' for n in range(60))
    found, reading = read(
        dictionary(
            '<e><re>[0-9]+</re><i><s n="num"/></i></e>',
            "<e>" + '<par n="s"/>' * 40 + "</e>",
            '<e><par n="60"/></e>',
            '<e><p><l>a<s n="n"/><j/>b<s n="n"/></l><r>c<s n="n"/></r></p></e>',
            pair("do.vbdo", ".vbdo"),
            pair("prpers.prn", "prpers.prn"),
            "<e/>",
            paradigms=PLURALS + '<pardef n="0"><e><i>ha</i></e></pardef>' + doubling,
        )
    )
    assert found == {}
    assert [note.reason for note in reading.skipped] == [
        *(dix_pairs.REGULAR_EXPRESSION, dix_pairs.TOO_MANY, dix_pairs.TOO_LONG, dix_pairs.JOINED),
        *(dix.NO_WORD, dix.PLACEHOLDER, dix_pairs.EMPTY),
    ]
    assert reading.skipped[0][::2] == (2, "[0-9]+")


def test_english_is_found_on_the_right():
    words = {"casa": "house", "perro": "dog", "ciudad": "city", "trabajo": "work", "agua": "water"}
    found, reading = read(dictionary(*(pair(f"{a}.n.f", f"{b}.n") for a, b in words.items())), None, "en", "es")
    assert (reading.found_side, found["city NOUN"][0][:2]) == ("right", ("ciudad", "feminine"))


@pytest.mark.parametrize(
    ("entry", "message"),
    [('<e lm="cat"><i>cat</i><par n="n"/></e>', "monolingual"), ('<e><par n="m"/></e>', "“m” is not defined")],
)
def test_bad_files_get_a_message(entry, message):
    paradigm = '<pardef n="n"><e><p><l>s</l><r><s n="n"/><s n="pl"/></r></p></e></pardef>'
    with pytest.raises(SourceError, match=message) as raised:
        read(dictionary(entry, paradigms=paradigm))
    assert raised.value.line == 2


@pytest.mark.parametrize(("name", "target"), [("eng-deu", "de"), ("eng-cat", "ca")])
def test_the_samples_agree_with_their_text_and_with_lt_proc(name, target, test_data, tmp_path):
    text = (test_data / "dictionaries" / "apertium" / f"apertium-{name}.{name}.dix").read_text()
    reading = Reading("en", target)
    articles = list(dix.read(text.encode(), reading))
    entries = re.findall(r"<e[ >].*?</e>", re.sub(r"(?s)<!--.*?-->|<pardefs>.*</pardefs>", "", text), re.DOTALL)
    assert (reading.found_side, reading.records) == ("left", len(entries))
    backward = [each for each in entries if 'r="RL"' in each and not re.search('i="yes"|<re>|<par ', each)]
    assert reading.skipped_counts[dix.OTHER_DIRECTION] >= len(backward) > 2000

    # lt-comp takes seconds over a whole sample, and would choose one variant.
    plain = [re.sub(r' v[lr]="\w*"', "", each) for each in entries if not re.search("<re>|<par ", each)]
    lemmas = [re.sub(r"<s .*|<[^>]*>", "", each.replace("<b/>", " "), flags=re.DOTALL).strip() for each in plain]
    chosen = set(random.Random(0).sample(sorted({each for each in lemmas if each.isalpha() and each.islower()}), 500))
    part = [each for each, lemma in zip(plain, lemmas, strict=True) if lemma in chosen - {"prpers"}]
    (tmp_path / "part.dix").write_text(f"{text.partition('</sdefs>')[0]}</sdefs><section id='a' type='standard'>")
    with (tmp_path / "part.dix").open("a") as file:
        file.write("".join(part) + "</section></dictionary>")
    run("lt-comp", "lr", tmp_path / "part.dix", tmp_path / "part.bin")
    words = {re.sub(r'<s n="(\w+)"/>', r"<\1>", re.search("<[li]>(.*?)</[li]>", each)[1]) for each in part}
    theirs = {
        (word, translation)
        for (word, _), *targets in units(run("lt-proc", "-b", tmp_path / "part.bin", text=f"^{'$ ^'.join(words)}$"))
        for translation, _ in targets
        if translation[:1] not in "@" and translation != "prpers"
    }
    senses = ((each.headword, sense) for each in articles if each.headword in chosen for sense in each.senses)
    assert {(word, sense.translations[0].text) for word, sense in senses} == theirs


def written(entries):
    omitted = Counter()
    return "".join(dix_writer.write(entries, "en", "de", omitted)), omitted


def test_lt_proc_gives_a_written_entrys_default_first(tmp_path):
    text, omitted = written(
        items("""
        Start bank NOUN
          If (Call OBJECT) Then < Put (TARGET "Damm"); End; >;
          Put (TARGET "Ufer") (TARGET-GENDER neuter) (AMBIGUOUS "Bank");
        Finish
        Start take place VERB  Put (TARGET "statt finden") (FRAME "in");  Finish
        Start R&D  Put (TARGET "<F/E> $1") (TARGET-GENDER feminine);  Finish
        Start the DET  Put (TARGET "");  Finish
        """)
    )
    (tmp_path / "out.dix").write_text(text)
    run("lt-comp", "lr", tmp_path / "out.dix", tmp_path / "out.bin")
    installed = Path(find_program("lt-comp")).resolve().parents[1] / "share" / "lttoolbox"
    etree.DTD(installed / "dix.dtd").assertValid(etree.parse(tmp_path / "out.dix"))
    etree.XMLSchema(file=installed / "dix.xsd").assertValid(etree.parse(tmp_path / "out.dix"))
    assert run("lt-proc", "-b", tmp_path / "out.bin", text="^bank<n><pl>$ ^take place<vblex>$ ^R&D<n>$") == (
        r"^bank<n><pl>/Ufer<n><nt><pl>/Bank<n><pl>/Damm<n><pl>$ ^take place<vblex>/statt finden<vblex>$"
        r" ^R&D<n>/\<F\/E\> \$1<n>$"
    )
    assert {"conditions of rules", "frames", "genders", "entries without a target"} <= set(omitted)
    assert read(text.encode())[0]["bank NOUN"][0] == ("Ufer", "neuter", ("preferred",))


WORDS = st.text("ab <>&\"'#/\\^$@+*{]-äשׁ😀", min_size=1, max_size=8).map(one_line).filter(bool)


@given(WORDS, st.sampled_from(["NOUN", "VERB", "PRT", "PUNC", ""]), st.lists(WORDS, min_size=2, unique=True))
def test_a_written_entry_reads_back(headword, category, targets):
    first, *others = map(string_literal, targets)
    put = f"Put (TARGET {first}) (AMBIGUOUS {' '.join(others)});"
    entry = parse_item(f"Start {string_literal(headword)} {category}\n{put}\nFinish")
    assert texts(written([entry])[0].encode()) == {entry.key: targets}


def test_patterns_for_lsx_comp_are_not_taken_for_words():
    content = dictionary(pair("dog.n", "Hund.n"), "<e><p><l>take<w/><t/><d/>out</l><r>nehmen</r></p></e>")
    found, reading = read(content)
    assert (list(found), reading.skipped_counts) == (["dog NOUN"], {dix_pairs.PATTERN: 1})
    with pytest.raises(SourceError, match="for lsx-comp"):
        read(content.replace(b"<dictionary>", b'<dictionary type="separable">'))
