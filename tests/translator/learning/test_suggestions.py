"""Ranked rules for one correction."""

from tests.translator.learning.support import clause, played, stack, target
from tests.translator.support import entry
from translator.learning.suggestions import suggestions

PLAY = entry("play VERB", "jugar")
PIANO = clause("We play the piano")


def test_every_suggestion_gives_the_word_its_target():
    found = suggestions(PIANO, 2, "tocar", stack(PLAY))
    assert {"object", "subject", "nearby", "default"} <= {each.kind for each in found}
    assert {target(PIANO, 2, each.text) for each in found} == {"tocar"}


def test_the_rule_that_fixes_most_and_breaks_least_comes_first():
    best, *others = suggestions(PIANO, 2, "tocar", stack(PLAY), played(tocar="violin flute", jugar="game card"))
    assert (best.kind, len(best.fixes), best.breaks) == ("object", 2, ())
    assert [len(each.breaks) for each in others if each.kind == "default"] == [2]


def test_a_word_that_is_right_gets_none():
    assert suggestions(PIANO, 2, "jugar", stack(PLAY)) == []
