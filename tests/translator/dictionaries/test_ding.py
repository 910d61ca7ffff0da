import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.translator.dictionaries.ding_support import Imported
from translator.dictionaries import ding
from translator.dictionaries.articles import Collocation, Sense, Translation
from translator.dictionaries.formats import detect
from translator.dictionaries.reading import Reading
from translator.errors import SourceError
from translator.items.notation import parse_item

FILE = """# A comment :: with two sides
Haus {n} | Häuser {pl} | Gartenhaus {n} | Das Haus brennt. :: house | houses | summer house | The house is on fire.
Gemüse {n}; Grünzeug {n} [ugs.] [cook.] :: vegetables; greens [coll.] (on a plate)

schön {adj} | schöner | am schönsten :: beautiful | more beautiful | most beautiful
Frühstück {n} :: breakfast
"""


def test_a_line_becomes_articles_with_genders_labels_and_collocations():
    articles = Imported(FILE).articles
    assert list(articles) == [
        *("house NOUN", "summer house NOUN", "vegetables NOUN", "greens NOUN", "beautiful ADJ", "breakfast NOUN")
    ]
    example = Collocation("The house is on fire.", "Das Haus brennt.")
    assert articles["house NOUN"].senses == (Sense((Translation("Haus", "neuter"),), collocations=(example,), line=2),)
    translations = Translation("Gemüse", "neuter"), Translation("Grünzeug", "neuter", ("ugs.",))
    assert articles["greens NOUN"].senses == (
        Sense(translations, "", ("on a plate",), ("cooking",), ("coll.",), (), 3, 1),
    )


@pytest.mark.parametrize(
    ("line", "keys"),
    [
        ("Jahrhundert {n} /Jh./ :: century /c; cent./", ["century NOUN"]),
        ("Prozent {n} / % / :: per cent [Br.]; percent [Am.] / % /", ["per cent NOUN", "percent NOUN"]),
        ("Seerecht {n} :: marine/maritime law", ["marine law NOUN", "maritime law NOUN"]),
        ("Frist {f} :: (fixed; set) term <therm>", ["term NOUN"]),
        ("Polizei {f} :: the police", ["police NOUN"]),
        ("dritte {num} :: third", ["third NUM", "third ADJ"]),
        ("fallen {vi} | fallend | gefallen :: to fall {fell; fallen} | falling | fallen", ["fall VERB"]),
        ("auf etw. warten :: to wait for sth.", ["wait VERB"]),
        ("etw. aufgeben {vt} :: to give up <> sth.; to give sth. up", ["give up VERB"]),
        ("stolz (auf jdn.) {adj} :: proud (of sb.)", ["proud ADJ"]),
        ("ein Versprechen halten {vt} :: to keep a promise", ["keep VERB"]),
        ("ins Gras beißen {v} :: to kick the bucket", ["kick the bucket VERB"]),
    ],
)
def test_headwords_are_filed_without_their_annotations_and_slots(line, keys):
    assert list(Imported(line).articles) == keys


def test_lines_that_give_no_entry_are_listed_and_every_line_is_counted():
    reading = Imported(FILE + "Haus | Häuser :: house\nno sides\nWie bitte? :: I beg your pardon?\n").reading
    assert reading.records == 7
    assert [note.line for note in reading.skipped] == [7, 8, 9]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "windows-1252"])
@pytest.mark.parametrize(("source", "target", "headword"), [("en", "de", "breakfast"), ("de", "en", "Frühstück")])
def test_the_format_encoding_and_side_are_found_by_content(encoding, source, target, headword):
    content, reading = FILE.replace("\n", "\r\n").encode(encoding), Reading(source, target)
    found = detect(content, reading)
    assert found.name == ding.NAME
    assert list(found.read(content, reading))[-1][:2] == (headword, "NOUN")


def test_a_file_without_two_sides_is_refused():
    with pytest.raises(SourceError, match="No line has two sides"):
        Imported("# nothing\n")


PIECES = [
    *("to ", "sb. ", "sth. ", "etw. ", "jdm. ", "aus ", "of ", "up ", "a ", "eine ", "be ", "dog ", "eat ", "Hund "),
    *("{vt}", "{vi}", "{m}", "{adj}", "[med.]", "[ugs.]", "(animal)", "(of ", "NOUN", "Finish", "<>", "…", "1"),
    *"();/{}[]<>\"“”'\\@*, ",
]
side = st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join)


@given(st.lists(st.tuples(side, side), min_size=1, max_size=4))
def test_any_lines_give_entries_that_parse_to_what_was_stored(lines):
    for entry in Imported("\n".join(f"{left} :: {right}" for left, right in lines)).entries.values():
        parsed = parse_item(entry.text)
        assert (parsed.key, parsed.lookup, parsed.summary) == (entry.key, entry.lookup, entry.summary)
