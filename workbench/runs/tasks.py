"""What the workers do. Nothing of a lexicon outlives a task, except texts compiled under their own content."""

import logging
from dataclasses import asdict, dataclass
from typing import Any

from django.conf import settings
from django.db import IntegrityError, OperationalError, transaction

from translator.analysis import analyse
from translator.errors import SourceError
from translator.lexicon import Lexicon
from translator.select import select
from translator.text import searchable
from workbench.celery import app
from workbench.corpora.models import CorpusSentence
from workbench.errors import NotFound
from workbench.lexicons.stack import Stack
from workbench.runs.explaining import is_missing
from workbench.runs.models import Chunk, Result, Run

CHUNK_SENTENCES = 50
_log = logging.getLogger(__name__)


@dataclass
class RunWord:
    id: int
    form: str
    lemma: str
    category: str
    target: str | None
    entry: str | None
    rule: str | None
    layer: str | None
    revision: int | None
    error: str | None
    is_missing: bool


@app.task(autoretry_for=(OperationalError,), retry_backoff=True, retry_backoff_max=20, max_retries=None)
def run_chunk(run_id: str, first: int) -> None:
    run = Run.objects.select_related("lexicon").filter(pk=run_id).first()
    if run is None or run.chunks.filter(first=first).exists():
        return
    if not run.is_started:
        Run.objects.filter(pk=run.pk).update(is_started=True)
    try:
        lexicon = Stack.from_snapshot(run.lexicon, run.snapshot).for_rules()
    except NotFound:
        return
    sentences = run.corpus.sentences.filter(position__range=(first, first + CHUNK_SENTENCES - 1)).order_by("position")
    results = [_result(run, sentence, lexicon) for sentence in sentences]
    try:
        with transaction.atomic():
            _totals(run, first, results).save()
            Result.objects.bulk_create(results)
    except IntegrityError:
        _log.info("Run %s was deleted, or another worker did the sentences from %d first.", run_id, first)


def _result(run: Run, stored: CorpusSentence, lexicon: Lexicon) -> Result:
    result = Result(run=run, position=stored.position, search=searchable(stored.text))
    try:
        words = _words(stored, lexicon)
    except OperationalError:
        raise
    except Exception as error:  # One bad sentence must not keep the run from finishing.
        if not isinstance(error, SourceError):
            _log.exception("Sentence %d of run %s failed.", stored.position, run.pk)
        result.error = error.message if isinstance(error, SourceError) else "The worker failed; its output says why."
        result.errors = 1
        return result
    result.words = [asdict(word) for word in words]
    result.missing = sum(word.is_missing for word in words)
    result.errors = sum(word.error is not None for word in words)
    result.search += " " + searchable(" ".join(f"{word.lemma} {word.target or ''}" for word in words))
    return result


def _words(stored: CorpusSentence, lexicon: Lexicon) -> list[RunWord]:
    tree = analyse(stored.as_sentence(lexicon.sample_tree(stored.text)), lexicon, settings.LEXWRIGHT_MODEL).tree
    words = []
    for choice, leaf in zip(select(tree, lexicon), tree.leaves, strict=True):
        plain = {name: value for name, value in choice.as_json().items() if name in RunWord.__annotations__}
        words.append(RunWord(**plain, category=leaf.category, is_missing=is_missing(choice, leaf)))
    return words


def _is_counted(word: dict[str, Any]) -> bool:
    has_entry = word["target"] is not None or word["error"] is not None
    return bool(word["is_missing"] or (has_entry and word["category"] != "PUNC"))


def _totals(run: Run, first: int, results: list[Result]) -> Chunk:
    missing: dict[tuple[str, str], list[int]] = {}
    for result in results:
        for word in result.words:
            if word["is_missing"]:
                missing.setdefault((word["lemma"], word["category"]), [0, result.position, word["id"]])[0] += 1
    return Chunk(
        run=run,
        first=first,
        sentences=len(results),
        words=sum(_is_counted(word) for result in results for word in result.words),
        missing=sum(result.missing for result in results),
        errors=sum(result.errors for result in results),
        missing_words=[[*name, *facts] for name, facts in missing.items()],
    )
