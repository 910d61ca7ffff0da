import random

import pytest

from tests.benchmarks.morphology_accuracy import measure, score
from tests.translator.morphology.support import for_each
from translator.morphology.inflection import inflector_of
from translator.morphology.tables import read_table
from translator.trees.english.lemmas import lemminflect_rows

PERSONS = [f"Person={person}|Number={number}" for number in ("Sing", "Plur") for person in "123"]
AGREEMENTS = [f"Gender={gender}|Number={number}" for number in ("Sing", "Plur") for gender in ("Masc", "Fem")]
TENSES = {
    "present": "Mood=Ind|Tense=Pres",
    "past": "Mood=Ind|Tense=Past",
    "imperfect": "Mood=Ind|Tense=Imp",
    "future": "Mood=Ind|Tense=Fut",
    "conditional": "Mood=Cnd",
    "subjunctive": "Mood=Sub|Tense=Pres",
    "past subjunctive": "Mood=Sub|Tense=Imp",
    "imperative": "Mood=Imp",
}
ROWS = {name: [f"VerbForm=Fin|{tense}|{person}" for person in PERSONS] for name, tense in TENSES.items()} | {
    "nonfinite": ["VerbForm=Inf", "VerbForm=Ger", "VerbForm=Part"],
    "participle": [f"VerbForm=Part|{agreement}" for agreement in AGREEMENTS],
}
VERB_CELLS = [cell for row in ROWS.values() for cell in row]
ROWS |= {
    "agreement": AGREEMENTS,
    "before": [f"Position=Before|{agreement}" for agreement in AGREEMENTS],
    "number": ["Number=Sing", "Number=Plur"],
    "plurals": AGREEMENTS[2:],
    "degree": ["Degree=Cmp", "Degree=Sup|Gender=Fem|Number=Plur"],
    "case": [f"Case={case}" for case in ("Nom", "Acc", "Dat", "Obl")],
    "person": PERSONS,
}
OTHER_CELLS = [cell for row in ROWS.values() for cell in row if cell not in VERB_CELLS]

PARADIGMS = """
en VERB be; present; am, are, is, are, are, are
en VERB be; past; was, were, was, were, were, were
en VERB be; nonfinite; be, being, been
en VERB can; present; can, can, can, can, can, can
en VERB swim; nonfinite; swim, swimming, swum
en VERB stay; nonfinite; stay, staying, stayed
en VERB show; nonfinite; show, showing, shown
en VERB give up; nonfinite; give up, giving up, given up
en VERB glorp; present; glorp, glorp, glorps, glorp, glorp, glorp
en VERB zib; nonfinite; zib, zibbing, zibbed
en VERB blorify; nonfinite; blorify, blorifying, blorified
en NOUN child; number; child, children
en NOUN apple tree; number; apple tree, apple trees
en NOUN piece of advice; number; piece of advice, pieces of advice
en NOUN German; number; German, Germans
en ADJ good; degree; better, best
en ADJ big; degree; bigger, biggest
en ADJ beautiful; degree; -, -
en ADV quickly; degree; -, -
en DET a; number; a, -
en DET this; number; this, these
en DET some; number; some, some
en PRON I; case; I, me, me, me
es VERB pensar; present; pienso, piensas, piensa, pensamos, pensáis, piensan
es VERB empezar; subjunctive; empiece, empieces, empiece, empecemos, empecéis, empiecen
es VERB seguir; subjunctive; siga, sigas, siga, sigamos, sigáis, sigan
es VERB dormir; past; dormí, dormiste, durmió, dormimos, dormisteis, durmieron
es VERB cruzar; past; crucé, cruzaste, cruzó, cruzamos, cruzasteis, cruzaron
es VERB hacer; past; hice, hiciste, hizo, hicimos, hicisteis, hicieron
es VERB obtener; imperative; -, obtén, obtenga, obtengamos, obtened, obtengan
es VERB traducir; past subjunctive; tradujera, tradujeras, tradujera, tradujéramos, tradujerais, tradujeran
es VERB saber; conditional; sabría, sabrías, sabría, sabríamos, sabríais, sabrían
es VERB ir; nonfinite; ir, yendo, ido
es VERB creer; nonfinite; creer, creyendo, creído
es VERB devolver; participle; devuelto, devuelta, devueltos, devueltas
es VERB dar puñaladas; nonfinite; dar puñaladas, dando puñaladas, dado puñaladas
es NOUN niño; agreement; niño, niña, niños, niñas
es NOUN mano; plurals; manos, manos
es NOUN mes; number; mes, meses
es NOUN lunes; number; lunes, lunes
es NOUN canción; number; canción, canciones
es NOUN examen; number; examen, exámenes
es NOUN guerra civil; number; guerra civil, guerras civiles
es NOUN fin de semana; number; fin de semana, fines de semana
es ADJ inglés; agreement; inglés, inglesa, ingleses, inglesas
es ADJ bueno; before; buen, buena, buenos, buenas
es ADJ bueno; degree; mejor, mejores
es ADJ de madera; plurals; de madera, de madera
es DET la; agreement; -, la, -, las
es DET cierto; agreement; cierto, cierta, ciertos, ciertas
es PRON él; case; él, lo, le, él
es PRON se; person; me, te, se, nos, os, se
es PRON el que; agreement; el que, la que, los que, las que
fr VERB manger; imperfect; mangeais, mangeais, mangeait, mangions, mangiez, mangeaient
fr VERB lever; present; lève, lèves, lève, levons, levez, lèvent
fr VERB appeler; future; appellerai, appelleras, appellera, appellerons, appellerez, appelleront
fr VERB finir; present; finis, finis, finit, finissons, finissez, finissent
fr VERB croire; present; crois, crois, croit, croyons, croyez, croient
fr VERB promettre; present; promets, promets, promet, promettons, promettez, promettent
fr VERB boire; subjunctive; boive, boives, boive, buvions, buviez, boivent
fr VERB obtenir; past; obtins, obtins, obtint, obtînmes, obtîntes, obtinrent
fr VERB être; nonfinite; être, étant, été
fr VERB comprendre; participle; compris, comprise, compris, comprises
fr NOUN cheval; number; cheval, chevaux
fr NOUN chute d'eau; number; chute d'eau, chutes d'eau
fr ADJ heureux; agreement; heureux, heureuse, heureux, heureuses
fr ADJ beau; before; beau, belle, beaux, belles
fr ADJ bon; degree; meilleur, meilleures
fr ADV bien; degree; mieux, mieux
fr DET un; agreement; un, une, des, des
fr PRON ils; case; ils, les, leur, eux
it VERB marciare; future; marcerò, marcerai, marcerà, marceremo, marcerete, marceranno
it VERB cercare; present; cerco, cerchi, cerca, cerchiamo, cercate, cercano
it VERB capire; present; capisco, capisci, capisce, capiamo, capite, capiscono
it VERB fare; past; feci, facesti, fece, facemmo, faceste, fecero
it VERB correre; past; corsi, corresti, corse, corremmo, correste, corsero
it VERB produrre; nonfinite; produrre, producendo, prodotto
it VERB scegliere; subjunctive; scelga, scelga, scelga, scegliamo, scegliate, scelgano
it NOUN artista; plurals; artisti, artiste
it NOUN città; number; città, città
it NOUN uomo; number; uomo, uomini
it ADJ bianco; agreement; bianco, bianca, bianchi, bianche
it ADJ politico; agreement; politico, politica, politici, politiche
it DET un; agreement; un, una, di i, di le
it DET il mio; agreement; il mio, la mia, i miei, le mie
it PRON loro; case; loro, li, gli, loro
it ADP con; number; con, con
"""


@pytest.mark.parametrize("line", PARADIGMS.strip().splitlines())
def test_a_word_has_its_paradigm(line):
    word, row, forms = line.split("; ")
    language, upos, lemma = word.split(" ", 2)
    assert ", ".join(inflector_of(language).inflect(lemma, upos, cell) or "-" for cell in ROWS[row]) == forms


@for_each(
    "language, lemma, like, form",
    """
    es; blentar; pensar; blienta
    es; blentar; calentar; blienta
    es; apostar; hablar; aposta
    es; comer; pensar; come
    fr; modeler; appeler; modelle
    it; partire; finire; partisce
    """,
)
def test_a_verb_follows_a_model_that_fits_its_ending(language, lemma, like, form):
    assert inflector_of(language).inflect(lemma, "VERB", ROWS["present"][2], like) == form


def test_an_english_verb_follows_a_rhyming_or_a_regular_model():
    english = inflector_of("en")
    assert english.inflect("zing", "VERB", ROWS["past"][2], like="sing") == "zang"
    assert english.inflect("hang", "VERB", ROWS["past"][2], like="walk") == "hanged"


def test_irrelevant_features_are_ignored():
    spanish = inflector_of("es")
    assert spanish.inflect("ver", "VERB", "Tense=Pres|Person=1|VerbForm=Part") == "visto"
    assert spanish.inflect("casa", "NOUN", "Number=Plur|Degree=Cmp|Case=Acc") == "casas"


def test_only_the_impersonal_use_has_the_impersonal_form():
    spanish = inflector_of("es")
    assert spanish.inflect("haber", "VERB", ROWS["present"][2]) == "ha"
    assert spanish.inflect("haber", "VERB", ROWS["present"][2] + "|Impersonal=Yes") == "hay"


@pytest.mark.parametrize("language", ["xx", "", "../en", "de"])
def test_a_language_without_tables_has_no_inflector(language):
    assert inflector_of(language) is None


@pytest.mark.parametrize(
    ("language", "form", "lemma"),
    [("en", "swam", "swim"), ("es", "piensa", "pensar"), ("fr", "vécut", "vivre"), ("it", "fece", "fare")],
)
def test_a_listed_lemma_is_the_first_guess(language, form, lemma):
    assert inflector_of(language).lemmas(form)[0] == (lemma, "VERB")
    assert inflector_of(language).knows(lemma, "VERB")
    assert not inflector_of(language).knows(form, "VERB")


@for_each(
    "language, pronominal, plain",
    """
    es; irse; ir
    es; reírse; reír
    es; darse cuenta; dar cuenta
    fr; se lever; lever
    fr; s'asseoir; asseoir
    it; alzarsi; alzare
    it; opporsi; opporre
    it; incontrarsi; incontrare
    """,
)
def test_a_pronominal_verb_loses_and_regains_its_pronoun(language, pronominal, plain):
    inflector = inflector_of(language)
    assert inflector.without_pronoun(pronominal) == plain
    assert inflector.without_pronoun(plain) is None
    assert pronominal in inflector.with_pronoun(plain)


def assert_found_again(inflector, lemma, upos, cells, like=""):
    for form in {inflector.inflect(lemma, upos, cell, like) for cell in cells} - {None}:
        guesses = inflector.lemmas(form)
        assert (lemma, upos) in guesses, (form, like)
        assert len(guesses) <= 48, form


@pytest.mark.parametrize("language", ["es", "fr", "it"])
def test_every_form_of_every_model_leads_back_to_its_lemma(language):
    inflector, chance = inflector_of(language), random.Random(7)
    for model in read_table(language, "verbs")["models"]:
        assert_found_again(inflector, model, "VERB", VERB_CELLS)
        invented = "".join(chance.choices("bcgzrlaeéiou", k=4)) + model[-chance.randint(2, 7) :]
        assert_found_again(inflector, invented, "VERB", chance.sample(VERB_CELLS, 15), like=model)


def test_english_forms_lead_back_to_their_lemmas():
    english, chance = inflector_of("en"), random.Random(7)
    rows = [row for row in lemminflect_rows("infl_lu.csv.gz") if row[0].islower()]
    for lemma, word_class, *_ in chance.sample(rows, 1500):
        cells = [*ROWS["nonfinite"], ROWS["past"][2], ROWS["present"][2], *ROWS["number"], *ROWS["degree"]]
        assert_found_again(english, lemma, word_class.upper(), cells)
        if word_class == "verb":
            assert_found_again(english, f"z{lemma[1:]}", "VERB", cells, like=lemma)


@pytest.mark.parametrize("line", PARADIGMS.strip().splitlines())
def test_words_and_their_look_alikes_lead_back_to_their_lemmas(line):
    language, upos, lemma = line.partition(";")[0].split(" ", 2)
    if " " not in lemma and upos != "ADP":
        for word in (lemma, f"z{lemma}".lower()):
            assert_found_again(inflector_of(language), word, upos, VERB_CELLS if upos == "VERB" else OTHER_CELLS)


@pytest.mark.parametrize("language", ["en", "es", "fr", "it"])
@pytest.mark.parametrize("word", ["", " ", "-", "'", "3", "İ", "a  b", "שלום"])
def test_odd_words_raise_nothing(language, word):
    inflector = inflector_of(language)
    for upos in ("VERB", "NOUN", "ADJ", "ADV", "DET", "PRON"):
        for features in ("", "=|x", "Mood=Odd|Person=9", *ROWS["participle"]):
            inflector.inflect(word, upos, features, like=word)
    assert all(lemma for lemma, _ in inflector.lemmas(word))
    assert inflector.without_pronoun(word) is None


def test_spanish_gives_the_attested_form_of_98_percent(test_data):
    results = measure(test_data / "treebanks" / "es_gsd-ud-dev.conllu")
    right, total = score([result for result in results if not result[2]])
    assert right / total >= 0.98
    assert total / len(results) >= 0.95
