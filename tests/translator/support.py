"""Small trees and lexicons, written by hand so that no test of the engine depends on a parser model."""

from translator.items import lex
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.select import select
from translator.text import normalize
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, Word, check_tree, text_of

FEATURES = {
    "fin": "VerbForm=Fin",
    "inf": "VerbForm=Inf",
    "pp": "Tense=Past|VerbForm=Part",
    "imp": "Mood=Imp|VerbForm=Fin",
    "wh": "PronType=Int",
    "rel": "PronType=Rel",
    "pl": "Number=Plur",
}


def sentence(rows):
    """Rows are `form[=lemma]|UPOS|head|relation[|features]`; a trailing ~ means no space after the word."""
    words = []
    for number, row in enumerate(rows.split(), 1):
        spelling, upos, head, relation, *features = row.removesuffix("~").split("|")
        form, _, lemma = spelling.partition("=")
        lemma = lemma or (form if upos == "PROPN" else form.lower())
        feats = "|".join(FEATURES.get(each, each) for each in features)
        words.append(Word(number, form, lemma, upos, "", feats, int(head), relation, not row.endswith("~")))
    check_tree(words)
    return Sentence("1", text_of(words), tuple(words))


def items(text):
    return [placed.item for placed in lex.read(normalize(text).split("\n"))]


def lexicon(*layers):
    """A stack of `.lex` texts, the first on top; the layers are named layer1, layer2 and so on."""
    source = None
    for number, text in reversed(list(enumerate(layers, 1))):
        source = MemorySource(f"layer{number}", items(text), source)
    return Lexicon(source, "en", "he")


def choices(rows, *layers):
    """By the word's form. Also checks that a trace changes no result."""
    tree, stack = Tree(sentence(rows)), lexicon(*layers)
    explained = select(tree, stack, explain=True)
    assert [each.as_json() for each in explained] == [each.as_json() for each in select(tree, stack)]
    return {choice.word.form: choice for choice in explained}


def targets(rows, *layers):
    return {form: choice.target for form, choice in choices(rows, *layers).items() if choice.target is not None}


def entry(heading, target):
    return f'Start {heading}\n  Put (TARGET "{target}");\nFinish\n'


def tried(condition, rows=None, word="give", more=""):
    """The choice of a word whose entry puts "yes" if the condition holds, else "no"."""
    text = f'Start {word}\n test: If ({condition}) Then < Put (TARGET "yes"); End; >;\n Put (TARGET "no");\nFinish\n'
    return next(choice for choice in choices(rows or GAVE, text + more).values() if choice.entry)


def holds(condition, rows=None, word="give", more=""):
    choice = tried(condition, rows, word, more)
    assert choice.error is None
    return choice.target == "yes"


def shape(node):
    return f"[{node.category} {' '.join(map(shape, node.sons))}]" if node.sons else node.word.form


# [DECL [NP Rina] [AVP often] gave [NP the [AJP old] dog] [NP bones] [PP in the garden] .]
GAVE = """Rina|PROPN|3|nsubj often|ADV|3|advmod gave=give|VERB|0|root|fin the|DET|6|det old|ADJ|6|amod
    dog|NOUN|3|iobj bones=bone|NOUN|3|obj|pl in|ADP|10|case the|DET|10|det garden|NOUN|3|obl~ .|PUNCT|3|punct"""
