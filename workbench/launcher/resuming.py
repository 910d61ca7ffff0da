"""Queues what is left of unfinished runs. The database knows that even when the broker has lost it."""

from django.db.models import F, Sum

from workbench.runs.models import Run
from workbench.runs.tasks import CHUNK_SENTENCES, run_chunk


def resume_runs() -> None:
    """Chunks that are still in the queue do no harm: a chunk that is delivered twice counts once."""
    runs = Run.objects.annotate(done=Sum("chunks__sentences", default=0)).filter(done__lt=F("corpus__size"))
    for run in runs.select_related("corpus").order_by("created"):
        finished = set(run.chunks.values_list("first", flat=True))
        for first in range(1, (run.corpus.size or 0) + 1, CHUNK_SENTENCES):
            if first not in finished:
                run_chunk.delay(str(run.pk), first)
