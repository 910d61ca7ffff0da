"""Whole sentences: analysis, transfer by a cover of links, and generation from the bag."""

from functools import cache

from translator.analysis import analyse, check_sentence
from translator.grammar.work import TooMuch
from translator.lexemes.wordlist import Wordlist, Wordlists
from translator.lexicon import Lexicon
from translator.reversible.grammar import grammar_of, has_grammar
from translator.robust.predications import table_for
from translator.text import one_line
from translator.transfer.schemas import Schemas
from translator.translation.fallback import translations_of_tree
from translator.translation.results import Result
from translator.translation.search import Search
from translator.translation.stretches import joined, stretches_of
from translator.trees.sentence import Sentence


def can_translate(source: str, target: str) -> bool:
    return has_grammar(source) and has_grammar(target)


class Translator:
    """A view of one snapshot, like its lexicon. It keeps what it has learnt of each word, so use one for a whole job.

    English that the grammar cannot translate goes by its tree, from the parser `model`, unless `grammar_only` is set.
    Raises `SourceError` where a language of the pair has no grammar.
    """

    def __init__(
        self,
        lexicon: Lexicon,
        *,
        reverse: bool = False,
        model: str = "",
        grammar_only: bool = False,
        wordlists: Wordlists = Wordlist,
    ) -> None:
        for each in (lexicon.source, lexicon.target):
            grammar_of(each.code)
        self._wordlist = wordlists(lexicon, reverse)
        self._schemas = Schemas(lexicon.items, self._wordlist.language)
        self._target = (lexicon.source if reverse else lexicon.target).code
        self._model = model
        self._uses_trees = not (reverse or grammar_only) and table_for(lexicon.source.code) is not None

    def translate(self, text: str) -> Result:
        """Raises `SourceError` for text that is empty, too long, or no text."""
        check_sentence(text)
        self._wordlist.forget_if_full()
        stretches = list(stretches_of(one_line(text), self._wordlist.language))
        if not self._uses_trees and not all(has_ended for _, has_ended in stretches):
            stretches = [(one_line(text), True)]
        results = [(self._sentence(each), has_ended) for each, has_ended in stretches]
        return joined(text, results) if results[1:] else results[0][0]._replace(text=text)

    def _sentence(self, text: str) -> Result:
        wordlist = self._wordlist
        tree = cache(lambda: analyse(Sentence("", text), wordlist.lexicon, self._model).tree)
        result = Search(text, wordlist, self._schemas, self._target, tree if self._uses_trees else None).result()
        if not (result.failure and self._uses_trees):
            return result
        try:
            translations = translations_of_tree(tree(), wordlist, self._target)
        except TooMuch:
            return result
        return result._replace(translations=translations, failure=None, doubt=result.failure)
