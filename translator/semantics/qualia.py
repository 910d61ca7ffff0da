"""A guess at what kind of thing or event a word names, for deriving links from a plain one."""

from collections.abc import Callable

from translator.semantics.nyms import WORDS_FILE
from translator.semantics.table import table_of
from translator.semantics.verb_frames import frames_of
from translator.text import fold, one_line

QUALIA_FILE = "wordnet-qualia.tsv"
NOUN_DEFAULT, VERB_DEFAULT = "abstract", "process"
VERB_CLASSES = frozenset({"manner-motion", "path-motion", "state", VERB_DEFAULT})


def qualia_classes(word: str, language: str) -> tuple[tuple[str, str], ...]:
    """The (part of speech, class) pairs of a citation form, its commoner part of speech first."""
    table = table_of(language, QUALIA_FILE)
    if table is None:
        return ()
    key = fold(one_line(word))
    classes = table.row(key) or default_classes(key, language, table.row)
    return tuple(("VERB" if name in VERB_CLASSES else "NOUN", name) for name in classes)


def default_classes(key: str, language: str, row_of: Callable[[str], list[str] | None]) -> list[str]:
    """The classes of a word without a row. Other tables know its parts of speech, which saves half the rows."""
    nouns = table_of(language, WORDS_FILE)
    classes = []
    if nouns is not None and nouns.row(key):
        of_last_word = row_of(key.rpartition(" ")[2]) or ()
        classes.append(next((name for name in of_last_word if name not in VERB_CLASSES), NOUN_DEFAULT))
    return [*classes, VERB_DEFAULT] if frames_of(key, language) else classes
