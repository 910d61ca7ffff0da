"""Learns one entry from the occurrences of its word."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from translator.items.kinds import Entry
from translator.items.targets import with_standings
from translator.learning import marking
from translator.learning.contexts import Context
from translator.learning.drafts import OPEN, Draft, Rules
from translator.learning.evidence import MOST_CUES, SURE, TELLING, Evidence
from translator.learning.lists import learn_lists
from translator.learning.occurrences import Occurrence, occurrences_of
from translator.learning.trials import Trials
from translator.lexicon import Lexicon
from translator.regression import cases_of
from translator.rules.indicators import amid_lists
from translator.select import Choice, select
from translator.semantics.company import company_of
from translator.text import fold, pieces
from translator.trees.phrases import Tree
from translator.trees.sentence import Sentence

_EXAMPLE_CHARACTERS = 140
TreeOf = Callable[[Sentence], Tree]


class Learned(NamedTuple):
    """`right` counts the occurrences that the text gets right. It `breaks` a person's example, if that is set."""

    text: str
    right: int
    breaks: str = ""


class EntryLearner:
    def __init__(self, lexicon: Lexicon, source: str, tree_of: TreeOf) -> None:
        self._lexicon = lexicon
        self._trials = Trials(lexicon)
        self._source = source
        self._tree_of = tree_of

    def learn(self, draft: Draft, occurrences: Sequence[Occurrence]) -> Learned | None:
        """None if the rules that stay leave no occurrence to learn from."""
        if not draft.is_persons:
            draft = self._without_wrong_rules(draft, occurrences)
        is_open = [each.target == OPEN for each in self._choices(draft.probe.text, occurrences)]
        if not any(is_open):
            return None
        guarded = self._persons_examples(draft)
        every = [*occurrences, *guarded]
        reached = [index for index in range(len(every)) if index >= len(is_open) or is_open[index]]
        # Also from those that an earlier rule takes: they show a target's company just as well.
        evidence = Evidence([(Context(each.tree, self._lexicon).strengths(each.leaf), each.target) for each in every])
        rules = self._rules(draft, every, reached, evidence)
        mark = marking.mark_line(self._source, len(occurrences))
        choices = self._choices(draft.text(rules, mark, {}), every)
        wrong = [index for index in reached if not every[index].accepts(choices[index].target)]
        if wrong:
            rules = _mended(rules, every, wrong, len(occurrences), evidence)
            choices = self._choices(draft.text(rules, mark, {}), every)
        right = [each.accepts(choice.target) for each, choice in zip(every, choices, strict=True)]
        examples = _examples([(each, choices[index]) for index, each in enumerate(occurrences) if right[index]])
        broken = (each.sentence for each, holds in zip(guarded, right[len(occurrences) :], strict=True) if not holds)
        return Learned(draft.text(rules, mark, examples), sum(right[: len(occurrences)]), next(broken, ""))

    def _rules(self, draft: Draft, every: Sequence[Occurrence], reached: Sequence[int], evidence: Evidence) -> Rules:
        language, probe = self._lexicon.source.code, draft.probe
        counts = Counter(every[index].target for index in reached)
        usual = _default_target(draft.old)
        default = usual if draft.kept_default else max(counts, key=lambda each: (counts[each], each == usual))
        assert default is not None
        samples = [
            (company_of(each.tree.sentence, _stretch(each, probe), language), each.target)
            for each in every
            if each.target in counts
        ]
        trusted = default if draft.kept_default else None
        # Learned lists would compete with a person's own.
        lists = {} if amid_lists(probe.program) else learn_lists(samples, fold(probe.headword), language, trusted)
        targets = [target for target, _ in counts.most_common()]
        # The default needs signs of its own only against the lists.
        cues = {each: evidence.covering(each, reached, SURE) for each in targets if lists or each != default}
        return Rules(cues, lists, default, targets)

    def _choices(self, text: str, occurrences: Sequence[Occurrence]) -> list[Choice]:
        lexicon = self._trials.lexicon_with([text])
        lexicon.facts([leaf for each in occurrences for leaf in each.tree.leaves])
        return [each.choice(select(each.tree, lexicon)) for each in occurrences]

    def _without_wrong_rules(self, draft: Draft, occurrences: Sequence[Occurrence]) -> Draft:
        """A derived rule goes if it is wrong at least twice, and more often than right."""
        while len(draft.probe.program.statements) > 2:
            balance: Counter[str] = Counter()
            for each, choice in zip(occurrences, self._choices(draft.probe.text, occurrences), strict=True):
                if choice.statement and choice.statement.labelled and choice.decided_by == each.word_id:
                    balance[choice.statement.name] += -1 if each.accepts(choice.target) else 1
            names = {each.name for each in draft.probe.program.statements}
            worst = next((name for name, excess in balance.most_common() if excess > 1 and name in names), None)
            if worst is None:
                break
            draft = draft.without(worst)
        return draft

    def _persons_examples(self, draft: Draft) -> list[Occurrence]:
        """Those of the default, which learned rules could take from it."""
        if (default := draft.kept_default) is None:
            return []
        probe = draft.probe
        cases = [case for case in cases_of(probe) if case.expectations[0].rule == default.name]
        lexicon = self._trials.lexicon_with([probe.text])
        found = [each for case in cases for each in occurrences_of(case, self._tree_of(case.sentence), lexicon)]
        return [
            each for each, choice in zip(found, self._choices(probe.text, found), strict=True) if choice.target == OPEN
        ]


def _mended(
    rules: Rules, every: Sequence[Occurrence], wrong: Sequence[int], first_guarded: int, evidence: Evidence
) -> Rules:
    """With a telling cue for what is still wrong. For a person's example any cue will do."""
    cues = {target: list(own) for target, own in rules.cues.items()}
    for target in dict.fromkeys(every[index].target for index in wrong):
        own = cues.setdefault(target, [])
        more = evidence.covering(
            target, [each for each in wrong if each < first_guarded], TELLING, MOST_CUES - len(own)
        )
        more += evidence.covering(target, [each for each in wrong if each >= first_guarded], 0)
        own[:] = dict.fromkeys((*own, *more))
    return rules._replace(cues=cues)


def _examples(right: Sequence[tuple[Occurrence, Choice]]) -> dict[str, str]:
    """The shortest sentence for each rule."""
    longest_first = sorted(right, key=lambda pair: -len(pair[0].sentence))
    fitting = ((choice.rule, each.sentence) for each, choice in longest_first if choice.decided_by == each.word_id)
    return {rule: sentence for rule, sentence in fitting if rule and len(sentence) <= _EXAMPLE_CHARACTERS}


def _default_target(entry: Entry | None) -> str | None:
    standings = with_standings(entry, Counter()) if entry else ()
    return next((target.text for target, standing in standings if standing == "default"), None)


def _stretch(occurrence: Occurrence, entry: Entry) -> range:
    """The words of the headword, around the one that the entry runs on."""
    spelling, own = pieces(entry.headword), occurrence.leaf.word
    before = next((spelling.index(each) for each in map(fold, (own.form, own.lemma)) if each in spelling), None)
    if before is None:
        return range(own.id, own.id + 1)
    return range(max(1, own.id - before), min(len(occurrence.tree.leaves) + 1, own.id - before + len(spelling)))
