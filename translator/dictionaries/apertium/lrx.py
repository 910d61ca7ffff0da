"""Puts the rules of an Apertium .lrx file at the top of the entries that they concern."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from math import inf
from typing import NamedTuple

from translator import limits
from translator.dictionaries.apertium import lrx_entries as entries
from translator.dictionaries.apertium.lrx_contexts import Context, clauses_of, contexts_of, neighbours_of
from translator.dictionaries.apertium.lrx_direction import check_direction
from translator.dictionaries.apertium.lrx_entries import Target, Written
from translator.dictionaries.apertium.lrx_rules import Action, Inexpressible, Spec, read_rules
from translator.dictionaries.apertium.lrx_weights import Decision, Motion, TooIntricateError, Vote, decisions
from translator.dictionaries.apertium.lrx_words import WordTests
from translator.dictionaries.apertium.tags import category_of, plain_lemma, tag_table
from translator.dictionaries.articles import Article
from translator.dictionaries.reading import Note, Reading
from translator.errors import SourceError
from translator.items.kinds import Entry, Item, lookup_of
from translator.items.notation import new_entry_text, parse_item
from translator.items.source import StoredItem
from translator.lexicon import Heading
from translator.rules.tokens import skip_blank
from translator.text import one_line, pieces

NO_ACTION = "The rule neither selects nor removes."
NO_ENTRY = "No entry is for a word that the rule is about."
NOT_OFFERED = "The entry does not offer the rule's target, so lrx-proc would ignore the rule too."
OUTWEIGHED = "The rule never decides: other rules always come first, or its target is the only one."
NOT_ADDED_UP = "An entry has too many rules to add up all their weights. Where many hold at once, the pick may differ."
NOT_RULE_TEXT = "The entry is not written as rules."
TOO_LONG = "The rules do not fit into one entry."
_NAMED_LINES = 5

Existing = Callable[[Collection[str]], Iterable[StoredItem]]
# The contexts of each rule that reaches an entry, by the rule's place in the file.
_Reaching = dict[int, list[Context]]


class _Home(NamedTuple):
    """`text` is empty for an entry that does not exist yet."""

    headword: str
    category: str | None
    text: str = ""


def amend(
    content: bytes,
    reading: Reading,
    existing: Existing,
    every_entry: Callable[[], Iterable[StoredItem]] = tuple,
    article_of: Callable[[str], Article | None] = lambda _: None,
) -> Iterator[Item]:
    """The entries with their new rules.

    `every_entry` is asked only if a rule names no lemma. `article_of` takes an entry's key.
    """
    amendment = _Amendment(content, reading, article_of)
    homes = amendment.homes(existing, every_entry)
    for number, (home, reaching) in enumerate(homes.items()):
        reading.progress(number / len(homes))
        if item := amendment.amended(home, reaching):
            yield item
    amendment.report()


def keep_rules(old_text: str, new_text: str) -> str:
    """The new text of an entry, under the .lrx rules that its old text has."""
    if entries.PREFIX not in old_text:
        return new_text
    old, new = _rule_entry(old_text), _rule_entry(new_text)
    if not old or not new or not (rules := entries.imported_rules(old)) or entries.imported_rules(new):
        return new_text
    text = entries.with_rules(new, rules)
    return text if len(text) <= limits.ITEM_CHARACTERS else old_text


class _Amendment:
    def __init__(self, content: bytes, reading: Reading, article_of: Callable[[str], Article | None]) -> None:
        self._reading = reading
        self._article_of = article_of
        self._rules = read_rules(content, reading)
        check_direction(self._rules, reading)
        self._origin = f"@ From {one_line(reading.name)[: limits.HEADWORD_CHARACTERS] or 'an .lrx file'}, line"
        self._faults: dict[tuple[int, Action | None], tuple[str, str]] = {}
        self._expressed: set[tuple[int, Action | None]] = set()
        self._doubts: set[Note] = set()

    def homes(self, existing: Existing, every_entry: Callable[[], Iterable[StoredItem]]) -> dict[_Home, _Reaching]:
        by_word = self._contexts_by_word()
        lemmas = {plain_lemma(word.lemma) for word in by_word if word.lemma}
        by_spelling = defaultdict(list)
        for heading in _headings(existing({lookup_of(lemma) for lemma in lemmas})):
            by_spelling[heading.pieces].append(heading)
        everything = list(_headings(every_entry())) if any(word.lemma is None for word in by_word) else []
        homes: dict[_Home, _Reaching] = defaultdict(lambda: defaultdict(list))
        new: dict[tuple[str, ...], list[_Home]] = defaultdict(list)
        # A rule without a part of speech also goes into the new entries of those with one.
        for word in sorted(by_word, key=lambda word: category_of(word.tags) is None):
            category, lemma = category_of(word.tags), plain_lemma(word.lemma or "")
            contexts = by_word[word]
            headings = by_spelling[pieces(lemma)] if lemma else _open_to(word, contexts, everything)
            fitting = [each for each in headings if category is None or each.category in (category, None)]
            found = [_Home(each.headword, each.category, each.stored.text) for each in fitting]
            if not found and lemma and lemma not in tag_table().placeholders:
                if all(each.category != category for each in new[pieces(lemma)]):
                    new[pieces(lemma)].append(_Home(lemma, category))
                found = [each for each in new[pieces(lemma)] if category in (None, each.category)]
            for home in found:
                for number, context in contexts:
                    homes[home][number].append(context)
        return homes

    def _contexts_by_word(self) -> dict[Spec, list[tuple[int, Context]]]:
        by_word = defaultdict(list)
        for number, rule in enumerate(self._rules):
            try:
                contexts = list(contexts_of(rule))
                for context in contexts:
                    entries.target_test(context.action.target)
                    entries.spelling_test(context.word)
                if not contexts:
                    raise Inexpressible(NO_ACTION)
            except Inexpressible as fault:
                self._faults[number, None] = fault.reason, fault.detail
                continue
            for context in contexts:
                by_word[context.word].append((number, context))
                self._faults[number, context.action] = NO_ENTRY, _shown(context)
        return by_word

    def amended(self, home: _Home, reaching: _Reaching) -> Entry | None:
        entry = _rule_entry(home.text or new_entry_text(home.headword, home.category))
        if entry is None:
            self._refuse(reaching, NOT_RULE_TEXT if home.text else NO_ENTRY)
            return None
        targets = entries.offered(entry, self._article_of(entry.key) if home.text else None)
        motions = self._motions(entry, reaching, targets)
        others = [each for each in entries.imported_rules(entry) if not each.comment.startswith(self._origin)]
        for most_added in (inf, 2, 1):
            try:
                decided = decisions(list(motions.values()), len(targets), most_added) if motions else []
                if not decided:
                    return None
                rules = [self._written(decision, targets) for decision in decided] + others
                item = parse_item(entries.with_rules(entry, rules) if home.text else _new_text(entry, rules))
            except (TooIntricateError, SourceError):
                continue
            assert isinstance(item, Entry)
            if most_added < inf:
                self._reading.skip(self._rules[min(reaching)].line, NOT_ADDED_UP, entry.key)
            counted = {number for decision in decided for number in decision.case.counted}
            self._expressed.update(
                (vote.rule, action) for action, each in motions.items() for vote in each.votes if vote.rule in counted
            )
            return item
        self._refuse(reaching, TOO_LONG)
        return None

    def _motions(self, entry: Entry, reaching: _Reaching, targets: list[Target]) -> dict[Action, Motion]:
        """Adds to `targets` those that no dictionary could have offered: all if there is none, and the empty one."""
        has_dictionary = bool(targets)
        groups: dict[tuple[int, Action, int], list[Context]] = defaultdict(list)
        for number in sorted(reaching):
            for context in reaching[number]:
                groups[number, context.action, len(context.after)].append(context)
                selects, wanted = context.action
                is_free = wanted.lemma == "" or (wanted.lemma and not has_dictionary)
                if selects and is_free and not any(map(entries.target_test(wanted), targets)):
                    targets.append(entries.named_target(wanted))
        votes: dict[Action, list[Vote]] = defaultdict(list)
        fitting = {action: _fitting(action, targets, has_dictionary) for action in {key[1] for key in groups}}
        for (number, action, _), contexts in groups.items():
            rule, words = self._rules[number], WordTests(self._reading.source)
            try:
                if not fitting[action]:
                    raise Inexpressible(NOT_OFFERED, _shown(contexts[0]))
                clauses = clauses_of(contexts, entry.category, words)
            except Inexpressible as fault:
                self._faults[number, action] = fault.reason, fault.detail
                continue
            self._faults[number, action] = OUTWEIGHED, _shown(contexts[0])
            self._doubts.update(Note(rule.line, *doubt, entry.key) for doubt in words.doubts)
            votes[action].append(Vote(number, rule.weight, clauses, neighbours_of(contexts)))
        return {action: Motion(action.selects, fitting[action], each) for action, each in votes.items()}

    def _written(self, decision: Decision, targets: Sequence[Target]) -> Written:
        case = decision.case
        named, counted = (sorted({self._rules[number].line for number in each}) for each in (case.rules, case.counted))
        # Even a rule that always holds has a condition, so that the entry's own rules stay as they are below it.
        condition = " and ".join(case.clauses) or "CN ((BASE ?*))"
        return Written(
            entries.PREFIX + "+".join(map(str, named[:_NAMED_LINES])),
            f"If ({condition}) Then < {entries.put([targets[each] for each in decision.kept])}; End; >;",
            f"{self._origin}{'s' * (len(counted) > 1)} {', '.join(map(str, counted))}: weight {case.weight:g}",
        )

    def _refuse(self, reaching: _Reaching, reason: str) -> None:
        for number, contexts in reaching.items():
            self._faults.update({(number, context.action): (reason, _shown(context)) for context in contexts})

    def report(self) -> None:
        missed = {key[0]: fault for key, fault in self._faults.items() if key not in self._expressed}
        for number in sorted(missed):
            self._reading.skip(self._rules[number].line, *missed[number])
        self._reading.review += sorted(self._doubts)


def _headings(stored: Iterable[StoredItem]) -> Iterator[Heading]:
    return (Heading.of(each) for each in stored if each.kind == "entry")


def _open_to(word: Spec, contexts: Iterable[tuple[int, Context]], headings: Iterable[Heading]) -> list[Heading]:
    """For a rule that names no lemma: the entries that are spelled as it asks, and may offer one of its targets."""
    wanted = {context.action.target for _, context in contexts}
    traces = {(plain_lemma(each.lemma or "") or each.suffix or each.contains).lower() for each in wanted}
    is_spelled = entries.spelling_test(word._replace(case=""))
    return [
        each
        for each in headings
        if is_spelled(each.headword) and any(map(each.stored.text.lower().__contains__, traces))
    ]


def _fitting(action: Action, targets: Sequence[Target], has_dictionary: bool) -> list[int]:
    fits = entries.target_test(action.target)
    return [place for place, target in enumerate(targets) if fits(target)] if has_dictionary or action.selects else []


def _rule_entry(text: str) -> Entry | None:
    """None for what is not an entry in the entry language."""
    try:
        item = parse_item(text)
    except SourceError:
        return None
    return item if isinstance(item, Entry) and text[skip_blank(text, 0) :][:5].lower() == "start" else None


def _new_text(empty: Entry, rules: Iterable[Written]) -> str:
    return f"{empty.text.splitlines()[0]}\n  {entries.written_rules(rules)}Finish"


def _shown(context: Context) -> str:
    word, target = (
        each.lemma or each.suffix or each.contains or ".".join(each.tags)
        for each in (context.word, context.action.target)
    )
    return f"{word} – {target}"
