"""The signs of clauses: their verbs with arguments and complements."""

from collections.abc import Sequence

from translator.robust.adjuncts import Adjuncts, Clause
from translator.robust.predications import Notes
from translator.robust.tenses import note_tenses
from translator.semantics.verb_frames import frames_of
from translator.trees.sentence import Word


class Clauses(Adjuncts):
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
        outer = note_tenses(notes, self._language, verb, auxiliaries, subject)
        clause = Clause(word, verb, verb.id, outer, subject, antecedent)
        if verb is word:
            self._verb(clause, any(each.deprel == "aux:pass" for each in auxiliaries), gap)
        else:
            self._copula(clause)
        self.adjuncts(clause, min([first, *([own] if own else [])]).id)
        return outer

    def _equation(self, subject: Word, copula: Word, word: Word) -> int:
        """A copula before a clause: that is what I want, the plan is to wait."""
        notes = self.notes
        notes.done.add(copula.id)
        first = self.nominal(subject)
        note_tenses(notes, self._language, copula, (), first)
        for each in (each for each in notes.below(word, "advmod") if each.id == copula.id + 1):
            self.graded(each, ["negation", "adverb"], copula.id, notes.fresh(USE="plain"))
        if second := self.free_relative(word):
            kind = "copula-sign"
        elif notes.takes_mark(word, "mark", "infinitive_marks"):
            kind, second = "vxcomp-sign", self.clause(word, first)
        else:
            notes.takes_mark(word, "mark", "clause_marks")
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

    def _verb(self, clause: Clause, is_passive: bool, gap: int | None) -> None:
        notes, word = self.notes, clause.word
        objects = [each for name in ("obj", "iobj") for each in notes.below(word, name)[:1]]
        if objects and not objects[1:] and "iobj obj" in frames_of(word.lemma, self._language):
            datives = (each for each in notes.below(word, "obl") if notes.takes_mark(each, "case", "dative_marks"))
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

    def _object(self, word: Word, clause: Clause) -> int:
        if word.features.get("Reflex") != "Yes":
            return self.nominal(word, clause.antecedent)
        self.notes.done.add(word.id)
        self.notes.imply("self", "preposition", word, clause.subject, clause.subject)
        return clause.subject

    def _complement(self, inner: Word, arguments: list[int], clause: Clause) -> str | None:
        """Adds its event to `arguments`, and gives the verb's kind. None for one that is rather an adjunct."""
        notes, has_object = self.notes, len(arguments) > 1
        is_marked = any(notes.takes_mark(inner, "mark", each) for each in ("infinitive_marks", "clause_marks"))
        if not is_marked and notes.first(inner, "mark"):
            return None
        gap = clause.antecedent if not has_object else None
        if inner.relation == "ccomp":
            is_wish = notes.is_listed(clause.word, "wishing") and not has_object and _is_bare(inner, notes.below(inner))
            arguments.append(self.clause(inner, antecedent=gap))
            if any(each.id > clause.word.id for each in notes.question_words(inner)):
                notes.properties[arguments[-1]]["ASKED"] = "+"
            return "vxcomp-sign" if is_wish else "dverb-sign, ARG4=eve" if has_object else "scomp-sign"
        event = self.clause(inner, arguments[-1], gap)
        if has_object and notes.is_listed(clause.word, "wishing"):
            arguments.pop()
        arguments.append(event)
        return "object-control-sign" if len(arguments) > 2 else "vxcomp-sign"

    def _copula(self, clause: Clause) -> None:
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

    def _predicate(self, word: Word, clause: Clause) -> int:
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


def _is_bare(word: Word, dependents: Sequence[Word]) -> bool:
    return all(
        each.features.get("VerbForm") != "Fin" for each in (word, *dependents) if each is word or each.upos == "AUX"
    )
