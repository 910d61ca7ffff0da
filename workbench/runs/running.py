"""Starting runs, and who may see them."""

from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from kombu.exceptions import OperationalError
from redis import RedisError

from workbench.accounts.models import User
from workbench.corpora.models import Corpus
from workbench.errors import NotFound, Unavailable
from workbench.health import broker_answers
from workbench.lexicons.access import visible_addenda
from workbench.lexicons.models import Layer, LayerKind
from workbench.lexicons.stack import Stack
from workbench.runs.models import Run
from workbench.runs.tasks import CHUNK_SENTENCES, run_chunk


def visible_runs(user: User) -> QuerySet[Run]:
    """A run shows what its addenda hold, so it goes when one of them is no longer shared."""
    foreign = Layer.objects.filter(kind=LayerKind.ADDENDUM).exclude(pk__in=visible_addenda(user).values("pk"))
    return Run.objects.filter(corpus__owner=user).exclude(addenda__in=foreign).select_related("corpus", "lexicon")


def find_run(user: User, id_: UUID) -> Run:
    run = visible_runs(user).filter(pk=id_).first()
    if run is None:
        raise NotFound("You have no such run.")
    return run


def start_run(corpus: Corpus, stack: Stack) -> Run:
    if not broker_answers():
        raise _no_broker()
    with transaction.atomic():
        run = Run.objects.create(corpus=corpus, lexicon=stack.lexicon, snapshot=stack.snapshot)
        run.addenda.set(stack.addenda)
    try:
        for first in range(1, (corpus.size or 0) + 1, CHUNK_SENTENCES):
            run_chunk.delay(str(run.pk), first)
    except (OperationalError, RedisError):
        run.delete()
        raise _no_broker() from None
    return run


def _no_broker() -> Unavailable:
    return Unavailable("The task queue cannot be reached, so the run was not started.", hint="Editing still works.")
