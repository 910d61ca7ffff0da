import pytest

from translator.items.notation import parse_item
from translator.items.source import AmendedSource, MemorySource, TargetSource
from translator.items.targets import Target, targets_of

BANK = parse_item(
    """Start bank NOUN
  river: If (CN has Postbrother ((CAT PP))) Then < Put (TARGET "bord de l’eau") (FRAME "de"); End; >;
  gone: If (CN has Prebrother ((CAT ADJ))) Then < Put (TARGET ""); End; >;
  default: Put (TARGET "Banque") (TARGET-GENDER feminine) (AMBIGUOUS "talus" "bord de l’eau");
Finish"""
)
SUMMER = parse_item("summer < n < t(été).")


def keys(source, *words):
    assert isinstance(source, TargetSource)
    return [each.key for each in source.targeting(words)]


def test_the_default_comes_first_and_ambiguous_targets_last():
    assert targets_of(BANK) == [
        Target("Banque", "feminine", "", "default"),
        Target("bord de l’eau", "", "de", "river"),
        Target("talus", "", "", "default"),
    ]


@pytest.mark.parametrize("word", ["banque", "eau", "l'eau", "bord de l'eau"])
def test_an_entry_is_found_by_any_word_of_a_target(word):
    assert keys(MemorySource("main", [BANK, SUMMER]), word, "absent") == ["bank NOUN"]


def test_headwords_parts_of_words_and_other_kinds_find_nothing():
    source = MemorySource("main", [BANK, parse_item("Link ban / ban Finish")])
    assert keys(source, "bank", "noun", "ban", "", "·", "?") == []


def test_an_override_or_a_removal_takes_the_old_targets_away():
    main, other = MemorySource("main", [BANK, SUMMER]), parse_item("bank < n < t(rive).")
    for source in (MemorySource("own", [other], main), AmendedSource(main, "main", [other])):
        assert keys(source, "banque", "été") == ["summer NOUN"]
        assert keys(source, "rive") == ["bank NOUN"]
    assert keys(AmendedSource(main, "main", [], [("entry", SUMMER.key)]), "été") == []
