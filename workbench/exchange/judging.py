"""What an import may do to each item, given what its layer shows."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from translator.dictionaries.apertium.lrx import keep_rules
from translator.errors import quoted
from translator.items.kinds import SuiteSentence, lookup_of
from translator.items.notation import parse_item
from translator.items.sentence_notation import suite_sentence_text
from translator.items.source import StoredItem
from translator.lexicon import Heading, best_heading
from translator.trees.tags import WORD_CATEGORIES
from workbench.exchange.reports import Outcome
from workbench.lexicons.models import Name, Origin, State
from workbench.lexicons.stack import Stack
from workbench.lexicons.store import Edit, Latest, latest_rows

_BY_PEOPLE = (Origin.EDIT, Origin.PROPOSAL, Origin.IMPORT)


class Verdict(NamedTuple):
    outcome: Outcome
    reason: str = ""
    detail: str = ""


_ADDED, _UNCHANGED = Verdict("added"), Verdict("unchanged")
_CHANGED = Verdict("changed", "The file has another text for it.")
_EDITED = Verdict("kept", "Someone has edited it in the workbench.")
_OVERTAKEN = Verdict("kept", "Another import changed it while this one was running.")
_STARTER = "It is a starter item."
_WRITTEN = "A person wrote it."
_DELETED = "A person deleted it."
_OUTRANKS = "It would be used instead of an entry that a person wrote, or a starter entry."


class Judge:
    """For a file that people wrote. It replaces all but what was edited in the layer, and that too if told."""

    def __init__(self, overwrite: bool = False, is_suite: bool = False) -> None:
        self._overwrite = overwrite
        self._is_suite = is_suite

    def judge(self, edits: Sequence[Edit], view: Stack, layer_id: int | None) -> Iterator[tuple[Edit, Verdict]]:
        """One batch. Each edit comes back as it would be written."""
        stacks: dict[Name, list[Latest]] = defaultdict(list)
        for row in latest_rows(view.layers, "key", [edit.key for edit in edits]):
            stacks[row.kind, row.key].append(row)
        for edit in edits:
            rows = stacks.get(edit.name, ())
            top = next((row for row in rows if row.state != State.DELETED), None)
            shown = top.text if top and top.state == State.PRESENT else None
            yield self._judged(edit, shown, rows, view, layer_id)

    def affected(self, edits: Iterable[Edit], changed: Sequence[Name]) -> list[Edit]:
        """Those whose verdict may depend on items that have changed. They are about to be judged again."""
        names = set(changed)
        return [edit for edit in edits if edit.name in names]

    def _judged(
        self, edit: Edit, shown: str | None, rows: Sequence[Latest], view: Stack, layer_id: int | None
    ) -> tuple[Edit, Verdict]:
        if self._is_suite and shown not in (None, edit.text):
            edit = _over_old_test(edit, shown or "")
        if edit.text == shown:
            return edit, _UNCHANGED
        own = [row for row in rows if row.layer_id == layer_id]
        if not self._overwrite and any(row.origin != Origin.IMPORT and _is_by_a_person(row, view) for row in own):
            return edit, _EDITED
        return edit, _ADDED if shown is None else _CHANGED


class DictionaryJudge(Judge):
    """A derived item gives way to every item that was not derived, in the layer or beneath it."""

    def __init__(self) -> None:
        super().__init__()
        self._loaded: set[str] = set()
        self._protected: dict[tuple[str, ...], list[Heading]] = {}
        self._first_words: set[str] = set()

    def judge(self, edits: Sequence[Edit], view: Stack, layer_id: int | None) -> Iterator[tuple[Edit, Verdict]]:
        lookups = {edit.lookup for edit in edits} - self._loaded
        self._loaded |= lookups
        for row in latest_rows(view.layers, "lookup", list(lookups), but_for=Origin.DERIVED):
            if row.kind == "entry" and row.state == State.PRESENT:
                heading = _heading(row.key, row.layer_id, row.text)
                self._protected.setdefault(heading.pieces, []).append(heading)
                self._first_words.add(lookup_of(row.key))
        return super().judge(edits, view, layer_id)

    def affected(self, edits: Iterable[Edit], changed: Sequence[Name]) -> list[Edit]:
        for remembered in (self._loaded, self._protected, self._first_words):
            remembered.clear()
        lookups, spellings = {lookup_of(key) for _, key in changed}, {_heading(key).pieces for _, key in changed}
        return [edit for edit in edits if edit.lookup in lookups and _heading(edit.key).pieces in spellings]

    def _judged(
        self, edit: Edit, shown: str | None, rows: Sequence[Latest], view: Stack, layer_id: int | None
    ) -> tuple[Edit, Verdict]:
        if edit.text == shown:
            return edit, _UNCHANGED
        if kept := _protection(rows, view) or self._outranking(edit, layer_id):
            return edit, kept
        if shown is None:
            return edit, _ADDED
        edit = self._over_derived(edit, shown)
        return edit, _UNCHANGED if edit.text == shown else _CHANGED

    def _over_derived(self, edit: Edit, shown: str) -> Edit:
        text = keep_rules(shown, edit.text)
        return edit if text == edit.text else Edit.of_item(parse_item(text))

    def _outranking(self, edit: Edit, layer_id: int | None) -> Verdict | None:
        if edit.kind != "entry" or edit.lookup not in self._first_words:
            return None
        new = _heading(edit.key, layer_id)
        for old in self._protected.get(new.pieces, ()):
            shared = set(new.categories or WORD_CATEGORIES).intersection(old.categories or WORD_CATEGORIES)
            words = product((new.headword, old.headword, new.headword.lower()), shared)
            if any(best_heading([new, old], *word) is new for word in words):
                return Verdict("kept", _OUTRANKS, quoted(old.stored.key, 220))
        return None


class RulesJudge(DictionaryJudge):
    """The edits were made from the entries as they stood, so they do not hold for an entry that has changed since."""

    def __init__(self) -> None:
        super().__init__()
        self._overtaken: set[Name] = set()

    def affected(self, edits: Iterable[Edit], changed: Sequence[Name]) -> list[Edit]:
        self._overtaken.update(changed)
        return super().affected(edits, changed)

    def _judged(
        self, edit: Edit, shown: str | None, rows: Sequence[Latest], view: Stack, layer_id: int | None
    ) -> tuple[Edit, Verdict]:
        edit, verdict = super()._judged(edit, shown, rows, view, layer_id)
        return edit, _OVERTAKEN if edit.name in self._overtaken and verdict in (_ADDED, _CHANGED) else verdict

    def _over_derived(self, edit: Edit, shown: str) -> Edit:
        return edit


def _heading(key: str, layer_id: int | None = None, text: str = "") -> Heading:
    return Heading.of(StoredItem("entry", key, text, str(layer_id)))


def _is_by_a_person(row: Latest, view: Stack) -> bool:
    # An accepted proposal is someone's work in main; in the addendum it has only cleared away the override.
    is_cleared = row.origin == Origin.PROPOSAL and any(each.pk == row.layer_id for each in view.addenda)
    return row.origin in _BY_PEOPLE and not is_cleared


def _protection(rows: Sequence[Latest], view: Stack) -> Verdict | None:
    # A deletion that only uncovers someone's item is not the reason.
    for row in sorted(rows, key=lambda each: each.state == State.DELETED):
        if row.state == State.PRESENT and row.origin != Origin.DERIVED:
            return Verdict("kept", _STARTER if row.origin == Origin.STARTER else _WRITTEN)
        if row.state == State.HIDDEN or (row.state == State.DELETED and _is_by_a_person(row, view)):
            return Verdict("kept", _DELETED)
    return None


def _over_old_test(edit: Edit, old_text: str) -> Edit:
    """A file leaves alone what it is silent about: a test's tree, words or translations. Unchanged, its comments."""
    old, new = parse_item(old_text), parse_item(edit.text)
    assert isinstance(old, SuiteSentence)
    assert isinstance(new, SuiteSentence)
    sentence = new.sentence if new.sentence.words else old.sentence
    merged = sentence, new.expectations or old.expectations, new.pairings or old.pairings
    is_same = merged == (old.sentence, old.expectations, old.pairings)
    return Edit.of_item(parse_item(old_text if is_same else suite_sentence_text(new.suite, *merged)))
