import gc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.translator.support import FEATURES, GAVE, sentence, shape
from translator.trees import conllu
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, Word, text_of
from translator.trees.tags import CATEGORY_OF_UPOS, RELATIONS


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (GAVE, "[DECL [NP Rina] [AVP often] gave [NP the [AJP old] dog] [NP bones] [PP in the garden] .]"),
        (
            "Ron|PROPN|5|nsubj is|AUX|5|cop not|PART|5|advmod very|ADV|5|advmod old|ADJ|0|root now|ADV|5|advmod",
            "[DECL [NP Ron] is not [AJP [AVP very] old] [AVP now]]",
        ),
        (
            "Is|AUX|4|cop Ron|PROPN|4|nsubj at|ADP|4|case home|NOUN|0|root ?|PUNCT|4|punct",
            "[QUES Is [NP Ron] [PP at home] ?]",
        ),
        ("Give|VERB|0|root|imp up|ADP|1|compound:prt", "[IMPR Give up]"),
        ("I|PRON|2|nsubj want|VERB|0|root to|PART|4|mark go|VERB|2|xcomp|inf", "[DECL [NP I] want [INFCL to go]]"),
        ("men|NOUN|0|root who|PRON|3|nsubj|rel ran|VERB|1|acl:relcl|fin", "[NP men [RELCL [NP who] ran]]"),
        (
            "News|NOUN|5|nsubj:outer is|AUX|5|cop that|SCONJ|5|mark he|PRON|5|nsubj left|VERB|0|root|fin",
            "[DECL [NP News] is [SUBCL that [NP he] left]]",
        ),
        ("Ron|PROPN|3|nmod:poss 's|PART|1|case dog|NOUN|0|root", "[NP [NP Ron 's] dog]"),
        ("old|ADJ|4|amod and|CCONJ|3|cc dear|ADJ|1|conj pal|NOUN|0|root", "[NP [AJP old [AJP and dear]] pal]"),
    ],
)
def test_rows_become_flat_head_marked_phrases(rows, expected):
    assert shape(Tree(sentence(rows)).root) == expected


@pytest.mark.parametrize(
    ("rows", "passive"),
    [
        ("was|AUX|2|aux:pass read|VERB|0|root|pp", True),
        ("has|AUX|2|aux read|VERB|0|root|pp", False),
        ("books|NOUN|0|root read|VERB|1|acl|pp", True),
    ],
)
def test_a_verb_and_its_clause_know_the_passive(rows, passive):
    verb = Tree(sentence(rows)).leaves[1]
    assert ["PASSIVE" in node.attributes for node in (verb, verb.father)] == [passive, passive]


def test_a_phrase_shares_its_heads_attributes_and_a_determiners_wh():
    root = Tree(sentence("which|DET|2|det|wh dogs=dog|NOUN|0|root|pl")).root
    assert {"CAT": "np", "BASE": "dog", "NUMBER": "plur", "WH": "+"}.items() <= root.attributes.items()


@st.composite
def sentences(draw):
    """Any tree, however little sense its labels make."""
    order = draw(st.permutations(range(1, draw(st.integers(1, 9)) + 1)))
    words = sorted(
        Word(
            id=number,
            form=draw(st.sampled_from(["a", "?", "#", "New York", "ספר", "_"])),
            lemma="b",
            upos=draw(st.sampled_from([*CATEGORY_OF_UPOS, "VERB", "VERB", "_"])),
            xpos=draw(st.sampled_from(["", "NN"])),
            feats=draw(st.sampled_from(["", *FEATURES.values()])),
            head=draw(st.sampled_from(order[:place] or [0])),
            deprel=draw(st.sampled_from(RELATIONS) | st.sampled_from(["cop", "punct", "nsubj:outer"])),
            space_after=draw(st.booleans()),
            entity=draw(st.sampled_from(["", "PERSON"])),
        )
        for place, number in enumerate(order)
    )
    return Sentence("1", text_of(words), tuple(words))


@given(sentences())
def test_projection_keeps_every_word_once(given_sentence):
    tree = Tree(given_sentence)
    assert sorted(node.word for node in tree.nodes if not node.sons) == list(given_sentence.words)
    for node in tree.nodes:
        assert [(son.father, son.place) for son in node.sons] == [(node, place) for place in range(len(node.sons))]
        assert not node.sons or node.head in node.sons


@given(sentences())
def test_rows_survive_being_written_and_read(given_sentence):
    assert list(conllu.read(conllu.write_rows(given_sentence.words).split("\n"))) == [given_sentence]


def test_a_released_tree_leaves_nothing_for_the_collector():
    tree = Tree(sentence(GAVE))
    gc.collect()
    tree.release()
    del tree
    assert gc.collect() == 0
