"""Links, their types and their notations."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.translator.transfer.support import bilexicon, fault, items, pairs
from translator import limits
from translator.errors import SourceError
from translator.items import lex
from translator.items.notation import parse_item
from translator.items.sign_kinds import SignItem
from translator.items.source import MemorySource
from translator.signs.structures import elements, subsumes
from translator.text import one_line
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.checking import problems
from translator.transfer.core import shared_types
from translator.transfer.plain import Word, plain_link


def link(text, target="es"):
    return bilexicon(text, target).link_named(items(text)[-1].key)


def variables(found):
    return [[(member.sign.word, *member.variables) for member in side] for side in found.sides]


@pytest.mark.parametrize(
    ("text", "same_as"),
    [
        ("teacher / maestro :\nhuman-tlink.", "Link teacher / maestro Finish"),
        ("apple / manzana\nsimple-tlink.", "Link apple ↔ manzana : simple-tlink Finish"),
        ("simple-tlink\n< SFS : 1 > <= apple <>\n< TFS : 1 > <= manzana <>.", "Link apple / manzana ."),
        (
            "furniture / mueble :\ntlink\n< SFS : 0 > = < SFS : 1 >\n< TFS > <= plural <>.",
            "Link furniture / mueble+plural Finish",
        ),
        ("Link teacher / maestro <SFS : 0 : QUALIA : SEX> = male .", "Link teacher[QUALIA:SEX=male] / maestro ."),
        ("Link teacher[SEX=male] / maestro Finish", "Link teacher[male] / maestro Finish"),
    ],
)
def test_the_papers_notations_give_the_same_link(text, same_as):
    first, second, hierarchy = link(text), link(same_as), shared_types().hierarchy
    assert first.stored.key == second.stored.key
    assert subsumes(first.structure, second.structure, hierarchy)
    assert subsumes(second.structure, first.structure, hierarchy)


def test_links_in_the_papers_form_stand_in_a_file_among_other_items():
    text = "a1 / b1 : simple-tlink.\nfinish / fin : simple-tlink.\n\nsign < n < t(signo).\nLink finish / acabar Finish"
    assert [item.key for item in items(text)] == ["a1 / b1", "finish / fin", "sign NOUN", "finish / acabar"]


def test_a_human_link_makes_the_sexes_agree():
    structure = link("Link teacher / maestro : human-tlink Finish").structure
    assert structure.at("SFS", "0", "QUALIA", "SEX") is structure.at("TFS", "0", "QUALIA", "SEX")
    assert structure.at("SFS", "0", "QUALIA", "SEX").type == "male"
    assert "female clashes with male at <" in fault("Link Mary / maestro : human-tlink Finish").message


def test_a_rule_on_one_side_keeps_its_input_apart_from_its_output():
    target = link("Link furniture / mueble+plural Finish").structure.at("TFS")
    assert (target.text("1", "ORTH"), target.text("0", "ORTH")) == ("mueble", "muebles")
    assert pairs("furniture")[:2] == [("furniture / muebles",), ("piece of furniture / mueble", "individuation")]


def test_a_links_type_gives_it_its_variables():
    found = link("Link fly+causative / fare volare+infinitive : tverb-vp-caused_motion-tlink Finish", "it")
    assert variables(found) == [[("fly", "e", "x", "y")], [("fare", "e", "x", "e"), ("volare", "e", "y")]]


def test_the_word_to_phrase_type_is_only_for_caused_motion():
    error = fault("Link kick / hacer volar+infinitive : tverb-vp-caused_motion-tlink Finish")
    assert error.message == "“kick” does not fit this link, which is for caused-motion. Its qualia are process."


def test_the_signs_of_an_idiom_share_their_variables():
    structure = bilexicon().link_named("kick the bucket / estirar la pata").structure
    (kick, the, _), (_, _, pata) = (elements(structure.at(side)) for side in ("SOURCE", "TARGET"))
    assert kick.at("0", "SEM", "ARG3") is the.at("0", "SEM", "ARG1") is pata.at("0", "SEM", "ARG1")
    assert kick.at("0", "SEM", "ARG2") is not pata.at("0", "SEM", "ARG1")


def test_a_context_sign_is_kept_apart_from_what_is_translated():
    structure = link("Link know(e,x,y) (teacher(y)) / conocer(e,x,y) Finish").structure
    assert [each.text("0", "ORTH") for each in elements(structure.at("SOURCE"))] == ["know"]
    assert [each.text("0", "ORTH") for each in elements(structure.at("SOURCE-CONTEXT"))] == ["teacher"]
    assert ("know (teacher) / conocer",) not in pairs("teacher", "Link know(e,x,y) (teacher(y)) / conocer(e,x,y) .")


@pytest.mark.parametrize(
    ("text", "types"),
    [
        ("crawl / gatear", ["iverb-sign", "iverb-sign"]),
        ("duck / pato", ["count-noun", "count-noun"]),
        ("blick / blicar : iverb-tlink", ["iverb-sign", "iverb-sign"]),
        ("fly[common-noun] / mosca", ["count-noun", "count-noun"]),
        ("run / carrera", ["count-noun", "count-noun"]),
        ("fly[animal] / mosca", ["count-noun", "count-noun"]),
        ("fish / pescar", ["tverb-sign", "tverb-sign"]),
        ("place / lugar", ["count-noun", "count-noun"]),
        ("Peter / Pedro", ["proper-name", "proper-name"]),
        ("quickly / rápidamente", ["adverb", "adverb"]),
        ("blick / nadar", ["motion-verb", "motion-verb"]),
        ("give(e,s,o) up(e) / dejar(e,s,o)", ["tverb-sign", "adverb", "tverb-sign"]),
        ("look(e,s) for(e,o) / buscar(e,s,o)", ["iverb-sign", "preposition", "tverb-sign"]),
    ],
)
def test_a_word_without_a_sign_gets_a_default(text, types):
    found = link(f"Link {text} Finish")
    assert [member.sign.structure.type for side in found.sides for member in side] == types


def test_a_noun_that_is_taken_for_a_verb_is_a_warning():
    text = "Link fly / mosca : iverb-tlink Finish"
    ((is_error, warning),) = problems(bilexicon(text), items(text)[0])
    assert (is_error, warning.hint) == (False, "For a noun, write fly[common-noun].")


def test_a_new_sense_changes_no_link():
    assert pairs("apple", "Sign apple_1 (en) : proper-name Finish") == pairs("apple")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Link ice cream / helado Finish", 'put it in quotes: "ice cream"'),
        ("Link fly / mosca : simple-tlink Finish", "name it: fly[common-noun]"),
        ("Link apple / manzana : simpel-tlink Finish", "Did you mean simple-tlink?"),
        ("Link lamb / nadar : iverb-tlink Finish", "name it: lamb[iverb-sign]"),
        ("Link apple / nadar Finish", "“nadar”, a motion-verb, cannot share its variable"),
        ("Link apple(x,y) / manzana(x) Finish", "count-noun, with 1 variable"),
        ("Link apple(x) / manzana(y) Finish", "shares no variable"),
        ("Link apple[animal] / manzana Finish", "tree-fruit clashes with animal at <QUALIA>"),
        ('Link apple["x"] / manzana Finish', "Name its feature"),
        ("Link chocolate_2 / chocolate Finish", "The word's signs are"),
        ("Link apple / manzana+plurl Finish", "Did you mean plural?"),
        ("Link apple / manzana+plural+plural Finish", "sg clashes with pl"),
        ("Link apple / manzana+plural&tree Finish", "takes one word"),
        ("Link apple / manzana <SOURCE : REST> = <SOURCE> Finish", "clashes"),
        ("Link-rule r N(x) / M(x) => N(x) / M+nothing(x) Finish", "no lexical rule named “nothing”"),
        ("Link-rule r N[frut](x) / M(x) => N(x) / M(x) Finish", "Did you mean fruit?"),
    ],
)
def test_a_link_that_does_not_fit_its_signs_is_explained(text, words):
    assert words in str(fault(text))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Link apple manzana Finish", "“/” between the two languages"),
        ("Link apple / manzana", "“Finish”, but the text ends here"),
        ("Link love (e,x,y) / amar Finish", "with no space"),
        ("Link ^a(x) ^b(x) / c(x) Finish", "only one head"),
        ("Link 'apple' / manzana Finish", "do not mark a string"),
        ("Link : simple-tlink <SFS : 1> <= apple <> Finish", "no sign for TFS"),
        (f"Link {'a(x) ' * (limits.LINK_SIGNS + 1)}/ b(x) Finish", "at most 12 signs"),
        ("Sign apple : count-noun Finish", "the code of a language"),
        ("Link apple[glbtype1] / manzana Finish", "its number changes"),
        ("Link apple / Finish", "the translation after"),
        ("tea_L_1_1\nlex-noun-sign\n<QUALIA> = drink .", "Sign tea_L_1_1 (en) : lex-noun-sign"),
        ("Sign apple (en) Finish", "the sign's type"),
        ("Sign apple (en) : count-noun <QUALIA> animal Finish", "=, <= or <"),
        ("Lexical-rule r (en) Suffix (!v !vs) Finish", "no set of letters"),
        ("Lexical-rule r (en) Suffix (a) Finish", "a pair such as"),
        ("Link-rule r N(x) O(x) / M(x) => N(x) / M(x) Finish", "each side has one sign"),
        ("Link-rule r N(x) / M(x) => M(x) / N(x) Finish", "must stand once on its own side"),
    ],
)
def test_a_text_that_does_not_parse_is_explained(text, words):
    with pytest.raises(SourceError) as raised:
        parse_item(text)
    assert words in str(raised.value)


def test_accents_and_vowel_points_count_only_where_they_find_something():
    text = "Link book / סֵפֶר Finish\nLink dad / papá Finish\nLink potato / papa Finish"
    assert pairs("ספר", text, reverse=True) == [("סֵפֶר / book",)]
    assert pairs("papa", text, reverse=True) == [("papa / potato",)]
    assert pairs("rio", reverse=True) == [("río / river",)]


def test_the_same_words_can_be_linked_in_two_senses():
    text = plain_link(bilexicon(), Word("orange", ["adjective"]), Word("naranja", ["adjective"]))
    assert parse_item(text).key == "orange / naranja [adjective]"
    assert pairs("naranja", text, reverse=True).count(("naranja / orange",)) == 2
    assert "Sense" not in plain_link(bilexicon(), Word("orange", ["common-noun", "food"]), Word("naranja"))


def test_a_faulty_link_is_reported_and_the_others_are_found():
    found = bilexicon("Link apple / poma+nothing Finish").links_of("apple")
    assert [link.target for link in found.links] == ["manzana", "manzano"]
    assert [stored.key for stored, _ in found.faults] == ["apple / poma+nothing"]


def test_a_word_with_very_many_links_stops_at_the_limit():
    found = bilexicon("\n".join(f"Link idea / w{n} Finish" for n in range(limits.LINKS_OF_A_WORD + 5))).links_of("idea")
    assert (len(found.links), found.has_more) == (limits.LINKS_OF_A_WORD, True)


_ODD = ["and/or", "*ber", "o'clock", "C++", "End", "Finish", 'a "b"', "a\\b", "<b>", "a / b", "(x)", "my-tlink"]
_WORDS = st.sampled_from([*_ODD, "дом", "ספר", "St. John", "@home"]) | st.text(
    st.characters(categories=["L", "P", "S", "Zs"], exclude_characters="_"), min_size=1, max_size=8
).map(one_line).filter(bool)


@given(_WORDS, _WORDS)
def test_any_two_words_make_a_link_that_is_found_from_both_sides(source, target):
    empty = Bilexicon(MemorySource("own", []), "en", "es")
    text = plain_link(empty, Word(source), Word(target))
    (placed,) = lex.read("".join(lex.write([text])).splitlines())
    lexicon = Bilexicon(MemorySource("own", [placed.item]), "en", "es")
    assert [(each.source, each.target) for each in lexicon.links_of(source).links] == [(source, target)]
    assert [(each.source, each.target) for each in lexicon.links_of(target, True).links] == [(target, source)]


_STARTER = bilexicon().items
_TEXTS = [each.text for kind in ("link", "link-rule", "lexical-rule") for each in _STARTER.every(kind)]
_TEXTS += [each.text for each in _STARTER.every("sign") if "<" in each.text and "_" in each.key]
_PIECES = ["", *'<>=:/()[],+&^."@ \n', "<=", "=>", "<>", "x", "0", "1", "SFS", "human", "plural", "Finish", "Except a"]


@given(st.sampled_from(_TEXTS), st.lists(st.tuples(st.floats(0, 1), st.integers(0, 6), st.sampled_from(_PIECES))))
def test_a_damaged_item_is_read_or_refused_with_a_place(text, changes):
    for share, length, piece in changes[:3]:
        start = int(share * len(text))
        text = text[:start] + piece + text[start + length :]
    try:
        item = parse_item(text)
    except SourceError as error:
        found = [error]
    else:
        lexicon = Bilexicon(MemorySource("own", [item], _STARTER), "en", "es")
        found = [error for _, error in problems(lexicon, item)] if isinstance(item, SignItem) else []
        lexicon.links_of("swim")
    assert all(1 <= error.line <= text.count("\n") + 1 and error.message for error in found)
