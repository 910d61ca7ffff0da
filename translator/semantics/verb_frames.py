"""The slot frames that a monolingual dictionary gives a verb."""

from translator.semantics.table import table_of
from translator.text import fold, one_line

FRAMES_FILE = "wordnet-verb-frames.tsv"
# In the table a frame is one word.
NO_SLOTS, BETWEEN_SLOTS = "-", "+"


def frames_of(lemma: str, language: str) -> frozenset[str]:
    """The frames of all the verb's senses, such as "obj pp:to"; "" is the intransitive one."""
    table = table_of(language, FRAMES_FILE)
    labels = table.get(fold(one_line(lemma))) if table else None
    return frozenset("" if label == NO_SLOTS else label.replace(BETWEEN_SLOTS, " ") for label in labels or ())
