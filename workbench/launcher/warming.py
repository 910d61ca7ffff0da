"""Tries one sentence, so that a user's first need not wait for the parser, tables and grammars."""

from collections.abc import Callable
from threading import Thread

from django.conf import settings
from django.db import connection
from django.urls import resolve

from translator.analysis import analyse, notice_of
from translator.errors import SourceError
from translator.morphology.inflection import inflector_of
from translator.reversible.grammar import grammar_of
from translator.select import select
from translator.translate import can_translate
from translator.trees.sentence import Sentence
from workbench.launcher.garbage import spare_what_is_loaded
from workbench.lexicons.catalogue import lexicons
from workbench.lexicons.models import LayerKind
from workbench.lexicons.stack import Stack

SENTENCE = Sentence("1", "The workers were started by Dana.")


def warm_up_in_background(tell: Callable[[str], None]) -> None:
    Thread(target=warm_up, args=(tell,), name="warm-up", daemon=True).start()


def warm_up(tell: Callable[[str], None]) -> None:
    """`tell` gets the reason if there is no parser model."""
    resolve("/")  # Imports the views.
    try:
        if pair := lexicons().filter(kind=LayerKind.PAIR, source="en").order_by("pk").first():
            lexicon = Stack.of(pair).for_rules()
            tree, origin = analyse(SENTENCE, lexicon, settings.LEXWRIGHT_MODEL)
            if notice := notice_of(origin, pair.source):
                tell(notice)
            select(tree, lexicon)
        for languages in lexicons().filter(kind=LayerKind.PAIR, is_archived=False).values_list("source", "target"):
            for code in languages if can_translate(*languages) else ():
                grammar_of(code)
                inflector_of(code)
    except SourceError as error:
        tell(str(error))
    finally:
        connection.close()
        spare_what_is_loaded()
