"""What fuzzing and long inputs have found. Where the fault was time, the input is one that took minutes."""

import pytest

from tests.fuzz.targets import TARGETS
from tests.translator.dictionaries.apertium_support import dictionary, pair
from tests.translator.dictionaries.ding_support import Imported
from tests.translator.dictionaries.files_support import targets
from tests.translator.support import items, lexicon
from translator import limits
from translator.errors import SourceError
from translator.lint import Linter
from translator.spreadsheets.guarding import guarded


def numbered(pattern, count, between=" "):
    return between.join(pattern.replace("§", str(number)) for number in range(count))


@pytest.mark.parametrize("name", TARGETS)
def test_each_target_has_seeds_that_it_accepts(name):
    target = TARGETS[name]
    assert sum(map(target.accepts, target.seeds()[-6:])) >= 2


REFUSED = {
    "variables": ("links", f"Link tell({'e,' * 10_000}e) / decir(e) Finish", "at most 20 variables"),
    "parameters": ("entries", f"Define F ({numbered('p§', 25_000)}) Return (True); Finish", "at most 100 parameters"),
    "a word longer than its text": ("conllu", f"# text = a\n1\t{'a' * 20_001}\ta\tX\t_\t_\t0\troot\t_\t_", "too long"),
    "open sets of letters": ("tdl", "%( a (" * 100_000, "not TDL"),
    "open affixes": ("tdl", "a := %suffix (" * 50_000, "not TDL"),
    "a late contradiction": ("tests", f"""Test "a" {numbered('Never "§"', 14_000)} Translation "0" Finish""", "both"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_is_refused_at_once(case):
    name, text, message = REFUSED[case]
    with pytest.raises(SourceError, match=message):
        TARGETS[name].use(text)


@pytest.mark.parametrize(
    "text",
    [f"""List L {numbered('"§ x"', 19_000)}\nFinish""", f"Link a / b Except {numbered('r§', 25_000, ',')} Finish"],
    ids=["list", "exceptions"],
)
def test_one_warning_is_not_worked_out_thousands_of_times(text):
    assert 0 < len(Linter(lexicon(text)).problems(*items(text))) <= 100


def test_a_cell_of_apostrophes_is_text():
    assert guarded("'" * 500_000) == "'" * 500_000


def test_only_the_first_cues_of_a_sense_become_tests():
    text = (
        Imported(f"warten {{vi}} :: to wait{' for sth.' * 5_000}\nbedienen {{vt}} :: to wait").entries["wait VERB"].text
    )
    assert 0 < text.count('"for"') <= limits.CUES_PER_SENSE


def test_a_ding_line_past_the_limit_is_skipped():
    imported = Imported(f"Hund{' {m}' * 200_000} :: dog\nHaus {{n}} :: house")
    assert (list(imported.entries), [note.line for note in imported.reading.skipped]) == (["house NOUN"], [1])


def test_headings_past_the_last_column_are_not_read():
    assert targets(f"en,de{',x' * 10_000}\ndog,Hund\n") == {"dog": ["Hund"]}


def test_no_entry_is_derived_with_a_character_that_entries_may_not_hold():
    imported = Imported("Polizei {f} :: pol\x02ice\nHund {m} :: dog (\x7f)\nHaus {n} ::\thouse")
    assert (list(imported.entries), [note.line for note in imported.reading.skipped]) == (["house NOUN"], [1, 2])
    content = dictionary(pair("dog.n", "Hu\x7fnd.n"), pair("house.n", "Haus.n"))
    assert targets(content, source_side="left") == {"house NOUN": ["Haus"]}
