"""Covers: written, derived and selected links."""

import pytest

from tests.translator.translation.support import result, texts

ENTRIES = """
Start see VERB
  person: If (CN has Postbrother ((CAT NP) (HUMAN +))) Then < Put (TARGET "visitar"); End; >;
  other: Put (TARGET "mirar");
Finish
Start kick VERB Put (TARGET "golpear"); Finish
Start teacher NOUN Put (TARGET "profesor") (AMBIGUOUS "docente"); Finish
Start hand NOUN Put (TARGET "mano") (TARGET-GENDER feminine); Finish
Start dog Put (TARGET "perro"); Finish
Start sleep Put (TARGET "dormir"); Finish
Start red Put (TARGET "rojo"); Finish
Start peach NOUN Put (TARGET "melocotón"); Finish
Start ice cream NOUN Put (TARGET "helado"); Finish
Start remember VERB Put (TARGET "acordarse") (FRAME "de"); Finish
Start my DET Put (TARGET ""); Finish
Start wait VERB
  If (CN has Postbrother pp ((CAT PP)) and pp has Son p ((BASE "for")))
  Then < Put (TARGET "esperar"); Put in p (TARGET ""); >;
Finish
"""
LINKS = """
Link baker / panadero Finish
Link crawl / gatear Finish
Link happy / feliz Finish
Link water / agua Finish
Link fear[feeling] / miedo[NTRL="tener"] Finish
Link know / saber Finish
Link dream(e,s) of(e,y) / soñar(e,s,y) con(y) Finish
Link sleepy[adjective](x) / sueño[mass-noun](x) Finish
Link be(e,s,y) tr([adjective](y)) / tener(e,s,y) tr([common-noun](y)) Finish
Link lack(1: X, 2: Y) <-> faltar[PREP3="a"](1: Y', 2: X') Finish
Link blick[count-noun] / blico Finish
Sign blickim (en) : blick+plural Finish
Link glorp[iverb-sign] / glorpar[iverb-sign] Finish
Link flemp[iverb-sign] / flempar[iverb-sign, MODEL="pensar"] Finish
"""


def cover(translation):
    return [(each.link.source, each.link.target, each.link.rules) for each in translation.cover]


def test_the_steps_of_the_papers_first_sentence():
    (found,) = result("John loves Mary.").translations
    assert [(each.text, each.constants) for each in found.source.signs] == [
        ("John", (1,)),
        ("love", (2, 1, 3)),
        ("Mary", (3,)),
    ]
    assert cover(found) == [("John", "Juan", ()), ("love", "amar a", ()), ("Mary", "María", ())]
    bag = [(each.text, each.constants, found.target.words[each.word]) for each in found.target.signs]
    assert bag == [("Juan", (1,), "Juan"), ("amar", (2, 1, 3), "ama"), ("a", (3,), "a"), ("María", (3,), "María")]
    assert (found.target.force, found.target.properties[2]) == ("statement", {"TENSE": "present"})
    assert [each.label for each in (found.target.tree, *found.target.tree.daughters)] == ["S", "PROPN", "VP"]


def test_two_rules_compose_without_a_third():
    found = result("John marched the soldiers across the valley.").translations[0]
    assert ("march across", "hacer cruzar marchando", ("across", "causative")) in cover(found)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("John sees Mary.", "Juan visita a María."),
        ("John sees the river.", "Juan mira el río."),
        ("John kicked the bucket.", "Juan estiró la pata."),
        ("John kicked the book.", "Juan golpeó el libro."),
        ("The red dogs sleep.", "Los perros rojos duermen."),
        ("John wants the red hand.", "Juan quiere la mano roja."),
        ("John wants the peach tree.", "Juan quiere el melocotonero."),
        ("John wants two ice creams.", "Juan quiere dos helados."),
        ("They remember Mary.", "Ellos se acuerdan de María."),
        ("John waits for Mary.", "Juan espera a María."),
        ("John wants my books.", "Juan quiere libros."),
    ],
)
def test_a_selected_target_is_a_link(text, expected):
    assert texts(text, own=ENTRIES)[0] == expected


def test_the_selected_target_comes_first_and_names_its_rule():
    found = result("The teacher sees Mary.", own=ENTRIES).translations
    chosen = [(each.selection.entry.key, each.selection.rule) for each in found[0].cover if each.selection]
    assert chosen == [("teacher NOUN", "1"), ("see VERB", "person")]
    assert [each.text for each in found[:2]] == ["El profesor visita a María.", "La profesora visita a María."]
    words = " ".join(each.text for each in found).split()
    assert {"docente", "maestro", "ve"} <= set(words)
    assert "mira" not in words


def test_a_written_link_of_the_selected_target_keeps_its_function_words():
    (found,) = result("John loves Mary.", own='Start love VERB Put (TARGET "amar"); Finish').translations
    assert (found.cover[1].link.stored.kind, found.cover[1].selection.entry.key) == ("link", "love VERB")


def test_entries_translate_in_reverse():
    assert texts("Los perros rojos duermen.", own=ENTRIES, reverse=True) == ["The red dogs sleep."]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The bakers just crawled across the river.", "Los panaderos acaban de cruzar el río gateando."),
        ("The bakers are happy.", "Los panaderos son felices."),
        ("John swims happily.", "Juan nada felizmente."),
        ("John sees the water.", "Juan ve el agua."),
        ("John is afraid.", "Juan tiene miedo."),
        ("John dreams of Mary.", "Juan sueña con María."),
        ("John lacks books.", "Los libros faltan a Juan."),
        ("John sees the blickim.", "Juan ve los blicos."),
        ("John glorps.", "Juan glorpa."),
        ("John flemps.", "Juan fliempa."),
    ],
)
def test_a_new_link_translates(text, expected):
    assert texts(text, own=LINKS)[0] == expected


def test_a_link_whose_context_is_found_keeps_out_the_general_one():
    assert texts("John knows Mary.", own=LINKS) == ["Juan conoce a María."]
    assert texts("John knows the river.", own=LINKS) == ["Juan sabe el río."]


def test_a_transfer_variable_is_translated_by_its_own_link():
    found = result("John is sleepy.", own=LINKS).translations[0]
    assert (found.text, found.cover[1].context) == ("Juan tiene sueño.", (2,))
    assert cover(found)[1:] == [("be tr(adjective)", "tener tr(common-noun)", ()), ("sleepy", "sueño", ())]
    assert texts("Juan tiene sueño.", own=LINKS, reverse=True)[0] == "John is sleepy."
    assert texts("John is good.", own=LINKS) == ["Juan es bueno."]


def test_a_sign_is_context_for_many_links_but_the_transfer_variable_of_one():
    own = "Link river / rivera Finish\nLink big[adjective](x) {0} / magno[adjective](x) {0} Finish\n"
    own += "Link good(x) {0} / bono[adjective](x) {0} Finish"
    for written, most in (("([common-noun](x))", 2), ("tr([common-noun](x))", 1)):
        found = result("John sees the big good valley.", own=own.format(written)).translations
        assert max(sum(bool(link.context) for link in each.cover) for each in found) == most
