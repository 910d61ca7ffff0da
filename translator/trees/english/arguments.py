"""Settles each verb's voice, subject and objects, still in spaCy's labels.

A bracketed tree leaves these open and the parser slips on them, so one set of rules serves both.
"""

from collections.abc import Sequence

from translator.trees.english.lemmas import lemma_of
from translator.trees.english.tables import table
from translator.trees.english.tokens import AUXILIARIES, SUBJECTS, Token, bottom_up


def settle(tokens: Sequence[Token]) -> None:
    subject_steps = (_choose_subject, _fill_gap, _raise_subject)
    object_steps = (_take_object_of_particle, _share_object, _sort_objects)
    for step in (*subject_steps, *object_steps, _settle_voice, _head_free_relative):
        for token in bottom_up(tokens):
            if token.children:
                step(token)


def is_time(noun: Token) -> bool:
    """Whether a noun phrase can say when or how long without a preposition."""
    if noun.is_a("time_name"):
        return not noun.dependent("det", "poss")
    modified = any(child.is_a("time_modifier") or child.label == "nummod" for child in noun.children)
    return modified and noun.is_a("time_unit")


def _choose_subject(verb: Token) -> None:
    for child in verb.dependents("nsubj"):
        if child.tag == "EX":
            child.label = "expl"
    subjects = verb.dependents("nsubj")
    if verb.dependent("expl") and verb.is_verb:
        for subject in subjects:
            subject.label = "npadvmod" if subject.id < verb.id and is_time(subject) else "attr"
    elif len(subjects) > 1:
        candidates = [subject for subject in subjects if not is_time(subject)] or subjects
        chosen = next((subject for subject in reversed(candidates) if subject.id < verb.id), candidates[0])
        for other in subjects:
            if other is chosen:
                continue
            if is_time(other):
                other.label = "npadvmod"
            else:
                other.label = "dobj" if other.id > verb.id else "dep" if other.is_wh else "dislocated"


def _fill_gap(verb: Token) -> None:
    """Give a fronted wh-phrase the role that its clause lacks."""
    fronted = verb.dependents("dep", "dative", "dobj", "attr", "oprd")
    filler = next((child for child in fronted if child.id < verb.id and child.is_wh), None)
    if filler is None or not verb.is_verb:
        return
    above = verb.head
    if (
        above
        and filler.id < above.id < verb.id
        and verb.label in ("xcomp", "ccomp")
        and verb.dependent("acomp", "oprd")
    ):
        # This clause has its predicate, so the gap is in the one above.
        filler.attach(above, "dep")
        return
    chain = [verb]
    while (below := chain[-1].dependent("xcomp", "ccomp", "acomp")) and below.id > chain[-1].id:
        chain.append(below)
    if stranded := _stranded_preposition(chain, filler):
        filler.attach(stranded, "pobj")
    elif filler.label != "dep":
        return
    elif filler.tag.startswith(("JJ", "RB", "WRB")) and not verb.is_a("copula"):
        filler.label = "advmod" if "RB" in filler.tag else "dobj"
    elif clause := next((word for word in chain if word.is_finite and not word.dependent(*SUBJECTS)), None):
        filler.attach(clause, "nsubj")
    else:
        verbs = [word for word in chain if word.is_verb]
        # "Who does John expect to seem old": a verb with a predicate has no room for an object.
        free = [word for word in verbs if not word.dependent("dobj", "attr", "acomp", "oprd")]
        filler.attach((free or verbs)[-1], "dobj")


def _stranded_preposition(chain: Sequence[Token], filler: Token) -> Token | None:
    for word in reversed(chain):
        for host in (word, *word.dependents("dobj", "attr")):
            for child in host.dependents("prep", "dative", "agent"):
                if host is not filler and child.tag in ("IN", "TO") and child.id > host.id and not child.children:
                    return child
    return None


def _raise_subject(clause: Token) -> None:
    """In "want Ron to win" and "found the room available", UD makes the subject the object of the verb above."""
    verb = clause.head
    if verb is None or clause.label != "ccomp" or clause.id < verb.id or clause.is_finite or clause.dependent("mark"):
        return
    subject = clause.dependent("nsubj", "nsubjpass", "expl")
    if subject is None:
        is_question = any(child.is_wh and child.id < clause.id for child in clause.children)
        clause.label = "ccomp" if is_question else "xcomp"
    elif verb.is_verb and not verb.is_a("copula") and not verb.dependent("dobj"):
        subject.attach(verb, "dobj")
        clause.label = "xcomp"


def _take_object_of_particle(verb: Token) -> None:
    """In "put on his coat" the noun belongs to the verb: a particle has no object."""
    for particle in verb.dependents("prt"):
        if noun := particle.dependent("pobj"):
            if verb.dependent("dobj"):
                particle.label = "prep"
            else:
                noun.attach(verb, "dobj")


def _share_object(verb: Token) -> None:
    """In "avoids and fears her landlord", UD gives the object to the first verb, which cannot do without one."""
    second = verb.dependent("conj")
    if second is None or not verb.is_a("transitive_verb") or verb.dependent("dobj", "auxpass"):
        return
    between = [child for child in verb.children if verb.id < child.id < second.id]
    noun = second.dependent("dobj")
    if noun and not second.dependent(*SUBJECTS) and all(child.label in ("cc", "punct") for child in between):
        noun.attach(verb)


def _sort_objects(verb: Token) -> None:
    objects = verb.dependents("dobj")
    has_complement = verb.dependent("acomp", "attr") is not None
    for noun in objects:
        if verb.is_a("giving_verb") and noun.dependent("nummod"):
            continue
        if is_time(noun) and (len(objects) > 1 or has_complement or not verb.is_a("time_verb")):
            noun.label = "npadvmod"
    objects = verb.dependents("dobj")
    if not objects:
        return
    if verb.is_a("linking_verb"):
        objects[0].label = "attr"
    elif verb.is_a("naming_verb") and (len(objects) > 1 or _passive_auxiliary(verb)):
        objects[-1].label = "oprd"
    elif len(objects) > 1:
        first, second = objects[:2]
        if first.id < verb.id:
            second.label = "dative"
        elif not any(first.id < child.id < second.id for child in verb.dependents("prep", "punct", "dative")):
            first.label = "dative"
    elif verb.is_a("addressee_verb") and verb.dependent("xcomp", "ccomp"):
        objects[0].label = "dative"


def _passive_auxiliary(verb: Token) -> Token | None:
    last = next(reversed(verb.dependents(*AUXILIARIES)), None)
    return last if last and last.is_a("passive_auxiliary") and verb.tag in ("VBN", "VBD") else None


def _settle_voice(verb: Token) -> None:
    auxiliaries = verb.dependents(*AUXILIARIES)
    for auxiliary in auxiliaries:
        following = next((word for word in auxiliaries if word.id > auxiliary.id), verb)
        is_active = following.is_a("copula") or (following is verb and verb.dependent("dobj", "ccomp"))
        if auxiliary.is_a("ambiguous_auxiliary") and following.tag == "VBN" and is_active:
            auxiliary.lemma = table("syntax")["classes"]["perfect_auxiliary"][0]
        auxiliary.label = "aux"
    if auxiliaries:
        _agree_with_auxiliary(verb, auxiliaries[-1])
    if passive := _passive_auxiliary(verb):
        passive.label = "auxpass"
    for subject in verb.dependents("nsubj", "nsubjpass", "csubj", "csubjpass"):
        subject.label = subject.label.removesuffix("pass") + ("pass" if passive else "")
    if verb.tag == "VBN" and (passive or not auxiliaries):
        for preposition in verb.dependents("prep"):
            noun = preposition.dependent("pobj")
            if preposition.is_a("agent_preposition") and noun and not (is_time(noun) or noun.tag == "CD"):
                preposition.label = "agent"


def _agree_with_auxiliary(verb: Token, auxiliary: Token) -> None:
    """After an auxiliary a verb has no tense of its own, whatever the tagger says."""
    if auxiliary.tag in ("MD", "TO") or auxiliary.is_a("supporting_auxiliary"):
        if verb.tag in ("VBP", "NN"):
            verb.tag, verb.lemma = "VB", lemma_of(verb.form, "VB")
    elif verb.tag == "VBD":
        verb.tag = "VBN"


def _head_free_relative(clause: Token) -> None:
    """In "what he said holds", UD makes the wh-word the subject and the rest its relative clause."""
    first = clause.children[0]
    if clause.label in ("csubj", "csubjpass", "pcomp") and first.id < clause.id and first.is_a("free_relative"):
        first.attach(clause.head, "pobj" if clause.label == "pcomp" else clause.label.replace("csubj", "nsubj"))
        clause.attach(first, "relcl")
