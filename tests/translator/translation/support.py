"""Translators over the starter lexicons, under the items that a test adds."""

from functools import cache

from tests.translator.transfer.support import items
from translator.items.source import MemorySource, folder_source, read_folder
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.translate import Translator


@cache
def _starter(target, is_whole):
    """Under a test's own items, en-es is without its entries and idioms, so that common words can be new ones."""
    folder = FIXTURES / "lexicons"
    below = folder_source(*(folder / name for name in ("en", target, "library")))
    every = read_folder(folder / f"en-{target}")
    idioms = {each.key for each in items((folder / "en-es/expressions.lex").read_text("utf-8"))}
    kept = (each for each in every if is_whole or target != "es" or not (each.kind == "entry" or each.key in idioms))
    return MemorySource(f"en-{target}", kept, below)


@cache
def lexicon(target="es", own=""):
    return Lexicon(MemorySource("own", items(own), _starter(target, is_whole=not own)), "en", target)


@cache
def translator(target="es", own="", reverse=False, grammar_only=True):
    return Translator(lexicon(target, own), reverse=reverse, grammar_only=grammar_only)


def result(text, target="es", own="", reverse=False):
    return translator(target, own, reverse).translate(text)


def texts(text, target="es", own="", reverse=False):
    found = result(text, target, own, reverse)
    assert found.failure is None, found.failure.message
    return [each.text for each in found.translations]
