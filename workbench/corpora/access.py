"""Who sees which corpus."""

from uuid import UUID

from django.db.models import Q, QuerySet

from workbench.accounts.models import Role, User
from workbench.corpora.models import Corpus
from workbench.errors import Forbidden, NotFound


def visible_corpora(user: User) -> QuerySet[Corpus]:
    whole = Corpus.objects.exclude(size=None).select_related("owner")
    return whole.filter(Q(owner=user) | Q(is_shared=True)).order_by("-created", "pk")


def find_corpus(user: User, id_: UUID) -> Corpus:
    corpus = visible_corpora(user).filter(pk=id_).first()
    if corpus is None:
        raise NotFound("You have no such corpus.")
    return corpus


def corpus_to_delete(user: User, id_: UUID) -> Corpus:
    corpus = find_corpus(user, id_)
    if corpus.owner_id is not None:
        return _owned(user, corpus)
    if user.role != Role.ADMIN:
        raise Forbidden("Only an admin can delete the sample corpus.")
    return corpus


def own_corpus(user: User, id_: UUID) -> Corpus:
    return _owned(user, find_corpus(user, id_))


def _owned(user: User, corpus: Corpus) -> Corpus:
    if corpus.owner_id != user.pk:
        raise Forbidden("Only the corpus's owner can do this.")
    return corpus
