import pytest

from tests.translator.transfer.support import bilexicon, fault, items, refusal
from translator.items import lex
from translator.items.notation import parse_item
from translator.items.sign_notation import begins_sign_item
from translator.transfer.schemas import Schemas

SIGNS = """
Sign zoom (en) : tverb-sign <QUALIA> = manner-motion.
Sign ponder (en) : tverb-sign <QUALIA> = state.
Sign clerk (en) : count-noun <QUALIA> = human.
Sign boar (en) : count-noun <QUALIA> = animal.
Sign boar_2 (en) : mass-noun <QUALIA> = meat.
Sign mart (en) : count-noun <QUALIA> = place.
Sign thingy (en) : count-noun.
"""
MOTION = "Schema MOTION(HUMAN, PLACE) (en) Finish"


def judged(schemas, predicate, *words):
    lexicon = bilexicon(f"{SIGNS}\n{schemas}")
    signs_of = lexicon.vocabulary("en").signs_of
    return Schemas(lexicon.items, "en").fault(signs_of(predicate)[0], [signs_of(word) for word in words])


def test_a_schema_is_read_in_any_case_and_written_back():
    text = "schema Motion ( HUMAN,place ) (en)\n  @ Who goes where.\nFinish\n\nSchema STATE(HUMAN) (es).\n"
    first, second = items(text)
    assert (first.kind, first.key, first.summary) == ("schema", "motion(human, place) (en)", "Who goes where.")
    assert second.key == "state(human) (es)"
    assert "".join(lex.write([first.text, second.text])) == text
    assert begins_sign_item(second.text)


def test_the_word_schema_is_still_a_word():
    assert parse_item("List PLANS\nSchema plan\nFinish").members == {"schema", "plan"}
    assert parse_item("schema < n < t(esquema).").key == "schema NOUN"
    assert not begins_sign_item("schema\tesquema (m)\n")


def test_syntax_errors():
    assert "code of a language" in refusal("Schema MOTION(HUMAN) Finish")
    assert "after the arguments" in refusal("Schema MOTION(HUMAN PLACE) (en).")
    assert "the type of an argument" in refusal("Schema MOTION() (en).")
    assert "types of the arguments" in refusal("Schema MOTION Finish")
    assert "at most 4" in refusal("Schema A(B, C, D, E, F) (en).")


def test_types_and_language_are_checked():
    error = fault("Schema MOTION(HUMEN, PLACE) (en).")
    assert (error.column, error.hint) == (15, "Did you mean human?")
    assert "not a type of qualia" in fault("Schema MOTION(COUNT-NOUN) (en).").message
    assert "no words of the language" in fault("Schema MOTION(HUMAN) (fr).").message


def test_a_schema_governs_the_subtypes_of_its_predicate_in_its_language():
    lexicon = bilexicon(f"{SIGNS}\nSchema MOTION(HUMAN, PLACE) (en).\nSchema STATE(HUMAN, PLACE) (es).")
    schemas, sign = Schemas(lexicon.items, "en"), lexicon.vocabulary("en").sign
    assert schemas.governs(sign("zoom"))
    assert not schemas.governs(sign("ponder"))
    assert schemas.fault(sign("ponder"), [[sign("mart")]]) is None


@pytest.mark.parametrize("words", [("clerk", "mart"), ("clerk", ""), ("thingy", "thingy")])
def test_fitting_absent_and_vague_arguments_pass(words):
    assert judged(MOTION, "zoom", *words) is None


def test_the_message_names_the_argument_and_the_schema():
    assert judged(MOTION, "zoom", "boar", "mart") == (
        "“zoom” needs a human as argument 1, but “boar” is animal or meat: "
        "no schema fits, such as MOTION(HUMAN, PLACE)."
    )
    assert "needs 2 arguments, but has 1 here" in judged(MOTION, "zoom", "clerk")


def test_one_sense_and_one_schema_suffice_but_schemas_do_not_mix():
    both = f"{MOTION}\nSchema PROCESS(FOOD, HUMAN) (en)."
    assert judged(both, "zoom", "boar", "clerk") is None
    assert judged(both, "zoom", "clerk", "clerk")


def test_a_faulty_schema_rules_nothing_out():
    assert judged("Schema MOTION(HUMEN, PLACE) (en).", "zoom", "boar", "mart") is None
