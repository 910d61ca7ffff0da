"""Random sentences, items and conditions over a few words, so few that they keep running into each other."""

from tests.translator.support import sentence
from translator.items.kinds import Expectation
from translator.items.sentence_notation import sample_tree_text, suite_sentence_text

NOUNS = ("dog", "cat", "ice", "cream", "bank", "Bill", "straße")
VERBS = ("see", "saw", "look", "run")
ADJECTIVES = ("old", "well-known")
ENTRIES = (
    *(f"{word} NOUN" for word in (*NOUNS, "Dog", "DOG", "bill", "ice cream", "old dog", "hound")),
    *(f"{word} VERB" for word in (*VERBS, "SEE", "look up", "bank")),
    *(f"{word} ADJ" for word in ADJECTIVES),
    *("up", "dog", "the DET", "dogs"),
)
# Each may call those after it. The last one's key, FUSS, is not spelled as it is called.
FUNCTIONS = ("Outer", "Inner", "fuß")
LISTS = ("PET", "COLD", "HUMAN")
FEATURES = (*LISTS, "ANIMATE")
TARGETS = ("a", "b", "c")
# One is also a noun of the sentences, which it must not mark.
AREAS = ('"civil law"', "bank", "Medicine")


def made_up_sentence(random):
    def noun(head, relation):
        lemma = random.choice(NOUNS)
        form = random.choice([lemma, lemma, lemma + "s", lemma.title()])
        return f"{form}={lemma}|{'PROPN' if lemma == 'Bill' else 'NOUN'}|{head}|{relation}"

    verb = random.choice(VERBS)
    rows = [noun(2, "nsubj"), f"{random.choice([verb, verb + 's'])}={verb}|VERB|0|root|fin"]
    rows += ["up|ADP|2|compound:prt"] * (random.random() < 0.3)
    head = len(rows) + 2
    ends = [
        [f"ice|NOUN|{head}|compound", "cream|NOUN|2|obj"],
        [f"{random.choice(ADJECTIVES)}|ADJ|{head}|amod", noun(2, "obj")],
        [f"the|DET|{head}|det", noun(2, "obj")],
        [],
    ]
    return sentence(" ".join(rows + random.choice(ends)))


def made_up_sentences(random, count):
    return list({each.text: each for each in (made_up_sentence(random) for _ in range(count))}.values())


def made_up_condition(random, functions=FUNCTIONS):
    word, feature, target = random.choice(NOUNS), random.choice(FEATURES), random.choice(TARGETS)
    tests = random.choice([f'(BASE "{word}")', f"({feature} +)", f"({feature} +)", f'(TARGET "{target}")'])
    if random.random() < 0.25:
        tests = random.choice([f"(domain {random.choice([*AREAS, *AREAS, 'nil'])})", '(LIKE "animal" "slope")'])
        feature = "DOMAIN"
    calls = [form.format(name) for name in functions for form in ("Call {}", "not Call {}", "CN has {} ((CAT NP))")]
    own = [f"CN has Relative ({tests})", f"CN ({tests})", f"CN has Postbrother ({tests})", f"Call OBJECT ({feature})"]
    return random.choice(calls if calls and random.random() < 0.4 else own)


def made_up_entry(random, key, sentences):
    lines = []
    for name in random.sample(["first", "second", "third"], random.choice([0, 1, 2, 2])):
        beside = random.choice(['(FRAME "of")', "(TARGET-GENDER neuter)"])
        put = random.choice([f'(TARGET "{random.choice(TARGETS)}")', f'(TARGET "a") {beside}'])
        if random.random() < 0.3:
            other = f'Put in n (TARGET "{random.choice(["", "", "z"])}");'
            found = f"CN has Relative n ((CAT {random.choice(['NOUN', 'PRT', 'DET', 'VERB'])}))"
            lines.append(f"{name}: If ({found}) Then < {other} Put {put}; End; >;")
        else:
            lines.append(f"{name}: If ({made_up_condition(random)}) Then < Put {put}; End; >;")
    lines.append(f'default: Put (TARGET "{random.choice(TARGETS)}");')
    fitting = [each for each in sentences if key.split()[0].lower() in each.text.lower()]
    if fitting and random.random() < 0.6:
        lines.insert(random.randint(1, len(lines)), f"@ Example: {random.choice(fitting).text}")
    return "\n".join([f"Start {key}", *lines, "Finish"])


def made_up_function(random, name):
    later = FUNCTIONS[FUNCTIONS.index(name) + 1 :]
    if later and random.random() < 0.8:
        condition = f"Call {later[0]}"
    else:
        condition = random.choice(["", "not "]) + made_up_condition(random, later)
    return f"Define {name}\n  If ({condition}) Then < Return (True); >;\nFinish"


def reworded(random, tree):
    """With a lemma that the sentence did not have, and perhaps without its last word."""
    words = list(tree.words)
    words[0] = words[0]._replace(lemma=random.choice(("hound", random.choice(NOUNS))))
    if all(word.head < len(words) for word in words) and words[-1].head:
        words.pop()
    return tree._replace(words=tuple(words))


def made_up_item(random, kind, sentences):
    if kind == "entry":
        # Only corrected trees have a hound.
        return made_up_entry(random, "hound NOUN" if random.random() < 0.2 else random.choice(ENTRIES), sentences)
    if kind == "function":
        return made_up_function(random, random.choice([*FUNCTIONS, FUNCTIONS[-1]]))
    if kind == "features":
        word = random.choice([*NOUNS, "hound", "hound", "Dog", "dogs"])
        return f"Features {word} NOUN\n  ({random.choice(FEATURES)} {random.choice('++-')})\nFinish"
    if kind == "area":
        return f"List subject-area {' '.join(random.sample(AREAS, random.randint(0, 2)))}\nFinish"
    if kind == "list":
        size = random.choice([1, 1, 5])
        return f"List {random.choice(LISTS)}\n  {', '.join(random.sample([*NOUNS, 'hound', 'DOG'], size))}\nFinish"
    tree = random.choice(sentences)
    if kind == "tree":
        return sample_tree_text(reworded(random, tree))
    expectations = [Expectation(word.form, 1, tuple(random.sample(TARGETS, 2))) for word in tree.words[:2]]
    return suite_sentence_text("suite", random.choice([reworded(random, tree), tree._replace(words=())]), expectations)


def made_up_layer(random, sentences, size):
    """Texts, some of which may have the same key."""
    weights = {"entry": 10, "function": 2, "features": 2, "list": 2, "area": 1, "tree": 2, "test": 3}
    kinds = random.choices(list(weights), list(weights.values()), k=size)
    return [made_up_item(random, kind, sentences) for kind in kinds]
