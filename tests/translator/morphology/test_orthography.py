import random

import pytest

from tests.translator.morphology.support import for_each
from translator.morphology.orthography import Word, orthography_of

FEATURES = {"attached": "Attached=Yes", "before": "Position=Before", "plural": "Position=Before|Number=Plur"}

PHRASES = """
en; a/DET hour/NOUN; an hour
en; a/DET unit/NOUN; a unit
en; a/DET uninvited/ADJ guest/NOUN; an uninvited guest
en; John/PROPN 's/PART apple/NOUN; John's apple
en; can/VERB not/PART; cannot
es; a/ADP el/DET río/NOUN; al río
es; de/ADP el_que/PRON; del que
es; a/ADP El/PROPN Salvador/PROPN; a El Salvador
es; de/ADP él/PRON; de él
es; de/ADP la/DET agua/NOUN; del agua
es; una/DET hambre/NOUN; un hambre
es; la/DET amiga/NOUN; la amiga
es; la/DET alta/ADJ torre/NOUN; la alta torre
es; con/ADP mí/PRON; conmigo
es; les/PRON lo/PRON da/VERB; se lo da
es; le/PRON da/VERB la/DET mano/NOUN; le da la mano
es; y/CCONJ hijos/NOUN y/CCONJ hielo/NOUN o/CCONJ otro/PRON; e hijos y hielo u otro
es; ver/VERB lo/PRON/attached; verlo
es; dando/VERB le/PRON/attached; dándole
es; da/VERB le/PRON/attached lo/PRON/attached; dáselo
es; cruzando/VERB lo/PRON/attached; cruzándolo
es; construir/VERB se/PRON/attached lo/PRON/attached; construírselo
es; oír/VERB lo/PRON/attached; oírlo
es; mantén/VERB lo/PRON/attached; mantenlo
es; dé/VERB me/PRON/attached; deme
es; vamos/VERB nos/PRON/attached; vámonos
es; sentad/VERB os/PRON/attached; sentaos
es; dar/VERB le/PRON/attached la/DET mano/NOUN; darle la mano
fr; de/ADP le/DET homme/NOUN; de l'homme
fr; de/ADP le/DET héros/NOUN; du héros
fr; de/ADP le/PRON voir/VERB; de le voir
fr; à/ADP les/DET amis/NOUN; aux amis
fr; de/ADP de_le/DET eau/NOUN; d'eau
fr; de/ADP des/DET pommes/NOUN; de pommes
fr; à/ADP lequel/PRON; auquel
fr; que/SCONJ à/ADP le/DET roi/NOUN; qu'au roi
fr; je/PRON ne/ADV ai/VERB; je n'ai
fr; est-ce_que/PART il/PRON; est-ce qu'il
fr; si/SCONJ il/PRON; s'il
fr; ce/DET ami/NOUN ma/DET amie/NOUN; cet ami mon amie
fr; ce/DET vieux/ADJ/before homme/NOUN; ce vieil homme
fr; vieux/ADJ/plural hommes/NOUN; vieux hommes
fr; mange/VERB le/PRON/attached ici/ADV; mange-le ici
fr; donne/VERB le/PRON/attached me/PRON/attached; donne-le-moi
fr; donne/VERB me/PRON/attached le/PRON/attached; donne-le-moi
fr; donne/VERB me/PRON/attached en/PRON/attached; donne-m'en
fr; mange/VERB il/PRON/attached; mange-t-il
fr; le/PRON a/VERB elle/PRON/attached; l'a-t-elle
fr; ai/VERB je/PRON/attached eu/VERB; ai-je eu
fr; va/VERB y/PRON/attached; vas-y
it; il/DET aquilone/NOUN; l'aquilone
it; il/DET studente/NOUN un/DET zio/NOUN una/DET amica/NOUN; lo studente uno zio un'amica
it; di/ADP la/DET acqua/NOUN; dell'acqua
it; su/ADP i/DET alberi/NOUN; sugli alberi
it; a/ADP di_i/DET amici/NOUN; a degli amici
it; quei/DET belli/ADJ/before occhi/NOUN; quei begli occhi
it; un/DET buono/ADJ/before amico/NOUN; un buon amico
it; il/DET bello/ADJ/before cane/NOUN; il bel cane
it; mi/PRON lo/PRON ha/VERB; me l'ha
it; le/PRON lo/PRON dà/VERB; glielo dà
it; vedere/VERB lo/PRON/attached; vederlo
it; porre/VERB li/PRON/attached; porli
it; dai/VERB gli/PRON/attached lo/PRON/attached; daglielo
it; dai/VERB mi/PRON/attached lo/PRON/attached; dammelo
it; di'/VERB tutto/PRON; di' tutto
"""
CASES = [line.split("; ") for line in PHRASES.strip().splitlines()]


def words_of(text):
    items = (item.split("/") for item in text.split())
    return [Word(form.replace("_", " "), upos, *(FEATURES[name] for name in names)) for form, upos, *names in items]


def can_be_read_as(orthography, text, words):
    remainders = {tuple(part for word in words for part in word.form.lower().split())}
    for token in orthography.tokens(text):
        remainders = {rest[len(each) :] for rest in remainders for each in token.readings if rest[: len(each)] == each}
    return () in remainders


@pytest.mark.parametrize(("language", "words", "written"), CASES)
def test_words_are_written_together_and_read_back(language, words, written):
    orthography = orthography_of(language)
    assert orthography.sentence(words_of(words), "") == written
    assert can_be_read_as(orthography, written, words_of(words))


@pytest.mark.parametrize("language", ["en", "es", "fr", "it"])
def test_any_sentence_can_be_read_back(language):
    orthography, chance = orthography_of(language), random.Random(7)
    stock = [word for own, words, _ in CASES if own == language for word in words_of(words)]
    clitics = [word for word in stock if word.features == FEATURES["attached"]]
    free = [word for word in stock if word not in clitics and word.form != "'s"]
    for _ in range(1500):
        words = []
        for word in chance.choices(free, k=chance.randint(1, 6)):
            words += [word, *chance.sample(clitics, chance.randint(0, 2) if clitics and word.upos == "VERB" else 0)]
        assert can_be_read_as(orthography, orthography.sentence(words, ""), words), words


@for_each(
    "language, words, force, written",
    """
    es; él/PRON ama/VERB a/ADP María/PROPN; question; ¿Él ama a María?
    fr; mange/VERB il/PRON/attached; question; Mange-t-il ?
    it; il/DET allenatore/NOUN /PRON corre/VERB; statement; L'allenatore corre.
    en; eat/VERB ,/PUNCT John/PROPN; command; Eat, John.
    """,
)
def test_a_sentence_gets_its_capital_and_marks(language, words, force, written):
    assert orthography_of(language).sentence(words_of(words), force) == written


@for_each(
    "language, text, tokens",
    """
    it; L’aquilone vola, un po'.; L’ aquilone vola , un po' .
    fr; Qu'est-ce qu'il a aujourd'hui ?; Qu' est-ce qu' il a aujourd'hui ?
    en; Hogs rose $2.50, or 1,000%.; Hogs rose $ 2.50 , or 1,000 % .
    es; ¿Dáselo?; ¿ Dáselo ?
    """,
)
def test_text_is_cut_into_tokens_that_know_their_place(language, text, tokens):
    found = orthography_of(language).tokens(text)
    assert [token.text for token in found] == [text[token.start : token.end] for token in found] == tokens.split()


@for_each(
    "language, word, readings",
    """
    en; Doesn’t; doesn't, does not
    en; won't; won't, will not
    en; John's; john's, john is, john has, john 's
    es; se; se, le, les
    fr; est-ce; est-ce
    it; l'; l', lo, la, il
    """,
)
def test_a_token_is_read_as_itself_first(language, word, readings):
    [token] = orthography_of(language).tokens(word)
    assert ", ".join(map(" ".join, token.readings)) == readings


def test_no_words_make_no_sentence():
    assert orthography_of("es").sentence([Word("", "PRON")], "question") == ""


def test_the_final_mark_tells_the_forces():
    forces = orthography_of("fr").forces
    assert forces("Mange-t-il ? ") == ("question",)
    assert forces("« Mange ! »") == forces("Il mange.") == ("statement", "command")
    assert forces("il mange") == forces("") == ("statement", "question", "command")


def test_a_language_without_tables_has_no_orthography():
    assert orthography_of("he") is None
