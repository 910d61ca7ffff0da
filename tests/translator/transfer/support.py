"""The starter lexicons, under the items that a test adds."""

from functools import cache

import pytest

from translator.errors import SourceError
from translator.items import lex
from translator.items.source import MemorySource, folder_source
from translator.resources import FIXTURES
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.checking import problems


@cache
def _starter(target):
    return folder_source(*(FIXTURES / "lexicons" / name for name in (f"en-{target}", "en", target)))


def items(text):
    return [placed.item for placed in lex.read(text.splitlines())]


def refusal(text):
    """Why a text cannot be read."""
    with pytest.raises(SourceError) as caught:
        items(text)
    return caught.value.message


def bilexicon(text="", target="es"):
    return Bilexicon(MemorySource("own", items(text), _starter(target)), "en", target)


def pairs(word, text="", target="es", reverse=False):
    """Each link as `source / target`, with its rules."""
    found = bilexicon(text, target).links_of(word, reverse)
    assert found.faults == []
    return [(f"{link.source} / {link.target}", *link.rules) for link in found.links]


def fault(text, others=""):
    """The error of an item."""
    (item,) = items(text)
    ((is_error, error),) = problems(bilexicon(f"{others}\n{text}"), item)
    assert is_error
    return error
