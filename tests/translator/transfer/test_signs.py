"""Signs and lexical rules: inheritance, spelling and blocking."""

import pytest

from tests.translator.transfer.support import bilexicon, fault, items, pairs
from translator.errors import Span
from translator.signs.descriptions import IllFormed
from translator.signs.syntax import RuleUse
from translator.transfer.checking import dependants, problems
from translator.transfer.core import shared_types

TEA = """Sign tea (en) : mass-noun <QUALIA> = drink
  <QUALIA : PURPOSE : ACTIVITY> = "drink" <QUALIA : CONSTITUENCY : ORIGIN> = "leaf" Finish
"""


def sign(name, text="", language="en", target="es"):
    return bilexicon(text, target).vocabulary(language).required_sign(name)


def output(word, rule, text="", language="en", target="es"):
    vocabulary = bilexicon(text, target).vocabulary(language)
    return vocabulary.derived(vocabulary.required_sign(word), RuleUse(rule, "", Span(0, 0)))


def test_every_shared_type_expands_and_missing_bounds_are_added():
    types = shared_types()
    types.check()
    assert types.hierarchy.meet("comestible", "substance") in types.hierarchy.added


def test_the_papers_chocolate_has_the_qualia_of_its_figure():
    structure = sign("chocolate_L_1_4").structure
    assert (structure.text("ORTH"), structure.text("SEM", "PRED")) == ("chocolate", "chocolate_L_1_4")
    assert structure.text("SENSE-ID", "LDB-ENTRY-NO") == "5902"
    assert structure.text("QUALIA", "PURPOSE", "ACTIVITY") == "drink"
    assert structure.at("QUALIA", "PHYSICAL_STATE").type == "liquid"
    assert structure.at("QUALIA", "FORM", "SHAPE").type == "non-individuated"


@pytest.mark.parametrize("order", [slice(None), slice(None, None, -1)])
def test_a_default_gives_way_wherever_it_is_written(order):
    lines = ['<QUALIA : CONSTITUENCY : ORIGIN> = "bean"', "<QUALIA> < tea <QUALIA>"][order]
    qualia = sign("coffee", f"{TEA}Sign coffee (en) : mass-noun {' '.join(lines)} Finish").structure.at("QUALIA")
    assert (qualia.type, qualia.text("PURPOSE", "ACTIVITY")) == ("drink", "drink")
    assert qualia.text("CONSTITUENCY", "ORIGIN") == "bean"


def test_non_default_inheritance_clashes_and_names_the_path_and_both_values():
    text = 'Sign coffee (en) : mass-noun\n<QUALIA : CONSTITUENCY : ORIGIN> = "bean"\n<QUALIA> <= tea <QUALIA>\nFinish'
    error = fault(text, TEA)
    assert error.message == 'The type "bean" clashes with "leaf" at <QUALIA : CONSTITUENCY : ORIGIN>.'
    assert (error.line, error.column) == (3, 1)


@pytest.mark.parametrize("operator", ["<=", "<"])
def test_a_whole_sign_can_be_a_parent_without_its_word(operator):
    structure = sign("chai", f"{TEA}Sign chai (en) : sign <> {operator} tea <> Finish").structure
    assert (structure.type, structure.text("ORTH"), structure.text("SEM", "PRED")) == ("mass-noun", "chai", "chai")


def test_a_feature_brings_the_type_that_introduces_it():
    assert sign("ewe", "Sign ewe (en) : count-noun <QUALIA : SEX> = female .").structure.at("QUALIA").type == "creature"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Sign a1 (en) : count-nuon Finish", "Did you mean count-noun?"),
        ("Sign a1 (en) : human Finish", "“human” is not a type of sign"),
        ("Sign a1 (en) : count-noun <QUALIA> = anmal Finish", "Did you mean animal?"),
        ("Sign a1 (en) : count-noun <QUALAI> = animal Finish", "Did you mean QUALIA?"),
        ("Sign a1 (en) : count-noun <CAT : VFORM> = base Finish", "noun-cat at <CAT> has no feature “VFORM”"),
        ("Sign a1 (en) : count-noun <QUALIA> < naught <QUALIA> Finish", "no sign named “naught”"),
        ("Sign a1 (en) : count-noun <QUALIA> < apple <QUALIA : SEX> Finish", "has nothing at <QUALIA : SEX>"),
        ("Sign a1 (en) : count-noun <QUALIA> < a1 <QUALIA> Finish", "a1 inherits from itself"),
        ("Sign a1 (de) : count-noun Finish", "Its languages are en and es."),
        ("Sign a1 (en) : apple+animal-grinding Finish", "“apple” is tree-fruit at <QUALIA>, not animal"),
        ("Lexical-rule r (en) : tlink Finish", "not a type of lexical-rule"),
        ("Lexical-rule r (en) <> <= r <> Finish", "inherits from itself"),
    ],
)
def test_a_faulty_item_is_explained(text, words):
    assert words in str(fault(text))


def test_a_long_chain_of_parents_stops_at_the_limit():
    chain = "".join(f"Sign w{n} (en) : count-noun <QUALIA> < w{n + 1} <QUALIA> Finish\n" for n in range(1, 500))
    assert "steps deep" in fault("Sign w0 (en) : count-noun <QUALIA> < w1 <QUALIA> Finish", chain).message


@pytest.mark.parametrize(
    ("language", "word", "rule", "form", "type_"),
    [
        ("en", "cherry", "plural", "cherries", "count-noun"),
        ("en", "calf", "plural", "calves", "count-noun"),
        ("en", "arrive", "gerund", "arriving", "iverb-sign"),
        ("en", "anger", "adjective", "angry", "adjective"),
        ("en", "fly", "causative", "fly", "tverb-sign"),
        ("en", "lamb", "animal-grinding", "lamb", "mass-noun"),
        ("es", "limón", "plural", "limones", "count-noun"),
        ("es", "pintor", "feminine", "pintora", "count-noun"),
        ("es", "correr", "gerund", "corriendo", "motion-verb"),
        ("es", "llegar", "infinitive", "llegar", "iverb-sign"),
    ],
)
def test_a_lexical_rule_changes_spelling_and_sign(language, word, rule, form, type_):
    derived = output(word, rule, language=language)
    assert (derived.word, derived.structure.type) == (form, type_)


def test_a_stored_sign_blocks_the_regular_output():
    pork = output("pig", "animal-grinding")
    assert (pork.word, pork.step.blocked, pork.structure.at("QUALIA").type) == ("pork", "pig", "meat")
    assert output("chicken", "animal-grinding").step.blocked is None
    poultry = "Sign poultry (en) : chicken+animal-grinding Finish"
    assert output("chicken", "animal-grinding", poultry).word == "poultry"


def test_a_word_without_a_sign_can_be_blocked():
    text = "Link kiwi[tree-fruit] / kiwi Finish\nSign actinidia (es) : kiwi+fruit-tree Finish"
    assert pairs("actinidia", text, reverse=True) == [("actinidia / kiwi tree", "fruit-tree")]


def test_a_second_sign_for_one_output_is_a_warning():
    text = "Sign ham (en) : pig+animal-grinding Finish"
    ((is_error, warning),) = problems(bilexicon(text), items(text)[0])
    assert (is_error, warning.message[:6]) == (False, "“pork”")


def test_a_rule_needs_its_qualia_to_be_stated_not_merely_possible():
    with pytest.raises(IllFormed, match="“thing” is fruit at <QUALIA>, not tree-fruit"):
        output("thing", "fruit-tree", "Sign thing (es) : count-noun <QUALIA> = fruit Finish", "es")


def test_a_prefix_rule_inherits_from_another_rule():
    rule = "Lexical-rule again (en) <> <= gerund <> Prefix (* re) (a re-a) Finish"
    assert [output(word, "again", rule).word for word in ("run", "arrive")] == ["rerun", "re-arrive"]
    assert output("run", "again", rule).structure.at("CAT", "VFORM").type == "gerund"


def test_dependants_are_found_by_name_and_language():
    lexicon = bilexicon("Link pata / foot Finish\nLink leg / pata Finish")

    def needing(kind, key):
        return [each.key for each in dependants(lexicon.items, kind, key, lexicon.languages)]

    assert needing("sign", "pata (es)") == ["kick the bucket / estirar la pata", "leg / pata"]
    assert needing("sign", "pig (en)") == ["pig / cerdo", "pork (en)"]
    assert needing("sign", "cruzar (es)") == ["cross / cruzar", "across"]
    assert needing("lexical-rule", "fruit-tree (es)") == ["peral (es)", "fruit-tree"]


def test_an_edit_that_would_break_a_link_is_a_warning():
    text = "Sign swim (en) : count-noun Finish"
    ((is_error, warning),) = problems(bilexicon(text), items(text)[0])
    assert (is_error, warning.message) == (False, "The link “swim / nadar” would not work.")
