"""English outside the grammar, from its tree. The expected sentences are model-labelled."""

import re
from random import Random

import pytest

from tests.translator.translation.support import translator
from translator import analysis, limits


def result(text, own="", target="es"):
    return translator(target, own, grammar_only=False).translate(text)


def unchanged(translation):
    return [each.link.target for each in translation.cover if not each.link.stored.layer]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("There are three books in the street.", "Hay tres libros en la calle."),
        ("There was a problem.", "Había un problema."),
        ("Let's swim across the river.", "Crucemos el río nadando."),
        ("I saw the coffee cup last night.", "Vi la taza de café anoche."),
        ("It is difficult to swim.", "Es difícil nadar."),
        ("We are going to see Mary's teacher.", "Vamos a ver al maestro de María."),
        ("I don't know where you swim.", "No sé dónde nadas."),
        ("How many books do you have?", "¿Cuántos libros tienes?"),
        ("I came to see you.", "Vine a verte."),
        ("I told the soldiers to swim.", "Les dije a los soldados que nadaran."),
        ("They speak Spanish.", "Ellos hablan español."),
        ("I saw someone who can swim.", "Vi a alguien que puede nadar."),
        ("Thank you.", "Gracias."),
        ("They arrived early.", "Ellos llegaron temprano."),
        ("I like to swim.", "Me gusta nadar."),
        ("Tom and I are friends.", "Tom y yo somos amigos."),
        ("We help Mr. Hale.", "Ayudamos al señor Hale."),
        ("My friend Tom is ten years old.", "Mi amigo Tom tiene diez años."),
        ("I know what you want.", "Sé lo que quieres."),
        ("They sell apples, pears and lemons.", "Ellos venden manzanas, peras y limones."),
        ("I bought myself a book.", "Me compré un libro."),
        ("I would have gone.", "Habría ido."),
        ("I have nothing.", "No tengo nada."),
        ("I don't see anyone.", "No veo a nadie."),
        ("I saw him two years ago.", "Lo vi hace dos años."),
        ("I have more books than you.", "Tengo más libros que tú."),
        ("I read a lot of books.", "Leo muchos libros."),
        ("The door is locked.", "La puerta está cerrada."),
        ("The problem is that I have a car.", "El problema es que tengo un coche."),
        ("I am glad to see you.", "Estoy contento de verte."),
        ("I have one apple.", "Tengo una manzana."),
        ("The river is cold.", "El río está frío."),
        ("A lot of zorblats arrived.", "Muchos zorblats llegaron."),
        ("Hurry up!", "¡Date prisa!"),
        ("I see my father. He swims.", "Veo a mi padre. Él nada."),
        ("Who am I? Where do I live?", "¿Quién soy? ¿Dónde vivo?"),
    ],
)
def test_everyday_constructions(text, expected):
    found = result(text).translations[0]
    assert (found.text, found.complete) == (expected, True)


def test_an_unknown_word_passes_through_marked_and_the_result_says_why():
    found = result("The zorblats love Andrés Iniesta.")
    best = found.translations[0]
    assert best.text == "Los zorblats aman a Andrés Iniesta."
    assert unchanged(best) == ["zorblats", "Andrés Iniesta"]
    assert (found.failure, found.doubt.words) == (None, ("zorblat",))


def test_the_tree_uses_the_same_links_and_rules():
    best = result("The zorblats swam across the river.").translations[0]
    assert best.text == "Los zorblats cruzaron el río nadando."
    assert ("across",) in [each.link.rules for each in best.cover]
    own = 'Start river NOUN Put (TARGET "arroyo"); Finish'
    assert "el arroyo" in result("The zorblats swam across the river.", own).translations[0].text


def test_pieces_are_joined_in_the_order_of_the_source():
    (found,) = result("Oh, the soldiers arrived, Mary loves John.").translations
    assert not found.complete
    assert found.text.endswith(", los soldados llegaron, María ama a Juan.")
    assert found.target.tree.label == "PIECES"


def test_a_search_that_runs_out_still_answers(monkeypatch):
    monkeypatch.setattr(limits, "TRANSLATION_STEPS", 10)
    monkeypatch.setattr(limits, "FALLBACK_STEPS", 10)
    found = result("The good soldiers see the river.")
    assert (found.doubt.stage, found.translations[0].complete) == ("limit", False)
    assert {"soldados", "río"} <= set(re.findall(r"\w+", found.translations[0].text))


def test_a_sentence_past_the_limit_goes_in_stretches():
    (found,) = result("John sees the river, " * 30 + "and Mary swims.").translations
    assert (found.complete, found.text.count("río")) == (False, 30)


def test_it_works_with_a_rough_tree_too(monkeypatch):
    monkeypatch.setattr(analysis, "english_parser", lambda model: None)
    assert result("There are three books.").translations[0].text == "Hay tres libros."


@pytest.mark.parametrize("target", ["es", "fr"])
def test_any_row_of_words_has_an_answer_that_drops_no_content_word(target):
    random = Random(8)
    content = ["zorblat", "Quuxley", "42", "river", "soldiers", "swims", "good"]
    others = ["the", "of", "to", "and", "not", "was", "that", "who", ",", "'s", "will", "very", "a_b", "%", "it"]
    for _ in range(25):
        words = random.choices(content + others, k=random.randint(1, 9))
        best = result(" ".join(words), target=target).translations[0]
        linked = {best.source.signs[index].word for each in best.cover for index in each.source}
        lost = [word for at, word in enumerate(best.source.words) if word in content and at not in linked]
        assert all(word in best.text for word in lost), (words, best.text)
        assert all(word.lower() in best.text.lower() for word in words if word in content[:3]), (words, best.text)


def test_a_question_keeps_its_scope():
    inside = [each.text for each in result("Do you know where Mary lives?").translations]
    outside = [each.text for each in result("Who does Mary think John loves?").translations]
    assert inside[0] == "¿Sabes dónde vive María?"
    assert not any(each.startswith("¿Dónde") for each in inside)
    assert outside
    assert all(each.startswith("¿A quién") for each in outside)


def test_a_word_below_a_misparsed_mark_is_not_lost():
    assert "quiero" in result('"Because I don\'t want to."').translations[0].text
