"""Apertium's files and streams, as the tests need them."""

import re
import subprocess
from xml.sax.saxutils import escape

from tests.servers import find_program
from translator.dictionaries.apertium import dix, lrx
from translator.dictionaries.deriving import derive
from translator.dictionaries.reading import Reading
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.select import select
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, Word

# Written apart from the product's table, as a treebank would tag these words.
UPOS = {"n": "NOUN", "np": "PROPN", "vblex": "VERB", "v": "VERB", "vbser": "AUX", "vaux": "AUX", "vbmod": "AUX"}
UPOS |= {"adj": "ADJ", "adv": "ADV", "pr": "ADP", "det": "DET", "prn": "PRON", "pron": "PRON", "num": "NUM"}
UPOS |= {"sent": "PUNCT", "cm": "PUNCT", "clb": "PUNCT", "lquot": "PUNCT", "rquot": "PUNCT", "sym": "SYM"}
UPOS |= {"ij": "INTJ", "part": "PART"}
FEATURES = {"m": "Gender=Masc", "f": "Gender=Fem", "sg": "Number=Sing", "pl": "Number=Plur", "def": "Definite=Def"}


def run(name, *arguments, text=""):
    return subprocess.run(
        [find_program(name), *arguments], input=text, text=True, capture_output=True, check=True
    ).stdout


def units(stream):
    """Each ^…$ as a list of (lemma, tags): the word, then its translations."""
    found = re.findall(r"\^((?:\\.|[^$\\])*)\$", re.sub(r"\[(?:\\.|[^\]\\])*\]", "", stream))
    return [[_form(each) for each in re.split(r"(?<!\\)/", unit)] for unit in found]


def _form(written):
    lemma, tags = re.fullmatch(r"((?:\\.|[^<\\])*)(.*)", written).groups()
    return re.sub(r"\\(.)", r"\1", lemma).replace("# ", " "), re.findall("<(.*?)>", tags)


def tree_of(forms):
    words = []
    for number, (lemma, tags) in enumerate(forms, 1):
        lemma = lemma if tags else lemma.removeprefix("*")
        upos = UPOS.get(tags[0], "") if tags else "X"
        feats = "|".join(FEATURES[tag] for tag in tags if tag in FEATURES)
        words.append(Word(number, lemma, lemma, upos, ".".join(tags), feats, min(number - 1, 1), "dep"))
    return Tree(Sentence("1", "", tuple(words)))


def half(lemma, tags):
    return escape(lemma).replace(" ", "<b/>") + "".join(f'<s n="{tag}"/>' for tag in tags)


def pair(left, right, marks=""):
    """Each side is written like bank.n.f"""
    (left, *left_tags), (right, *right_tags) = left.split("."), right.split(".")
    return f"<e {marks}><p><l>{half(left, left_tags)}</l><r>{half(right, right_tags)}</r></p></e>"


def dictionary(*entries, paradigms=""):
    lines = [f"<dictionary><pardefs>{paradigms}</pardefs><section>", *entries, "</section></dictionary>"]
    return "\n".join(lines).encode()


def amended(rules, content=None, entries=(), name="rules.lrx", languages=("en", "de"), side=None):
    """The lexicon after importing a .dix, if any, and then the rules; with the items and the reading of the rules."""
    reading = Reading("en", "de", "words.dix", source_side="left")
    articles = list(dix.read(content, reading)) if content else []
    below = MemorySource("dix", [*entries, *(derive(articles, reading) if articles else ())])
    reading = Reading(*languages, name, source_side=side)
    by_key = {article.key: article for article in articles}
    rules = rules.encode() if isinstance(rules, str) else rules
    items = list(lrx.amend(rules, reading, below.find, lambda: below.every("entry"), by_key.get))
    return Lexicon(MemorySource("lrx", items, below), "en", "de"), items, reading


def picks(lexicon, forms):
    """For each word its target, then those that are still open."""
    choices = [choice.as_json() for choice in select(tree_of(forms), lexicon)]
    assert not any(choice["error"] for choice in choices)
    return [[choice["target"], *choice["ambiguous"]] for choice in choices]
