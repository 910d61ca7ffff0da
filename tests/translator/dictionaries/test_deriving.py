import pytest

from tests.translator.dictionaries.ding_support import LIBRARY, Imported
from translator.dictionaries import deriving
from translator.dictionaries.articles import Article, Sense, Translation
from translator.dictionaries.frames import Link, conflate, subsumes
from translator.dictionaries.reading import Reading
from translator.items.notation import parse_item
from translator.lexicon import Lexicon
from translator.lint import Linter
from translator.resources import FIXTURES

FILE = """
aus etw. bestehen {vi} :: to consist of sth.
in etw. bestehen {vi} :: to consist in sth.
etw. versprechen {vt} :: to promise sth.
jdm. etw. versprechen {vt} :: to promise sb. sth.; to promise sth. to sb.
jdm. versprechen, etw. zu tun {v} :: to promise sb. to do sth.
verheißen {vt} (ankündigen) :: to promise (give reason to expect)
fressen {vi} {vt} :: to eat (animal)
essen {vi} {vt} :: to eat
über die Ufer treten {vi} :: to flood (river)
unter Wasser stehen {vi} :: to flood (cellar)
ein Gebiet überschwemmen; überfluten {vt} :: to flood; to deluge an area
Geldinstitut {n}; Bank {f} :: bank
Ufer {n} [geogr.] :: bank
etw. geben {vt} :: to give sth.
etw. aufgeben {vt} :: to give up <> sth.
etw. berücksichtigen {vt} :: to take sth. into account
liegen {vi} :: to lie
ausschlafen {vi} :: to lie in
etw. behalten {vt} :: to keep sth.
eine Frist einhalten {vt} :: to keep a deadline
etw. freigeben {vt} :: to release sth.
ausrasten {vi} :: to be released
Speiseeis {n} :: ice cream
laufen {vi} :: to run
etw. betreiben {vt} :: to run sth.
"""


@pytest.fixture(scope="module")
def imported():
    return Imported(FILE)


def clause(subject, verb, rest=""):
    return f"{subject}|NOUN|2|nsubj {verb}|VERB|0|root|fin {rest}"


@pytest.mark.parametrize(("preposition", "frame"), [("of", "aus"), ("in", "in")])
def test_two_collocations_conflate_and_each_preposition_keeps_its_counterpart(imported, preposition, frame):
    choice = imported.choices(clause("life", "consist", f"{preposition}|ADP|4|case work|NOUN|2|obl"))["consist"]
    assert (choice.target, choice.frame, choice.rule) == ("bestehen", frame, preposition)


def test_the_frames_of_one_target_are_conflated_and_augmented_from_wordnet(imported):
    assert "@ Frames: versprechen: (obj) (iobj=dat) (inf) (fin)" in imported.entries["promise VERB"].text


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (clause("horse", "eat"), {"eat": "fressen"}),
        (clause("doctor", "eat"), {"eat": "essen"}),
        (clause("basement", "flood"), {"flood": "unter Wasser stehen"}),
        (clause("stream", "flood"), {"flood": "über die Ufer treten"}),
        (clause("rain", "flood", "area|NOUN|2|obj"), {"flood": "überschwemmen"}),
        (clause("boys", "keep", "deadlines=deadline|NOUN|2|obj"), {"keep": "einhalten"}),
        (clause("boys", "keep", "toys=toy|NOUN|2|obj"), {"keep": "behalten"}),
        (clause("boys", "give", "plans|NOUN|2|obj up|ADP|2|compound:prt"), {"give": "aufgeben", "up": ""}),
        (clause("boys", "give", "plans|NOUN|2|obj"), {"give": "geben"}),
        (
            clause("boys", "take", "plans|NOUN|2|obj into|ADP|5|case account|NOUN|2|obl"),
            {"take": "berücksichtigen", "into": "", "account": ""},
        ),
        (clause("boys", "run", "shops|NOUN|2|obj"), {"run": "betreiben"}),
        (clause("boys", "run"), {"run": "laufen"}),
        (clause("boys", "lie", "in|ADP|2|compound:prt"), {"lie": "ausschlafen", "in": ""}),
        (clause("boys", "lie", "in|ADP|4|case bed|NOUN|2|obl"), {"lie": "liegen"}),
        ("it|PRON|3|nsubj:pass was=be|AUX|3|aux:pass released=release|VERB|0|root|pp", {"released": "freigeben"}),
        ("ice|NOUN|2|compound creams=cream|NOUN|0|root", {"ice": "", "creams": "Speiseeis"}),
    ],
)
def test_cues_in_the_sentence_choose_the_sense(imported, rows, expected):
    assert imported.targets(rows) == expected


def test_the_default_is_the_likeliest_translation_and_a_subject_area_overrules_it(imported):
    usual = imported.choices("bank|NOUN|0|root")["bank"].as_json()
    assert (usual["target"], usual["gender"], usual["ambiguous"]) == ("Bank", "feminine", ["Geldinstitut"])
    assert imported.targets("bank|NOUN|0|root", "List SUBJECT-AREA geography Finish") == {"bank": "Ufer"}


def test_entries_name_their_source_and_have_no_fault_but_a_guarded_default(imported):
    assert imported.entries["bank NOUN"].text.splitlines()[1] == "  @ From sample, line 13"
    linter = Linter(Lexicon(LIBRARY, "en", "de"))
    warned = [key for key, entry in imported.entries.items() if linter.problems(parse_item(entry.text))]
    assert warned == ["give up VERB", "lie in VERB", "be released VERB"]


def test_a_sense_that_no_cue_tells_apart_goes_to_review(imported):
    assert imported.review(deriving.UNDECIDED) == [("promise VERB", "verheißen (line 7)")]


def test_frames_that_clash_or_that_only_wordnet_has_go_to_review():
    clashing = Imported("an etw. denken {vi} :: to think of sth.\nüber etw. denken {vi} :: to think of sth.")
    assert clashing.review(deriving.CLASHING) == [("think VERB", "denken has “an” and “über” for a phrase with “of”.")]
    [(key, slots)] = clashing.review(deriving.UNMATCHED)
    assert key == "think VERB"
    assert "a that-clause" in slots


def test_rules_beyond_the_limit_go_to_review():
    lines = (f"ein Ding{number} tun{number} {{vt}} :: to do a thing{number}" for number in range(80))
    many = Imported("etw. tun {vt} :: to do sth.\n" + "\n".join(lines))
    assert len(parse_item(many.entries["do VERB"].text).program.statements) == 60
    assert [key for key, _ in many.review(deriving.TOO_MANY)] == ["do VERB"]


@pytest.mark.parametrize("headword", ["x" * 201, "my NOUN"])
def test_a_headword_that_no_entry_can_have_is_listed(headword):
    reading = Reading("en", "de")
    assert not list(deriving.derive([Article(headword, None, (Sense((Translation("x"),), line=4),))], reading))
    assert [note.line for note in reading.skipped] == [4]


def test_a_conflated_frame_subsumes_its_parts_and_not_the_reverse():
    parts = [{"obj": Link(False)}, {"obj": Link(False), "iobj": Link(False, "dat")}, {"pp:on": Link(False, "auf")}]
    whole, clashes = conflate(parts)
    assert not clashes
    assert [(subsumes(whole, part), subsumes(part, whole)) for part in parts] == [(True, False)] * 3


def test_the_manual_shows_what_its_lines_become():
    manual = (FIXTURES.parent / "docs" / "dictionaries.md").read_text("utf-8")
    lines, entry = (manual.partition(f"```{name}\n")[2].partition("\n```")[0] for name in ("ding", "lex"))
    assert Imported(lines).entries["eat VERB"].text == entry
