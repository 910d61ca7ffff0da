"""Whole sentences: analysis, transfer by a cover of links, and generation from the bag."""

from translator.analysis import check_sentence
from translator.lexemes.wordlist import Wordlist
from translator.lexicon import Lexicon
from translator.reversible.grammar import grammar_of, has_grammar
from translator.text import one_line
from translator.transfer.schemas import Schemas
from translator.translation.results import Result
from translator.translation.search import Search


def can_translate(source: str, target: str) -> bool:
    return has_grammar(source) and has_grammar(target)


class Translator:
    """A view of one snapshot, like its lexicon. It keeps what it has learnt of each word, so use one for a whole job.

    Raises `SourceError` where a language of the pair has no grammar.
    """

    def __init__(self, lexicon: Lexicon, *, reverse: bool = False) -> None:
        for each in (lexicon.source, lexicon.target):
            grammar_of(each.code)
        self._wordlist = Wordlist(lexicon, reverse)
        self._schemas = Schemas(lexicon.items, self._wordlist.language)
        self._target = (lexicon.source if reverse else lexicon.target).code

    def translate(self, text: str) -> Result:
        """Raises `SourceError` for text that is empty, too long, or no text."""
        check_sentence(text)
        self._wordlist.forget_if_full()
        return Search(one_line(text), self._wordlist, self._schemas, self._target).result()._replace(text=text)
