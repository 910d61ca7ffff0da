"""The classes that a word has, such as noun and verb, with how often a concordance has it in each."""

from translator.semantics.table import table_of

CLASSES_FILE = "wordnet-word-classes.tsv"


def uses_by_class(lemma: str, language: str) -> dict[str, int]:
    """Empty too for a word that is a noun alone and was never counted."""
    table = table_of(language, CLASSES_FILE)
    pairs = (label.split(":") for label in (table and table.row(lemma)) or ())
    return {name: int(count) for name, count in pairs}
