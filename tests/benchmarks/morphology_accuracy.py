"""How often a treebank's verbs, nouns and adjectives get their attested form from lemma and features.

Run from the repository's root: python -m tests.benchmarks.morphology_accuracy [--misses] TREEBANK.conllu...
The language is the start of the file's name. docs/morphology.md says which tokens are left out, and why.
"""

import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from translator.morphology.inflection import inflector_of
from translator.morphology.tables import read_features
from translator.text import fold


class Case(NamedTuple):
    form: str
    lemma: str
    upos: str
    features: dict[str, str]


def cases(path):
    for block in path.read_text("utf-8").split("\n\n"):
        rows = [row for row in (line.split("\t") for line in block.splitlines()) if row[0].isdigit()]
        for place, form, lemma, upos, _, written, head, *_ in rows:
            if upos not in ("VERB", "AUX", "NOUN", "ADJ"):
                continue
            features = {name: value for name, value in read_features(written).items() if value}
            if upos == "ADJ" and int(head) > int(place) and rows[int(head) - 1][3] in ("NOUN", "PROPN"):
                features["Position"] = "Before"
            if upos in ("VERB", "AUX") and "VerbForm" not in features:
                features |= implied_verb_form(features)
            if features.get("VerbForm") == "Part" and features.get("Tense") == "Pres":
                features["VerbForm"] = "Ger"
            if upos == "VERB" and not any(row[6] == place and row[7].startswith("nsubj") for row in rows):
                features["Impersonal"] = "Yes"
            yield Case(form, lemma, upos, features)


def implied_verb_form(features):
    """Italian PUD has no VerbForm, and writes the imperfect as an imperfective past."""
    if "Mood" in features:
        return {"VerbForm": "Fin"} | ({"Tense": "Imp"} if features.get("Aspect") == "Imp" else {})
    return {"VerbForm": "Part"} if features.get("Tense") == "Past" else {}


def inflected(inflector, case, **more):
    features = "|".join(f"{name}={value}" for name, value in (case.features | more).items())
    form = inflector.inflect(case.lemma, case.upos, features)
    return form and fold(form)


def why_undetermined(inflector, case):
    """Decided from the annotation alone: the attested form is never looked at."""
    features = case.features
    if case.lemma == "_" or "|" in case.lemma:
        return "no lemma, or several"
    if "Typo" in features or "Foreign" in features or "Abbr" in features:
        return "marked as a typo, foreign or abbreviated"
    needed = {"Number": ("Sing", "Plur")}
    if case.upos in ("VERB", "AUX"):
        if "VerbForm" not in features:
            return "no VerbForm"
        if inflector.inflect(case.lemma, "VERB", "VerbForm=Part") is None:
            return "a verb's lemma that is no infinitive"
        if features["VerbForm"] == "Fin":
            needed |= {"Person": "123", "Mood": ("Ind", "Sub", "Cnd"), "Tense": ("Pres", "Past", "Imp", "Fut")}
    if case.upos != "NOUN":
        needed["Gender"] = ("Masc", "Fem")
    for name, values in needed.items():
        if name not in features and len({inflected(inflector, case, **{name: value}) for value in values}) > 1:
            return f"no {name}, on which the form depends"
    return ""


def measure(path):
    """Each token with the form that it gets, and the reason, if any, to leave it out."""
    inflector = inflector_of(path.name.partition("_")[0])
    return [(case, inflected(inflector, case), why_undetermined(inflector, case)) for case in cases(path)]


def score(results):
    return sum(form == fold(case.form) for case, form, _ in results), len(results)


def main(arguments):
    for path in (Path(argument) for argument in arguments if argument != "--misses"):
        results = measure(path)
        kept = [result for result in results if not result[2]]
        print(path.name)
        for name, (right, total) in (("all tokens", score(results)), ("determined", score(kept))):
            print(f"  {name}: {right} of {total}, {right / total:.2%}")
        for reason, count in Counter(reason for *_, reason in results if reason).most_common():
            print(f"  left out, {reason}: {count}")
        for case, form, _ in kept if "--misses" in arguments else ():
            if form != fold(case.form):
                print(f"  {case.upos} {case.lemma} {','.join(case.features.values())}: {form}, not {case.form}")


if __name__ == "__main__":
    main(sys.argv[1:])
