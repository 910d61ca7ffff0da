"""English open classes: the shipped exceptions first, then lemminflect's table, then rules."""

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from os.path import commonprefix

from translator.morphology.models import place_of
from translator.morphology.rewrites import Rewrites
from translator.morphology.tables import NO_FORM, Features, Table
from translator.trees.english.lemmas import lemminflect_rows

_THIRD_SINGULAR = 2


def _verb_column(features: Features) -> str:
    row, place = place_of(features)
    if row == "present":
        return "third" if place == _THIRD_SINGULAR else ""
    return "past" if row in ("imperfect", "past-subjunctive") else row


def _degree_column(features: Features) -> str:
    return {"Cmp": "comparative", "Sup": "superlative"}.get(features.get("Degree", ""), "")


# The columns of lemminflect's table, and which of them some features ask for.
_CLASSES: dict[str, tuple[tuple[str, ...], Callable[[Features], str]]] = {
    "VERB": (("past", "participle", "gerund", "third"), _verb_column),
    "NOUN": (("plural",), lambda features: "plural" if features.get("Number") == "Plur" else ""),
    "ADJ": (("comparative", "superlative"), _degree_column),
    "ADV": (("comparative", "superlative"), _degree_column),
}


class EnglishClass:
    def __init__(self, upos: str, table: Table, rows: dict[str, list[str]]) -> None:
        self._columns, self._column_of = _CLASSES[upos]
        self._rows = rows
        self._rules = {name: Rewrites(table.get(name, {})) for name in self._columns}
        self._by_person = {
            (verb, row): forms.split() for verb, own in table.get("by-person", {}).items() for row, forms in own.items()
        }

    def inflect(self, word: str, features: Features, like: str) -> str | None:
        if self._by_person:
            row, place = place_of(features)
            if forms := self._by_person.get((word, row)):
                return forms[place]
        column = self._column_of(features)
        if column not in self._rules:
            return word
        if like and (model := self._form(like, column)):
            if model == self._rules[column].find(like) and like not in self._rules[column].words:
                return self._rules[column].find(word)
            old, new = _change(like, model)
            if word.endswith(old):
                return word.removesuffix(old) + new
        return self._form(word, column)

    def lemmas(self, form: str) -> dict[str, bool]:
        listed, changes = self._inverse
        guesses = [*listed.get(form, ()), *(word for rules in self._rules.values() for word in rules.guesses(form))]
        own = {word: word == form or form in (self._form(word, name) for name in self._columns) for word in guesses}
        by_analogy = [form[:cut] + old for cut in range(len(form) + 1) for old in changes.get(form[cut:], ())]
        persons = [verb for (verb, _), forms in self._by_person.items() if form in forms]
        return dict.fromkeys(persons, True) | own | {word: False for word in by_analogy if word not in own}

    def knows(self, word: str) -> bool:
        return word in self._rows or any(word in rules.words for rules in self._rules.values())

    def _form(self, word: str, column: str) -> str | None:
        rules = self._rules[column]
        if word in rules.words or word not in self._rows:
            return rules.find(word)
        listed = self._rows[word][2 + self._columns.index(column)].partition("/")[0]
        # The table leaves out a participle that equals the past.
        return listed or (self._form(word, "past") if column == "participle" else None)

    @cached_property
    def _inverse(self) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        """The lemmas of listed forms, and the endings that a verb may have had if it follows a listed one."""
        listed: dict[str, list[str]] = defaultdict(list)
        changes: dict[str, dict[str, None]] = defaultdict(dict)
        for place, (column, rules) in enumerate(self._rules.items(), 2):
            forms = [(word, row[place].partition("/")[0]) for word, row in self._rows.items()]
            for word, form in (*rules.words.items(), *forms):
                if form not in ("", NO_FORM):
                    listed[form].append(word)
                    if "past" in self._rules and (word in rules.words or form != rules.find(word)):
                        old, new = _change(word, form)
                        changes[new][old] = None
        return listed, {new: list(olds) for new, olds in changes.items()}


def _change(word: str, form: str) -> tuple[str, str]:
    """The ends in which they differ; two letters at least, so that only a rhyming verb can follow."""
    shared = min(len(commonprefix([word, form])), max(0, len(word) - 2))
    return word[shared:], form[shared:]


def english_classes(table: Table) -> dict[str, EnglishClass]:
    rows: dict[str, dict[str, list[str]]] = {upos.lower(): {} for upos in _CLASSES}
    for row in lemminflect_rows(table["lemminflect"]):
        rows[row[1]][row[0]] = row
    return {upos: EnglishClass(upos, table.get(upos, {}), rows[upos.lower()]) for upos in _CLASSES}
