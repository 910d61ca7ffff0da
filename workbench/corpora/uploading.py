"""Stores a file's sentences as a corpus."""

from collections.abc import Iterable
from datetime import timedelta

from django.utils import timezone

from translator.trees.sentence import Sentence
from workbench import limits
from workbench.accounts.models import User
from workbench.corpora.bulk import insertion
from workbench.corpora.models import Corpus, CorpusSentence
from workbench.errors import Refusal, TooLarge
from workbench.lexicons.stack import batches

_ABANDONED_AFTER = timedelta(days=1)


def store_corpus(owner: User | None, name: str, language: str, sentences: Iterable[Sentence]) -> Corpus:
    """In many short transactions, so that a big file keeps nobody from saving. It shows only once it is whole."""
    for abandoned in Corpus.objects.filter(size=None, created__lt=timezone.now() - _ABANDONED_AFTER):
        abandoned.delete()
    corpus = Corpus.objects.create(owner=owner, name=name, language=language)
    try:
        corpus.size = _store_sentences(corpus, sentences)
    except BaseException:
        corpus.delete()
        raise
    corpus.save(update_fields=["size", "needs_parsing"])
    return corpus


def _store_sentences(corpus: Corpus, sentences: Iterable[Sentence]) -> int:
    size = 0
    for batch in batches(enumerate(sentences, 1)):
        size += len(batch)
        if size > limits.CORPUS_SENTENCES:
            raise TooLarge(f"A corpus holds at most {limits.CORPUS_SENTENCES:,} sentences.", hint="Split the file.")
        corpus.needs_parsing |= not all(each.words for _, each in batch)
        insertion([_stored(corpus, position, each) for position, each in batch])()
    if not size:
        raise Refusal("The file holds no sentences.")
    return size


def _stored(corpus: Corpus, position: int, sentence: Sentence) -> CorpusSentence:
    stored = CorpusSentence(corpus_id=corpus.pk, position=position, label=sentence.id, text=sentence.text)
    stored.set_tree(sentence, "given" if sentence.words else "")
    return stored
