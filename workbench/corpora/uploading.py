"""Stores a file's sentences as a corpus."""

from collections.abc import Iterable
from datetime import timedelta
from uuid import UUID

from django.db.models import QuerySet
from django.utils import timezone

from translator.trees.sentence import Sentence
from workbench import limits
from workbench.accounts.models import User
from workbench.corpora.models import Corpus, CorpusSentence
from workbench.errors import NotFound, Refusal, TooLarge
from workbench.lexicons.stack import batches

_ABANDONED_AFTER = timedelta(days=1)


def own_corpora(user: User) -> QuerySet[Corpus]:
    return user.corpora.exclude(size=None).order_by("-created")


def find_corpus(user: User, id_: UUID) -> Corpus:
    corpus = own_corpora(user).filter(pk=id_).first()
    if corpus is None:
        raise NotFound("You have no such corpus.")
    return corpus


def store_corpus(owner: User, name: str, sentences: Iterable[Sentence]) -> Corpus:
    """In many short transactions, so that a big file keeps nobody from saving. It shows only once it is whole."""
    Corpus.objects.filter(size=None, created__lt=timezone.now() - _ABANDONED_AFTER).delete()
    corpus = Corpus.objects.create(owner=owner, name=name)
    try:
        corpus.size = _store_sentences(corpus, sentences)
    except BaseException:
        corpus.delete()
        raise
    corpus.save(update_fields=["size"])
    return corpus


def _store_sentences(corpus: Corpus, sentences: Iterable[Sentence]) -> int:
    size = 0
    for batch in batches(enumerate(sentences, 1)):
        size += len(batch)
        if size > limits.CORPUS_SENTENCES:
            raise TooLarge(f"A corpus holds at most {limits.CORPUS_SENTENCES:,} sentences.", hint="Split the file.")
        CorpusSentence.objects.bulk_create(
            CorpusSentence(corpus=corpus, position=position, label=each.id, text=each.text, words=each.words)
            for position, each in batch
        )
    if not size:
        raise Refusal("The file holds no sentences.")
    return size
