"""Starting, finding and pruning runs."""

from contextlib import suppress
from datetime import datetime
from uuid import UUID

from django.db import connection, transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from kombu.exceptions import OperationalError
from redis import RedisError

from workbench import limits
from workbench.accounts.models import User
from workbench.corpora.models import Corpus
from workbench.errors import Conflict, NotFound, Unavailable
from workbench.health import broker_answers, broker_just_failed
from workbench.lexicons import access, catalogue
from workbench.lexicons.models import ChangeSet, Layer, LayerKind
from workbench.lexicons.stack import Stack
from workbench.runs.models import Chunk, Plan, Run, delete_runs
from workbench.runs.tasks import enqueue, unfinished_runs


def visible_runs(user: User) -> QuerySet[Run]:
    """A run shows what its addenda and its corpus hold, so it goes when one of them is no longer shared."""
    foreign = Layer.objects.filter(kind=LayerKind.ADDENDUM).exclude(pk__in=access.visible_addenda(user).values("pk"))
    own = user.runs.filter(Q(corpus=None) | Q(corpus__owner=user) | Q(corpus__is_shared=True))
    shown = own.filter(is_discarded=False).exclude(addenda__in=foreign)
    return shown.select_related("corpus__owner", "lexicon", "change_set")


def find_run(user: User, id_: UUID) -> Run:
    run = visible_runs(user).filter(pk=id_).first()
    if run is None:
        raise NotFound("You have no such run.")
    return run


@transaction.atomic
def _create(user: User, stack: Stack, **fields: object) -> Run:
    if connection.vendor == "postgresql":
        # Deleting an addendum locks it before its change sets. Taking them the other way round would deadlock.
        with connection.cursor() as cursor:
            query = f"SELECT 1 FROM {Layer._meta.db_table} WHERE id = ANY(%s) ORDER BY id FOR KEY SHARE"
            cursor.execute(query, [[each.pk for each in stack.addenda]])
    run = Run.objects.create(owner=user, lexicon=stack.lexicon, snapshot=stack.snapshot, **fields)
    run.addenda.set(stack.addenda)
    return run


def start_run(user: User, stack: Stack, corpus: Corpus | None) -> Run:
    """Without a corpus, runs the examples."""
    if unfinished_runs().filter(owner=user, change_set=None).count() >= limits.UNFINISHED_RUNS:
        raise Conflict(f"You already have {limits.UNFINISHED_RUNS} unfinished runs.", hint="Wait, or cancel one.")
    if not broker_answers():
        raise _no_broker()
    is_of_past = any(pin.version != pin.layer.version for pin in stack.pins)
    run = _create(user, stack, corpus=corpus, size=corpus and corpus.size, is_of_past=is_of_past)
    try:
        enqueue(run)
    except (OperationalError, RedisError):
        run.delete()
        raise _no_broker() from None
    return run


def rerun_touched(change_set: ChangeSet) -> None:
    """For whoever made the change. With the broker down, the run waits in the database until it is back."""
    user, layer = change_set.accepted_by or change_set.author, change_set.layer
    if user is None:
        return
    for pair in _pairs_over(layer):
        addenda = access.active_addenda(user, pair)
        stack = Stack.of(pair, [layer, *addenda] if layer.is_addendum and layer not in addenda else addenda)
        # Someone may have saved again already.
        snapshot = [[pk, change_set.version if pk == layer.pk else version] for pk, version in stack.snapshot]
        run = _create(user, Stack.from_snapshot(pair, snapshot), change_set=change_set)
        # A broker that hangs would cost every save its timeout.
        if not broker_just_failed() and broker_answers():
            with suppress(OperationalError, RedisError):
                enqueue(run)


def _pairs_over(layer: Layer) -> list[Layer]:
    if layer.main.kind == LayerKind.PAIR:
        return [layer.main]
    pairs = catalogue.lexicons().filter(kind=LayerKind.PAIR, is_archived=False, version__gt=0)
    return [pair for pair in pairs if layer in catalogue.shared_layers(pair)]


def prune(runs: QuerySet[Run], before: datetime) -> int:
    """Deletes the sentences of runs that ended and were started before then. Their totals stay, for the chart."""
    delete_runs(Run.objects.filter(is_discarded=True))  # What an interrupted deletion has left.
    old = list(runs.filter(created__lt=before, is_pruned=False).exclude(pk__in=unfinished_runs().values("pk")))
    for run in old:
        Run.objects.filter(pk=run.pk).update(is_pruned=True)
    # With those whose pruning was interrupted.
    has_rows = Exists(Chunk.objects.filter(run=OuterRef("pk"))) | Exists(Plan.objects.filter(run=OuterRef("pk")))
    for run in runs.filter(has_rows, is_pruned=True):
        run.delete_sentences()
    return len(old)


def _no_broker() -> Unavailable:
    return Unavailable("The task queue cannot be reached, so the run was not started.", hint="Editing still works.")
