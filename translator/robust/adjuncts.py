"""The signs of what modifies a clause, or is joined to it."""

from typing import NamedTuple

from translator.robust.phrases import Phrases
from translator.trees.sentence import Word


class Clause(NamedTuple):
    """`verb` is the word itself, or its copula. `outer` is the event of a modal, or else `event`."""

    word: Word
    verb: Word
    event: int
    outer: int
    subject: int
    antecedent: int | None


class Adjuncts(Phrases):
    def adjuncts(self, clause: Clause, start: int) -> None:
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

    def _conjunct(self, word: Word, first: Clause) -> int:
        shares = not self.notes.first(word, "nsubj", "expl", "aux")
        event = self.clause(word, first.subject)
        if shares:
            self.notes.properties[event]["TENSE"] = self.notes.properties[first.event]["TENSE"]
        return event

    def _subordinate(self, word: Word, clause: Clause, use: str) -> None:
        notes = self.notes
        is_infinitive = notes.takes_mark(word, "mark", "infinitive_marks")
        is_that = notes.takes_mark(word, "mark", "clause_marks")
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

    def _infinitive_relation(self, word: Word, clause: Clause) -> str:
        """I came to see you, it is hard to swim, I am glad to see you."""
        notes, head = self.notes, clause.word
        if clause.verb is head:
            return "purpose" if word.relation == "advcl" else "infinitive"
        dependents = notes.all_below(head)
        if any(notes.is_listed(each, "fitness") for each in (head, *dependents)):
            return "purpose"
        is_personal = any(each.relation == "nsubj" and not notes.is_listed(each, "dummies") for each in dependents)
        return "cause" if is_personal and head.upos == "ADJ" else "infinitive"
