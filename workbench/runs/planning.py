"""Lists the examples of a run, chunk by chunk."""

import logging
from collections.abc import Callable
from functools import partial

from django.db import DatabaseError, transaction
from django.utils import timezone

from translator.pairs.cases import PairCase
from translator.regression import Case
from workbench.examples.cases import StoredCase, stored_cases
from workbench.impact.amending import saved
from workbench.impact.pairs import pair_reach
from workbench.impact.previews import reached
from workbench.lexicons.models import ChangeSet
from workbench.lexicons.stack import batches
from workbench.runs.chunks import CHUNK_SENTENCES
from workbench.runs.models import Plan, Run, delete_runs

# Past this, finding what a change touched would take longer than running everything.
_TRACED_CHANGES = 1_000
_KEPT_RERUNS = 20
_log = logging.getLogger(__name__)


def plan(run: Run) -> None:
    cases = list(stored_cases(run.stack()))
    if run.change_set and run.change_set.size <= _TRACED_CHANGES:
        cases = _touched(run, run.change_set, cases)
    plans = [
        Plan(run=run, first=1 + index * CHUNK_SENTENCES, cases=[each[:2] for each in batch])
        for index, batch in enumerate(batches(cases, CHUNK_SENTENCES))
    ]
    with transaction.atomic():
        unplanned = Run.objects.filter(pk=run.pk, size=None, is_cancelled=False)
        if unplanned.update(size=len(cases), last_active=timezone.now()):
            Plan.objects.bulk_create(plans)
    run.size = len(cases)
    if run.change_set:
        reruns = Run.objects.filter(owner=run.owner_id, lexicon=run.lexicon_id, change_set__isnull=False)
        delete_runs(reruns.order_by("-created")[_KEPT_RERUNS:])


def _touched(run: Run, change_set: ChangeSet, cases: list[StoredCase]) -> list[StoredCase]:
    names = [revision.name for revision in change_set.revisions.only("kind", "key", "change_set")]
    amendment = saved(run.stack_before(change_set), run.stack(), names)
    of_words = reached([each.case for each in cases if isinstance(each.case, Case)], amendment.reach(), amendment)
    reaches_pair = partial(_or_surely, pair_reach(amendment))
    return [each for each in cases if (next(of_words) if isinstance(each.case, Case) else reaches_pair(each.case))]


def _or_surely(is_reached: Callable[[PairCase], bool], case: PairCase) -> bool:
    """One bad pair must not keep the run from starting. Running it will show the fault."""
    try:
        return is_reached(case)
    except DatabaseError:
        raise
    except Exception:
        _log.exception("Could not tell whether the change reaches %r.", case.key)
        return True
