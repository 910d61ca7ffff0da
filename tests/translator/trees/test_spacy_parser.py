from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path
from types import SimpleNamespace

import pytest
import spacy
from spacy.training import Example

from translator import limits
from translator.errors import SourceError
from translator.trees import brackets, conllu, spacy_parser
from translator.trees.english.tokens import Token
from translator.trees.english.universal import to_words
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, check_tree, text_of
from translator.trees.spacy_parser import SpacyParser, find_model

_LINES = Path(__file__).with_name("constructions.txt").read_text(encoding="utf-8").splitlines()
_ENTRIES = [line for line in _LINES if line and not line.startswith("#")]
CONSTRUCTIONS = list(zip(_ENTRIES[::2], _ENTRIES[1::2], strict=True))


@pytest.fixture(scope="module")
def parse():
    parser = SpacyParser(find_model())
    return lambda text: parser.parse(Sentence("s1", text))


def rows(words):
    return " ".join(f"{word.form}/{word.head}/{word.deprel}" for word in words)


def as_rules_see_it(sentence):
    """Each node's attributes, but for the Penn tag: treebanks tag the preposition "to" in two ways."""
    return [{**node.attributes, "XPOS": ""} for node in Tree(sentence).nodes]


@pytest.mark.parametrize(("tree", "gold"), CONSTRUCTIONS, ids=lambda value: "" if value[0] == "(" else value[:40])
def test_both_readers_give_the_gold_rows(parse, tree, gold):
    (bracketed,) = brackets.read([tree])
    typed = parse(bracketed.text)
    assert rows(bracketed.words) == gold
    assert rows(typed.words) == gold
    assert as_rules_see_it(typed) == as_rules_see_it(bracketed)


@pytest.mark.parametrize(("treebank", "least"), [("en_ewt-ud-dev", 0.78), ("en_pud", 0.80)])
def test_parses_agree_with_the_treebanks(parse, test_data, treebank, least):
    pairs = []
    with (test_data / "treebanks" / f"{treebank}.conllu").open(encoding="utf-8") as file:
        for gold in islice(conllu.read(file), 150):
            words = parse(gold.text).words
            if [word.form for word in words] == [word.form for word in gold.words]:
                pairs += zip(words, gold.words, strict=True)
    assert sum((ours.head, ours.deprel) == (gold.head, gold.deprel) for ours, gold in pairs) > least * len(pairs)
    assert sum(ours.lemma == gold.lemma for ours, gold in pairs) > 0.95 * len(pairs)


@pytest.mark.parametrize(
    "text", ["Ron left. Rina stayed! Did he?", " Ron \t left\n\nearly ", "...", "?! Go.", "שלום 🙂"]
)
def test_any_text_is_one_tree_without_white_space(parse, text):
    sentence = parse(text)
    check_tree(sentence.words)
    assert (sentence.id, sentence.text) == ("s1", text)
    assert text_of(sentence.words) == " ".join(text.split())
    assert all(word.form.strip() for word in sentence.words)


def test_lemmas_are_the_treebanks(parse):
    lemmas = [word.lemma for word in parse("She's seen me, but I won't see her.").words]
    assert lemmas == ["she", "have", "see", "I", ",", "but", "I", "will", "not", "see", "she", "."]


def test_names_carry_their_type(parse):
    assert [word.entity for word in parse("John Smith visited France.").words] == ["PERSON", "PERSON", "", "GPE", ""]


@pytest.mark.parametrize(
    ("parsed", "repaired"),
    [
        ("She/PRP/3/nsubjpass is/VBZ/3/auxpass holding/VBG/0/root", "She/3/nsubj is/3/aux holding/0/root"),
        ("Who/WP/4/dep did/VBD/4/aux he/PRP/4/nsubj see/VB/0/root", "Who/4/obj did/4/aux he/4/nsubj see/0/root"),
        ("Who/WP/2/dep left/VBD/0/root", "Who/2/nsubj left/0/root"),
        ("It/PRP/3/nsubj was/VBD/3/aux held/VBD/0/root", "It/3/nsubj:pass was/3/aux:pass held/0/root"),
    ],
)
def test_the_parsers_known_slips_are_repaired(parsed, repaired):
    fields = [word.split("/") for word in parsed.split()]
    tokens = [Token(id_, form, tag) for id_, (form, tag, _, _) in enumerate(fields, 1)]
    for token, (_, _, head, label) in zip(tokens, fields, strict=True):
        token.attach(tokens[int(head) - 1] if int(head) else None, label)
    assert rows(to_words(tokens)) == repaired


@pytest.mark.parametrize(
    ("text", "gold"),
    [
        ("The old dog sleeps.", "The/3/det old/3/amod dog/4/nsubj sleeps/0/root ./4/punct"),
        ("The general assumed command.", "The/2/det general/3/nsubj assumed/0/root command/3/obj ./3/punct"),
        ("Dogs bark.", "Dogs/2/nsubj bark/0/root ./2/punct"),
        ("What did the dog eat?", "What/5/obj did/5/aux the/4/det dog/5/nsubj eat/0/root ?/5/punct"),
        ("Did the small river flood?", "Did/5/aux the/4/det small/4/amod river/5/nsubj flood/0/root ?/5/punct"),
        ("Who did the garden work?", "Who/2/nsubj did/0/root the/5/det garden/5/compound work/2/obj ?/2/punct"),
        ("The old books.", "The/3/det old/3/amod books/0/root ./3/punct"),
        ("What he said holds.", "What/4/nsubj he/3/nsubj said/1/acl:relcl holds/0/root ./4/punct"),
        ("He put on his coat.", "He/2/nsubj put/0/root on/2/compound:prt his/5/nmod:poss coat/2/obj ./2/punct"),
        ("She avoids and fears him.", "She/2/nsubj avoids/0/root and/4/cc fears/2/conj him/2/obj ./2/punct"),
        ("I know Ron left.", "I/2/nsubj know/0/root Ron/4/nsubj left/2/ccomp ./2/punct"),
        ("I know Ron well.", "I/2/nsubj know/0/root Ron/2/obj well/2/advmod ./2/punct"),
        ("We saw most of them.", "We/2/nsubj saw/0/root most/2/obj of/5/case them/3/nmod ./2/punct"),
    ],
)
def test_sentences_that_mislead_the_model_come_out_right(parse, text, gold):
    assert rows(parse(text).words) == gold


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n", "empty"),
        ("a " * (limits.SENTENCE_WORDS + 1), "words"),
        ("a" * 30_000, "characters"),
        ("a\ud800", "half"),
    ],
    ids=["empty", "many words", "many characters", "broken character"],
)
def test_text_that_cannot_be_parsed_is_refused(parse, text, cause):
    with pytest.raises(SourceError, match=cause):
        parse(text)


def test_threads_share_one_loaded_model(monkeypatch):
    loaded, load = [], spacy.load
    monkeypatch.setattr(spacy, "load", lambda name: loaded.append(name) or load(name))
    parser = SpacyParser(find_model())
    sentences = [Sentence(str(number), f"Ron read {number} books.") for number in range(16)]
    assert not loaded
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(parser.parse, sentences))
    assert len(loaded) == 1
    assert together == list(map(SpacyParser(find_model()).parse, sentences))


def test_only_the_latest_sentences_are_not_parsed_again(monkeypatch):
    monkeypatch.setattr(limits, "REMEMBERED_PARSES", 1)
    parser = SpacyParser(find_model())
    first, again = parser.parse(Sentence("1", "Ron left.")), parser.parse(Sentence("2", "Ron left."))
    assert again.id == "2"
    assert again.words is first.words
    parser.parse(Sentence("3", "Dogs bark."))
    later = parser.parse(Sentence("1", "Ron left."))
    assert later == first
    assert later.words is not first.words


def test_a_missing_model_says_how_to_get_one(tmp_path):
    with pytest.raises(SourceError, match=r"(?s)cannot be loaded.*spacy download"):
        SpacyParser(str(tmp_path / "missing")).parse(Sentence("1", "Ron left."))


def test_a_model_without_a_parser_is_refused(tmp_path):
    spacy.blank("en").to_disk(tmp_path)
    with pytest.raises(SourceError, match="no dependency parser"):
        SpacyParser(str(tmp_path)).parse(Sentence("1", "Ron left."))


def test_a_model_that_gives_ud_labels_is_passed_through(tmp_path):
    spacy.util.fix_random_seed(0)
    pipeline = spacy.blank("en")
    pipeline.add_pipe("parser", config={"min_action_freq": 1})
    gold = {"heads": [1, 1, 1, 1], "deps": ["nsubj", "ROOT", "obj", "obl:tmod"]}
    examples = [Example.from_dict(pipeline.make_doc("We told Ron today"), gold)]
    pipeline.initialize(lambda: examples)
    for _ in range(40):
        pipeline.update(examples)
    pipeline.to_disk(tmp_path)
    sentence = SpacyParser(str(tmp_path)).parse(Sentence("1", "We told Ron today"))
    assert rows(sentence.words) == "We/2/nsubj told/0/root Ron/2/obj today/2/obl:tmod"


@pytest.mark.parametrize(
    ("setting", "installed", "expected"),
    [
        ("my/folder", ["en_core_web_sm"], "my/folder"),
        ("None", ["en_core_web_sm"], None),
        ("", ["en_core_web_lg", "en_core_web_sm"], "en_core_web_sm"),
        ("", ["de_core_news_sm", "en_core_web_md"], "en_core_web_md"),
        ("", ["de_core_news_sm"], None),
    ],
)
def test_the_setting_then_the_small_model_then_any_english_one_is_chosen(monkeypatch, setting, installed, expected):
    monkeypatch.setattr(spacy_parser, "entry_points", lambda group: [SimpleNamespace(name=name) for name in installed])
    assert find_model(setting) == expected


def test_a_pipeline_that_has_seen_too_many_strings_is_loaded_anew(monkeypatch):
    monkeypatch.setattr(spacy_parser, "_REMEMBERED_STRINGS", 0)
    parser, typed = SpacyParser(find_model()), Sentence("1", "The zorkles bark.")
    first = parser.parse(typed)
    parser.parse(Sentence("2", "Dogs bark."))
    assert "zorkles" not in parser._pipeline.vocab.strings
    assert first.words[1].form == "zorkles"
