"""The trees of stored sentences. A sample tree wins over the corpus's own: it is someone's correction."""

import logging
from collections.abc import Sequence
from typing import cast

from django.conf import settings

from translator.analysis import Analysis, Origin, analyse, parse, parsed_origin
from translator.errors import SourceError
from translator.lexicon import Lexicon
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence
from workbench.corpora import bulk
from workbench.corpora.models import CorpusSentence

_log = logging.getLogger(__name__)


def corrected(sentences: Sequence[Sentence], lexicon: Lexicon) -> list[Sentence]:
    samples = lexicon.sample_trees([each.text for each in sentences])
    return [
        each._replace(words=sample.words) if sample else each for each, sample in zip(sentences, samples, strict=True)
    ]


def analyse_stored(stored: CorpusSentence, lexicon: Lexicon) -> Analysis:
    sentence = stored.sentence
    if not sentence.words or lexicon.sample_tree(sentence.text):
        return analyse(sentence._replace(words=()), lexicon, settings.LEXWRIGHT_MODEL)
    return Analysis(Tree(sentence), cast(Origin, stored.origin))


def parse_plain(stored: Sequence[CorpusSentence], language: str) -> dict[int, str]:
    """Gives plain text its trees, for good, so that a later model changes no result. Returns errors by position.

    A flat or rough tree is replaced once there is a better way to parse.
    """
    errors, parsed = {}, []
    best = parsed_origin(language, settings.LEXWRIGHT_MODEL)
    for each in stored:
        if each.origin in ("", "unparsed", "grammar") and each.origin != best:
            try:
                sentence, origin = parse(Sentence(each.label, each.text), language, settings.LEXWRIGHT_MODEL)
            except SourceError as error:
                errors[each.position] = error.message
                continue
            except Exception:
                _log.exception("The parser failed on the sentence %r.", each.label)
                errors[each.position] = "The parser failed on this sentence; the worker's output says why."
                continue
            each.set_tree(sentence, origin)
            parsed.append(each)
    bulk.update(parsed, ["words", "origin", "terms"])
    return errors
