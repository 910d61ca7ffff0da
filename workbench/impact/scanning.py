"""Goes through corpora in slices. Each request does a moment's work, and says where the next should go on."""

import time
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from operator import or_
from typing import NamedTuple
from uuid import UUID

from django.db.models import Q, Value
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan

from translator.impact import sample_wordings
from translator.lexicon import Lexicon
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence, Word, text_of
from workbench.corpora.models import Corpus, lookups_in
from workbench.corpora.trees import corrected
from workbench.lexicons.stack import batches

SLICE_SECONDS = 0.7
_WINDOW = 10_000
_BATCH = 100
_TERMS_IN_SQL = 8
_CONTEXT_WORDS = 8


@dataclass
class Progress:
    """`done` of `total` sentences are behind. Until they are equal, ask again with `start` set to `done`.

    `unparsed` names the corpora that were passed by, wholly or in part, because no run has parsed them yet.
    """

    done: int
    total: int
    unparsed: list[str]


@dataclass
class InContext:
    """A word of a corpus, between its neighbours."""

    corpus: UUID
    position: int
    word: int
    left: str
    form: str
    right: str


class Found(NamedTuple):
    corpus: Corpus
    position: int
    sentence: Sentence

    def in_context(self, words: Sequence[Word], word_id: int) -> InContext:
        start, end = max(word_id - 1 - _CONTEXT_WORDS, 0), word_id + _CONTEXT_WORDS
        before, word, after = words[start : word_id - 1], words[word_id - 1], words[word_id:end]
        left = "… " * (start > 0) + text_of(before) + " " * (bool(before) and before[-1].space_after)
        right = " " * word.space_after + text_of(after) + " …" * (end < len(words))
        return InContext(self.corpus.pk, self.position, word_id, left, word.form, right.rstrip())


class Scan:
    """The sentences that have one of `terms`, or all for None. `start` counts sentences across the corpora."""

    def __init__(self, corpora: Sequence[Corpus], terms: Collection[str] | None, start: int) -> None:
        self._corpora = corpora
        self.terms = None if terms is None else frozenset(terms)
        self._total = sum(corpus.size or 0 for corpus in corpora)
        self._done = self._total if self.terms == frozenset() else min(start, self._total)
        self._sample_wordings = cache(sample_wordings)
        self._deadline = time.monotonic() + SLICE_SECONDS

    @property
    def progress(self) -> Progress:
        return Progress(self._done, self._total, [corpus.name for corpus in self._corpora if corpus.needs_parsing])

    def trees(self, *lexicons: Lexicon) -> Iterator[tuple[Found, list[Tree]]]:
        """Each sentence, with its tree under each lexicon, until the slice's time is up."""
        before = 0
        for corpus in self._corpora:
            size = corpus.size or 0
            while self._done < before + size:
                last = min(self._done - before + _WINDOW, size)
                for found, trees in self._window(corpus, self._done - before + 1, last, lexicons):
                    self._done = before + found.position
                    yield found, trees
                    if time.monotonic() > self._deadline:
                        return
                self._done = before + last
                if time.monotonic() > self._deadline:
                    return
            before += size

    def _window(
        self, corpus: Corpus, first: int, last: int, lexicons: Sequence[Lexicon]
    ) -> Iterator[tuple[Found, list[Tree]]]:
        for positions in batches(self._positions(corpus, first, last), _BATCH):
            stored = corpus.sentences.filter(position__in=positions).order_by("position")
            rows = list(stored.values_list("position", "label", "text", "words", "terms"))
            all_terms = "".join(row[-1] for row in rows)
            lookups, terms = lookups_in([all_terms]), set(all_terms.split())
            for lexicon in lexicons:
                lexicon.preload(lookups)
            # Only a sample tree makes a sentence's words differ between lexicons.
            samples = [terms & self._sample_wordings(lexicon) for lexicon in lexicons]
            for position, label, text, words, own_terms in rows:
                sentence = Sentence(label, text, tuple(map(Word._make, words)))
                built: dict[int, Tree] = {}
                trees = []
                for lexicon, wordings in zip(lexicons, samples, strict=True):
                    has_sample = any(wording in own_terms for wording in wordings)
                    own = corrected([sentence], lexicon)[0] if has_sample else sentence
                    trees.append(built.get(id(own.words)) or built.setdefault(id(own.words), Tree(own)))
                yield Found(corpus, position, sentence), trees

    def _positions(self, corpus: Corpus, first: int, last: int) -> list[int]:
        rows = corpus.sentences.filter(position__range=(first, last)).exclude(terms="").order_by("position")
        if self.terms is not None and len(self.terms) > _TERMS_IN_SQL:
            pairs = rows.values_list("position", "terms")
            return [position for position, terms in pairs if not self.terms.isdisjoint(terms.split(" "))]
        holds = [Q(GreaterThan(StrIndex("terms", Value(f" {term} ")), 0)) for term in self.terms or ()]
        return list(rows.filter(reduce(or_, holds, Q())).values_list("position", flat=True))
