"""The signs of clauses: their verbs with arguments, tense and aspect, and their adjuncts."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from translator.morphology.inflection import inflector_of
from translator.robust.phrases import Phrases
from translator.robust.predications import Notes
from translator.semantics.verb_frames import frames_of
from translator.text import fold
from translator.trees.sentence import Word

_PERFECTS = {"present": "present-perfect", "past": "past-perfect"}


class _Clause(NamedTuple):
    """`verb` is the word itself, or its copula. `outer` is the event of a modal, or else `event`."""

    word: Word
    verb: Word
    event: int
    outer: int
    subject: int
    antecedent: int | None


class Clauses(Phrases):
    def __init__(self, notes: Notes, language: str) -> None:
        super().__init__(notes)
        self._language = language

    def sentence(self) -> int:
        """The constant of the main event. Words that fit nowhere get signs too, unconnected."""
        notes, tops = self.notes, []
        waiting = notes.below(None)
        for word in waiting:
            if word.id not in notes.done:
                tops.append(self._unconnected(word))
            waiting += notes.all_below(word)
        return tops[0] if tops else 0

    def clause(self, word: Word, subject: int | None = None, antecedent: int | None = None) -> int:
        notes = self.notes
        us, inner = notes.first(word, "obj"), notes.first(word, "xcomp")
        if us and inner and notes.is_listed(word, "exhorting") and notes.is_listed(us, "exhorted"):
            notes.done |= {word.id, us.id}
            return self.clause(inner, notes.fresh(PERS="first-person", NUMBER="pl"))
        if (outer_subject := notes.first(word, "nsubj:outer")) and (copula := notes.first(word, "cop")):
            return self._equation(outer_subject, copula, word)
        verb = notes.first(word, "cop") or word
        auxiliaries = notes.below(word, "aux")
        notes.done.update(each.id for each in (verb, *auxiliaries))
        gap = antecedent if antecedent and not self._has_relative_word(word) else None
        if own := notes.first(word, "nsubj"):
            subject = self.nominal(own, antecedent)
        elif (dummy := notes.first(word, "expl")) and not notes.is_listed(dummy, "existential"):
            subject = self.nominal(dummy)
        elif gap:
            subject, gap = gap, None
        first = min((verb, *auxiliaries))
        if subject is None:
            subject = notes.fresh(PERS="second-person") if first.features.get("Mood") == "Imp" else notes.fresh()
        outer = self._tenses(verb, auxiliaries, subject)
        clause = _Clause(word, verb, verb.id, outer, subject, antecedent)
        if verb is word:
            self._verb(clause, any(each.deprel == "aux:pass" for each in auxiliaries), gap)
        else:
            self._copula(clause)
        self._adjuncts(clause, min([first, *([own] if own else [])]).id)
        return outer

    def _equation(self, subject: Word, copula: Word, word: Word) -> int:
        """A copula before a clause: that is what I want, the plan is to wait."""
        notes = self.notes
        notes.done.add(copula.id)
        first = self.nominal(subject)
        self._tenses(copula, (), first)
        for each in (each for each in notes.below(word, "advmod") if each.id == copula.id + 1):
            self.graded(each, ["negation", "adverb"], copula.id, notes.fresh(USE="plain"))
        if second := self.free_relative(word):
            kind = "copula-sign"
        elif self._takes_mark(word, "mark", "infinitive_marks"):
            kind, second = "vxcomp-sign", self.clause(word, first)
        else:
            self._takes_mark(word, "mark", "clause_marks")
            kind, second = "scomp-sign", self.clause(word)
        notes.say(copula, [kind], copula.id, first, second, own=notes.fresh(USE="plain"))
        return copula.id

    def _unconnected(self, word: Word) -> int:
        notes, kind = self.notes, self.notes.table["kinds"].get(word.upos, "")
        if self.is_clause(word):
            return self.clause(word)
        if kind == "adjective":
            self.graded(word, [kind], word.id, word.id)
        elif kind in ("adverb", "interjection"):
            self.graded(word, ["negation", "wh-adverb", kind], word.id, notes.fresh())
        elif notes.first(word, "case"):
            self.prepositional(word, notes.fresh(), "plain")
        else:
            return self.nominal(word)
        return word.id

    def _has_relative_word(self, word: Word) -> bool:
        waiting = [word]
        for each in waiting:
            waiting += self.notes.below(each, "nsubj", "obj", "obl", "advmod", "xcomp", "ccomp")
        return any(each.features.get("PronType") == "Rel" for each in waiting)

    def _tenses(self, verb: Word, auxiliaries: Sequence[Word], subject: int) -> int:
        """Notes the event's properties, and the signs of a modal and of a perfect that no tense holds.

        Gives the outermost event.
        """
        notes, first = self.notes, min((verb, *auxiliaries))
        is_finite = first.features.get("VerbForm") == "Fin" and first.features.get("Mood") != "Imp"
        tense = ("past" if self._is_past(first) else "present") if is_finite else "untensed"
        signs: list[Word] = []
        for each in (each for each in auxiliaries if each.deprel == "aux"):
            role = notes.table["auxiliaries"].get(fold(each.lemma))
            if role == "perfect" and tense in _PERFECTS:
                tense = _PERFECTS[tense]
            elif role in (None, "perfect"):
                notes.properties[each.id] |= {"TENSE": tense} if role else {}
                signs.append(each)
                tense = "untensed"
            elif role == "progressive" and verb.features.get("Tense") != "Past":
                notes.properties[verb.id]["PROGRESSIVE"] = "+"
            elif role in ("future", "conditional"):
                tense = role
        notes.properties[verb.id]["TENSE"] = tense
        for each, inner in pairwise([*signs, verb]):
            own = notes.fresh(USE="plain")
            if fold(each.lemma) in notes.table["auxiliaries"]:
                notes.imply("perfect", "vxcomp-sign", each, each.id, subject, inner.id, own=own)
            else:
                notes.say(each, ["modal-sign"], each.id, subject, inner.id, own=own)
        return signs[0].id if signs else verb.id

    def _is_past(self, verb: Word) -> bool:
        """A tagger may miss a past that the form shows."""
        inflector = inflector_of(self._language)
        past = inflector and inflector.inflect(verb.lemma, "VERB", "Tense=Past|VerbForm=Fin")
        return verb.features.get("Tense") == "Past" or past == fold(verb.form) != fold(verb.lemma)

    def _verb(self, clause: _Clause, is_passive: bool, gap: int | None) -> None:
        notes, word = self.notes, clause.word
        objects = [each for name in ("obj", "iobj") for each in notes.below(word, name)[:1]]
        if objects and not objects[1:] and "iobj obj" in frames_of(word.lemma, self._language):
            datives = (each for each in notes.below(word, "obl") if self._takes_mark(each, "case", "dative_marks"))
            objects += [each for each in [next(datives, None)] if each]
        inner = notes.first(word, "xcomp", "ccomp")
        arguments = [clause.subject, *(self._object(each, clause) for each in objects)]
        if inner and not notes.is_listed(word, "asking") and (what := self.free_relative(inner)):
            inner = None
            arguments.insert(1, what)
        if is_passive:
            agent = notes.first(word, "obl:agent")
            notes.done.update(each.id for each in (notes.below(agent, "case") if agent else ()))
            arguments.insert(0, self.nominal(agent) if agent else notes.fresh())
            notes.properties[clause.event]["VOICE"] = "passive"
        if gap and not objects and not (inner and self.is_clause(inner)):
            arguments.append(gap)
        kind = ""
        if (
            inner
            and self.is_clause(inner)
            and len(arguments) < 3
            and (own := self._complement(inner, arguments, clause))
        ):
            kind = own
        elif inner and not self.is_clause(inner) and not arguments[1:]:
            arguments.append(self._predicate(inner, clause))
            kind = "copula-sign"
        elif inner and not self.is_clause(inner):
            notes.imply("predicate", "preposition", inner, clause.outer, self._predicate(inner, clause))
        kind = kind or ("iverb-sign", "tverb-sign", "dverb-sign")[len(arguments[:3]) - 1]
        notes.say(word, [kind], clause.event, *arguments[:3], own=notes.fresh(USE="plain"))

    def _object(self, word: Word, clause: _Clause) -> int:
        if word.features.get("Reflex") != "Yes":
            return self.nominal(word, clause.antecedent)
        self.notes.done.add(word.id)
        self.notes.imply("self", "preposition", word, clause.subject, clause.subject)
        return clause.subject

    def _complement(self, inner: Word, arguments: list[int], clause: _Clause) -> str | None:
        """Adds its event to `arguments`, and gives the verb's kind. None for one that is rather an adjunct."""
        notes, has_object = self.notes, len(arguments) > 1
        is_marked = any(self._takes_mark(inner, "mark", each) for each in ("infinitive_marks", "clause_marks"))
        if not is_marked and notes.first(inner, "mark"):
            return None
        gap = clause.antecedent if not has_object else None
        if inner.relation == "ccomp":
            is_wish = notes.is_listed(clause.word, "wishing") and not has_object and _is_bare(inner, notes.below(inner))
            arguments.append(self.clause(inner, antecedent=gap))
            return "vxcomp-sign" if is_wish else "dverb-sign, ARG4=eve" if has_object else "scomp-sign"
        event = self.clause(inner, arguments[-1], gap)
        if has_object and notes.is_listed(clause.word, "wishing"):
            arguments.pop()
        arguments.append(event)
        return "object-control-sign" if len(arguments) > 2 else "vxcomp-sign"

    def _takes_mark(self, word: Word, relation: str, name: str) -> bool:
        """Whether it has one of these marks, which then needs no sign."""
        mark = next((each for each in self.notes.below(word, relation) if self.notes.is_listed(each, name)), None)
        self.notes.done.update([mark.id] if mark else [])
        return mark is not None

    def _copula(self, clause: _Clause) -> None:
        notes, word = self.notes, clause.word
        own = notes.fresh(USE="plain")
        if word.upos == "ADV":
            notes.say(clause.verb, ["iverb-sign"], clause.event, clause.subject, own=own)
            notes.say(
                word, ["wh-adverb"] if notes.asks(word) else ["adverb"], clause.outer, own=notes.fresh(USE="plain")
            )
        else:
            notes.say(
                clause.verb, ["copula-sign"], clause.event, clause.subject, self._predicate(word, clause), own=own
            )

    def _predicate(self, word: Word, clause: _Clause) -> int:
        notes = self.notes
        if notes.first(word, "case"):
            self.prepositional(word, host := notes.fresh(), "plain", clause.antecedent)
            return host
        if word.upos not in ("ADJ", "VERB") and "Poss" not in word.features:
            return self.nominal(word, clause.antecedent)
        self.graded(word, ["adjective"], word.id, word.id)
        for each in notes.below(word, "obl", "conj"):
            joiner = notes.first(each, "case", "cc")
            if joiner and notes.is_listed(joiner, "comparison"):
                notes.done.add(joiner.id)
                notes.say(joiner, ["comparison"], word.id, self.nominal(each))
            elif joiner and each.relation == "conj" and each.upos == "ADJ" and not self.is_clause(each):
                notes.say(joiner, ["conjunction"], word.id, word.id, self._predicate(each, clause))
            elif not joiner and each.id < word.id and notes.first(each, "nummod"):
                notes.imply("measure", "preposition", each, word.id, self.nominal(each))
        return word.id

    def _adjuncts(self, clause: _Clause, start: int) -> None:
        """`start` is the first of the subject and the verbs."""
        notes, event = self.notes, clause.outer
        for each in notes.below(clause.word):
            asks = notes.asks(each) or each.features.get("PronType") == "Rel"
            use = "fronted" if each.id < start and not asks and not self._asks(each) else "plain"
            if each.relation == "obl":
                self.prepositional(each, event, use, clause.antecedent)
            elif each.relation == "expl" and notes.is_listed(each, "existential"):
                notes.say(each, ["interjection"], event)
            elif notes.is_listed(each, "postpositions") and (noun := notes.first(each, "obl")):
                notes.say(each, ["preposition"], event, self.nominal(noun), own=notes.fresh(USE=use))
            elif each.deprel in ("advmod", "compound:prt") and not self.is_clause(each):
                is_middle = start < each.id < clause.word.id and clause.verb is clause.word
                kinds = ["wh-adverb"] if asks and each.id < clause.word.id else ["negation", "adverb"]
                self.graded(each, kinds, event, notes.fresh(USE="middle" if is_middle else use))
            elif each.relation in ("advcl", "xcomp", "ccomp", "csubj") and self.is_clause(each):
                self._subordinate(each, clause, use)
            elif each.relation == "conj" and self.is_clause(each) and (joiner := notes.first(each, "cc")):
                notes.done.add(joiner.id)
                left = event if notes.first(each, "nsubj", "expl", "aux") else clause.event
                notes.say(joiner, ["conjunction"], left, left, self._conjunct(each, clause))

    def _asks(self, word: Word) -> bool:
        return any(map(self.notes.asks, self.notes.below(word, "det")))

    def _conjunct(self, word: Word, first: _Clause) -> int:
        shares = not self.notes.first(word, "nsubj", "expl", "aux")
        event = self.clause(word, first.subject)
        if shares:
            self.notes.properties[event]["TENSE"] = self.notes.properties[first.event]["TENSE"]
        return event

    def _subordinate(self, word: Word, clause: _Clause, use: str) -> None:
        notes = self.notes
        is_infinitive = self._takes_mark(word, "mark", "infinitive_marks")
        is_that = self._takes_mark(word, "mark", "clause_marks")
        adverbs = (each for each in notes.below(word, "advmod") if each.features.get("PronType") == "Int")
        own = notes.fresh(USE=use)
        if mark := notes.first(word, "mark") or next(adverbs if word.relation == "advcl" else iter(()), None):
            notes.done.add(mark.id)
            notes.say(mark, ["subordinator"], clause.outer, self.clause(word), own=own)
        elif is_infinitive or not (is_that or notes.first(word, "nsubj")):
            name = self._infinitive_relation(word, clause)
            notes.imply(name, "subordinator", word, clause.outer, self.clause(word), own=own)
        else:
            notes.imply("clause", "subordinator", word, clause.outer, self.clause(word), own=own)

    def _infinitive_relation(self, word: Word, clause: _Clause) -> str:
        """I came to see you, it is hard to swim, I am glad to see you."""
        notes, head = self.notes, clause.word
        if clause.verb is head:
            return "purpose" if word.relation == "advcl" else "infinitive"
        dependents = notes.all_below(head)
        if any(notes.is_listed(each, "fitness") for each in (head, *dependents)):
            return "purpose"
        is_personal = any(each.relation == "nsubj" and not notes.is_listed(each, "dummies") for each in dependents)
        return "cause" if is_personal and head.upos == "ADJ" else "infinitive"


def _is_bare(word: Word, dependents: Sequence[Word]) -> bool:
    return all(
        each.features.get("VerbForm") != "Fin" for each in (word, *dependents) if each is word or each.upos == "AUX"
    )
