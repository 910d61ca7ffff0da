"""English open classes: the shipped exceptions first, then lemminflect's table, then rules."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property

from translator.morphology.models import place_of
from translator.morphology.rewrites import Rewrites
from translator.morphology.tables import NO_FORM, THIRD_SINGULAR, Features, Table
from translator.trees.english.lemmas import lemminflect_rows


def _verb_column(features: Features) -> str:
    row, place = place_of(features)
    if row == "present":
        return "third" if place == THIRD_SINGULAR else ""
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
    def __init__(self, upos: str, table: Table, rows: dict[str, str]) -> None:
        self._columns, self._column_of = _CLASSES[upos]
        self._rows = rows
        self._rules = {name: Rewrites(table.get(name, {})) for name in self._columns}

    def inflect(self, word: str, features: Features, like: str) -> str | None:
        column = self._column_of(features)
        return self._form(word, column) if column in self._rules else word

    def lemmas(self, form: str) -> dict[str, bool]:
        guesses = [word for rules in self._rules.values() for word in rules.guesses(form)]
        return {
            word: word == form or any(self._form(word, column) == form for column in self._columns)
            for word in dict.fromkeys([*self._irregulars.get(form, ()), *guesses])
        }

    def knows(self, word: str) -> bool:
        return word in self._rows or any(word in rules.words for rules in self._rules.values())

    def _form(self, word: str, column: str) -> str | None:
        rules = self._rules[column]
        if word in rules.words or word not in self._rows:
            return rules.find(word)
        return self._listed(word, column)

    def _listed(self, word: str, column: str) -> str | None:
        listed = self._rows[word].split(",")[self._columns.index(column)].partition("/")[0]
        # Only among degrees does an empty cell mean that there is no such form.
        return listed or (None if self._column_of is _degree_column else self._rules[column].by_ending(word))

    @cached_property
    def _irregulars(self) -> dict[str, list[str]]:
        """The lemmas of the table's forms, without the bulk that is a lemma plus one of the rules' suffixes."""
        suffixes = {"", *(suffix for rules in self._rules.values() for suffix in rules.suffixes())}
        lemmas: dict[str, list[str]] = defaultdict(list)
        for word, row in self._rows.items():
            for forms in row.split(","):
                form = forms.partition("/")[0]
                if form.removeprefix(word) not in suffixes:
                    lemmas[form].append(word)
        return lemmas


class EnglishVerbs(EnglishClass):
    def __init__(self, upos: str, table: Table, rows: dict[str, str]) -> None:
        super().__init__(upos, table, rows)
        self._by_person: dict[tuple[str, str], list[str]] = {
            (verb, row): forms.split() for verb, own in table["by-person"].items() for row, forms in own.items()
        }

    def inflect(self, word: str, features: Features, like: str) -> str | None:
        row, place = place_of(features)
        if forms := self._by_person.get((word, row)):
            return forms[place]
        column = self._column_of(features)
        if column in self._rules and like and (model := self._form(like, column)):
            if model == self._rules[column].by_ending(like):
                return self._rules[column].by_ending(word)
            old, new = _change(like, model)
            if word.endswith(old):
                return word.removesuffix(old) + new
        return super().inflect(word, features, like)

    def lemmas(self, form: str) -> dict[str, bool]:
        own = {verb: True for (verb, _), forms in self._by_person.items() if form in forms}
        by_analogy = [form[:cut] + old for cut in range(len(form) + 1) for old in self._changes.get(form[cut:], ())]
        return dict.fromkeys(by_analogy, False) | super().lemmas(form) | own

    def _listed(self, word: str, column: str) -> str | None:
        if column == "participle":
            # The table leaves it out where it equals the past, and prefers archaic ones to a regular past.
            past = self._form(word, "past")
            if not self._rows[word].split(",")[1] or (past and past != word and past.startswith(word)):
                return past
        return super()._listed(word, column)

    @cached_property
    def _changes(self) -> dict[str, list[str]]:
        """By the end of an irregular form, the ends of the lemmas that have it."""
        changes: dict[str, list[str]] = defaultdict(list)
        for old, new in dict.fromkeys(_change(word, form) for word, form in self._listed_forms()):
            changes[new].append(old)
        return changes

    def _listed_forms(self) -> Iterator[tuple[str, str]]:
        yield from ((word, form) for form, words in self._irregulars.items() for word in words)
        for rules in self._rules.values():
            yield from ((word, form) for word, form in rules.words.items() if form != NO_FORM)


def _change(word: str, form: str) -> tuple[str, str]:
    """The ends in which they differ; two letters at least, so that only a rhyming verb can follow."""
    shared = max(0, len(word) - 2)
    while not form.startswith(word[:shared]):
        shared -= 1
    return word[shared:], form[shared:]


def english_classes(table: Table) -> dict[str, EnglishClass]:
    # Rows stay strings: forty thousand lists would keep the garbage collector busy for longer than the reading takes.
    rows: dict[str, dict[str, str]] = {upos.lower(): {} for upos in _CLASSES}
    for row in lemminflect_rows(table["lemminflect"]):
        rows[row[1]][row[0]] = ",".join(row[2:])
    return {
        upos: (EnglishVerbs if upos == "VERB" else EnglishClass)(upos, table[upos], rows[upos.lower()])
        for upos in _CLASSES
    }
