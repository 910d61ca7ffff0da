"""From a lemma and features to a form, and from a form back to the lemmas that it may belong to."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Protocol

from translator.morphology.closed_classes import ClosedClass
from translator.morphology.conjugation import Conjugation
from translator.morphology.declension import Declension
from translator.morphology.english import english_classes
from translator.morphology.rewrites import Rewrites
from translator.morphology.tables import Features, Table, read_features, read_table, with_capitals


class OpenClass(Protocol):
    """The lower-case single words of one part of speech."""

    def inflect(self, word: str, features: Features, like: str) -> str | None: ...

    def lemmas(self, form: str) -> dict[str, bool]:
        """Each possible lemma, and whether it has the form without following another model."""

    def knows(self, word: str) -> bool: ...


class Inflector:
    def __init__(self, table: Table, open_classes: Mapping[str, OpenClass]) -> None:
        self._open = open_classes
        self._closed = {upos: ClosedClass(table.get(upos, {})) for upos in ("DET", "PRON")}
        self._before_noun = ClosedClass(table["ADJ"].get("before", {}))
        self._head_last = table["compounds"]["head"] == "last"
        self._linkers = frozenset(table["compounds"]["linkers"].split())
        pronominal = table.get("pronominal", {})
        self._drop_pronoun = Rewrites(pronominal)
        self._pronouns_before = {text: re.compile(start) for text, start in pronominal.get("before", {}).items()}

    def inflect(self, lemma: str, upos: str, features: str, like: str = "") -> str | None:
        """The form; None where the word has none. `like` names a model verb to follow."""
        upos, wanted, word = _word_class(upos), read_features(features), lemma.lower()
        closed = self._closed.get(upos)
        if upos == "ADJ" and wanted.get("Position") == "Before" and wanted.get("Degree", "Pos") == "Pos":
            closed = self._before_noun
        if closed and closed.knows(word):
            form = closed.inflect(word, wanted)
            # A capital that the table gives, as to the English first person, belongs to that form only.
            return form if not form or lemma in closed.lemmas(word) else with_capitals(form, lemma)
        if upos not in self._open or not word.strip():
            return lemma
        if " " in lemma:
            return self._inflect_phrase(lemma.split(), upos, wanted, like)
        return self._inflect_word(lemma, upos, wanted, like)

    def lemmas(self, form: str) -> list[tuple[str, str]]:
        """Every lemma and part of speech that may have this form, likeliest first."""
        word = form.lower()
        closed = (*self._closed.items(), ("ADJ", self._before_noun))
        ranks = {(lemma, upos): 0 for upos, words in closed for lemma in words.lemmas(word)}
        for upos, words in self._open.items():
            for lemma, own in words.lemmas(word).items():
                ranks.setdefault((lemma, upos), 3 if not own else 1 if words.knows(lemma) else 2)
        ranks.setdefault((word, "PRON"), 3)
        found = [pair for pair in sorted(ranks, key=ranks.__getitem__) if pair[0]]
        if form != word:
            found += [(with_capitals(lemma, form), upos) for lemma, upos in found]
        return list(dict.fromkeys(found))

    def knows(self, lemma: str, upos: str) -> bool:
        upos = _word_class(upos)
        return any(words and words.knows(lemma.lower()) for words in (self._closed.get(upos), self._open.get(upos)))

    def without_pronoun(self, lemma: str) -> str | None:
        """The plain verb of a pronominal one; None if it is not pronominal."""
        for pronoun in self._pronouns_before:
            if lemma.replace("’", "'").startswith(pronoun):
                return lemma[len(pronoun) :] or None
        verb, space, rest = lemma.partition(" ")
        plain = self._drop_pronoun.find(verb)
        return plain and plain + space + rest

    def with_pronoun(self, lemma: str) -> list[str]:
        """The ways in which the pronominal verb may be written."""
        verb, space, rest = lemma.partition(" ")
        before = [pronoun + lemma for pronoun, start in self._pronouns_before.items() if start.match(lemma)]
        return before + [word + space + rest for word in self._drop_pronoun.sources(verb) if word != verb]

    def _inflect_word(self, word: str, upos: str, features: Features, like: str = "") -> str | None:
        if upos in ("NOUN", "DET") and "Degree" in features:
            features = {name: value for name, value in features.items() if name != "Degree"}
        form = self._open[upos].inflect(word.lower(), features, like.lower() if upos == "VERB" else "")
        return form and with_capitals(form, word)

    def _inflect_phrase(self, words: list[str], upos: str, features: Features, like: str) -> str | None:
        if upos in ("ADJ", "ADV") and features.get("Degree", "Pos") != "Pos":
            return None
        linked = next((place for place, word in enumerate(words) if self._links(word)), len(words))
        if upos != "VERB" and not linked:
            return " ".join(words)
        head = linked - 1 if self._head_last and upos != "VERB" else 0
        form = self._inflect_word(words[head], upos, features, like)
        if form is None:
            return None
        if upos == "NOUN" and head + 1 < linked and words[1].islower():
            # The lemma of a feminine noun has its adjective in the feminine already.
            stays = (
                features.get("Gender") == "Fem" and self._inflect_word(words[0], upos, {"Gender": "Fem"}) == words[0]
            )
            agreement = {"Number": features.get("Number", "")} if stays else features
            words[1] = self._inflect_word(words[1], "ADJ", agreement) or words[1]
        words[head] = form
        return " ".join(words)

    def _links(self, word: str) -> bool:
        elided, apostrophe, _ = word.lower().partition("'")
        return elided + apostrophe in self._linkers


def _word_class(upos: str) -> str:
    return "VERB" if upos == "AUX" else upos


@lru_cache(maxsize=64)
def inflector_of(language: str) -> Inflector | None:
    table = read_table(language, "inflection")
    if not table:
        return None
    if "lemminflect" in table:
        return Inflector(table, {**english_classes(table), "DET": Declension()})
    adjectives = Declension(table["ADJ"], table["nominal"])
    classes: dict[str, OpenClass] = {
        "VERB": Conjugation(read_table(language, "verbs")),
        "NOUN": Declension(table["NOUN"], table["nominal"]),
        "ADJ": adjectives,
        "ADV": Declension(table["ADV"]),
        "DET": adjectives,
    }
    return Inflector(table, classes)
