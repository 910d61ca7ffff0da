import io
import re

import pytest

from translator.decoding import read_lines
from translator.errors import SourceError
from translator.items.source import folder_source
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.select import select
from translator.trees import conllu
from translator.trees.phrases import Tree
from translator.trees.reading import read_sentences

# The files of conllu-format/ whose words or heads are in doubt, with the line at fault. The others are read.
REFUSED = {
    4: "columns-format empty-field empty-head id-with-extra-0 invalid-word-id word-id-sequence-2 ambiguous-feature "
    "extra-field multiple-roots",
    5: "duplicate-id invalid-line invalid-range invalid-word-interval misindexed-empty-node nonsequential-id "
    "nonsequential-empty-node-id reversed-word-interval word-id-sequence cyclic-deps invalid-head "
    "invalid-range-format self-cycle-head",
    7: "misordered-multiword misplaced-empty-node misplaced-range misplaced-word-interval out-of-bounds-range "
    "overlapping-multiword overlapping-range overlapping-word-interval",
    9: "id-starting-from-2 nan-id",
    11: "tanl-broken",
}


def read(data):
    return list(read_sentences(read_lines(io.BytesIO(data.encode() if isinstance(data, str) else data))))


def row(id_, form="go", head=0, upos="VERB"):
    return f"{id_}\t{form}\t_\t{upos}\t_\t_\t{head}\t{'dep' if head else 'root'}\t_\t_\n"


def test_conllu_is_read_with_ranges_empty_nodes_and_windows_habits():
    rows = row("1-2", "don't", "_") + row(1, "do") + row(2, "n't", 1) + row("2.1", "gap", "_")
    first, second = read(
        f"\ufeff# newdoc\n# sent_id = a\n# text = don't\n{rows}\n{row(1)}".rstrip().replace("\n", "\r\n")
    )
    assert (first.id, first.text, [word.form for word in first.words]) == ("a", "don't", ["do", "n't"])
    assert (second.id, second.text) == ("2", "go")


@pytest.mark.parametrize(("token", "parts", "text"), [("don't", "do n't", "don't go"), ("del", "de el", "de el go")])
def test_the_parts_of_a_range_stand_together_if_they_spell_it(token, parts, text):
    first, second = parts.split()
    (sentence,) = read(row("1-2", token, "_") + row(1, first) + row(2, second, 1) + row(3, "go", 1))
    assert sentence.text == text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (row(1) + row(1), "id 1 is repeated"),
        (row(1) + row(2, head=3), "the last word is 2"),
        (row(1) + row(2), "second root"),
        (row(1) + row(2, head=2), "cycle"),
        (row(1) + row(2, head=1, upos="NUON"), "Did you mean NOUN"),
        (row(1) + "2\tgo\tgo\tVERB\t_\n", "has 5"),
        ("\n" + row(1).replace("\t", ","), "10 columns"),
        ("Fine.\nA bell\x07.", "U\\+0007"),
    ],
)
def test_a_fault_is_refused_with_its_line(text, message):
    with pytest.raises(SourceError, match=message) as caught:
        read(text)
    assert caught.value.line == 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (row(1), [1]),
        (row(1).replace("\t", "  "), [1]),
        ("(S (NP (NNP Ron)) (VP (VBD left)))", [2]),
        ("(He left.)\n\n(A) Ron stayed.\n1\tDogs bark.\n# 1 hit", [0, 0, 0, 0]),
        ("", []),
    ],
)
def test_the_format_is_told_by_the_content(text, words):
    assert [len(sentence.words) for sentence in read(text)] == words


@pytest.mark.parametrize(
    "text",
    [row(1) + "".join(row(n, head=n - 1) for n in range(2, 5001)), f"(S {'(NN a) ' * 5000})", "a " * 5000],
    ids=["conllu", "brackets", "text"],
)
def test_a_sentence_of_5000_words_is_refused_with_the_limit(text):
    with pytest.raises(SourceError, match="the limit is 1,000 words") as caught:
        read(text)
    assert caught.value.line == 1


def test_the_format_samples_are_read_unless_their_meaning_is_in_doubt(test_data):
    refused = {}
    for path in (test_data / "conllu-format").rglob("*.conllu"):
        try:
            words = sum(len(Tree(sentence).leaves) for sentence in read(path.read_bytes()))
        except SourceError as error:
            refused[path.stem] = error.line
        else:
            assert words == len(re.findall(rb"(?m)^[0-9]+\s", path.read_bytes())), path.name
    assert refused == {name: line for line, names in REFUSED.items() for name in names.split()}


@pytest.mark.parametrize(
    ("folder", "word"), [("treebanks", r"(?m)^[0-9]+\t"), ("brackets", r"\((?!-NONE-)[^\s()]+ [^\s()]+\)")]
)
def test_every_public_tree_goes_through_select_with_all_its_words(test_data, folder, word):
    stack = Lexicon(folder_source(*(FIXTURES / "lexicons" / name for name in ("en-he", "en", "library"))), "en", "he")
    paths = sorted((test_data / folder).iterdir())
    assert paths
    for path in paths:
        count, ids, text = 0, [], path.read_text("utf-8")
        for sentence in read(path.read_bytes()):
            ids.append(sentence.id)
            tree = Tree(sentence)
            chosen = select(tree, stack)
            assert [(choice.word, choice.error) for choice in chosen] == [(each, None) for each in sentence.words]
            if path.name.startswith("en_pud"):
                explained = select(tree, stack, explain=True)
                assert [choice.as_json() for choice in explained] == [choice.as_json() for choice in chosen]
            count += sum(not node.sons for node in tree.nodes)
        assert count == len(re.findall(word, text)), path.name
        if folder == "treebanks":
            assert ids == re.findall(r"(?m)^# sent_id = (.*)$", text)


def test_a_space_that_is_marked_as_a_typo_is_still_there():
    rows = ["1\tYes\tyes\tINTJ\t_\t_\t0\troot\t_\tCorrectSpaceAfter=No", "2\t!\t!\tPUNCT\t_\t_\t1\tpunct\t_\t_"]
    assert next(conllu.read(rows)).text == "Yes !"
    assert next(conllu.read([rows[0].replace("Correct", "Gloss=yes|"), rows[1]])).text == "Yes!"
