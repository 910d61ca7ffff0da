"""`select_both` runs few words again, and must notice every way in which the others depend on them."""

from itertools import product

import pytest

from tests.translator.support import GAVE, entry, lexicon, sentence
from translator import limits
from translator.select import select, select_both
from translator.trees.phrases import Tree

RUNAWAY = "again: Goto again;"
SPENDING = "".join(f"Start {word}\n {RUNAWAY}\nFinish\n" for word in ("give", "Rina", "bone", "garden"))
DOGS = [
    "",
    entry("dog NOUN", "a"),
    entry("dog NOUN", "b"),
    'Start dog NOUN\n Put (FRAME "f");\nFinish\n',
    'Start dog NOUN\n Put (TARGET "a"); Put in MAIN (FRAME "from the dog");\nFinish\n',
    'Start dog NOUN\n If (CN has Son n ((BASE old))) Then < Put in n (TARGET ""); >;\nFinish\n',
    'Start dog NOUN\n If (MAIN has Descendent ((TARGET "late"))) Then < Put (TARGET "too soon"); >;\nFinish\n',
    f"Start dog NOUN\n {RUNAWAY}\nFinish\n",
    entry("dog bone NOUN", "ab"),
    "Features dog NOUN (TIME +) Finish\n",
    "List PETS dog Finish\n",
]


def old_if(test):
    return (
        f'Start old ADJ\n Put (TARGET "no"); If (MAIN has Descendent ({test})) Then < Put (TARGET "yes"); >;\nFinish\n'
    )


@pytest.mark.parametrize(
    "others",
    [
        entry("old ADJ", "late"),
        old_if('(TARGET "a")'),
        old_if("(TIME +)"),
        old_if("(PETS +)"),
        entry("old dog NOUN", "cur"),
        'Start give VERB\n If (MAIN has Descendent n ((BASE dog))) Then < Put in n (FRAME "given"); >;\nFinish\n',
        SPENDING + f"Start old ADJ\n {RUNAWAY}\nFinish\n",
    ],
    ids=["alone", "target read", "feature read", "marker read", "absorbed", "put in", "steps run out"],
)
def test_both_sides_are_what_select_gives(others, monkeypatch):
    monkeypatch.setattr(limits, "STEPS_PER_WORD", 400)
    tree = Tree(sentence(GAVE.replace("dog|NOUN|3|iobj", "dog|NOUN|7|compound")))
    sides = [lexicon(others + dog) for dog in DOGS]
    expected = {side: [choice.as_json() for choice in select(tree, side, explain=True)] for side in sides}
    for old, new in product(sides, repeat=2):
        both = select_both(tree, old, new, {"dog"})
        assert [[choice.as_json() for choice in choices] for choices in both] == [expected[old], expected[new]]
