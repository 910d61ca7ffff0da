"""The verbs of a language that conjugates by models."""

from collections import defaultdict
from functools import cached_property

from translator.morphology.models import Cell, Model, place_of, read_models
from translator.morphology.tables import THIRD_SINGULAR, Features, Table


class Conjugation:
    def __init__(self, table: Table) -> None:
        self._models = read_models(table)
        self._listed = dict(self._models)
        self._by_ending: dict[str, Model] = {}
        for name, model in self._models.items():
            for verb in table["models"][name].get("for", "").split():
                (self._by_ending if verb.startswith("-") else self._listed)[verb.lstrip("-")] = model

    def inflect(self, word: str, features: Features, like: str) -> str | None:
        model = self._model_of(like) if like else None
        if model is None or not word.endswith(model.ending):
            model = self._model_of(word)
        row, place = place_of(features)
        if model is None or row not in model.rows:
            return word if row == "infinitive" else None
        if (row, place) == ("present", THIRD_SINGULAR) and features.get("Impersonal") == "Yes":
            row, place = "impersonal", 0
        cell = model.rows[row][place]
        return cell and cell.form(word.removesuffix(model.ending))

    def lemmas(self, form: str) -> dict[str, bool]:
        found: dict[str, bool] = {}
        for cut in range(len(form) + 1):
            for (cell, ending), names in self._cells.get(form[cut:], {}).items():
                for root in cell.roots(form):
                    own = self._model_of(lemma := root + ending)
                    found[lemma] = found.get(lemma) or (own is not None and own.name in names)
        # A word that no model fits still is its own infinitive.
        return {form: False} | found

    def knows(self, word: str) -> bool:
        return word in self._listed

    def _model_of(self, verb: str) -> Model | None:
        if listed := self._listed.get(verb):
            return listed
        for cut in range(len(verb)):
            if model := self._by_ending.get(verb[cut:]):
                return model
        return None

    @cached_property
    def _cells(self) -> dict[str, dict[tuple[Cell, str], set[str]]]:
        """By suffix, each cell with the lemma's ending, and the models that have it."""
        cells: dict[str, dict[tuple[Cell, str], set[str]]] = defaultdict(lambda: defaultdict(set))
        for model in self._models.values():
            for cell in (cell for row in model.rows.values() for cell in row if cell):
                cells[cell.suffix][cell, model.ending].add(model.name)
        return cells
