"""Nouns, adjectives and adverbs that change for degree, gender and number, in that order."""

from translator.morphology.rewrites import Rewrites
from translator.morphology.tables import Features, Table


class Declension:
    def __init__(self, *tables: Table) -> None:
        def rewrites(*names: str) -> Rewrites:
            return Rewrites(*(table.get(name, {}) for table in tables for name in names))

        comparative = rewrites("comparative")
        self._degrees = {"Cmp": comparative, "Sup": comparative, "Abs": rewrites("absolute")}
        self._feminine = rewrites("feminine")
        self._plural = rewrites("plural")
        self._masculine_plural = rewrites("masculine-plural", "plural")

    def inflect(self, word: str, features: Features, like: str) -> str | None:
        degree = self._degrees.get(features.get("Degree", ""))
        form = degree.find(word) if degree else word
        if form is None:
            return None
        gender = features.get("Gender")
        if gender == "Fem":
            form = self._feminine.apply(form)
        if features.get("Number") == "Plur":
            form = (self._masculine_plural if gender == "Masc" else self._plural).apply(form)
        return form

    def lemmas(self, form: str) -> dict[str, bool]:
        singulars = [*self._plural.sources(form), form]
        masculines = [word for singular in singulars for word in self._feminine.sources(singular)]
        words = [*singulars, *masculines, *self._masculine_plural.sources(form)]
        positives = [plain for word in words for degree in self._degrees.values() for plain in degree.sources(word)]
        return dict.fromkeys([*words, *positives], True)

    def knows(self, word: str) -> bool:
        return any(word in each.words for each in (self._feminine, self._masculine_plural, *self._degrees.values()))
