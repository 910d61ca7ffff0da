"""Model verbs: from stems and rows, which models inherit from each other, to one rule for each cell."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from translator.morphology.rewrites import Rewrites
from translator.morphology.tables import NO_FORM, Features, Table, agreement_place, person_place

_TENSE_ROWS = {
    "Ind": {"Pres": "present", "Past": "past", "Imp": "imperfect", "Fut": "future"},
    "Sub": {"Pres": "subjunctive", "Imp": "past-subjunctive", "Past": "past-subjunctive"},
}
_OTHER_ROWS = ("conditional", "imperative", "impersonal", "gerund", "participle")
_ROWS = dict.fromkeys((*_TENSE_ROWS["Ind"].values(), *_TENSE_ROWS["Sub"].values(), *_OTHER_ROWS))


def place_of(features: Features) -> tuple[str, int]:
    """The row that the features ask for, and the place in it."""
    verb_form, mood, tense = features.get("VerbForm"), features.get("Mood", "Ind"), features.get("Tense", "Pres")
    if verb_form == "Inf" or not (verb_form or "Mood" in features or "Tense" in features):
        return "infinitive", 0
    if verb_form == "Ger":
        return "gerund", 0
    if verb_form == "Part":
        return "participle", agreement_place(features)
    if mood == "Imp":
        return "imperative", person_place(features, default=1)
    return "conditional" if mood == "Cnd" else _TENSE_ROWS.get(mood, {}).get(tense, ""), person_place(features)


class Cell(NamedTuple):
    """How a form is made from the root, which is the lemma without the model's ending."""

    old_vowel: str
    new_vowel: str
    suffix: str
    spelling: Rewrites | None = None

    def form(self, root: str) -> str:
        if self.old_vowel in root and self.new_vowel:
            before, _, after = root.rpartition(self.old_vowel)
            root = before + self.new_vowel + after
        return (self.spelling.apply(root) if self.spelling else root) + self.suffix

    def roots(self, form: str) -> Iterator[str]:
        written = form[: len(form) - len(self.suffix)]
        for root in self.spelling.sources(written) if self.spelling else [written]:
            changed = [at for at in range(len(root)) if self.new_vowel and root.startswith(self.new_vowel, at)]
            guesses = [root[:at] + self.old_vowel + root[at + len(self.new_vowel) :] for at in changed]
            yield from (guess for guess in (*guesses, root) if self.form(guess) == form)


class Model(NamedTuple):
    name: str
    ending: str
    rows: Mapping[str, list[Cell | None]]


def read_models(table: Table) -> dict[str, Model]:
    spellings = {
        (rule["ending"], letter): rewrites
        for rule in table.get("spelling", ())
        for rewrites in [Rewrites(rule)]
        for letter in rule["before"]
    }
    inherited: dict[str, dict[str, str]] = {}
    models = {}
    for name, own in table["models"].items():
        whole = {"ending": name} if "stem" in own else {}
        parts = inherited[name] = (inherited[own["like"]] if "like" in own else {}) | whole | own
        ending, reader = parts["ending"], _CellReader(parts)
        rows: dict[str, list[Cell | None]] = {"infinitive": [Cell("", "", ending)]}
        for row in _ROWS:
            rows[row] = [
                cell and Cell(*cell[:3], spellings.get((ending, cell.suffix[:1])))
                for cell in map(reader.cell, _items(parts[row]))
            ]
        models[name] = Model(name, ending, rows)
    return models


def _items(row: str) -> list[str]:
    """`stem: a b` is short for `stem+a stem+b`."""
    stem, colon, rest = row.rpartition(":")
    return [f"{stem}+{item}" for item in rest.split()] if colon else rest.split()


class _CellReader:
    def __init__(self, parts: Mapping[str, str]) -> None:
        self._parts = parts
        self._stems: dict[str, Cell | None] = {}

    def cell(self, text: str) -> Cell | None:
        if text == NO_FORM:
            return None
        if "+" in text:
            name, _, suffix = text.partition("+")
            stem = self._stem(name)
            return stem and Cell(stem.old_vowel, stem.new_vowel, stem.suffix + suffix)
        if ">" in text:
            old, _, new = text.partition(">")
            return Cell(old, new, self._parts["stem"])
        return Cell("", "", text)

    def _stem(self, name: str) -> Cell | None:
        if name not in self._stems:
            row, dot, place = name.partition(".")
            self._stems[name] = self.cell(_items(self._parts[row])[int(place) - 1] if dot else self._parts[name])
        return self._stems[name]
