"""Translators over the starter lexicons, under the items that a test adds."""

from functools import cache

from tests.translator.transfer.support import items
from translator.items.source import MemorySource, folder_source
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.translate import Translator


@cache
def _starter(target):
    return folder_source(*(FIXTURES / "lexicons" / name for name in (f"en-{target}", "en", target, "library")))


@cache
def lexicon(target="es", own=""):
    return Lexicon(MemorySource("own", items(own), _starter(target)), "en", target)


@cache
def translator(target="es", own="", reverse=False, grammar_only=True):
    return Translator(lexicon(target, own), reverse=reverse, grammar_only=grammar_only)


def result(text, target="es", own="", reverse=False):
    return translator(target, own, reverse).translate(text)


def texts(text, target="es", own="", reverse=False):
    found = result(text, target, own, reverse)
    assert found.failure is None, found.failure.message
    return [each.text for each in found.translations]
