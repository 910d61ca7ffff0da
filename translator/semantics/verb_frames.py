"""The slot frames that a monolingual dictionary gives a verb."""

from functools import lru_cache

from translator.resources import FIXTURES
from translator.semantics.table import Table
from translator.text import fold, one_line

FRAMES_FILE = "wordnet-verb-frames.tsv"
# In the table a frame is one word.
NO_SLOTS, BETWEEN_SLOTS = "-", "+"


def frames_of(lemma: str, language: str) -> frozenset[str]:
    """The frames of all the verb's senses, such as "obj pp:to"; "" is the intransitive one."""
    table = _table_of(language)
    labels = table.get(fold(one_line(lemma))) if table else None
    return frozenset("" if label == NO_SLOTS else label.replace(BETWEEN_SLOTS, " ") for label in labels or ())


@lru_cache(maxsize=64)
def _table_of(language: str) -> Table | None:
    path = FIXTURES / "languages" / language / FRAMES_FILE
    return Table(path) if language.isalpha() and path.is_file() else None
