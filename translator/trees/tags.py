"""The tags of Universal Dependencies, and the categories that rules see."""

CATEGORY_OF_UPOS = {
    "NOUN": "NOUN",
    "PROPN": "NOUN",
    "PRON": "PRON",
    "VERB": "VERB",
    "AUX": "VERB",
    "ADJ": "ADJ",
    "ADV": "ADV",
    "ADP": "PREP",
    "DET": "DET",
    "CCONJ": "CONJ",
    "SCONJ": "CONJ",
    "NUM": "NUM",
    "PART": "PRT",
    "INTJ": "PRT",
    "PUNCT": "PUNC",
    "SYM": "NOUN",
    "X": "NOUN",
}
WORD_CATEGORIES = tuple(dict.fromkeys(CATEGORY_OF_UPOS.values()))
CLAUSE_CATEGORIES = ("DECL", "QUES", "IMPR", "INFCL", "RELCL", "SUBCL")
PHRASE_CATEGORIES = ("NP", "PP", "AJP", "AVP", *CLAUSE_CATEGORIES)

RELATIONS = (
    *("root", "nsubj", "nsubj:pass", "nsubj:outer", "obj", "iobj"),
    *("csubj", "csubj:pass", "csubj:outer", "ccomp", "xcomp"),
    *("obl", "obl:agent", "obl:unmarked", "advcl", "advmod", "aux", "aux:pass", "cop", "mark", "expl"),
    *("nmod", "nmod:poss", "nmod:desc", "nmod:unmarked", "appos", "nummod"),
    *("acl", "acl:relcl", "amod", "det", "det:predet"),
    *("case", "clf", "conj", "cc", "cc:preconj", "compound", "compound:prt", "fixed", "flat", "list", "parataxis"),
    *("vocative", "dislocated", "discourse", "orphan", "goeswith", "reparandum", "punct", "dep"),
)

MORPHOLOGY = {
    "ASPECT": ("Imp", "Perf", "Prog"),
    "CASE": ("Nom", "Acc", "Dat", "Gen"),
    "DEFINITE": ("Def", "Ind", "Cons"),
    "DEGREE": ("Pos", "Cmp", "Sup"),
    "GENDER": ("Masc", "Fem", "Neut"),
    "MOOD": ("Ind", "Imp", "Sub", "Cnd"),
    "NUMBER": ("Sing", "Plur", "Dual"),
    "NUMTYPE": ("Card", "Ord", "Mult", "Frac"),
    "PERSON": ("1", "2", "3"),
    "POLARITY": ("Pos", "Neg"),
    "POSS": ("Yes",),
    "PRONTYPE": ("Prs", "Art", "Dem", "Int", "Rel", "Ind", "Neg", "Tot"),
    "REFLEX": ("Yes",),
    "TENSE": ("Past", "Pres", "Fut"),
    "VERBFORM": ("Fin", "Inf", "Part", "Ger"),
    "VOICE": ("Act", "Pass"),
}
