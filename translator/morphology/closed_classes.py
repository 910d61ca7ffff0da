"""Words whose forms are all written out: determiners, pronouns, and short adjectives before a noun."""

from collections import defaultdict
from collections.abc import Callable

from translator.morphology.tables import NO_FORM, Features, Table, agreement_place, person_place

_CASES = {"Acc": 1, "Dat": 2, "Obl": 3}


def _by_agreement(row: list[str], features: Features) -> str:
    place = agreement_place(features)
    return row[place | 1] if row[place] == NO_FORM and "Gender" not in features else row[place]


_ROW_KINDS: dict[str, Callable[[list[str], Features], str]] = {
    "by-agreement": _by_agreement,
    "by-number": lambda row, features: row[features.get("Number") == "Plur"],
    "by-case": lambda row, features: row[_CASES.get(features.get("Case", ""), 0)],
    "by-person": lambda row, features: row[person_place(features)],
}


class ClosedClass:
    def __init__(self, table: Table) -> None:
        rows = [(lemma, row, pick) for kind, pick in _ROW_KINDS.items() for lemma, row in table.get(kind, {}).items()]
        rows += [(word, word, lambda row, _: row[0]) for word in table.get("unchanged", "").split()]
        self._rows = {lemma.lower(): (row.split(", "), pick) for lemma, row, pick in rows}
        self._lemmas: dict[str, list[str]] = defaultdict(list)
        for lemma, row, _ in rows:
            for form in dict.fromkeys(row.lower().split(", ")):
                self._lemmas[form].append(lemma)

    def inflect(self, word: str, features: Features) -> str | None:
        row, pick = self._rows[word]
        form = pick(row, features)
        return None if form == NO_FORM else form

    def lemmas(self, form: str) -> list[str]:
        return self._lemmas.get(form, [])

    def knows(self, word: str) -> bool:
        return word in self._rows
