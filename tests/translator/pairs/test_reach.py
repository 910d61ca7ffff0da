"""A change reaches every sentence that it translates differently, and few others."""

from functools import cache

import pytest

from tests.translator.translation.support import lexicon
from translator import impact
from translator.items.notation import parse_item
from translator.items.source import AmendedSource
from translator.lexicon import Lexicon
from translator.pairs.reach import Reach
from translator.translate import Translator

OWN = """
Start gnu NOUN
  subject: If (CN ((ROLE nsubj))) Then < Put (TARGET "antílope"); End; >;
  default: Put (TARGET "ñu");
Finish
"""
SENTENCES = {
    False: ["John loves Mary.", "Mary sees the lemon trees.", "The teacher swam across the river.", "The gnu arrived."],
    True: ["Juan ama a María.", "María ve los limoneros.", "La maestra cruzó el río nadando.", "El antílope llegó."],
}
# A text to save or the name of an item to remove, and the sentences that it alters in one direction or both.
EDITS = [
    ("Link Mary / Mari Finish", {0, 1}),
    ("Link love(e,x,y) / querer(e,x,y) a(y) Finish", {0}),
    ("Link lemon / limón Except fruit-tree Finish", {1}),
    (("link", "swim / nadar"), {2}),
    (("link-rule", "across"), {2}),
    (("link-rule", "feminine"), {2}),
    ("Link-rule big\n  N[tree-fruit](x) / N'(x) => N+noun-noun(y,z) ^tree(z) / N'(z) Finish", {1}),
    ("Sign limonar (es) : limón+fruit-tree Finish", {1}),
    ("Sign antílope (es) : count-noun <CAT : GENDER> = fem Finish", {3}),
    (("lexical-rule", "fruit-tree (es)"), {1}),
    (OWN.replace("antílope", "búfalo"), {3}),
    ("Schema PATH-MOTION(TREE-FRUIT) (en) Finish", {3}),
]


def starter():
    return lexicon("es", OWN).items


@cache
def translations(source, reverse):
    translator = Translator(Lexicon(source, "en", "es"), reverse=reverse)
    return [[each.text for each in translator.translate(text).translations] for text in SENTENCES[reverse]]


def amended(edit):
    """The source after the edit, and the item before and after."""
    new = parse_item(edit.strip()) if isinstance(edit, str) else None
    kind, key = (new.kind, new.key) if new else edit
    old = next((parse_item(each.text) for each in starter().every(kind) if each.key == key), None)
    return AmendedSource(starter(), "own", [new] if new else [], [(kind, key)]), (old, new)


def reached(edit, reverse):
    source, change = amended(edit)
    old, new = Lexicon(starter(), "en", "es"), Lexicon(source, "en", "es")
    reach = Reach(list(filter(None, change)), impact.reach([change], old, lambda _: ()), old, new, reverse)
    return {index for index, text in enumerate(SENTENCES[reverse]) if reach.has(text)}


@pytest.mark.parametrize(("edit", "altered"), EDITS)
def test_an_edit_reaches_what_it_alters_and_at_most_the_sentence_with_an_entry_besides(edit, altered):
    source, differing = amended(edit)[0], set()
    for reverse in (False, True):
        both = zip(translations(starter(), reverse), translations(source, reverse), strict=True)
        own = {index for index, (old, new) in enumerate(both) if old != new}
        assert own <= reached(edit, reverse) <= {*altered, 3}
        differing |= own
    assert differing == altered


@pytest.mark.parametrize("edit", ["Link zebra / cebra Finish", "Link Mary / María @ A comment.\nFinish"])
def test_an_edit_that_alters_no_link_of_a_sentence_does_not_reach_it(edit):
    assert reached(edit, False) == reached(edit, True) == set()


def test_the_sign_of_a_name_without_a_link_reaches_the_name():
    source, change = amended("Sign Zork (es) : proper-name <CAT : GENDER> = fem Finish")
    reach = Reach([change[1]], (), Lexicon(starter(), "en", "es"), Lexicon(source, "en", "es"), False)
    assert [reach.has(text) for text in ("Mary sees Zork.", "Mary sees John.")] == [True, False]
