"""Lexwright must pick what lrx-proc picks."""

import random

import pytest

from tests.translator.dictionaries.apertium_support import amended, dictionary, half, picks, run, units
from tests.translator.support import items

# By case, the lines of its input on which the picks differ.
KNOWN_DIFFERENCES = {
    # A tree does not say how many tags Apertium would give a word, and "ij.?.q" is listed as left out.
    "globbing": [6, 9],
    # Entries do not keep the # of a target. The rule is listed as left out.
    "lemq": [1],
}
WORDS = {"x": "n", "y": "vblex", "a": "adj", "b": "adj", "c": "n", "d": "adv"}
TARGETS = ["one", "two", "three", "four"]
OTHER_TESTS = ['tags="*.pl"', 'lemma="A"', 'case="A"', 'suffix="b"', 'contains="c"']


def dictionary_of(words):
    pairs = (
        f"<e><p><l>{half(lemma, tags[:1])}</l><r>{half(target, target_tags[:2])}</r></p></e>"
        for (lemma, tags), *targets in words
        for target, target_tags in targets
    )
    return dictionary(*pairs)


def test_the_cases_of_apertium_lex_tools(test_data):
    cases = sorted((test_data / "dictionaries" / "apertium" / "lrx-cases").glob("*.xml"))
    differences = {}
    for rules in cases:
        given, expected = (rules.with_suffix(suffix).read_text().splitlines() for suffix in (".input", ".expected"))
        for number, (line, kept) in enumerate(zip(given, expected, strict=True), 1):
            if words := units(line):
                # The cases are in several languages, so their direction is stated.
                lexicon, _, _ = amended(rules.read_bytes(), dictionary_of(words), side="left")
                ours = picks(lexicon, [word for word, *_ in words])
                theirs = [{lemma for lemma, _ in targets} for _, *targets in units(kept)]
                ambiguous = [place for place, unit in enumerate(words) if len(unit) > 2]
                # A dictionary's entry never offers the empty target, though a rule can select it.
                if any(set(ours[place]) not in (theirs[place], theirs[place] - {""}) for place in ambiguous):
                    differences.setdefault(rules.stem, []).append(number)
    assert len(cases) > 25
    assert differences == KNOWN_DIFFERENCES


def random_context(chance, depth=0):
    kind = chance.random()
    if depth < 2 and kind < 0.2:
        return f"<or>{random_context(chance, depth + 1)}{random_context(chance, depth + 1)}</or>"
    if depth < 1 and kind < 0.35:
        least = chance.randint(0, 1)
        return f'<repeat from="{least}" upto="{least + chance.randint(1, 2)}">{random_context(chance, 1)}</repeat>'
    lemma = chance.choice("abcd")
    tests = [f'lemma="{lemma}"', f'lemma="{lemma}" tags="{WORDS[lemma]}.*"', f'tags="{WORDS[lemma]}.*"']
    return f"<match {chance.choice([*tests * 3, '', *OTHER_TESTS])}/>"


def random_rule(chance):
    before, after = ("".join(random_context(chance) for _ in range(chance.choice([0, 0, 1, 1, 2]))) for _ in "ab")
    action = f'<{chance.choice(["select", "select", "remove"])} lemma="{chance.choice([*TARGETS, "absent"])}"/>'
    word = chance.choice(['lemma="x"', 'lemma="x" tags="n.*"', 'lemma="x" tags="n.pl"', 'lemma="y"'])
    begin = "<begin/>" * (chance.random() < 0.1)
    weight = chance.choice([1, 1, 1, 0.5, 0.75, 1.5, 2, 3, -0.5])
    return f'<rule weight="{weight}">{begin}{before}<match {word}>{action}</match>{after}</rule>'


def random_sentence(chance):
    lemmas = [*chance.choices("abcdA", k=chance.randint(0, 5)), "x", "y"]
    chance.shuffle(lemmas)
    return [(lemma, [WORDS[lemma.lower()], chance.choice(["sg", "pl"])]) for lemma in lemmas]


def stream_of(sentence):
    def written(lemma, tags):
        return lemma + "".join(f"<{tag}>" for tag in tags)

    targets = (TARGETS if lemma in "xy" else [lemma] for lemma, _ in sentence)
    return " ".join(
        f"^{'/'.join(written(each, tags) for each in (lemma, *its))}$"
        for (lemma, tags), its in zip(sentence, targets, strict=True)
    )


@pytest.mark.parametrize("seed", range(25))
def test_random_rules(seed, tmp_path):
    chance = random.Random(seed)
    rules = "\n".join(["<rules>", *(random_rule(chance) for _ in range(chance.randint(2, 9))), "</rules>"])
    sentences = [random_sentence(chance) for _ in range(40)]
    (tmp_path / "rules.lrx").write_text(rules)
    run("lrx-comp", tmp_path / "rules.lrx", tmp_path / "rules.bin")
    output = run("lrx-proc", "-z", tmp_path / "rules.bin", text="\0".join(map(stream_of, sentences)))
    default = 'Put (TARGET "one") (AMBIGUOUS "two" "three" "four");'
    lexicon, _, _ = amended(rules, entries=items(f"Start x NOUN\n{default}\nFinish\nStart y VERB\n{default}\nFinish"))
    for sentence, kept in zip(sentences, output.split("\0"), strict=False):
        ours = [each for each in picks(lexicon, sentence) if each != [None]]
        theirs = [[lemma for lemma, _ in targets] for (word, _), *targets in units(kept) if word in "xy"]
        assert ours == theirs, f"{rules}\n{stream_of(sentence)}"
    assert output.count("\0") >= len(sentences) - 1
