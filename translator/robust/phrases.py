"""The signs of noun phrases, adjectives and adverbials."""

from abc import ABC, abstractmethod

from translator.robust.predications import Notes
from translator.text import fold
from translator.trees.sentence import Word

_NUMBERS = {"Sing": "sg", "Plur": "pl"}
_PERSONS = {"1": "first-person", "2": "second-person"}
_DEGREES = {"Cmp": "comparative", "Sup": "superlative"}


class Phrases(ABC):
    """Each method notes the signs of a word and of what depends on it. Whatever it passes over stays not done."""

    def __init__(self, notes: Notes) -> None:
        self.notes = notes

    @abstractmethod
    def clause(self, word: Word, subject: int | None = None, antecedent: int | None = None) -> int:
        """The constant of its outermost event."""

    def is_clause(self, word: Word) -> bool:
        return word.upos in ("VERB", "AUX") or bool(self.notes.first(word, "cop"))

    def nominal(self, word: Word, antecedent: int | None = None) -> int:
        """The constant of the whole phrase. A relative pronoun has that of its antecedent, and no sign."""
        notes = self.notes
        if antecedent and word.features.get("PronType") == "Rel":
            notes.done.add(word.id)
            return antecedent
        self._noun(word)
        for each in notes.below(word):
            self._noun_modifier(each, word)
        whole = word.id
        for each in notes.below(word, "conj"):
            if not self.is_clause(each) and (joiner := notes.first(each, "cc")):
                left, whole = whole, notes.fresh(NUMBER="pl")
                notes.say(joiner, ["conjunction"], whole, left, self.nominal(each))
        return whole

    def graded(self, word: Word, kinds: list[str], argument: int, own: int) -> None:
        """An adjective or an adverb, with its words of degree."""
        notes = self.notes
        is_inflected = fold(word.form) != fold(word.lemma) and word.features.get("Degree") in _DEGREES
        notes.properties[own] |= {"DEGREE": _DEGREES[word.features["Degree"]]} if is_inflected else {}
        notes.say(word, kinds, argument, own=own, text=word.form.lower() if word.upos == "VERB" else "")
        for each in notes.below(word, "advmod"):
            if degree := notes.table["degrees"].get(fold(each.form)):
                notes.done.add(each.id)
                notes.properties[own]["DEGREE"] = degree
            elif each.id < word.id and not _is_negation(each):
                self.graded(each, ["degree-word"], own, notes.fresh())

    def prepositional(self, word: Word, host: int, use: str, antecedent: int | None = None) -> None:
        notes = self.notes
        preposition = next(iter(notes.below(word, "case")[::-1]), None)
        if preposition is None:
            notes.imply("time", "preposition", word, host, self.nominal(word, antecedent), own=notes.fresh(USE=use))
            return
        notes.done.add(preposition.id)
        notes.say(preposition, ["preposition"], host, self.nominal(word, antecedent), own=notes.fresh(USE=use))

    def _noun(self, word: Word) -> None:
        notes, features = self.notes, word.features
        known = {"NUMBER": _NUMBERS.get(features.get("Number", "")), "PERS": _PERSONS.get(features.get("Person", ""))}
        notes.properties[word.id] |= {name: value for name, value in known.items() if value}
        kind, text = notes.table["kinds"].get(word.upos, "common-noun"), word.lemma
        if word.upos == "PROPN":
            parts = [each for each in notes.below(word, "flat", "compound") if each.upos == "PROPN"]
            notes.done.update(each.id for each in parts)
            text = " ".join(each.form for each in sorted([word, *parts]))
        if kind != "common-noun" and notes.first(word, "det", "nmod:poss", "amod", "nummod"):
            kind = "common-noun"
        elif word.upos in ("PRON", "DET"):
            asks = features.get("PronType") in ("Int", "Rel")
            notes.say(word, ["wh-pronoun"] * asks + ["pronoun", kind], word.id)
            return
        elif kind != "proper-name":
            kind = "common-noun"
        notes.say(word, [kind], word.id, text=text)

    def _noun_modifier(self, word: Word, noun: Word) -> None:
        notes, host, relation = self.notes, noun.id, word.deprel
        is_possessive = relation == "nmod:poss"
        if relation == "det:predet":
            notes.say(word, ["predeterminer"], host)
        elif relation == "det" or (is_possessive and word.upos == "PRON"):
            asks = word.features.get("PronType") == "Int"
            text = word.form.lower() if is_possessive else ""
            notes.say(word, ["wh-determiner"] * asks + ["determiner"], host, text=text)
        elif is_possessive:
            notes.done.update(each.id for each in notes.below(word, "case"))
            notes.imply("possessor", "preposition", word, host, self.nominal(word))
        elif relation == "nummod":
            notes.say(word, ["numeral"], host)
        elif relation == "amod" and notes.is_listed(word, "quantifiers"):
            asking = [each.id for each in notes.below(word, "advmod") if each.features.get("PronType") == "Int"]
            notes.done.update(asking)
            notes.say(word, ["wh-determiner" if asking else "determiner"], host)
        elif relation == "amod":
            self.graded(word, ["adjective"], host, notes.fresh())
        elif relation == "compound":
            notes.imply("compound", "preposition", word, host, self.nominal(word))
        elif word.relation == "nmod" and notes.first(word, "case"):
            self.prepositional(word, host, "plain")
        elif relation == "acl:relcl":
            self.clause(word, antecedent=host)
        elif relation == "acl" and notes.is_listed(mark := notes.first(word, "mark"), "infinitive_marks"):
            notes.done.update([mark.id] if mark else [])
            notes.imply("purpose", "subordinator", word, host, self.clause(word))


def _is_negation(word: Word) -> bool:
    return word.features.get("Polarity") == "Neg"
