"""An example's tree: a sample tree, else its own, else the one that the parser gave it the first time.

A rough tree is not kept: it is the same each time, until a model is installed and gives a better one.
"""

from collections.abc import Sequence
from hashlib import sha256

from django.conf import settings

from translator.analysis import Analysis, analyse, parse
from translator.lexicon import Lexicon
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, Word
from workbench.corpora.trees import corrected
from workbench.examples.models import KeptTree


def _digest(text: str, lexicon: Lexicon) -> str:
    return sha256(f"{lexicon.source.code}\n{text}".encode()).hexdigest()


def _kept(sentences: Sequence[Sentence], lexicon: Lexicon) -> list[Sentence]:
    digests = {each.text: _digest(each.text, lexicon) for each in sentences if not each.words}
    kept = KeptTree.objects.in_bulk(list(digests.values()))
    found = {text: tuple(map(Word._make, kept[digest].words)) for text, digest in digests.items() if digest in kept}
    return [each._replace(words=each.words or found.get(each.text, ())) for each in sentences]


def known_trees(sentences: Sequence[Sentence], lexicon: Lexicon) -> list[Sentence]:
    """Those that have never been parsed stay without words."""
    return _kept(corrected(sentences, lexicon), lexicon)


def parse_example(sentence: Sentence, lexicon: Lexicon, keep: bool = True) -> Sentence:
    """For a sentence that has no known tree."""
    parsed, origin = parse(sentence, lexicon.source.code, settings.LEXWRIGHT_MODEL)
    if keep and origin == "parser":
        KeptTree.objects.bulk_create([KeptTree(_digest(sentence.text, lexicon), parsed.words)], ignore_conflicts=True)
    return parsed


def analyse_example(sentence: Sentence, lexicon: Lexicon) -> Analysis:
    """As the page shows it. A kept tree passes for the parser's, so it does not tell who has this example."""
    kept = _kept([sentence], lexicon)[0]
    if kept.words and not lexicon.sample_tree(sentence.text):
        return Analysis(Tree(kept), "given" if sentence.words else "parser")
    return analyse(sentence._replace(words=()), lexicon, settings.LEXWRIGHT_MODEL)
