"""Made-up English sentences, from the words and constructions that the starter lexicons share."""

from translator.morphology.inflection import inflector_of

PEOPLE = ["John", "Mary", "the teacher", "the soldiers", "a good soldier", "two teachers"]
PRONOUNS = {"I": "me", "you": "you", "he": "him", "she": "her", "we": "us", "they": "them"}
THINGS = ["the book", "an apple", "the big trees", "my book", "the apple tree", "it", "a better book", "apples"]
PLACES = ["the river", "the big valley", "a street"]
ADJECTIVES = ["good", "dishonest", "very big", "bigger than Mary"]
ADJUNCTS = ["quickly", "yesterday", "in the valley", "with Mary", "with them"]
IDIOMS = {
    "es": [
        *("kick the bucket", "stab {person}", "be thirsty", "want a piece of good advice", "see the furniture"),
        *("see a piece of furniture", "like {person}"),
    ],
    "fr": ["miss {person}", "walk across {place}", "eat"],
    "it": ["fly the kite", "run the filly", "see the pear tree"],
}
PHRASES = [
    *("swim", "arrive", "leave", "see {person}", "love {person}", "see {thing}", "eat {thing}", "be {adjective}"),
    *("give {thing} to {person}", "swim across {place}", "run {person}", "run {person} across {place}"),
    "be in {place}",
]
EMBEDDINGS = [
    *("think that {clause}", "believe that {clause}", "want to {phrase}", "promise Mary to {phrase}"),
    *("persuade Mary to {phrase}", "want the soldiers to {phrase}"),
]
RELATIVES = ["that swims", "that Mary loves", "that John thinks Mary sees", "that John gave the book to"]


class Maker:
    def __init__(self, random, target):
        self.random, self.target = random, target

    def sentence(self):
        force = self.random.choice([".", ".", ".", "?"])
        text = self.clause(1, inverted=force == "?")
        return text[0].upper() + text[1:] + force

    def clause(self, depth, inverted=False):
        pick = self.random.choice
        subject = pick([*PEOPLE, *PRONOUNS, f"the soldier {pick(RELATIVES)}"])
        verb, _, rest = self.phrase(depth).partition(" ")
        tense, negation = pick(["Pres", "Pres", "Past", "will", "have"]), pick(["", "", "", "not"])
        if tense == "will":
            first, verb = "will", verb
        elif tense == "have":
            first, verb = _finite("have", subject, "Pres"), _form(verb, "Tense=Past|VerbForm=Part")
        elif verb != "be" and (negation or inverted):
            first = _finite("do", subject, tense)
        else:
            first, verb = _finite(verb, subject, tense), ""
        start = [first, subject] if inverted else [subject, first]
        return " ".join(filter(None, [*start, negation, verb, rest, pick(["", "", pick(ADJUNCTS)])]))

    def phrase(self, depth):
        pick = self.random.choice
        template = pick(EMBEDDINGS if depth and self.random.random() < 0.35 else PHRASES + IDIOMS[self.target])
        return template.format(
            person=pick([*PEOPLE, "him", "her", "them"]),
            thing=pick(THINGS),
            place=pick(PLACES),
            adjective=pick(ADJECTIVES),
            clause=self.clause(0) if "{clause}" in template else "",
            phrase=pick(PHRASES[:3]) if self.random.random() < 0.5 else self.phrase(0) if depth else "",
        )


def _form(verb, features):
    return inflector_of("en").inflect(verb, "VERB", features)


def _finite(verb, subject, tense):
    is_plural = subject in ("you", "we", "they", "the soldiers", "two teachers")
    agreement = f"Number={'Plur' if is_plural else 'Sing'}|Person={1 if subject == 'I' else 3}"
    return _form(verb, f"Mood=Ind|{agreement}|Tense={tense}|VerbForm=Fin")
