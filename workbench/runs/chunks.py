"""The work on one chunk of a run."""

import logging
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from uuid import UUID

from django.conf import settings
from django.db import DatabaseError, IntegrityError, transaction
from django.db.models import F
from django.utils import timezone

from translator.analysis import is_rough
from translator.items.notation import parse_item
from translator.lexicon import Lexicon
from translator.pairs.cases import PairCase
from translator.pairs.judging import PairJudge, untried
from translator.select import select
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence
from workbench.corpora.bulk import insertion
from workbench.corpora.models import Corpus, CorpusSentence, lookups_in
from workbench.corpora.trees import parse_plain
from workbench.errors import NotFound
from workbench.examples.cases import AnyCase, all_cases_of, try_cases
from workbench.lexicons.models import Revision
from workbench.runs.accepting import accept_first_results
from workbench.runs.models import Chunk, Result, Run
from workbench.runs.results import Details, Tallies, decided, digest, result_of

CHUNK_SENTENCES = 100
_log = logging.getLogger(__name__)


@lru_cache(maxsize=4)
def _lexicon_of(run_id: UUID) -> Lexicon:
    """Kept between a run's chunks. It belongs to that run alone, so no other user's run can come to read it."""
    return Run.objects.get(pk=run_id).stack().for_rules()


@lru_cache(maxsize=2)
def _judge_of(run_id: UUID) -> PairJudge:
    return PairJudge(_lexicon_of(run_id), settings.LEXWRIGHT_MODEL)


def do_chunk(run: Run, first: int) -> bool:
    """False where another worker did it first, or the run has gone."""
    lexicon = _lexicon_of(run.pk)
    tallies, results, counts = Tallies({}, {}), [], Counter[str]()
    cases = [] if run.corpus else planned_cases(run, first)
    sentences = _of_corpus(run.corpus, first, lexicon) if run.corpus else _of_examples(cases, run)
    for position, details in enumerate(sentences, first):
        tallies.add(position, details.words)
        words = sum(word.is_counted for word in details.words)
        counts.update(words=words, unparsed=int(details.is_unparsed), rough=int(details.is_rough))
        results.append(result_of(run, position, details))
        if cases:
            _judge(results[-1], cases[position - first], details)
    if not results:
        return False
    chunk = Chunk(run=run, first=first, tallies=tallies.packed())
    try:
        if cases and not run.is_of_past:
            _accept(run, cases, results)
        _store(run, chunk, results, counts)
    except IntegrityError:
        return False
    return True


def planned_cases(run: Run, first: int) -> list[AnyCase]:
    planned = run.plans.get(first=first).cases
    texts = Revision.objects.filter(pk__in={pk for pk, _ in planned}).values_list("pk", "text")
    cases = {pk: all_cases_of(parse_item(text)) for pk, text in texts}
    return [cases[pk][number] for pk, number in planned]


def _of_corpus(corpus: Corpus, first: int, lexicon: Lexicon) -> Iterator[Details]:
    rows = corpus.sentences.filter(position__range=(first, first + CHUNK_SENTENCES - 1))
    stored = list(rows.order_by("position"))
    errors = parse_plain(stored, corpus.language)
    lexicon.preload(lookups_in(each.terms for each in stored))
    for each, sample in zip(stored, lexicon.sample_trees([each.text for each in stored]), strict=True):
        if sample or each.words:
            yield _alone(partial(_selected, each, sample, lexicon), each.label, each.text)
        else:
            yield Details(each.label, each.text, errors.get(each.position, "It has no tree."), ())


def _selected(stored: CorpusSentence, sample: Sentence | None, lexicon: Lexicon) -> Details:
    tree = Tree(Sentence(stored.label, stored.text, sample.words) if sample else stored.sentence)
    rough = not sample and is_rough(stored.origin, lexicon.source.code)
    return Details(stored.label, stored.text, "", decided(tree, select(tree, lexicon)), is_rough=rough)


def _of_examples(cases: Sequence[AnyCase], run: Run) -> Iterator[Details]:
    for case in cases:
        details = _alone(partial(_tried, case, run), case.key, case.sentence.text)
        if isinstance(case, PairCase) and details.pair is None:
            details = details._replace(pair=untried(case, details.error))
        yield details


def _tried(case: AnyCase, run: Run) -> Details:
    if isinstance(case, PairCase):
        check = _judge_of(run.pk).check(case)
        return Details(case.key, case.sentence.text, check.error, (), pair=check)
    tried = next(try_cases([case], _lexicon_of(run.pk)))
    words = decided(tried.tree, tried.choices) if tried.tree else ()
    return Details(case.key, case.sentence.text, tried.error, words, tried.checks, is_rough=tried.is_rough)


def _alone(work: Callable[[], Details], label: str, text: str) -> Details:
    """One bad sentence must not keep the run from finishing. A database's fault is not the sentence's."""
    try:
        return work()
    except DatabaseError:
        raise
    except Exception:
        _log.exception("The sentence %r failed.", label)
        return Details(label, text, "The worker failed on this sentence; its output says why.", ())


def _accept(run: Run, cases: Sequence[AnyCase], results: Sequence[Result]) -> None:
    """It runs the examples as they were before the save, where a bad one must not stop the run either."""
    try:
        accept_first_results(run, cases, results)
    except (DatabaseError, NotFound):
        raise
    except Exception:
        if len(cases) == 1:
            _log.exception("The example %r failed as it was before the save.", cases[0].key)
        else:
            for case, result in zip(cases, results, strict=True):
                _accept(run, [case], [result])


def _judge(result: Result, case: AnyCase, details: Details) -> None:
    result.case, result.suite = case.identity, case.suite or ""
    result.passed, result.signature = details.passed, digest(details.results)


def _store(run: Run, chunk: Chunk, results: Sequence[Result], counts: Counter[str]) -> None:
    added = {
        "done": len(results),
        **counts,
        **{name: sum(getattr(result, name) for result in results) for name in ("missing", "errors", "passed")},
    }
    totals = {name: F(name) + count for name, count in added.items()}
    insert_results = insertion(results)
    with transaction.atomic():
        if not Run.objects.filter(pk=run.pk, is_cancelled=False).update(**totals, last_active=timezone.now()):
            raise IntegrityError("The run was cancelled or deleted.")
        chunk.save()
        insert_results()
        if run.corpus and run.corpus.needs_parsing and Run.objects.filter(pk=run.pk, done=F("size")).exists():
            Corpus.objects.filter(pk=run.corpus.pk).update(needs_parsing=False)
