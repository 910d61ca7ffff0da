"""Learns entries from many occurrences at once, and tells what became of each word."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from translator.errors import quoted
from translator.items.kinds import SefEntry
from translator.items.source import StoredItem
from translator.learning import writing
from translator.learning.drafts import OPEN, Draft
from translator.learning.entries import EntryLearner, TreeOf
from translator.learning.occurrences import Occurrence
from translator.learning.trials import entry_of
from translator.lexicon import Lexicon
from translator.select import select
from translator.text import pieces

Outcome = Literal["added", "changed", "unchanged", "left"]
_SEF = "It is written in SEF."
_NO_ROOM = "Its rules do not end in a default, so rules below them would overwrite theirs."
_ALL_TAKEN = "Its own rules decide these sentences otherwise."
_NOTHING_BETTER = "No rule was found that does better."
_ANOTHER_WORD = "It gives another word of the sentence its target, or runs on a longer headword."


class Lesson(NamedTuple):
    """What became of one entry. Of its `examples`, so many were right `before` and are right `after`.

    `old_text` is the entry as it stood. `keeps_rules` says that `text` holds a person's rules too.
    """

    key: str
    outcome: Outcome
    examples: int
    before: int
    after: int
    text: str = ""
    old_text: str = ""
    keeps_rules: bool = False
    reason: str = ""


class _Group(NamedTuple):
    """The occurrences on which one entry runs, or would. `right` says which have their target now."""

    stored: StoredItem | None
    headword: str
    occurrences: list[Occurrence]
    right: list[bool]


class Course:
    """`by_headword` has each occurrence under the headword that a new entry for it would get."""

    def __init__(
        self,
        by_headword: Mapping[str, Sequence[Occurrence]],
        lexicon: Lexicon,
        tree_of: TreeOf,
        source: str,
        is_derived: Callable[[StoredItem], bool] = lambda _: False,
    ) -> None:
        self._lexicon = lexicon
        self._learner = EntryLearner(lexicon, source, tree_of)
        self._is_derived = is_derived
        self._groups: dict[str, _Group] = {}
        self._taken: Counter[str] = Counter()
        for headword, occurrences in by_headword.items():
            self._assign(headword, occurrences)

    def __len__(self) -> int:
        return len(self._groups) + len(self._taken)

    def __iter__(self) -> Iterator[Lesson]:
        """One entry's work for each step."""
        for key, group in self._groups.items():
            yield self._lesson(key, group)
        for key, wrong in self._taken.items():
            yield Lesson(key, "left", wrong, 0, 0, reason=_ANOTHER_WORD)

    def _assign(self, headword: str, occurrences: Sequence[Occurrence]) -> None:
        """To the entry that `select` runs. A new one names no part of speech, so a tagger's slip does not hide it."""
        new = entry_of(writing.entry_text(writing.heading(headword, None), [f"{writing.put(OPEN, None)};"]))
        for each in occurrences:
            choice = each.choice(select(each.tree, self._lexicon))
            stored, is_right = choice.entry, each.accepts(choice.target)
            length = len(pieces(entry_of(stored.text).headword)) if stored else 0
            if stored is None or (choice.decided_by == each.word_id and length < len(pieces(headword))):
                key, stored = new.key, None
            elif choice.decided_by == each.word_id and length == len(pieces(headword)):
                key = stored.key
            else:
                if not is_right:
                    self._taken[stored.key] += 1
                continue
            group = self._groups.setdefault(key, _Group(stored, headword, [], []))
            if stored and not group.stored:
                group = self._groups[key] = group._replace(stored=stored)
            group.occurrences.append(each)
            group.right.append(is_right)

    def _lesson(self, key: str, group: _Group) -> Lesson:
        stored = group.stored or self._unreached(key)
        before = sum(group.right)
        as_it_is = Lesson(key, "left", len(group.right), before, before, old_text=stored.text if stored else "")
        if all(group.right):
            return as_it_is._replace(outcome="unchanged")
        old = entry_of(stored.text) if stored else None
        if isinstance(old, SefEntry):
            return as_it_is._replace(reason=_SEF)
        draft = Draft.of(old, self._is_derived(stored)) if old and stored else Draft.new(group.headword)
        if draft is None:
            return as_it_is._replace(reason=_NO_ROOM)
        learned = self._learner.learn(draft, group.occurrences)
        if learned is None:
            return as_it_is._replace(reason=_ALL_TAKEN if old else "No entry would run on the word here.")
        if learned.text == as_it_is.old_text:
            return as_it_is._replace(outcome="unchanged")
        if learned.breaks:
            return as_it_is._replace(reason=f"The rules would break its example {quoted(learned.breaks)}.")
        if learned.right <= before:
            return as_it_is._replace(reason=_NOTHING_BETTER)
        return as_it_is._replace(
            outcome="changed" if old else "added", after=learned.right, text=learned.text, keeps_rules=draft.is_persons
        )

    def _unreached(self, key: str) -> StoredItem | None:
        """An entry that has the new one's key but did not run, as an SEF entry for other parts of speech."""
        found = self._lexicon.items.find([pieces(key)[0]])
        return next((each for each in found if (each.kind, each.key) == ("entry", key)), None)
