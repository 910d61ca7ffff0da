import subprocess
import sys
from itertools import islice, repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from translator import limits
from translator.errors import SourceError
from translator.resources import FIXTURES
from translator.trees import brackets
from translator.trees.english.tables import table
from translator.trees.phrases import Tree
from translator.trees.sentence import check_tree
from translator.trees.tags import CATEGORY_OF_UPOS, RELATIONS

RON_LEFT = "(S (NP (NNP Ron)) (VP (VBD left)) (. .))"
UD_RELATIONS = {relation.partition(":")[0] for relation in RELATIONS}


def read(text):
    return list(brackets.read(text.splitlines()))


def rows(text):
    (sentence,) = read(text)
    return " ".join(f"{word.form}/{word.head}/{word.deprel}" for word in sentence.words)


def shape(node):
    return f"[{node.category} {' '.join(map(shape, node.sons))}]" if node.sons else node.word.form


@pytest.mark.parametrize("wrapping", ["{}", "(ROOT {})", "(TOP {})", "( {} )", "((ROOT\n{}))", "(\n(TOP {}))"])
def test_a_wrapper_changes_nothing(wrapping):
    assert rows(wrapping.format(RON_LEFT)) == "Ron/2/nsubj left/0/root ./2/punct"


def test_trees_are_numbered_however_they_are_laid_out():
    spread = RON_LEFT.replace(" ", "\n  # a note\n", 1).replace(" (VP", "\n(VP")
    sentences = read(f"*x* Copyright (c) *x*\n# one (\n{RON_LEFT}{RON_LEFT}\n\n{spread} {RON_LEFT}")
    assert [(sentence.id, sentence.text) for sentence in sentences] == [(id_, "Ron left.") for id_ in "1234"]


def test_a_hash_that_starts_a_line_can_be_a_word():
    assert read("(NP (#\n#) (CD 5))")[0].text == "#5"


def test_trees_are_read_as_they_are_asked_for():
    assert [sentence.id for sentence in islice(brackets.read(repeat(RON_LEFT)), 2)] == ["1", "2"]


def test_traces_and_indices_are_dropped():
    tree = """(S (NP-SBJ-1 (NNP Ron)) (VP (VBD was) (VP (VBN asked) (NP (-NONE- *-1))
              (S (NP-SBJ=2 (-NONE- *PRO*)) (VP (TO to) (VP (VB leave) (NP *T*-3)))))))"""
    assert rows(tree) == "Ron/3/nsubj:pass was/3/aux:pass asked/0/root to/5/mark leave/3/xcomp"


def test_a_function_tag_overrules_the_structure():
    tree = "(S (NP-SBJ (PRP We)) (VP (VBD walked) (NP{} (DT a) (NN mile))))"
    assert rows(tree.format("")).endswith("mile/2/obj")
    assert rows(tree.format("-EXT")).endswith("mile/2/obl:unmarked")


def test_escapes_are_restored_and_the_text_is_spaced_as_written():
    tree = r"""(S (NP (NP (NNP Ron) (POS 's)) (NML (NN eye) (HYPH -) (NN test))) (VP (VBD did) (RB n't)
               (VP (VB cost) (`` ``) (NP ($ $) (CD 1\/2)) ('' '')
               (PRN (-LRB- -LRB-) (RB sadly) (-RRB- -RRB-)))) (. .))"""
    assert read(tree)[0].text == "Ron's eye-test didn't cost \"$1/2\" (sadly)."


def test_lemmas_and_features_come_from_the_tags():
    (sentence,) = read("(S (NP (NNS Mice)) (VP (VBD were) (VP (VBN blorped) (PP (IN by) (NP (PRP me))))))")
    assert [(word.lemma, word.upos, word.feats) for word in sentence.words] == [
        ("mouse", "NOUN", "Number=Plur"),
        ("be", "AUX", "Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin"),
        ("blorp", "VERB", "Tense=Past|VerbForm=Part|Voice=Pass"),
        ("by", "ADP", ""),
        ("I", "PRON", "Case=Acc|Number=Sing|Person=1|PronType=Prs"),
    ]


def test_a_textbook_tree_needs_no_penn_tags():
    assert rows("(S (NP Ron) (VP (V saw) (NP (Det the) (N dog))))") == "Ron/2/nsubj saw/0/root the/4/det dog/2/obj"


def test_unknown_tags_and_labels_keep_their_words():
    assert rows("(ZP (QQ foo) (YP (WW bar)))") == "foo/0/root bar/1/dep"


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (
            "(S (SBAR (WHNP (WP What)) (S (NP (PRP he)) (VP (VBD said)))) (ADVP (RB still)) (VP (VBZ holds)))",
            "[DECL [NP What [RELCL [NP he] said]] [AVP still] holds]",
        ),
        (
            "(S (NP (NNP Rina)) (VP (VBD spoke) (PP (ADVP (RB precisely)) (TO to) (NP (DT the) (NN point)))))",
            "[DECL [NP Rina] spoke [PP [AVP precisely] to the point]]",
        ),
        (
            "(S (S (NP (PRP I)) (VP (VBP am) (ADJP (JJ old)))) (CC but) (S (NP (PRP he)) (VP (VBZ is) (JJ young))))",
            "[DECL [NP I] am [AJP old] [DECL but [NP he] is [AJP young]]]",
        ),
        (
            "(S (NP (NN Trouble)) (VP (VBZ is) (SBAR (IN that) (S (NP (PRP he)) (VP (VBD left))))) (. .))",
            "[DECL [NP Trouble] is [SUBCL that [NP he] left] .]",
        ),
        (
            "(S (NP (PRP$ Our) (NN aim)) (VP (VBZ is) (S (VP (TO to) (VP (VB win) (NP (PRP it)))))))",
            "[DECL [NP [NP Our] aim] is [INFCL to win [NP it]]]",
        ),
        ("(S (VP (VB Hold) (NP (PRP it))) (. !))", "[IMPR Hold [NP it] !]"),
        (
            "(SINV (S (NP (PRP We)) (VP (VBD won))) (, ,) (VP (VBD said)) (NP (NNP Ron)))",
            "[DECL [SUBCL [NP We] won ,] said [NP Ron]]",
        ),
    ],
)
def test_rules_see_the_phrases_that_the_brackets_mean(tree, expected):
    assert shape(Tree(read(tree)[0]).root) == expected


@pytest.mark.parametrize(
    ("text", "cause", "line", "column"),
    [
        (f"{RON_LEFT}\n  {RON_LEFT[:-1]}", "never closed", 2, 3),
        (f"(ROOT {RON_LEFT}\n(ROOT {RON_LEFT}))", "never closed", 1, 1),
        (f"( {RON_LEFT}\n( {RON_LEFT}))", "never closed", 1, 1),
        (f"{RON_LEFT})", "no opening bracket", 1, len(RON_LEFT) + 1),
        (f"{RON_LEFT}\nRon left.", "outside any tree", 2, 1),
        ("(NP (DT the) dog)", "has no tag", 1, 14),
        ("(NP (DT the (NN dog)))", "beside a word", 1, 13),
        ("(NP (DT the) (dog))", "is empty", 1, 14),
        ("\n()", "no words", 2, 1),
        ("(ROOT (S (-NONE- *)))", "no words", 1, 1),
        pytest.param("(S " * 100_000, "nested too deeply", 1, 3 * limits.BRACKET_DEPTH + 1, id="deep"),
        pytest.param("\n(NP" + "\n(NN dog)" * 5_000, "too long", 2, None, id="many words"),
        pytest.param(f"(NN {'a' * 30_000})", "too long", 1, None, id="long word"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_a_hint(text, cause, line, column):
    with pytest.raises(SourceError, match=cause) as caught:
        read(text)
    assert (caught.value.line, caught.value.column) == (line, column)
    assert caught.value.hint


def test_a_tree_at_the_limits_is_read():
    levels = limits.BRACKET_DEPTH - 1
    deep = "(VP (VB go) " * levels + ")" * levels
    wide = "(NP " + "(NN cat) (CC and) " * (limits.SENTENCE_WORDS // 2) + ")"
    assert [len(Tree(sentence).leaves) for sentence in read(deep + wide)] == [levels, limits.SENTENCE_WORDS]


def test_reading_does_not_import_spacy():
    program = (
        "import sys; from translator.trees import brackets, spacy_parser;"
        "spacy_parser.SpacyParser(spacy_parser.find_model());"
        "print(next(brackets.read(['(NNS geese)'])).words[0].lemma, 'spacy' in sys.modules)"
    )
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=FIXTURES.parent)
    assert result.stdout.split() == ["goose", "False"]


def test_every_word_of_a_real_treebank_is_kept(test_data):
    paths = sorted((test_data / "brackets").glob("*.ptb"))
    assert paths
    for path in paths:
        text = path.read_text(encoding="utf-8")
        sentences = read(text)
        words = [word for sentence in sentences for word in sentence.words]
        assert len(sentences) == text.count("(ROOT")
        assert len(words) == sum(piece.endswith(")") for piece in text.split())
        assert sum(word.deprel == "dep" for word in words) < len(words) / 100


LABELS = [label for labels in table("brackets")["kinds"].values() for label in labels] + ["NP-SBJ-1", "FRAG", "ZZ"]
TAGGED = (
    "VBZ is, VBN been, VBD gave, VB want, VBN seen, VBG going, MD can, TO to, IN of, IN because, IN by, IN that, IN as,"
    " RB well, RB not, WP what, WRB how, EX there, PRP it, DT the, JJ old, NN dog, NN today, NNP Ron, NNP Levi, CD 5,"
    " $ $, POS 's, CC and, CC both, RP up, : ;, . ?, `` \", ZZ zz"
)
LEAVES = st.sampled_from([pair.split() for pair in TAGGED.split(",")]).map(
    lambda pair: ("({} {})".format(*pair), pair[1:])
)


def phrase(label, sons):
    return f"({label} {' '.join(text for text, _ in sons)})", [form for _, forms in sons for form in forms]


TREES = st.recursive(
    LEAVES,
    lambda sons: st.builds(phrase, st.sampled_from(LABELS + ["S", "VP", "NP", "PP"] * 20), st.lists(sons, min_size=1)),
    max_leaves=30,
)


@given(TREES)
def test_any_tree_becomes_one_ud_tree_over_the_same_words(tree):
    text, forms = tree
    (sentence,) = read(text)
    check_tree(sentence.words)
    assert [leaf.word.form for leaf in Tree(sentence).leaves] == forms
    assert {word.relation for word in sentence.words} <= UD_RELATIONS
    assert {word.upos for word in sentence.words} <= set(CATEGORY_OF_UPOS)
