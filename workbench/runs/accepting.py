"""The results that a user last accepted, against which a run of the examples is judged."""

from collections.abc import Iterable, Sequence

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet

from translator.pairs.cases import PairCase
from translator.pairs.judging import PairJudge
from translator.regression import Case
from workbench.examples.cases import AnyCase, all_cases_of, try_cases
from workbench.examples.models import Accepted
from workbench.examples.verdicts import Verdict, are_same, results_of_pair, verdict
from workbench.impact.amending import shown_items
from workbench.lexicons.access import visible_addenda
from workbench.lexicons.stack import batches
from workbench.runs.models import Result, Run
from workbench.runs.results import details_of, digest


class _Accepting:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._is_through_shared = run.addenda.exclude(owner=run.owner_id).exists()

    def row(self, case: str, passed: bool, words: Sequence[tuple[str, str | None, str | None]]) -> Accepted:
        return Accepted(
            user_id=self._run.owner_id,
            lexicon_id=self._run.lexicon_id,
            case=case,
            passed=passed,
            signature=digest(words),
            words=words,
            is_through_shared=self._is_through_shared,
        )

    def of(self, result: Result) -> Accepted:
        return self.row(result.case, result.passed, details_of(result).results)

    def forget_if_unshared(self) -> None:
        """A run goes on in the workers after its owner has lost the right to one of its addenda."""
        run = self._run
        if self._is_through_shared and run.addenda.exclude(pk__in=visible_addenda(run.owner).values("pk")).exists():
            accepted_of(run).filter(is_through_shared=True).delete()


def accepted_of(run: Run) -> QuerySet[Accepted]:
    return Accepted.objects.filter(user=run.owner_id, lexicon=run.lexicon_id)


def accept_first_results(run: Run, cases: Sequence[AnyCase], results: Sequence[Result]) -> None:
    """An example starts out accepted as it is; after a save, as it was before that save."""
    known = set(accepted_of(run).filter(case__in=[result.case for result in results]).values_list("case", flat=True))
    accepting = _Accepting(run)
    rows = {result.case: accepting.of(result) for result in results if result.case not in known}
    if rows and run.change_set:
        before = run.stack_before(run.change_set)
        items = shown_items(before, [(case.kind, case.key) for case in cases if case.identity in rows])
        earlier = [case for item in items.values() for case in all_cases_of(item) if case.identity in rows]
        lexicon = before.for_rules()
        for tried in try_cases([case for case in earlier if isinstance(case, Case)], lexicon):
            rows[tried.case.identity] = accepting.row(tried.case.identity, tried.passed, tried.results)
        judge = PairJudge(lexicon, settings.LEXWRIGHT_MODEL)
        for case in earlier:
            if isinstance(case, PairCase):
                check = judge.check(case)
                rows[case.identity] = accepting.row(case.identity, check.passed, results_of_pair(check))
    if rows:
        with transaction.atomic():
            Accepted.objects.bulk_create([rows[case] for case in sorted(rows)], ignore_conflicts=True)
            accepting.forget_if_unshared()


@transaction.atomic
def accept(run: Run, positions: Iterable[int]) -> None:
    accepting = _Accepting(run)
    for batch in batches(positions):
        Accepted.objects.bulk_create(
            map(accepting.of, run.results.filter(position__in=batch).order_by("case")),
            update_conflicts=True,
            unique_fields=["user", "lexicon", "case"],
            update_fields=["passed", "signature", "words", "is_through_shared"],
        )
    accepting.forget_if_unshared()


def verdicts(run: Run, results: QuerySet[Result]) -> dict[int, Verdict]:
    """By position, in order."""
    accepted = {case: rest for case, *rest in accepted_of(run).values_list("case", "passed", "signature")}
    judged, differing = {}, []
    for position, case, passed, signature in results.order_by("position").values_list(
        "position", "case", "passed", "signature"
    ):
        passed_before, signature_before = accepted.get(case, (passed, signature))
        judged[position] = verdict(passed, bool(passed_before), signature == signature_before)
        if judged[position] == "changed":
            differing.append(position)
    # The signatures also differ where a rule has merely got another number.
    for batch in batches(differing):
        changed = list(run.results.filter(position__in=batch))
        before = dict(accepted_of(run).filter(case__in=[each.case for each in changed]).values_list("case", "words"))
        for each in changed:
            if are_same(before.get(each.case, ()), details_of(each).results):
                judged[each.position] = verdict(each.passed, each.passed, is_same=True)
    return judged
