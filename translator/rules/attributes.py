"""The attributes that rules test and put."""

from translator.errors import SourceError
from translator.rules.syntax import Pair
from translator.trees.tags import MORPHOLOGY, WORD_CATEGORIES

TARGET = "TARGET"
TARGET_GENDER = "TARGET-GENDER"
FRAME = "FRAME"
TRIGGER = "TRIGGER"
AMBIGUOUS = "AMBIGUOUS"
LIKE = "LIKE"
KIND_OF = "KIND-OF"
AMID = "AMID"
DOMAIN = "DOMAIN"
# The list whose members DOMAIN tests. It marks no words.
SUBJECT_AREA = "SUBJECT-AREA"
GENDERS = ("masculine", "feminine", "neuter", "common", "plural")

SETTABLE = {
    TARGET: "the citation form in the target language",
    TARGET_GENDER: "the grammatical gender of the target",
    FRAME: "the prepositions and cases that the target governs",
    TRIGGER: "a transformation that the target calls for",
    AMBIGUOUS: "other targets that the rules cannot rule out",
}
INDICATORS = {
    LIKE: "one of these nouns, or within two nym steps of one",
    KIND_OF: "one of these nouns, or below one in WordNet at any distance",
    AMID: "the sentence is closer to these words than to the entry's other such lists",
    DOMAIN: "one of these is in the subject area",
}
OF_THE_TREE = {
    "CAT": "the category of a word or phrase",
    "BASE": "the lemma",
    "FORM": "the word as written",
    "CAPITALS": "which letters of the word as written are capitals",
    "ROLE": "the Universal Dependencies relation",
    "UPOS": "the Universal Dependencies part of speech",
    "XPOS": "the treebank's own tag",
    "WH": "a question word or relative pronoun",
    "PASSIVE": "a passive verb or clause",
    **dict.fromkeys(MORPHOLOGY, "morphology"),
}
_LONG_CATEGORY_NAMES = {
    "ADJECTIVE": "ADJ",
    "ADVERB": "ADV",
    "PRONOUN": "PRON",
    "PREPOSITION": "PREP",
    "DETERMINER": "DET",
    "CONJUNCTION": "CONJ",
    "NUMERAL": "NUM",
    "PARTICLE": "PRT",
}

Part = tuple[str, str | None]


def word_category(name: str) -> str | None:
    """The category that a part of speech is called by, in either its short or its long name."""
    name = name.upper()
    return name if name in WORD_CATEGORIES else _LONG_CATEGORY_NAMES.get(name)


def put_attribute(name: str) -> str:
    """What a `Put` sets. Any other name is a language's tag, such as HEB; lint checks that it is the right one."""
    return name if name in SETTABLE else TARGET


def target_parts(pair: Pair) -> tuple[Part, ...]:
    """The strings of a target, each with the part of speech written after it."""
    parts: list[Part] = []
    for value in pair.values:
        if value.quoted:
            parts.append((value.text.strip(), None))
        else:
            parts[-1] = (parts[-1][0], word_category(value.text))
    return tuple(parts)


def text_put(pair: Pair) -> str:
    """The value that a `Put` of this pair gives its attribute."""
    if put_attribute(pair.attribute) == TARGET:
        return " ".join(text for text, _ in target_parts(pair))
    text = ", ".join(value.text for value in pair.values if value.quoted or value.text.lower() != "nil")
    return text.lower() if pair.attribute == TARGET_GENDER else text


def check_put(pair: Pair, text: str) -> None:
    """Refuse a target that is neither one string nor strings with their parts of speech."""
    if pair.attribute in SETTABLE and pair.attribute != TARGET:
        return
    if pair.values[0].text in ("+", "-") and not pair.values[0].quoted:
        hint = f"A rule can put {', '.join(SETTABLE)}. Give a word features in a Features item."
        raise SourceError.at(text, pair.span, f"A rule cannot put {pair.attribute}.", hint)
    for previous, value in zip((None, *pair.values), pair.values, strict=False):
        if not value.quoted and not (previous and previous.quoted and word_category(value.text)):
            hint = 'Write (TARGET "word"), or with parts of speech (TARGET "take" VERB "place" NOUN). A quote is \\".'
            raise SourceError.at(text, value.span, "A target stands in double quotes.", hint)
    if len(pair.values) > 1 and all(value.quoted for value in pair.values):
        hint = 'Write several words in one string, and other senses as (AMBIGUOUS "other").'
        raise SourceError.at(text, pair.values[1].span, "A word has one target.", hint)
