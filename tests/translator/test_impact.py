"""What a change reaches. tests/workbench/test_preview_property.py checks the same through real runs."""

import re
from random import Random

from tests.translator.made_up import FUNCTIONS, made_up_function, made_up_layer, made_up_sentences
from tests.translator.support import entry, items, lexicon
from translator.impact import outcome_of, reach, terms_of
from translator.items.notation import parse_item
from translator.items.source import AmendedSource, MemorySource
from translator.lexicon import Lexicon
from translator.select import select, select_both
from translator.trees.phrases import Tree

OBJECT = "Define OBJECT (P)\n  If (CN has Brother o ((ROLE obj) (P +))) Then < Return (o); >;\nFinish"


def outcomes(sentence, stack):
    return [outcome_of(choice) for choice in select(Tree(stack.sample_tree(sentence.text) or sentence), stack)]


def callers_among(shown):
    def mentioning(functions):
        named = re.compile("|".join(functions))
        return (item.lookup for item in shown if item.kind == "entry" and named.search(item.text.upper()))

    return mentioning


def test_a_sentence_that_a_change_does_not_reach_keeps_its_result_and_the_others_need_only_their_reached_words_run():
    altered, spared = set(), 0
    for seed in range(30):
        random = Random(seed)
        sentences = made_up_sentences(random, 15)
        texts = [OBJECT, *(made_up_function(random, name) for name in FUNCTIONS), *made_up_layer(random, sentences, 50)]
        shown = {(item.kind, item.key): item for item in map(parse_item, texts)}
        old = Lexicon(MemorySource("main", shown.values()), "en", "he")
        before = [outcomes(each, old) for each in sentences]
        for item in map(parse_item, made_up_layer(random, sentences, 25)):
            name, after = (item.kind, item.key), item if random.random() < 0.8 else None
            source = AmendedSource(old.items, random.choice(["main", "top"]), [after] if after else [], [name])
            new = Lexicon(source, "en", "he")
            terms = reach([(shown.get(name), after)], old, callers_among(shown.values()))
            for sentence, earlier in zip(sentences, before, strict=True):
                is_reached = not terms.isdisjoint(terms_of(sentence))
                spared += not is_reached
                later = outcomes(sentence, new)
                if is_reached and item.kind != "tree":
                    both = select_both(Tree(old.sample_tree(sentence.text) or sentence), old, new, terms)
                    assert [list(map(outcome_of, each)) for each in both] == [earlier, later], (seed, item.text)
                if later != earlier:
                    assert is_reached, (seed, item.text, sentence.text)
                    altered.add(item.key if item.key == "SUBJECT-AREA" else item.kind)
    assert altered == {"entry", "function", "features", "list", "tree", "SUBJECT-AREA"}
    assert spared > 2_000


def test_a_list_reaches_only_the_words_that_join_or_leave_it():
    before, after = (items(f"List PET {members} Finish")[0] for members in ("dog, cat", "Dog, Hen"))
    assert reach([(before, after)], lexicon(entry("dog", "x")), callers_among([])) == {"cat", "hen"}
