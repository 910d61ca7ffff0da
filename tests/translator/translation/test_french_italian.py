"""What French and Italian have of their own. The sentences are model-labelled."""

import pytest

from tests.translator.translation.support import result, texts

ENTRIES = {
    "fr": """
swim( inv-1: across( 2: X ) ) <-> traverser( 2: X', inv-1: $manner( 2: "à la nage" ) ).
drive( inv-1: across( 2: X ) ) <-> traverser( 2: X', inv-1: $manner( 2: "en voiture" ) ).
like( 1: X, 2: Y ) <-> plaire( 1: Y', 2: X' ).
obey <-> obéir.
""",
    "it": """
swim( inv-1: across( 2: X ) ) <-> attraversare( 2: X', inv-1: $manner( 2: "a nuoto" ) ).
like( 1: X, 2: Y ) <-> piacere( 1: Y', 2: X' ).
""",
}


def forth(target, text):
    return texts(text, target, ENTRIES[target])


def back(target, text):
    return texts(text, target, ENTRIES[target], reverse=True)


@pytest.mark.parametrize(
    ("target", "english", "translation"),
    [
        ("fr", "Tom does not believe that Bill is dishonest.", "Tom ne croit pas que Bill soit malhonnête."),
        ("fr", "Tom thought that John just arrived.", "Tom pensait que John venait d'arriver."),
        ("fr", "John does not give a book to Mary.", "John ne donne pas de livre à Mary."),
        ("fr", "John sees the report on hogs.", "John voit le rapport sur les porcs."),
        ("fr", "The price of hogs rose by sixty dollars.", "Le prix des porcs a augmenté de soixante dollars."),
        ("fr", "John sees twenty-one apples.", "John voit vingt et une pommes."),
        ("fr", "What does John eat?", "Que mange John ?"),
        ("fr", "Who misses Mary?", "À qui manque Mary ?"),
        ("fr", "Mary is a teacher.", "Mary est professeur."),
        ("fr", "One sees Mary.", "On voit Mary."),
        ("fr", "John runs the soldiers across it.", "John la fait traverser aux soldats en courant."),
        ("fr", "John has seen nothing.", "John n'a rien vu."),
        ("fr", "John swims across the river.", "John traverse la rivière à la nage."),
        ("fr", "John drives across the river.", "John traverse la rivière en voiture."),
        ("fr", "John likes Mary.", "Mary plaît à John."),
        ("fr", "John obeys her.", "John lui obéit."),
        ("it", "Jamie thinks that Tweety flies.", "Jamie pensa che Tweety vola."),
        ("it", "Jamie thought that the soldiers marched.", "Jamie pensava che i soldati marciassero."),
        ("it", "Jamie sees some pear trees.", "Jamie vede dei peri."),
        ("it", "What did Jamie fly?", "Cosa fece volare Jamie?"),
        ("it", "Jamie marched the soldiers across it.", "Jamie lo fece attraversare ai soldati marciando."),
        ("it", "Jamie flew his kite.", "Jamie fece volare l'aquilone."),
        ("it", "Jamie flew his kite.", "Jamie fece volare il suo aquilone."),
        ("it", "Jamie sees nobody.", "Jamie non vede nessuno."),
        ("it", "Jamie swims across the river.", "Jamie attraversa il fiume a nuoto."),
        ("it", "Jamie likes the kite.", "A Jamie piace l'aquilone."),
    ],
)
def test_a_sentence_translates_both_ways(target, english, translation):
    assert translation in forth(target, english)[:3]
    assert english in back(target, translation)[:5]


@pytest.mark.parametrize(
    ("target", "english", "expected"),
    [
        ("fr", "Tom believes that Bill is dishonest.", ["Tom croit que Bill est malhonnête."]),
        ("fr", "John does not eat apples.", ["John ne mange pas de pommes."]),
        ("fr", "John sees apples and good books.", ["John voit des pommes et de bons livres."]),
        ("fr", "John loves apples.", ["John aime les pommes."]),
        ("fr", "John gives me to her.", ["John me donne à elle."]),
        ("fr", "It is a book.", ["C'est un livre."]),
        ("fr", "John just arrived.", ["John vient d'arriver."]),
        ("fr", "John swims although Mary is good.", ["John nage bien que Mary soit bonne."]),
        ("it", "Jamie thinks that Tweety flies.", ["Jamie pensa che Tweety voli.", "Jamie pensa che Tweety vola."]),
        ("it", "Jamie just arrived.", ["Jamie è appena arrivato.", "Jamie è appena arrivata."]),
        ("it", "Do not fly the kite.", ["Non far volare l'aquilone."]),
        ("it", "Jamie wants to run her.", ["Jamie vuole farla correre."]),
        ("it", "Jamie sees his kite.", ["Jamie vede il suo aquilone."]),
    ],
)
def test_there_are_no_wrong_extras(target, english, expected):
    assert forth(target, english) == expected


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("John donne à Mary le livre.", "John gives the book to Mary."),
        ("John traverse à pied la rue.", "John walks across the street."),
        ("John voit des bons livres.", "John sees good books."),
        ("Tom croit-il que Bill soit bon ?", "Does Tom believe that Bill is good?"),
    ],
)
def test_less_usual_french_is_read_but_not_written(text, english):
    assert english in back("fr", text)[:5]
    assert text not in forth("fr", english)


def test_a_past_belief_is_about_its_own_time():
    assert all(each.endswith("était malhonnête.") for each in forth("fr", "Tom believed Bill to be dishonest."))


def test_nothing_splits_fare_from_its_infinitive():
    assert all(each.endswith("volare Jamie?") for each in forth("it", "What did Jamie fly?"))
    assert forth("it", "The kite was flown.")[0] == "L'aquilone fu fatto volare."


def test_only_the_flier_of_a_kite_goes_without_saying():
    assert back("it", "Jamie vede l'aquilone.") == ["Jamie sees the kite."]
    assert all("il suo" in each for each in forth("it", "I fly his kite."))


def test_dollars_are_in_no_town():
    found = result("The price rose by two dollars in Toronto.", "fr", ENTRIES["fr"])
    assert any("[by two dollars [in Toronto]]" in each.reading for each in found.discarded)
