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
        if notes.is_listed(word, "quantities") and (counted := notes.first(word, "nmod")):
            parts = sorted([word, *notes.below(word, "det"), *notes.below(counted, "case")])
            notes.done.update(each.id for each in parts)
            notes.say(word, ["determiner"], counted.id, text=" ".join(fold(each.form) for each in parts))
            return self.nominal(counted)
        self._noun(word)
        for each in notes.below(word):
            if each.id not in notes.done:
                self._noun_modifier(each, word)
        whole = word.id
        if title := notes.first(word, "nmod:desc"):
            notes.properties[whole := title.id]["NUMBER"] = "sg"
            notes.say(title, ["common-noun, human"], whole)
            notes.imply("title", "preposition", word, whole, word.id)
        for each in (each for each in notes.below(word, "conj") if not self.is_clause(each)):
            left, whole = whole, self._group(whole, each)
            if joiner := notes.first(each, "cc"):
                notes.say(joiner, ["conjunction"], whole, left, self.nominal(each))
            else:
                notes.imply("list", "conjunction", each, whole, left, self.nominal(each))
        return whole

    def free_relative(self, word: Word) -> int | None:
        """The constant of what a clause such as "what you want to see" is about. None for any other clause."""
        notes, verbs = self.notes, [word]
        for each in verbs:
            verbs += notes.below(each, "xcomp")
        arguments = (each for verb in verbs for each in notes.below(verb, "nsubj", "obj"))
        what = next((each for each in arguments if notes.is_listed(each, "free_relatives")), None)
        if what is None or notes.first(word, "mark"):
            return None
        self._antecedent(what)
        self.clause(word, antecedent=what.id)
        return what.id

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

    def _group(self, left: int, right: Word) -> int:
        """You and I are we: the lowest person counts."""
        persons = {self.notes.properties[left].get("PERS"), _PERSONS.get(right.features.get("Person", ""))}
        lowest = next((each for each in _PERSONS.values() if each in persons), "third-person")
        return self.notes.fresh(NUMBER="pl", PERS=lowest)

    def _antecedent(self, word: Word) -> None:
        self.notes.done.add(word.id)
        self.notes.imply("free_relative", "indefinite-pronoun", word, word.id)

    def _noun(self, word: Word) -> None:
        notes, features = self.notes, word.features
        if notes.is_listed(word, "free_relatives") and notes.first(word, "acl:relcl"):
            self._antecedent(word)
            return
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
            # What a day!
            notes.done.update(each.id for each in notes.below(noun, "det") if asks)
        elif is_possessive:
            notes.done.update(each.id for each in notes.below(word, "case"))
            notes.imply("possessor", "preposition", word, host, self.nominal(word))
        elif relation == "nummod":
            notes.say(word, ["numeral"], host)
        elif relation == "amod" and notes.is_listed(word, "quantifiers"):
            asking = [each.id for each in notes.below(word, "advmod") if each.features.get("PronType") == "Int"]
            notes.done.update(asking)
            notes.say(word, ["wh-determiner" if asking else "determiner"], host)
        elif relation == "amod" and notes.table["degrees"].get(fold(word.form)) == "comparative":
            notes.done.add(word.id)
            notes.properties[host]["DEGREE"] = "comparative"
        elif relation == "amod":
            self.graded(word, ["adjective"], host, notes.fresh())
        elif relation == "compound":
            notes.imply("compound", "preposition", word, host, self.nominal(word))
        elif word.relation == "nmod" and notes.first(word, "case"):
            self.prepositional(word, host, "plain")
        elif relation == "acl:relcl":
            self.clause(word, antecedent=host)
        elif relation == "appos" and word.upos == "PROPN" and noun.upos == "NOUN":
            notes.imply("name", "preposition", word, host, self.nominal(word))
        elif relation == "acl":
            self._noun_clause(word, host)

    def _noun_clause(self, word: Word, host: int) -> None:
        """A book to read, a way of living, a man living here, a book written by her."""
        notes, mark = self.notes, self.notes.first(word, "mark")
        if mark and notes.is_listed(mark, "infinitive_marks"):
            notes.done.add(mark.id)
            notes.imply("purpose", "subordinator", word, host, self.clause(word))
        elif mark:
            notes.done.add(mark.id)
            notes.say(mark, ["subordinator"], host, self.clause(word))
        elif word.features.get("Tense") != "Past":
            notes.properties[self.clause(word, antecedent=host)]["TENSE"] = "present"
        else:
            self.graded(word, ["adjective"], host, notes.fresh())
            for each in notes.below(word, "obl"):
                self.prepositional(each, host, "plain")
            for each in (each for each in notes.below(word, "xcomp") if each.upos == "PROPN"):
                notes.imply("name", "preposition", each, host, self.nominal(each))


def _is_negation(word: Word) -> bool:
    return word.features.get("Polarity") == "Neg"
