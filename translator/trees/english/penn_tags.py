"""A word's UPOS and features, from its Penn tag and its place in a tree that has UD's relations."""

from itertools import islice

from translator.trees.english.lemmas import listed_word
from translator.trees.english.tables import table
from translator.trees.english.tokens import Token

_HELPERS = ("aux", "aux:pass", "cop")
_SUBJECTS = ("nsubj", "nsubj:pass", "nsubj:outer", "csubj", "csubj:pass", "csubj:outer", "expl")
# "The man the roof of whose house fell": how far below its clause a relative word may lie.
_RELATIVE_DEPTH = 4


def describe(token: Token) -> tuple[str, str]:
    """The UPOS, and the features as CoNLL-U writes them."""
    upos, features = _lexical(token)
    if token.is_verb:
        features = _verb_features(token, features)
    elif features.get("PronType") == "Int" and _is_relative(token):
        features["PronType"] = "Rel"
    elif token.tag == "PRP" and "Poss" not in features:
        features.setdefault("Case", "Nom" if token.label in _SUBJECTS else "Acc")
    feats = "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower))
    return _upos_in_context(token, upos, features), feats


def _lexical(token: Token) -> tuple[str, dict[str, str]]:
    upos, *feats = table("penn-tags")["tags"].get(token.tag, "X").split()
    if listed := listed_word(token.form, token.tag):
        upos, feats = listed[1], feats + listed[2:]
    pairs = (pair.partition("=") for group in feats for pair in group.split("|"))
    return upos, {name: value for name, _, value in pairs}


def _upos_in_context(token: Token, upos: str, features: dict[str, str]) -> str:
    if token.is_verb:
        is_elliptical = token.is_a("copula") and not token.dependent("expl")
        return "AUX" if token.label in _HELPERS or is_elliptical else upos
    role = token.head.label if token.label == "fixed" and token.head else token.label
    if token.tag == "NNP" and role == "amod":
        return "ADJ"
    if token.tag == "IN" and role == "mark":
        return "SCONJ"
    if token.tag == "TO" and role != "mark" and token.label != "xcomp":
        return "ADP"
    if upos == "DET" and not role.startswith("det") and features.get("PronType") in ("Dem", "Int", "Rel"):
        return "PRON"
    if upos in ("X", "SYM") and token.label == "punct" and not any(map(str.isalnum, token.form)):
        return "PUNCT"
    return upos


def _is_relative(word: Token) -> bool:
    if word.dependent("acl:relcl"):
        return True
    for above in islice(word.ancestors(), _RELATIVE_DEPTH):
        if above.label == "acl:relcl":
            return True
        if above.label in ("ccomp", "advcl", "csubj") and above.dependent(*_SUBJECTS) not in (None, word):
            return False
    return False


def _verb_features(verb: Token, features: dict[str, str]) -> dict[str, str]:
    clause = verb.head if verb.head and verb.label in _HELPERS else verb
    if verb.tag in ("VB", "VBP") and verb is _first_verb(clause) and _is_imperative(clause):
        return {"Mood": "Imp", "VerbForm": "Fin"}
    if verb.tag in ("VBD", "VBP"):
        return features | _agreement(clause, plural=verb.tag == "VBP")
    if verb.tag == "VBN" and verb is clause and _is_passive(verb):
        return features | {"Voice": "Pass"}
    if verb.tag == "VBG" and _is_gerund(_first_conjunct(clause)):
        return {"VerbForm": "Ger"}
    return features


def _is_gerund(clause: Token) -> bool:
    if _first_verb(clause).tag != "VBG":
        return False
    return clause.dependent("mark", "case") is not None or clause.label in ("csubj", "nsubj", "obj", "compound")


def _first_verb(clause: Token) -> Token:
    return clause.dependent(*_HELPERS) or clause


def _first_conjunct(clause: Token) -> Token:
    """The clause from which a bare conjunct takes its subject and auxiliaries."""
    shares = clause.label == "conj" and not clause.dependent(*_SUBJECTS, "aux", "aux:pass")
    return clause.head if shares and clause.head else clause


def _is_imperative(clause: Token) -> bool:
    for verb in (clause, _first_conjunct(clause)):
        first = _first_verb(verb)
        is_bare = first.tag == "VB" or (first.tag == "VBP" and first is not verb and first.is_a("supporting_auxiliary"))
        if not is_bare or verb.dependent(*_SUBJECTS, "mark") or verb.label not in ("root", "parataxis", "conj"):
            return False
    return not (clause.label == "conj" and clause.head and clause.head.dependent(*_SUBJECTS))


def _is_passive(participle: Token) -> bool:
    verb = _first_conjunct(participle)
    return verb.dependent("aux:pass") is not None or not verb.dependent("aux", "nsubj")


def _agreement(clause: Token, *, plural: bool) -> dict[str, str]:
    subject = _first_conjunct(clause).dependent(*_SUBJECTS[:-1])
    if subject is None:
        return {}
    features = _lexical(subject)[1]
    person = features.get("Person", "3")
    if subject.dependent("conj") or (plural and person == "3"):
        return {"Number": "Plur", "Person": person}
    return {"Number": features.get("Number", "Sing"), "Person": person}
